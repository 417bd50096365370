import { oneOf, quote } from '../../../common/messages/message';
import { readAmount, readMonth, withoutPointZero } from '../../../common/text/written-values';
import { type CalendarDate, monthOf } from '../../../common/values/dates';
import { parseShortSsn } from '../../../common/values/ssn';
import { ADJUSTMENTS } from '../../../rulebooks/model';
import type { CodeTranslation, FieldMap } from '../definition/definition';
import { VOCABULARY } from '../definition/vocabulary';
import { dateIn, latestMonthNamed } from './date-cells';
import { Unreadable } from './unreadable';

export type CellValue = string | number | boolean;

const LARGEST_AMOUNT = 10 ** 9;
const HOURS_AND_MINUTES = /^(-?)(\d{1,4}):([0-5]\d)(?::[0-5]\d)?$/;

/** `176:30` is 176.50 hours. Minutes are rounded to the nearest hundredth of an hour. */
function durationIn(text: string): number | undefined {
  const [, sign, hours, minutes] = HOURS_AND_MINUTES.exec(text) ?? [];
  if (hours === undefined) return undefined;
  const hundredths = Number(hours) * 100 + Math.floor((Number(minutes) * 100 + 30) / 60);
  return sign && hundredths > 0 ? -hundredths : hundredths;
}

const withPoint = (text: string, decimalMark: FieldMap['decimalMark']): string =>
  decimalMark === 'comma' ? text.replace(/[.,]/g, (mark) => (mark === ',' ? '.' : ',')) : text;

function amountIn(text: string, { field, decimalMark, impliedDecimals = 0 }: FieldMap): number | Unreadable {
  const plain = withPoint(text, decimalMark);
  const units = readAmount(plain);
  if (units === undefined) {
    if (/^\$?\s*-$/.test(text)) return 0;
    const duration = field === 'hours' ? durationIn(text) : undefined;
    if (duration !== undefined) return duration;
    if (decimalMark === undefined && /\d,\d\d?\)?-?$/.test(text))
      return new Unreadable(
        "a decimal point, or set this field's decimalMark to comma in the map",
        'seems to have a decimal comma, so 1,234 could be either a thousand or one',
      );
  }
  const scaled = units !== undefined && !plain.includes('.') ? units / 10 ** impliedDecimals : units;
  return scaled !== undefined && Number.isInteger(scaled) && Math.abs(scaled) < LARGEST_AMOUNT
    ? scaled
    : new Unreadable('a number below 10,000,000 with at most two decimals');
}

const COULD_BE_A_FIGURE = /^[-+−($\s]*[\d.,:]+\s*[-)]?$/;

/** No field reads these, and yet a column of them must not pass for text. */
const ODDLY_WRITTEN = /^(?:USD ?)?(-?\d[\d,]*(?:\.\d+)?(?:E[-+]\d\d?)?)(?: ?(?:USD|CR|DR|hrs?|hours))?$/i;

function oddFigureIn(text: string): number | undefined {
  const figure = Math.round(Number(ODDLY_WRITTEN.exec(text)?.[1]?.replaceAll(',', '')) * 100);
  return Math.abs(figure) < LARGEST_AMOUNT ? figure : undefined;
}

/** Any number, in hundredths, for adding up a column that is not read. Further decimals are dropped. */
export function figureIn(text: string): number | undefined {
  if (!COULD_BE_A_FIGURE.test(text)) return ODDLY_WRITTEN.test(text) ? oddFigureIn(text) : undefined;
  const plain = withPoint(text, /,\d\d?\)?-?$/.test(text) ? 'comma' : 'point');
  const figure = readAmount(plain) ?? readAmount(plain.replace(/(\.\d\d)\d+/, '$1')) ?? durationIn(text);
  // Seven digits with no point are an SSN, a date or an account, whose total could give one away.
  return figure === undefined || /^\d{7}/.test(text) || Math.abs(figure) >= LARGEST_AMOUNT * 100 ? undefined : figure;
}

/** The last four digits of an SSN whose others are hidden, or that has only those. */
export const lastFourIn = (text: string): string | undefined =>
  /^(?:[*X#•]{3}[- ]?[*X#•]{2}[- ]?|[*X#•.…]{1,7}[- ]?|000-00-)?(\d{4})$/i.exec(text)?.[1];

function ssnIn(text: string): string | Unreadable {
  const ssn = parseShortSsn(text.replace(/\.0+$/, ''));
  if (ssn) return ssn;
  if (/^\d(\.\d+)?E\+?\d+$/i.test(text))
    return new Unreadable(
      'all nine digits: format the column as text, and export it again',
      'has been rounded by a spreadsheet',
    );
  return /^[*X#]{3}/i.test(text)
    ? new Unreadable('whole SSNs: turn off masking in the payroll report. Or add the employee number', 'is masked')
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

/** As codes are compared. A spreadsheet drops the zeros that a numeric code begins with. */
export const foldCode = (code: string): string =>
  withoutPointZero(code)
    .toUpperCase()
    .replace(/\s+/g, ' ')
    .replace(/^0+(?=\d)/, '');

/** An exact match comes first, for a map that tells 01 from 1. */
export const translationOf = (text: string, { codes = [] }: FieldMap): CodeTranslation | undefined =>
  codes.find(({ from }) => from.toUpperCase() === text.toUpperCase()) ??
  codes.find(({ from }) => foldCode(from) === foldCode(text));

function translated(text: string, map: FieldMap): string | Unreadable {
  if (!map.codes?.length) return text;
  const known = translationOf(text, map);
  if (known) return known.to ?? '';
  return new Unreadable(`${oneOf(map.codes.slice(0, 10).map(({ from }) => quote(from)))}, or add this code to the map`);
}

/** The value of a cell that is not blank. Undefined means that it stands for nothing. */
export function readCell(cell: string, map: FieldMap, today: CalendarDate): CellValue | Unreadable | undefined {
  if (cell === '#FORMULA' || cell === '#ERROR' || /^=[^=]/.test(cell))
    return new Unreadable(
      'values: formulas are never evaluated. Mend it, and save the workbook again so that its results are stored',
      'is a formula without a result',
    );
  const isWhole = ['ssn', 'code', 'count', 'date', 'month'].includes(VOCABULARY[map.field].type);
  const text = translated(isWhole ? withoutPointZero(cell) : cell, map);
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
      const date =
        (map.dateFormat ? undefined : readMonth(text)) ?? latestMonthNamed(text, today) ?? dateIn(text, map, today);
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
