import { decode } from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { quote } from '../messages/message';
import { type CalendarDate, isDate } from '../values/dates';
import {
  type ControlTotals,
  controlTotalsOf,
  entriesIn,
  type NachaBatch,
  type NachaEntry,
  type NachaHeader,
} from './nacha-file';
import {
  ADDENDA,
  BATCH_CONTROL,
  BATCH_HEADER,
  ENTRY,
  FILE_CONTROL,
  FILE_HEADER,
  FILLER,
  readRecord,
  RECORD_LENGTH,
  RECORDS_A_BLOCK,
} from './records';
import { isRoutingNumber } from './routing-number';

export const LARGEST_BANK_FILE_MEGABYTES = 20;
const MOST_FAULTS = 20;

export interface NachaReading {
  header: NachaHeader | null;
  batches: NachaBatch[];
  /** With any of these, nothing in the file can be trusted with money. */
  faults: string[];
  warnings: string[];
}

const TOTAL_NAMES = {
  count: 'count of entries and addenda',
  hash: 'entry hash',
  debits: 'debit total',
  credits: 'credit total',
};

function longDate(short: string): CalendarDate | null {
  const date = short.replace(/^(..)(..)(..)$/, '20$1-$2-$3');
  return isDate(date) ? date : null;
}

/** Banks differ in encoding, line breaks and trailing spaces, and some send no breaks at all. */
function recordsIn(bytes: Buffer): string[] {
  const isWide = bytes[0] === 0xff && bytes[1] === 0xfe;
  const text = decode(bytes, isWide ? 'utf-16le' : isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  const lines = text
    .replaceAll('\x1A', '')
    .split(/\r\n|\n|\r/)
    .map((line) => line.trimEnd());
  const [only, second] = lines.filter((line) => line !== '');
  return second === undefined ? (only?.match(/.{1,94}/gsu) ?? []) : lines;
}

class NachaReader {
  readonly reading: NachaReading = { header: null, batches: [], faults: [], warnings: [] };
  private batch: NachaBatch | undefined;
  private ended = false;
  private records = 0;
  private line = 0;

  read(lines: string[]): NachaReading {
    for (const text of lines) {
      this.line++;
      if (this.reading.faults.length >= MOST_FAULTS) return this.reading;
      if (text === '' || text === FILLER) continue;
      this.records++;
      if (Array.from(text.slice(0, 4 * RECORD_LENGTH)).length > RECORD_LENGTH)
        this.fault(`it is longer than ${RECORD_LENGTH} characters`);
      else if (this.ended) this.fault('it comes after the file control');
      else this.take(text);
    }
    const { header, faults } = this.reading;
    if (!header) faults.push('The file header is missing, so the file may have been cut short.');
    if (this.batch) faults.push('The last batch has no control record.');
    if (!this.ended) faults.push('The file control is missing, so the file may have been cut short.');
    return this.reading;
  }

  private fault(what: string): void {
    this.reading.faults.push(`Line ${this.line}: ${what}.`);
  }

  private take(text: string): void {
    const { batch } = this;
    const entry = batch?.entries.at(-1);
    if (text.startsWith('1') && this.records === 1) this.openFile(text);
    else if (text.startsWith('5')) this.openBatch(text);
    else if (text.startsWith('6') && batch) this.addEntry(batch, text);
    else if (text.startsWith('7') && entry) this.addAddenda(entry, text);
    else if (text.startsWith('8') && batch) this.closeBatch(batch, text);
    else if (text.startsWith('9')) this.closeFile(text);
    else this.fault('it is not a record that can come here');
  }

  private openFile(text: string): void {
    const { destination, origin, date, modifier, destinationName, originName } = readRecord(FILE_HEADER, text);
    this.reading.header = {
      destination: destination.trim(),
      origin: origin.trim(),
      date: longDate(date),
      modifier,
      destinationName,
      originName,
    };
    if (!isRoutingNumber(destination.trim()))
      this.reading.warnings.push("The header's destination is not a routing number.");
  }

  private openBatch(text: string): void {
    if (this.batch) this.fault('the batch before it has no control record');
    const { companyName, companyId, entryClass, description, effectiveDate, bank } = readRecord(BATCH_HEADER, text);
    this.batch = {
      companyName,
      companyId: companyId.trim(),
      entryClass,
      description,
      effectiveDate: longDate(effectiveDate),
      bank,
      entries: [],
    };
    this.reading.batches.push(this.batch);
  }

  private addEntry(batch: NachaBatch, text: string): void {
    const { hasAddenda, ...fields } = readRecord(ENTRY, text);
    if (!/^\d{21}$/.test(fields.transactionCode + fields.routingNumber + fields.amount))
      return this.fault('its transaction code, routing number or amount is not all digits');
    batch.entries.push({ ...fields, accountNumber: fields.accountNumber.trim(), amount: Number(fields.amount) });
  }

  private addAddenda(entry: NachaEntry, text: string): void {
    const { type, trace, ...answer } = readRecord(ADDENDA, text);
    if (type !== '98' && type !== '99') entry.remittances = (entry.remittances ?? 0) + 1;
    else if (entry.answer) this.fault('its entry already has a return or a change');
    else entry.answer = { ...answer, kind: type === '99' ? 'return' : 'change' };
  }

  private closeBatch({ entries }: NachaBatch, text: string): void {
    this.compare(readRecord(BATCH_CONTROL, text), entries);
    this.batch = undefined;
  }

  private closeFile(text: string): void {
    const control = readRecord(FILE_CONTROL, text);
    const { batches, warnings } = this.reading;
    this.compare(control, entriesIn(this.reading));
    if (Number(control.batches) !== batches.length)
      this.fault(`it counts ${quote(control.batches)} batches, and the file has ${batches.length}`);
    if (Number(control.blocks) !== Math.ceil(this.records / RECORDS_A_BLOCK))
      warnings.push('The block count is wrong.');
    this.ended = true;
  }

  private compare(control: Record<keyof ControlTotals, string>, entries: NachaEntry[]): void {
    const totals = controlTotalsOf(entries);
    for (const [key, name] of Object.entries(TOTAL_NAMES) as [keyof ControlTotals, string][]) {
      if (!/^\d+$/.test(control[key])) this.fault(`its ${name} is not all digits`);
      else if (Number(control[key]) !== totals[key])
        this.fault(`its ${name} is ${Number(control[key])}, and the entries come to ${totals[key]}`);
    }
  }
}

/** Tolerant of framing, and strict about money. It never throws. */
export const readNacha = (bytes: Buffer): NachaReading => new NachaReader().read(recordsIn(bytes));
