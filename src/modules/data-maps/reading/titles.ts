import { foldHeading } from '../../../common/text/headings';
import { allFieldsOf, type FieldMap, isColumn } from '../definition/definition';
import { datesWithin } from '../meanings/date-meanings';
import { SSN_WITHIN } from './row-labels';
import { isInTitles, type Row, type RowLayout, type Titles } from './row-layout';

/** The dates that follow some words in a title, up to the next words that begin another caption. */
export function datesAfter(caption: string, title: string): string[] {
  const words = caption.split(/[^a-z0-9]+/i).filter(Boolean);
  const found = new RegExp(`\\b${words.join('\\W*')}\\b`, 'i').exec(title);
  if (!found || foldHeading(caption) === '') return [];
  const rest = title.slice(found.index + found[0].length);
  const dates = datesWithin(rest);
  const [first, second] = dates;
  if (!first) return [];
  const between = second && rest.slice(rest.indexOf(first) + first.length, rest.lastIndexOf(second));
  return /^\W*(?:to|through|thru)?\W*$/i.test(between ?? 'none') ? dates.slice(0, 2) : [first];
}

/** Neither the top of a page nor a department ends the rows of a pay code. */
const NO_PAY_CODE = /\bpage \d|\bprinted\b|\bcontinued\b|^(?:dept|department|fund|location|division|employee)\b/i;

/** A title without its caption: "Overtime" for "Pay Code: Overtime". */
function codeIn(title: string): string | undefined {
  if (NO_PAY_CODE.test(title) || SSN_WITHIN.test(title)) return undefined;
  return title.replace(/^[\p{L} ]+:\s*(?=\S)/u, '') || undefined;
}

const textOf = ({ cells }: Row): string => cells.filter(Boolean).join(' ');
const isWholeTitle = (field: FieldMap): boolean => field.field === 'status' && !isColumn(field);

function valueFor(field: FieldMap, row: Row, layout: RowLayout): string | undefined {
  const title = textOf(row);
  if (field.caption !== undefined) return datesAfter(field.caption, title).at(field.field === 'periodEnd' ? -1 : 0);
  if (layout.indexOf(field) !== undefined) return layout.cell(row, field) || undefined;
  if (isWholeTitle(field)) return codeIn(title);
  const ssn = SSN_WITHIN.exec(title)?.[0];
  if (field.field === 'ssn' || !ssn) return ssn;
  return title
    .replace(/\S*\d\S*|\w+:/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Keeps the values of the fields that are read from titles, and not from each row. */
export class TitleReader {
  current: Titles = new Map();
  /** Each person is named in a title above their rows. */
  readonly namePeople: boolean;
  /** The last title, or the sheet's name, as it would read if it were a pay code. */
  code: string | undefined;
  private readonly fields: FieldMap[];

  constructor(private readonly layout: RowLayout) {
    this.fields = allFieldsOf(layout.map).filter(isInTitles);
    this.namePeople = this.fields.some(({ field }) => field === 'ssn' || field === 'fullName');
  }

  /** A sheet's name is its first title. In a text file, the rows above any title are asked about together. */
  noteSheet(name: string | null): void {
    this.code = name ?? undefined;
    for (const field of this.fields.filter(isWholeTitle))
      this.current = new Map(this.current).set(field, { value: name ?? '(no title)', text: '' });
  }

  isCaption(row: Row): boolean {
    return this.fields.some((field) => field.caption !== undefined && valueFor(field, row, this.layout) !== undefined);
  }

  /** `aboveHeadings` is for the file's own title, which gives dates and never a person or a pay code. */
  note(row: Row, aboveHeadings = false): void {
    const dated = this.isCaption(row);
    if (!aboveHeadings && !dated) this.code = codeIn(textOf(row)) ?? this.code;
    for (const field of this.fields) {
      if (field.caption === undefined && (aboveHeadings || dated)) continue;
      const value = valueFor(field, row, this.layout);
      if (value !== undefined) this.current = new Map(this.current).set(field, { value, text: row.text });
    }
  }
}
