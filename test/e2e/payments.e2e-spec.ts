import { BANKING_DAYS } from '../../src/common/values/banking-days';
import { addDays } from '../../src/common/values/dates';
import { addAccount, balanceOf, billOf, brokenGuarantees, noticesOf, pay, refusalOf } from '../support/bank';
import { Client } from '../support/client';
import { Employer, useEra } from '../support/era';
import { B, C, hire, newSsn, T } from '../support/mrl';
import { textOfPdf } from '../support/pdf';

const era = useEra({ today: '2026-10-26' });
const ready: Employer[] = [];
const troubled: Record<string, Employer> = {};
const next = () => ready.pop()!;
const today = () => era.installation.clock.today();
const statusOf = async (employer: Client, { id }: { id: string }) => (await employer.get(`/v1/payments/${id}`)).status;
const tryDraft = async (employer: Client, lines: object[], paymentDate?: string) =>
  refusalOf(await employer.request('POST', '/v1/payments', { lines, paymentDate }));
/** Until the payment has settled, and the bank has had its day to answer. */
const seeThrough = ({ paymentDate }: { paymentDate: string }) => era.advanceTo(BANKING_DAYS.plus(paymentDate, 1));

/** 5,000.00 of pay, at 5.38% and 5.58%, owes 548.00. */
const payroll = (employer: Employer, ssn = newSsn()) => employer.file([...hire(ssn), B(ssn)]);

let twoBanks: Employer;
let secondAccount: string;

beforeAll(async () => {
  for (let count = 0; count < 14; count++) ready.push(await era.employer());
  for (const employer of ready) await addAccount(employer);
  for (const number of ['999901', '999909', '999902', '999951', '999997'])
    await addAccount((troubled[number] = await era.employer()), number);
  twoBanks = await era.employer();
  await addAccount(twoBanks);
  await era.staff.post(`/v1/employers/${twoBanks.id}/reporting-groups`, { number: 'D1', system: 'DCP' });
  secondAccount = (await addAccount(twoBanks, '8888', { reportingGroups: ['D1'] })).id;
  await era.advanceTo('2026-11-05');
});

afterEach(async () => expect(await brokenGuarantees(era)).toEqual([]));

it('[24.3c-B1] [24.3c-F3] the date is a banking day at least two ahead, with a warning past the due date', async () => {
  const city = next();
  const lines = [{ receivableId: await billOf(era, city, 10_00, '2026-11-15') }];
  for (const date of ['2026-11-06', '2026-11-07', '2026-11-11'])
    expect(await tryDraft(city, lines, date)).toEqual(['paymentDate field-invalid']);
  expect(await city.post('/v1/payments', { lines })).toMatchObject({ paymentDate: '2026-11-09', messages: [] });
  expect(await city.post('/v1/payments', { lines, paymentDate: '2026-11-16' })).toMatchObject({
    paymentDate: '2026-11-16',
    messages: [{ code: 'paid-after-due-date', remedy: expect.stringContaining('interest accrues') }],
  });
});

it('[24.2c-B1] [24.2c-B2] a stated amount names its period and plan, and Plan 3 member money its program', async () => {
  const city = next();
  const stated = { reportingGroup: city.group, period: '2026-11', amount: '10.00' };
  const members = { ...stated, plan: '3', fund: 'defined-contribution' };
  expect(
    await tryDraft(city, [
      { amount: '1.00' },
      { ...stated, period: undefined },
      { ...stated, plan: '9' },
      { ...stated, plan: '3' },
      members,
    ]),
  ).toEqual([
    'lines[0] field-invalid',
    'lines[1].period field-required',
    'lines[1].plan field-required',
    'lines[2].plan field-invalid',
    'lines[3].fund field-required',
    'lines[4].investmentProgram field-invalid',
  ]);
  expect((await pay(city, [{ ...members, investmentProgram: 'SELF' }])).lines).toMatchObject([
    { plan: '3', investmentProgram: 'SELF' },
  ]);
});

