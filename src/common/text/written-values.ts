import { type CalendarDate, isDate, isMonth, type Month } from '../values/dates';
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

const YEAR_FIRST = /^(\d{4})([-/]?)(\d\d)\2(\d\d)(?:[T ]00:00(?::00)?)?$/;
const MONTH_FIRST = /^(\d\d?)\/(\d\d?)\/(\d{4})$/;

/** `20261031`, `2026-10-31`, or the United States' `10/31/2026`. */
export function readDate(text: string): CalendarDate | undefined {
  const american = MONTH_FIRST.exec(text);
  const iso = YEAR_FIRST.exec(text);
  const [year, month, day] = american ? [american[3], american[1], american[2]] : [iso?.[1], iso?.[3], iso?.[4]];
  if (!year || !month || !day) return undefined;
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDate(date) ? date : undefined;
}

/** `202610`, `2026-10` or `10/2026`. */
export function readMonth(text: string): Month | undefined {
  const month = /^\d{6}$/.test(text)
    ? `${text.slice(0, 4)}-${text.slice(4)}`
    : text.replace(/^(\d\d?)\/(\d{4})$/, (_all, number: string, year: string) => `${year}-${number.padStart(2, '0')}`);
  return isMonth(month) ? month : undefined;
}
