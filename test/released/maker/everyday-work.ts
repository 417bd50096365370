// The work that is left in every rulebook's sandbox, most of it for the employer that the demo made.
import { equal } from 'node:assert/strict';
import { TOTP } from 'otpauth';
import { addAccount, pay } from '../../support/bank';
import { Client } from '../../support/client';
import { A_PDF } from '../../support/pdf';
import type { Sandbox } from './sandbox';

const MARISOL = '900200001';
const RENEE = '900200003';
const KAI = '900200004';

/** What differs between the states. */
export interface State {
  group: string;
  employerType: string;
  system: string;
  plan: string;
  /** A line's earnings for some extra pay, earned on a day of October. */
  extraPay(compensation: string, day: string): object;
  /** Whether a report is billed and drafted before it posts. */
  moneyFirst?: boolean;
  /** Leaves the work that only this state has, and an edited report for November. */
  addOwnWork(sandbox: Sandbox): Promise<void>;
}

async function startCorrection({ employer }: Sandbox, state: State, day: string, payBySsn: Record<string, string>) {
  const heading = { reportingGroup: state.group, period: '2026-10', type: 'correction' };
  const report = await employer.post('/v1/reports', heading);
  for (const [ssn, compensation] of Object.entries(payBySsn))
    await employer.post(`/v1/reports/${report.id}/lines`, { ssn, earnings: state.extraPay(compensation, day) });
  return report;
}

/** Commits a correction, and returns it with its bill. */
async function billCorrection(sandbox: Sandbox, state: State, day: string, payBySsn: Record<string, string>) {
  const { employer } = sandbox;
  const earlierBills = (await employer.list('/v1/receivables')).map(({ id }) => id);
  const report = await startCorrection(sandbox, state, day, payBySsn);
  await employer.post(`/v1/reports/${report.id}/submit`);
  await employer.commit(report);
  const bill = (await employer.list('/v1/receivables')).find(({ id }) => !earlierBills.includes(id));
  return { report, bill };
}

/** Where the money comes first, the commit has already scheduled the payment. */
async function schedulePayment({ employer }: Sandbox, state: State, bill: { id: string }) {
  if (!state.moneyFirst) return pay(employer, [{ receivableId: bill.id }]);
  return (await employer.list('/v1/payments?status=scheduled'))[0];
}

async function addPaidCorrection(sandbox: Sandbox, state: State) {
  const { report, bill } = await billCorrection(sandbox, state, '2026-10-05', { [MARISOL]: '100.00' });
  await sandbox.staff.post('/v1/receipts', {
    employerId: report.employerId,
    method: 'check',
    reference: '1001',
    receivedOn: sandbox.work.today,
    lines: [{ receivableId: bill.id, amount: bill.amount }],
  });
  await sandbox.idle();
  sandbox.name('postedCorrection', report);
}

async function addSentPayment(sandbox: Sandbox, state: State) {
  const { report, bill } = await billCorrection(sandbox, state, '2026-10-06', { [MARISOL]: '500.00' });
  const payment = await schedulePayment(sandbox, state, bill);
  const status = async () => (await sandbox.employer.get(`/v1/payments/${payment.id}`)).status;
  for (let nights = 0; nights < 5 && (await status()) === 'scheduled'; nights++) await sandbox.passNight();
  equal(await status(), 'sent');
  sandbox.name('reportOfSentPayment', report);
  sandbox.name('billOfSentPayment', bill);
  sandbox.name('sentPayment', payment);
}

async function addScheduledPayment(sandbox: Sandbox, state: State) {
  const { report, bill } = await billCorrection(sandbox, state, '2026-10-07', { [KAI]: '300.00' });
  sandbox.name('reportOfScheduledPayment', report);
  sandbox.name('billOfScheduledPayment', bill);
  sandbox.name('scheduledPayment', await schedulePayment(sandbox, state, bill));
}

async function addSecondFactor({ demo, work }: Sandbox) {
  const credentials = { email: 'staff@example.com', password: demo.password };
  const { token } = await new Client(demo.url).post('/v1/sessions', credentials);
  const session = new Client(demo.url, token);
  const { secret } = await session.post('/v1/me/second-factor');
  await session.post('/v1/sessions/current/second-factor', { code: new TOTP({ secret }).generate() });
  work.secondFactor = secret;
}

export async function addEverydayWork(sandbox: Sandbox, state: State) {
  const { employer, staff } = sandbox;
  await addPaidCorrection(sandbox, state);
  await addSentPayment(sandbox, state);
  await addScheduledPayment(sandbox, state);

  const advance = { reportingGroup: state.group, period: '2026-11', plan: state.plan, fund: 'member', amount: '25.00' };
  sandbox.name('paymentDraft', await employer.post('/v1/payments', { lines: [advance] }));

  // The 400.00 is entered for the wrong person: it is Kai's.
  const saved = await startCorrection(sandbox, state, '2026-10-08', { [RENEE]: '200.00', [MARISOL]: '400.00' });
  sandbox.name('savedDraft', saved);

  const newcomer = await sandbox.addEmployer('newcomer', state.employerType, { number: '39909', system: state.system });
  sandbox.name('accountInPrenote', await addAccount(newcomer, '0087654321'));

  sandbox.name('document', await employer.post('/v1/documents?kind=form', A_PDF));
  const member = await staff.member(MARISOL);
  await staff.post(`/v1/members/${member.id}/notes`, { text: 'She asked about her service credit.' });
  await addSecondFactor(sandbox);
}
