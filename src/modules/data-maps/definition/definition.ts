import { foldHeading } from '../../../common/text/headings';
import type { Instruction } from '../../../rulebooks/model';
import type { MapField } from './vocabulary';

export const MAP_FORMATS = ['table', 'fixed-width'] as const;
export const DATE_FORMATS = ['MM/DD/YYYY', 'DD/MM/YYYY', 'MM/DD/YY', 'DD/MM/YY', 'MMDDYYYY', 'DDMMYYYY'] as const;
export const NAME_ORDERS = ['last-first', 'first-last'] as const;
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export const PERIOD_LENGTHS = ['week', 'two-weeks', 'half-month', 'month'] as const;
export const ROWS_WITHOUT_PERSON = ['same-person', 'totals'] as const;

/** Why a column, a pay code or a sheet is not read, and the words that say so. */
export const REASONS = {
  'not-reportable': 'it is not reportable pay',
  'already-counted': 'it is already counted elsewhere',
  'total-pay': 'it is the total of the pay columns, and is checked against them',
  'total-hours': 'it is the total of the hours columns, and is checked against them',
  'gross-pay': 'it is gross pay, and reportable wages outrank it',
  'year-to-date': 'it is a year-to-date figure or a balance',
  rate: 'it is a rate, and not what was paid',
  'net-pay': 'it is net pay',
  tax: 'it is a tax, or the wages that a tax is figured on',
  deduction: 'it is a deduction or a benefit',
  deferral: 'it is a 457 deferral, which is reported under a deferred compensation group',
  contribution: 'it is a contribution, which is computed from the pay',
  'not-a-member': 'these people are not members in this reporting group',
  'not-pay': 'it is not pay or paid time for this report',
} as const;

export type Reason = keyof typeof REASONS;
export const REASON_CODES = Object.keys(REASONS) as Reason[];

/** A column, by its heading or its number; or a range of characters. */
export interface Source {
  heading?: string;
  column?: number;
  start?: number;
  width?: number;
}

export interface CodeTranslation {
  from: string;
  to?: string;
  leftOut?: Reason;
  /** The row's hours are also on another row, as those of a shift differential are. */
  withoutHours?: boolean;
  /** The row's amount is the member's contribution, and not pay. */
  withheld?: boolean;
}

/** A column that another already holds. It is taken out, and reported under its status, or left out if it has none. */
export interface HeldPart extends Source {
  status?: string;
}

/** Where one field comes from. */
export interface FieldMap extends Source {
  field: MapField;
  constant?: string;
  /** More columns: amounts are added, and text is joined. */
  plus?: Source[];
  holds?: HeldPart[];
  /**
   * It is read from the nearest row above that has no amounts: from the column given, or else from any.
   * A status with no column is the whole of that row, or the sheet's name until there is such a row.
   */
  above?: boolean;
  /** It is the date that follows these words in a title. */
  caption?: string;
  /** The file's own codes, and what each stands for. With any given, another code is a question. */
  codes?: CodeTranslation[];
  impliedDecimals?: number;
  dateFormat?: (typeof DATE_FORMATS)[number];
  decimalMark?: (typeof DECIMAL_MARKS)[number];
  nameOrder?: (typeof NAME_ORDERS)[number];
}

/** One line that a row can give. */
export interface LineMap {
  kind: Instruction['kind'];
  fields?: FieldMap[];
}

/** A column or a sheet that is not read. */
export interface Omission extends Source {
  sheet?: string;
  reason: Reason;
}

/** How to read an employer's own file. It is only data: nothing in it is ever run. */
export interface DataMap {
  /** A table is delimited text or a workbook, whichever comes. */
  format: (typeof MAP_FORMATS)[number];
  /** The only sheet to read. */
  sheet?: string;
  /** Sheets to read even though they are hidden, or have the same people as another. */
  sheets?: string[];
  headingRows?: number;
  employeeNumber?: Source;
  /** Shared by all the lines of a row. */
  fields: FieldMap[];
  lines: LineMap[];
  /** A map that has this list, even empty, accounts for every amount: one that it does not know refuses the file. */
  leftOut?: Omission[];
  /** Columns whose amount is the same on each row of one check, and whether it is then counted once. */
  repeats?: (Source & { once: boolean })[];
  /** Titles and sheet names say nothing of the kind of pay, even if one reads like "Overtime". */
  titlesAreLabels?: boolean;
  /** What is withheld from a member has a minus sign, and what is given back has none. */
  deductionsAreNegative?: boolean;
  rowsWithoutPerson?: (typeof ROWS_WITHOUT_PERSON)[number];
  /** For a file that gives only the last day of each pay period. */
  periodLength?: (typeof PERIOD_LENGTHS)[number];
  /** A pay period that spans two months is divided between them by its weekdays. */
  splitPeriods?: boolean;
}

export const allFieldsOf = ({ fields, lines }: DataMap): FieldMap[] => [
  ...fields,
  ...lines.flatMap((line) => line.fields ?? []),
];

export const fieldIn = (map: DataMap, ...names: MapField[]): FieldMap | undefined =>
  allFieldsOf(map).find(({ field }) => names.includes(field));

export const isColumn = ({ heading, column, start }: Source): boolean => (heading ?? column ?? start) !== undefined;

export const sourceOf = ({ heading, column, start, width }: Source): Source =>
  heading === undefined ? (start === undefined ? { column } : { start, width }) : { heading };

/** Every column that a field reads. */
export const sourcesOf = (field: FieldMap): Source[] =>
  [field, ...(field.plus ?? []), ...(field.holds ?? [])].filter(isColumn);

/** `column` may give both its heading and its number, and a source that has either names it. */
export function names(source: Source, column: Source): boolean {
  if (source.heading !== undefined) return foldHeading(source.heading) === foldHeading(column.heading ?? '');
  if (source.start !== undefined) return source.start === column.start && source.width === column.width;
  return source.column !== undefined && source.column === column.column;
}
