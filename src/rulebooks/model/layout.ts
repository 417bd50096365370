import { fieldRequired, fieldUnreadable } from '../../common/messages/field-messages';
import { inWords, type Message, message, oneOf, quote } from '../../common/messages/message';
import { bareCell } from '../../common/text/delimited';
import { readAmount, readDate, readMonth, withoutPointZero } from '../../common/text/written-values';
import { formatAmount } from '../../common/values/decimal';
import type { LayoutChanges } from './file';

export const recordCutShort = message({
  code: 'record-cut-short',
  severity: 'rejection',
  text: 'The record ends before its {label} is complete.',
  remedy: 'The file may have been cut off. Export it again and send the whole of it.',
});

export const recordTooLong = message({
  code: 'record-too-long',
  severity: 'rejection',
  text: 'The record goes on after its last field, the {label}.',
  remedy: 'Look for a stray delimiter, or a value wider than its field, that has pushed the others along.',
});

/** How one kind of value is written in a file. */
export interface Format<Value> {
  /** Completes the sentence "Send …". */
  expected: string;
  read(text: string, fixedWidth: boolean): Value | undefined;
  write(value: Value, width: number): string;
}

export interface Field<Value> {
  width: number;
  format: Format<Value>;
  required?: true;
}

/** A record's fields in order. Positions follow from the widths, for reading and writing alike. */
export interface RecordLayout<Fields = Record<string, Field<unknown>>> {
  fields: Fields;
  /** A record that ends before this field does has been cut off. Later fields may be trimmed away. */
  reaches: string;
  /** Whatever follows the last field is ignored, rather than taken as a sign that the fields have shifted. */
  openEnded?: boolean;
}

type ValueOf<F> = F extends Field<infer Value> ? Value : never;
export type Values<Fields> = {
  [Name in keyof Fields as Fields[Name] extends { required: true } ? Name : never]: ValueOf<Fields[Name]>;
} & {
  [Name in keyof Fields]?: ValueOf<Fields[Name]>;
};

export const recordLayout = <const Fields extends Record<string, Field<unknown>>>(
  layout: RecordLayout<Fields> & { reaches: keyof Fields },
): RecordLayout<Fields> => layout;

export const text: Format<string> = {
  expected: 'text',
  read: (value) => (/[^ -~]| {2}/.test(value) ? value.normalize().replace(/\s+/g, ' ') : value),
  write: (value) => value,
};
export const code: Format<string> = {
  expected: 'its code',
  read: (value) => value.toUpperCase(),
  write: (value) => value,
};

export const count: Format<number> = {
  expected: 'a whole number',
  read: (value) => (/^\+?\d{1,9}$/.test(value) ? Number(value) : undefined),
  write: (value, width) => String(value).padStart(width, '0'),
};

/** Digits whose leading zeros a spreadsheet may have dropped. */
export const digits = (length: number): Format<string> => ({
  expected: `${length} digits`,
  read: (value) => (/^\d+$/.test(value) && value.length <= length + 1 ? value.padStart(length, '0') : undefined),
  write: (value) => value,
});

export const date: Format<string> = {
  expected: 'a real date as yyyymmdd',
  read: readDate,
  write: (value) => value.replaceAll('-', ''),
};

export const month: Format<string> = {
  expected: 'a month as yyyymm',
  read: readMonth,
  write: (value) => value.replace('-', ''),
};

/** A signed decimal, held in hundredths and written with one or two places. */
export const decimal = (wholeDigits: number, places: 1 | 2): Format<number> => ({
  expected: `a number with a decimal point, at most ${wholeDigits} digits before it and two after`,
  read(value, fixedWidth) {
    const units = readAmount(value);
    if (units === undefined || Math.abs(units) >= 10 ** (wholeDigits + 2)) return undefined;
    // Fixed-width programs often leave the point implied, and reading that as whole dollars would be 100 times out.
    return fixedWidth && units !== 0 && !value.includes('.') ? undefined : units;
  },
  write(units, width) {
    const written = formatAmount(Math.abs(units));
    return (units < 0 ? '-' : '+') + (places === 1 ? written.replace(/0$/, '') : written).padStart(width - 1, '0');
  },
});

/** One of a few codes, each standing for a value. */
export const coded = <Value>(meanings: Record<string, Value>): Format<Value> => {
  const values = new Map(Object.entries(meanings));
  return {
    expected: oneOf([...values.keys()]),
    read: (value) => values.get(value.toUpperCase()),
    write: (value) => [...values].find(([, meaning]) => meaning === value)?.[0] ?? '',
  };
};

const fieldLists = new WeakMap<object, [string, Field<unknown>][]>();

