import { inWords, type Message, quote } from '../../common/messages/message';
import { columnLetter, joinRow } from '../../common/text/delimited';
import { mapNullable } from '../../common/values/collections';
import { type Month, monthOf } from '../../common/values/dates';
import { parseShortSsn } from '../../common/values/ssn';
import {
  type EarningsInstruction,
  type FilePage,
  type FileReader,
  type FileRecord,
  foldHeading,
  type RecordLayout,
  type ReturnedRow,
  tableIn,
} from '../model';
import { headingRepeated, type Table } from '../model/data-map/table';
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
  readonly delimiter: string | undefined;
  /** A feed is one report for each group, in the month of its first row. */
  private feedPeriod: Month | undefined;

  private constructor(
    private readonly layout: RecordLayout,
    private readonly table: Table,
    private readonly cells: (number | undefined)[],
  ) {
    this.delimiter = table.delimiter;
  }

  static open(page: FilePage): PhoenixReader | undefined {
    for (const layout of [PAYROLL, FEED] as RecordLayout[]) {
      const fields = Object.entries(layout.fields).map(([heading, { required: needed }]) => ({
        field: 'ssn' as const,
        heading,
        needed,
      }));
      const table = tableIn({ format: 'table', fields, lines: [] }, page);
      if (fields.every((field) => !field.needed || table.cellOf.has(field)))
        return new PhoenixReader(
          layout,
          table,
          fields.map((field) => table.cellOf.get(field)),
        );
    }
    return undefined;
  }

  read(text: string, line: number): FileRecord | Message[] {
    if (line <= this.table.headingLine || TOTALS_ROW.test(text)) return [];
    const given = this.table.split(text);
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
    const { headings, headingLine: line } = this.table;
    return Object.keys(this.layout.fields)
      .filter((field) => headings.filter((heading) => foldHeading(heading) === foldHeading(field)).length > 1)
      .map((field) => headingRepeated({ line, field, label: inWords(field), heading: quote(field) }));
  }

  returnRows(rows: readonly ReturnedRow[]): string[] {
    const { headings, delimiter = ',' } = this.table;
    const cellsOf = (text: string): string[] => headings.map((_heading, index) => this.table.split(text)[index] ?? '');
    return [[...headings, 'reason'], ...rows.map(({ text, reason }) => [...cellsOf(text), reason])].map((cells) =>
      joinRow(cells, delimiter),
    );
  }

  private placed(fault: Message): Message {
    const cell = this.cells[Object.keys(this.layout.fields).indexOf(fault.field ?? '')];
    return cell === undefined ? fault : { ...fault, column: columnLetter(cell), heading: this.table.headings[cell] };
  }
}
