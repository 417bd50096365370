import type { EntityManager } from 'typeorm';
import type { SsnVault } from '../../common/crypto/ssn-vault';
import { query } from '../../common/database/sql';
import { foldName } from '../../common/text/fold';
import type { Account, Line, Name } from '../../rulebooks/model';
import { isOneSlipAway } from '../../rulebooks/model/likely-duplicate';

/** Someone with one name is found under it as a last name, whichever field it came in. */
export function foldedNames({ firstName = '', lastName = '' }: Partial<Name>): {
  foldedFirstName: string;
  foldedLastName: string;
} {
  return lastName
    ? { foldedFirstName: foldName(firstName), foldedLastName: foldName(lastName) }
    : { foldedFirstName: '', foldedLastName: foldName(firstName) };
}

export interface Newcomer {
  account: Account;
  lines: readonly Line[];
  /** Asked for only when there is a namesake to compare it with. */
  sealedSsn(): Promise<Buffer>;
}

/** Sets `resemblesAnEmployee` on the accounts of new people who look like a mistyped employee. */
export async function markLookalikes(
  db: EntityManager,
  ssns: SsnVault,
  employerId: string,
  people: readonly Newcomer[],
): Promise<void> {
  const wanted = people.flatMap(({ account, lines }, index) => {
    const profile = account.member ? undefined : lines.find((line) => line.kind === 'profile');
    return profile?.name && profile.birthDate
      ? [{ index, birthDate: profile.birthDate, ...foldedNames(profile.name) }]
      : [];
  });
  if (wanted.length === 0) return;
  const namesakes = await query<{ index: number; sealedSsn: Buffer }>(
    db,
    `SELECT w.index, m.sealed_ssn AS "sealedSsn"
       FROM json_to_recordset($1) w (index int, "birthDate" date, "foldedFirstName" text, "foldedLastName" text), LATERAL (
         SELECT id, sealed_ssn FROM members
          WHERE folded_last_name = w."foldedLastName" AND folded_first_name = w."foldedFirstName" AND birth_date = w."birthDate" OFFSET 0
       ) m
      WHERE (SELECT bool_or(employer_id = $2) FROM employments WHERE member_id = m.id)`,
    [JSON.stringify(wanted), employerId],
  );
  for (const { index, sealedSsn } of namesakes) {
    const person = people[index];
    if (person && isOneSlipAway(ssns.reveal(await person.sealedSsn()), ssns.reveal(sealedSsn)))
      person.account.resemblesAnEmployee = true;
  }
}
