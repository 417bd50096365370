import { message } from '../messages/message';
import { bareCell, delimiterOf, endsInsideQuotes, splitRow } from './delimited';

export const headingRepeated = message({
  code: 'heading-repeated',
  severity: 'rejection',
  text: 'More than one column is headed {heading}, so it is not clear which holds the {label}.',
  remedy: 'Rename one of them, or map the field by its column number.',
});

export const MOST_TITLE_ROWS = 30;

/** As headings are compared. */
export const foldHeading = (heading: string): string =>
  heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');

/** A sheet of a workbook is always given as comma-separated text. */
export const delimiterOfPage = ({ head, sheet }: { head: string[]; sheet: string | null }): string | undefined =>
  sheet === null ? delimiterOf(head) : ',';

export const cellsOf = (text: string, delimiter: string): string[] => splitRow(text, delimiter).map(bareCell);

export interface TextRow {
  cells: string[];
  /** The number of its last line. */
  line: number;
}

/** The rows of some lines, which are joined wherever a quoted cell holds a line break. */
export function rowsIn(lines: readonly string[], delimiter: string): TextRow[] {
  const rows: TextRow[] = [];
  let text = '';
  for (const [index, line] of lines.entries()) {
    text += line;
    if (endsInsideQuotes(text, delimiter) && index < lines.length - 1) text += ' ';
    else {
      rows.push({ cells: cellsOf(text, delimiter), line: index + 1 });
      text = '';
    }
  }
  return rows;
}

/** The first of the rows that has the most of the wanted headings. */
export function rowHeaded(rows: readonly TextRow[], wanted: readonly string[]): TextRow | undefined {
  const folded = new Set(wanted.map(foldHeading));
  const matches = rows.map(({ cells }) => new Set(cells.map(foldHeading).filter((cell) => folded.has(cell))).size);
  return rows[matches.indexOf(Math.max(...matches))];
}

/** The indexes of the columns that have a heading, in any case and spacing. */
export const columnsHeaded = (headings: readonly string[], heading: string): number[] =>
  headings.flatMap((each, index) => (foldHeading(each) === foldHeading(heading) ? index : []));
