import { groupBy } from '../../../common/values/collections';
import { sumOf } from '../../../common/values/decimal';
import type { Reason } from '../definition/definition';
import type { Kind, Meaning } from '../meanings/meanings';
import type { Evidence } from './evidence';
import { type Figures, isEmpty, median, ratios, shareAtRates } from './figures';
import type { SampleColumn } from './sample';

/** A column of numbers, with what its heading suggests. */
export type Candidate = SampleColumn & Meaning;

export type Use =
  | 'regular'
  | 'overtime'
  /** The first column of regular pay or hours already holds it. */
  | 'overtime-held'
  | 'not-reportable-held'
  | 'member-contribution'
  | 'employer-contribution'
  | 'own-contribution'
  | 'days'
  | Reason;

/** A column that has no entry is left for the employer to decide. */
export type Uses = Map<Candidate, Use>;

export const ofKind = (columns: readonly Candidate[], ...kinds: Kind[]): Candidate[] =>
  columns.filter(({ kind }) => kinds.includes(kind));

export const withAmounts = (columns: readonly Candidate[]): Candidate[] =>
  columns.filter(({ figures }) => !isEmpty(figures));

export const usedAs = (uses: Uses, ...wanted: Use[]): Candidate[] =>
  [...uses].filter(([, use]) => wanted.includes(use)).map(([column]) => column);

/** Pay that is this many times the last month's is more likely the year's so far, or a yearly salary. */
const TIMES_THE_LAST_MONTH = 1.75;
const MOST_CENTS_AN_HOUR = 500_00;
const MOST_CENTS_A_CHECK = 40_000_00;
const SHARE_THAT_CONFIRMS = 0.6;

/** Tests a reading of the pay against the rest of the sample, and against what the agency knows. */
export class PayTests {
  private readonly checkRows: number[][];

  constructor(
    /** All the columns of numbers. */
    readonly columns: readonly Candidate[],
    /** For each row, which check it is a part of, and whose it is. */
    checks: readonly string[],
    private readonly ssns: readonly (string | undefined)[],
    private readonly evidence: Evidence,
  ) {
    this.checkRows = [...groupBy(checks.keys(), (row) => checks[row]).values()];
  }

  /** A contribution may be on only one of a check's rows. */
  byCheck(figures: Figures): number[] {
    return this.checkRows.map((rows) => sumOf(rows, (row) => figures[row] ?? 0));
  }

  /** Every row of a check has the same figure, as when a check's gross is repeated beside each of its pay codes. */
  repeatsWithinChecks(figures: Figures): boolean {
    const several = this.checkRows.filter((rows) => rows.length > 1 && rows.some((row) => figures[row]));
    return several.length > 0 && several.every((rows) => rows.every((row) => figures[row] === figures[rows[0] ?? 0]));
  }

  sharesAtRates(contribution: Figures, pay: Figures): { member: number; employer: number } {
    const share = (rates: readonly number[]): number =>
      shareAtRates(this.byCheck(contribution), this.byCheck(pay), rates);
    return { member: share(this.evidence.memberRates), employer: share(this.evidence.employerRates) };
  }

  /** The one reading of the pay that the file's contributions were figured on. */
  confirmed<Reading extends { figures: Figures }>(readings: readonly Reading[]): Reading | undefined {
    const contributions = withAmounts(
      ofKind(this.columns, 'member-contribution', 'employer-contribution', 'contribution', 'unknown'),
    );
    const scores = readings.map(({ figures }) =>
      Math.max(0, ...contributions.flatMap((column) => Object.values(this.sharesAtRates(column.figures, figures)))),
    );
    const best = Math.max(...scores);
    return best >= SHARE_THAT_CONFIRMS && scores.filter((score) => score === best).length === 1
      ? readings[scores.indexOf(best)]
      : undefined;
  }

  /** How many times what these people were last paid in a month a check of theirs is. Undefined for strangers. */
  timesLastPay(pay: Figures): number | undefined {
    const last = this.checkRows.map((rows) => {
      const ssn = rows.map((row) => this.ssns[row]).find(Boolean);
      return this.evidence.employees.get(ssn ?? '')?.lastPay ?? 0;
    });
    const times = ratios(this.byCheck(pay), last);
    return times.length === 0 ? undefined : median(times);
  }

  /** Why this cannot be a period's pay, if it cannot. */
  doubtAbout(pay: Figures): string | undefined {
    const times = this.timesLastPay(pay) ?? 0;
    if (times >= TIMES_THE_LAST_MONTH)
      return `is ${times.toFixed(1)} times what these people were last paid in a month`;
    const hours = this.columns.filter(
      ({ unit, kind, figures }) =>
        unit === 'hours' && ['gross', 'regular', 'plain'].includes(kind) && !isEmpty(figures),
    );
    const isDear =
      hours.length > 0 && hours.every(({ figures }) => median(ratios(pay, figures)) * 100 > MOST_CENTS_AN_HOUR);
    return isDear || median(this.byCheck(pay)) > MOST_CENTS_A_CHECK ? 'is too large to be one period’s pay' : undefined;
  }
}
