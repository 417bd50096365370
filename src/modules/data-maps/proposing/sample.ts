import { delimiterOfPage, foldHeading, MOST_TITLE_ROWS, rowsIn } from '../../../common/text/headings';
import { distinct } from '../../../common/values/collections';
import type { FilePage } from '../../../rulebooks/model';
import type { DataMap } from '../definition/definition';
import { fieldHeaded } from '../definition/vocabulary';
import { isCodeHeading, isKnownCode, meaningOf } from '../meanings/meanings';
import { figureIn } from '../reading/cells';
import { datesWithin } from '../meanings/date-meanings';
import { hasAnSsn, rangesIn, textIn } from '../reading/fixed-width';
import { labelOf, SSN_WITHIN } from '../reading/row-labels';
import { type Column, columnsUnder, stacked } from '../reading/table';

export const MOST_COLUMNS = 200;

export interface SampleColumn extends Column {
  /** A cell for each row of the sample, and its number in hundredths, or 0. */
  cells: string[];
  figures: number[];
  /** The cells that are not blank. */
  values: string[];
  /** Most of its values are numbers, or it has none. */
  isNumeric: boolean;
}

/** The first rows of a file, less its titles and the rows that are labelled as totals. */
export interface Sample {
  format: DataMap['format'];
  headingRows: number;
  /** The rows above the headings. */
  titles: string[][];
  columns: SampleColumn[];
  rowCount: number;
  /** It has a column for each person, and a row for each kind of pay. */
  hasPeopleAcross: boolean;
}

export const isSsn = (cell: string): boolean => /^\d{3}[- ]?\d\d[- ]?\d{4}(?:\.0)?$/.test(cell);
export const isLastCommaFirst = (cell: string): boolean => /^\p{L}[\p{L}'’. -]+, ?\p{L}[\p{L}'’., -]*$/u.test(cell);

/** The numbers of tax-deferred plans stand alone as headings. */
const isData = (cell: string): boolean =>
  SSN_WITHIN.test(cell) ||
  (figureIn(cell) !== undefined && !/^(457|401|403)$/.test(cell)) ||
  /^\d{7,}$/.test(cell) ||
  datesWithin(cell).includes(cell);

const isKnownHeading = (cell: string): boolean =>
  cell !== '' && (fieldHeaded(cell) !== undefined || isCodeHeading(cell) || meaningOf(cell).kind !== 'unknown');

const headingScore = (cells: string[] = []): number => (cells.some(isData) ? 0 : cells.filter(isKnownHeading).length);

const GROUP_WORD =
  /^(current|this|period|check|pay|employe[er]|emp|e[er]|first|last|social|hire|birth|total|retirement)\b/i;

/** A title says whose report it is. The upper row of two says what its columns are. */
function isUpperRow(upper: string[] = [], lower: string[]): boolean {
  const filled = upper.filter(Boolean);
  if (filled.length === 0 || filled.some((cell) => isData(cell) || datesWithin(cell).length > 0)) return false;
  const known = filled.filter((cell) => cell.split(' ').length <= 4 && (isKnownHeading(cell) || GROUP_WORD.test(cell)));
  const folded = lower.filter(Boolean).map(foldHeading);
  const isTitle = filled.length === 1 && upper[0] !== '';
  return !isTitle && (known.length * 2 > filled.length || distinct(folded).length < folded.length);
}

/** The index of the last row of headings, or -1, and how many rows they take. */
function findHeadings(rows: string[][]): { last: number; depth: number } {
  const firstPerson = rows.findIndex((cells) => cells.some((cell) => SSN_WITHIN.test(cell)));
  const scores = rows
    .slice(0, Math.min(MOST_TITLE_ROWS + 1, firstPerson < 0 ? Infinity : firstPerson))
    .map((cells) => headingScore(cells));
  const best = Math.max(0, ...scores);
  const nearest = rows
    .slice(0, Math.max(firstPerson, 0))
    .findLastIndex((cells) => cells.filter(Boolean).length > 1 && !cells.some(isData));
  let last = best >= 2 ? scores.indexOf(best) : nearest;
  const below = rows[last + 1] ?? [];
  if (last >= 0 && headingScore(below) >= 2 && isUpperRow(rows[last], below)) last++;
  let depth = 1;
  while (last >= 0 && depth < 3 && isUpperRow(rows[last - depth], stacked(rows.slice(last + 1 - depth, last + 1))))
    depth++;
  return { last, depth };
}

