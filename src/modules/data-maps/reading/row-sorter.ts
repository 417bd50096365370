import type { Message } from '../../../common/messages/message';
import { foldHeading } from '../../../common/text/headings';
import { rowMayBeTotal, rowVoid } from '../../../rulebooks/model';
import type { DataMap, Reason } from '../definition/definition';
import { figureIn, foldCode, translationOf } from './cells';
import { isNobody, PersonRows, type SeenRow } from './person-rows';
import { rowHasNoPerson, totalsRowDiffers } from './reading-messages';
import { Repeats } from './repeats';
import { isMeantAsSsn, labelOf, mentionsTotal, SSN_WITHIN } from './row-labels';
import { isInTitles, type PersonRow, type Row, type RowLayout, type Who } from './row-layout';
import { type Covered, type Mark, type RowClass, RunningTotals } from './running-totals';
import type { Column } from './table';
import { TitleReader } from './titles';

/** Receives what the sorter makes of the rows. */
export interface SortedRows {
  payment(row: PersonRow): void;
  fault(message: Message): void;
  passedOver(as: 'total' | 'year-to-date'): void;
  /** It has amounts and no person, and the map does not say what such a row is. It has been taken for the likelier. */
  unclear(row: Row, takenAs: NonNullable<DataMap['rowsWithoutPerson']>): void;
  /** A payment stands under this title, or on the sheet of this name. */
  titled(title: string): void;
  /** A later row of one check has the amount of the row above, which is `repeated`, or another. */
  sameCheck(column: Column, repeated: number | undefined, line: number): void;
}

const MOST_ROWS_WAITING = 500;
const MOST_TOTALS_AHEAD = 20;
/** A recap of a pay code must add up this many rows to be believed directly under someone's own. */
const ROWS_OF_A_SURE_RECAP = 3;
const DEDUCTIONS: readonly (Reason | undefined)[] = ['tax', 'deduction', 'deferral', 'contribution', 'net-pay'];

/** Tells a file's payments from its titles and totals. A row is passed over as a total only if other rows add up to it. */
export class RowSorter {
  readonly titles: TitleReader;
  private readonly headings: string[][];
  private readonly classes = new Map<string, RowClass>();
  private readonly repeats: Repeats;
  private readonly ssnIsInTitles: boolean;
  private person: PersonRows | undefined;
  private totalsAhead: { row: SeenRow; start: Mark }[] = [];
  private hasDates = false;
  private hasPlainPayments = false;
  /** The first row that is labelled as a person's total, and was read as their pay for want of any other. */
  private totalReadAsPay: SeenRow | undefined;

  constructor(
    private readonly layout: RowLayout,
    private readonly out: SortedRows,
    private readonly totals = new RunningTotals(layout.amounts.length),
  ) {
    this.titles = new TitleReader(layout);
    this.headings = layout.table.headingRows.map((cells) => cells.map(foldHeading));
    this.ssnIsInTitles = layout.ssn !== undefined && isInTitles(layout.ssn);
    this.repeats = new Repeats(layout, (...found) => out.sameCheck(...found));
    totals.beginSection();
  }

  push(line: number, text: string, cells: string[]): void {
    const row = this.see(line, text, cells);
    if (!row.hasSsn && (cells.every((cell) => cell === '') || this.isHeadings(cells))) return;
    const isBanner = this.ssnIsInTitles && SSN_WITHIN.test(text);
    if (isBanner) this.takeTitle(row);

    if (!row.hasAmounts) {
      if (!isBanner) this.takeRowWithoutAmounts(row);
    } else if (row.label === 'year-to-date') this.out.passedOver(row.label);
    else if (this.isLabelledTotal(row)) this.takeLabelledTotal(row);
    else if (isNobody(row.own)) this.takeRowWithoutPerson(row);
    else this.takeRowWithPerson(row);
  }

  end(): void {
    this.settle();
    for (const { row } of this.totalsAhead.splice(0)) this.refuseTotal(row);
    if (this.totalReadAsPay && this.hasPlainPayments) this.refuseTotal(this.totalReadAsPay);
  }

  private see(line: number, text: string, cells: string[]): SeenRow {
    const { layout } = this;
    const row = { line, text, cells, titles: this.titles.current };
    const own = layout.ownWho(row);
    const figures = layout.figures(row);
    return {
      line,
      text,
      cells,
      titles: row.titles,
      own,
      hasSsn: isMeantAsSsn(own.ssn),
      figures,
      hasAmounts: figures.some(Boolean),
      label: labelOf(text, cells) ?? (layout.isVoid(cells) ? 'void' : undefined),
      code: layout.code ? foldCode(layout.text(row, layout.code)) : '',
      isDated: layout.dateCells.some((index) => /^\d|\d{4}$/.test(cells[index] ?? '')),
    };
  }

