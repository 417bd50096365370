import { datesOutOfOrder, fieldInvalid } from '../../../common/messages/field-messages';
import { message } from '../../../common/messages/message';
import { addDays, monthOf, overlaps } from '../../../common/values/dates';
import { type Employment, type Findings, type Member, netOf, spanOf, type Worksheet } from '../../model';
import { isSavingsProgram } from '../codes';
import type { Hire } from './membership';
import { breakAfterRetirement } from './retirees';

export const employmentAlreadyOpen = message({
  code: 'employment-already-open',
  severity: 'rejection',
  field: 'beginDate',
  text: 'An employment in {system} with this employer that began on {began} is still open.',
  remedy:
    "Report its separation date first. If it is the same job and its begin date is wrong, change that on the member's employment.",
});

export const employmentsOverlap = message({
  code: 'employments-overlap',
  severity: 'rejection',
  field: 'beginDate',
  text: 'These dates overlap the employment with this employer from {began} to {ended}.',
  remedy: 'Correct the dates, so that one employment ends before the next begins.',
});

export const employedBeforeBirth = message({
  code: 'employed-before-birth',
  severity: 'rejection',
  field: 'beginDate',
  text: "The begin date, {began}, is not after the person's birth date.",
  remedy: 'Correct the begin date or the birth date.',
});

export const employedAfterDeath = message({
  code: 'employed-after-death',
  severity: 'rejection',
  field: 'beginDate',
  text: 'This person is recorded as having died before that date.',
  remedy: 'Check the SSN and the begin date. If they are right, contact the agency.',
});

export const earningsLeftOutside = message({
  code: 'earnings-left-outside',
  severity: 'warning',
  text: 'Pay that you reported for {months} would be outside this employment.',
  remedy: 'Check the dates. If they are right, reverse that pay and report it for the month it was earned.',
});

export const leaveLeftOutside = message({
  code: 'leave-left-outside',
  severity: 'rejection',
  text: 'The leave that began on {began} would be outside this employment.',
  remedy: 'Check the dates. If they are right, shorten or remove that leave first.',
});

const MOST_DAYS_AHEAD = 366;

/** One job at a time with one employer, although a savings program runs beside the pension. */
function oneAtATime(hire: Hire, others: Employment[], acrossSystems: boolean): Findings {
  const competes = ({ system }: Employment): boolean =>
    system === hire.system || (acrossSystems && !isSavingsProgram(system) && !isSavingsProgram(hire.system));
  const clash = others.find((other) => competes(other) && overlaps(spanOf(other), spanOf(hire)));
  if (!clash) return undefined;
  const { beginDate: began, endDate: ended } = clash;
  return ended === null ? employmentAlreadyOpen({ system: clash.system, began }) : employmentsOverlap({ began, ended });
}

/** `existing` is the employment whose dates these would become. Imported history is taken as it happened. */
export function faultsInDates(hire: Hire, member: Member, sheet: Worksheet, existing?: Employment): Findings[] {
  const { beginDate, endDate } = hire;
  const isHistory = sheet.context.source === 'import';
  const beginsAnew = beginDate !== existing?.beginDate || (endDate === null && existing.endDate !== null);
  return [
    endDate !== null && endDate < beginDate && datesOutOfOrder({ field: 'endDate', begin: beginDate, end: endDate }),
    oneAtATime(
      hire,
      sheet.employmentsHere().filter((other) => other !== existing),
      !isHistory && beginsAnew,
    ),
    beginsAnew &&
      beginDate > addDays(sheet.context.today, MOST_DAYS_AHEAD) &&
      fieldInvalid({ field: 'beginDate', label: 'begin date', expected: 'a date no more than a year ahead' }),
    existing?.details.leaves?.map(
      (leave) =>
        (leave.beginDate < beginDate || (leave.endDate ?? leave.beginDate) > spanOf(hire).through) &&
        leaveLeftOutside({ began: leave.beginDate }),
    ),
    beginDate <= member.birthDate && employedBeforeBirth({ began: beginDate }),
    beginsAnew && beginDate > (member.facts.deathDate ?? beginDate) && employedAfterDeath(),
    beginsAnew && !isHistory && breakAfterRetirement(hire, sheet),
  ];
}

/** Judged once all the lines are in, since the same report may take that pay back. */
export function payLeftOutside(job: Employment, sheet: Worksheet): Findings {
  const outside = sheet.account.entries.filter(
    (entry) =>
      entry.employmentId === job.id &&
      entry.kind === 'earnings' &&
      !overlaps(spanOf(job), { from: entry.periodBegin, through: entry.periodEnd }),
  );
  const periods = [...new Set(outside.map((entry) => entry.periodBegin))].sort();
  const months = periods
    .filter((begin) => netOf(outside.filter((entry) => entry.periodBegin === begin)).compensation !== 0)
    .map(monthOf);
  return (
    months.length > 0 &&
    earningsLeftOutside({
      months: months.length > 2 ? `${months[0] ?? ''} to ${months.at(-1) ?? ''}` : months.join(' and '),
    })
  );
}
