import assert from 'node:assert/strict';
import { ApiClient } from '../src/cli/api-client';
import type { EmployerDto } from '../src/modules/employers';
import type { ReportDto, ReportFileDto } from '../src/modules/report-processing';
import { timed } from './measure';

const WAIT = { Prefer: 'wait=280' };

export async function addEmployer(staff: ApiClient, group: string): Promise<ApiClient> {
  const body = {
    name: `Employer ${group}`,
    type: 'state-agency',
    reportingGroups: [{ number: group, system: 'PERS' }],
  };
  const { id } = await staff.call<EmployerDto>('POST', '/v1/employers', { body });
  await staff.call('PUT', `/v1/employers/${id}/commit-restriction`, { body: { restricted: false } });
  const key = await staff.call<{ secret: string }>('POST', '/v1/api-keys', {
    body: { name: 'Benchmark', employerId: id, roles: ['reporting'] },
  });
  return new ApiClient(staff.url, key.secret);
}

/** Seconds from the start of the upload to its messages, and from the commit to `accepted`. Every line must post. */
export async function timeReport(
  employer: ApiClient,
  file: Blob,
  lines: number,
): Promise<{ edit: number; post: number }> {
  const edit = await timed(() =>
    employer.call<ReportFileDto>('POST', '/v1/report-files', { body: file, headers: WAIT }),
  );
  const id = edit.result.reports[0]?.id ?? '';
  const post = await timed(() => employer.call<ReportDto>('POST', `/v1/reports/${id}/commit`, { headers: WAIT }));
  assert.deepEqual([post.result.status, post.result.accepted.lines], ['accepted', lines]);
  return { edit: edit.seconds, post: post.seconds };
}
