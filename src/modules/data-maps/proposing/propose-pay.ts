import { wordsOf } from '../meanings/meanings';
import { type Candidate, ofKind, type PayTests, type Use, usedAs, type Uses, withAmounts } from './candidates';
import {
  added,
  areEqual,
  type Figures,
  fitsWithin,
  isEmpty,
  isProduct,
  median,
  neverShareARow,
  partsOf,
  ratios,
  subtracted,
} from './figures';

// Decides which columns are the pay. It decides only what the headings and the values together leave no doubt of.

const BASE_KINDS = ['regular', 'leave', 'salary', 'plain'] as const;
/** A column that is this many times the pay in every row is the year's, or a yearly rate. */
const TIMES_THE_PAY = 1.5;
const LARGEST_SHARE_DEDUCTED = 0.35;

const figuresOf = (columns: readonly Candidate[]): Figures[] => columns.map(({ figures }) => figures);

/** What the decisions so far make of each row's pay. */
export function payUnder(uses: Uses, rows: number): number[] {
  const nothing = Array<number>(rows).fill(0);
  const taken = added(nothing, ...figuresOf(usedAs(uses, 'regular', 'overtime')));
  return subtracted(taken, ...figuresOf(usedAs(uses, 'not-reportable-held')));
}

export class PayProposal {
  readonly uses: Uses = new Map();
  /** A column that would have been the pay, and why it is not believed. */
  doubt: { column: Candidate; reason: string } | undefined;

  constructor(
    private readonly columns: readonly Candidate[],
    private readonly tests: PayTests,
  ) {
    this.setRatesAside();
    const reportable = withAmounts(this.open('reportable'));
    const gross = withAmounts(this.open('gross'));
    if (reportable.length > 0) this.fromReportable(reportable);
    else if (gross.length > 0) this.fromGross(gross);
    else this.fromParts();
    this.checkTheSize();
    this.setOthersAside();
  }

  private open(...kinds: Candidate['kind'][]): Candidate[] {
    const undecided = this.columns.filter((column) => !this.uses.has(column));
    return kinds.length === 0 ? undecided : ofKind(undecided, ...kinds);
  }

  private set(columns: readonly Candidate[], use: Use): void {
    for (const column of columns) this.uses.set(column, use);
  }

  private get pay(): number[] {
    return payUnder(this.uses, this.columns[0]?.figures.length ?? 0);
  }

  /** An hourly rate under any heading: with some hours, it gives some pay. */
  private setRatesAside(): void {
    const hours = withAmounts(this.tests.columns.filter(({ unit }) => unit === 'hours'));
    const isRate = (column: Candidate): boolean =>
      hours.some(
        (time) =>
          median(time.figures) > 100 &&
          withAmounts(this.columns).some(
            (pay) => pay !== column && isProduct(column.figures, time.figures, pay.figures),
          ),
      );
    this.set(withAmounts(this.open('salary', 'plain', 'regular', 'overtime', 'unknown')).filter(isRate), 'rate');
  }

  /** The one of several rivals that the values bear out. The others are left out. */
  private pickOne(rivals: readonly Candidate[]): Candidate | undefined {
    const [first] = rivals;
    if (!first) return undefined;
    const believable = rivals.filter(({ figures }) => !this.tests.doubtAbout(figures));
    const chosen = rivals.every(({ figures }) => areEqual(figures, first.figures))
      ? first
      : (this.tests.confirmed(rivals) ?? (believable.length === 1 ? believable[0] : undefined));
    if (!chosen) return undefined;
    for (const rival of rivals.filter((each) => each !== chosen))
      this.uses.set(rival, areEqual(rival.figures, chosen.figures) ? 'already-counted' : 'not-pay');
    return chosen;
  }

  private fromReportable(rivals: Candidate[]): void {
    // Each plan may have a column of its own.
    const areApart = rivals.every((a) => rivals.every((b) => a === b || neverShareARow(a.figures, b.figures)));
    const chosen = areApart ? rivals : [this.pickOne(rivals) ?? []].flat();
    const [first] = chosen;
    if (!first) return;
    const wages = added(first.figures, ...figuresOf(chosen.slice(1)));
    const [gross, ...otherTotals] = withAmounts(this.open('gross')).sort(
      (a, b) => median(a.figures) - median(b.figures),
    );
    if (gross && median(ratios(wages, gross.figures)) >= TIMES_THE_PAY) return;
    this.set(chosen, 'regular');
    if (gross) this.set([gross], median(ratios(gross.figures, wages)) >= TIMES_THE_PAY ? 'not-pay' : 'gross-pay');
    this.set(otherTotals, 'not-pay');

    for (const overtime of this.open('overtime')) {
      const isOutside =
        gross !== undefined &&
        !isEmpty(overtime.figures) &&
        fitsWithin(
          overtime.figures,
          subtracted(gross.figures, wages).map((each) => each || 1),
        );
      const isRival = /report|retire|pension|elig/.test(wordsOf(overtime.heading));
      if (!isOutside && !isRival && fitsWithin(overtime.figures, wages)) this.set([overtime], 'overtime-held');
    }
    this.set(this.open('not-reportable'), 'not-reportable');
    this.set(this.open('regular', 'leave', 'plain', 'other-pay'), 'already-counted');
    this.set(this.open('salary'), 'rate');
  }

