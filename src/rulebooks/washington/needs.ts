import { type DateRange, earlier, EARLIEST_DATE, later, LATEST_DATE } from '../../common/values/dates';
import type { AccountNeeds, Line } from '../model';
import { datesOfTwins } from '../model/held-lines';
import { takesBackDefinedContributions } from './earnings/balances';

const EVERYTHING: DateRange = { from: EARLIEST_DATE, through: LATEST_DATE };

function datesRead(line: Line): DateRange | null {
  if (line.kind === 'plan-choice' || takesBackDefinedContributions(line)) return EVERYTHING;
  if (line.kind === 'earnings') return { from: line.periodBegin, through: line.periodEnd };
  return line.kind === 'contribution' ? datesOfTwins(line) : null;
}

const covering = (a: DateRange | null, b: DateRange | null): DateRange | null =>
  a && b ? { from: earlier(a.from, b.from), through: later(a.through, b.through) } : (a ?? b);

export const needs = (lines: readonly Line[]): AccountNeeds => ({
  enrollment: lines.some(({ kind }) => kind !== 'earnings' && kind !== 'contribution'),
  history: lines.map(datesRead).reduce(covering, null),
});
