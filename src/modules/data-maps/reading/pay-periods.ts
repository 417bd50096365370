import {
  addDays,
  type CalendarDate,
  type DateRange,
  daysBetween,
  earlier,
  firstDayOf,
  later,
  lastDayOf,
  localDate,
  monthOf,
  monthsAfter,
} from '../../../common/values/dates';
import type { EarningsInstruction } from '../../../rulebooks/model';
import type { DataMap } from '../definition/definition';
import type { RowValues } from './row-lines';

/** A longer period is no pay period, and is left for the rules to refuse. */
const MOST_DAYS_IN_A_PAY_PERIOD = 31;
const FRIDAY = 5;

export const endsAMonth = (date: CalendarDate): boolean => date === lastDayOf(monthOf(date));

export function firstDayOfPeriod(end: CalendarDate, length: NonNullable<DataMap['periodLength']>): CalendarDate {
  switch (length) {
    case 'week':
      return addDays(end, -6);
    case 'two-weeks':
      return addDays(end, -13);
    case 'half-month': {
      const day = Number(end.slice(8));
      if (endsAMonth(end)) return `${monthOf(end)}-16`;
      // Halves that end on the 10th and the 25th, say, begin on the 26th and the 11th.
      return day >= 15 ? addDays(end, -14) : monthsAfter(addDays(end, 16), -1);
    }
    case 'month':
      return endsAMonth(end) ? firstDayOf(monthOf(end)) : addDays(monthsAfter(end, -1), 1);
  }
}

/** A row that says in which month it was earned needs no dividing. That month may be outside its pay period. */
export function periodInMonthEarned({ earningPeriod, periodBegin, periodEnd }: RowValues, map: DataMap): RowValues {
  if (!earningPeriod || !periodEnd) return {};
  const [first, last] = [firstDayOf(earningPeriod), lastDayOf(earningPeriod)];
  if (periodEnd < first || (periodBegin ?? firstDayOf(monthOf(periodEnd))) > last)
    return { periodBegin: first, periodEnd: last };
  return map.splitPeriods
    ? { periodBegin: later(periodBegin ?? first, first), periodEnd: earlier(periodEnd, last) }
    : {};
}

function weekdaysIn({ from, through }: DateRange): number {
  const first = localDate(from).dayOfWeek().value();
  const days = Array.from({ length: daysBetween(from, through) + 1 }, (_, offset) => ((first + offset - 1) % 7) + 1);
  return days.filter((day) => day <= FRIDAY).length;
}

const shareOf = (whole: number, part: number, of: number): number =>
  Number((BigInt(whole) * BigInt(part)) / BigInt(of));

/**
 * A line whose period spans two months, as a line for each. It is divided by its weekdays, and the later month has
 * the last cent and hundredth. A month with no weekday in the period gets no line.
 */
export function dividedByMonth(line: EarningsInstruction): EarningsInstruction[] {
  const { periodBegin, periodEnd } = line;
  const lastOfFirst = lastDayOf(monthOf(periodBegin));
  const firstOfSecond = periodEnd > lastOfFirst ? addDays(lastOfFirst, 1) : undefined;
  if (!firstOfSecond || monthOf(firstOfSecond) !== monthOf(periodEnd)) return [line];
  if (daysBetween(periodBegin, periodEnd) >= MOST_DAYS_IN_A_PAY_PERIOD) return [line];

  const before = weekdaysIn({ from: periodBegin, through: lastOfFirst });
  const after = weekdaysIn({ from: firstOfSecond, through: periodEnd });
  const first = { ...line, periodEnd: lastOfFirst };
  const second = { ...line, periodBegin: firstOfSecond };
  if (before === 0) return [second];
  if (after === 0) return [first];
  for (const field of ['hours', 'days', 'compensation', 'memberContribution', 'employerContribution'] as const) {
    const whole = line[field];
    if (whole === undefined) continue;
    const share = shareOf(whole, before, before + after);
    first[field] = share;
    second[field] = whole - share;
  }
  return [first, second];
}
