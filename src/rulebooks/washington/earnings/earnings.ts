import { fieldRequired } from '../../../common/messages/field-messages';
import { message, quote } from '../../../common/messages/message';
import { compareText } from '../../../common/values/collections';
import { later, monthOf, overlaps } from '../../../common/values/dates';
import { type EarningsLine, type Edit, type Employment, type LedgerEntry, spanOf, type Worksheet } from '../../model';
import { notPostedAlready } from '../../model/held-lines';
import { reversedBy, unreversed } from '../../model/reversals';
import { isSavingsProgram, plansOf } from '../codes';
import { enrolledFirst } from '../enrollment/enrolled-first';
import { planExists, systemIsTheGroups, wrongPlan } from '../system-and-plan';
import { isRetireeType } from '../type-codes';
import { contributionsOn } from './contributions';
import { STATUSES, translateStatus } from './status-codes';

export const outsideEmployment = message({
  code: 'outside-employment',
  severity: 'rejection',
  field: 'earningPeriod',
  text: '{month} is outside this person’s employment with this employer, which runs {dates}.',
  remedy: 'Report pay for the month it was earned, not the month it was paid, or correct the employment dates.',
});

export const periodInTheFuture = message({
  code: 'period-in-the-future',
  severity: 'rejection',
  field: 'earningPeriod',
  text: '{month} has not begun, and is after the month this pay was paid.',
  remedy: 'Correct the earning period.',
});

export const statusUnknown = message({
  code: 'status-unknown',
  severity: 'rejection',
  field: 'status',
  text: '{status} is not a status code.',
  remedy: 'Use A1 for regular pay, A2 or A3 for overtime, or another code from the list of status codes.',
});

export const noEarningsInProgram = message({
  code: 'no-earnings-in-program',
  severity: 'rejection',
  field: 'system',
  text: '{system} takes contributions only, not earnings.',
  remedy: 'Send a defined contribution record instead.',
});

interface Facts {
  sheet: Worksheet;
  employment: Employment | undefined;
}

const insideEmployment: Edit<EarningsLine, Facts> = (line, { sheet, employment }) => {
  const employments = employment ? [] : sheet.employmentsHere(line.system);
  const dates = employments
    .map(({ beginDate, endDate }) => `from ${beginDate}${endDate ? ` to ${endDate}` : ''}`)
    .sort();
  return dates.length > 0 && outsideEmployment({ month: monthOf(line.periodBegin), dates: dates.join(' and ') });
};

const planIsTheEmployments: Edit<EarningsLine, Facts> = ({ system, plan }, { employment }) =>
  employment &&
  employment.plan !== plan &&
  plansOf(system).includes(plan) &&
  wrongPlan({ system, plan, actual: employment.plan });

const alreadyEarned: Edit<EarningsLine, Facts> = ({ periodBegin, paidDate }, { sheet }) =>
  periodBegin > later(paidDate, sheet.context.today) && periodInTheFuture({ month: monthOf(periodBegin) });

const statusIsKnown: Edit<EarningsLine, Facts> = ({ status }) =>
  status === ''
    ? fieldRequired({ field: 'status', label: 'status code', expected: 'A1 for regular pay, or another status code' })
    : !STATUSES.has(status) && statusUnknown({ status: quote(status) });

const EDITS: Edit<EarningsLine, Facts>[] = [
  (line, { sheet }) => systemIsTheGroups(line, sheet.context),
  (line, { sheet }) => enrolledFirst(line, sheet),
  ({ system }) => isSavingsProgram(system) && noEarningsInProgram({ system }),
  planExists,
  insideEmployment,
  planIsTheEmployments,
  alreadyEarned,
  statusIsKnown,
];

const isCorrection = ({ compensation, hours, days }: EarningsLine): boolean =>
  compensation <= 0 && hours <= 0 && days <= 0;

/** The job that a period falls in. Pay can be taken back from a job even after its dates have been corrected. */
function employmentFor(line: EarningsLine, sheet: Worksheet, posted: LedgerEntry[]): Employment | undefined {
  const period = { from: line.periodBegin, through: line.periodEnd };
  const candidates = sheet
    .employmentsHere(line.system)
    .filter(
      (job) =>
        overlaps(spanOf(job), period) || (isCorrection(line) && posted.some((entry) => entry.employmentId === job.id)),
    )
    .sort((a, b) => compareText(b.beginDate, a.beginDate));
  return candidates.find((job) => job.plan === line.plan) ?? candidates[0];
}

export function applyEarnings(sheet: Worksheet, sent: EarningsLine): void {
  const { context } = sheet;
  const translated = translateStatus(sent.status, context.group, isRetireeType(sent.typeCode));
  const line = translated === sent.status ? sent : { ...sent, status: translated };
  const posted = sheet
    .entriesHere(line.system)
    .filter(
      (entry) => entry.periodBegin === line.periodBegin && entry.status === line.status && entry.plan === line.plan,
    );
  // A reversal leaves nothing standing, not even itself, so its twin is sought among all the entries.
  sheet.say(line, notPostedAlready(line, line.compensation < 0 ? posted : unreversed(posted), sheet));

  const reversed = reversedBy(line, posted);
  const employment = employmentFor(line, sheet, posted);
  sheet.check(line, EDITS, { sheet, employment });
  // The rate depends on these two, so a wrong one would only bring a second, misleading message.
  if (isSavingsProgram(line.system) || !plansOf(line.system).includes(line.plan)) return;

  const typeCode = line.typeCode ?? employment?.typeCode ?? null;
  const { contributions, messages } = contributionsOn(line, { typeCode, posted, reversed }, context);
  sheet.say(line, messages);
  if (!employment || !contributions) return;

  const { kind, plan, status, periodBegin, periodEnd, paidDate, hours, days, compensation } = line;
  const { memberContribution, employerContribution, definedContribution, memberRate, employerRate, discrepancy } =
    contributions;
  sheet.post(line, employment, {
    kind,
    plan,
    typeCode,
    status,
    periodBegin,
    periodEnd,
    paidDate,
    hours,
    days,
    compensation,
    memberContribution,
    employerContribution,
    definedContribution,
    memberRate,
    employerRate,
    discrepancy,
  });
}
