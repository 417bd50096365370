import type { EntityManager } from 'typeorm';
import { query } from '../../common/database/sql';
import { distinct } from '../../common/values/collections';
import { type Account, compareNames, type GivenAndFamilyName, type Line, wordsOfName } from '../../rulebooks/model';

/** Sets `namesOfOthers` where a row's name is only half that of its SSN, and wholly that of another of the employer's people. */
export async function markMisnamed(
  db: EntityManager,
  employerId: string,
  people: readonly { account: Account | undefined; lines: readonly Line[] }[],
): Promise<void> {
  const doubtful = people.flatMap(({ account, lines }) => {
    const onFile = account?.name;
    if (!onFile) return [];
    const names = distinct(lines.flatMap(({ source }) => source?.name ?? [])).filter(
      (name) => compareNames(name, onFile) === 'one',
    );
    return names.length > 0 ? { account, names } : [];
  });
  if (doubtful.length === 0) return;
  const others = await query<GivenAndFamilyName>(
    db,
    `SELECT first_name AS "firstName", middle_name AS "middleName", last_name AS "lastName" FROM members m
     WHERE folded_last_name = ANY($1) AND EXISTS (SELECT FROM employments WHERE member_id = m.id AND employer_id = $2)`,
    [distinct(doubtful.flatMap(({ names }) => names.flatMap(wordsOfName))), employerId],
  );
  for (const { account, names } of doubtful)
    account.namesOfOthers = names.filter((name) => others.some((other) => compareNames(name, other) === 'both'));
}
