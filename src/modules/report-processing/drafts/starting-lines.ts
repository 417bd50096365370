import type { EntityManager } from 'typeorm';
import type { ProtectedSsn } from '../../../common/crypto/ssn-vault';
import { copyInto } from '../../../common/database/bulk';
import { query, type Transaction } from '../../../common/database/sql';
import {
  addMonths,
  type CalendarDate,
  firstDayOf,
  lastDayOf,
  LATEST_DATE,
  type Month,
  monthOf,
  monthsAfter,
  monthsBetween,
} from '../../../common/values/dates';
import {
  type Amounts,
  type Contract,
  type Instruction,
  type LedgerEntry,
  type ReportingGroup,
  Rulebook,
} from '../../../rulebooks/model';
import { ReportLineEntity } from '../entities/report-line.entity';
import { ReportTally } from '../intake/report-tally';

export type StartingLine = ProtectedSsn & { instruction: Instruction };

/** Entries added up by person, kind, period, status and tax. */
type Row = ProtectedSsn &
  Amounts &
  Pick<LedgerEntry, 'kind' | 'system' | 'status' | 'periodBegin' | 'periodEnd' | 'paidDate' | 'taxed'> & {
    rateOption: string | null;
    contract: Contract | null;
    endDate: CalendarDate;
  };

/** `entries` is SQL for the ledger entries of a job `j`. */
const linesOf = (db: EntityManager, group: ReportingGroup, entries: string, parameters: unknown[]): Promise<Row[]> =>
  query(
    db,
    `SELECT m.ssn_hash AS "ssnHash", m.sealed_ssn AS "sealedSsn", max(j.rate_option) AS "rateOption",
            (array_agg(e.particulars) FILTER (WHERE e.particulars ? 'contractMonths'))[1] - 'vacationHours' AS contract,
       max(coalesce(j.end_date, '${LATEST_DATE}')) AS "endDate", e.kind, e.system, e.status, e.taxed,
       e.period_begin AS "periodBegin", e.period_end AS "periodEnd", max(e.paid_date) AS "paidDate",
       sum(e.hours_hundredths)::bigint AS hours, sum(e.days_hundredths)::bigint AS days, sum(e.compensation_cents)::bigint AS compensation,
       sum(e.employer_contribution_cents)::bigint AS "employerContribution", sum(e.defined_contribution_cents)::bigint AS "definedContribution"
     FROM employments j JOIN members m ON m.id = j.member_id, LATERAL (${entries}) e
     WHERE j.employer_id = $1 AND j.reporting_group_id = $2
     GROUP BY m.id, e.kind, e.system, e.status, e.taxed, e.period_begin, e.period_end
     ORDER BY m.folded_last_name, m.folded_first_name, m.id, e.kind DESC, e.period_begin, e.status`,
    [group.employerId, group.id, ...parameters],
  );

const OF_THE_JOB = `FROM ledger_entries WHERE member_id = j.member_id AND employment_id = j.id AND kind <> 'transfer'`;

function lineOf(row: Row, rulebook: Rulebook, group: ReportingGroup, paidDate: CalendarDate): StartingLine {
  const { ssnHash, sealedSsn, system, status, periodBegin, periodEnd, hours, days, compensation, taxed } = row;
  const instruction: Instruction =
    status === null
      ? {
          kind: 'contribution',
          system,
          paidDate,
          amount: row.definedContribution,
          employerAmount: row.employerContribution || undefined,
          taxed,
        }
      : {
          kind: 'earnings',
          system,
          plan: '',
          periodBegin,
          periodEnd,
          paidDate,
          status: rulebook.statuses.asSent(status, group),
          hours,
          days,
          compensation,
          memberContribution: row.definedContribution || undefined,
          ...row.contract,
        };
  return { ssnHash, sealedSsn, instruction };
}

const MONTHS_LOOKED_BACK = 4;

/** Keeps a date at the end of its month there. */
export const shifted = (date: CalendarDate, months: number): CalendarDate =>
  date === lastDayOf(monthOf(date)) ? lastDayOf(addMonths(monthOf(date), months)) : monthsAfter(date, months);

