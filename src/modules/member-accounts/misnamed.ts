import type { EntityManager } from 'typeorm';
import { query } from '../../common/database/sql';
import { foldName } from '../../common/text/fold';
import { distinct, groupBy } from '../../common/values/collections';
import {
  type Account,
  compareNames,
  type GivenAndFamilyName,
  isNameInFull,
  type Line,
  wordsOfName,
} from '../../rulebooks/model';

/** Sets `namesOfOthers` where a row's name fits another of the employer's people better than it fits its SSN. */
export async function markMisnamed(
  db: EntityManager,
  employerId: string,
  people: readonly { account: Account | undefined; lines: readonly Line[] }[],
): Promise<void> {
  const doubtful = people.flatMap(({ account, lines }) => {
    const onFile = account?.name;
    if (!onFile) return [];
    const names = distinct(lines.flatMap(({ source }) => source?.name ?? [])).filter(
      (name) => !isNameInFull(name, onFile),
    );
    return names.length > 0 ? { account, onFile, names } : [];
  });
  if (doubtful.length === 0) return;
  const others = await query<GivenAndFamilyName>(
    db,
    `SELECT first_name AS "firstName", middle_name AS "middleName", last_name AS "lastName" FROM members m
     WHERE folded_last_name = ANY($1) AND EXISTS (SELECT FROM employments WHERE member_id = m.id AND employer_id = $2)`,
    [distinct(doubtful.flatMap(({ names }) => names.flatMap(wordsOfName))), employerId],
  );
  const byLastName = groupBy(others, ({ lastName }) => foldName(lastName));
  for (const { account, onFile, names } of doubtful) {
    account.namesOfOthers = names.filter((name) => {
      const namesakes = wordsOfName(name).flatMap((word) => byLastName.get(word) ?? []);
      const fitsItsOwn = compareNames(name, onFile) === 'both';
      return namesakes.some((other) => (fitsItsOwn ? isNameInFull(name, other) : compareNames(name, other) === 'both'));
    });
  }
}
