import { query, type Transaction } from '../../common/database/sql';
import { newId } from '../../common/ids';
import type { Dated, Rulebook } from '../../rulebooks/model';
import { ContributionRateEntity, type DatedEntity, LimitEntity } from './parameter.entity';

async function offer<Figure extends Dated>(
  tx: Transaction,
  entity: new () => DatedEntity,
  figures: readonly Figure[],
  nameOf: (figure: Figure) => string,
): Promise<void> {
  const keyOf = (figure: Figure): string => `${nameOf(figure)} ${figure.effectiveFrom}`;
  const unseen = await query<{ key: string }>(
    tx,
    'INSERT INTO shipped_parameters (key) SELECT unnest($1::text[]) ON CONFLICT DO NOTHING RETURNING key',
    [figures.map(keyOf)],
  );
  const keys = new Set(unseen.map(({ key }) => key));
  const rows = figures
    .filter((figure) => keys.has(keyOf(figure)))
    .map((figure): DatedEntity => ({ id: newId(), ...figure }));
  if (rows.length > 0) await tx.createQueryBuilder().insert().into(entity).values(rows).orIgnore().execute();
}

/** Loads the figures that this release is the first to ship, except for dates that staff have already covered. */
export async function shipParameters(tx: Transaction, { shipped }: Rulebook): Promise<void> {
  await offer(
    tx,
    ContributionRateEntity,
    shipped.rates,
    ({ system, plan, rateClass }) => `rate ${system} ${plan} ${rateClass}`,
  );
  await offer(tx, LimitEntity, shipped.limits, ({ code }) => `limit ${code}`);
}
