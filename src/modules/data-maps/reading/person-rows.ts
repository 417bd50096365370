import { sumOf } from '../../../common/values/decimal';
import { rowMayBeTotal } from '../../../rulebooks/model';
import type { RowLabel } from './row-labels';
import type { PersonRow, Row, RowLayout, Who } from './row-layout';

/** A row, with what the sorter goes by. */
export interface SeenRow extends Row {
  /** From its own cells, and not from any title. */
  own: Who;
  hasSsn: boolean;
  figures: number[];
  hasAmounts: boolean;
  label: RowLabel | undefined;
  /** Empty if it has none. */
  code: string;
  isDated: boolean;
}

export type Payment = SeenRow & PersonRow;

export const isNobody = ({ ssn, employeeNumber, name }: Who): boolean =>
  ssn === '' && employeeNumber === '' && name === '';

/** One person's rows, as they come together in a file. They are kept until it is known what the first of them is. */
export class PersonRows {
  last: Payment | undefined;
  private waiting: Payment[] = [];

  constructor(
    readonly who: Who,
    private readonly opening: Row,
    private readonly layout: RowLayout,
  ) {}

  get count(): number {
    return this.waiting.length;
  }

  /** The row gives nothing that would make it someone else's. */
  admits({ ssn, employeeNumber, name }: Who): boolean {
    const { who } = this;
    return (
      (ssn === '' || ssn === who.ssn) &&
      (employeeNumber === '' || employeeNumber === who.employeeNumber) &&
      (name === '' || name === who.name)
    );
  }

  isAnotherDay(row: SeenRow): boolean {
    return row.isDated && this.layout.dateCells.some((index) => row.cells[index] !== this.last?.cells[index]);
  }

  /** A row that does not repeat the person's SSN, or that follows their heading, does not repeat the dates either. */
  add(row: SeenRow, doubts: PersonRow['doubts']): void {
    const { last, who, opening } = this;
    const isCarried = last !== undefined && (row.own.ssn !== who.ssn || isNobody(row.own));
    if (last && (isCarried || !last.hasAmounts))
      for (const index of this.layout.carriedCells)
        if ((row.cells[index] ?? '') === '') row.cells[index] = last.cells[index] ?? '';
    this.last = Object.assign(row, { who, opening, isCarried, doubts });
    this.waiting.push(this.last);
  }

  /** Hands over the rows so far. If the first carried the total of the rest, it is given without its amounts. */
  take(): { rows: Payment[]; total?: Payment } {
    const rows = this.waiting.splice(0);
    const [first, second] = rows;
    if (!first || !second) return { rows };
    const details = rows.slice(1).filter(({ hasAmounts }) => hasAmounts);
    const isLabelled = first.label === 'total';
    const lacksDetail = details.every(
      (row) => (first.code === '' && row.code !== '') || (!first.isDated && row.isDated),
    );
    const isTheirSum =
      first.hasAmounts &&
      first.figures.every(
        (figure, column) => figure === 0 || figure === sumOf(details, (row) => row.figures[column] ?? 0),
      );
    const isTotal = isTheirSum && (isLabelled || lacksDetail);

    if (isTotal) for (const { index } of this.layout.amounts) first.cells[index] = '';
    else if (isTheirSum && first.code === '' && details.length > 1 && details.every(({ own }) => isNobody(own)))
      first.doubts = [rowMayBeTotal()];
    // A heading takes its month from the first payment under it.
    if (!first.isDated && (isTotal || !first.hasAmounts))
      for (const index of this.layout.dateCells) first.cells[index] = second.cells[index] ?? '';
    return { rows, total: isTotal ? first : undefined };
  }
}
