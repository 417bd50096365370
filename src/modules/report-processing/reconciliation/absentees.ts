import type { EntityManager } from 'typeorm';
import { selectList } from '../../../common/database/bulk';
import { query } from '../../../common/database/sql';
import type { Message } from '../../../common/messages/message';
import { mapNullable } from '../../../common/values/collections';
import type { CalendarDate, DateRange } from '../../../common/values/dates';
import { type ReconciliationRules, Rulebook } from '../../../rulebooks/model';
import { EmploymentEntity } from '../../member-accounts';
import { ReportEntity } from '../entities/report.entity';

/** The pay period that most of a report's regular pay is for. A report of changes alone has none. */
export async function payPeriodOf(
  db: EntityManager,
  { id, type }: ReportEntity,
  { statuses }: Rulebook,
): Promise<(DateRange & { paidDate: CalendarDate }) | null> {
  if (type !== 'regular') return null;
  const [period] = await query<DateRange & { paidDate: CalendarDate }>(
    db,
    `SELECT instruction ->> 'periodBegin' AS "from", instruction ->> 'periodEnd' AS through, max(instruction ->> 'paidDate') AS "paidDate"
       FROM report_lines WHERE report_id = $1 AND instruction ->> 'kind' = 'earnings'
      GROUP BY 1, 2 ORDER BY count(*) FILTER (WHERE instruction ->> 'status' = $2) DESC, count(*) DESC, 2 DESC, 1 LIMIT 1`,
    [id, statuses.regular],
  );
  return period ?? null;
}

/** What the rules say of each of the group's people who is not on the report, and has no pay for its period from another. */
export async function absenteesOf(
  db: EntityManager,
  report: ReportEntity,
  rules: ReconciliationRules,
  payPeriod: DateRange,
): Promise<{ ssnHash: string; message: Message }[]> {
  const jobs = await query<EmploymentEntity & { ssnHash: string; name: string }>(
    db,
    `SELECT ${selectList(db, EmploymentEntity, 'j')}, m.ssn_hash AS "ssnHash", trim(m.first_name || ' ' || m.last_name) AS name
       FROM employments j JOIN members m ON m.id = j.member_id
      WHERE j.employer_id = $1 AND j.reporting_group_id = $2 AND j.begin_date <= $5 AND coalesce(j.end_date >= $4, true)
        AND m.ssn_hash IN (SELECT ssn_hash FROM members JOIN employments e ON e.member_id = members.id AND e.employer_id = $1
                           EXCEPT SELECT ssn_hash FROM report_lines WHERE report_id = $3)
        AND coalesce((SELECT sum(compensation_cents) FROM ledger_entries
                       WHERE member_id = j.member_id AND employment_id = j.id AND period_begin <= $5 AND period_end >= $4), 0) <= 0
      ORDER BY m.folded_last_name, m.folded_first_name, j.id`,
    [report.employerId, report.reportingGroupId, report.id, payPeriod.from, payPeriod.through],
  );
  return jobs.flatMap(
    (job) =>
      mapNullable(rules.unpaid(job, job.name, payPeriod), (message) => ({ ssnHash: job.ssnHash, message })) ?? [],
  );
}
