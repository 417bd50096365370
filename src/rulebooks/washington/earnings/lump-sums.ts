import { datesOutOfOrder } from '../../../common/messages/field-messages';
import { message } from '../../../common/messages/message';
import { distinct, groupBy } from '../../../common/values/collections';
import {
  type DateRange,
  daysOf,
  earlier,
  firstDayOf,
  lastDayOf,
  type Month,
  monthOf,
  monthsThrough,
  overlaps,
  yearAround,
} from '../../../common/values/dates';
import { apportion } from '../../../common/values/decimal';
import { type EarningsLine, type Employment, type Findings, type LedgerEntry, netOf, spanOf } from '../../model';
import { unreversed } from '../../model/reversals';
import { JULY, SEPTEMBER } from '../codes';

export const periodSpansMonths = message({
  code: 'period-spans-months',
  severity: 'rejection',
  field: 'earningPeriod',
  text: 'The period from {begin} to {end} is not within one month, and pay is reported for the month in which it was earned.',
  remedy: 'Send a line for each month. Only a lump sum with status M5 is spread over a period.',
});

export const lumpSumPeriodWrong = message({
  code: 'lump-sum-period-wrong',
  severity: 'rejection',
  field: 'earningPeriod',
  text: 'Status {status} is for {what}.',
  remedy: 'Use M1 for one month. For several, use M5 and give the line its first and last days.',
});

export const lumpSumSpread = message({
  code: 'lump-sum-spread',
  severity: 'confirmation',
  text: 'The lump sum is spread evenly over {months}, each month at its own rates.',
  remedy: 'Nothing.',
});

/** The month in which the year that each status covers begins. */
const YEARS: Record<string, number | undefined> = { M2: SEPTEMBER, M3: JULY, M4: 1 };
const MOST_MONTHS = 120;

export const isSpread = (status: string | null): boolean => status === 'M5' || YEARS[status ?? ''] !== undefined;

/** The whole months that a line's pay is for. A year is named by any month in it. */
export function periodCovered({ status, periodBegin, periodEnd }: EarningsLine): DateRange {
  const first = YEARS[status];
  return first
    ? yearAround(periodBegin, first)
    : { from: firstDayOf(monthOf(periodBegin)), through: lastDayOf(monthOf(periodEnd)) };
}

export function periodFitsTheStatus(line: EarningsLine): Findings {
  const { status, periodBegin: begin, periodEnd: end, paidDate } = line;
  if (end < begin) return datesOutOfOrder({ field: 'periodEnd', begin, end });
  if (!isSpread(status)) return monthOf(begin) !== monthOf(end) && periodSpansMonths({ begin, end });
  if (status === 'M5') {
    const months = monthsThrough(monthOf(begin), monthOf(end)).length;
    return (
      (months < 2 || months > MOST_MONTHS) &&
      lumpSumPeriodWrong({ status, what: `a period of 2 to ${MOST_MONTHS} months, and this one has ${months}` })
    );
  }
  const { through } = periodCovered(line);
  return (
    status !== 'M3' &&
    through > paidDate &&
    lumpSumPeriodWrong({ status, what: `a past year, and this one runs to ${through}` })
  );
}

/** Pay goes back from the months of the payment that it equals, or else from those that have any. */
function monthsTakenBackFrom(line: EarningsLine, entries: readonly LedgerEntry[]): Month[] {
  const covered = periodCovered(line);
  const posted = entries.filter(
    ({ status, periodBegin }) =>
      status === line.status && covered.from <= periodBegin && periodBegin <= covered.through,
  );
  const standing = [...groupBy(posted, ({ periodBegin }) => periodBegin).values()].flatMap(unreversed);
  const payments = [...groupBy(standing, ({ paidDate, lineNumber }) => `${paidDate} ${lineNumber}`).values()];
  const equal = payments.findLast((shares) => netOf(shares).compensation + line.compensation === 0);
  return distinct((equal ?? standing).map(({ periodBegin }) => monthOf(periodBegin))).sort();
}

/** Equal shares for the months worked up to the day it was paid. */
export function spread(
  line: EarningsLine,
  jobs: readonly Employment[],
  entries: readonly LedgerEntry[],
): EarningsLine[] {
  const { from, through } = periodCovered(line);
  const months =
    line.compensation < 0
      ? monthsTakenBackFrom(line, entries)
      : monthsThrough(monthOf(from), monthOf(earlier(through, line.paidDate))).filter((month) =>
          jobs.some((job) => overlaps(spanOf(job), daysOf(month))),
        );
  const shares = apportion(
    line.compensation,
    months.map(() => 1),
  );
  return months
    .map((month, index) => ({
      ...line,
      periodBegin: firstDayOf(month),
      periodEnd: lastDayOf(month),
      compensation: shares[index] ?? 0,
    }))
    .filter(({ compensation }) => compensation !== 0);
}

export const outsideRestatement = message({
  code: 'outside-restatement',
  severity: 'rejection',
  field: 'earningPeriod',
  text: 'This report restates {month}, and this line is for other months. It may already have posted.',
  remedy: 'Delete the line. If it is new, send it on an ordinary correction report.',
});

export const isRestated = ({ restates, periodBegin, status }: EarningsLine): boolean =>
  monthOf(periodBegin) === restates && !isSpread(status);
