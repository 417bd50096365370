import { ALL_DATES, type DateRange, earlier, later } from '../../common/values/dates';
import type { AccountNeeds, EmploymentLine, Line } from '../model';
import { datesOfTwins } from '../model/held-lines';
import { takesBackDefinedContributions } from './earnings/balances';

function datesRead(line: Line): DateRange | null {
  if (line.kind === 'plan-choice' || takesBackDefinedContributions(line)) return ALL_DATES;
  // New dates can leave pay outside a job.
  if (line.kind === 'employment') return (line.endDate ?? line.employmentId) ? ALL_DATES : null;
  if (line.kind === 'earnings' || line.kind === 'past-earnings')
    return { from: line.periodBegin, through: line.periodEnd };
  return line.kind === 'contribution' ? datesOfTwins(line) : null;
}

const covering = (a: DateRange | null, b: DateRange | null): DateRange | null =>
  a && b ? { from: earlier(a.from, b.from), through: later(a.through, b.through) } : (a ?? b);

export const needs = (lines: readonly Line[]): AccountNeeds => ({
  enrollment: lines.some(({ kind }) => kind !== 'earnings' && kind !== 'contribution' && kind !== 'past-earnings'),
  history: lines.map(datesRead).reduce(covering, null),
  // Long service in one system can keep a person out of another.
  serviceOutside: lines.find(
    (line): line is EmploymentLine => line.kind === 'employment' && (line.beginDate ?? line.employmentId) !== undefined,
  )?.system,
});