it('[24.0c-F2] [24.4c-F1] [24.4c-F2] [24.4c-M1] a draft reserves nothing, and is reviewed, changed and submitted later', async () => {
  const city = next();
  const receivableId = await billOf(era, city, 100_00);
  const { id } = await city.post('/v1/payments', { lines: [{ receivableId }] });
  await city.put(`/v1/payments/${id}`, { lines: [{ receivableId, amount: '60.00' }], paymentDate: '2026-11-10' });
  expect(await city.get(`/v1/payments/${id}`)).toMatchObject({
    status: 'draft',
    amount: '60.00',
    lines: [{ receivableId }],
  });
  expect((await city.get(`/v1/receivables/${receivableId}`)).available).toBe('100.00');
  expect((await city.post(`/v1/payments/${id}/submit`)).messages).toMatchObject([
    { severity: 'confirmation', text: 'The payment of 60.00 is submitted, and will be debited on 2026-11-10.' },
  ]);
  await city.post(`/v1/payments/${id}/submit`);
  expect(await city.get(`/v1/receivables/${receivableId}`)).toMatchObject({
    balance: '100.00',
    pending: '60.00',
    available: '40.00',
  });
});

it('clerks who submit at once, by bill, report or period, pay a bill once', async () => {
  const city = next();
  const { id: reportId, receivableId } = await city.sendAndCommit(payroll(city));
  const drafts = [];
  for (const line of [
    { receivableId },
    { receivableId },
    { reportId },
    { reportingGroup: city.group, period: '2026-10', plan: '2' },
  ])
    drafts.push(await city.post('/v1/payments', { lines: [line] }));
  const answers = await Promise.all(drafts.map(({ id }) => city.request('POST', `/v1/payments/${id}/submit`)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 422, 422, 422]);
  expect(await tryDraft(next(), [{ receivableId }])).toEqual(['lines[0].receivableId field-invalid']);
});

it("[24.3c-F2] each line comes from its group's account unless another is chosen", async () => {
  const line = { reportingGroup: twoBanks.group, period: '2027-01', plan: '2', amount: '1.00' };
  const { id, lines } = await pay(twoBanks, [
    line,
    { ...line, bankAccountId: secondAccount },
    { ...line, reportingGroup: 'D1', plan: '1' },
  ]);
  expect(lines.map(({ bankAccountId }: any) => bankAccountId === secondAccount)).toEqual([false, true, true]);
  expect((await era.staff.list(`/v1/ach-entries?paymentId=${id}`)).map(({ amount }) => amount).sort()).toEqual([
    '1.00',
    '2.00',
  ]);
});

it('[24.0c-F3] a payment can be stopped until two days before its date', async () => {
  const city = next();
  const receivableId = await billOf(era, city, 100_00);
  const [first, second] = [
    await pay(city, [{ receivableId, amount: '1.00' }], '2026-11-13'),
    await pay(city, [{ receivableId }], '2026-11-13'),
  ];
  await era.advanceTo('2026-11-11');
  expect([first.stoppableThrough, (await city.post(`/v1/payments/${first.id}/stop`)).status]).toEqual([
    '2026-11-11',
    'stopped',
  ]);
  await era.advanceTo('2026-11-12');
  expect(refusalOf(await city.request('POST', `/v1/payments/${second.id}/stop`))).toBe('wrong-status');
  await seeThrough(second);
  expect(await city.get(`/v1/receivables/${receivableId}`)).toMatchObject({ balance: '1.00', available: '1.00' });
});

