import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { appendFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Client } from 'pg';
import { type DemoProcess, ERA } from '../scripts/demo-process';
import { timeRawCopy } from './baseline';
import { timed, verdict } from './measure';
import { nameFor, ssnOf } from './payroll';

const MEMBERS = 1_000_000;
const ROWS_A_WRITE = 10_000;

const row = (person: number): string =>
  `${ssnOf(person)},${nameFor(person % 997)},${nameFor(1000 + (person % 30_011))},X,19${60 + (person % 40)}-06-15,${person} Example St,Olympia,WA,98501\n`;

function writeMembers(folder: string): void {
  const path = join(folder, 'members.csv');
  mkdirSync(folder);
  appendFileSync(path, 'ssn,firstName,lastName,gender,birthDate,addressLine1,city,state,zip\n');
  for (let first = 0; first < MEMBERS; first += ROWS_A_WRITE) {
    appendFileSync(path, Array.from({ length: ROWS_A_WRITE }, (_, index) => row(first + index)).join(''));
  }
}

export async function memberImport(_era: DemoProcess, database: Client, dataDir: string): Promise<void> {
  const folder = join(dataDir, 'import');
  writeMembers(folder);
  const baseline = await timeRawCopy(database, MEMBERS);
  await database.query('CHECKPOINT');

  const command = [
    ...process.execArgv,
    ERA,
    'import',
    folder,
    '--cut-over',
    '2026-11',
    '--sandbox',
    '--data-dir',
    dataDir,
  ];
  const { seconds } = await timed(() => promisify(execFile)(process.execPath, command));
  assert.deepEqual((await database.query('SELECT count(*)::int FROM members')).rows, [{ count: MEMBERS }]);
  console.log(`Imported ${MEMBERS} members in ${seconds.toFixed(2)} s; raw COPY ${baseline.toFixed(2)} s`);
  verdict(`${MEMBERS} members imported, against raw COPY`, seconds / baseline, 10, '×');
}
