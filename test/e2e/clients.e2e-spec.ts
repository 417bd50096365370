import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { reportAndPay } from '../../examples/client/report-and-pay';
import { freePort } from '../../src/common/free-port';
import { addAccount } from '../support/bank';
import { useFolder } from '../support/command';
import { checkAgainstDocument, DOCUMENT } from '../support/contract';
import { useEra } from '../support/era';
import { B, hire, newSsn } from '../support/mrl';

let metricsPort: number;
const era = useEra({ settings: async () => ({ metricsPort: (metricsPort = await freePort()) }) });
const folder = useFolder();

it('the example client uploads, commits and pays', async () => {
  const [employer, ssn] = [await era.employer(), newSsn()];
  await addAccount(employer);
  await era.advanceTo('2026-11-13');
  const payment = await reportAndPay(era.app.url, employer.key!, new Blob([employer.file([...hire(ssn), B(ssn)])]));
  // 5.38% and 5.58% of 5,000.00.
  expect(payment).toMatchObject({ status: 'scheduled', amount: '548.00', paymentDate: '2026-11-17' });
});

it('metrics count requests by route, reports, jobs and nightly runs', async () => {
  const lines = (await (await fetch(`http://127.0.0.1:${metricsPort}/metrics`)).text()).split('\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      'era_http_request_duration_seconds_count{method="POST",route="/v1/reports/:id/commit",status="200"} 1',
      'era_reports{status="accepted"} 1',
      'era_nightly_runs{task="ach-file",status="succeeded"} 9',
      expect.stringMatching(/^era_oldest_ready_job_seconds \d/),
    ]),
  );
});

it('an answer that departs from the document fails its test', () => {
  const check = (body: object) => () => checkAgainstDocument('GET', '/health/live', 200, 'application/json', body);
  expect(check({ status: 'ok' })).not.toThrow();
  expect(check({ status: 'ok', more: 1 })).toThrow('additional');
});

it('the check of the document refuses a lost field or route and a new required field, and takes a new optional one', () => {
  const changed = structuredClone(DOCUMENT);
  const { Bank, NewNote, NewFeedback } = changed.components.schemas;
  delete Bank.properties.name;
  Bank.required = ['routingNumber'];
  delete changed.paths['/v1/cities/{id}'];
  for (const schema of [NewNote, NewFeedback]) schema.properties.more = { type: 'string' };
  NewNote.required.push('more');
  writeFileSync(join(folder, 'changed.json'), JSON.stringify(changed));
  const { status, stderr } = spawnSync(process.execPath, ['scripts/check-api.mjs', join(folder, 'changed.json')], {
    encoding: 'utf8',
  });
  expect([status, ['banks', 'cities', 'notes', 'feedback'].map((route) => stderr.includes(route))]).toEqual([
    1,
    [true, true, true, false],
  ]);
});
