import { type Message, inWords, quote } from '../../../common/messages/message';
import { columnLetter } from '../../../common/text/delimited';
import { mapNullable } from '../../../common/values/collections';
import type { CalendarDate } from '../../../common/values/dates';
import { sumOf } from '../../../common/values/decimal';
import { allFieldsOf, type DataMap, type FieldMap, fieldIn, type Source, sourcesOf } from '../definition/definition';
import { type MapField, NAME_FIELDS, VOCABULARY } from '../definition/vocabulary';
import { figureIn, readCell } from './cells';
import { cellUnreadable, columnUnclear } from './reading-messages';
import { voidTestFor } from './row-labels';
import { type Column, describeColumn, type Table } from './table';
import { Unreadable } from './unreadable';

/** Who a row says that it is about. Each part is the cell's text, and empty if it has none. */
export interface Who {
  ssn: string;
  employeeNumber: string;
  name: string;
}

/** The values that titles have given so far, and the text of those titles. */
export type Titles = ReadonlyMap<FieldMap, { value: string; text: string }>;

export interface Row {
  line: number;
  text: string;
  cells: string[];
  titles: Titles;
}

/** A row that is about one person. */
export interface PersonRow extends Row {
  who: Who;
  /** The row that said who they are. */
  opening: Row;
  /** It does not say in full whose it is, and has been taken for the person above. */
  isCarried: boolean;
  doubts: Message[] | undefined;
}

const PAY_DATES: MapField[] = ['paidDate', 'periodBegin', 'periodEnd', 'earningPeriod', 'reportingPeriod'];
const CARRIED_DOWN: MapField[] = [...PAY_DATES, 'reportingGroup', 'system', 'plan', 'typeCode'];
/** An hourly rate is an amount that no total adds up. */
const NOT_ADDED_UP: MapField[] = ['hourlyRate', 'leaveAccruedEachMonth'];

export const isInTitles = ({ above, caption }: FieldMap): boolean => above === true || caption !== undefined;

/** A map laid over one table: which cell of a row holds what. */
export class RowLayout {
  /** The columns of amounts that are read, each with the field whose format it has. */
  readonly amounts: { index: number; field: FieldMap }[];
  readonly dateCells: number[];
  /** Those that a row with no person takes from the row above. */
  readonly carriedCells: number[];
  readonly ssn: FieldMap | undefined;
  /** The pay code that the whole row, or its first line of pay, has. */
  readonly code: FieldMap | undefined;
  private readonly nameFields: FieldMap[];
  private readonly voidCells: { index: number; test: RegExp }[];
  private readonly indexes = new Map<Source, number | undefined>();

  constructor(
    readonly map: DataMap,
    readonly table: Table,
    readonly today: CalendarDate,
  ) {
    const fields = allFieldsOf(map);
    for (const source of [...fields.flatMap(sourcesOf), map.employeeNumber ?? {}])
      this.indexes.set(source, table.indexOf(source));
    const cellsOf = (wanted: MapField[]): number[] =>
      fields
        .filter((each) => wanted.includes(each.field) && !isInTitles(each))
        .flatMap((each) => this.indexOf(each) ?? []);

    this.amounts = fields
      .filter(({ field }) => VOCABULARY[field].type === 'amount' && !NOT_ADDED_UP.includes(field))
      .flatMap((field) => sourcesOf(field).map((source) => ({ index: this.indexOf(source) ?? -1, field })))
      .filter(({ index }) => index >= 0);
    this.voidCells = table.columns.flatMap(
      ({ index, heading }) => mapNullable(voidTestFor(heading), (test) => ({ index, test })) ?? [],
    );
    this.dateCells = cellsOf(PAY_DATES);
    this.carriedCells = cellsOf(CARRIED_DOWN);
    this.ssn = map.fields.find(({ field }) => field === 'ssn');
    const [firstPay] = map.lines.filter(({ kind }) => kind === 'earnings');
    const status = [...(firstPay?.fields ?? []), ...map.fields].find(({ field }) => field === 'status');
    this.code = status?.constant === undefined ? status : undefined;
    const parts = NAME_FIELDS.flatMap((name) => fieldIn(map, name) ?? []).filter(({ constant }) => !constant);
    const hasParts = parts.some(({ field }) => field === 'lastName');
    this.nameFields = parts.filter(({ field }) => (field !== 'fullName') === hasParts);
  }

