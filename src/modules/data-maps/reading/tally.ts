import type { PayAndHours } from '../../report-processing';
import type { CodeTranslation, DataMap, FieldMap } from '../definition/definition';
import { figureIn, foldCode } from './cells';
import type { Named, Unlinked } from './people';
import type { Column } from './table';

/** A longer list of codes is a column of something else. */
export const MOST_CODES = 200;

const VALUES_KEPT = 50;

export const noPay = (): PayAndHours => ({ compensation: 0, hours: 0 });

export function addPay(sum: PayAndHours, { compensation, hours }: PayAndHours): void {
  sum.compensation += compensation;
  sum.hours += hours;
}

/** What one column holds, over all the rows of payments. */
export class ColumnTally {
  total = 0;
  /** The cells with a number that is not zero, and those with anything but a number. */
  figures = 0;
  texts = 0;
  hasFractions = false;
  /** The first few different cells. */
  readonly values = new Set<string>();

  /** Among the later rows of checks: those that repeat the amount above, their sum and the first, and the rest. */
  readonly repeats = { rows: 0, total: 0, line: 0, others: 0 };

  constructor(readonly column: Column) {}

  addToCheck(repeated: number | undefined, line: number): void {
    const { repeats } = this;
    if (repeated === undefined) repeats.others++;
    else {
      repeats.rows++;
      repeats.total += repeated;
      repeats.line ||= line;
    }
  }

  add(cell: string): void {
    const figure = figureIn(cell);
    if (this.values.size < VALUES_KEPT) this.values.add(cell);
    if (figure === undefined) this.texts++;
    else if (figure !== 0) {
      this.figures++;
      this.total += figure;
      this.hasFractions ||= /[.:$]/.test(cell.replace(/\.0$/, ''));
    }
  }

  get holdsAmounts(): boolean {
    return this.figures > 0 && this.figures >= this.texts;
  }
}

export interface CodeTally extends PayAndHours {
  field: FieldMap;
  /** As it was first written. */
  code: string;
  translation: CodeTranslation | undefined;
  line: number;
  hasAmounts: boolean;
}

/** All that reading a file has found, from which its tie-out and its questions are made. */
export class Tally {
  /** Of every column that is read as pay or hours, before anything is left out. */
  readonly read = noPay();
  readonly columns = new Map<string, ColumnTally>();
  readonly codes = new Map<string, CodeTally>();
  /** The first of the titles and sheet names that have payments under them. */
  readonly titles = new Set<string>();
  /** The parts of a total that are not reportable, by the heading or number of their column. */
  readonly partsLeftOut = new Map<string, PayAndHours & { column: Column; isAdded: boolean }>();
  /** What a column of totals holds beyond its parts. */
  readonly beyondParts = { outranked: noPay(), unexplained: noPay() };
  readonly peopleLeftOut = new Map<string, Named & PayAndHours>();
  readonly unlinked = new Map<string, Unlinked & PayAndHours & { line: number }>();
  readonly passedOver = { total: 0, 'year-to-date': 0 };
  /** The rows with amounts and no person, where the map does not say what those are. */
  readonly unclearRows = {
    line: 0,
    count: 0,
    asPay: { rows: 0, compensation: 0 },
    asTotals: { rows: 0, compensation: 0 },
  };
  /** The last days of pay periods whose first days the map cannot tell. */
  readonly periodEnds = new Set<string>();
  /** The members' contributions and deferrals, with the sign that the file gives them. */
  deductions = 0;
  hasMonthEnds = false;
  /** The rows that have given lines. */
  records = 0;
  faults = 0;
  /** A name with no comma, where the map does not say which part comes first. */
  unorderedName: { line: number; name: string } | undefined;

  /** Sheets with the same headings share their columns' tallies, in whatever order they have them. */
  of(column: Column): ColumnTally {
    const key = keyOfColumn(column);
    let tally = this.columns.get(key);
    if (!tally) this.columns.set(key, (tally = new ColumnTally(column)));
    return tally;
  }

  addCode(key: string, found: Omit<CodeTally, keyof PayAndHours | 'hasAmounts'>, pay: PayAndHours): void {
    const id = `${key} ${foldCode(found.code)}`;
    let tally = this.codes.get(id);
    if (!tally && this.codes.size > MOST_CODES) return;
    if (!tally) this.codes.set(id, (tally = { ...found, ...noPay(), hasAmounts: false }));
    tally.hasAmounts ||= pay.compensation !== 0 || pay.hours !== 0;
    addPay(tally, pay);
  }

  /** Counts what a member gave, and returns it as it should post. */
  deduction(written: number, { deductionsAreNegative }: DataMap): number {
    this.deductions += written;
    return deductionsAreNegative ? 0 - written : written;
  }

  addTitle(title: string): void {
    if (this.titles.size < MOST_CODES) this.titles.add(title);
  }

  addUnclearRow(line: number, takenAs: NonNullable<DataMap['rowsWithoutPerson']>, compensation: number): void {
    const { unclearRows } = this;
    const sum = takenAs === 'totals' ? unclearRows.asTotals : unclearRows.asPay;
    unclearRows.line ||= line;
    unclearRows.count++;
    sum.rows++;
    sum.compensation += compensation;
  }

  /** `isAdded` is for a column that no column of pay holds, and that is therefore not yet in the file's total. */
  addPartLeftOut(column: Column, pay: PayAndHours, isAdded: boolean): void {
    const key = keyOfColumn(column);
    const part = this.partsLeftOut.get(key) ?? { ...noPay(), column, isAdded };
    this.partsLeftOut.set(key, part);
    addPay(part, pay);
  }
}

export const keyOfColumn = ({ source: { heading, column, start } }: Column): string =>
  heading === undefined ? String(column ?? start) : heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
