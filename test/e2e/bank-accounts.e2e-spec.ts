import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import {
  accountOf,
  addAccount,
  balanceOf,
  billOf,
  confirmationBy,
  noticesOf,
  pay,
  refusalOf,
  submitAccount,
} from '../support/bank';
import { Client } from '../support/client';
import { Employer, useEra } from '../support/era';

const era = useEra({ today: '2026-11-20' });
const statusOf = async (employer: Client, { id }: { id: string }) =>
  (await employer.get(`/v1/bank-accounts/${id}`)).status;
const tryAccount = async (employer: Client, account: object) =>
  refusalOf(await employer.request('POST', '/v1/bank-accounts', account));

it('[24.1a-F1] [24.3a-F1] [24.3a-R1] [24.0a-R1] a draft is saved, reviewed masked, changed and submitted, with a history', async () => {
  const city = await era.employer();
  const clerk = await era.user(['payments'], city.id);
  const { id } = await clerk.post('/v1/bank-accounts', accountOf('73920018465'));
  await clerk.patch(`/v1/bank-accounts/${id}`, {
    accountType: 'savings',
    accountNumber: '73920011111',
    accountNumberAgain: '73920011111',
  });
  expect(await city.get(`/v1/bank-accounts/${id}`)).toMatchObject({
    status: 'draft',
    reportingGroups: [city.group],
    accountType: 'savings',
    accountNumberMasked: '****1111',
  });
  await submitAccount(clerk, { id });
  expect(await city.list(`/v1/bank-accounts/${id}/history`)).toMatchObject([
    { action: 'saved', changedBy: clerk.id, changedAt: expect.stringMatching(/^20/) },
    {
      action: 'changed',
      changedByName: 'Dana Quill',
      description: 'account number: ****8465 to ****1111. account type: checking to savings.',
    },
    {
      action: 'submitted',
      description: expect.stringMatching(/^status: draft to P. Payment users confirmed: .*Dana Quill/),
    },
  ]);
  expect(`${await era.everythingStored()}${era.logs.join()}`).not.toMatch(/7392001/);
});

it('[24.0-B1] only those with the payments or admin role change accounts or pay', async () => {
  const city = await era.employer();
  const statuses = [];
  for (const client of [
    await era.as(['reporting', 'hr', 'viewer'], city.id),
    era.staff,
    await era.as(['payments'], city.id),
  ])
    statuses.push([
      (await client.request('POST', '/v1/bank-accounts', accountOf())).status,
      (await client.request('POST', '/v1/payments', { lines: [] })).status,
    ]);
  expect(statuses).toEqual([
    [403, 403],
    [403, 403],
    [201, 422],
  ]);

  const account = `/v1/bank-accounts/${(await city.post('/v1/bank-accounts', accountOf('4455667'))).id}`;
  const others = await era.as(['reporting', 'hr', 'viewer'], city.id);
  const refusals = [
    await others.request('PATCH', account, { accountType: 'savings' }),
    await others.request('POST', `${account}/submit`, await confirmationBy(city)),
    await others.request('DELETE', account),
    await others.request('POST', `/v1/payments/${randomUUID()}/submit`),
  ];
  expect(refusals.map(({ status }) => status)).toEqual([403, 403, 403, 403]);
  expect(await city.get(account)).toMatchObject({ status: 'draft', accountType: 'checking' });
});

it('[24.2a-F1] [24.2a-F2] [24.3a-F2] [24.3a-R2] the account and its users must be confirmed as they are', async () => {
  const city = await era.employer();
  const [clerk] = [await era.user(['payments'], city.id), await era.user(['hr'], city.id)];
  const { id } = await city.post('/v1/bank-accounts', accountOf());
  const users = await city.list('/v1/payment-users');
  expect(users.map(({ kind, email }) => [kind, email]).sort()).toEqual([
    ['api-key', null],
    ['user', clerk.email],
  ]);

  const seen = await confirmationBy(city);
  await city.put(`${users.find(({ kind }) => kind === 'user').href}/access`, { roles: ['viewer'] });
  expect(
    refusalOf(await city.request('POST', `/v1/bank-accounts/${id}/submit`, { ...seen, confirmed: false })),
  ).toEqual(['confirmed field-invalid', 'paymentUserIds field-invalid']);
  expect((await submitAccount(city, { id })).status).toBe('P');
});