describe('one payment for several bills', () => {
  let city: Employer, payment: any, report: any, other: string;
  beforeAll(async () => {
    city = next();
    const [ssn, saver] = [newSsn(), newSsn()];
    report = await city.report([
      ...hire(ssn),
      B(ssn),
      ...hire(saver, { begin: '20261001' }),
      T(saver, { date: '20261015' }),
      C(saver, { amount: '250.00' }),
    ]);
    other = await billOf(era, city, 900_00);
    payment = await pay(city, [
      { receivableId: report.receivableId },
      { receivableId: other, amount: '850.00', purpose: 'Añejo <b>arrears</b>' },
    ]);
    await seeThrough(payment);
  });

  it('[24.0c-F1] [24.1c-B2] [24.4c-M3] pays each, whole or in part, by one debit, and says so', async () => {
    expect([await balanceOf(city, report.receivableId), await balanceOf(city, other)]).toEqual(['0.00', '50.00']);
    expect(await era.staff.list(`/v1/ach-entries?paymentId=${payment.id}`)).toMatchObject([
      { amount: '1648.00', status: 'settled' },
    ]);
    expect(await noticesOf(city, 'payment-collected')).toEqual([
      expect.stringContaining('of 1648.00, has been received'),
    ]);
    const paid = await city.list(`/v1/journal-entries?receivableId=${report.receivableId}&kind=payment`);
    expect(
      paid
        .map(({ plan, fund, investmentProgram, amount, otherAccount }) =>
          [plan, fund, investmentProgram, amount, otherAccount].join(),
        )
        .sort(),
    ).toEqual(['2,employer,,-279.00,cash', '2,member,,-269.00,cash', '3,defined-contribution,WSIB,-250.00,cash']);
  });

  it('[24.3c-F1] [24.4c-F3] has an advice', async () => {
    const text = textOfPdf(await city.get(`/v1/payments/${payment.id}/advice`));
    for (const part of [
      '1648.00',
      `Group ${city.group}, 2026-10`,
      'plan 3, defined contributions, WSIB: 250.00',
      'Añejo <b>arrears</b>',
      'checking ****5678',
    ])
      expect(text).toContain(part);
  });

  it('[24.1c-F1] [24.1c-B1] bills are sorted and filtered, and a report not yet committed is not one', async () => {
    await city.send(city.file(hire(newSsn()), { period: '202611' }));
    const amounts = async (query: string) => (await city.list(`/v1/receivables?${query}`)).map(({ amount }) => amount);
    expect([
      await amounts('sort=amount'),
      await amounts('sort=-balance'),
      await amounts('status=owed'),
      await amounts('kind=report'),
    ]).toEqual([['798.00', '900.00'], ['900.00', '798.00'], ['900.00'], ['798.00']]);
    const { nextCursor } = await city.get('/v1/receivables?sort=balance&limit=1');
    expect(await amounts(`sort=balance&cursor=${nextCursor}`)).toEqual(['900.00']);
  });
});

it.each(['before', 'after'])(
  '[24.2c-B3] a submitted report is paid ahead, and its bill takes the payment %s it settles',
  async (when) => {
    const city = next();
    const report = await city.send(payroll(city));
    const payment = await pay(city, [{ reportId: report.id }]);
    expect([payment.amount, await tryDraft(city, [{ reportId: report.id }])]).toEqual([
      '548.00',
      ['lines[0].amount amount-over-balance'],
    ]);
    if (when === 'after') await seeThrough(payment);
    const { receivableId } = await city.commit(report);
    expect((await city.get(`/v1/receivables/${receivableId}`)).available).toBe('0.00');
    if (when === 'before') await seeThrough(payment);
    expect(await city.list('/v1/ageing')).toEqual([]);

    const [entry] = await era.staff.list(`/v1/ach-entries?paymentId=${payment.id}`);
    await era.staff.post(`/v1/ach-entries/${entry.id}/return`, { code: 'R31' });
    expect((await city.list('/v1/receivables?status=owed')).map(({ id, balance }) => [id, balance])).toEqual([
      [receivableId, '548.00'],
    ]);
  },
);

describe('returns', () => {
  const owing = async (number: string) => {
    const city = troubled[number]!;
    const receivableId = await billOf(era, city, 75_00, '2027-06-15');
    const payment = await pay(city, [{ receivableId }]);
    await seeThrough(payment);
    return { city, receivableId, payment, retry: () => city.request('POST', `/v1/payments/${payment.id}/retry`, {}) };
  };

  it('[24.4c-M2] NSF reopens a settled bill, and may be retried twice', async () => {
    const { city, receivableId, payment, retry } = await owing('999901');
    expect((await city.list(`/v1/journal-entries`)).map(({ kind, amount }) => `${kind} ${amount}`)).toEqual([
      'charge 75.00',
      'payment -75.00',
      'return 75.00',
    ]);
    expect(await noticesOf(city, 'payment-returned')).toEqual([expect.stringContaining('not enough funds (NSF)')]);
    for (let count = 0; count < 2; count++) await seeThrough((await retry()).body);
    expect([await statusOf(city, payment), await balanceOf(city, receivableId), (await retry()).body.detail]).toEqual([
      'returned',
      '75.00',
      expect.stringContaining('retried twice'),
    ]);
  });

  it('a retry waits for a bill that something else has reserved, and can succeed', async () => {
    const { city, receivableId, payment, retry } = await owing('999909');
    const other = await pay(city, [{ receivableId, amount: '0.01' }]);
    expect(refusalOf(await retry())).toEqual(['lines[0].amount amount-over-balance']);
    await city.post(`/v1/payments/${other.id}/stop`);
    await seeThrough((await retry()).body);
    expect([await statusOf(city, payment), await balanceOf(city, receivableId)]).toEqual(['paid', '0.00']);
  });

  it('a closed account is rejected, with its later payments, and is not retried', async () => {
    const later = await pay(
      troubled['999902']!,
      [{ receivableId: await billOf(era, troubled['999902']!, 1_00) }],
      '2027-03-01',
    );
    const { city, retry } = await owing('999902');
    expect([
      refusalOf(await retry()),
      await statusOf(city, later),
      (await city.list('/v1/bank-accounts'))[0].status,
    ]).toEqual(['retry-not-allowed', 'stopped', 'R']);
  });

  it('a notification of change corrects the account, which passes its prenote', async () => {
    const { city, receivableId } = await owing('999951');
    expect([await city.list('/v1/bank-accounts'), await balanceOf(city, receivableId)]).toMatchObject([
      [{ status: 'E', accountNumberMasked: '****6789' }],
      '0.00',
    ]);
  });

  it('an unknown code goes to staff, and posts nothing', async () => {
    const { city, receivableId } = await owing('999997');
    const [exception] = await era.staff.list('/v1/ach-exceptions');
    expect([await balanceOf(city, receivableId), exception.description]).toEqual([
      '0.00',
      expect.stringContaining('R97'),
    ]);
    await era.staff.post(`/v1/ach-entries/${exception.entryId}/return`, { code: 'R97' });
    expect([await balanceOf(city, receivableId), await era.staff.list('/v1/ach-exceptions')]).toEqual(['75.00', []]);
  });
});

