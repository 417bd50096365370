import { fieldRequired } from '../../../common/messages/field-messages';
import { inWords, message, type Message, quote } from '../../../common/messages/message';
import { columnLetter, endsInsideQuotes, joinRow, splitRow } from '../../../common/text/delimited';
import { UnreadableFile } from '../../../common/text/text-file';
import { readDate } from '../../../common/text/written-values';
import { required } from '../../../common/values/collections';
import { type CalendarDate, monthOf } from '../../../common/values/dates';
import { maskLongNumbers } from '../../../common/values/ssn';
import type { FilePage, FileReader, FileRecord, ReturnedRow } from '../file';
import type { ReportingGroup } from '../group';
import type { ReportingRules } from '../processes';
import type { ReportHeading, ReportType } from '../report';
import { readCell, splitName, Unreadable } from './cells';
import { allFieldsOf, type DataMap, type FieldMap } from './definition';
import { instructionOf, type RowValues, shareContributions } from './row-lines';
import { type Table, tableIn } from './table';
import { VOCABULARY } from './vocabulary';

export const cellUnreadable = message({
  code: 'cell-unreadable',
  severity: 'rejection',
  text: '{column} has {value}, which cannot be read as the {label}.',
  remedy: 'Send {expected}.',
});

export const columnUnclear = message({
  code: 'column-unclear',
  severity: 'rejection',
  text: '{column} cannot be read as the {label}: {value} {cause}.',
  remedy: 'Send {expected}.',
});

export const rowMisshapen = message({
  code: 'row-misshapen',
  severity: 'rejection',
  text: 'The row {what}.',
  remedy:
    'Look for a stray quote, or a comma inside a value that has no quotes. If the file was cut off, export it again.',
});

export const totalsRowDiffers = message({
  code: 'totals-row-differs',
  severity: 'rejection',
  text: '{column} has {value} in a row with no SSN, and that is not the total of the rows above.',
  remedy: 'If the row is a person, give their SSN. If it is a total, look for a missing row, or delete it.',
});

/** Marks the reason beside a row that has been handed back, and so tells that a file is such rows returning. */
export const REASON_MARK = 'REJECTED: ';
export const REASON_HEADING = 'Reason rejected';

export const MOST_LINES_A_ROW = 20;

/** What the sender said of the file, and what is known of the employer. */
export interface MapContext extends Partial<Omit<ReportHeading, 'reportingGroup'>>, Pick<ReportingRules, 'lastDayFor'> {
  reportingGroup: string | undefined;
  groups: readonly Pick<ReportingGroup, 'number' | 'system'>[];
  today: CalendarDate;
}

/** Reads an employer's own file by its data map. */
export class MappedReader implements FileReader {
  readonly summarized = false;
  readonly table: Table;
  readonly delimiter: string | undefined;
  private readonly amounts: FieldMap[];
  private readonly totals = new Map<FieldMap, { all: number; sinceLast: number }>();
  private readonly saidOnce = new Set<unknown>();
  private readonly type: ReportType;
  private unfinished?: { text: string; line: number };
  private narrowest = Infinity;
  private cutShort?: Message;

  constructor(
    private readonly map: DataMap,
    page: Pick<FilePage, 'head' | 'sheet'>,
    private readonly context: MapContext,
  ) {
    this.table = tableIn(map, page);
    this.delimiter = this.table.delimiter;
    this.amounts = [...this.table.cellOf.keys()].filter(({ field }) => VOCABULARY[field].type === 'amount');
    const returning = page.head.some((line) => line.includes(REASON_MARK) || line.includes(REASON_HEADING));
    this.type = context.type ?? (returning ? 'correction' : 'regular');
  }

  read(text: string, number: number): FileRecord | Message[] {
    const { delimiter, headingLine, faults } = this.table;
    if (faults.length > 0) throw new UnreadableFile(faults);
    if (number <= headingLine) return [];
    const row = this.unfinished
      ? { ...this.unfinished, text: `${this.unfinished.text} ${text}` }
      : { text, line: number };
    this.unfinished = delimiter !== undefined && endsInsideQuotes(row.text, delimiter) ? row : undefined;
    if (this.unfinished && number - row.line >= MOST_LINES_A_ROW) throw new UnreadableFile(this.finish());
    return this.unfinished ? [] : this.readRow(this.table.split(row.text), row.line);
  }

