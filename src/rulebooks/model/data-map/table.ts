import { inWords, message, type Message, quote } from '../../../common/messages/message';
import { bareCell, delimiterOf, endsInsideQuotes, splitRow } from '../../../common/text/delimited';
import { distinct } from '../../../common/values/collections';
import type { FilePage } from '../file';
import { allFieldsOf, type DataMap, type FieldMap } from './definition';
import { foldHeading } from './vocabulary';

export const headingMissing = message({
  code: 'heading-missing',
  severity: 'rejection',
  text: 'No column is headed {heading}, which the data map reads the {label} from.',
  remedy: 'Export the file with that column, or change the map.',
});

export const headingRepeated = message({
  code: 'heading-repeated',
  severity: 'rejection',
  text: 'More than one column is headed {heading}, so it is not clear which holds the {label}.',
  remedy: 'Rename one of them, or map the field by its column number.',
});

const MOST_TITLE_ROWS = 30;

/** Where a map's fields are in one file. */
export interface Table {
  /** Undefined for fixed width. */
  delimiter: string | undefined;
  /** The line of the headings, or 0. */
  headingLine: number;
  headings: string[];
  /** The index of the cell that each field is read from. Constants have none. */
  cellOf: Map<FieldMap, number>;
  faults: Message[];
  split(text: string): string[];
}

function fixedWidthTable(fields: FieldMap[]): Table {
  const ranges = fields.flatMap((field) =>
    field.start && field.width ? [{ field, from: field.start - 1, to: field.start - 1 + field.width }] : [],
  );
  return {
    delimiter: undefined,
    headingLine: 0,
    headings: [],
    cellOf: new Map(ranges.map(({ field }, index) => [field, index])),
    faults: [],
    split: (text) => ranges.map(({ from, to }) => text.slice(from, to).trim()),
  };
}

/** Finds the headings below any title rows, in any order or case and among any others. */
export function tableIn(map: DataMap, { head, sheet }: Pick<FilePage, 'head' | 'sheet'>): Table {
  const fields = allFieldsOf(map);
  if (map.format === 'fixed-width') return fixedWidthTable(fields);
  const delimiter = sheet === null ? (delimiterOf(head) ?? ',') : ',';
  const split = (text: string): string[] => splitRow(text, delimiter).map(bareCell);

  const wanted = distinct(fields.flatMap(({ heading }) => (heading === undefined ? [] : foldHeading(heading))));
  const rows = joinedRows(head.slice(0, MOST_TITLE_ROWS + 1), delimiter).map(({ text, last }) => ({
    last,
    cells: split(text),
  }));
  const matches = rows.map(
    ({ cells }) => wanted.filter((heading) => cells.some((cell) => foldHeading(cell) === heading)).length,
  );
  const best = wanted.length > 0 ? rows[matches.indexOf(Math.max(...matches))] : undefined;
  const [headingLine, headings] = [best?.last ?? 0, best?.cells ?? []];

  const cellOf = new Map<FieldMap, number>();
  const faults = new Map<string, Message>();
  for (const field of fields) {
    if (field.column) cellOf.set(field, field.column - 1);
    if (field.heading === undefined) continue;
    const folded = foldHeading(field.heading);
    const [index, another] = headings.flatMap((heading, each) => (foldHeading(heading) === folded ? each : []));
    const about = {
      line: headingLine || null,
      field: field.field,
      label: inWords(field.field),
      heading: quote(field.heading),
    };
    if (index === undefined || another !== undefined)
      faults.set(folded, (index === undefined ? headingMissing : headingRepeated)(about));
    else cellOf.set(field, index);
  }
  return { delimiter, headingLine, headings, cellOf, faults: [...faults.values()], split };
}

/** Lines joined wherever a quoted cell holds a line break. `last` is the number of a row's last line. */
export function joinedRows(lines: readonly string[], delimiter: string): { text: string; last: number }[] {
  const rows: { text: string; last: number }[] = [];
  let text = '';
  for (const [index, line] of lines.entries()) {
    text += line;
    if (endsInsideQuotes(text, delimiter) && index < lines.length - 1) text += ' ';
    else {
      rows.push({ text, last: index + 1 });
      text = '';
    }
  }
  return rows;
}
