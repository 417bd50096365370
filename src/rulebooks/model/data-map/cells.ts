import { oneOf, quote } from '../../../common/messages/message';
import { readAmount, readDate, readMonth } from '../../../common/text/written-values';
import { type CalendarDate, isDate, monthOf, yearOf } from '../../../common/values/dates';
import { parseShortSsn } from '../../../common/values/ssn';
import { patched } from '../facts';
import { ADJUSTMENTS } from '../line';
import type { Name } from '../profile';
import type { FieldMap } from './definition';
import { VOCABULARY } from './vocabulary';

/** Why a cell gives no value. With a cause, the fault is the whole column's, and is reported once. */
export class Unreadable {
  constructor(
    readonly expected: string,
    readonly cause?: string,
  ) {}
}

export type CellValue = string | number | boolean;

const DAY_MONTH_YEAR = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)$/;
const EIGHT_DIGITS = /^(\d\d?)(\d\d)(\d{4})$/;

function inFormat(
  text: string,
  format: NonNullable<FieldMap['dateFormat']>,
  today: CalendarDate,
): CalendarDate | undefined {
  const [, first = '', second = '', year = ''] =
    (format.includes('/') ? DAY_MONTH_YEAR : EIGHT_DIGITS).exec(text) ?? [];
  const [month, day] = format.startsWith('M') ? [first, second] : [second, first];
  if (year.length === 2 && format.endsWith('YYYY')) return undefined;
  // A two-digit year is the latest one that is no more than a year ahead.
  const century = year.length === 2 ? (2000 + Number(year) > yearOf(today) + 1 ? '19' : '20') : '';
  const date = `${century}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDate(date) ? date : undefined;
}

function dateIn(text: string, { dateFormat }: FieldMap, today: CalendarDate): CalendarDate | Unreadable | undefined {
  if (/^[0/ -]+$/.test(text)) return undefined;
  // A spreadsheet's own dates are clear whatever the map says.
  const date =
    (dateFormat && inFormat(text, dateFormat, today)) ??
    (dateFormat && DAY_MONTH_YEAR.test(text) ? undefined : readDate(text));
  if (date) return date;
  if (dateFormat) return new Unreadable(`a real date as ${dateFormat}`);

  const fits = (format: NonNullable<FieldMap['dateFormat']>): boolean => inFormat(text, format, today) !== undefined;
  const remedy = "the dates as year-month-day, or set this field's dateFormat in the map";
  if (fits('DD/MM/YYYY'))
    return new Unreadable(remedy, 'has the day before the month, so its other dates could be read either way');
  if (fits('MM/DD/YY') || fits('DD/MM/YY'))
    return new Unreadable(remedy, 'has a year of two digits, which could be in either century');
  if (fits('MMDDYYYY') || fits('DDMMYYYY'))
    return new Unreadable(remedy, 'has digits that do not begin with the year, and could be in either order');
  return new Unreadable('a real date, such as 2026-10-31 or 10/31/2026');
}

const LARGEST_AMOUNT = 10 ** 9;

function amountIn(text: string, { decimalMark, impliedDecimals = 0 }: FieldMap): number | Unreadable {
  if (/^\$?\s*-$/.test(text)) return 0;
  const plain = decimalMark === 'comma' ? text.replace(/[.,]/g, (mark) => (mark === ',' ? '.' : ',')) : text;
  const units = readAmount(plain);
  if (units === undefined && decimalMark === undefined && /\d,\d\d?\)?-?$/.test(text))
    return new Unreadable(
      "a decimal point, or set this field's decimalMark to comma in the map",
      'seems to have a decimal comma, so 1,234 could be either a thousand or one',
    );
  const scaled = units !== undefined && !plain.includes('.') ? units / 10 ** impliedDecimals : units;
  return scaled !== undefined && Number.isInteger(scaled) && Math.abs(scaled) < LARGEST_AMOUNT
    ? scaled
    : new Unreadable('a number below 10,000,000 with at most two decimals');
}

function ssnIn(text: string): string | Unreadable {
  const ssn = parseShortSsn(text.replace(/\.0+$/, ''));
  if (ssn) return ssn;
  const remedy = 'all nine digits: format the column as text, and export it again';
  if (/^\d(\.\d+)?E\+?\d+$/i.test(text)) return new Unreadable(remedy, 'has been rounded by a spreadsheet');
  return /^[*X#]{3}/i.test(text)
    ? new Unreadable(remedy, 'is masked')
    : new Unreadable('nine digits, not all the same');
}

const FLAGS = new Map(
  Object.entries({
    Y: true,
    YES: true,
    T: true,
    TRUE: true,
    1: true,
    N: false,
    NO: false,
    F: false,
    FALSE: false,
    0: false,
  }),
);

function translated(text: string, { codes = [] }: FieldMap): string | Unreadable {
  const known = codes.find(({ from }) => from.toUpperCase() === text.toUpperCase());
  if (known) return known.to ?? '';
  return codes.length === 0
    ? text
    : new Unreadable(`${oneOf(codes.slice(0, 10).map(({ from }) => quote(from)))}, or add this code to the map`);
}

/** The value of a cell that is not blank. Undefined means that it stands for nothing. */
export function readCell(cell: string, map: FieldMap, today: CalendarDate): CellValue | Unreadable | undefined {
  if (cell === '#FORMULA' || cell === '#ERROR' || /^=[^=]/.test(cell))
    return new Unreadable(
      'values: formulas are never evaluated. Mend it, and save the workbook again so that its results are stored',
      'is a formula without a result',
    );
  // Tools that hold every number as a float write a code of 2 as 2.0.
  const isWhole = ['ssn', 'code', 'count', 'date', 'month'].includes(VOCABULARY[map.field].type);
  const text = translated(isWhole ? cell.replace(/^(\d+)\.0$/, '$1') : cell, map);
  if (text instanceof Unreadable || text === '') return text === '' ? undefined : text;

  switch (VOCABULARY[map.field].type) {
    case 'ssn':
      return ssnIn(text);
    case 'text':
      return text.normalize().replace(/\s+/g, ' ');
    case 'code':
      return text.toUpperCase();
    case 'amount':
      return amountIn(text, map);
    case 'date':
      return dateIn(text, map, today);
    case 'month': {
      const date = (map.dateFormat ? undefined : readMonth(text)) ?? dateIn(text, map, today);
      return typeof date === 'string' ? monthOf(date) : date;
    }
    case 'adjustment':
      return ADJUSTMENTS.find((code) => code === text.toUpperCase()) ?? new Unreadable('PRIOR, RETRO or nothing');
    case 'flag':
      return FLAGS.get(text.toUpperCase()) ?? new Unreadable('Y or N');
    case 'count':
      return /^0?[1-9]\d?$/.test(text) && Number(text) < 100 ? Number(text) : new Unreadable('a number from 1 to 99');
  }
}

const EXTENSION = /^(?:jr|sr|ii|iii|iv)\.?$/i;
const PARTICLE = /^(?:da|de|del|della|di|du|la|las|le|los|st\.?|van|von|der|den|mc)$/i;

/** A comma follows the last name. Without one, the map must say which comes first. */
export function splitName(full: string, order: FieldMap['nameOrder']): Partial<Name> | Unreadable {
  const parts = full.split(',').map((part) => part.split(' ').filter((word) => word !== ''));
  const nameExtension = parts.flat().find((word, index) => index > 0 && EXTENSION.test(word));
  const [before = [], ...after] = parts
    .map((words) => words.filter((word) => word !== nameExtension))
    .filter((words) => words.length > 0);
  if (after.length === 0 && before.length > 1 && !order)
    return new Unreadable(
      '"Last, First", or set this field\'s nameOrder in the map',
      'has no comma to show which name is the last',
    );

  const particle = before.findIndex((word, index) => index > 0 && PARTICLE.test(word));
  const cut = order === 'last-first' ? 1 : particle > 0 ? particle : before.length - 1;
  const [last, [firstName, ...middle]] =
    after.length > 0
      ? [before, after.flat()]
      : order === 'last-first'
        ? [before.slice(0, cut), before.slice(cut)]
        : [before.slice(cut), before.slice(0, cut)];
  return patched({}, { lastName: last.join(' '), firstName, middleName: middle.join(' ') || undefined, nameExtension });
}
