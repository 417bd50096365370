import { fieldRequired } from '../../../common/messages/field-messages';
import { inWords, type Message } from '../../../common/messages/message';
import { type CalendarDate, type Month, monthOf } from '../../../common/values/dates';
import { maskLongNumbers } from '../../../common/values/ssn';
import {
  type FileRecord,
  type LineSource,
  type ReportHeading,
  type ReportingGroup,
  type ReportType,
  rowRepeated,
  type Rulebook,
} from '../../../rulebooks/model';
import type { PayAndHours } from '../../report-processing';
import { type CodeTranslation, type FieldMap, fieldIn, type LineMap } from '../definition/definition';
import { foldCode, lastFourIn, readCell, translationOf } from './cells';
import { endsAMonth, firstDayOfPeriod } from './pay-periods';
import { type Directory, identify, nameIsLinkedTo } from './people';
import { rowHasNoPerson } from './reading-messages';
import type { PersonRow, RowLayout, Who } from './row-layout';
import { instructionOf, type RowDefaults, type RowValues } from './row-lines';
import { addPart, type MappedLine, payIn, shareContributions, totalOf, withPeriodsDivided } from './row-pay';
import { RowTotals } from './row-totals';
import { type FieldValues, ValueReader } from './row-values';
import { addPay, noPay, type Tally } from './tally';
import { Unreadable } from './unreadable';

/** What the sender said of the file, and what is known of the employer. */
export interface MapContext {
  reportingGroup: string | undefined;
  period?: Month;
  type?: ReportType;
  version?: number;
  groups: readonly Pick<ReportingGroup, 'number' | 'system'>[];
  today: CalendarDate;
  rulebook: Pick<Rulebook, 'reporting' | 'statuses'>;
  directory: Directory;
  /** For a preview, in which the pay of someone who has yet to be linked counts as it will once they are. */
  isTrial?: boolean;
}

/** What the readers of one file's sheets share. */
export interface FileState {
  type: ReportType;
  tally: Tally;
  saidOnce: Set<unknown>;
  /** The line of each row that has been read, by its person and its text. */
  rowsSeen: Map<string, number>;
}

/** Beyond this many, rows are no longer remembered, so that memory does not grow with the file. */
const MOST_ROWS_COMPARED = 100_000;
const UNLINKED_SSN = '000000000';

interface LinePlan {
  kind: LineMap['kind'];
  reader: ValueReader;
  status: FieldMap | undefined;
  plan: FieldMap | undefined;
}

interface Person {
  ssn: string;
  ssnPadded: boolean;
  /** Undefined if the employer has confirmed it. */
  name: string | undefined;
}

const payOf = ({ values, parts }: FieldValues, shared: FieldValues): PayAndHours => {
  const pay = {
    compensation: values.compensation ?? shared.values.compensation ?? 0,
    hours: values.hours ?? shared.values.hours ?? 0,
  };
  for (const { field, value } of parts) pay[field] += value;
  return pay;
};

/** Turns one person's row into lines. */
export class RowReader {
  private readonly shared: ValueReader;
  private readonly plans: LinePlan[];
  private readonly totals: RowTotals;
  private readonly translations = new Map<FieldMap, Map<string, CodeTranslation | undefined>>();
  private readonly readsJobs: boolean;
  private readonly readsEnds: boolean;
  private lastPerson: { who: Who; group: string; found: ReturnType<RowReader['personOf']> } | undefined;

  constructor(
    private readonly layout: RowLayout,
    private readonly context: MapContext,
    private readonly file: FileState,
    private readonly sheet: string | undefined,
  ) {
    const { map } = layout;
    const { tally, saidOnce } = file;
    this.shared = new ValueReader(map.fields, layout, tally, saidOnce);
    this.plans = map.lines.map(({ kind, fields = [] }) => {
      const own = (name: string): FieldMap | undefined =>
        [...fields, ...map.fields].find(({ field }) => field === name);
      return {
        kind,
        reader: new ValueReader(fields, layout, tally, saidOnce),
        status: own('status'),
        plan: own('plan'),
      };
    });
    this.totals = new RowTotals(layout, tally);
    this.readsJobs = map.lines.some(({ kind }) => kind === 'employment');
    this.readsEnds = this.readsJobs && fieldIn(map, 'endDate', 'terminationDate') !== undefined;
  }

