import assert from 'node:assert/strict';
import type { Client } from 'pg';
import type { DemoProcess } from '../scripts/demo-process';
import { ApiClient } from '../src/cli/api-client';
import { submitBankAccount } from '../src/cli/demo/pay-the-bill';
import { addDays, type CalendarDate } from '../src/common/values/dates';
import type { PaymentDto } from '../src/modules/ach-payments';
import { untilIdle } from './agency';
import { timeRawCopy } from './baseline';
import { timed, verdict } from './measure';
import { MEMBERS } from './state';

/** The prenotes have passed by this day. Payments made on it go to the bank on the night that late reports are chased. */
const PAYING_DAY = '2026-11-13';

async function payForOctober(reportingGroup: string, employer: ApiClient): Promise<void> {
  const lines = [{ reportingGroup, period: '2026-10', plan: '2', amount: '25000.00' }];
  const { id } = await employer.call<PaymentDto>('POST', '/v1/payments', { body: { lines } });
  await employer.call('POST', `/v1/payments/${id}/submit`);
}

/** The nights around a due date: the review of every job's earnings, and a prenote and a debit for every employer. */
export async function timeNights(era: DemoProcess, database: Client, employers: Map<string, ApiClient>): Promise<void> {
  for (const employer of employers.values()) await submitBankAccount(employer);
  await database.query(`UPDATE reporting_groups SET first_period = '2026-10'`);
  await database.query('VACUUM ANALYZE');
  const staff = new ApiClient(era.url, era.staffKey);
  const moveTo = async (today: CalendarDate): Promise<void> => {
    await staff.call('POST', '/v1/sandbox/clock', { body: { today } });
    await untilIdle(database);
  };

  await untilIdle(database);
  const baseline = await timeRawCopy(database, MEMBERS);
  const nights = [];
  for (let day = '2026-11-06'; day <= '2026-11-25'; day = addDays(day, 1)) {
    nights.push({ day, ...(await timed(() => moveTo(day))) });
    if (day !== PAYING_DAY) continue;
    for (const [group, employer] of employers) await payForOctober(group, employer);
    await untilIdle(database);
  }

  assert.deepEqual((await database.query(`SELECT job FROM nightly_runs WHERE status <> 'succeeded'`)).rows, []);
  assert.equal((await database.query(`SELECT FROM ach_entries WHERE status = 'settled'`)).rowCount, 2 * employers.size);
  const worst = nights.reduce((a, b) => (a.seconds > b.seconds ? a : b));
  console.log(`Nights: ${nights.map(({ day, seconds }) => `${day.slice(5)} ${seconds.toFixed(1)} s`).join(', ')}`);
  console.log(`The heaviest took ${worst.seconds.toFixed(1)} s; raw COPY of 1,000,000 rows ${baseline.toFixed(1)} s`);
  verdict('That night, against raw COPY', worst.seconds / baseline, 10, '×');
}
