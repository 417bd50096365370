import Papa from 'papaparse';
import { groupBy } from '../values/collections';

/** The cells of a row whose quotes only wrap whole cells, as nearly all do. Papa Parse is slow to set up for one row. */
function plainlyQuotedCells(row: string, delimiter: string): string[] | undefined {
  const cells: string[] = [];
  for (let start = 0; start <= row.length;) {
    const isQuoted = row[start] === '"';
    const found = isQuoted ? row.indexOf('"', start + 1) : row.indexOf(delimiter, start);
    const end = isQuoted ? found + 1 : found < 0 ? row.length : found;
    if (isQuoted && (found < 0 || (end < row.length && row[end] !== delimiter))) return undefined;
    cells.push(isQuoted ? row.slice(start + 1, found) : row.slice(start, end));
    start = end + 1;
  }
  return cells;
}

/** The cells of one row. Quoted cells are unquoted. */
export function splitRow(row: string, delimiter: string): string[] {
  if (!row.includes('"')) return row.split(delimiter);
  const cells = plainlyQuotedCells(row, delimiter);
  if (cells) return cells;
  const { data, errors } = Papa.parse<string[]>(row, { delimiter, newline: '\n' });
  // A nickname such as "Bo" Lee opens a quote that was never meant as one.
  return errors.length === 0 && data[0] ? data[0] : row.split(delimiter);
}

// A signed number is data. Anything else that starts like a formula is made inert with an apostrophe.
const FORMULA = /^(?![-+]\d+(?:\.\d+)?$)\s*[=+\-@\t\r]/;

/** CSV that a spreadsheet can open without running any of it. */
export const toCsv = (rows: unknown[][]): string =>
  rows.length === 0 ? '' : `${Papa.unparse(rows, { escapeFormulae: FORMULA })}\r\n`;

const DELIMITERS = ['\t', ',', ';', '|'];

/** Excel writes, and obeys, a first line such as `sep=;`. */
export const declaredDelimiter = (line: string | undefined): string | undefined =>
  /^"?sep=(.)"?\s*$/i.exec(line ?? '')?.[1];

/** The delimiter that cuts the most lines into the same number of cells, or undefined if none cuts any. */
export function delimiterOf(lines: readonly string[]): string | undefined {
  const score = (delimiter: string): number => {
    const widths = groupBy(
      lines.map((line) => splitRow(line, delimiter).length),
      (width) => width,
    );
    return Math.max(0, ...[...widths].map(([width, rows]) => (width - 1) * rows.length));
  };
  const [best] = DELIMITERS.map((delimiter) => ({ delimiter, score: score(delimiter) })).sort(
    (a, b) => b.score - a.score,
  );
  return declaredDelimiter(lines[0]) ?? (best?.score ? best.delimiter : undefined);
}

/** Whether a row ends inside a quoted cell, and so goes on on the next line. */
export function endsInsideQuotes(row: string, delimiter: string): boolean {
  if (!row.includes('"') || plainlyQuotedCells(row, delimiter)) return false;
  const { errors } = Papa.parse(row, { delimiter, newline: '\n' });
  return errors.length > 0 && errors.every(({ code }) => code === 'MissingQuotes');
}

/** Without the spaces around it, or the marks that keep a spreadsheet from changing it: `="007"` and `'007`. */
export function bareCell(cell: string | undefined): string {
  const text = (cell ?? '').trim();
  return text.startsWith('=') || text.startsWith("'") ? text.replace(/^="(.*)"$|^'(?=[-+=@\d])/, '$1') : text;
}

export const joinRow = (cells: string[], delimiter: string): string =>
  Papa.unparse([cells], { delimiter, escapeFormulae: FORMULA });

/** A to Z, then AA. The first column is 0. */
export const columnLetter = (index: number): string =>
  (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