it('administrators hear of every change, even with email turned off', async () => {
  const city = await era.employer();
  const admin = await era.user(['admin'], city.id);
  await admin.put('/v1/me/notice-preferences', { email: false, mutedKinds: [] });
  await city.post('/v1/bank-accounts', accountOf());
  expect((await era.mailTo(admin.email)).at(-1)!.text).toContain('account number: ****5678');
});

it.each([
  ['[24.1a-B1] a past effective date', { effectiveDate: '2026-11-19' }, 'effectiveDate field-invalid'],
  ['[24.1a-B4] a wrong check digit', { routingNumber: '990000027' }, 'routingNumber routing-number-unknown'],
  ['two account numbers', { accountNumberAgain: '12345678' }, 'accountNumberAgain account-numbers-differ'],
  ['eighteen digits', { accountNumber: '1'.repeat(18) }, 'accountNumber field-invalid'],
  ["another employer's group", { reportingGroups: ['5000'] }, 'reportingGroups reporting-group-unknown'],
])('%s is refused', async (_title, change, fault) =>
  expect(await tryAccount(await era.employer(), { ...accountOf(), ...change })).toEqual([fault]),
);

it('[24.1a-R1] [24.1a-B2] [24.1b-F1] [24.1b-M1] a group has one account, and the next begins after its stop date', async () => {
  const city = await era.employer();
  await era.staff.post(`/v1/employers/${city.id}/reporting-groups`, { number: 'D77', system: 'DCP' });
  expect(await tryAccount(city, accountOf())).toEqual(['reportingGroups field-required']);
  const own = { reportingGroups: [city.group] };
  const twin = await city.post('/v1/bank-accounts', accountOf('1111', own));
  const { id } = await addAccount(city, '2222', own);
  await addAccount(city, '3333', { reportingGroups: ['d77'] });
  await expect(submitAccount(city, twin)).rejects.toThrow('group-has-bank-account');

  expect(await city.post(`/v1/bank-accounts/${id}/stop`, { stopDate: '2027-12-31' })).toMatchObject({
    stopDate: '2027-12-31',
    messages: [{ remedy: expect.stringContaining('enter a new account') }, { code: 'date-far-ahead' }],
  });
  expect(await tryAccount(city, accountOf('4444', { ...own, effectiveDate: '2027-12-31' }))).toEqual([
    'effectiveDate group-has-bank-account',
  ]);
  expect((await addAccount(city, '4444', { ...own, effectiveDate: '2028-01-01' })).status).toBe('P');
});

