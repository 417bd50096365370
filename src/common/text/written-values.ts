import { addDays, type CalendarDate, isDate, isMonth, type Month, monthOf } from '../values/dates';
import { parseAmount } from '../values/decimal';

const THOUSANDS = /^\d{1,3}(?:,\d{3})+(?:\.\d*)?$/;
const DRESSED_AMOUNT = /^(\()?\s*([+\-−])?\s*\$?\s*([+\-−])?([\d.,]+)\s*(-)?\s*(\))?$/;

/** An amount as payroll programs and spreadsheets write it: `+0005200.00`, `$5,200.00`, `(12.00)` or `12.00-`. */
export function readAmount(text: string): number | undefined {
  const plain = parseAmount(text);
  if (plain !== undefined) return plain;

  const [, open, signBefore, signAfter, digits, trailingMinus, close] = DRESSED_AMOUNT.exec(text) ?? [];
  const signs = [open, signBefore, signAfter, trailingMinus].filter((sign) => sign !== undefined);
  if (digits === undefined || signs.length > 1 || (open === undefined) !== (close === undefined)) return undefined;
  const negative = signs.some((sign) => sign !== '+');
  return parseAmount((negative ? '-' : '') + (THOUSANDS.test(digits) ? digits.replaceAll(',', '') : digits));
}

/** Tools that hold every number as a float write a code of 2 as 2.0, and do the same to dates and SSNs. */
export const withoutPointZero = (text: string): string =>
  text.endsWith('.0') && /^\d+\.0$/.test(text) ? text.slice(0, -2) : text;

const YEAR_FIRST = /^(\d{4})([-/]?)(\d\d)\2(\d\d)$/;
const MONTH_FIRST = /^(\d\d?)[-/](\d\d?)[-/](\d{4})$/;
const NAMED_MONTH = /^(?:(\d\d?)[- ]([a-z]{3,9})|([a-z]{3,9})\.? (\d\d?),?)[- ](\d{4})$/i;
const TIME_OF_DAY = /[T ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[AP]M)?$/i;
const MONTH_NAMES = 'january february march april may june july august september october november december'.split(' ');

/** Excel counts days from this one, in a cell that has lost its date format. Five digits span 1927 to 2173. */
const EXCEL_DAY_ZERO = '1899-12-30';

const monthNumber = (name = ''): string =>
  String(MONTH_NAMES.findIndex((month) => month.startsWith(name.toLowerCase())) + 1);

function partsOf(text: string): (string | undefined)[] {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return [iso[1], iso[3], iso[4]];
  const american = MONTH_FIRST.exec(text);
  if (american) return [american[3], american[1], american[2]];
  const named = NAMED_MONTH.exec(text);
  return named ? [named[5], monthNumber(named[2] ?? named[3]), named[1] ?? named[4]] : [];
}

/** `20261031`, `2026-10-31`, the United States' `10/31/2026`, `31-Oct-2026`, `Oct 31, 2026` or Excel's `46326`. */
export function readDate(text: string): CalendarDate | undefined {
  if (/^[1-9]\d{4}$/.test(text)) return addDays(EXCEL_DAY_ZERO, Number(text));
  // The form that large files use is worth a short cut.
  const plain = text.length === 8 && `${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}`;
  if (plain && isDate(plain)) return plain;
  const [year, month, day] = partsOf(text.replace(TIME_OF_DAY, ''));
  if (!year || !month || !day) return undefined;
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDate(date) ? date : undefined;
}

/** `202610`, `2026-10`, `10/2026` or `Oct 2026`; or the first of the month, which is what a spreadsheet makes of those. */
export function readMonth(text: string): Month | undefined {
  if (/^\d{6}$/.test(text)) text = `${text.slice(0, 4)}-${text.slice(4)}`;
  if (isMonth(text)) return text;
  const [, number, name, year] = /^(?:(\d\d?)[-/]|([a-z]{3,9})[- ])(\d{4})$/i.exec(text) ?? [];
  const first = readDate(year ? `${number ?? monthNumber(name)}/1/${year}` : /^\d{5}$/.test(text) ? '' : text);
  return first?.endsWith('-01') ? monthOf(first) : undefined;
}
