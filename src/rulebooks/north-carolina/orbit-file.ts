import { message, type Message } from '../../common/messages/message';
import { lastDayOf, type Month } from '../../common/values/dates';
import { formatAmount, sumOf } from '../../common/values/decimal';
import {
  type EarningsInstruction,
  type FilePage,
  type FileReader,
  type FileRecord,
  type LayoutChanges,
  noTotals,
  type RecordLayout,
  type ReportHeading,
  type ReturnedRow,
  splitZip,
} from '../model';
import { readRecord, relaid } from '../model/layout';
import { PLANS, spelled } from './codes';
import { type Detail, ORBIT, signed } from './orbit-layout';
import { frame, type Layouts, type Sums } from './orbit-writer';

export const recordOutOfPlace = message({
  code: 'record-out-of-place',
  severity: 'rejection',
  text: 'The record {why}.',
  remedy: 'Each agency has a header, its detail records and then a footer, all with its agency number.',
});

export const footerDiffers = message({
  code: 'footer-differs',
  severity: 'rejection',
  text: 'The footer gives {declared} for the {label}, and the detail records come to {actual}.',
  remedy: 'Export the file again. A sign in the footer is that of the total itself.',
});

const HEADER = /^H.{5}\d{6}/i;
const BLANK = /^\s*$/;

function withColumn(layout: RecordLayout, fault: Message): Message {
  const fields = Object.entries(layout.fields);
  const index = fields.findIndex(([name]) => name === fault.field);
  return { ...fault, column: String(1 + sumOf(index < 0 ? fields : fields.slice(0, index), ([, { width }]) => width)) };
}

function instructionOf(detail: Detail, period: Month): EarningsInstruction {
  const {
    firstName = '',
    middleName = '',
    lastName,
    nameExtension = '',
    gender,
    birthDate,
    line1,
    line2,
    city,
    state,
    country,
  } = detail;
  const place = country ? { postalCode: detail.zip } : splitZip(detail.zip);
  return {
    kind: 'earnings',
    system: planSystem(detail.plan),
    plan: spelled(detail.plan),
    typeCode: detail.jobClassification,
    status: detail.payType,
    adjustment: detail.adjustment,
    periodBegin: detail.periodBegin,
    periodEnd: detail.periodEnd,
    paidDate: lastDayOf(period),
    hours: 0,
    days: 0,
    compensation: signed(detail.salary, detail.salarySign),
    memberContribution: signed(detail.contribution, detail.contributionSign),
    memberNumber: detail.memberNumber,
    person: {
      name: { firstName, middleName, lastName, nameExtension },
      gender,
      birthDate,
      addresses: [{ kind: 'mailing', line1, line2, city, state, country, ...place }],
    },
    job: { beginDate: detail.employmentDate, endDate: detail.terminationDate },
    contractMonths: detail.contractMonths,
    contractBeginDate: detail.contractBeginDate,
    contractEndDate: detail.contractEndDate,
    eligibilityDate: detail.eligibilityDate,
    vacationHours: detail.vacationHours,
  };
}

const planSystem = (plan: string): string => PLANS.find(({ code }) => code === plan)?.system ?? '';

export class OrbitReader implements FileReader {
  readonly summarized = true;
  readonly delimiter = undefined;
  private readonly layouts: Layouts;
  private readonly headings = new Map<string, ReportHeading>();
  private open: (Sums & { heading: ReportHeading | undefined; line: number; damaged: boolean }) | undefined;

  private constructor(changes: LayoutChanges, head: string[]) {
    this.layouts = {
      header: relaid(ORBIT.header, changes.get('header')),
      detail: relaid(ORBIT.detail, changes.get('detail')),
      footer: relaid(ORBIT.footer, changes.get('footer')),
    };
    for (const text of head.filter((each) => HEADER.test(each))) this.readHeader(text, 0);
    this.open = undefined;
  }

  static open({ head }: FilePage, changes: LayoutChanges): OrbitReader | undefined {
    const first = head.find((text) => !BLANK.test(text)) ?? '';
    return HEADER.test(first) || /^D\d{5}[A-Z]/i.test(first) ? new OrbitReader(changes, head) : undefined;
  }

