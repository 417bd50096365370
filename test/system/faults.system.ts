import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type DemoProcess, startDemo } from '../../scripts/demo-process';
import { freePort } from '../../src/common/free-port';
import { locateBinaries } from '../../src/common/postgres/binaries';
import { addDays } from '../../src/common/values/dates';
import { accountOf, confirmationBy, independentlyRead } from '../support/bank';
import { Client, eventually } from '../support/client';
import { runEra, useFolder } from '../support/command';
import { B, hire, mrl, newSsn } from '../support/mrl';
import { OutsidePostgres } from './postgres';

// Each payroll goes through four rounds: its upload, its edit, its commit and its night. In each, the application or
// the database is killed at a moment that the seed chooses.
const [ROUNDS, SEED] = [Number(process.env.ROUNDS ?? 100), Number(process.env.SEED ?? 1)];
const PAYROLLS = Math.ceil(ROUNDS / 4);
const PEOPLE = 600;
const MOST_SECONDS_TO_RESUME = 60;

let state = SEED;
const random = () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;

const folder = useFolder();
const postgres = new OutsidePostgres(locateBinaries(process.getuid?.() === 0));
let era: DemoProcess;
let port: string;
const start = async (...args: string[]) =>
  (era = await startDemo(folder, ['--empty', '--port', port, ...args], { DATABASE_URL: postgres.url() }));

beforeAll(async () => {
  await postgres.create();
  port = String(await freePort());
  await start('--today', '2026-09-21');
});
afterAll(async () => {
  await era.stop();
  await postgres.remove();
});

/** A lost database is a 503, which says to try again, and never a 500. */
const failures: string[] = [];

/** As a payroll system would: again and again, until the answer is neither a lost connection nor a passing fault. */
async function retried(client: Client, method: string, path: string, body?: unknown, headers = {}) {
  const answer = await eventually(async () => {
    if (era.child.exitCode !== null) return { status: 500, body: `The application ended by itself: ${era.output()}` };
    const tried = await client.request(method, path, body, headers);
    if (tried.status === 500)
      failures.push(
        readFileSync(join(folder, 'era.log'), 'utf8')
          .split('\n')
          .findLast((line) => line.includes('A request failed')) ?? path,
      );
    if (tried.status >= 500) throw new Error('Unavailable');
    return tried;
  }, 2 * MOST_SECONDS_TO_RESUME);
  if (answer.status >= 300) throw new Error(`${method} ${path}: ${JSON.stringify(answer.body)}`);
  return answer.body;
}

const tally = { application: 0, database: 0, interrupted: 0, slowest: 0 };

async function round<T>(withinMs: number, work: () => Promise<T>): Promise<T> {
  const [victim, delay] = [random() < 0.5 ? ('application' as const) : ('database' as const), random() * withinMs];
  let finished = false;
  const working = work().finally(() => (finished = true));
  working.catch(() => undefined);
  await sleep(delay);
  tally[victim]++;
  tally.interrupted += Number(!finished);
  if (victim === 'application') await era.stop('SIGKILL').then(() => start());
  else await postgres.kill().then(() => postgres.start());

  const back = Date.now();
  const result = await working;
  tally.slowest = Math.max(tally.slowest, (Date.now() - back) / 1000);
  return result;
}

