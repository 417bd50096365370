import { parseRate } from '../../common/values/decimal';
import { parseSsn } from '../../common/values/ssn';
import { code, coded, date, decimal, type Field, type Format, text } from '../../rulebooks/model/layout';

// Columns are found by their headings, so their widths mean nothing.

export const optional = <Value>(format: Format<Value>): Field<Value> => ({ width: 0, format });
export const needed = <Value>(format: Format<Value>): Field<Value> & { required: true } => ({
  width: 0,
  format,
  required: true,
});

export const choice = <const Value extends string>(values: readonly Value[]): Format<Value> =>
  coded(Object.fromEntries(values.map((value) => [value.toUpperCase(), value])));

export const SSN = needed<string>({
  expected: 'nine digits. If there are fewer, a spreadsheet has probably dropped the leading zeros',
  read: parseSsn,
  write: String,
});
export const GROUP = needed(code);
export const TEXT = optional(text);
export const CODE = optional(code);
export const DATE = optional(date);
export const AMOUNT = optional(decimal(9, 2));
export const YES_OR_NO = optional(coded({ Y: true, N: false, YES: true, NO: false, TRUE: true, FALSE: false }));
export const RATE = optional<number>({
  expected: 'a share of pay below 1, such as 0.03',
  read: (value) => (/^0?\.\d+$|^0$/.test(value) ? parseRate(value) : undefined),
  write: String,
});
