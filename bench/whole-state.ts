import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from 'pg';
import type { DemoProcess } from '../scripts/demo-process';
import type { ApiClient } from '../src/cli/api-client';
import { required } from '../src/common/values/collections';
import type { Month } from '../src/common/values/dates';
import { ReportFileDto } from '../src/modules/report-processing';
import { timeReport, untilIdle } from './agency';
import { median, peakMegabytes, timed, verdict } from './measure';
import { timeNights } from './nights';
import { payrollFile, type Workforce } from './payroll';
import { timeSearches } from './searches';
import { LARGE, LARGEST, populate, SMALL } from './state';

const seconds = ({ edit, post }: { edit: number; post: number }): number => edit + post;

async function timeSmallUpload(employer: ApiClient): Promise<number> {
  const body = payrollFile(SMALL, '2026-10');
  const { result, seconds: taken } = await timed(() =>
    employer.call<ReportFileDto>('POST', '/v1/report-files', { body, headers: { Prefer: 'wait=280' } }),
  );
  assert.equal(result.reports[0]?.accepted.lines, 200);
  await employer.call('DELETE', `/v1/reports/${result.reports[0].id}`);
  return taken;
}

export async function wholeState(era: DemoProcess, database: Client, dataDir: string): Promise<void> {
  // Made first: it holds this process for so long that an open connection would be closed unnoticed.
  const file = payrollFile(LARGEST, '2026-10');
  const employers = await populate(era, database, dataDir);
  const of = ({ group }: Workforce): ApiClient => required(employers.get(group), 'An employer');
  const report = (workforce: Workforce, month: Month): ReturnType<typeof timeReport> =>
    timeReport(of(workforce), payrollFile(workforce, month), 2 * workforce.people);
  await timeSearches(era, of(LARGE));

  await report(LARGE, '2026-09');
  await untilIdle(database);
  const large = seconds(await report(LARGE, '2026-10'));
  const idle = [];
  for (let times = 0; times < 9; times++) idle.push(await timeSmallUpload(of(SMALL)));

  const [busy, running] = [[] as number[], timeReport(of(LARGEST), file, 2 * LARGEST.people)];
  while (!(await Promise.race([running, sleep(5000)]))) busy.push(await timeSmallUpload(of(SMALL)));
  const largest = seconds(await running);
  console.log(`1,000,000 lines in ${largest.toFixed(1)} s; 100,000 in ${large.toFixed(1)} s`);
  verdict('1,000,000 lines, against 100,000', largest / large, 12, '×');
  verdict('Peak memory of the application', peakMegabytes(era.child.pid ?? 0), 1000, ' MB');
  console.log(
    `200 lines in ${median(idle).toFixed(3)} s when idle, and meanwhile ${median(busy).toFixed(3)} s; at worst ${Math.max(...busy).toFixed(3)} s of ${busy.length}`,
  );
  verdict('200 lines meanwhile, median against idle', median(busy) / median(idle), 5, '×');

  await timeNights(era, database, employers);
}