it('a check stops the debit that it replaces', async () => {
  const city = next();
  const receivableId = await billOf(era, city, 9_00, '2027-06-15');
  const payment = await pay(city, [{ receivableId }]);
  await era.staff.post('/v1/receipts', {
    employerId: city.id,
    method: 'check',
    reference: '1',
    receivedOn: today(),
    lines: [{ receivableId, amount: '9.00' }],
  });
  await seeThrough(payment);
  expect([await statusOf(city, payment), await balanceOf(city, receivableId)]).toEqual(['stopped', '0.00']);
});

it('a bill reopened by a stop takes the other payment that was waiting for it', async () => {
  const city = next();
  const report = await city.send(payroll(city));
  const first = await pay(city, [{ reportId: report.id }]);
  await pay(city, [{ reportingGroup: city.group, period: '2026-10', plan: '2', amount: '548.00' }]);
  const { receivableId } = await city.commit(report);
  await city.post(`/v1/payments/${first.id}/stop`);
  expect((await city.get(`/v1/receivables/${receivableId}`)).available).toBe('0.00');
});

it('a returned prepayment is not retried once its period has been paid', async () => {
  const city = next();
  const ahead = await pay(city, [{ reportingGroup: city.group, period: '2026-10', plan: '2', amount: '548.00' }]);
  await seeThrough(ahead);
  await era.staff.post(
    `/v1/ach-entries/${(await era.staff.list(`/v1/ach-entries?paymentId=${ahead.id}`))[0].id}/return`,
    { code: 'R01' },
  );
  await pay(city, [{ receivableId: (await city.sendAndCommit(payroll(city))).receivableId }]);
  expect(refusalOf(await city.request('POST', `/v1/payments/${ahead.id}/retry`, {}))).toEqual([
    'lines[0] period-already-paid',
  ]);
});

it('a DCP report can be committed once the one before is paid', async () => {
  const [savings, ssn] = [await era.employer({ system: 'DCP' }), newSsn()];
  const deferral = C(ssn, { system: 'D', program: '', option: '' });
  const { receivableId } = await savings.report([...hire(ssn, { system: 'D', plan: '1' }), deferral]);
  const second = await savings.send(savings.file([deferral], { version: '02' }));
  await era.staff.post('/v1/receipts', {
    employerId: savings.id,
    method: 'wire',
    reference: 'W1',
    receivedOn: today(),
    lines: [{ receivableId }],
  });
  expect([second.commitBlockedBy, (await savings.commit(second)).status]).toEqual([
    expect.stringContaining('must be paid'),
    'accepted',
  ]);
});

it('a draft that was given no date takes the earliest there is when it is submitted', async () => {
  const city = await era.employer();
  await addAccount(city);
  const draft = await city.post('/v1/payments', { lines: [{ receivableId: await billOf(era, city, 10_00) }] });
  await era.advanceTo(addDays(draft.paymentDate, 7));
  const { status, paymentDate } = await city.post(`/v1/payments/${draft.id}/submit`);
  expect([status, paymentDate > addDays(draft.paymentDate, 7)]).toEqual(['scheduled', true]);
});
