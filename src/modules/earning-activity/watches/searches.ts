import { query, type Transaction } from '../../../common/database/sql';
import type { CalendarDate } from '../../../common/values/dates';
import type { Review, WatchFinding, WatchKind, WatchRules, WatchTerms } from '../../../rulebooks/model';

// Each search is SQL over `jobs`: open employments, with the `terms` that each is measured against and the
// `first_day` and `last_day` of the months that those cover. It gives a `finding` for each job at fault.
// `night` holds tonight's date and the statuses that report a leave.

/** Each search passes these on. Joining back to `jobs` for them can be planned as a loop over every pair. */
const JOB = 'j.id, j.employer_id, j.member_id, j.terms';
const ENTRIES = `ledger_entries WHERE member_id = j.member_id AND employer_id = j.employer_id AND system = j.system AND kind = 'earnings'`;

const LEAVES = `jsonb_to_recordset(j.details -> 'leaves') leave ("beginDate" date, "endDate" date)`;

/** The months that the job ran in and that its group owed reports for, but for those that a recorded leave touches. */
const MONTHS_AT_WORK = `
  SELECT to_char(first, 'YYYY-MM') AS month
  FROM generate_series(greatest(j.first_day, date_trunc('month', j.begin_date::timestamp), (j.first_period || '-01')::date), j.last_day::timestamp, '1 month') first
  WHERE NOT EXISTS (SELECT FROM ${LEAVES} WHERE "beginDate" < first + interval '1 month' AND coalesce("endDate" >= first, true))`;

/** A month is accounted for by pay that stands, or by a line that never had any, such as one for a leave. */
const MISSING_EARNINGS = `
  SELECT ${JOB}, jsonb_build_object('months', gaps.months) AS finding FROM jobs j, LATERAL (
    SELECT array_agg(month ORDER BY month) AS months FROM (
      ${MONTHS_AT_WORK}
      EXCEPT
      SELECT to_char(period_begin, 'YYYY-MM') FROM ${ENTRIES} AND period_begin BETWEEN j.first_day AND j.last_day
      GROUP BY period_begin, status HAVING sum(compensation_cents) <> 0 OR bool_and(compensation_cents = 0)
    ) missing
  ) gaps WHERE gaps.months IS NOT NULL`;

/** Work since retiring is a job of its own, which retirement does not end. */
const MISSING_SEPARATION = `
  SELECT ${JOB}, jsonb_build_object('cause', j.cause, 'since', last.reported) AS finding FROM (
    SELECT j.*, CASE
      WHEN m.facts ? 'deathDate' THEN 'deceased'
      WHEN (s.facts ->> 'retirementDate')::date BETWEEN j.begin_date + 1 AND night.date THEN 'retired'
      WHEN (s.facts ->> 'disabilityApprovedOn')::date BETWEEN j.begin_date AND night.date THEN 'disability-approved'
      WHEN s.facts @> '{"withdrawalPending": true}' THEN 'withdrawal-pending'
    END AS cause
    FROM night, jobs j JOIN members m ON m.id = j.member_id JOIN memberships s ON s.id = j.membership_id
    WHERE m.facts <> '{}' OR s.facts <> '{}'
  ) j, night, LATERAL (
    SELECT coalesce(max(paid_date), j.begin_date) AS reported FROM ledger_entries
    WHERE j.cause IS NOT NULL AND member_id = j.member_id AND employment_id = j.id
  ) last
  WHERE j.cause IS NOT NULL AND last.reported + (j.terms ->> 'leastDays')::int <= night.date`;

const WORKED = `${ENTRIES} AND compensation_cents > 0 AND hours_hundredths + days_hundredths > 0 AND status <> ALL(night.leave_statuses)`;

/** No work in any of the months, and a leave that began before them and still goes on, by its lines or by its dates. */
const LONG_LEAVE = `
  SELECT ${JOB}, jsonb_build_object('since', away.since) AS finding FROM (
    SELECT j.* FROM jobs j, night
    WHERE j.begin_date <= j.first_day AND (SELECT true FROM ${WORKED} AND period_begin >= j.first_day LIMIT 1) IS NULL OFFSET 0
  ) j, night,
  LATERAL (SELECT coalesce(max(period_begin), '-infinity') AS month FROM ${WORKED}) worked,
  LATERAL (
    SELECT min(first) AS since, max(last) AS until FROM (
      SELECT period_begin AS first, period_end AS last FROM ${ENTRIES} AND status = ANY(night.leave_statuses)
      UNION ALL
      SELECT "beginDate", coalesce("endDate", 'infinity') FROM ${LEAVES}
    ) leaves WHERE last > worked.month + 31
  ) away
  WHERE away.since <= j.first_day AND away.until >= j.last_day`;

