import Papa from 'papaparse';

/** The cells of one row. Quoted cells are unquoted. */
export function splitRow(row: string, delimiter: string): string[] {
  if (!row.includes('"')) return row.split(delimiter);
  const { data, errors } = Papa.parse<string[]>(row, { delimiter, newline: '\n' });
  // A nickname such as "Bo" Lee opens a quote that was never meant as one.
  return errors.length === 0 && data[0] ? data[0] : row.split(delimiter);
}

// A negative number is data. Anything else that starts like a formula is made inert with an apostrophe.
const FORMULA = /^(?!-\d+(?:\.\d+)?$)\s*[=+\-@\t\r]/;

/** CSV that a spreadsheet can open without running any of it. */
export const toCsv = (rows: unknown[][]): string =>
  rows.length === 0 ? '' : `${Papa.unparse(rows, { escapeFormulae: FORMULA })}\r\n`;
