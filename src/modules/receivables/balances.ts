import type { EntityManager } from 'typeorm';
import { lockNamed, query, type Transaction } from '../../common/database/sql';
import { required } from '../../common/values/collections';
import type { Cents } from '../../common/values/decimal';

/** Every change to a balance or a reservation is made under this lock. They are all brief, so one lock serves. */
export async function lockMoney(tx: Transaction): Promise<void> {
  await lockNamed(tx, 'era: money');
}

export const balanceSql = (id: string): string =>
  `(SELECT coalesce(sum(amount_cents), 0)::bigint FROM journal_entries WHERE receivable_id = ${id})`;

export interface Balance {
  balance: Cents;
  /** The part that payments under way will cover. */
  pending: Cents;
  /** The part that can still be paid. */
  available: Cents;
}

export async function balancesOf(
  db: EntityManager,
  receivableIds: readonly string[],
): Promise<(id: string) => Balance> {
  const rows = await query<Balance & { id: string }>(
    db,
    `SELECT r.id, ${balanceSql('r.id')} AS balance,
            (SELECT coalesce(sum(pending_cents), 0)::bigint FROM payment_lines WHERE receivable_id = r.id) AS pending
       FROM unnest($1::uuid[]) r (id)`,
    [receivableIds],
  );
  const byId = new Map(rows.map((row) => [row.id, row]));
  return (id) => {
    const { balance, pending } = required(byId.get(id), 'A balance');
    return { balance, pending, available: Math.max(balance - pending, 0) };
  };
}

export const balanceOf = async (db: EntityManager, receivableId: string): Promise<Balance> =>
  (await balancesOf(db, [receivableId]))(receivableId);
