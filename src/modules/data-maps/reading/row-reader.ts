import { fieldRequired } from '../../../common/messages/field-messages';
import { inWords, type Message } from '../../../common/messages/message';
import { monthOf } from '../../../common/values/dates';
import { maskLongNumbers } from '../../../common/values/ssn';
import { type FileRecord, type ReportHeading, rowRepeated } from '../../../rulebooks/model';
import { fieldIn } from '../definition/definition';
import { LineBuilder } from './line-builder';
import type { FileState, MapContext } from './map-context';
import type { PersonRow, RowLayout } from './row-layout';
import { merged, type RowDefaults, type RowValues } from './row-lines';
import { marksUnder } from './row-marks';
import { type MappedLine, payIn } from './row-pay';
import { type Person, RowPeople } from './row-people';
import { RowTotals } from './row-totals';
import { ValueReader } from './row-values';
import { addPay, noPay } from './tally';

/** Beyond this many, rows are no longer remembered, so that memory does not grow with the file. */
const MOST_ROWS_COMPARED = 100_000;

/** Turns one person's row into a record of the file. */
export class RowReader {
  private readonly shared: ValueReader;
  /** One for each of the map's lines. */
  private readonly readers: ValueReader[];
  private readonly firstEarnings: number;
  private readonly builder: LineBuilder;
  private readonly people: RowPeople;
  private readonly totals: RowTotals;
  private readonly marksIn: ReturnType<typeof marksUnder>;
  private readonly readsJobs: boolean;
  private readonly readsEnds: boolean;

  constructor(
    layout: RowLayout,
    private readonly context: MapContext,
    private readonly file: FileState,
    private readonly sheet: string | undefined,
  ) {
    const { map } = layout;
    const { tally, saidOnce } = file;
    this.shared = new ValueReader(map.fields, layout, tally, saidOnce);
    this.readers = map.lines.map(({ fields = [] }) => new ValueReader(fields, layout, tally, saidOnce));
    this.firstEarnings = map.lines.findIndex(({ kind }) => kind === 'earnings');
    this.builder = new LineBuilder(layout, context.rulebook.statuses, tally);
    this.people = new RowPeople(layout, context, file);
    this.totals = new RowTotals(layout, tally);
    this.marksIn = marksUnder(layout.table.columns);
    this.readsJobs = map.lines.some(({ kind }) => kind === 'employment');
    this.readsEnds = this.readsJobs && fieldIn(map, 'endDate', 'terminationDate') !== undefined;
  }

  read(row: PersonRow): (FileRecord | Message)[] {
    const shared = this.shared.read(row);
    const own = this.readers.map((reader) => reader.read(row));
    own[this.firstEarnings]?.parts.push(...shared.parts);
    const faults = [shared, ...own].flatMap((each) => each.faults);
    const all = merged(...own.map(({ values }) => values), shared.values);
    const heading = this.headingOf(all);
    const { rulebook, groups } = this.context;
    const defaults: RowDefaults = {
      period: heading.period ?? monthOf(this.context.today),
      lastDayFor: rulebook.reporting.lastDayFor,
      system: groups.find(({ number }) => number === heading.reportingGroup)?.system ?? '',
    };

    const read = noPay();
    const { lines, takesPay } = this.builder.linesOf(row, shared, own, defaults, read);
    addPay(this.file.tally.read, read);
    const doubts = [...(row.doubts ?? []), ...this.totals.check(row, read), ...this.marksIn(row.cells, read)];
    // Nothing is asked of a row whose pay is all left out.
    if (faults.length > 0 && (takesPay || lines.length > 0)) return faults.filter((fault) => fault !== undefined);
    if (lines.length === 0) return [];
    const { reportingGroup, period } = heading;
    if (!reportingGroup || !period) return this.headingLacking(reportingGroup ? 'period' : 'reportingGroup');

    const person = this.people.identify(row, reportingGroup, lines);
    if (!person || Array.isArray(person)) return person ?? [];
    this.describe(row, lines, all, person, doubts);
    const { type } = this.file;
    // Version 0 is for the intake to work out.
    const version = type === 'correction' ? 1 : (this.context.version ?? all.version ?? 0);
    const { ssn, ssnPadded } = person;
    return [{ heading: { reportingGroup, period, type, version }, row: row.line, ssn, ssnPadded, lines }];
  }

  private headingOf(row: RowValues): Partial<ReportHeading> {
    const { context } = this;
    const [only, another] = context.groups;
    const reportingGroup = row.reportingGroup ?? context.reportingGroup ?? (another ? undefined : only?.number);
    const dated = context.period ?? row.reportingPeriod ?? row.paidDate ?? row.earningPeriod ?? row.periodEnd;
    return { reportingGroup, period: dated && monthOf(dated) };
  }

  private headingLacking(field: string): Message[] {
    if (this.file.saidOnce.has(field)) return [];
    this.file.saidOnce.add(field);
    const expected = `it with the upload, as ?${field}=, or map a column that gives it in every row`;
    return [fieldRequired({ field, label: inWords(field), expected })];
  }

  /** Puts on each line what the edit needs to know of its row. */
  private describe(row: PersonRow, lines: MappedLine[], values: RowValues, person: Person, doubts: Message[]): void {
    const { paidDate, positionId, positionTitle, beginDate, endDate, terminationDate, nameChange } = values;
    const [firstPay] = payIn(lines);
    const { rowsSeen } = this.file;
    if (firstPay && (paidDate ?? values.periodEnd)) {
      const key = `${person.ssn} ${row.who.employeeNumber} ${row.who.name} ${paidDate ?? ''} ${row.text}`;
      const earlier = rowsSeen.get(key);
      if (earlier !== undefined && firstPay.compensation > 0) doubts.push(rowRepeated({ row: earlier }));
      else if (rowsSeen.size < MOST_ROWS_COMPARED) rowsSeen.set(key, row.line);
    }
    const name = person.name && !nameChange ? maskLongNumbers(person.name).slice(0, 200) : undefined;
    const job = this.readsJobs ? maskLongNumbers([positionId, positionTitle, beginDate].join('|')) : undefined;
    const goesOn = this.readsEnds && (endDate ?? terminationDate) === undefined && !row.isCarried ? true : undefined;
    for (const line of lines) {
      const { withheld, payPeriod } = line.source;
      const isDoubted = doubts.length > 0 && line.instruction === (firstPay ?? lines[0]?.instruction);
      line.source = {
        sheet: this.sheet,
        name,
        paidDate,
        job,
        goesOn,
        withheld,
        payPeriod,
        doubts: isDoubted ? doubts : undefined,
      };
    }
  }
}
