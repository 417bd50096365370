import { readDate } from '../../../common/text/written-values';
import { addMonths, type CalendarDate, isDate, type Month, monthOf, yearOf } from '../../../common/values/dates';
import type { FieldMap } from '../definition/definition';
import { datesWithin, monthNamed } from '../meanings/date-meanings';
import { Unreadable } from './unreadable';

const DAY_MONTH_YEAR = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)$/;
const EIGHT_DIGITS = /^(\d\d?)(\d\d)(\d{4})$/;
const SHORT_YEAR = /^(\d\d?[-/]\d\d?[-/]|\d\d?[- ][a-z]{3,9}[- ])(\d\d)(?: \d\d?:\d\d.*)?$/i;

/** Nobody on a payroll is older than this. */
const OLDEST_AGE = 99;
const YOUNGEST_AGE = 14;

/** The latest year with these two digits that is no more than a year ahead. */
const fullYear = (digits: string, today: CalendarDate): number =>
  (2000 + Number(digits) > yearOf(today) + 1 ? 1900 : 2000) + Number(digits);

function inFormat(
  text: string,
  format: NonNullable<FieldMap['dateFormat']>,
  today: CalendarDate,
): CalendarDate | undefined {
  const [, first = '', second = '', year = ''] =
    (format.includes('/') ? DAY_MONTH_YEAR : EIGHT_DIGITS).exec(text) ?? [];
  const [month, day] = format.startsWith('M') ? [first, second] : [second, first];
  const date = `${year.length === 2 ? fullYear(year, today) : year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDate(date) ? date : undefined;
}

function withShortYear(text: string, { field }: FieldMap, today: CalendarDate): CalendarDate | Unreadable | undefined {
  const [, monthAndDay, digits] = SHORT_YEAR.exec(text) ?? [];
  if (!monthAndDay || !digits) return undefined;
  const year = fullYear(digits, today);
  const age = yearOf(today) - year;
  if (field === 'birthDate' && (age < YOUNGEST_AGE || age > OLDEST_AGE))
    return new Unreadable('the year in four digits: this one could be in either century');
  return readDate(`${monthAndDay}${year}`);
}

/** "October" is the latest October that is no later than next month. */
export function latestMonthNamed(text: string, today: CalendarDate): Month | undefined {
  const number = monthNamed(text);
  const limit = addMonths(monthOf(today), 1);
  const month = number && `${limit.slice(0, 4)}-${number}`;
  return month && (month > limit ? addMonths(month, -12) : month);
}

/** Undefined for a date of zeros, which old programs write for none. */
export function dateIn(cell: string, map: FieldMap, today: CalendarDate): CalendarDate | Unreadable | undefined {
  if (/^[0/ -]+$/.test(cell)) return undefined;
  const { field, dateFormat } = map;
  // One cell may hold both ends of a pay period.
  const range = field === 'periodBegin' || field === 'periodEnd' ? datesWithin(cell) : [];
  const text = (range.length === 2 ? range[field === 'periodBegin' ? 0 : 1] : undefined) ?? cell;
  // A spreadsheet's own dates are clear whatever the map says.
  const date =
    (dateFormat && inFormat(text, dateFormat, today)) ??
    (dateFormat && DAY_MONTH_YEAR.test(text) ? undefined : (readDate(text) ?? withShortYear(text, map, today)));
  if (date) return date;
  if (dateFormat) return new Unreadable(`a real date as ${dateFormat}`);

  const fits = (format: NonNullable<FieldMap['dateFormat']>): boolean => inFormat(text, format, today) !== undefined;
  const remedy = "the dates as year-month-day, or set this field's dateFormat in the map";
  if (fits('DD/MM/YYYY'))
    return new Unreadable(remedy, 'has the day before the month, so its other dates could be read either way');
  if (fits('MMDDYYYY') || fits('DDMMYYYY'))
    return new Unreadable(remedy, 'has digits that do not begin with the year, and could be in either order');
  return new Unreadable('a real date, such as 2026-10-31 or 10/31/2026');
}
