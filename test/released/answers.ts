import { read, utils } from '@e965/xlsx';
import type { Client } from '../support/client';

/** Oldest first. It is the one answer that grows without any work: reading a member or migrating adds to it. */
export const AUDIT_TRAIL = '/v1/audit-events?limit=1000&sort=occurredAt';

export interface Question {
  /** Whose API key asks. */
  caller: string;
  path: string;
  /** Makes it a POST, as a member search is. */
  search?: object;
}

export interface RecordedAnswer extends Question {
  status: number;
  body: any;
}

/** A workbook's bytes hold the time at which it was written, so its cells are kept instead. */
function cellsOf(workbook: Buffer) {
  const sheets = Object.values(read(workbook).Sheets);
  return sheets.map((sheet) => utils.sheet_to_json(sheet, { header: 1, defval: null }));
}

async function bodyOf(response: Response) {
  const type = response.headers.get('Content-Type') ?? '';
  const bytes = Buffer.from(await response.arrayBuffer());
  if (type.includes('json')) return JSON.parse(bytes.toString());
  if (type.includes('spreadsheetml')) return cellsOf(bytes);
  // One character for each byte, so that nothing is lost whatever the file's encoding.
  return bytes.toString('latin1');
}

/** The answer just as it was given, even where it departs from the API's document, in a form that JSON can hold. */
export async function ask({ url, key }: Client, { caller, path, search }: Question): Promise<RecordedAnswer> {
  const response = await fetch(url + path, {
    method: search ? 'POST' : 'GET',
    headers: { Authorization: `Bearer ${key}`, ...(search && { 'Content-Type': 'application/json' }) },
    body: search && JSON.stringify(search),
  });
  return { caller, path, search, status: response.status, body: await bodyOf(response) };
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Each place where today's value departs from the recorded one. A field that has been added is no departure. */
export function departures(recorded: unknown, today: unknown, place: string): string[] {
  if (Array.isArray(recorded) && Array.isArray(today)) {
    if (recorded.length !== today.length) return [`${place} had ${recorded.length} items, and has ${today.length}`];
    return recorded.flatMap((item, index) => departures(item, today[index], `${place}[${index}]`));
  }
  if (isObject(recorded) && isObject(today))
    return Object.keys(recorded).flatMap((field) => departures(recorded[field], today[field], `${place}.${field}`));
  return recorded === today ? [] : [`${place} was ${JSON.stringify(recorded)}, and is ${JSON.stringify(today)}`];
}