it(
  `loses and repeats nothing in ${PAYROLLS * 4} rounds of kill -9, from seed ${SEED}`,
  async () => {
    const staff = new Client(era.url, era.staffKey);
    const { id: employerId } = await staff.post('/v1/employers', {
      name: 'Invented',
      type: 'city',
      reportingGroups: [{ number: '2210', system: 'PERS' }],
    });
    await staff.put(`/v1/employers/${employerId}/commit-restriction`, { restricted: false });
    const city = new Client(
      era.url,
      (await staff.post('/v1/api-keys', { name: 'Payroll', employerId, roles: ['admin'] })).secret,
    );
    const account = await city.post('/v1/bank-accounts', accountOf());
    await city.post(`/v1/bank-accounts/${account.id}/submit`, await confirmationBy(city));
    let today = '2026-10-01';
    const nights = async (days: number) =>
      expect(
        (await retried(staff, 'POST', '/v1/sandbox/clock', { today: (today = addDays(today, days)) })).failedRuns,
      ).toBe(0);
    await nights(0);

    async function reaches(id: string, status: string) {
      const deadline = Date.now() + 2000 * MOST_SECONDS_TO_RESUME;
      while ((await retried(city, 'GET', `/v1/reports/${id}`)).status !== status) {
        if (Date.now() > deadline) throw new Error(`The report never became ${status}`);
        await sleep(100);
      }
    }
    for (let payroll = 1; payroll <= PAYROLLS; payroll++) {
      const rows = Array.from({ length: PEOPLE }, newSsn).flatMap((ssn) => [...hire(ssn), B(ssn)]);
      const file = mrl(rows, { group: '2210', version: String(payroll).padStart(2, '0') });
      const once = { 'Idempotency-Key': `payroll ${payroll}` };
      const [{ id }] = (await round(150, () => retried(city, 'POST', '/v1/report-files?submit=false', file, once)))
        .reports;
      await round(300, () =>
        retried(city, 'POST', `/v1/reports/${id}/submit`).then(() => reaches(id, 'editing-complete')),
      );
      await round(800, () => retried(city, 'POST', `/v1/reports/${id}/commit`).then(() => reaches(id, 'accepted')));
      const { receivableId } = await retried(city, 'GET', `/v1/reports/${id}`);
      const payment = await retried(
        city,
        'POST',
        '/v1/payments',
        { lines: [{ receivableId }] },
        { 'Idempotency-Key': `payment ${payroll}` },
      );
      await retried(city, 'POST', `/v1/payments/${payment.id}/submit`);
      await round(400, () => nights(1));
    }

    // A kill at the moment of delivery leaves staff to ask the bank. Here the bank is a folder, and they look in it.
    const outbox = join(folder, 'bank', 'outbox');
    const delivered = () =>
      readdirSync(outbox, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ach'));
    for (let night = 0; night < 10; night++) {
      for (const { id, name } of await staff.list('/v1/ach-files?status=uncertain'))
        await staff.post(`/v1/ach-files/${id}/resolution`, {
          received: delivered().some((path) => path.endsWith(name)),
        });
      await nights(1);
    }

    // Each person's 5,000.00 owes 5.38% and 5.58%.
    const debits = delivered()
      .flatMap((name) =>
        independentlyRead(readFileSync(join(outbox, name), 'utf8')).batches.flatMap(({ entries }: any) => entries),
      )
      .flatMap(({ amount }: any) => (amount > 0 ? amount : []));
    expect(debits).toEqual(Array(PAYROLLS).fill(PEOPLE * 548_00));
    expect((await city.list('/v1/receivables')).map(({ amount, balance }) => [amount, balance])).toEqual(
      Array(PAYROLLS).fill([`${PEOPLE * 548}.00`, '0.00']),
    );
    expect(
      await postgres.sql(
        'SELECT count(*)::int AS entries, count(DISTINCT member_id)::int AS members FROM ledger_entries',
      ),
    ).toEqual([{ entries: PAYROLLS * PEOPLE, members: PAYROLLS * PEOPLE }]);
    expect(await postgres.sql(`SELECT job FROM nightly_runs WHERE attempts > 1 OR status <> 'succeeded'`)).toEqual([]);
    expect(await runEra(['verify', '--sandbox', '--data-dir', folder])).toMatchObject({ status: 0 });
    process.stderr.write(
      `Killed the application ${tally.application} times and the database ${tally.database}, ${tally.interrupted} times with work under way. The slowest recovery took ${tally.slowest.toFixed(1)} s.\n`,
    );
    expect(failures).toEqual([]);
    expect(tally.slowest).toBeLessThan(MOST_SECONDS_TO_RESUME);
  },
  PAYROLLS * 4 * 90_000,
);
