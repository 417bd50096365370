import { ChronoUnit, LocalDate, YearMonth } from '@js-joda/core';

/** A day on the calendar, `2026-10-31`, with no time and no zone. Dates compare and sort as plain strings. */
export type CalendarDate = string;
/** A calendar month, `2026-10`. */
export type Month = string;

/** Both ends are included. */
export interface DateRange {
  from: CalendarDate;
  through: CalendarDate;
}

/** The range of dates accepted anywhere, and the stand-ins for "since always" and "with no end". */
export const EARLIEST_DATE: CalendarDate = '1900-01-01';
export const LATEST_DATE: CalendarDate = '2199-12-31';

export const ALL_DATES: DateRange = { from: EARLIEST_DATE, through: LATEST_DATE };

const MONTH = /^(?:19|20|21)\d\d-(?:0[1-9]|1[0-2])$/;
const DATE = /^\d{4}-\d\d-(?:0[1-9]|[12]\d|3[01])$/;

export const isMonth = (text: string): boolean => MONTH.test(text);
export const isDate = (text: string): boolean =>
  DATE.test(text) && isMonth(monthOf(text)) && text <= lastDayOf(monthOf(text));

export const monthOf = (date: CalendarDate): Month => date.slice(0, 7);
export const yearOf = (date: CalendarDate): number => Number(date.slice(0, 4));
export const firstDayOf = (month: Month): CalendarDate => `${month}-01`;

// The library's own parser takes ten times as long.
export const localDate = (date: CalendarDate): LocalDate =>
  LocalDate.of(yearOf(date), Number(date.slice(5, 7)), Number(date.slice(8)));
const yearMonth = (month: Month): YearMonth => YearMonth.of(yearOf(month), Number(month.slice(5)));

// Asked for once or more for every line of a report, and there are only 3,600 possible answers.
const lastDays = new Map<Month, CalendarDate>();

export function lastDayOf(month: Month): CalendarDate {
  let day = lastDays.get(month);
  if (day === undefined) lastDays.set(month, (day = yearMonth(month).atEndOfMonth().toString()));
  return day;
}

export const addDays = (date: CalendarDate, days: number): CalendarDate => localDate(date).plusDays(days).toString();

export const monthsAfter = (date: CalendarDate, months: number): CalendarDate =>
  localDate(date).plusMonths(months).toString();

export const addMonths = (month: Month, months: number): Month => yearMonth(month).plusMonths(months).toString();

export const daysBetween = (from: CalendarDate, to: CalendarDate): number =>
  localDate(from).until(localDate(to), ChronoUnit.DAYS);

export const overlaps = (a: DateRange, b: DateRange): boolean => a.from <= b.through && b.from <= a.through;

export const earlier = (a: CalendarDate, b: CalendarDate): CalendarDate => (a < b ? a : b);
export const later = (a: CalendarDate, b: CalendarDate): CalendarDate => (a > b ? a : b);

/** Whole years. Someone born on February 29 is a year older on March 1. */
export const ageOn = (birthDate: CalendarDate, date: CalendarDate): number =>
  yearOf(date) - yearOf(birthDate) - Number(date.slice(5) < birthDate.slice(5));

export const daysOf = (month: Month): DateRange => ({ from: firstDayOf(month), through: lastDayOf(month) });

/** Both ends are included. */
export function monthsThrough(first: Month, last: Month): Month[] {
  if (first === last) return [first];
  const indexOf = (month: Month): number => yearOf(month) * 12 + Number(month.slice(5)) - 1;
  const start = indexOf(first);
  return Array.from({ length: indexOf(last) - start + 1 }, (_, offset) => {
    const index = start + offset;
    return `${Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, '0')}`;
  });
}

/** The twelve months around a date that begin with this month of the year: 7 gives a July-to-June fiscal year. */
export function yearAround(date: CalendarDate, firstMonth: number): DateRange {
  const year = yearOf(date) - Number(Number(date.slice(5, 7)) < firstMonth);
  const [first, last] = [firstMonth, firstMonth - 1 || 12].map((month) => String(month).padStart(2, '0'));
  return { from: `${year}-${first ?? ''}-01`, through: lastDayOf(`${year + Number(firstMonth > 1)}-${last ?? ''}`) };
}

/** Ascending months as their unbroken runs: "2026-01 to 2026-03, 2026-06". */
export function describeMonths(months: readonly Month[]): string {
  const firsts = months.filter((month) => !months.includes(addMonths(month, -1)));
  const lasts = months.filter((month) => !months.includes(addMonths(month, 1)));
  return firsts
    .map((first, index) => (first === lasts[index] ? first : `${first} to ${lasts[index] ?? ''}`))
    .join(', ');
}

export const monthsBetween = (from: Month, to: Month): number =>
  yearMonth(from).until(yearMonth(to), ChronoUnit.MONTHS);