function fieldsOf<Fields>(layout: RecordLayout<Fields>): [string, Field<unknown>][] {
  let fields = fieldLists.get(layout);
  if (!fields) fieldLists.set(layout, (fields = Object.entries(layout.fields as Record<string, Field<unknown>>)));
  return fields;
}

const blanks = new WeakMap<object, object>();

/** An object that is given thirty properties one by one becomes a hash table, which is slow to fill and to read. */
function blankValues<Fields>(layout: RecordLayout<Fields>): Record<string, unknown> {
  let blank = blanks.get(layout);
  if (!blank) blanks.set(layout, (blank = Object.fromEntries(fieldsOf(layout).map(([name]) => [name, undefined]))));
  return { ...blank };
}

/** The cells of a fixed-width row, leaving out the field it must reach if it stops short of that. */
function cellsByPosition<Fields>(layout: RecordLayout<Fields>, row: string): string[] {
  const cells: string[] = [];
  let position = 0;
  for (const [name, { width }] of fieldsOf(layout)) {
    if (position >= row.length || (name === layout.reaches && position + width > row.length)) return cells;
    cells.push(row.slice(position, (position += width)));
  }
  cells.push(row.slice(position));
  return cells;
}

/**
 * Reads a delimited row's cells, or a fixed-width row's text. Returns its values, or everything wrong with them.
 * An empty field is present as `undefined`, so spreading the values over defaults would wipe those out.
 */
export function readRecord<Fields>(
  layout: RecordLayout<Fields>,
  row: string | string[],
  line: number,
): Values<Fields> | Message[] {
  const fixedWidth = typeof row === 'string';
  const cells = fixedWidth ? cellsByPosition(layout, row) : row;
  const fields = fieldsOf(layout);
  const values = blankValues(layout);
  const faults: Message[] = [];
  let reached = false;
  let index = 0;

  for (const [field, { format, required }] of fields) {
    const cell = index < cells.length ? bareCell(cells[index]) : undefined;
    index++;
    if (cell === undefined && !reached) return [...faults, recordCutShort({ line, field, label: inWords(field) })];
    reached ||= field === layout.reaches;
    const value = cell ? format.read(fixedWidth ? cell : withoutPointZero(cell), fixedWidth) : undefined;
    if (value !== undefined) values[field] = value;
    else if (cell || required) {
      const about = { line, field, label: inWords(field), expected: format.expected };
      faults.push(cell ? fieldUnreadable({ ...about, value: quote(cell) }) : fieldRequired(about));
    }
  }
  if (!layout.openEnded && cells.length > index && cells.slice(index).some((cell) => cell.trim() !== '')) {
    faults.push(recordTooLong({ line, label: inWords(fields.at(-1)?.[0] ?? '') }));
  }
  return faults.length > 0 ? faults : (values as Values<Fields>);
}

/** The cells of a record, to be joined by a delimiter or, padded, by nothing. */
export function writeRecord<Fields>(layout: RecordLayout<Fields>, values: Values<Fields>, padded: boolean): string[] {
  return fieldsOf(layout).map(([name, { width, format }]) => {
    const value = (values as Record<string, unknown>)[name];
    const cell = value === undefined ? '' : format.write(value, width);
    return padded ? cell.padEnd(width) : cell;
  });
}

/** The same fields, where an agency has moved them. Those that it leaves out are never read. */
export function relaid<Fields>(
  layout: RecordLayout<Fields>,
  order: ReturnType<LayoutChanges['get']>,
): RecordLayout<Fields> {
  if (!order) return layout;
  const shipped = new Map(fieldsOf(layout));
  const fields = order.map(({ field, width }, index): [string, Field<unknown>] => [
    field ?? `filler${index}`,
    { ...(shipped.get(field ?? '') ?? { format: text }), width },
  ]);
  const names = fields.map(([name]) => name);
  const reaches = names.includes(layout.reaches)
    ? layout.reaches
    : (names.findLast((name) => shipped.get(name)?.required) ?? '');
  return { ...layout, reaches, fields: Object.fromEntries(fields) as Fields };
}

/** A row's cells with some fields written afresh, and the rest exactly as they were. */
export function withValues(layout: RecordLayout, row: string | string[], values: Record<string, unknown>): string[] {
  const fixedWidth = typeof row === 'string';
  const fresh = writeRecord(layout, values, fixedWidth);
  return (fixedWidth ? cellsByPosition(layout, row) : row).map((cell, index) =>
    (fieldsOf(layout)[index]?.[0] ?? '') in values ? (fresh[index] ?? cell) : cell,
  );
}