  private fromGross(rivals: Candidate[]): void {
    const named = rivals.filter(({ heading }) => /gross/i.test(heading));
    const gross = this.pickOne(named.length === 1 ? named : rivals);
    if (!gross) return;
    const copies = this.open().filter((column) => column !== gross && areEqual(column.figures, gross.figures));
    const others = withAmounts(this.open('leave', 'overtime', 'other-pay', 'not-reportable'));
    this.set(
      copies.filter(({ kind }) => kind !== 'regular' || others.length > 0),
      'already-counted',
    );

    const parts = partsOf(
      gross.figures,
      this.open().filter(({ kind }) => kind !== 'gross'),
    );
    if (parts && ofKind(parts, ...BASE_KINDS).length > 0) return this.fromSum(gross, parts);
    if (withAmounts(this.open('regular')).length > 0) return this.fromPartsThatFallShort(gross);
    this.fromGrossAlone(gross, parts ?? []);
  }

  /** The parts are taken, since only they say what is overtime and what is not reportable. */
  private fromSum(total: Candidate, parts: Candidate[]): void {
    this.set([total], 'total-pay');
    const empty = this.open().filter(({ figures, unit }) => isEmpty(figures) && unit === 'money');
    this.set([...ofKind(parts, ...BASE_KINDS), ...ofKind(empty, 'regular', 'leave')], 'regular');
    this.set(ofKind([...parts, ...empty], 'overtime'), 'overtime');
    this.set(this.open('not-reportable'), 'not-reportable');
    const outside = withAmounts(this.open()).filter((column) => !parts.includes(column));
    this.set(ofKind(outside, 'salary'), 'rate');
    this.set(
      ofKind(outside, 'leave').filter(({ unit }) => unit === 'money'),
      'already-counted',
    );
  }

  /** The gross has something that no column does. Only the contributions can say whether that is reportable. */
  private fromPartsThatFallShort(gross: Candidate): void {
    const parts = this.open('regular', 'leave', 'overtime').filter(
      ({ unit, kind }) => unit === 'money' || kind === 'regular',
    );
    const sum = {
      figures: added(
        gross.figures.map(() => 0),
        ...figuresOf(parts),
      ),
    };
    const confirmed = this.tests.confirmed([sum, gross]);
    if (confirmed === gross) {
      this.set(this.open('regular'), 'already-counted');
      return this.fromGrossAlone(gross, []);
    }
    this.set(ofKind(parts, 'regular', 'leave'), 'regular');
    this.set(ofKind(parts, 'overtime'), 'overtime');
    this.set(this.open('not-reportable'), 'not-reportable');
    if (confirmed) this.set([gross], 'gross-pay');
  }

  /** `known` are the columns that have been shown to be in it. */
  private fromGrossAlone(gross: Candidate, known: Candidate[]): void {
    this.set([gross], 'regular');
    const money = (columns: Candidate[]): Candidate[] =>
      columns.filter((column) => column.unit === 'money' || known.includes(column));
    const isWithin = ({ figures }: Candidate): boolean => fitsWithin(figures, gross.figures);
    this.set(money(this.open('overtime')).filter(isWithin), 'overtime-held');
    this.set(money(this.open('leave')).filter(isWithin), 'already-counted');
    this.set(withAmounts(this.open('salary')), 'rate');

    const extras = withAmounts(this.open('not-reportable'));
    const less = { figures: subtracted(gross.figures, ...figuresOf(extras)) };
    const confirmed = extras.length > 0 ? this.tests.confirmed([less, gross]) : undefined;
    if (confirmed) this.set(extras, confirmed === less ? 'not-reportable-held' : 'not-pay');
  }

