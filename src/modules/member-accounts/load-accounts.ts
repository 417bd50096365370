import type { EntityManager, ObjectType } from 'typeorm';
import { selectList } from '../../common/database/bulk';
import { query, type Transaction } from '../../common/database/sql';
import type { DateRange } from '../../common/values/dates';
import { type Account, emptyAccount, type LedgerEntry, type Member, type ServiceCredit } from '../../rulebooks/model';
import { EmploymentEntity } from './entities/employment.entity';
import { LedgerEntryEntity } from './entities/ledger-entry.entity';
import { MemberEntity } from './entities/member.entity';
import { MembershipEntity, MembershipPeriodEntity, ServiceCreditEntity } from './entities/membership.entity';

export interface AccountRequest {
  ssnHash: string;
  /** The earning periods whose entries and credit are wanted. */
  history: DateRange | null;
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
    [ssnHashes],
  );
}

function recordsOf<Row extends { memberId: string }>(
  db: EntityManager,
  entity: ObjectType<Row>,
  memberIds: string[],
): Promise<Row[]> {
  const table = db.dataSource.getMetadata(entity).tableName;
  return query(db, `SELECT ${selectList(db, entity, 'r')} FROM ${table} r WHERE r.member_id = ANY($1::uuid[])`, [
    memberIds,
  ]);
}

async function loadHistory(
  db: EntityManager,
  wanted: (DateRange & { id: string })[],
  accounts: Map<string, Account>,
): Promise<void> {
  if (wanted.length === 0) return;
  const parameters = [wanted.map(({ id }) => id), wanted.map(({ from }) => from), wanted.map(({ through }) => through)];
  const each = 'unnest($1::uuid[], $2::date[], $3::date[]) AS wanted (member_id, since, through)';

  // The ordered subqueries keep the planner to one index probe a member, however stale its statistics.
  const entries = await query<LedgerEntry>(
    db,
    `SELECT ${selectList(db, LedgerEntryEntity, 'e', ['sequence', 'reportId', 'part', 'postedBy', 'postedAt'])}
       FROM ${each}, LATERAL (
         SELECT * FROM ledger_entries
          WHERE member_id = wanted.member_id AND period_begin BETWEEN wanted.since AND wanted.through
          ORDER BY sequence
       ) e`,
    parameters,
  );
  for (const entry of entries) accounts.get(entry.memberId)?.entries.push(entry);

  const credits = await query<ServiceCredit>(
    db,
    `SELECT ${selectList(db, ServiceCreditEntity, 'c')}
       FROM ${each}, LATERAL (
         SELECT * FROM service_credits
          WHERE member_id = wanted.member_id AND month BETWEEN left(wanted.since::text, 7) AND left(wanted.through::text, 7)
          ORDER BY month
       ) c`,
    parameters,
  );
  for (const credit of credits) accounts.get(credit.memberId)?.credits.push(credit);
}

/** The accounts of those people who are members, by SSN hash, in six queries however many they are. */
export async function loadAccounts(
  db: EntityManager,
  people: readonly AccountRequest[],
): Promise<Map<string, Account>> {
  const members = await query<Member & { ssnHash: string }>(
    db,
    `SELECT ${selectList(db, MemberEntity, 'm', ['ssnLastFourHash', 'sealedSsn', 'foldedFirstName', 'foldedLastName'])}
       FROM members m WHERE m.ssn_hash = ANY($1::uuid[])`,
    [people.map(({ ssnHash }) => ssnHash)],
  );
  const bySsnHash = new Map<string, Account>();
  const byId = new Map<string, Account>();
  for (const { ssnHash, ...member } of members) {
    const account = emptyAccount();
    account.member = member;
    bySsnHash.set(ssnHash, account);
    byId.set(member.id, account);
  }
  if (members.length === 0) return bySsnHash;

  const ids = [...byId.keys()];
  for (const row of await recordsOf(db, MembershipEntity, ids)) byId.get(row.memberId)?.memberships.push(row);
  for (const row of await recordsOf(db, MembershipPeriodEntity, ids)) byId.get(row.memberId)?.periods.push(row);
  for (const row of await recordsOf(db, EmploymentEntity, ids)) byId.get(row.memberId)?.employments.push(row);

  const wanted = people.flatMap(({ ssnHash, history }) => {
    const id = bySsnHash.get(ssnHash)?.member?.id;
    return id && history ? [{ id, from: history.from, through: history.through }] : [];
  });
  await loadHistory(db, wanted, byId);
  return bySsnHash;
}