  read(text: string, line: number): FileRecord | Message[] {
    if (BLANK.test(text)) return [];
    const kind = text.charAt(0).toUpperCase();
    const result =
      kind === 'H'
        ? this.readHeader(text, line)
        : kind === 'D'
          ? this.readDetail(text, line)
          : kind === 'F'
            ? this.readFooter(text, line)
            : this.misplaced(line, 'is not of type H, D or F');
    if (!Array.isArray(result)) return result;
    if (this.open && result.length > 0) this.open.damaged = true;
    return result.map((fault) =>
      withColumn(kind === 'H' ? this.layouts.header : kind === 'F' ? this.layouts.footer : this.layouts.detail, fault),
    );
  }

  finish(): Message[] {
    return this.open
      ? [
          {
            ...recordOutOfPlace({
              line: this.open.line,
              why: 'is a header with no footer, so the file may have been cut off',
            }),
            column: '1',
          },
        ]
      : [];
  }

  returnRows(rows: readonly ReturnedRow[]): string[] {
    const details = rows
      .map(({ text }) => readRecord(this.layouts.detail, text, 0))
      .flatMap((detail) => (Array.isArray(detail) ? [] : [detail]));
    const heading = this.headings.get(details[0]?.agencyNumber ?? '') ?? [...this.headings.values()][0];
    const width = sumOf(Object.values(this.layouts.detail.fields), (field) => field.width);
    const sums = {
      records: details.length,
      salary: sumOf(details, ({ salary, salarySign }) => signed(salary, salarySign)),
      contribution: sumOf(details, ({ contribution, contributionSign }) => signed(contribution, contributionSign)),
    };
    const lines = rows.map(({ text, reason }) => `${text.slice(0, width).padEnd(width)} ${reason}`);
    return frame(
      this.layouts,
      { period: heading?.period ?? '', reportingGroup: details[0]?.agencyNumber ?? '', type: 'correction' },
      lines,
      sums,
    );
  }

  private misplaced(line: number, why: string, field = 'recordType'): Message[] {
    return [recordOutOfPlace({ line, field, why })];
  }

  private readHeader(text: string, line: number): Message[] {
    const header = readRecord(this.layouts.header, text, line);
    const unclosed = this.open ? this.misplaced(line, 'is a header, and the agency before it has no footer') : [];
    const heading = Array.isArray(header)
      ? undefined
      : ({
          reportingGroup: header.agencyNumber,
          period: header.reportPeriod,
          type: header.correction ? 'correction' : 'regular',
          version: 1,
        } as const);
    if (heading) this.headings.set(heading.reportingGroup, heading);
    this.open = { heading, line, records: 0, salary: 0, contribution: 0, damaged: false };
    return [...unclosed, ...(Array.isArray(header) ? header : [])];
  }

  private readDetail(text: string, line: number): FileRecord | Message[] {
    const [detail, { open }] = [readRecord(this.layouts.detail, text, line), this];
    if (Array.isArray(detail)) return detail;
    if (!open) return this.misplaced(line, 'has no header before it');
    if (!open.heading) return [];
    if (detail.agencyNumber !== open.heading.reportingGroup)
      return this.misplaced(line, "has another agency number than its header's", 'agencyNumber');
    const instruction = instructionOf(detail, open.heading.period);
    open.records++;
    open.salary += instruction.compensation;
    open.contribution += instruction.memberContribution ?? 0;
    return { heading: open.heading, ssn: detail.ssn, ssnPadded: false, instruction };
  }

  private readFooter(text: string, line: number): FileRecord | Message[] {
    const [footer, { open }] = [readRecord(this.layouts.footer, text, line), this];
    this.open = undefined;
    if (Array.isArray(footer)) return footer;
    if (!open) return this.misplaced(line, 'has no header before it');
    if (!open.heading || open.damaged) return [];
    const { heading, records, salary, contribution } = open;
    if (footer.agencyNumber !== heading.reportingGroup || footer.reportPeriod !== heading.period)
      return this.misplaced(line, "has another agency number or period than its header's", 'agencyNumber');
    const declared = {
      records: footer.records,
      salary: signed(footer.salary, footer.salarySign),
      contribution: signed(footer.contribution, footer.contributionSign),
    };
    const faults = (['records', 'salary', 'contribution'] as const).flatMap((field) => {
      const show = field === 'records' ? String : formatAmount;
      return declared[field] === open[field]
        ? []
        : footerDiffers({ line, field, label: field, declared: show(declared[field]), actual: show(open[field]) });
    });
    return faults.length > 0
      ? faults
      : {
          heading,
          summary: {
            ...noTotals(),
            lines: records,
            compensation: salary,
            memberContributions: contribution,
            line,
            expectedReports: 1,
          },
        };
  }
}