  finish(): Message[] {
    if (this.unfinished)
      return [rowMisshapen({ line: this.unfinished.line, what: 'opens a quote that is never closed' })];
    return this.cutShort ? [this.cutShort] : [];
  }

  private readRow(cells: string[], line: number): FileRecord | Message[] {
    const { headings } = this.table;
    const ssnField = required(
      this.map.fields.find(({ field }) => field === 'ssn'),
      "The map's SSN",
    );
    if (!/\d{4}|\d\.\d+E/i.test(this.cell(cells, ssnField)) || /\p{L}{4}/u.test(this.cell(cells, ssnField)))
      return this.readOtherRow(cells, line, ssnField);
    if (
      headings.length > 0 &&
      cells.slice(headings.length).some((cell) => cell !== '' && !cell.startsWith(REASON_MARK))
    )
      return [rowMisshapen({ line, what: `has more cells than the ${headings.length} headings` })];
    // Only the last row can have been cut off.
    this.cutShort =
      cells.length < Math.min(this.narrowest, headings.length) && this.narrowest < Infinity
        ? rowMisshapen({ line, what: 'is the last, and has fewer cells than any other' })
        : undefined;
    this.narrowest = Math.min(this.narrowest, cells.length);

    const faults: Message[] = [];
    const state = { cells, line, faults, failed: false };
    const shared = this.valuesOf(this.map.fields, state);
    const own = this.map.lines.map(({ fields = [] }) => this.valuesOf(fields, state));
    const heading = state.failed ? faults : this.headingOf(shared, own);
    if (Array.isArray(heading)) return heading;

    const defaults = {
      period: heading.period,
      lastDayFor: this.context.lastDayFor,
      system: this.context.groups.find(({ number }) => number === heading.reportingGroup)?.system ?? '',
    };
    const { memberContribution, employerContribution, ...common } = shared;
    const instructions = this.map.lines.flatMap(({ kind, fields = [] }, index) => {
      const status = [...fields, ...this.map.fields].find(({ field }) => field === 'status');
      return instructionOf(kind, { ...common, ...own[index] }, defaults, status?.constant !== undefined) ?? [];
    });
    const index = this.map.lines.findIndex(({ kind }) => kind === 'earnings');
    // A contribution with no pay beside it must not be lost.
    const alone =
      index >= 0 &&
      !instructions.some(({ kind }) => kind === 'earnings') &&
      instructionOf('earnings', { ...shared, ...own[index] }, defaults, true);
    if (alone) instructions.push(alone);
    shareContributions(instructions, { memberContribution, employerContribution });

    const ssn = shared.ssn ?? '';
    return { heading, row: line, ssn: ssn.padStart(9, '0'), ssnPadded: ssn.length < 9, instructions };
  }

  /** A title, a heading, a blank or a total is passed over. Anything else with amounts is somebody's pay. */
  private readOtherRow(cells: string[], line: number, ssnField: FieldMap): Message[] {
    const figures = this.amounts.flatMap((field) => {
      const value = readCell(this.cell(cells, field), field, this.context.today);
      return typeof value === 'number' && value !== 0 ? [{ field, value }] : [];
    });
    const isTotal = ({ field, value }: (typeof figures)[number]): boolean =>
      Object.values(this.totals.get(field) ?? {}).includes(value);
    const labelled = cells.some((cell) => /total/i.test(cell));
    const named = this.map.fields.some((field) => field.field.endsWith('Name') && this.cell(cells, field) !== '');
    const dated = [...this.table.cellOf.keys()].some(
      (field) => VOCABULARY[field.field].type === 'date' && readDate(this.cell(cells, field)),
    );
    if (figures.length === 0 && !(named && dated && !labelled)) return [];
    if (!labelled && (named || this.cell(cells, ssnField) !== '' || this.totals.size === 0))
      return [this.fault(cellUnreadable, ssnField, cells, line, new Unreadable('nine digits'))];

    const wrong = figures.find((figure) => !isTotal(figure));
    for (const total of this.totals.values()) total.sinceLast = 0;
    return wrong && this.saidOnce.size === 0
      ? [this.fault(totalsRowDiffers, wrong.field, cells, line, new Unreadable(''))]
      : [];
  }

