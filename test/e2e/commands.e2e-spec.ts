import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client as Postgres } from 'pg';
import { type DemoProcess, ERA, startDemo } from '../../scripts/demo-process';
import { freePort } from '../../src/common/free-port';
import { Client, eventually } from '../support/client';
import { runEra, useFolder } from '../support/command';
import { newDatabase, PASSWORD } from '../support/era';
import { B, hire, mrl, newSsn } from '../support/mrl';

const folder = useFolder();

describe('era demo', () => {
  const dataDir = join(folder, 'demo');
  const lockFile = join(dataDir, 'postgres', 'cluster', 'postmaster.pid');
  let demo: DemoProcess;
  const employer = () => new Client(demo.url, demo.employerKey);
  const send = (file: string, ...flags: string[]) =>
    runEra(['report', 'send', file, '--url', demo.url, ...flags], { ERA_API_KEY: demo.employerKey });

  beforeAll(async () => (demo = await startDemo(dataDir, ['--today', '2026-11-05'])));
  afterAll(() => demo.stop());

  it('shows the whole path in a screenful, and keeps its keys private', () => {
    // 18,582.00 of pay: 1,036.88 from the employer, 708.65 from Plan 2 members and 270.50 of Plan 3 money.
    expect(demo.output()).toContain('You owe 2,016.03, due 2026-11-15.');
    expect(demo.output()).toMatch(/payment of 2,016.03 .* is paid. The balance is 0.00/);
    expect(demo.output().split('\n').length).toBeLessThan(37);
    expect(demo.output()).not.toContain('rates are invented');
    expect(['demo.json', 'keys.json', 'master.key'].map((name) => statSync(join(dataDir, name)).mode & 0o777)).toEqual([
      0o600, 0o600, 0o600,
    ]);
  });

  it('refuses a second run on the same folder, and leaves the first alone', async () => {
    expect(await runEra(['demo', '--data-dir', dataDir])).toEqual({
      status: 2,
      output: expect.stringContaining('Another era is running'),
    });
    expect([existsSync(join(dataDir, 'demo.json')), await employer().get('/health/ready')]).toEqual([
      true,
      { status: 'ok' },
    ]);
  });

  it('takes its next report from `era report send`, whose status tells clean from rejected from failed', async () => {
    const next = join(dataDir, 'next-report.tab');
    expect(await send(next, '--commit')).toEqual({
      status: 0,
      output: expect.stringContaining('Accepted: 8 lines posted'),
    });
    expect(await send(next)).toEqual({
      status: 1,
      output: expect.stringMatching(/line 9 +rejection +You have already sent/),
    });
    expect(await send('absent.tab')).toEqual({ status: 2, output: 'era: There is no file absent.tab.\n' });
  });

  it('finishes a commit that kill -9 interrupted, once', async () => {
    const people = Array.from({ length: 4000 }, newSsn);
    const report = await employer().send(
      mrl(
        people.flatMap((ssn) => [...hire(ssn), B(ssn)]),
        { group: '9901', version: '02' },
      ),
    );
    const [, , , port] = readFileSync(lockFile, 'utf8').split('\n');
    const password = readFileSync(join(dataDir, 'postgres', 'password'), 'utf8').trim();
    const database = new Postgres(`postgres://era:${password}@127.0.0.1:${port}/postgres`).on('error', () => undefined);
    await database.connect();
    // Every line is written by the time the job stops at the bill.
    await database.query('BEGIN; LOCK receivables');
    await employer().request('POST', `/v1/reports/${report.id}/commit`);
    await eventually(async () =>
      expect((await database.query('SELECT FROM pg_locks WHERE NOT granted')).rowCount).toBe(1),
    );
    expect((await employer().get(`/v1/reports/${report.id}`)).progress).toEqual({
      linesDone: expect.any(Number),
      lines: 12_000,
    });

    await demo.stop('SIGKILL');
    demo = await startDemo(dataDir, []);
    expect(await employer().commit(report)).toMatchObject({ status: 'accepted', accepted: { lines: 12_000 } });
    expect(await employer().list(`/v1/receivables?reportId=${report.id}`)).toMatchObject([
      { amount: '2192000.00', billedOn: '2026-11-05' },
    ]);
    expect(await employer().earnings(people[0]!)).toHaveLength(1);
    await database.end();
  });

  it('starts again when its PostgreSQL was left running with nobody to stop it', async () => {
    const postgres = readFileSync(lockFile, 'utf8').split('\n')[0]!;
    const watchdog = existsSync('/proc')
      ? /PPid:\s*(\d+)/.exec(readFileSync(`/proc/${postgres}/status`, 'utf8'))![1]
      : execFileSync('ps', ['-o', 'ppid=', '-p', postgres]);
    demo.child.kill('SIGSTOP');
    process.kill(Number(watchdog), 'SIGKILL');
    await demo.stop('SIGKILL');
    demo = await startDemo(dataDir, []);
    expect(await employer().list('/v1/receivables')).toHaveLength(3);
  });

  it('answers the request in hand before it stops, and stops its database', async () => {
    const upload = employer().upload(
      mrl(
        Array.from({ length: 20_000 }, () => B(newSsn())),
        { group: '9901', version: '03' },
      ),
    );
    await eventually(async () => expect(await employer().list('/v1/reports?status=submitted')).toHaveLength(1));
    expect(await demo.stop()).toBe(0);
    expect([[201, 202].includes((await upload).status), existsSync(lockFile)]).toEqual([true, false]);
  });
});

