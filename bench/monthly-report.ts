import type { Client } from 'pg';
import type { DemoProcess } from '../scripts/demo-process';
import { ApiClient } from '../src/cli/api-client';
import type { Month } from '../src/common/values/dates';
import { addEmployer, addHistory, timeReport, untilIdle } from './agency';
import { timeRawCopy } from './baseline';
import { median, peakMegabytes, verdict } from './measure';
import { enrollmentFile, payrollFile } from './payroll';

export const LINES = 100_000;
const LAST_OF_HISTORY = '2026-07';
const MONTHS = ['2026-08', '2026-09', '2026-10'];

export async function monthlyReport(era: DemoProcess, database: Client): Promise<void> {
  const workforce = { group: '1000', firstPerson: 0, people: LINES / 2 };
  const employer = await addEmployer(new ApiClient(era.url, era.staffKey), workforce.group);
  const enrolling = await timeReport(employer, enrollmentFile(workforce), LINES);
  console.log(`Enrolled ${workforce.people} members in ${(enrolling.edit + enrolling.post).toFixed(2)} s`);

  await untilIdle(database);
  await timeMonths(
    era,
    database,
    (month) => payrollFile(workforce, month),
    (file) => timeReport(employer, file, LINES),
  );
}

/** Gives everyone twelve months of history, and then times three more. */
export async function timeMonths(
  era: DemoProcess,
  database: Client,
  fileFor: (month: Month) => Blob,
  time: (file: Blob) => ReturnType<typeof timeReport>,
): Promise<void> {
  await time(fileFor(LAST_OF_HISTORY));
  await untilIdle(database);
  await addHistory(database, LAST_OF_HISTORY, 11);

  const ratios = [];
  for (const month of MONTHS) {
    const file = fileFor(month);
    await untilIdle(database);
    const baseline = await timeRawCopy(database, LINES);
    await database.query('CHECKPOINT');
    const { edit, post } = await time(file);
    ratios.push((edit + post) / baseline);
    console.log(
      `${month}: ${edit.toFixed(2)} s to messages + ${post.toFixed(2)} s to accepted; raw COPY ${baseline.toFixed(2)} s`,
    );
  }
  verdict(`${LINES} lines, upload to accepted, median against raw COPY`, median(ratios), 3, '×');
  verdict('Peak memory of the application', peakMegabytes(era.child.pid ?? 0), 700, ' MB');
}
