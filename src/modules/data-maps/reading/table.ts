import { inWords, message, type Message, quote } from '../../../common/messages/message';
import { columnLetter } from '../../../common/text/delimited';
import {
  cellsOf,
  columnsHeaded,
  delimiterOfPage,
  foldHeading,
  headingRepeated,
  MOST_TITLE_ROWS,
  rowHeaded,
  rowsIn,
  type TextRow,
} from '../../../common/text/headings';
import { distinct } from '../../../common/values/collections';
import { maskLongNumbers } from '../../../common/values/ssn';
import type { FilePage } from '../../../rulebooks/model';
import {
  allFieldsOf,
  type DataMap,
  type FieldMap,
  isColumn,
  names,
  type Source,
  sourceOf,
  sourcesOf,
} from '../definition/definition';
import { fieldHeaded, isNeededBy } from '../definition/vocabulary';
import { meaningOf, wordsOf } from '../meanings/meanings';
import { rangesIn, textIn } from './fixed-width';

export const headingMissing = message({
  code: 'heading-missing',
  severity: 'rejection',
  text: 'No column is headed {heading}, which the data map reads the {label} from.',
  remedy: `Export the file with that column and no more than ${MOST_TITLE_ROWS} rows above the headings, or change the map.`,
});

export const LONGEST_HEADING = 200;

export interface Column {
  index: number;
  /** Empty if it has none. */
  heading: string;
  /** How a map should name it: by its heading, unless that is blank or repeated. */
  source: Source;
}

/** Where a map's fields are in one text file or sheet. */
export interface Table {
  /** Undefined for fixed width. */
  delimiter: string | undefined;
  /** The last line of the headings, or 0. */
  headingLine: number;
  /** The rows of headings, as they were written. */
  headingRows: string[][];
  columns: Column[];
  indexOf(source: Source): number | undefined;
  /** Headings that the file cannot be read without. */
  faults: Message[];
  /** Columns of pay or hours that it can be read without, and lacks. */
  absent: string[];
  split(text: string): string[];
}

/** A column by both its heading and its number, so that a map's source can be compared with it. */
export const placeOf = ({ index, heading, source }: Column): Source =>
  source.start === undefined ? { heading: heading || undefined, column: index + 1 } : source;

export function describeColumn({ index, heading, source }: Column): string {
  const place = source.start === undefined ? `Column ${columnLetter(index)}` : `Position ${source.start}`;
  return heading ? `${place} (${quote(heading)})` : place;
}

const SPANS_COLUMNS =
  /^(?:[ymq]td|\w+ to date|current(?: period)?|this \w+|hours|earnings|deductions|taxes|employe[er])$/;

/** Headings on several rows, read downward. A group's heading stands above the first of its columns only. */
export function stacked(rows: readonly string[][]): string[] {
  const lowest = rows.at(-1) ?? [];
  const filled = lowest.filter(Boolean).map(foldHeading);
  const repeats = distinct(filled).length < filled.length;
  const width = Math.max(0, ...rows.map(({ length }) => length));
  const uppers = rows.slice(0, -1).map((cells) => {
    let group = '';
    return Array.from({ length: width }, (_, index) => {
      const own = cells[index] ?? '';
      const below = lowest[index] ?? '';
      if (own !== '') group = below !== '' && (repeats || SPANS_COLUMNS.test(wordsOf(own))) ? own : '';
      else if (below === '' || fieldHeaded(below) || meaningOf(below).kind === 'identifier') group = '';
      return own || group;
    });
  });
  return Array.from({ length: width }, (_, index) =>
    [...uppers, lowest]
      .map((cells) => cells[index] ?? '')
      .filter(Boolean)
      .join(' '),
  );
}

export function columnsUnder(headings: readonly string[], width = headings.length): Column[] {
  return Array.from({ length: width }, (_, index) => {
    const heading = maskLongNumbers(headings[index] ?? '')
      .slice(0, LONGEST_HEADING)
      .replace(/\s+/g, ' ');
    const isUnique = foldHeading(heading) !== '' && columnsHeaded(headings, heading).length === 1;
    return { index, heading, source: isUnique ? { heading } : { column: index + 1 } };
  });
}

const sourcesIn = (map: DataMap): Source[] =>
  [...allFieldsOf(map).flatMap(sourcesOf), map.employeeNumber ?? {}, ...(map.leftOut ?? [])].filter(isColumn);

