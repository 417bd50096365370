import { strToU8, zipSync } from 'fflate';

// Writes workbooks by hand, so that a test can hold what no well-behaved library would write.

/** A number, text, or the XML that follows a cell's address. */
export type Cell = string | number | { xml: string };

export const DATE_STYLE = 's="1"';
const FORMATS = ['0.00', '[h]:mm', 'h:mm', '000\\-00\\-0000', '0', '_(&quot;$&quot;* #,##0.00_);\\(#,##0.00\\)'];

/** A number under one of those formats. */
export const shownAs = (format: number, value: number): Cell => ({ xml: `s="${format + 2}"><v>${value}</v></c>` });

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const cellXml = (cell: Cell) =>
  typeof cell === 'object'
    ? cell.xml
    : typeof cell === 'number'
      ? `><v>${cell}</v></c>`
      : `t="inlineStr"><is><t>${cell.replaceAll('&', '&amp;')}</t></is></c>`;

export const sheetXml = (rows: Cell[][]) =>
  rows
    .map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((cell, column) => `<c r="${String.fromCharCode(65 + column)}${row + 1}" ${cellXml(cell)}`).join('')}</row>`,
    )
    .join('');

export function workbook(sheets: Record<string, Cell[][] | string>, properties = '', declaresParts = true) {
  const names = Object.keys(sheets);
  const type = (part: string, kind: string) =>
    !declaresParts
      ? ''
      : `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;
  const parts = {
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${type('workbook', 'sheet.main')}${type('styles', 'styles')}${names.map((_, index) => type(`worksheets/sheet${index}`, 'worksheet')).join('')}</Types>`,
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><workbookPr ${properties}/><sheets>${names.map((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="r${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="s" Type="${RELATIONSHIPS}/styles" Target="styles.xml"/>${names.map((_, index) => `<Relationship Id="r${index}" Type="${RELATIONSHIPS}/worksheet" Target="worksheets/sheet${index}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><numFmts>${FORMATS.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${code}"/>`).join('')}</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/>${FORMATS.map((_, index) => `<xf numFmtId="${164 + index}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, index) => [
        `xl/worksheets/sheet${index}.xml`,
        `<worksheet xmlns="${MAIN}"><sheetData>${typeof rows === 'string' ? rows : sheetXml(rows)}</sheetData></worksheet>`,
      ]),
    ),
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 }),
  );
}