/** Each person's recurring pay from the last regular report that had them, as since corrected, moved on to this period. */
export async function linesCarriedForward(
  db: EntityManager,
  rulebook: Rulebook,
  group: ReportingGroup,
  period: Month,
): Promise<StartingLine[]> {
  const recent = `${OF_THE_JOB} AND period_begin >= $3 AND paid_date <= $4`;
  const rows = await linesOf(
    db,
    group,
    `SELECT e.* FROM (
       SELECT source_id, paid_date, period_begin, sequence ${recent}
       ORDER BY origin IN ('regular', 'import') DESC, date_trunc('month', paid_date) DESC, kind DESC, period_begin DESC, sequence DESC LIMIT 1
     ) latest, LATERAL (
       SELECT kind, system, status, taxed, particulars, period_begin, period_end, latest.paid_date, hours_hundredths, days_hundredths,
         compensation_cents, employer_contribution_cents, defined_contribution_cents
       ${recent} AND (kind = 'contribution' OR period_begin = latest.period_begin) AND (
         source_id = latest.source_id AND date_trunc('month', paid_date) = date_trunc('month', latest.paid_date)
         OR kind = 'earnings' AND origin = 'correction' AND sequence > latest.sequence)
     ) e`,
    [firstDayOf(addMonths(period, -MONTHS_LOOKED_BACK)), lastDayOf(period)],
  );
  const moved = rows
    .filter(
      ({ status, compensation, definedContribution }) =>
        compensation >= 0 && (status === null ? definedContribution >= 0 : rulebook.statuses.recurs(status)),
    )
    .map((row) => {
      const months = monthsBetween(monthOf(row.paidDate), period);
      return { ...row, periodBegin: shifted(row.periodBegin, months), periodEnd: shifted(row.periodEnd, months) };
    });
  const staying = new Set(
    moved.filter(({ periodBegin, endDate }) => periodBegin <= endDate).map(({ ssnHash }) => ssnHash),
  );
  return moved
    .filter(({ ssnHash }) => staying.has(ssnHash))
    .map((row) => {
      const line = lineOf(row, rulebook, group, lastDayOf(period));
      // A contribution that follows the pay is computed afresh.
      return row.rateOption && line.instruction.kind === 'contribution'
        ? { ...line, instruction: { ...line.instruction, amount: undefined } }
        : line;
    });
}

/** The month in which most of an earning period's pay was paid. A restatement belongs to that reporting period. */
export async function monthPaid(db: EntityManager, group: ReportingGroup, earned: Month): Promise<Month | undefined> {
  const [row] = await query<{ month: Month | null }>(
    db,
    `SELECT mode() WITHIN GROUP (ORDER BY to_char(e.paid_date, 'YYYY-MM')) AS month FROM employments j,
       LATERAL (SELECT paid_date ${OF_THE_JOB} AND period_begin BETWEEN $3 AND $4 AND (kind = 'earnings' OR NOT EXISTS (
         SELECT FROM ledger_entries WHERE member_id = j.member_id AND employment_id = j.id AND kind = 'earnings'))) e
     WHERE j.employer_id = $1 AND j.reporting_group_id = $2`,
    [group.employerId, group.id, firstDayOf(earned), lastDayOf(earned)],
  );
  return row?.month ?? undefined;
}

/** What now stands for an earning period, with the contributions of the month in which it was paid. */
export async function restatedLines(
  db: EntityManager,
  rulebook: Rulebook,
  group: ReportingGroup,
  earned: Month,
  paid: Month,
): Promise<StartingLine[]> {
  const rows = await linesOf(
    db,
    group,
    `SELECT * ${OF_THE_JOB} AND period_begin BETWEEN least($3::date, $5::date) AND greatest($4::date, $6::date)
     AND CASE kind WHEN 'earnings' THEN period_begin BETWEEN $3 AND $4 ELSE period_begin BETWEEN $5 AND $6 END`,
    [firstDayOf(earned), lastDayOf(earned), firstDayOf(paid), lastDayOf(paid)],
  );
  return rows
    .filter((row) =>
      row.status === null
        ? row.definedContribution !== 0 || row.employerContribution !== 0
        : !rulebook.statuses.isSpread(row.status) && row.compensation + row.hours + row.days !== 0,
    )
    .map((row) => lineOf(row, rulebook, group, lastDayOf(paid)));
}

/** Gives a file that restates a period a line of nothing for each kind of money that stands and that it leaves out. */
export async function addThoseLeftOut(tx: Transaction, tally: ReportTally, standing: StartingLine[]): Promise<void> {
  const sent = await query<{ key: string; last: number }>(
    tx,
    `SELECT ssn_hash || (instruction ->> 'kind') AS key, max(number) AS last FROM report_lines WHERE report_id = $1 GROUP BY 1`,
    [tally.id],
  );
  const keys = new Set(sent.map(({ key }) => key));
  let number = sent.reduce((highest, { last }) => Math.max(highest, last), tally.summary?.line ?? 0);
  const rows = standing
    .filter(({ ssnHash, instruction }) => !keys.has(ssnHash + instruction.kind))
    .map(({ ssnHash, sealedSsn, instruction }) => {
      const nothing =
        instruction.kind === 'earnings'
          ? { hours: 0, days: 0, compensation: 0, memberContribution: undefined }
          : { amount: 0, employerAmount: undefined };
      return { number: ++number, ssnHash, sealedSsn, ssnPadded: false, instruction: { ...instruction, ...nothing } };
    });
  await copyInto(tx, ReportLineEntity, rows, { reportId: tally.id });
  tally.reported.lines += rows.length;
  if (tally.summary) tally.summary.lines += rows.length;
}