it.each([
  // 22,982.00 at 6% and 24.04%; 18,582.00 at 4% and 28.75%.
  ['north-carolina', '6,903.79', 'next-report.CNT', /Summary for STG: salary 22,482.00.*Committed/s],
  ['missouri', '6,085.61', 'next-report.csv', /Accepted: 5 lines posted/],
])('era demo takes a %s file from upload to paid, and leaves the next', async (rulebook, amount, next, outcome) => {
  const dataDir = join(folder, rulebook);
  const database = await newDatabase();
  const demo = await startDemo(dataDir, ['--rulebook', rulebook, '--today', '2025-03-05'], {
    DATABASE_URL: database.url,
  });
  const flags = ['--url', demo.url, '--commit', ...(rulebook === 'missouri' ? [] : ['--summarize'])];
  const sent = await runEra(['report', 'send', join(dataDir, next), ...flags], { ERA_API_KEY: demo.employerKey });
  await demo.stop();
  await database.drop();
  expect(demo.output()).toMatch(
    new RegExp(`payment of ${amount} .* is paid. The balance is 0.00.*now has 1.[02]0 months`, 's'),
  );
  expect(sent).toEqual({ status: 0, output: expect.stringMatching(outcome) });
});

it('era demo says so, once, when it has to invent its rates', async () => {
  const database = await newDatabase();
  const flags = ['--rulebook', 'missouri', '--today', '2040-03-05'];
  const demo = await startDemo(join(folder, 'invented'), flags, { DATABASE_URL: database.url });
  await demo.stop();
  await database.drop();
  expect(demo.output().match(/rates are invented/g)).toHaveLength(1);
});

describe('production', () => {
  const ERA_MASTER_KEY = randomBytes(32).toString('base64');
  const refusal = (text: string) => ({ status: 2, output: expect.stringMatching(new RegExp(`^era: .*${text}.*\n$`)) });

  it('explains missing and wrong settings in a sentence', async () => {
    const DATABASE_URL = 'postgres://127.0.0.1:1/none';
    expect(await runEra(['serve'])).toEqual(refusal('Set DATABASE_URL'));
    expect(await runEra(['serve'], { DATABASE_URL })).toEqual(refusal('Set ERA_MASTER_KEY'));
    expect(await runEra(['worker'], { DATABASE_URL, ERA_MASTER_KEY })).toEqual(refusal('cannot be reached'));
  });

  it('migrates once however many start together, needs its own key, and is never taken for a sandbox', async () => {
    const database = await newDatabase();
    const env = { DATABASE_URL: database.url, ERA_MASTER_KEY };
    expect(await runEra(['verify'], env)).toEqual(refusal('database is empty'));
    expect(await Promise.all([runEra(['migrate'], env), runEra(['migrate'], env)])).toMatchObject([
      { status: 0 },
      { status: 0 },
    ]);
    expect(await runEra(['serve'], { ...env, ERA_MASTER_KEY: randomBytes(32).toString('base64') })).toEqual(
      refusal('master key is not the one'),
    );
    expect(await runEra(['demo', '--data-dir', join(folder, 'refused')], env)).toEqual(refusal('production database'));
    await database.drop();
  });

  it('goes from nothing to a signed-in administrator, runs its nights, and outlives a change of master key', async () => {
    const database = await newDatabase();
    const PORT = String(await freePort());
    const env = { DATABASE_URL: database.url, ERA_MASTER_KEY, ERA_DATA_DIR: join(folder, 'production'), PORT };
    const { output } = await runEra(['admin', 'create', '--email', 'Ada@example.com', '--name', 'Ada Example'], env);
    expect(output).toContain(`http://127.0.0.1:${PORT}/`);
    expect((await runEra(['nightly'], env)).output).toContain('report-reminders succeeded');

    const newKeyFile = join(folder, 'new.key');
    writeFileSync(newKeyFile, randomBytes(32).toString('base64'));
    expect((await runEra(['keys', 'rotate', '--new-key-file', newKeyFile], env)).status).toBe(0);
    expect(await runEra(['serve'], env)).toEqual(refusal('master key is not the one'));

    const server = spawn(process.execPath, [ERA, 'serve'], {
      env: { ...process.env, ...env, ERA_MASTER_KEY_FILE: newKeyFile },
      stdio: 'ignore',
    });
    try {
      const api = new Client(`http://127.0.0.1:${PORT}`);
      await eventually(() => api.get('/health/ready'));
      await api.post('/v1/invitations/accept', { token: /#invitation=(\S+)/.exec(output)![1], password: PASSWORD });
      const admin = new Client(
        api.url,
        (await api.post('/v1/sessions', { email: 'ada@example.com', password: PASSWORD })).token,
      );
      expect((await admin.request('POST', '/v1/sandbox/clock', { today: '2030-01-01' })).status).toBe(404);
      // The invitation was sealed under the old key, and could be sent only by opening it under the new.
      await eventually(async () => expect(await admin.list('/v1/mail')).toMatchObject([{ status: 'sent' }]));
    } finally {
      server.kill();
      expect(await once(server, 'exit')).toEqual([0, null]);
      await database.drop();
    }
  });

  it("refuses a sandbox's database", async () => {
    const database = await newDatabase();
    const env = { DATABASE_URL: database.url, ERA_MASTER_KEY };
    const demo = await startDemo(join(folder, 'outside'), ['--empty'], env);
    expect(await new Client(demo.url, demo.staffKey).list('/v1/employers')).toEqual([]);
    await demo.stop();
    expect(await runEra(['serve'], env)).toEqual(refusal("sandbox's database"));
    await database.drop();
  });
});
