import { DayOfWeek, LocalDate, TemporalAdjusters } from '@js-joda/core';
import { addDays, type CalendarDate, localDate, yearOf } from './dates';

export const { MONDAY, THURSDAY } = DayOfWeek;

/** The nth such weekday of a month; -1 is the last. */
export const nthWeekday = (year: number, month: number, nth: number, weekday: DayOfWeek): CalendarDate =>
  LocalDate.of(year, month, 1).with(TemporalAdjusters.dayOfWeekInMonth(nth, weekday)).toString();

/** 1 is Monday and 7 is Sunday. */
const weekdayOf = (date: CalendarDate): number => localDate(date).dayOfWeek().value();

/** A holiday on a Sunday is kept on the Monday, and one on a Saturday on the Friday. */
export const nearestWeekday = (date: CalendarDate): CalendarDate =>
  addDays(date, { 6: -1, 7: 1 }[weekdayOf(date)] ?? 0);

export class BusinessCalendar {
  private readonly holidays = new Map<number, CalendarDate[]>();

  constructor(private readonly holidaysOf: (year: number) => CalendarDate[]) {}

  isOpen(date: CalendarDate): boolean {
    // New Year's Day can be kept on the last day of the year before.
    return (
      weekdayOf(date) <= 5 && ![yearOf(date), yearOf(date) + 1].some((year) => this.holidaysIn(year).includes(date))
    );
  }

  /** So many business days later, or earlier. */
  plus(date: CalendarDate, days: number): CalendarDate {
    if (days === 0) return date;
    const next = addDays(date, Math.sign(days));
    return this.plus(next, this.isOpen(next) ? days - Math.sign(days) : days);
  }

  private holidaysIn(year: number): CalendarDate[] {
    let days = this.holidays.get(year);
    if (!days) this.holidays.set(year, (days = this.holidaysOf(year)));
    return days;
  }

  onOrAfter(date: CalendarDate): CalendarDate {
    return this.isOpen(date) ? date : this.onOrAfter(addDays(date, 1));
  }
}