function fixedWidthTable(map: DataMap, { head }: FilePage): Table {
  const mapped = sourcesIn(map).map(sourceOf);
  const found = rangesIn(head);
  const overlap = (a: Source, b: Source): boolean =>
    (a.start ?? 0) < (b.start ?? 0) + (b.width ?? 0) && (b.start ?? 0) < (a.start ?? 0) + (a.width ?? 0);
  const sources = [
    ...mapped.filter((source, index) => mapped.findIndex((other) => names(other, source)) === index),
    ...found.filter((range) => !mapped.some((source) => overlap(source, range))).map(sourceOf),
  ].sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
  const columns = sources.map((source, index) => ({
    index,
    heading: maskLongNumbers(found.find((range) => overlap(source, range))?.title ?? ''),
    source,
  }));
  return {
    delimiter: undefined,
    headingLine: 0,
    headingRows: [],
    columns,
    indexOf: (wanted) => columns.find(({ source }) => names(wanted, source))?.index,
    faults: [],
    absent: [],
    split: (text) => sources.map((source) => textIn(text, source)),
  };
}

/** A payroll system leaves out a column that has nothing in it, such as overtime in a month with none. */
function mayBeAbsent(map: DataMap, field: FieldMap): boolean {
  const [, ...otherPay] = map.lines.filter(({ kind }) => kind === 'earnings');
  return (
    map.leftOut !== undefined && field.field !== 'status' && otherPay.some(({ fields }) => fields?.includes(field))
  );
}

/** A map by column numbers says nothing of headings, but they still tell what its other columns are. */
const plainHeadings = (rows: readonly TextRow[]): TextRow | undefined =>
  rows.find(
    ({ cells }) =>
      cells.some(fieldHeaded) && cells.filter(Boolean).length > 2 && !cells.some((cell) => /\d{4}/.test(cell)),
  );

/** Finds the headings below any title rows, in any order or case and among any others. */
export function tableIn(map: DataMap, page: FilePage): Table {
  if (map.format === 'fixed-width') return fixedWidthTable(map, page);
  const delimiter = delimiterOfPage(page) ?? ',';
  const depth = map.headingRows ?? 1;
  const rows = rowsIn(page.head.slice(0, MOST_TITLE_ROWS + depth), delimiter);
  const endingAt = (index: number): string[][] =>
    rows.slice(Math.max(0, index + 1 - depth), index + 1).map(({ cells }) => cells);
  const candidates = rows.map(({ line }, index) => ({ line, cells: stacked(endingAt(index)) }));
  const wanted = sourcesIn(map).flatMap(({ heading }) => heading ?? []);
  const best = wanted.length > 0 ? rowHeaded(candidates, wanted) : plainHeadings(candidates);
  const headings = best?.cells ?? [];
  const columns = columnsUnder(headings, Math.max(headings.length, ...rows.map(({ cells }) => cells.length)));

  const faults = new Map<string, Message>();
  const absent: string[] = [];
  const kinds = map.lines.map(({ kind }) => kind);
  for (const field of allFieldsOf(map)) {
    for (const source of sourcesOf(field)) {
      const { heading } = source;
      const count = heading === undefined ? 1 : columnsHeaded(headings, heading).length;
      if (heading === undefined || count === 1 || !isNeededBy(kinds, field.field)) continue;
      const about = { line: best?.line, field: field.field, label: inWords(field.field), heading: quote(heading) };
      if (count === 0 && (source === field ? mayBeAbsent(map, field) : field.field !== 'status')) absent.push(heading);
      else faults.set(foldHeading(heading), (count === 0 ? headingMissing : headingRepeated)(about));
    }
  }
  const indexOf = ({ heading, column }: Source): number | undefined => {
    if (heading === undefined) return column === undefined ? undefined : column - 1;
    const [index, another] = columnsHeaded(headings, heading);
    return another === undefined ? index : undefined;
  };
  // With no SSN, these are all that says whose a row is.
  const identity = map.fields.some(({ field }) => field === 'ssn')
    ? []
    : map.employeeNumber
      ? [{ ...map.employeeNumber, label: 'employee number' }]
      : map.fields
          .filter(({ field }) => /^(full|last|first)Name$/.test(field))
          .map((each) => ({ ...each, label: 'name' }));
  for (const { heading, label } of identity)
    if (heading !== undefined && indexOf({ heading }) === undefined)
      faults.set(foldHeading(heading), headingMissing({ line: best?.line, label, heading: quote(heading) }));

  return {
    delimiter,
    headingLine: best?.line ?? 0,
    headingRows: best ? endingAt(candidates.indexOf(best)) : [],
    columns,
    indexOf,
    faults: [...faults.values()],
    absent,
    split: (text) => cellsOf(text, delimiter),
  };
}
