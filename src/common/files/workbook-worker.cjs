// Reads a workbook on a thread of its own, since that takes seconds and cannot be interrupted.
const { Buffer, isUtf8 } = require('node:buffer');
const { parentPort, workerData } = require('node:worker_threads');
const { read: readWithSheetJs } = require('@e965/xlsx');
const { zipSync } = require('fflate');
const iconv = require('iconv-lite');
const { fromBufferPromise } = require('yauzl');
const { rowsOfPage } = require('./html-sheet.cjs');
const { textOf } = require('./workbook-cells.cjs');

const { container, mostUnpackedBytes, mostCells } = workerData;
const bytes = Buffer.from(workerData.bytes);

/** Its message is one of the causes that workbook.ts turns into a refusal. */
class Refused extends Error {}

const PICTURES_AND_MACROS = /^(xl\/(media|embeddings|pivotCache)|Pictures|Thumbnails)\/|vbaProject|\/$/;
const SHEET_PART = /^xl\/worksheets\/[^/]+\.xml$/;
const PART_TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const CELL = /<((?:\w+:)?)c\b([^<>]*?)(?<!\/)>((?:[^<]|<(?!\/?(?:\w+:)?c\b))*)<\/\1c>/g;

/** SheetJS reads a formula that was saved without its result as zero. This makes it text that no field accepts. */
function markUnsavedFormulas(sheet) {
  if (!/<(\w+:)?f\b/.test(sheet)) return sheet;
  return sheet.replace(CELL, (cell, prefix, attributes, content) => {
    const unsaved = /<(\w+:)?f\b/.test(content) && !/<(\w+:)?v\b[^<>]*>[^<]/.test(content);
    if (!unsaved || attributes.includes('t="str"')) return cell;
    const address = / r="\w+"/.exec(attributes)?.[0] ?? '';
    return `<${prefix}c${address} t="str"><${prefix}v>#FORMULA</${prefix}v></${prefix}c>`;
  });
}

/** SheetJS finds the styles and the shared strings only by their declared types, which some programs leave out. */
function declareParts(parts) {
  const types = parts['[Content_Types].xml']?.toString().replace(/<Types\b([^<>]*)\/>/, '<Types$1></Types>');
  if (!types) return;
  const overrides = ['styles', 'sharedStrings']
    .filter((name) => parts[`xl/${name}.xml`] && !types.includes(`/xl/${name}.xml`))
    .map((name) => `<Override PartName="/xl/${name}.xml" ContentType="${PART_TYPES}.${name}+xml"/>`);
  parts['[Content_Types].xml'] = Buffer.from(types.replace('</Types>', `${overrides.join('')}</Types>`));
}

/** SheetJS would unpack an archive of any size. yauzl stops at the first byte beyond a part's declared size. */
async function unpacked() {
  const zip = await fromBufferPromise(bytes);
  const parts = {};
  let size = 0;
  for await (const entry of zip.eachEntry()) {
    if (PICTURES_AND_MACROS.test(entry.fileName)) continue;
    size += entry.uncompressedSize;
    if (size > mostUnpackedBytes) throw new Refused('unpacked');
    const part = Buffer.concat(await (await zip.openReadStreamPromise(entry)).toArray());
    parts[entry.fileName] = SHEET_PART.test(entry.fileName) ? Buffer.from(markUnsavedFormulas(part.toString())) : part;
  }
  return parts;
}

const OPTIONS = { dense: true, sheetStubs: true, cellNF: true, cellText: false, cellHTML: false };
const SPREADSHEET_XML = /<(\w+:)?(Workbook|document)\b[^<>]*(office:spreadsheet|opendocument)/;

function openMarkup() {
  const isUtf16 = bytes[0] >= 0xfe;
  const text = iconv.decode(bytes, isUtf16 ? 'utf-16' : isUtf8(bytes) ? 'utf-8' : 'windows-1252').trimStart();
  if (SPREADSHEET_XML.test(text)) return readWithSheetJs(text, { ...OPTIONS, type: 'string' });
  const rows = rowsOfPage(text);
  if (rows.length === 0) throw new Refused('damaged');
  return { SheetNames: ['Sheet1'], Sheets: { Sheet1: { '!data': rows } } };
}

async function open() {
  if (container === 'markup') return openMarkup();
  // SheetJS says which rows are hidden only if it also reads every style, which is slow in a large archive.
  if (container !== 'zip') return readWithSheetJs(bytes, { ...OPTIONS, type: 'buffer', cellStyles: true });
  const parts = await unpacked();
  declareParts(parts);
  const cellStyles = Object.entries(parts).some(([name, part]) => SHEET_PART.test(name) && part.includes(' hidden="'));
  return readWithSheetJs(Buffer.from(zipSync(parts, { level: 0 })), { ...OPTIONS, type: 'buffer', cellStyles });
}

const quoted = (text) => (/[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** The rows and cells that have something in them. Formatting alone can stretch a sheet to its last row. */
function filledRows(sheet, date1904) {
  const rows = [];
  for (const [row, cells] of Object.entries(sheet?.['!data'] ?? [])) {
    const texts = [];
    for (const [column, cell] of Object.entries(cells ?? [])) {
      const text = cell ? textOf(cell, date1904) : '';
      if (text !== '') texts[column] = quoted(text);
    }
    if (texts.length > 0) rows[row] = texts;
  }
  return rows;
}

async function read() {
  const book = await open();
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
  let cells = 0;
  return book.SheetNames.flatMap((name, index) => {
    const sheet = book.Sheets[name];
    // SheetJS passes over a sheet that it cannot parse, and its rows would be lost without a word.
    if (!sheet) throw new Refused('damaged');
    if (sheet['!type'] === 'chart') return [];
    const rows = filledRows(sheet, date1904);
    const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
    cells += rows.length * width;
    if (cells > mostCells) throw new Refused('cells');
    // One string a sheet, because a million small ones would hold up the thread that receives them.
    const text = Array.from(rows, (row = []) => Object.assign(row, { length: width }).join()).join('\n');
    const hiddenRows = rows.flatMap((_cells, row) => (sheet['!rows']?.[row]?.hidden ? row + 1 : []));
    return [{ name, text, date1904, hiddenRows, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden) }];
  });
}

function causeOf(error) {
  if (error instanceof Refused) return error.message;
  return /password|encrypt/i.test(error.message) ? 'locked' : 'damaged';
}

read().then(
  (sheets) => parentPort.postMessage(sheets),
  (error) => parentPort.postMessage(causeOf(error)),
);