function withCells(column: Column, rows: readonly string[][]): SampleColumn {
  const cells = rows.map((row) => row[column.index] ?? '');
  const values = cells.filter(Boolean);
  const numbers = values.filter((value) => figureIn(value) !== undefined || /^\$?\s*-$|^#(FORMULA|ERROR)$/.test(value));
  return {
    ...column,
    cells,
    values,
    figures: cells.map((cell) => figureIn(cell) ?? 0),
    isNumeric: numbers.length * 2 >= values.length,
  };
}

function isPayRow(cells: string[]): boolean {
  const label = labelOf(cells.join(), cells);
  return (
    cells.some(Boolean) &&
    (label === undefined || label === 'void' || (label === 'mentions-total' && cells.some(isSsn)))
  );
}

function hasPeopleAcross(rows: string[][]): boolean {
  const isPerson = (cell: string): boolean => isLastCommaFirst(cell) || isSsn(cell);
  const hasPayDown = rows.filter((cells) => isKnownCode(cells.find(Boolean) ?? '') && cells.some(figureIn)).length >= 2;
  const peopleDown = rows.filter((cells) => cells.some(isPerson)).length;
  const across = Math.max(
    0,
    ...rows
      .slice(0, MOST_TITLE_ROWS)
      .map((cells) => Math.max(cells.filter(isSsn).length, cells.filter(isLastCommaFirst).length)),
  );
  const namesAcross = rows
    .slice(0, 8)
    .some(
      (cells) =>
        cells.filter((cell) => /^\p{Lu}\S+ \p{Lu}/u.test(cell) && !isKnownHeading(cell)).length >= 2 && !cells[0],
    );
  return hasPayDown && ((across >= 2 && peopleDown <= 2) || (peopleDown === 0 && namesAcross));
}

function tableSample(page: FilePage, delimiter: string): Sample {
  const all = rowsIn(page.head, delimiter).map(({ cells }) => cells.slice(0, MOST_COLUMNS));
  const { last, depth } = findHeadings(all);
  const headingRows = all.slice(Math.max(0, last + 1 - depth), last + 1);
  const isRepeat = (cells: string[]): boolean => headingRows.some((headings) => headings.join() === cells.join());
  const below = all.slice(last + 1).filter((cells) => !isRepeat(cells));
  // A report of nothing but each person's total has no other rows.
  const rows = below.some(isPayRow) ? below.filter(isPayRow) : below.filter((cells) => cells.some(isSsn));
  const headings = stacked(headingRows);
  const width =
    last >= 0
      ? headings.length
      : Math.max(0, ...rows.filter((cells) => cells.some(isData)).map(({ length }) => length));
  return {
    format: 'table',
    headingRows: depth,
    titles: all.slice(0, Math.max(0, last + 1 - depth)),
    columns: columnsUnder(headings, width).map((column) => withCells(column, rows)),
    rowCount: rows.length,
    hasPeopleAcross: hasPeopleAcross(all),
  };
}

function fixedWidthSample({ head }: FilePage): Sample {
  const ranges = rangesIn(head);
  const rows = head.filter(hasAnSsn).map((line) => ranges.map((range) => textIn(line, range)));
  return {
    format: 'fixed-width',
    headingRows: 1,
    titles: [],
    columns: ranges.map(({ title, start, width }, index) =>
      withCells({ index, heading: title, source: { start, width } }, rows),
    ),
    rowCount: rows.length,
    hasPeopleAcross: false,
  };
}

export function sampleOf(page: FilePage): Sample {
  const delimiter = delimiterOfPage(page);
  const table = delimiter === undefined ? undefined : tableSample(page, delimiter);
  const isTable = ({ columns, hasPeopleAcross: across }: Sample): boolean =>
    across ||
    columns.some(({ values }) => values.some(isSsn)) ||
    columns.filter(({ heading }) => isKnownHeading(heading)).length >= 2;
  return table && (page.sheet !== null || isTable(table)) ? table : fixedWidthSample(page);
}

/** One sample of the rows of several sheets that have the same headings. */
export function joined(first: Sample, others: readonly Sample[]): Sample {
  const headingsOf = ({ columns }: Sample): string => columns.map(({ heading }) => foldHeading(heading)).join();
  const samples = [first, ...others.filter((other) => headingsOf(other) === headingsOf(first))];
  const rows = samples.flatMap(({ columns, rowCount }) =>
    Array.from({ length: rowCount }, (_, row) => columns.map(({ cells }) => cells[row] ?? '')),
  );
  return { ...first, columns: first.columns.map((column) => withCells(column, rows)), rowCount: rows.length };
}

/** The same columns, with only some of the rows. */
export function withRows(columns: readonly SampleColumn[], keep: (row: number) => boolean): SampleColumn[] {
  return columns.map((column) => ({
    ...column,
    cells: column.cells.filter((_cell, row) => keep(row)),
    figures: column.figures.filter((_figure, row) => keep(row)),
  }));
}
