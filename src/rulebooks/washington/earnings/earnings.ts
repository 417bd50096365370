import { fieldRequired } from '../../../common/messages/field-messages';
import { type Message, message, quote } from '../../../common/messages/message';
import { compareText } from '../../../common/values/collections';
import { later, monthOf, overlaps } from '../../../common/values/dates';
import {
  type EarningsLine,
  type Edit,
  type Employment,
  type LedgerEntry,
  type PastEarningsLine,
  spanOf,
  type Worksheet,
} from '../../model';
import { notPostedAlready } from '../../model/held-lines';
import { applyPastEarnings } from '../../model/past-earnings';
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
  remedy:
    'Report pay for the month it was earned, not the month it was paid, or correct the dates on the member’s employment.',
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

const missingStatus = (): Message =>
  fieldRequired({ field: 'status', label: 'status code', expected: 'A1 for regular pay, or another status code' });

const statusIsKnown: Edit<EarningsLine, Facts> = ({ status }) =>
  status === '' ? missingStatus() : !STATUSES.has(status) && statusUnknown({ status: quote(status) });

export const timeInWrongUnit = message({
  code: 'time-in-wrong-unit',
  severity: 'rejection',
  text: '{system} plan {plan} counts time in {unit}.',
  remedy: 'Report {unit} only. TRS plan 1 reports days, and every other plan hours.',
});

const timeIsInThePlansUnit: Edit<EarningsLine, Facts> = ({ system, plan, hours, days }) => {
  const [unit, field, wrong] = system === 'TRS' && plan === '1' ? ['days', 'hours', hours] : ['hours', 'days', days];
  return wrong !== 0 && timeInWrongUnit({ system, plan, unit, field });
};

const EDITS: Edit<EarningsLine, Facts>[] = [
  (line, { sheet }) => systemIsTheGroups(line, sheet.context),
  (line, { sheet }) => enrolledFirst(line, sheet),
  ({ system }) => isSavingsProgram(system) && noEarningsInProgram({ system }),
  planExists,
  insideEmployment,
  planIsTheEmployments,
  alreadyEarned,
  statusIsKnown,
  timeIsInThePlansUnit,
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

export const movedToPlan3 = message({
  code: 'moved-to-plan-3',
  severity: 'changed',
  field: 'plan',
  text: 'The line is for plan 2, but this member is in {system} plan 3, so it posts there.',
  remedy: 'Change their plan in your payroll system.',
});

/** Payroll often lags a member's move to Plan 3. */
function planOf(sheet: Worksheet, line: EarningsLine): string {
  const { system, plan } = line;
  if (
    plan !== '2' ||
    !sheet.account.employments.some((job) => job.plan === '3') ||
    employmentFor(line, sheet, [])?.plan !== '3'
  )
    return plan;
  sheet.say(line, movedToPlan3({ system }));
  return '3';
}

export function applyEarnings(sheet: Worksheet, sent: EarningsLine): void {
  const { context } = sheet;
  const translated = translateStatus(sent.status, context.group, isRetireeType(sent.typeCode));
  const plan = planOf(sheet, sent);
  const line = translated === sent.status && plan === sent.plan ? sent : { ...sent, status: translated, plan };
  const posted = sheet
    .entriesHere(line.system)
    .filter(
      (entry) =>
        entry.kind === 'earnings' &&
        entry.periodBegin === line.periodBegin &&
        entry.status === line.status &&
        (entry.plan === plan || (entry.plan === '2' && plan === '3')),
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

  const { kind, status, periodBegin, periodEnd, paidDate, hours, days, compensation } = line;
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

export function applyImportedEarnings(sheet: Worksheet, line: PastEarningsLine): void {
  const status = line.status && translateStatus(line.status, sheet.context.group, false);
  const valid = sheet.sayAll(line, [
    status !== undefined && !STATUSES.has(status) && statusUnknown({ status: quote(status) }),
    status === undefined && line.amounts.compensation !== 0 && missingStatus(),
    line.plan !== undefined && planExists({ system: line.system, plan: line.plan }),
  ]);
  if (valid) applyPastEarnings(sheet, { ...line, status });
}