  indexOf(source: Source): number | undefined {
    return this.indexes.get(source);
  }

  cell({ cells }: Row, source: Source): string {
    return cells[this.indexes.get(source) ?? -1] ?? '';
  }

  /** The text of a field that is not an amount. */
  text(row: Row, field: FieldMap): string {
    const own = field.constant ?? (isInTitles(field) ? (row.titles.get(field)?.value ?? '') : this.cell(row, field));
    if (!field.plus) return own;
    return [own, ...field.plus.map((source) => this.cell(row, source))].filter(Boolean).join(' ');
  }

  who(row: Row): Who {
    const [last = '', ...given] = this.nameFields.map((field) => this.text(row, field));
    const rest = given.filter(Boolean).join(' ');
    return {
      ssn: this.ssn ? this.text(row, this.ssn) : '',
      employeeNumber: this.map.employeeNumber ? this.cell(row, this.map.employeeNumber) : '',
      name: last && rest ? `${last}, ${rest}` : last || rest,
    };
  }

  isVoid(cells: readonly string[]): boolean {
    return this.voidCells.some(({ index, test }) => test.test(cells[index] ?? ''));
  }

  /** Without what any title says. */
  ownWho(row: Row): Who {
    return this.who(row.titles.size === 0 ? row : { ...row, titles: new Map() });
  }

  /** The cells in which a row says whose it is. */
  get identityCells(): number[] {
    const sources = [this.ssn, ...this.nameFields].flatMap((field) => (field && !isInTitles(field) ? field : []));
    return [...sources, this.map.employeeNumber ?? {}].flatMap((source) => this.indexOf(source) ?? []);
  }

  /** The row's amounts in the order of `amounts`, as near as they can be read. */
  figures({ cells }: Row): number[] {
    return this.amounts.map(({ index, field }) => {
      const cell = cells[index] ?? '';
      if (cell === '') return 0;
      const value = field.impliedDecimals || field.decimalMark ? readCell(cell, field, this.today) : undefined;
      return typeof value === 'number' ? value : (figureIn(cell) ?? 0);
    });
  }

  payIn(row: Row): number {
    const figures = this.figures(row);
    const isAdded = ({ index, field }: RowLayout['amounts'][number]): boolean =>
      field.field === 'compensation' && !field.holds?.some((part) => this.indexOf(part) === index);
    return sumOf([...this.amounts.entries()], ([column, amount]) => (isAdded(amount) ? (figures[column] ?? 0) : 0));
  }

  column(index: number): Column {
    return this.table.columns[index] ?? { index, heading: '', source: { column: index + 1 } };
  }

  /** A message about one cell, placed by its row, column and heading. */
  about(
    define: typeof columnUnclear,
    row: Row,
    field: FieldMap,
    { expected, cause = '' }: Unreadable = new Unreadable(''),
    index = this.indexOf(field),
  ): Message {
    const column = index === undefined || isInTitles(field) ? undefined : this.column(index);
    const message = define({
      line: row.line,
      field: field.field,
      label: inWords(field.field),
      value: quote(column ? (row.cells[column.index] ?? '') : this.text(row, field)),
      column: column ? describeColumn(column) : 'The title above the row',
      expected,
      cause,
    });
    if (!column) return message;
    const place = column.source.start === undefined ? columnLetter(column.index) : String(column.source.start);
    return { ...message, column: place, heading: column.heading || undefined };
  }

  unreadable(row: Row, field: FieldMap, why: Unreadable, index?: number): Message {
    return this.about(why.cause ? columnUnclear : cellUnreadable, row, field, why, index);
  }
}
