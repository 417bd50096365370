import type { SourcePage } from '../../../common/files/report-source';
import type { Message } from '../../../common/messages/message';
import { endsInsideQuotes } from '../../../common/text/delimited';
import { UnreadableFile } from '../../../common/text/text-file';
import { distinct } from '../../../common/values/collections';
import { allFieldsOf } from '../definition/definition';
import { VOCABULARY } from '../definition/vocabulary';
import { rowMisshapen, totalsRowDiffers } from './reading-messages';
import type { PersonRow, RowLayout } from './row-layout';
import { RowSorter, type SortedRows } from './row-sorter';
import type { RunningTotals } from './running-totals';

/** Marks the reason beside a row that has been handed back, and so tells that a file is such rows returning. */
export const REASON_MARK = 'REJECTED: ';
export const REASON_HEADING = 'Reason rejected';

const MOST_LINES_A_ROW = 20;
const DAYS_FROM_1900_TO_1904 = 1462;

/** Takes the lines of a text file or a sheet to its rows of payments. */
export class SheetReader {
  private readonly sorter: RowSorter;
  /** How many cells a row may have, or 0 where the map goes by no heading. */
  private readonly width: number;
  /** The columns in which a date that has lost its format is a count of days from 1904. */
  private readonly datesFrom1904: number[];
  private unfinished?: { text: string; line: number };
  private narrowest = Infinity;
  private cutShort?: Message;
  private hasFaults = false;

  constructor(
    readonly page: SourcePage,
    private readonly layout: RowLayout,
    private readonly out: SortedRows,
    totals?: RunningTotals,
  ) {
    const isHeaded = allFieldsOf(layout.map).some(({ heading }) => heading !== undefined);
    this.width = isHeaded ? Math.max(0, ...layout.table.headingRows.map(({ length }) => length)) : 0;
    const dates = allFieldsOf(layout.map).filter(({ field }) => ['date', 'month'].includes(VOCABULARY[field].type));
    this.datesFrom1904 = page.date1904 ? distinct(dates.flatMap((field) => layout.indexOf(field) ?? [])) : [];
    this.sorter = new RowSorter(
      layout,
      { ...out, payment: (row) => this.takePayment(row), fault: (message) => this.refuse(message) },
      totals,
    );
    this.sorter.titles.noteSheet(page.sheet);
  }

  read(text: string, number: number): void {
    const { table } = this.layout;
    const { delimiter, headingLine, faults } = table;
    if (faults.length > 0) throw new UnreadableFile(faults);
    if (number <= headingLine)
      return this.sorter.titles.note({ line: number, text, cells: table.split(text), titles: new Map() }, true);
    const row = this.unfinished
      ? { ...this.unfinished, text: `${this.unfinished.text} ${text}` }
      : { text, line: number };
    this.unfinished = delimiter !== undefined && endsInsideQuotes(row.text, delimiter) ? row : undefined;
    if (!this.unfinished) return this.sorter.push(row.line, row.text, this.cellsOf(row.text));
    const what = `opens a quote that is not closed within ${MOST_LINES_A_ROW} lines`;
    if (number - row.line >= MOST_LINES_A_ROW) throw new UnreadableFile([rowMisshapen({ line: row.line, what })]);
  }

  end(): void {
    if (this.unfinished)
      this.refuse(rowMisshapen({ line: this.unfinished.line, what: 'opens a quote that is never closed' }));
    this.sorter.end();
    if (this.cutShort) this.refuse(this.cutShort);
  }

  /** Once a row is unreadable, a total that differs would only echo it. */
  refuse(message: Message): void {
    const isOfATotal = message.code === totalsRowDiffers.template.code;
    if (!isOfATotal || !this.hasFaults) this.out.fault(message);
    this.hasFaults ||= !isOfATotal;
  }

  private cellsOf(text: string): string[] {
    const cells = this.layout.table.split(text);
    for (const index of this.datesFrom1904)
      if (/^\d{5}$/.test(cells[index] ?? '')) cells[index] = String(Number(cells[index]) + DAYS_FROM_1900_TO_1904);
    return cells;
  }

  private takePayment(row: PersonRow): void {
    const { cells, line } = row;
    const { width } = this;
    if (
      width > 0 &&
      cells.length > width &&
      cells.slice(width).some((cell) => cell !== '' && !cell.startsWith(REASON_MARK))
    )
      return this.refuse(rowMisshapen({ line, what: `has more cells than the ${width} headings` }));
    // Only the last row can have been cut off.
    const isShort = cells.length < Math.min(this.narrowest, width) && this.narrowest < Infinity;
    this.cutShort = isShort
      ? rowMisshapen({ line, what: 'is the last, and has fewer cells than any other' })
      : undefined;
    this.narrowest = Math.min(this.narrowest, cells.length);
    this.out.payment(row);
  }
}