  private fromParts(): void {
    for (const total of withAmounts(this.open('plain', 'unknown', 'salary'))) {
      const parts = partsOf(
        total.figures,
        this.open().filter((column) => column !== total),
      );
      if (parts && parts.length > 1 && ofKind(parts, ...BASE_KINDS).length > 0) return this.fromSum(total, parts);
    }
    const regular = withAmounts(this.open('regular'));
    const named = withAmounts(this.open('plain', 'salary'));
    const unnamed = withAmounts(this.open('unknown')).filter(({ unit }) => unit === 'money');
    const rivals = [regular, named, unnamed].find(({ length }) => length > 0) ?? [];
    // Salaried and hourly people may each have a column.
    const all = [...regular, ...named];
    const areApart =
      all.length > 1 && all.every((a) => all.every((b) => a === b || neverShareARow(a.figures, b.figures)));
    const base = areApart ? all : [this.pickOne(rivals) ?? []].flat();
    const [first] = base;
    if (!first || (base.length === 1 && !this.isPaid(first))) return;
    this.set(base, 'regular');

    const extras = this.open('leave', 'overtime').filter(
      ({ unit }) => unit === 'money' || (unit === undefined && first.unit === undefined),
    );
    const holdsExtras = first.kind === 'regular' || areApart ? false : this.holds(first, withAmounts(extras));
    if (holdsExtras === undefined) return;
    this.set(ofKind(extras, 'leave'), holdsExtras ? 'already-counted' : 'regular');
    this.set(ofKind(extras, 'overtime'), holdsExtras ? 'overtime-held' : 'overtime');
    if (first.kind === 'regular' || areApart) this.set(this.open('not-reportable'), 'not-reportable');
  }

  /** "Base Salary" or "Hourly" by itself is as likely a rate, unless the contributions were figured on it. */
  private isPaid(column: Candidate): boolean {
    if (column.kind !== 'salary' || this.tests.confirmed([column])) return true;
    return !/base|monthly|weekly|hourly|wage/.test(wordsOf(column.heading));
  }

  /** Whether a column headed only "Pay" already holds the overtime and leave. Undefined if nothing shows which. */
  private holds(base: Candidate, extras: Candidate[]): boolean | undefined {
    if (extras.length === 0) return undefined;
    if (!extras.every(({ figures }) => fitsWithin(figures, base.figures))) return false;
    const sum = { figures: added(base.figures, ...figuresOf(extras)) };
    const confirmed = this.tests.confirmed([base, sum]);
    return confirmed && confirmed === base;
  }

  private checkTheSize(): void {
    const taken = withAmounts(usedAs(this.uses, 'regular'));
    const [column] = taken;
    const reason = this.tests.doubtAbout(this.pay);
    if (!column || !reason || this.tests.confirmed([{ figures: this.pay }])) return;
    this.doubt = { column, reason };
    for (const [each, use] of this.uses) if (use !== 'rate') this.uses.delete(each);
  }

  /** What the values show of the columns whose headings say nothing. */
  private setOthersAside(): void {
    const { pay } = this;
    if (isEmpty(pay)) return;
    const [total] = usedAs(this.uses, 'total-pay', 'gross-pay');
    const gross = total?.figures ?? pay;
    const isWhole =
      total !== undefined || usedAs(this.uses, 'regular').some(({ kind }) => kind === 'gross' || kind === 'reportable');
    const [net] = withAmounts(ofKind(this.tests.columns, 'net-pay'));
    const deductible = ofKind(
      this.tests.columns,
      'tax',
      'deduction',
      'deferral',
      'contribution',
      'member-contribution',
    );
    const deducted = net
      ? (partsOf(subtracted(gross, net.figures), [...this.open('unknown'), ...deductible]) ?? [])
      : [];
    const inTotal = total
      ? (partsOf(
          total.figures,
          this.columns.filter((column) => column !== total && !areEqual(column.figures, total.figures)),
        ) ?? [])
      : [];

    for (const column of withAmounts(this.open('unknown', 'salary', 'plain', 'gross')).filter(
      (each) => !inTotal.includes(each),
    )) {
      const shares = ratios(column.figures, gross);
      const isSteadyShare =
        shares.length > 2 &&
        Math.max(...shares) - Math.min(...shares) < 0.0005 &&
        median(shares) < LARGEST_SHARE_DEDUCTED;
      if (areEqual(column.figures, gross)) this.set([column], 'already-counted');
      else if (shares.length > 0 && Math.min(...shares) >= TIMES_THE_PAY && (isWhole || column.kind === 'salary'))
        this.set([column], column.kind === 'salary' ? 'rate' : 'not-pay');
      else if (deducted.includes(column) || (isWhole && isSteadyShare && column.unit === undefined))
        this.set([column], 'deduction');
    }
  }
}
