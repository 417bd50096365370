import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { fieldInvalid } from '../../common/messages/field-messages';
import { type Message, quote } from '../../common/messages/message';
import { OperatorError } from '../../common/messages/problem';
import { declaredDelimiter, delimiterOf, splitRow } from '../../common/text/delimited';
import { foldName } from '../../common/text/fold';
import { TextFile, UnreadableFile } from '../../common/text/text-file';
import { type Field, readRecord, type RecordLayout } from '../../rulebooks/model/layout';

export interface Row<Values = Record<string, unknown>> {
  line: number;
  cells: string[];
  /** Or what keeps them from being read. */
  values: Values | Message[];
}

/** The column that a file of refused rows adds, so that it can be mended and imported as it is. */
export const REASON_HEADING = 'refusedBecause';

/** The apostrophe that keeps a spreadsheet from running a cell, as a file of refused rows has it. */
const FORMULA_GUARD = /^'(?=[=+\-@])/;
const ROWS_A_BATCH = 4000;
const isBlank = (text: string): boolean => /^[\s,;|"]*$/.test(text);
const IGNORED: Field<unknown> = { width: 0, format: { expected: '', read: () => true, write: () => '' } };

/** A CSV file whose first row names its columns, in any order, case or spacing. */
export class CsvTable {
  headings: string[] = [];
  /** How many lines the file has, for showing progress. */
  lineCount = 0;
  private readonly text = new TextFile();
  private delimiter = ',';
  private headingLine = 0;
  private layout: RecordLayout = { fields: {}, reaches: '' };

  private constructor(private readonly path: string) {}

  /** Checks the whole file's encoding and its headings, so that a wrong file is refused before any row is loaded. */
  static async open(path: string, columns: Record<string, Field<unknown>>): Promise<CsvTable> {
    const table = new CsvTable(path);
    try {
      await finished(Readable.from(table.text.inspect(createReadStream(path))).resume());
    } catch (error) {
      const [first] = error instanceof UnreadableFile ? error.messages : [];
      throw first ? table.refusal(`${first.line ? `line ${first.line}: ` : ''}${first.text} ${first.remedy}`) : error;
    }
    for await (const texts of table.lines()) {
      const index =
        table.headingLine === 0 ? texts.findIndex((text) => !isBlank(text) && !declaredDelimiter(text)) : -1;
      if (index >= 0) table.readHeadings(texts[index] ?? '', table.lineCount + index + 1, columns);
      table.lineCount += texts.length;
    }
    if (table.headingLine === 0) throw table.refusal('it is empty. Give it a row of headings, or take it away.');
    return table;
  }

  async *batches(): AsyncGenerator<Row[]> {
    const batch: Row[] = [];
    let line = 0;
    for await (const texts of this.lines()) {
      for (const text of texts) {
        if (++line <= this.headingLine || isBlank(text)) continue;
        const cells = splitRow(text, this.delimiter).map((cell) => cell.replace(FORMULA_GUARD, ''));
        const unclosed = cells.findIndex((cell) => /^\s*"[^"]*$/.test(cell));
        const values =
          unclosed < 0
            ? readRecord(this.layout, cells, line)
            : [
                fieldInvalid({
                  field: this.headings[unclosed],
                  label: 'cell',
                  expected: 'a closing quotation mark, on the same line',
                }),
              ];
        if (!Array.isArray(values)) Reflect.deleteProperty(values, REASON_HEADING);
        batch.push({ line, cells, values });
      }
      if (batch.length >= ROWS_A_BATCH) yield batch.splice(0);
    }
    if (batch.length > 0) yield batch;
  }

  private lines(): AsyncGenerator<string[]> {
    return this.text.lines(createReadStream(this.path));
  }

  private readHeadings(text: string, line: number, columns: Record<string, Field<unknown>>): void {
    this.headingLine = line;
    this.delimiter = delimiterOf([text]) ?? ',';
    const known: Record<string, Field<unknown>> = { ...columns, [REASON_HEADING]: IGNORED };
    const given = splitRow(text, this.delimiter).map((heading) => heading.trim());
    while (given.at(-1) === '') given.pop();

    // A heading that is misspelled would otherwise lose a whole column without a word.
    this.headings = given.map((heading) => {
      const name = Object.keys(known).find((column) => foldName(column) === foldName(heading));
      if (name) return name;
      throw this.refusal(
        `line ${line}: there is no column ${quote(heading)}. The first row must name columns from: ${Object.keys(columns).join(', ')}.`,
      );
    });
    const repeated = this.headings.find((name, index) => this.headings.indexOf(name) !== index);
    if (repeated) throw this.refusal(`the column ${repeated} appears twice. Keep one.`);
    const lacking = Object.keys(columns).filter((name) => columns[name]?.required && !this.headings.includes(name));
    if (lacking.length > 0) throw this.refusal(`it needs a column for ${lacking.join(' and ')}.`);
    const fields = Object.fromEntries(this.headings.map((name) => [name, known[name] ?? IGNORED]));
    this.layout = { fields, reaches: this.headings.findLast((name) => name !== REASON_HEADING) ?? '' };
  }

  private refusal(reason: string): OperatorError {
    return new OperatorError(`${basename(this.path)}: ${reason} Nothing was imported.`);
  }
}
