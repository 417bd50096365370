import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import writeExcelFile from 'write-excel-file/node';
import { message } from '../messages/message';
import { UnreadableFile } from '../text/text-file';

export const LARGEST_WORKBOOK_MB = 20;
const MOST_UNPACKED_MB = 100;
const MOST_CELLS = 5_000_000;
const MOST_MEMORY_MB = 700;
const MOST_SECONDS = 120;
const LONGEST_SHEET_NAME = 31;

export const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export const workbookTooLarge = message({
  code: 'workbook-too-large',
  severity: 'rejection',
  text: 'The workbook is past a limit: it {limit}.',
  remedy: 'Save the payroll sheet as CSV, and send that.',
});

export const workbookDamaged = message({
  code: 'workbook-damaged',
  severity: 'rejection',
  text: 'The file is {kind}, but not a workbook that can be read.',
  remedy:
    'Send the report itself rather than an archive of it. If it is a workbook, open it and save it again as .xlsx.',
});

export const workbookLocked = message({
  code: 'workbook-locked',
  severity: 'rejection',
  text: 'The workbook needs a password to open.',
  remedy: 'Save a copy without the password, and send that. It is encrypted on its way here and when it is stored.',
});

/** What a workbook is saved in: .xlsx and .ods are zip archives, and web payroll systems save HTML or XML as .xls. */
export type Container = 'zip' | 'excel-97' | 'markup';

const KINDS: Record<Container, string> = {
  zip: 'a zip archive',
  'excel-97': 'an Office 97-2003 document',
  markup: 'HTML or XML',
};

const MARKUP =
  /^(?:\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)?\s*<(?:\?xml|!doctype|!--|(?:html|head|meta|body|style|table|div|form|workbook)\b)/i;

/** Undefined for a file that is plain text, or nothing that we know. */
export function containerOf(head: Buffer): Container | undefined {
  const start = head.toString('latin1');
  if (start.startsWith('PK\x03\x04')) return 'zip';
  if (start.startsWith('\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1')) return 'excel-97';
  return MARKUP.test(start.replaceAll('\0', '')) ? 'markup' : undefined;
}

const LIMITS = {
  size: `is larger than ${LARGEST_WORKBOOK_MB} MB`,
  unpacked: `unpacks to more than ${MOST_UNPACKED_MB} MB`,
  cells: `spans more than ${MOST_CELLS.toLocaleString('en-US')} cells`,
  memory: `needs more than ${MOST_MEMORY_MB} MB of memory to read`,
  time: `takes more than ${MOST_SECONDS} seconds to read`,
};

type Cause = keyof typeof LIMITS | 'damaged' | 'locked';

export function workbookRefusal(cause: Cause, container: Container): UnreadableFile {
  if (cause === 'locked') return new UnreadableFile([workbookLocked()]);
  if (cause === 'damaged') return new UnreadableFile([workbookDamaged({ kind: KINDS[container] })]);
  return new UnreadableFile([workbookTooLarge({ limit: LIMITS[cause] })]);
}

/** A sheet as comma-separated text, with a line for each row. Dates are year-month-day, and durations hours:minutes. */
export interface Sheet {
  name: string;
  text: string;
  /** Its dates have been written out, but a date whose cell has no date format is still a count of days from 1904. */
  date1904: boolean;
  hidden: boolean;
  /** Counted from 1. Only .xlsx and .xls say which they are. */
  hiddenRows: number[];
}

function readOnAThread(bytes: Buffer, container: Container): Promise<Sheet[]> {
  const worker = new Worker(join(__dirname, 'workbook-worker.cjs'), {
    workerData: { bytes, container, mostUnpackedBytes: MOST_UNPACKED_MB * 1024 * 1024, mostCells: MOST_CELLS },
    resourceLimits: { maxOldGenerationSizeMb: MOST_MEMORY_MB },
  });
  const timer = setTimeout(() => void worker.terminate(), MOST_SECONDS * 1000);
  return new Promise<Sheet[]>((resolve, reject) => {
    const refuse = (cause: Cause): void => reject(workbookRefusal(cause, container));
    worker.on('message', (sheets: Sheet[] | Cause) => (typeof sheets === 'string' ? refuse(sheets) : resolve(sheets)));
    worker.on('error', (error: Error & { code?: string }) =>
      error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? refuse('memory') : reject(error),
    );
    worker.on('exit', () => refuse('time'));
  }).finally(() => clearTimeout(timer));
}

let lastRead: Promise<unknown> = Promise.resolve();

/** Formulas are never evaluated: a cell gives the result that was saved with it. Workbooks take turns, to bound memory. */
export function readWorkbook(bytes: Buffer, container: Container): Promise<Sheet[]> {
  const sheets = lastRead.then(() => readOnAThread(bytes, container));
  lastRead = sheets.catch(() => undefined);
  return sheets;
}

/** Every cell is written as text, so none can be a formula. */
export const writeWorkbook = (sheets: { name: string; rows: string[][] }[]): Promise<Buffer> =>
  writeExcelFile(
    sheets.map(({ name, rows }) => ({
      sheet: name.replace(/[[\]/\\:*?]/g, ' ').slice(0, LONGEST_SHEET_NAME),
      data: rows.map((row) => row.map((value) => ({ value, type: String }))),
    })),
  ).toBuffer();