/** A job is judged only on a whole year that was reported and had no leave in it. */
const LOW_HOURS = `
  SELECT ${JOB}, jsonb_build_object('months', ARRAY(SELECT month FROM (${MONTHS_AT_WORK}) year WHERE month <> ALL(coalesce(worked.full, '{}')))) AS finding
  FROM jobs j, night, LATERAL (
    SELECT array_agg(month) FILTER (WHERE hours >= (j.terms ->> 'leastHours')::int) AS full, bool_or(on_leave) AS on_leave FROM (
      SELECT to_char(period_begin, 'YYYY-MM') AS month, sum(hours_hundredths + days_hundredths * (j.terms ->> 'hoursADay')::int) AS hours,
        bool_or(status = ANY(night.leave_statuses) AND status <> ALL(night.routine_statuses)) AS on_leave
      FROM ${ENTRIES} AND period_begin BETWEEN j.first_day AND j.last_day GROUP BY 1
    ) months
  ) worked
  WHERE coalesce(cardinality(worked.full), 0) < (j.terms ->> 'leastMonths')::int AND NOT worked.on_leave AND j.begin_date < j.first_day + 31
    AND j.first_period <= (j.terms ->> 'from')
    AND NOT EXISTS (
      SELECT FROM jsonb_to_recordset(j.details -> 'leaves') leave ("beginDate" date, "endDate" date, type text)
      WHERE "beginDate" <= j.last_day AND coalesce("endDate" >= j.first_day, true) AND type <> ALL(night.routine_statuses))`;

const SEARCHES: Record<WatchKind, string> = {
  'missing-earnings': MISSING_EARNINGS,
  'missing-separation': MISSING_SEPARATION,
  'long-leave': LONG_LEAVE,
  'low-hours': LOW_HOURS,
};

export interface Found {
  employmentId: string;
  employerId: string;
  employer: string;
  memberId: string;
  name: string;
  terms: WatchTerms;
  finding: WatchFinding;
}

/**
 * With a review, searches the jobs that it covers. Without one, searches those already watched, on the terms that
 * found them. Either way it is one query, however many jobs there are.
 */
export function search(
  tx: Transaction,
  kind: WatchKind,
  today: CalendarDate,
  rules: WatchRules,
  review?: Review,
): Promise<Found[]> {
  // Months that are known to be missing stay in view after the review has moved on.
  const chosen = review
    ? `SELECT j.*, $5::jsonb || jsonb_build_object('from', least($5::jsonb ->> 'from', CASE w.kind WHEN 'missing-earnings' THEN w.finding #>> '{months,0}' END)) AS terms
       FROM employments j LEFT JOIN watches w ON w.employment_id = j.id AND w.kind = $4 AND w.closed_on IS NULL
       WHERE j.employer_type = ANY($6) AND j.system || ' ' || j.plan = ANY($7) AND coalesce(j.type_code <> ALL($8), true)`
    : `SELECT j.*, w.terms FROM watches w JOIN employments j ON j.id = w.employment_id WHERE w.kind = $4 AND w.closed_on IS NULL`;
  return query(
    tx,
    `WITH night AS NOT MATERIALIZED (SELECT $1::date AS date, $2::text[] AS leave_statuses, $3::text[] AS routine_statuses),
     jobs AS NOT MATERIALIZED (
       SELECT j.*, g.first_period, ((terms ->> 'from') || '-01')::date AS first_day,
         ((least(terms ->> 'through', g.last_period) || '-01')::date + interval '1 month')::date - 1 AS last_day
       FROM (${chosen}) j JOIN reporting_groups g ON g.id = j.reporting_group_id WHERE j.end_date IS NULL
     )
     SELECT j.id AS "employmentId", j.employer_id AS "employerId", e.name AS employer, j.member_id AS "memberId",
       btrim(m.first_name || ' ' || m.last_name) AS name, j.terms, j.finding
     FROM (${SEARCHES[kind]}) j JOIN members m ON m.id = j.member_id JOIN employers e ON e.id = j.employer_id`,
    [
      today,
      rules.leaveStatuses,
      rules.routineLeaveStatuses,
      kind,
      ...(review
        ? [JSON.stringify(review.terms), review.employerTypes, review.plans, review.exceptTypeCodes ?? []]
        : []),
    ],
  );
}
