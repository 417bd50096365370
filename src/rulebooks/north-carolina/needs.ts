import {
  addDays,
  type CalendarDate,
  earlier,
  EARLIEST_DATE,
  firstDayOf,
  lastDayOf,
  later,
  type Month,
  monthOf,
  yearAround,
  yearOf,
} from '../../common/values/dates';
import { type Account, type AccountNeeds, type Line, WHOLE_ACCOUNT } from '../model';
import { WHOLE_YEAR } from './codes';
import { DAYS_BACK, LONGEST_PAY_PERIOD } from './pay-periods';
import { JULY } from './service-credit';

const firstDaysRead = new Map<string, CalendarDate>();

/** A pay period that covers part of a month can have begun so many days before it. */
function firstDayRead(month: Month, days: number): CalendarDate {
  const key = `${month} ${days}`;
  if (!firstDaysRead.has(key)) firstDaysRead.set(key, addDays(firstDayOf(month), -days));
  return firstDaysRead.get(key) ?? EARLIEST_DATE;
}

/** Whether a month may earn more than a twelfth of a year, in the fiscal year of this date or later. */
export const hasContract = ({ employments }: Account, lines: readonly Line[], date: CalendarDate): boolean =>
  lines.some((line) => line.kind === 'earnings' && (line.contractMonths ?? WHOLE_YEAR) < WHOLE_YEAR) ||
  employments.some(
    ({ details: { lookBack } }) =>
      lookBack?.contractsThrough && lookBack.contractsThrough >= yearAround(date, JULY).from,
  );

export function needs(lines: readonly Line[]): AccountNeeds {
  const records = lines.filter((line) => line.kind === 'earnings');
  if (records.length < lines.length) return WHOLE_ACCOUNT;
  const from = records.map(({ periodBegin }) => periodBegin).reduce(earlier);
  const through = records.map(({ periodEnd }) => periodEnd).reduce(later);
  const refine = (outline: Account): AccountNeeds => {
    const wide = hasContract(outline, lines, from);
    const [first, last] = wide ? [yearAround(from, JULY).from, yearAround(through, JULY).through] : [from, through];
    const days = outline.employments.some(({ details }) => details.lookBack?.longPeriods)
      ? DAYS_BACK + LONGEST_PAY_PERIOD
      : LONGEST_PAY_PERIOD - 1;
    return {
      enrollment: true,
      lastingUntil: firstDayOf(monthOf(first)),
      history: { from: firstDayRead(monthOf(first), days), through: lastDayOf(monthOf(last)) },
    };
  };
  return {
    enrollment: true,
    history: null,
    paidSince: yearOf(records.map(({ paidDate }) => paidDate).reduce(earlier)),
    refine,
  };
}
