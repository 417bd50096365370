import type { Rulebook } from '../../../rulebooks/model';
import type { PayAndHours } from '../../report-processing';
import { type CodeTranslation, type FieldMap, fieldIn, type LineMap } from '../definition/definition';
import { foldCode, translationOf } from './cells';
import { endsAMonth, firstDayOfPeriod, periodInMonthEarned } from './pay-periods';
import type { PersonRow, RowLayout } from './row-layout';
import { instructionOf, merged, type RowDefaults, type RowValues } from './row-lines';
import { addPart, type MappedLine, payIn, shareContributions, withPeriodsDivided } from './row-pay';
import type { FieldValues } from './row-values';
import { addPay, noPay, type Tally } from './tally';

/** Beyond this many, codes are no longer remembered, so that memory does not grow with the file. */
const MOST_CODES_REMEMBERED = 10_000;

/** Those that are given once for a row are shared out after its lines are made. */
const NO_CONTRIBUTIONS = { memberContribution: undefined, employerContribution: undefined };

interface LinePlan {
  kind: LineMap['kind'];
  status: FieldMap | undefined;
  plan: FieldMap | undefined;
}

const payOf = ({ values, parts }: FieldValues, shared: FieldValues): PayAndHours => {
  const pay = {
    compensation: values.compensation ?? shared.values.compensation ?? 0,
    hours: values.hours ?? shared.values.hours ?? 0,
  };
  for (const { field, value } of parts) pay[field] += value;
  return pay;
};

/** Makes the lines that a map asks for from a row's values, as the row's pay code and plan code direct. */
export class LineBuilder {
  private readonly plans: LinePlan[];
  private readonly translations = new Map<FieldMap, Map<string, CodeTranslation | undefined>>();

  constructor(
    private readonly layout: RowLayout,
    private readonly statuses: Rulebook['statuses'],
    private readonly tally: Tally,
  ) {
    const { map } = layout;
    this.plans = map.lines.map(({ kind, fields = [] }) => {
      const own = (name: string): FieldMap | undefined =>
        [...fields, ...map.fields].find(({ field }) => field === name);
      return { kind, status: own('status'), plan: own('plan') };
    });
  }

  /** Adds to `read` all the pay and hours in the row's mapped columns, whether or not a line takes them. */
  linesOf(
    row: PersonRow,
    shared: FieldValues,
    own: FieldValues[],
    defaults: RowDefaults,
    read: PayAndHours,
  ): { lines: MappedLine[]; takesPay: boolean } {
    const { memberContribution, employerContribution } = shared.values;
    const common = this.withPeriodBegin(shared.values);
    const rowCode = this.layout.map.fields.find(({ field }) => field === 'status');
    const lines: MappedLine[] = [];
    let firstPay: RowValues | undefined;

    for (const [index, { kind, status, plan }] of this.plans.entries()) {
      const found = own[index] ?? shared;
      const pay = kind === 'earnings' ? payOf(found, shared) : undefined;
      if (pay) addPay(read, pay);
      const planCode = this.translate(row, plan, pay);
      if (planCode?.leftOut) continue;
      const values = merged(common, NO_CONTRIBUTIONS, this.withPeriodBegin(found.values));
      values.plan = planCode?.to?.toUpperCase();
      if (this.layout.map.leftOut) Object.assign(values, periodInMonthEarned(values, this.layout.map));
      if (!pay) {
        const instruction = instructionOf(kind, values, defaults, true);
        if (instruction) lines.push({ instruction, source: {} });
        continue;
      }
      // A code that leaves out the row leaves out its other columns of pay too.
      const ofRow = status === rowCode ? undefined : this.translate(row, rowCode, undefined);
      const code = this.translate(row, ofRow?.leftOut ? rowCode : status, pay);
      if (code?.withheld)
        lines.push(...this.withheld(this.tally.deduction(pay.compensation, this.layout.map), values, defaults));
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
      else this.tally.addPartLeftOut(part.column, { ...noPay(), [part.field]: part.value }, false);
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
    const divided = withPeriodsDivided(lines, this.layout.map, (status) => this.statuses.isSpread(status));
    shareContributions(divided, shared.values);
    return { lines: divided, takesPay: firstPay !== undefined || this.plans.every(({ kind }) => kind !== 'earnings') };
  }

  /** A row of regular pay or overtime that has no amounts says nothing. One of another status may report a leave. */
  private isEmptyPay(code: CodeTranslation | undefined): boolean {
    const { regular, overtime } = this.statuses;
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
    if (periodLength) return merged(values, { periodBegin: firstDayOfPeriod(periodEnd, periodLength) });
    if (endsAMonth(periodEnd)) this.tally.hasMonthEnds = true;
    else if (!fieldIn(this.layout.map, 'periodBegin', 'earningPeriod')) this.tally.periodEnds.add(periodEnd);
    return values;
  }

  /** What a status or a plan stands for. One that the map does not know is counted, to be asked about. */
  private translate(
    row: PersonRow,
    field: FieldMap | undefined,
    pay: PayAndHours | undefined,
  ): CodeTranslation | undefined {
    const code = field ? this.layout.text(row, field) : '';
    if (!field || code === '') return undefined;
    const asksAboutAll = field.constant === undefined && this.layout.map.leftOut !== undefined;
    if (!field.codes?.length && !asksAboutAll)
      return { from: code, to: code.replace(/^(\d+)\.0$/, '$1').toUpperCase() };
    let known = this.translations.get(field);
    if (!known) this.translations.set(field, (known = new Map<string, CodeTranslation | undefined>()));
    const translation = known.has(code) ? known.get(code) : translationOf(code, field);
    if (known.size < MOST_CODES_REMEMBERED) known.set(code, translation);
    const key = `${field.field} ${this.layout.indexOf(field) === undefined ? '' : foldCode(field.heading ?? '')}`;
    if (pay) this.tally.addCode(key, { field, code, translation, line: row.line }, pay);
    return translation ?? { from: code, leftOut: 'not-pay' };
  }
}
