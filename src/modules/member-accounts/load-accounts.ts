import type { EntityManager } from 'typeorm';
import { packed, packedRows, unpacked } from '../../common/database/packed-rows';
import { arrayOf, query, type Transaction } from '../../common/database/sql';
import { required } from '../../common/values/collections';
import { EARLIEST_DATE, LATEST_DATE, yearOf } from '../../common/values/dates';
import { type Account, type AccountNeeds, emptyAccount } from '../../rulebooks/model';
import { EmploymentEntity } from './entities/employment.entity';
import { LedgerEntryEntity, PaidTotalEntity } from './entities/ledger-entry.entity';
import { MemberEntity } from './entities/member.entity';
import { MembershipEntity, MembershipPeriodEntity, ServiceCreditEntity } from './entities/membership.entity';

export interface AccountRequest {
  ssnHash: string;
  needs: AccountNeeds;
  /** The name alone costs far less to read than the profile. */
  withName?: boolean;
}

/**
 * Keeps everyone else from posting for these people until the transaction ends. Every transaction takes its
 * people in ascending order of hash, across batches too, so none can deadlock with another.
 */
export async function lockPeople(tx: Transaction, ssnHashes: string[]): Promise<void> {
  // One ordered pass that inserts the new and locks the rest: the update locks a row even when it is skipped.
  await query(
    tx,
    `INSERT INTO person_locks (ssn_hash) SELECT unnest($1::uuid[]) ORDER BY 1
     ON CONFLICT (ssn_hash) DO UPDATE SET ssn_hash = excluded.ssn_hash WHERE false`,
    [arrayOf(ssnHashes)],
  );
}

interface Known {
  memberId: string;
  needs: AccountNeeds;
  account: Account;
  hasFacts: boolean;
}

const NOT_OF_A_PROFILE = ['ssnHash', 'ssnLastFourHash', 'sealedSsn', 'foldedFirstName', 'foldedLastName'] as const;

/**
 * Fills in what each person's rules ask for beyond the outline. As subqueries, it is one index probe a member and
 * table; as joins, stale statistics would have the planner scan whole tables for every batch.
 */
async function loadDetails(db: EntityManager, known: readonly Known[]): Promise<void> {
  const people = known.filter(
    ({ needs, hasFacts }) => needs.enrollment || hasFacts || needs.history !== null || needs.allService,
  );
  if (people.length === 0) return;
  const [members, periods, entries, credits] = [
    packedRows(db, MemberEntity, NOT_OF_A_PROFILE),
    packedRows(db, MembershipPeriodEntity),
    packedRows(db, LedgerEntryEntity, ['sourceId', 'postedBy', 'postedAt']),
    packedRows(db, ServiceCreditEntity),
  ];
  const [own, when] = [
    'member_id = wanted.id',
    (condition: string, rows: string): string => `CASE WHEN ${condition} THEN ${rows} ELSE '' END`,
  ];
  const details = packed(
    when('profile', members.select('id = wanted.id')),
    when('enrollment', periods.select(own)),
    'history',
    // Credit comes from entries, so where there are none there is none to read.
    when(
      "all_service OR history <> ''",
      credits.select(`${own} AND (all_service OR month BETWEEN left(since::text, 7) AND left(through::text, 7))`),
    ),
  );
  const history = entries.select(
    `${own} AND period_begin BETWEEN since AND through AND period_end >= lasting ORDER BY sequence`,
  );
  const column = (value: (needs: AccountNeeds, person: Known) => string | boolean): string =>
    arrayOf(people.map((person) => String(value(person.needs, person))));
  const rows = await query<{ details: string }>(
    db,
    `SELECT ${details} AS details FROM (
       SELECT *, ${when('since <= through', history)} AS history
         FROM unnest($1::uuid[], $2::bool[], $3::bool[], $4::bool[], $5::date[], $6::date[], $7::date[])
              WITH ORDINALITY wanted (id, profile, enrollment, all_service, since, through, lasting, place)
        OFFSET 0
     ) wanted ORDER BY place`,
    [
      column((_needs, { memberId }) => memberId),
      column(({ enrollment }, { hasFacts }) => enrollment || hasFacts),
      column(({ enrollment }) => enrollment),
      column(({ allService = false }) => allService),
      column((needs) => needs.history?.from ?? LATEST_DATE),
      column((needs) => needs.history?.through ?? EARLIEST_DATE),
      column(({ lastingUntil = EARLIEST_DATE }) => lastingUntil),
    ],
  );
  people.forEach(({ account }, index) => {
    const tables = unpacked(rows[index]?.details ?? '');
    account.member = members.unpack(tables[0])[0] ?? null;
    account.periods = periods.unpack(tables[1]);
    account.entries = entries.unpack(tables[2]);
    account.credits = credits.unpack(tables[3]);
  });
}

/** Fills in the memberships, employments and yearly totals, and returns the people who are on file. */
async function loadOutlines(
  db: EntityManager,
  people: readonly AccountRequest[],
  accounts: Account[],
): Promise<Known[]> {
  const [memberships, employments, paid] = [
    packedRows(db, MembershipEntity),
    packedRows(db, EmploymentEntity),
    packedRows(db, PaidTotalEntity),
  ];
  const since = people.reduce((year, { needs }) => Math.min(year, needs.paidSince ?? year), yearOf(LATEST_DATE));
  const own = 'member_id = m.id';
  const outline = packed(
    'id',
    `facts <> '{}'`,
    memberships.select(own),
    employments.select(own),
    paid.select(`${own} AND year >= $2`),
    ...(people.some(({ withName }) => withName) ? ['first_name', 'middle_name', 'last_name'] : []),
  );
  const found = await query<{ outline: string | null }>(
    db,
    `SELECT (SELECT ${outline} FROM members m WHERE ssn_hash = wanted.hash) AS outline
     FROM unnest($1::uuid[]) WITH ORDINALITY wanted (hash, position) ORDER BY position`,
    [arrayOf(people.map(({ ssnHash }) => ssnHash)), since],
  );
  return people.flatMap(({ needs }, index) => {
    const [[memberId, hasFacts, ...tables], account] = [unpacked(found[index]?.outline ?? ''), accounts[index]];
    if (!memberId || !account) return [];
    account.memberships = memberships.unpack(tables[0]);
    account.employments = employments.unpack(tables[1]);
    account.paid = paid.unpack(tables[2]);
    const [firstName, middleName = '', lastName = ''] = tables.slice(3);
    if (firstName !== undefined) account.name = { firstName, middleName, lastName };
    return { memberId, hasFacts: hasFacts === 't', account, needs: needs.refine?.(account) ?? needs };
  });
}

/** These people's accounts, in the same order, in two queries however many they are. */
export async function loadAccounts(db: EntityManager, people: readonly AccountRequest[]): Promise<Account[]> {
  const accounts = people.map(emptyAccount);
  await loadDetails(db, await loadOutlines(db, people, accounts));
  return accounts;
}

/** A number below that of every entry yet to be posted, and above that of every entry of the people now locked. */
export async function ledgerPosition(tx: Transaction): Promise<number> {
  const [row] = await query<{ position: number }>(
    tx,
    `SELECT nextval(pg_get_serial_sequence('ledger_entries', 'sequence')) AS position`,
  );
  return required(row, "The ledger's position").position;
}
