/** What a row's pay code makes of it. Payroll systems add these up in different ways. */
export type RowClass = 'reportable' | 'not-reportable' | 'deduction';

const CLASSES: RowClass[] = ['reportable', 'not-reportable', 'deduction'];

type Weights = [reportable: number, notReportable: number, deduction: number];

/** How much of each class a total may hold: everything, reportable pay, earnings, net pay, or deductions alone. */
const WEIGHTS: Weights[] = [
  [1, 1, 1],
  [1, 0, 0],
  [1, 1, 0],
  [1, 1, -1],
  [0, 0, 1],
];

const NEAR_STARTS = 20;
const FAR_STARTS = 2000;

/** The sums so far, a run of columns for each class, and how many rows and people they cover. */
export interface Mark {
  sums: number[];
  rows: number;
  people: number;
}

export interface Covered {
  rows: number;
  people: number;
}

/** A total of unrounded amounts differs from the total of what the cells show, by half a cent a row at most. */
const roundingOver = (rows: number): number => Math.min(100, Math.floor(rows / 2));

/** Adds up a file's rows as they come, to tell whether another row is their total. */
export class RunningTotals {
  private readonly now: Mark;
  /** Where a total could start from: the beginning, and each title or total that no later total has covered. */
  private readonly starts: Mark[];
  private personStart: Mark;
  private readonly byCode = new Map<string, Mark>();

  constructor(private readonly width: number) {
    this.now = this.zero();
    this.starts = [this.mark()];
    this.personStart = this.mark();
  }

  mark(): Mark {
    return { ...this.now, sums: this.now.sums.slice() };
  }

  beginPerson(): void {
    this.personStart = this.mark();
    this.now.people++;
  }

  beginSection(): void {
    if (this.starts.at(-1)?.rows !== this.now.rows) this.starts.push(this.mark());
  }

  /** With a sign of -1, takes back a row that has turned out to be a total. */
  add(figures: readonly number[], rowClass: RowClass, code: string, sign: 1 | -1 = 1): void {
    const addTo = (mark: Mark, offset: number): void => {
      mark.rows += sign;
      for (const [index, figure] of figures.entries())
        mark.sums[offset + index] = (mark.sums[offset + index] ?? 0) + sign * figure;
    };
    addTo(this.now, CLASSES.indexOf(rowClass) * this.width);
    if (code === '') return;
    let ofCode = this.byCode.get(code);
    if (!ofCode) this.byCode.set(code, (ofCode = this.zero()));
    addTo(ofCode, 0);
  }

  /** What the figures are the total of, if the rows since a mark add up to them. Blank cells are not compared. */
  since(start: Mark, figures: readonly number[], exactly: boolean, end = this.now): Covered | undefined {
    const rows = end.rows - start.rows;
    if (rows <= 0) return undefined;
    const slack = exactly ? 0 : roundingOver(rows);
    const { width } = this;
    const added = (index: number): number => (end.sums[index] ?? 0) - (start.sums[index] ?? 0);
    const addsUp = ([reportable, other, deducted]: Weights): boolean =>
      figures.every((figure, column) => {
        const sum = reportable * added(column) + other * added(width + column) + deducted * added(2 * width + column);
        return figure === 0 || Math.abs(sum - figure) <= slack;
      });
    return WEIGHTS.some(addsUp) ? { rows, people: end.people - start.people } : undefined;
  }

  /** The same, for this person's rows: all of them, or those since their last subtotal. */
  ofPerson(figures: readonly number[], exactly: boolean): Covered | undefined {
    const starts = [this.personStart, ...this.starts.slice(-1).filter(({ rows }) => rows > this.personStart.rows)];
    return starts.map((start) => this.since(start, figures, exactly)).find(Boolean);
  }

  /** The same, for a run of rows that ends here. Most rows are no total, so only the nearest starts are tried. */
  above(figures: readonly number[], exactly: boolean): Covered | undefined {
    const start = this.starts[this.startOf(figures, exactly, NEAR_STARTS)];
    return this.ofPerson(figures, exactly) ?? (start && this.since(start, figures, exactly));
  }

  /** The same, for a row that is a total. A later one begins where this one does, or where it ends. */
  close(figures: readonly number[]): Covered | undefined {
    const index = this.startOf(figures, false, FAR_STARTS);
    const start = this.starts[index];
    const covered = start ? this.since(start, figures, false) : this.ofPerson(figures, false);
    if (start) this.starts.length = index + 1;
    if (covered) this.beginSection();
    return covered;
  }

  /** The latest start from which the rows add up, among so many of the latest and the very first. */
  private startOf(figures: readonly number[], exactly: boolean, depth: number): number {
    const offset = Math.max(0, this.starts.length - depth);
    const adds = (start: Mark | undefined): boolean => Boolean(start && this.since(start, figures, exactly));
    for (let index = this.starts.length - 1; index >= offset; index--) if (adds(this.starts[index])) return index;
    return adds(this.starts[0]) ? 0 : -1;
  }

  /** The same, for all the rows of one pay code, as a recap at the end of a register gives them. */
  ofCode(code: string, figures: readonly number[]): Covered | undefined {
    const ofCode = this.byCode.get(code);
    return ofCode && this.since(this.zero(), figures, false, ofCode);
  }

  private zero(): Mark {
    return { sums: Array<number>(this.width * CLASSES.length).fill(0), rows: 0, people: 0 };
  }
}
