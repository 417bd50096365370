import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from 'pg';
import { ApiClient } from '../src/cli/api-client';
import { newId } from '../src/common/ids';
import { required } from '../src/common/values/collections';
import { addMonths, firstDayOf, lastDayOf, type Month } from '../src/common/values/dates';
import type { EmployerDto } from '../src/modules/employers';
import type { ReportDto, ReportFileDto } from '../src/modules/report-processing';
import { timed } from './measure';

const WAIT = { Prefer: 'wait=280' };

export async function addEmployer(staff: ApiClient, group: string, system = 'PERS'): Promise<ApiClient> {
  const body = {
    name: `Employer ${group}`,
    type: 'state-agency',
    reportingGroups: [{ number: group, system }],
  };
  const { id } = await staff.call<EmployerDto>('POST', '/v1/employers', { body });
  await staff.call('PUT', `/v1/employers/${id}/commit-restriction`, { body: { restricted: false } });
  const key = await staff.call<{ secret: string }>('POST', '/v1/api-keys', {
    body: { name: 'Benchmark', employerId: id, roles: ['admin'] },
  });
  return new ApiClient(staff.url, key.secret);
}

/** Seconds from the start of the upload to its messages, and from the commit to `accepted`. Every line must post. */
export async function timeReport(
  employer: ApiClient,
  file: Blob,
  lines: number,
  beforeCommit?: (report: ReportDto) => Promise<void>,
): Promise<{ edit: number; post: number }> {
  const edit = await timed(() =>
    employer.call<ReportFileDto>('POST', '/v1/report-files', { body: file, headers: WAIT }),
  );
  const report = required(edit.result.reports[0], 'The report');
  await beforeCommit?.(report);
  const { id } = report;
  const post = await timed(() => employer.call<ReportDto>('POST', `/v1/reports/${id}/commit`, { headers: WAIT }));
  assert.deepEqual([post.result.status, post.result.accepted.lines], ['accepted', lines]);
  return { edit: edit.seconds, post: post.seconds };
}

/** Waits until no background job is left, so that none runs while something else is timed. */
export async function untilIdle(database: Client): Promise<void> {
  while ((await database.query('SELECT FROM graphile_worker.jobs LIMIT 1')).rowCount) await sleep(200);
}

/** Repeats every entry and credit of one month in each of the months before it, as if those had been reported too. */
export async function addHistory(database: Client, month: Month, months: number): Promise<void> {
  const columns = `member_id, employment_id, employer_id, line_number, part, origin, was_held, kind, system, plan, type_code, status,
    hours_hundredths, days_hundredths, compensation_cents, member_contribution_cents, employer_contribution_cents,
    defined_contribution_cents, member_rate_millionths, employer_rate_millionths, taxed, discrepancy, excess_compensation_cents, posted_by`;
  for (let back = months; back > 0; back--) {
    const [earlier, source] = [addMonths(month, -back), newId()];
    await database.query('INSERT INTO direct_postings (id) VALUES ($1)', [source]);
    await database.query(
      `INSERT INTO ledger_entries (id, source_id, period_begin, period_end, paid_date, ${columns})
       SELECT gen_random_uuid(), $1, $2, $3, $3, ${columns.replace('line_number', 'row_number() OVER ()')} FROM ledger_entries WHERE period_begin = $4`,
      [source, firstDayOf(earlier), lastDayOf(earlier), firstDayOf(month)],
    );
    await database.query(
      `INSERT INTO service_credits (member_id, membership_id, month, numerator, denominator)
       SELECT member_id, membership_id, $1, numerator, denominator FROM service_credits WHERE month = $2`,
      [earlier, month],
    );
  }
  await database.query('VACUUM ANALYZE');
}