  private cell(cells: string[], field: FieldMap): string {
    return field.constant ?? cells[this.table.cellOf.get(field) ?? -1] ?? '';
  }

  private valuesOf(
    fields: FieldMap[],
    state: { cells: string[]; line: number; faults: Message[]; failed: boolean },
  ): RowValues {
    const { cells, line, faults } = state;
    const values: Record<string, unknown> = {};
    for (const field of fields) {
      const cell = this.cell(cells, field);
      const read = cell === '' ? undefined : readCell(cell, field, this.context.today);
      const value = field.field === 'fullName' && typeof read === 'string' ? splitName(read, field.nameOrder) : read;
      if (value instanceof Unreadable) {
        state.failed = true;
        if (!value.cause || !this.saidOnce.has(field))
          faults.push(this.fault(value.cause ? columnUnclear : cellUnreadable, field, cells, line, value));
        this.saidOnce.add(value.cause ? field : 'an error');
      } else if (typeof value === 'object') Object.assign(values, value);
      else if (value !== undefined) values[field.field] = value;
      if (typeof value === 'number') this.addToTotal(field, value);
    }
    return values;
  }

  private addToTotal(field: FieldMap, value: number): void {
    const { all = 0, sinceLast = 0 } = this.totals.get(field) ?? {};
    this.totals.set(field, { all: all + value, sinceLast: sinceLast + value });
  }

  private headingOf(shared: RowValues, own: RowValues[]): ReportHeading | Message[] {
    const { context, type } = this;
    const row: RowValues = Object.assign({}, ...own, shared) as RowValues;
    const [only, another] = context.groups;
    const reportingGroup = row.reportingGroup ?? context.reportingGroup ?? (another ? undefined : only?.number);
    const dated = context.period ?? row.reportingPeriod ?? row.paidDate ?? row.earningPeriod ?? row.periodEnd;
    // Version 0 is for the intake to work out.
    if (reportingGroup && dated)
      return {
        reportingGroup,
        period: monthOf(dated),
        type,
        version: type === 'correction' ? 1 : (context.version ?? row.version ?? 0),
      };

    const field = reportingGroup ? 'period' : 'reportingGroup';
    if (this.saidOnce.has(field)) return [];
    this.saidOnce.add(field);
    return [
      fieldRequired({
        field,
        label: inWords(field),
        expected: `it with the upload, as ?${field}=, or map a column that gives it in every row`,
      }),
    ];
  }

  private fault(
    define: typeof columnUnclear,
    field: FieldMap,
    cells: string[],
    line: number,
    { expected, cause = '' }: Unreadable,
  ): Message {
    const index = this.table.cellOf.get(field) ?? 0;
    const place = field.start ? String(field.start) : columnLetter(index);
    const heading = this.table.headings[index];
    const column = field.start ? `Position ${place}` : `Column ${place}${heading ? ` (${quote(heading)})` : ''}`;
    const values = {
      line,
      field: field.field,
      label: inWords(field.field),
      value: quote(this.cell(cells, field)),
      column,
      expected,
      cause,
    };
    return { ...define(values), column: place, heading: heading && maskLongNumbers(heading).slice(0, 200) };
  }

  returnRows(rows: readonly ReturnedRow[]): string[] {
    const { delimiter, headings } = this.table;
    if (delimiter === undefined) {
      const width = Math.max(...allFieldsOf(this.map).map(({ start = 0, width = 0 }) => start + width));
      return rows.map(
        ({ text, reason }) => `${text.split(REASON_MARK)[0]?.padEnd(width) ?? ''} ${REASON_MARK}${reason}`,
      );
    }
    // A file that has been handed back before already has the column.
    const columns = headings.filter((heading) => heading !== REASON_HEADING);
    const withReason = ({ text, reason }: ReturnedRow): string[] => {
      const cells = splitRow(text, delimiter).filter(
        (cell, index) => headings[index] !== REASON_HEADING && !cell.startsWith(REASON_MARK),
      );
      return [...cells, ...columns.slice(cells.length).map(() => ''), REASON_MARK + reason];
    };
    return [...(columns.length > 0 ? [[...columns, REASON_HEADING]] : []), ...rows.map(withReason)].map((cells) =>
      joinRow(cells, delimiter),
    );
  }
}
