import type { EntityManager } from 'typeorm';
import type { ProtectedSsn } from '../../common/crypto/ssn-vault';
import { arrayOf, query } from '../../common/database/sql';
import type { CalendarDate } from '../../common/values/dates';
import type { Cents } from '../../common/values/decimal';
import type { GivenAndFamilyName } from '../../rulebooks/model';

export interface EmployeeOnFile extends ProtectedSsn, GivenAndFamilyName {
  memberId: string;
  nameExtension: string;
  /** The ids of the groups in which their employment has not ended. */
  reportingGroupIds: string[];
}

/** The people who work for an employer or once did, or some of them. */
export const employeesOf = (
  db: EntityManager,
  employerId: string,
  {
    employedSince,
    ssnHashes,
    memberId,
  }: { employedSince?: CalendarDate; ssnHashes?: readonly string[]; memberId?: string },
): Promise<EmployeeOnFile[]> =>
  query(
    db,
    `SELECT m.id AS "memberId", m.ssn_hash AS "ssnHash", m.sealed_ssn AS "sealedSsn",
       m.first_name AS "firstName", m.middle_name AS "middleName", m.last_name AS "lastName", m.name_extension AS "nameExtension",
       coalesce(array_agg(j.reporting_group_id) FILTER (WHERE j.end_date IS NULL), '{}') AS "reportingGroupIds"
     FROM employments j JOIN members m ON m.id = j.member_id
     WHERE j.employer_id = $1 AND coalesce(j.end_date >= $2, true)
       AND ($3::uuid[] IS NULL OR m.ssn_hash = ANY($3)) AND ($4::uuid IS NULL OR m.id = $4)
     GROUP BY m.id`,
    [employerId, employedSince ?? null, ssnHashes ? arrayOf(ssnHashes) : null, memberId ?? null],
  );

/** By member id, what an employer reported for each in the latest month that has any pay. */
export async function lastMonthsPay(
  db: EntityManager,
  employerId: string,
  memberIds: readonly string[],
): Promise<Map<string, Cents>> {
  const rows = await query<{ memberId: string; pay: Cents }>(
    db,
    `SELECT wanted.id AS "memberId", latest.pay FROM unnest($2::uuid[]) wanted (id), LATERAL (
       SELECT sum(compensation_cents)::bigint AS pay FROM ledger_entries
       WHERE member_id = wanted.id AND employer_id = $1 AND kind = 'earnings'
       GROUP BY date_trunc('month', paid_date) HAVING sum(compensation_cents) > 0
       ORDER BY date_trunc('month', paid_date) DESC LIMIT 1
     ) latest`,
    [employerId, arrayOf(memberIds)],
  );
  return new Map(rows.map(({ memberId, pay }) => [memberId, pay]));
}