  read(row: PersonRow): (FileRecord | Message)[] {
    const shared = this.shared.read(row);
    const own = this.plans.map(({ reader }) => reader.read(row));
    own[this.plans.findIndex(({ kind }) => kind === 'earnings')]?.parts.push(...shared.parts);
    const faults = [shared, ...own].flatMap((each) => each.faults);
    const all: RowValues =
      own.length === 1
        ? { ...own[0]?.values, ...shared.values }
        : (Object.assign({}, ...own.map(({ values }) => values), shared.values) as RowValues);
    const heading = this.headingOf(all);
    const { rulebook, groups } = this.context;
    const defaults: RowDefaults = {
      period: heading.period ?? monthOf(this.context.today),
      lastDayFor: rulebook.reporting.lastDayFor,
      system: groups.find(({ number }) => number === heading.reportingGroup)?.system ?? '',
    };

    const read = noPay();
    const { lines, takesPay } = this.linesOf(row, shared, own, defaults, read);
    addPay(this.file.tally.read, read);
    const doubts = [...(row.doubts ?? []), ...this.totals.check(row, read)];
    // Nothing is asked of a row whose pay is all left out.
    if (faults.length > 0 && (takesPay || lines.length > 0)) return faults.filter((fault) => fault !== undefined);
    if (lines.length === 0) return [];
    const { reportingGroup, period } = heading;
    if (!reportingGroup || !period) return this.headingLacking(reportingGroup ? 'period' : 'reportingGroup');

    const person = this.identify(row, reportingGroup, lines);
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

  /** What a status or a plan stands for. One that the map does not know is counted, to be asked about. */
  private translate(
    row: PersonRow,
    field: FieldMap | undefined,
    pay: PayAndHours | undefined,
  ): CodeTranslation | undefined {
    const code = field ? this.layout.text(row, field) : '';
    if (!field || code === '') return undefined;
    const asksAboutAll =
      field.field === 'status' && field.constant === undefined && this.layout.map.leftOut !== undefined;
    if (!field.codes?.length && !asksAboutAll)
      return { from: code, to: code.replace(/^(\d+)\.0$/, '$1').toUpperCase() };
    let known = this.translations.get(field);
    if (!known) this.translations.set(field, (known = new Map<string, CodeTranslation | undefined>()));
    const translation = known.has(code) ? known.get(code) : translationOf(code, field);
    if (known.size < MOST_ROWS_COMPARED) known.set(code, translation);
    const key = `${field.field} ${this.layout.indexOf(field) === undefined ? '' : foldCode(field.heading ?? '')}`;
    if (pay) this.file.tally.addCode(key, { field, code, translation, line: row.line }, pay);
    return translation ?? { from: code, leftOut: 'not-pay' };
  }

  /** Adds to `read` all the pay and hours in the row's mapped columns, whether or not a line takes them. */
  private linesOf(
    row: PersonRow,
    shared: FieldValues,
    own: FieldValues[],
    defaults: RowDefaults,
    read: PayAndHours,
  ): { lines: MappedLine[]; takesPay: boolean } {
    const { memberContribution, employerContribution, ...common } = this.withPeriodBegin(shared.values);
    const rowCode = this.layout.map.fields.find(({ field }) => field === 'status');
    const lines: MappedLine[] = [];
    let firstPay: RowValues | undefined;

    for (const [index, { kind, status, plan }] of this.plans.entries()) {
      const found = own[index] ?? shared;
      const pay = kind === 'earnings' ? payOf(found, shared) : undefined;
      if (pay) addPay(read, pay);
      const planCode = this.translate(row, plan, pay);
      if (planCode?.leftOut) continue;
      const values = { ...common, ...this.withPeriodBegin(found.values), plan: planCode?.to?.toUpperCase() };
      if (!pay) {
        const instruction = instructionOf(kind, values, defaults, true);
        if (instruction) lines.push({ instruction, source: {} });
        continue;
      }
      // A code that leaves out the row leaves out its other columns of pay too.
      const ofRow = status === rowCode ? undefined : this.translate(row, rowCode, undefined);
      const code = this.translate(row, ofRow?.leftOut ? rowCode : status, pay);
      if (code?.withheld) lines.push(...this.withheld(pay.compensation, values, defaults));
      if (code?.leftOut ?? code?.withheld) continue;

      values.status = code?.to?.toUpperCase();
      if (code?.withoutHours) values.hours = 0;
      firstPay ??= values;
      const instruction = instructionOf(
        kind,
        values,
        defaults,
        status?.constant !== undefined || this.isEmptyPay(code),
      );
      if (instruction) lines.push({ instruction, source: {} });
    }
    for (const part of firstPay ? own.flatMap(({ parts }) => parts) : []) {
      const { status } = part;
      if (status !== undefined && firstPay) addPart(lines, { ...part, status }, firstPay, defaults);
      else this.file.tally.addPartLeftOut(part.column, { ...noPay(), [part.field]: part.value }, false);
    }

    // A contribution with no pay beside it must not be lost.
    if (payIn(lines).length === 0 && (memberContribution ?? employerContribution) !== undefined) {
      const alone =
        firstPay &&
        instructionOf('earnings', { ...firstPay, memberContribution, employerContribution }, defaults, true);
      if (alone) lines.push({ instruction: alone, source: {} });
      else if (
        rowCode &&
        !this.translate(row, this.plans[0]?.plan, undefined)?.leftOut &&
        !lines.some(({ source }) => source.withheld)
      )
        lines.push(...this.withheld(memberContribution ?? 0, common, defaults));
    }
    const divided = withPeriodsDivided(lines, this.layout.map, (status) =>
      this.context.rulebook.statuses.isSpread(status),
    );
    shareContributions(divided, shared.values);
    return { lines: divided, takesPay: firstPay !== undefined || this.plans.every(({ kind }) => kind !== 'earnings') };
  }

  /** A row of regular pay or overtime that has no amounts says nothing. One of another status may report a leave. */
  private isEmptyPay(code: CodeTranslation | undefined): boolean {
    const { regular, overtime } = this.context.rulebook.statuses;
    return this.layout.map.leftOut !== undefined && (code?.to === regular || code?.to === overtime);
  }

  private withheld(amount: number, { paidDate, system }: RowValues, defaults: RowDefaults): MappedLine[] {
    const instruction = instructionOf('contribution', { amount, paidDate, system }, defaults, true);
    return instruction ? [{ instruction, source: { withheld: true } }] : [];
  }

  private withPeriodBegin(values: RowValues): RowValues {
    const { periodBegin, periodEnd } = values;
    const { periodLength } = this.layout.map;
    if (!periodEnd || periodBegin) return values;
    if (periodLength) return { ...values, periodBegin: firstDayOfPeriod(periodEnd, periodLength) };
    if (endsAMonth(periodEnd)) this.file.tally.hasMonthEnds = true;
    else if (!fieldIn(this.layout.map, 'periodBegin', 'earningPeriod')) this.file.tally.periodEnds.add(periodEnd);
    return values;
  }

  /** The person, or what is wrong with their SSN. Undefined if they are left out, or have yet to be linked. */
  private identify(row: PersonRow, group: string, lines: MappedLine[]): Person | Message[] | undefined {
    if (this.lastPerson?.who !== row.who || this.lastPerson.group !== group)
      this.lastPerson = { who: row.who, group, found: this.personOf(row.who, group) };
    const { found } = this.lastPerson;
    if (found instanceof Unreadable) return this.ssnFault(row, found);
    if (!('found' in found)) return found;

    const { tally } = this.file;
    const pay = { compensation: totalOf(lines, 'compensation'), hours: totalOf(lines, 'hours') };
    if (found.found === 'left-out') {
      const sum = tally.peopleLeftOut.get(found.key) ?? { ...found, ...noPay() };
      addPay(tally.peopleLeftOut.set(found.key, sum).get(found.key) ?? sum, pay);
      return undefined;
    }
    const sum = tally.unlinked.get(found.key) ?? { ...found, ...noPay(), line: row.line };
    tally.unlinked.set(found.key, sum);
    addPay(sum, pay);
    return this.context.isTrial ? { ssn: UNLINKED_SSN, ssnPadded: false, name: row.who.name } : undefined;
  }

  private personOf(
    who: Who,
    group: string,
  ): Person | Unreadable | Exclude<ReturnType<typeof identify>, { found: 'linked' }> {
    const { directory, today } = this.context;
    const { ssn: field } = this.layout;
    const isPartial = who.ssn === '' || lastFourIn(who.ssn) !== undefined;
    if (field && !isPartial) {
      const ssn = readCell(who.ssn, field, today);
      if (typeof ssn !== 'string') return ssn instanceof Unreadable ? ssn : new Unreadable('nine digits');
      const whole = ssn.padStart(9, '0');
      const isKnown = nameIsLinkedTo(who.name, whole, directory);
      return { ssn: whole, ssnPadded: ssn.length < 9, name: isKnown ? undefined : who.name };
    }
    if (who.ssn === '' && who.employeeNumber === '' && (field || who.name === '')) return new Unreadable('nine digits');
    const found = identify(who, group, directory);
    return found.found === 'linked'
      ? { ssn: found.ssn, ssnPadded: false, name: found.nameIsKnown ? undefined : who.name }
      : found;
  }

  private ssnFault(row: PersonRow, why: Unreadable): Message[] {
    const field = this.layout.ssn;
    if (!field) return [rowHasNoPerson({ line: row.line })];
    if (why.cause && this.file.saidOnce.has(field)) return [];
    if (why.cause) this.file.saidOnce.add(field);
    return [this.layout.unreadable(row, field, why)];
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
    const about: LineSource = {
      sheet: this.sheet,
      name: person.name && !nameChange ? maskLongNumbers(person.name).slice(0, 200) : undefined,
      paidDate,
      job: this.readsJobs ? maskLongNumbers([positionId, positionTitle, beginDate].join('|')) : undefined,
      goesOn: this.readsEnds && (endDate ?? terminationDate) === undefined && !row.isCarried ? true : undefined,
    };
    for (const line of lines) {
      const isDoubted = doubts.length > 0 && line.instruction === (firstPay ?? lines[0]?.instruction);
      line.source = isDoubted ? { ...about, ...line.source, doubts } : { ...about, ...line.source };
    }
  }
}
