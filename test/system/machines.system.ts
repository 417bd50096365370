import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ERA, startDemo } from '../../scripts/demo-process';
import { freePort } from '../../src/common/free-port';
import { Client, eventually } from '../support/client';
import { runEra, useFolder } from '../support/command';
import { PASSWORD } from '../support/era';
import { B, hire, mrl, newSsn } from '../support/mrl';
import { installedBinaries, OutsidePostgres } from './postgres';

const folder = useFolder();

describe('two servers and two workers on an outside PostgreSQL', () => {
  const postgres = new OutsidePostgres(installedBinaries());
  const ERA_MASTER_KEY = randomBytes(32).toString('base64');
  const children: ChildProcess[] = [];
  const ssn = newSsn();
  let urls: [string, string];
  let staff: Client;
  let cityKey: string;

  /** Each has a disk of its own. */
  function launch(args: string[], database?: string) {
    const disk = mkdtempSync(join(folder, 'machine-'));
    const env = {
      ...process.env,
      DATABASE_URL: postgres.url(database),
      ERA_MASTER_KEY,
      ERA_DATA_DIR: disk,
      TMPDIR: disk,
      ERA_JOB_CONCURRENCY: '2',
    };
    children.push(spawn(process.execPath, [ERA, ...args], { env, cwd: disk, stdio: 'ignore' }));
  }

  async function serve(database?: string) {
    const port = String(await freePort());
    launch(['serve', '--jobs', 'false', '--port', port], database);
    await eventually(() => new Client(`http://127.0.0.1:${port}`).get('/health/ready'));
    return `http://127.0.0.1:${port}`;
  }

  async function employer(number: string) {
    const { id } = await staff.post('/v1/employers', {
      name: `Employer ${number}`,
      type: 'city',
      reportingGroups: [{ number, system: 'PERS' }],
    });
    await staff.put(`/v1/employers/${id}/commit-restriction`, { restricted: false });
    return (await staff.post('/v1/api-keys', { name: 'Payroll', employerId: id, roles: ['admin'] })).secret as string;
  }

  beforeAll(async () => {
    await postgres.create();
    const admin = runEra(['admin', 'create', '--email', 'ada@example.com', '--name', 'Ada Example'], {
      DATABASE_URL: postgres.url(),
      ERA_MASTER_KEY,
      ERA_DATA_DIR: folder,
    });
    urls = await Promise.all([serve(), serve()]);
    await new Client(urls[0]).post('/v1/invitations/accept', {
      token: /#invitation=(\S+)/.exec((await admin).output)![1],
      password: PASSWORD,
    });
    staff = new Client(
      urls[0],
      (await new Client(urls[1]).post('/v1/sessions', { email: 'ada@example.com', password: PASSWORD })).token,
    );
    cityKey = await employer('2210');
  });
  afterAll(async () => {
    await Promise.all(children.filter((child) => child.kill()).map((child) => once(child, 'exit')));
    await postgres.remove();
  });

  it("edit a file that another took, and keep one employer's flood from holding up another", async () => {
    const [flooding, city] = [new Client(urls[0], await employer('2211')), new Client(urls[0], cityKey)];
    const reports = Array.from({ length: 12 }, (_, index) =>
      mrl(
        Array.from({ length: 500 }, newSsn).flatMap((each) => hire(each)),
        { group: '2211', version: String(index + 1).padStart(2, '0') },
      ),
    );
    await flooding.ok('POST', '/v1/report-files', reports.join(''));
    const [{ id, status }] = (await city.ok('POST', '/v1/report-files', mrl([...hire(ssn), B(ssn)], { group: '2210' })))
      .reports;
    expect(status).toBe('submitted');

    for (let workers = 0; workers < 2; workers++) launch(['worker']);
    await eventually(async () => expect(await staff.list('/v1/reports?status=editing-complete')).toHaveLength(13), 120);
    const edits = await postgres.sql(
      `SELECT subject_id FROM audit_events WHERE subject = 'report' AND after ->> 'status' = 'editing-complete' ORDER BY sequence`,
    );
    // It came last of the thirteen.
    expect(edits.findIndex((edit) => edit.subject_id === id)).toBeLessThan(3);

    const elsewhere = new Client(urls[1], cityKey);
    expect([
      (await elsewhere.get(`/v1/reports/${id}/lines/4/source`)).text,
      (await elsewhere.commit({ id })).status,
    ]).toEqual([expect.stringContaining('5000.00'), 'accepted']);
  });

  it('run each nightly job once', async () => {
    await eventually(async () =>
      expect(await postgres.sql(`SELECT FROM graphile_worker.jobs WHERE task_identifier = 'run-nights'`)).toEqual([]),
    );
    const runs = await staff.list('/v1/nightly-runs');
    expect(runs.map(({ job }) => job)).toContain('report-reminders');
    expect(runs.filter(({ attempts, status }) => attempts !== 1 || status !== 'succeeded')).toEqual([]);
  });

  it('come back whole from pg_dump and the master key', async () => {
    const dump = join(folder, 'era.dump');
    postgres.run('pg_dump', '--format=custom', `--file=${dump}`, postgres.url());
    await postgres.sql('CREATE DATABASE restored');
    postgres.run('pg_restore', '--no-owner', '--exit-on-error', `--dbname=${postgres.url('restored')}`, dump);

    const restored = new Client(await serve('restored'), cityKey);
    expect([(await restored.member(ssn)).ssn, await restored.earnings(ssn)]).toMatchObject([
      ssn,
      [{ compensation: '5000.00' }],
    ]);
    expect(await runEra(['verify'], { DATABASE_URL: postgres.url('restored'), ERA_MASTER_KEY })).toMatchObject({
      status: 0,
    });
  });
});

it("a sandbox's embedded database comes back whole from an archive of its folder", async () => {
  const [original, restored] = [join(folder, 'sandbox'), mkdtempSync(join(folder, 'restored-'))];
  const before = await startDemo(original, ['--today', '2026-11-05']);
  await before.stop();
  execFileSync('tar', ['-czf', `${original}.tgz`, '-C', original, '.']);
  rmSync(original, { recursive: true });
  execFileSync('tar', ['-xpzf', `${original}.tgz`, '-C', restored]);

  const after = await startDemo(restored, []);
  const [member, verified] = [
    await new Client(after.url, before.employerKey).member('900200003'),
    await runEra(['verify', '--sandbox', '--data-dir', restored]),
  ];
  await after.stop();
  expect([member, verified]).toMatchObject([{ ssn: '900200003', firstName: 'Renée' }, { status: 0 }]);
});
