import { groupBy } from '../../common/values/collections';
import { type DateRange, type Month, monthOf, monthsThrough } from '../../common/values/dates';
import type { LedgerEntry } from './account';
import { netOf } from './amounts';

/** Each period and kind of pay whose entries come to more than nothing, as its latest entry. */
export const periodsPaid = (entries: readonly LedgerEntry[]): LedgerEntry[] =>
  // Nearly always there is one entry or none, and nothing to net.
  entries.length < 2
    ? entries.filter(({ compensation }) => compensation > 0)
    : [
        ...groupBy(
          entries,
          ({ employerId, periodBegin, periodEnd, status, plan }) =>
            `${employerId} ${periodBegin} ${periodEnd} ${status ?? ''} ${plan}`,
        ).values(),
      ].flatMap((same) =>
        netOf(same).compensation > 0 ? (same.findLast(({ compensation }) => compensation > 0) ?? []) : [],
      );

export const periodOf = ({ periodBegin, periodEnd }: Pick<LedgerEntry, 'periodBegin' | 'periodEnd'>): DateRange => ({
  from: periodBegin,
  through: periodEnd,
});

export const monthsOfPeriod = ({ periodBegin, periodEnd }: Pick<LedgerEntry, 'periodBegin' | 'periodEnd'>): Month[] =>
  monthsThrough(monthOf(periodBegin), monthOf(periodEnd));
