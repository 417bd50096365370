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

// Asked for once or more for every line of a report, and there are only 3,600 possible answers.
const lastDays = new Map<Month, CalendarDate>();

export function lastDayOf(month: Month): CalendarDate {
  let day = lastDays.get(month);
  if (day === undefined) lastDays.set(month, (day = YearMonth.parse(month).atEndOfMonth().toString()));
  return day;
}

export const addDays = (date: CalendarDate, days: number): CalendarDate =>
  LocalDate.parse(date).plusDays(days).toString();

export const monthsAfter = (date: CalendarDate, months: number): CalendarDate =>
  LocalDate.parse(date).plusMonths(months).toString();

export const addMonths = (month: Month, months: number): Month => YearMonth.parse(month).plusMonths(months).toString();

export const daysBetween = (from: CalendarDate, to: CalendarDate): number =>
  LocalDate.parse(from).until(LocalDate.parse(to), ChronoUnit.DAYS);

export const overlaps = (a: DateRange, b: DateRange): boolean => a.from <= b.through && b.from <= a.through;

export const earlier = (a: CalendarDate, b: CalendarDate): CalendarDate => (a < b ? a : b);
export const later = (a: CalendarDate, b: CalendarDate): CalendarDate => (a > b ? a : b);

/** Whole years. Someone born on February 29 is a year older on March 1. */
export const ageOn = (birthDate: CalendarDate, date: CalendarDate): number =>
  yearOf(date) - yearOf(birthDate) - Number(date.slice(5) < birthDate.slice(5));
