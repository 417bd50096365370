import { inWords, type Message, quote } from '../../common/messages/message';
import { columnLetter, joinRow } from '../../common/text/delimited';
import {
  cellsOf,
  columnsHeaded,
  delimiterOfPage,
  headingRepeated,
  MOST_TITLE_ROWS,
  rowHeaded,
  rowsIn,
  type TextRow,
} from '../../common/text/headings';
import { mapNullable } from '../../common/values/collections';
import { type Month, monthOf } from '../../common/values/dates';
import { parseShortSsn } from '../../common/values/ssn';
import type { EarningsInstruction, FilePage, FileReader, FileRecord, RecordLayout, ReturnedRow } from '../model';
import { code, date, decimal, type Format, readRecord, recordLayout, text, type Values } from '../model/layout';
import { lastDayFor, REGULAR_PAY } from './codes';

const ssn: Format<string> = {
  expected: 'nine digits',
  read: parseShortSsn,
  write: (value) => value,
};
const money = decimal(7, 2);
const WHO = {
  reportingGroup: { width: 0, format: code, required: true },
  ssn: { width: 0, format: ssn, required: true },
} as const;

/** No layout of the agency's is public, so these are our own. Each field is found by its heading. */
const PAYROLL = recordLayout({
  reaches: 'ssn',
  fields: {
    ...WHO,
    periodBegin: { width: 0, format: date, required: true },
    periodEnd: { width: 0, format: date, required: true },
    paidDate: { width: 0, format: date, required: true },
    grossPay: { width: 0, format: money, required: true },
    payType: { width: 0, format: code },
    memberContribution: { width: 0, format: money },
    terminationDate: { width: 0, format: date },
    plan: { width: 0, format: code },
    hireDate: { width: 0, format: date },
    firstName: { width: 0, format: text },
    lastName: { width: 0, format: text },
    gender: { width: 0, format: code },
    birthDate: { width: 0, format: date },
  },
});

const FEED = recordLayout({
  reaches: 'ssn',
  fields: {
    ...WHO,
    employmentStatus: { width: 0, format: code, required: true },
    effectiveDate: { width: 0, format: date, required: true },
  },
});

const INACTIVE = ['2', 'T'];
const TOTALS_ROW = /^[\s,;|"]*(?:$|(?:grand )?totals?\b)/i;

function payOf(row: Values<typeof PAYROLL.fields>): EarningsInstruction {
  const {
    periodBegin,
    periodEnd,
    paidDate,
    grossPay,
    payType = REGULAR_PAY,
    memberContribution,
    plan = '',
    firstName,
    lastName,
    gender,
    birthDate,
  } = row;
  return {
    ...{
      kind: 'earnings',
      system: '',
      plan,
      status: payType,
      periodBegin,
      periodEnd,
      paidDate,
      hours: 0,
      days: 0,
      compensation: grossPay,
      memberContribution,
    },
    job: { beginDate: row.hireDate, endDate: mapNullable(row.terminationDate, lastDayFor) ?? undefined },
    ...((firstName ?? lastName) && { person: { name: { firstName, lastName }, gender, birthDate } }),
  };
}

/** Reads a payroll file or a daily feed, whichever its headings are those of. */
export class PhoenixReader implements FileReader {
  readonly summarized = false;
  /** A feed is one report for each group, in the month of its first row. */
  private feedPeriod: Month | undefined;

  private constructor(
    private readonly layout: RecordLayout,
    readonly delimiter: string,
    private readonly headings: TextRow,
    /** For each field, the index of its column. */
    private readonly cells: (number | undefined)[],
  ) {}

  static open(page: FilePage): PhoenixReader | undefined {
    const delimiter = delimiterOfPage(page) ?? ',';
    const rows = rowsIn(page.head.slice(0, MOST_TITLE_ROWS + 1), delimiter);
    for (const layout of [PAYROLL, FEED] as RecordLayout[]) {
      const headings = rowHeaded(rows, Object.keys(layout.fields));
      const cells = Object.keys(layout.fields).map((field) => {
        const [index, another] = columnsHeaded(headings?.cells ?? [], field);
        return another === undefined ? index : undefined;
      });
      if (
        headings &&
        Object.values(layout.fields).every(({ required }, index) => !required || cells[index] !== undefined)
      )
        return new PhoenixReader(layout, delimiter, headings, cells);
    }
    return undefined;
  }

  read(text: string, line: number): FileRecord | Message[] {
    if (line <= this.headings.line || TOTALS_ROW.test(text)) return [];
    const given = cellsOf(text, this.delimiter);
    const cells = this.cells.map((cell = -1) => given[cell] ?? '');
    const row = this.layout === FEED ? readRecord(FEED, cells, line) : readRecord(PAYROLL, cells, line);
    if (Array.isArray(row)) return row.map((fault) => this.placed(fault));
    const who = { ssn: row.ssn.padStart(9, '0'), ssnPadded: row.ssn.length < 9 };
    const { reportingGroup } = row;
    if ('grossPay' in row)
      return {
        ...who,
        heading: { reportingGroup, period: monthOf(row.paidDate), type: 'regular', version: 0 },
        instruction: payOf(row),
      };
    const endDate = INACTIVE.includes(row.employmentStatus) ? lastDayFor(row.effectiveDate) : undefined;
    const period = (this.feedPeriod ??= monthOf(row.effectiveDate));
    return {
      ...who,
      heading: { reportingGroup, period, type: 'feed', version: 1 },
      instruction: { kind: 'employment', system: '', plan: '', endDate },
    };
  }

  finish(): Message[] {
    const { cells: headings, line } = this.headings;
    return Object.keys(this.layout.fields)
      .filter((field) => columnsHeaded(headings, field).length > 1)
      .map((field) => headingRepeated({ line, field, label: inWords(field), heading: quote(field) }));
  }

  returnRows(rows: readonly ReturnedRow[]): string[] {
    const { delimiter } = this;
    const headings = this.headings.cells;
    const padded = (text: string): string[] => headings.map((_heading, index) => cellsOf(text, delimiter)[index] ?? '');
    return [[...headings, 'reason'], ...rows.map(({ text, reason }) => [...padded(text), reason])].map((cells) =>
      joinRow(cells, delimiter),
    );
  }

  private placed(fault: Message): Message {
    const cell = this.cells[Object.keys(this.layout.fields).indexOf(fault.field ?? '')];
    return cell === undefined ? fault : { ...fault, column: columnLetter(cell), heading: this.headings.cells[cell] };
  }
}