describe('the prenote', () => {
  let [good, bad, mended, later]: { employer: Employer; id: string; messages: any[] }[] = [];
  beforeAll(async () => {
    const set = async (number: string, more = {}) => {
      const employer = await era.employer();
      return { ...(await addAccount(employer, number, more)), employer };
    };
    [good, bad, mended, later] = [
      await set('5555'),
      await set('999903'),
      await set('999903'),
      await set('6666', { effectiveDate: '2026-12-10' }),
    ];
  });

  it('[24.3a-M1] [24.4a-F1] [24.4a-B1] [24.0c-B1] begins as P, and no payment can be submitted meanwhile', async () => {
    expect(good).toMatchObject({
      status: 'P',
      messages: [
        {
          text: expect.stringMatching(/on 2026-11-23, and takes 5 to 10 days/),
          remedy: expect.stringContaining('2026-11-30'),
        },
      ],
    });
    expect(await era.staff.list(`/v1/bank-accounts?employerId=${good!.employer.id}`)).toMatchObject([
      { routingNumber: '990000026', accountNumberMasked: '****55' },
    ]);
    await expect(pay(good!.employer, [{ receivableId: await billOf(era, good!.employer, 1_00) }])).rejects.toThrow(
      'bank-account-not-ready',
    );
  });

  it('[24.4a-F2] [24.4a-B3] [24.4a-M2] gives E on the third banking day after it settles, Thanksgiving aside', async () => {
    await era.advanceTo('2026-11-29');
    expect([await statusOf(good!.employer, good!), await noticesOf(good!.employer, 'bank-account-ready')]).toEqual([
      'P',
      [],
    ]);
    await era.advanceTo('2026-11-30');
    expect([await statusOf(good!.employer, good!), await noticesOf(good!.employer, 'bank-account-ready')]).toEqual([
      'E',
      [expect.stringContaining('You can now make electronic payments')],
    ]);
  });

  it('[24.4a-B2] [24.4a-M1] gives R with the reason, and says where to mend it', async () => {
    expect(await statusOf(bad!.employer, bad!)).toBe('R');
    expect(await noticesOf(bad!.employer, 'bank-account-rejected')).toEqual([
      expect.stringMatching(`not found \\(R03\\).*/v1/bank-accounts/${bad!.id}`),
    ]);
  });

  it('[24.1a-R2] [24.1a-B3] a rejected account, or one not yet effective, is changed and resubmitted; one in force is not', async () => {
    const change = { accountNumber: '7777', accountNumberAgain: '7777' };
    for (const { employer, id } of [bad!, later!])
      await submitAccount(employer, await employer.patch(`/v1/bank-accounts/${id}`, change));
    expect(refusalOf(await good!.employer.request('PATCH', `/v1/bank-accounts/${good!.id}`, change))).toBe(
      'wrong-status',
    );
    expect((await era.staff.post(`/v1/bank-accounts/${mended!.id}/correction`, change)).status).toBe('C');
    await era.advanceTo('2026-12-09');
    expect([await statusOf(bad!.employer, bad!), await statusOf(later!.employer, later!)]).toEqual(['E', 'P']);
    expect(
      (await era.staff.list(`/v1/ach-entries?employerId=${later!.employer.id}`)).map(({ status }) => status).sort(),
    ).toEqual(['cancelled', 'queued']);
  });

  it('[24.0-F1] [24.1b-B1] [24.1b-M2] an account cannot be stopped before a pending payment has come out of it', async () => {
    const { employer, id } = mended!;
    const receivableId = await billOf(era, employer, 10_00);
    await pay(employer, [{ receivableId }], '2026-12-14');
    const stop = () => employer.request('POST', `/v1/bank-accounts/${id}/stop`, { stopDate: '2026-12-14' });
    expect((await stop()).body).toMatchObject({
      code: 'payment-pending',
      detail: expect.stringContaining('Wait until it has been processed'),
    });
    await era.advanceTo('2026-12-14');
    expect([await balanceOf(employer, receivableId), (await stop()).status]).toEqual(['0.00', 200]);
    await expect(pay(employer, [{ receivableId: await billOf(era, employer, 1_00) }])).rejects.toThrow(
      'bank-account-not-ready',
    );
  });
});

it("[24.1a-B5] the directory supplies a bank's name, and a bad one replaces nothing", async () => {
  const city = await era.employer();
  const directory = readFileSync('examples/fedach-directory.txt', 'utf8');
  expect(await era.staff.put('/v1/bank-directory', directory)).toEqual({ banks: 3 });
  expect(
    (await era.staff.request('PUT', '/v1/bank-directory', `${directory}routing,name`)).body.messages,
  ).toMatchObject([{ line: 4 }]);
  expect((await city.post('/v1/bank-accounts', accountOf())).bankName).toBe('CEDAR HOLLOW SAVINGS');
  expect(await city.get('/v1/banks/990000013')).toEqual({ routingNumber: '990000013', name: 'SANDBOX BANK' });
  for (const [number, why] of [
    ['990000039', 'replaced by 990000026'],
    ['990000042', 'not in the FedACH directory'],
  ])
    await expect(city.post('/v1/bank-accounts', accountOf('1', { routingNumber: number }))).rejects.toThrow(why);
});