  private isHeadings(cells: string[]): boolean {
    return this.headings.some((headings) =>
      headings.every((heading, index) => foldHeading(cells[index] ?? '') === heading),
    );
  }

  private get hasCodeColumn(): boolean {
    return this.layout.code !== undefined && !isInTitles(this.layout.code);
  }

  /** It lacks the pay code or the date that this file's payments have. */
  private lacksDetail(row: SeenRow): boolean {
    return this.hasCodeColumn ? row.code === '' : this.hasDates && !row.isDated;
  }

  private takeRowWithoutAmounts(row: SeenRow): void {
    const amounts = this.layout.amounts.map(({ index }) => row.cells[index] ?? '');
    // Such a row is passed on, so that its amounts are refused and not lost.
    const hasUnreadable = !row.label && amounts.some((cell) => /[1-9#]/.test(cell) && !/\p{Ll}{3}|\d\/\d/u.test(cell));
    // Its figures may be in a column that the map has yet to learn of.
    const hasFigures = row.cells.some((cell) => cell.includes('.') && figureIn(cell));
    const hasDetail = !row.label && (hasFigures || (row.isDated && !this.titles.isCaption(row)));
    const carries = this.titles.namePeople || this.layout.map.rowsWithoutPerson === 'same-person';
    if (!isNobody(row.own)) {
      if (row.hasSsn || hasUnreadable || hasDetail) this.takePayment(row, this.personFor(row));
      else this.takeTitle(row);
    } else if (this.person && (hasUnreadable || (carries && hasDetail))) this.takePayment(row, this.person);
    else if (!hasDetail && !amounts.some((cell) => /^[-$\s0.]+$/.test(cell))) this.takeTitle(row);
  }

  /** A title ends the rows of the person above, and may name the next. */
  private takeTitle(row: SeenRow): void {
    const before = this.titles.current;
    if (!row.label) this.titles.note(row);
    row.titles = this.titles.current;
    const who = row.label ? undefined : row.titles === before ? row.own : this.layout.who(row);
    if (who && !isNobody(who) && this.person?.admits(who)) return;
    this.settle();
    this.totals.beginSection();
    this.person = who && !isNobody(who) ? this.begin(who, row) : undefined;
  }

  private isLabelledTotal({ label, own, hasSsn }: SeenRow): boolean {
    if (label !== 'mentions-total') return label === 'total';
    return mentionsTotal(`${own.name} ${own.ssn} ${own.employeeNumber}`) || (!hasSsn && isNobody(own));
  }

  private takeLabelledTotal(row: SeenRow): void {
    const { figures, code, hasSsn, own } = row;
    // A report of nothing but each person's total is their pay. So may be a total above their rows, until those are seen.
    if (hasSsn && !mentionsTotal(own.ssn) && !this.person?.admits({ ...own, name: '' }) && row.label === 'total')
      return this.takePayment(row, this.personFor(row));
    this.settle();
    const { totals } = this;
    const covered =
      totals.close(figures) ??
      totals.ofCode(code, figures) ??
      totals.ofCode(code.replace(/^TOTAL | TOTALS?:?$/, ''), figures);
    if (covered) return this.passTotal(covered);
    // Some reports give a total above its rows.
    const oldest = this.totalsAhead.length < MOST_TOTALS_AHEAD ? undefined : this.totalsAhead.shift();
    if (oldest) this.refuseTotal(oldest.row);
    this.totalsAhead.push({ row, start: totals.mark() });
    totals.beginSection();
  }

  /** A total of more than one person's rows ends the last one's. */
  private passTotal({ people }: Covered): void {
    this.out.passedOver('total');
    if (people > 1) this.person = undefined;
  }

  private takeUnlabelledTotal({ figures }: SeenRow, covered: Covered): void {
    this.settle();
    this.totals.close(figures);
    this.passTotal(covered);
  }

  private refuseTotal(row: SeenRow): void {
    const alone = (column: number): number[] => row.figures.map((figure, index) => (index === column ? figure : 0));
    const wrong = row.figures.findIndex((figure, column) => figure !== 0 && !this.totals.above(alone(column), false));
    const amount = this.layout.amounts[wrong < 0 ? row.figures.findIndex(Boolean) : wrong];
    if (amount) this.out.fault(this.layout.about(totalsRowDiffers, row, amount.field, undefined, amount.index));
  }

  private takeRowWithPerson(row: SeenRow): void {
    const { person, totals } = this;
    if (person?.admits(row.own)) {
      const covered = row.code === '' || !this.hasCodeColumn ? totals.ofPerson(row.figures, true) : undefined;
      const isSeveral = (covered?.rows ?? 0) > 1;
      if (covered && this.lacksDetail(row) && (this.hasCodeColumn || isSeveral))
        return this.takeUnlabelledTotal(row, covered);
      return this.takePayment(row, person, isSeveral && !person.isAnotherDay(row));
    }
    // A department's name where a person's would be.
    const covered = !row.hasSsn && this.lacksDetail(row) ? totals.above(row.figures, true) : undefined;
    if (covered && (covered.rows > 1 || this.layout.ssn)) this.takeUnlabelledTotal(row, covered);
    else this.takePayment(row, this.personFor(row));
  }

  private takeRowWithoutPerson(row: SeenRow): void {
    const { person, totals } = this;
    const hasOwnCode = this.hasCodeColumn && row.code !== '';
    const recap = hasOwnCode ? totals.ofCode(row.code, row.figures) : undefined;
    if (recap && (!person || (recap.rows >= ROWS_OF_A_SURE_RECAP && !row.isDated))) {
      this.settle();
      return this.passTotal({ ...recap, people: recap.rows + 1 });
    }

    const setting = this.titles.namePeople ? 'same-person' : this.layout.map.rowsWithoutPerson;
    const sum = hasOwnCode ? undefined : totals.above(row.figures, row.isDated);
    // A second check can equal the first, and its date says that it is one.
    const covered = sum && (sum.people > 1 || !person?.isAnotherDay(row)) ? sum : undefined;
    if (covered && this.isSurelyTotal(row, covered, setting)) return this.takeUnlabelledTotal(row, covered);
    if (!person || setting === 'totals') return this.out.fault(rowHasNoPerson({ line: row.line }));
    if (setting === undefined) this.out.unclear(row, covered ? 'totals' : 'same-person');
    if (setting === undefined && covered) this.takeUnlabelledTotal(row, covered);
    else this.takePayment(row, person, covered !== undefined && (covered.rows > 1 || this.lacksDetail(row)));
  }

  private isSurelyTotal(row: SeenRow, { rows, people }: Covered, setting: DataMap['rowsWithoutPerson']): boolean {
    if (!this.person || people > 1 || setting === 'totals' || this.hasCodeColumn) return true;
    if (setting === undefined) return rows > 1 || this.lacksDetail(row);
    // Where a person's later rows have dates of their own, one that has none is not another of them.
    return (
      this.lacksDetail(row) &&
      this.person.last !== undefined &&
      isNobody(this.person.last.own) &&
      this.person.last.isDated
    );
  }

  private personFor(row: SeenRow): PersonRows {
    if (this.person?.admits(row.own)) return this.person;
    this.settle();
    return (this.person = this.begin(this.layout.who(row), row));
  }

  private begin(who: Who, row: Row): PersonRows {
    this.totals.beginPerson();
    return new PersonRows(who, row, this.layout);
  }

  private takePayment(row: SeenRow, person: PersonRows, mayBeTotal = false): void {
    if (person.count >= MOST_ROWS_WAITING) this.settle();
    const isVoid = row.label === 'void' && row.figures.some((figure) => figure > 0);
    this.repeats.check(row, person.last);
    person.add(row, isVoid ? [rowVoid()] : mayBeTotal ? [rowMayBeTotal()] : undefined);
    if (!row.hasAmounts) return;
    if (this.titles.code !== undefined) this.out.titled(this.titles.code);
    this.hasDates ||= row.isDated;
    this.totals.add(row.figures, this.classOf(row), row.code);
    if (this.totalsAhead.length === 0) return;
    this.totalsAhead = this.totalsAhead.filter(({ start, row: { figures } }) => {
      const covered = this.totals.since(start, figures, false);
      if (covered) this.out.passedOver('total');
      return !covered;
    });
  }

  private classOf(row: SeenRow): RowClass {
    const field = this.layout.code;
    let rowClass = this.classes.get(row.code);
    if (rowClass) return rowClass;
    const { leftOut, withheld } = (field && translationOf(this.layout.text(row, field), field)) ?? {};
    rowClass = withheld || DEDUCTIONS.includes(leftOut) ? 'deduction' : leftOut ? 'not-reportable' : 'reportable';
    this.classes.set(row.code, rowClass);
    return rowClass;
  }

  /** Passes on the current person's rows. */
  private settle(): void {
    const { rows = [], total } = this.person?.take() ?? {};
    if (total) {
      this.totals.add(total.figures, this.classOf(total), total.code, -1);
      this.out.passedOver('total');
    }
    for (const row of rows) {
      if (row.hasAmounts && row !== total && row.label === 'total') this.totalReadAsPay ??= row;
      else this.hasPlainPayments ||= row.hasAmounts && row !== total;
      this.out.payment(row);
    }
  }
}
