import { names } from '../definition/definition';
import { wordsOf } from '../meanings/meanings';
import type { SeenRow } from './person-rows';
import type { RowLayout } from './row-layout';
import { type Column, placeOf } from './table';

const CHECK_NUMBER = /^(?:(?:check|chk|voucher|warrant|advice|payment) ?(?:number|no|num|nbr|id)?|num)$/;

/**
 * Watches for a check's amount on each of its rows, as a report by fund or by deduction repeats the gross. Where the map
 * says that a column does so, the repeats are blanked.
 */
export class Repeats {
  private readonly checkCells: number[];
  private readonly identityCells: number[];
  /** For each of the layout's amounts, whether it is counted once, or undefined if the map does not say. */
  private readonly once: (boolean | undefined)[];
  private readonly totalCells: number[];
  private last: { row: SeenRow; cells: string[] } | undefined;

  constructor(
    private readonly layout: RowLayout,
    /** Told of each later row of a check, for each column that the map has not decided. */
    private readonly note: (column: Column, repeated: number | undefined, line: number) => void,
  ) {
    const { map, table } = layout;
    const numbers = table.columns.filter(({ heading }) => CHECK_NUMBER.test(wordsOf(heading)));
    this.checkCells = [...layout.dateCells, ...numbers.map(({ index }) => index)];
    this.identityCells = layout.identityCells;
    this.once = layout.amounts.map(
      ({ index }) => map.repeats?.find((source) => names(source, placeOf(layout.column(index))))?.once,
    );
    this.totalCells = (map.leftOut ?? []).flatMap((source) =>
      /^(total|gross)-/.test(source.reason) ? (table.indexOf(source) ?? []) : [],
    );
  }

  /** `above` is the same person's last row, if they have one. */
  check(row: SeenRow, above: SeenRow | undefined): void {
    const before = above && this.last?.row === above ? this.last.cells : undefined;
    const { cells } = row;
    this.last = { row, cells: this.once.includes(true) ? cells.slice() : cells };
    if (!before || row.label === 'void' || above?.label === 'void') return;
    if (this.checkCells.some((index) => cells[index] && cells[index] !== before[index])) return;
    // A row that is the same in every cell is a duplicate or a second check, and gets a warning of its own.
    const differs = (cell: string, index: number): boolean =>
      cell !== before[index] && !this.identityCells.includes(index) && !this.checkCells.includes(index);
    const isTwin = !cells.some(differs);

    for (const [place, { index }] of this.layout.amounts.entries()) {
      const figure = row.figures[place] ?? 0;
      const isRepeat = figure !== 0 && cells[index] === before[index];
      if (this.once[place] === undefined && !isTwin && (figure !== 0 || before[index]))
        this.note(this.layout.column(index), isRepeat ? figure : undefined, row.line);
      if (!this.once[place] || !isRepeat) continue;
      for (const each of [index, ...this.totalCells]) if (cells[each] === before[each]) cells[each] = '';
      row.figures[place] = 0;
    }
  }
}
