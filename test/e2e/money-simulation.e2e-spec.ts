import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { addDays, addMonths } from '../../src/common/values/dates';
import { addAccount, brokenGuarantees, independentlyRead } from '../support/bank';
import { useEra } from '../support/era';
import { B, hire, newSsn } from '../support/mrl';

const era = useEra({ today: '2026-02-02' });
const cents = (text: string) => Number(text.replace('.', ''));
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

let seed = 24;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

/** Ends the database session that next makes such a change, as a crash would, before it can commit. */
const CRASHES = [
  'INSERT ON ach_files',
  `UPDATE ON ach_state`,
  `UPDATE ON ach_files FOR EACH ROW WHEN (NEW.status = 'sending')`,
  `UPDATE ON ach_files FOR EACH ROW WHEN (NEW.status = 'delivered')`,
  'INSERT ON journal_entries',
  'INSERT ON ach_collections',
];

it('months of reports, payments, stops, returns and crashes leave the books right to the cent', async () => {
  const bank = join(era.installation.settings.dataDir, 'bank');
  const filesIn = (...path: string[]) =>
    existsSync(join(bank, ...path)) ? readdirSync(join(bank, ...path)).filter((name) => name.endsWith('.ach')) : [];
  await era.sql(
    `CREATE FUNCTION crash() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()); RETURN NULL; END'`,
  );
  const cities = [];
  for (const account of ['1001', '1002', '999909', '999901']) {
    const [employer, ssn] = [await era.employer(), newSsn()];
    await addAccount(employer, account);
    await employer.report(hire(ssn, { begin: '20260101' }), { type: 'C', period: '202601' });
    cities.push({ employer, ssn, account, charged: 0 });
  }

  const seen = new Set<string>();
  for (let day = '2026-02-09'; day < '2026-06-20'; day = addDays(day, 1)) {
    const calm = day > '2026-06-05';
    const crash = !calm && random() < 0.4 ? CRASHES[Math.floor(random() * CRASHES.length)]! : undefined;
    if (crash) await era.sql(`CREATE TRIGGER crash AFTER ${crash} EXECUTE FUNCTION crash()`);
    if ((await era.staff.request('POST', '/v1/sandbox/clock', { today: day })).status === 503) seen.add('crash');
    if (crash) await era.sql(`DROP TRIGGER crash ON ${crash.split(' ')[2]}`);
    await era.advanceTo(day);
    for (const { id, name } of await era.staff.list('/v1/ach-files?status=uncertain')) {
      seen.add('uncertain');
      await era.staff.post(`/v1/ach-files/${id}/resolution`, {
        received: [...filesIn('outbox'), ...filesIn('outbox', 'processed')].includes(name),
      });
      await era.idle();
    }

    for (const city of calm ? [] : cities) {
      const { employer, ssn } = city;
      const tryPaying = async (line: object) => {
        const { body } = await employer.request('POST', '/v1/payments', { lines: [line] });
        if (body.id) await employer.request('POST', `/v1/payments/${body.id}/submit`);
      };
      if (day.endsWith('-10')) {
        const [hundreds, period] = [30 + Math.floor(random() * 40), addMonths(day.slice(0, 7), -1).replace('-', '')];
        const [member, share] = [hundreds * 538, hundreds * 558];
        const report = await employer.send(
          employer.file(
            [
              B(ssn, {
                period,
                pay: `${hundreds}00.00`,
                member: (member / 100).toFixed(2),
                employer: (share / 100).toFixed(2),
              }),
            ],
            { period },
          ),
        );
        if (random() < 0.4) await tryPaying({ reportId: report.id });
        await employer.commit(report);
        city.charged += member + share;
      }
      const roll = random();
      if (roll < 0.2)
        for (const { id } of await employer.list('/v1/receivables?status=owed'))
          await tryPaying({ receivableId: id, amount: roll < 0.08 ? '101.01' : undefined });
      else if (roll < 0.4) {
        const [status, action] = roll < 0.3 ? ['scheduled', 'stop'] : ['returned', 'retry'];
        for (const { id } of await employer.list(`/v1/payments?status=${status}`))
          if ((await employer.request('POST', `/v1/payments/${id}/${action}`, {})).status === 200) seen.add(action);
      }
    }
  }

  // What moved is taken from the bank's own files.
  const entriesIn = (...path: string[]): any[] =>
    filesIn(...path).flatMap((name) =>
      independentlyRead(readFileSync(join(bank, ...path, name), 'utf8')).batches.flatMap(({ entries }: any) => entries),
    );
  const [debits, returned] = [entriesIn('outbox', 'processed'), entriesIn('inbox')];
  expect([filesIn('outbox'), [...seen].sort(), returned.length > 0]).toEqual([
    [],
    ['crash', 'retry', 'stop', 'uncertain'],
    true,
  ]);
  expect(new Set(debits.map(({ traceNumber }) => traceNumber)).size).toBe(debits.length);
  for (const { employer, account, charged } of cities) {
    const moved = (entries: any[]) =>
      sum(entries.filter(({ dfiAccount }) => dfiAccount === account).map(({ amount }) => amount));
    const bills = await employer.list('/v1/receivables');
    expect(charged + sum(bills.map(({ interest }) => cents(interest))) - moved(debits) + moved(returned)).toBe(
      sum(bills.map(({ balance }) => cents(balance))),
    );
    expect(bills.filter(({ balance }) => cents(balance) < 0)).toEqual([]);
  }
  expect(await brokenGuarantees(era)).toEqual([]);
}, 240_000);
