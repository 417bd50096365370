import { readFileSync } from 'node:fs';
import { brokenGuarantees, noticesOf, refusalOf } from '../support/bank';
import { type Employer, useEra } from '../support/era';
import { newSsn } from '../support/mrl';

const era = useEra({ today: '2025-03-05', rulebook: 'missouri' });

const JANUARY = ['2025-01-16', '2025-01-31'];
const FEBRUARY = ['2025-02-01', '2025-02-15'];

/** Each row is an SSN, and perhaps a termination date. */
const payroll = ({ group }: Employer, [from, through]: string[], ...rows: string[]) =>
  [
    'Reporting group,Period begin,Period end,Paid date,Gross pay,Plan,Hire date,First name,Last name,Gender,Birth date,SSN,Termination date',
    ...rows.map(
      (row) =>
        `${group},${from},${through},${through},1000.00,MSEP2011,2025-01-16,Ada,Fern,F,19${row.slice(7, 9)}-02-03,${row}`,
    ),
  ].join('\n');

async function feed(agency: Employer, ...rows: string[]) {
  const report = await agency.send(
    ['Reporting group,SSN,Employment status,Effective date', ...rows.map((row) => `${agency.group},${row}`)].join('\n'),
  );
  await era.idle();
  return agency.get(`/v1/reports/${report.id}`);
}

/** Two people, paid for the second half of January. */
async function staffed(type = 'sam-ii') {
  const [agency, stays, other] = [await era.employer({ type, system: 'MOSERS' }), newSsn(), newSsn()];
  const { receivableId } = await agency.sendAndCommit(payroll(agency, JANUARY, stays, other));
  // 4% and 28.75% of 2,000.00.
  expect((await agency.get(`/v1/receivables/${receivableId}`)).amount).toBe('655.00');
  const { id: memberId } = await agency.member(other);
  return {
    ...{ agency, stays, other },
    job: async () => (await agency.member(other)).employments[0],
    found: async ({ id }: { id: string }) =>
      (await agency.list(`/v1/reports/${id}/discrepancies`)).map(({ code, causes }) => [
        code,
        ...causes.map(({ action }: any) => action),
      ]),
    resolve: ({ id }: { id: string }, action: string, more = {}) =>
      agency.post(`/v1/reports/${id}/resolutions`, { memberId, action, ...more }),
  };
}

const UNPAID = ['active-without-pay', 'set-termination-date', 'enter-leave', 'add-pay'];
const INACTIVE = ['inactive-with-pay', 'move-wages', 'set-termination-date'];
const DISAGREE = ['termination-dates-disagree', 'set-termination-date'];

it.each([
  ['set-termination-date', { terminationDate: '2025-02-01' }, { endDate: '2025-01-31' }, '1000.00'],
  ['enter-leave', {}, { endDate: null, leaves: [{ type: 'UNPAID', beginDate: '2025-02-01' }] }, '1000.00'],
  ['add-pay', { compensation: '900.00' }, { endDate: null }, '1900.00'],
])(
  '[MO-3] [MO-6] [MO-8] someone active with no pay holds up the payroll until %s',
  async (action, more, after, compensation) => {
    const { agency, stays, job, found, resolve } = await staffed();
    const report = await agency.send(payroll(agency, FEBRUARY, stays));
    expect(await found(report)).toEqual([UNPAID]);
    expect(await agency.list(`/v1/notices?reportId=${report.id}`)).toMatchObject([
      { body: expect.stringContaining('1 rejection') },
    ]);
    await expect(agency.commit(report)).rejects.toThrow('errors-unresolved');
    await resolve(report, action, more);
    expect([await agency.commit(report), await job()]).toMatchObject([
      { status: 'accepted', accepted: { compensation } },
      after,
    ]);
  },
);

it('[MO-1] [MO-2] one active day is enough for pay to be expected', async () => {
  const { agency, stays, found, resolve } = await staffed();
  const report = await agency.send(payroll(agency, FEBRUARY, stays));
  expect(await found(await resolve(report, 'set-termination-date', { terminationDate: '2025-02-02' }))).toEqual([
    UNPAID,
  ]);
  expect(await found(await resolve(report, 'set-termination-date', { terminationDate: null }))).toEqual([UNPAID]);
  expect(await found(await resolve(report, 'enter-leave', { leaveEndDate: '2025-02-14' }))).toEqual([UNPAID]);
  expect(await found(await resolve(report, 'enter-leave', { leaveEndDate: '2025-02-15' }))).toEqual([]);
});

it.each([
  ['2', '2025-01-31'],
  ['T', '2025-01-31'],
  ['1', null],
])('[MO-1] [MO-4] a feed with status %s on February 1 leaves a last day of %s, unasked', async (status, endDate) => {
  const { agency, other, job } = await staffed();
  const report = await feed(agency, `${other},${status},2025-02-01`, `${newSsn()},T,2025-02-01`);
  expect([report.status, await agency.findings(report), (await job()).endDate]).toEqual([
    'accepted',
    [[3, 'not-on-the-roll']],
    endDate,
  ]);
});

it("[MO-5] each half month's payroll is compared with the feed's termination date", async () => {
  const { agency, stays, other, job, found, resolve } = await staffed();
  await feed(agency, `${other},T,2025-02-11`);
  const first = await agency.send(payroll(agency, FEBRUARY, stays, `${other},2025-02-10`));
  expect(await found(first)).toEqual([DISAGREE]);
  await resolve(first, 'set-termination-date', { terminationDate: '2025-02-10' });
  expect([
    await agency.commit(first),
    await agency.sendAndCommit(payroll(agency, ['2025-02-16', '2025-02-28'], stays)),
    await job(),
  ]).toMatchObject([
    { status: 'accepted', period: '2025-02', version: 1, dueDate: '2025-02-25' },
    { status: 'accepted', period: '2025-02', version: 2, dueDate: '2025-03-10' },
    { endDate: '2025-02-09' },
  ]);
});

it('[MO-7] [MO-8] pay for someone inactive moves to their last active period, and earns nothing more', async () => {
  const { agency, stays, other, found, resolve } = await staffed();
  await feed(agency, `${other},T,2025-02-01`);
  const report = await agency.send(payroll(agency, FEBRUARY, stays, `${other},2025-02-01`));
  expect([await found(report), await agency.list(`/v1/notices?reportId=${report.id}`)]).toMatchObject([
    [INACTIVE],
    [{ addressee: 'employer' }],
  ]);
  await agency.commit(await resolve(report, 'move-wages'));
  expect([await agency.credit(other), await agency.earnings(other)]).toMatchObject([
    '1.00',
    expect.arrayContaining([
      expect.objectContaining({ status: 'PAYOUT', periodBegin: '2025-01-16', paidDate: '2025-02-15' }),
    ]),
  ]);
});

it("[MO-9] another employer's file sets the termination date, and gets the same checks", async () => {
  const { agency, stays, other, job, found } = await staffed('other');
  await agency.sendAndCommit(payroll(agency, FEBRUARY, stays, `${other},2025-02-16`));
  expect((await job()).endDate).toBe('2025-02-15');
  expect((await found(await agency.send(payroll(agency, ['2025-02-16', '2025-02-28'], other)))).sort()).toEqual([
    UNPAID,
    INACTIVE,
  ]);
});

it.each([
  ['other', [], '2025-02-15'],
  ['sam-ii', [DISAGREE], null],
])('[MO-1] a termination date means the same through a data map, for %s', async (type, discrepancies, endDate) => {
  const { agency, stays, other, job, found } = await staffed(type);
  const file = [
    'SSN,Period start,Period end,Pay date,Wages,Term date',
    `${stays},2/1/2025,2/15/2025,2/15/2025,1000,`,
    `${other},2/1/2025,2/15/2025,2/15/2025,1000,2/16/2025`,
  ].join('\n');
  await agency.post('/v1/data-maps', {
    name: 'Payroll',
    definition: (await agency.post('/v1/data-map-proposals', file)).definition,
  });
  await era.staff.put(`/v1/employers/${agency.id}/commit-restriction`, { restricted: false });
  const report = await agency.send(file);
  expect(await found(report)).toEqual(discrepancies);
  await agency.request('POST', `/v1/reports/${report.id}/commit`);
  await era.idle();
  expect((await job()).endDate).toBe(endDate);
});

it('[MO-2] regular pay ends an open leave, so the next omission is noticed', async () => {
  const { agency, stays, other, job, found, resolve } = await staffed();
  await agency.commit(await resolve(await agency.send(payroll(agency, FEBRUARY, stays)), 'enter-leave'));
  await agency.sendAndCommit(payroll(agency, ['2025-02-16', '2025-02-28'], stays, other));
  expect([
    (await job()).leaves,
    await found(await agency.send(payroll(agency, ['2025-03-01', '2025-03-15'], stays))),
  ]).toMatchObject([[{ endDate: '2025-02-15' }], [UNPAID]]);
});

it('payouts for an earlier period do not hide who is unpaid in this one', async () => {
  const { agency, stays, other, found } = await staffed();
  const row = (ssn: string, [from, through]: string[], type: string) =>
    `${agency.group},${ssn},${from},${through},2025-02-15,10.00,${type}`;
  const file = [
    'Reporting group,SSN,Period begin,Period end,Paid date,Gross pay,Pay type',
    row(stays, FEBRUARY, 'REG'),
    row(stays, JANUARY, 'PAYOUT'),
    row(other, JANUARY, 'PAYOUT'),
  ];
  expect(await found(await agency.send(file.join('\n')))).toEqual([UNPAID]);
});

it('[MO-7] a feed that comes after later pay has posted tells the employer', async () => {
  const { agency, stays, other } = await staffed();
  await agency.sendAndCommit(payroll(agency, FEBRUARY, stays, other));
  await feed(agency, `${other},T,2025-01-25`);
  expect(await noticesOf(agency, 'paid-while-inactive')).toEqual([
    expect.stringContaining('2025-01-25, and regular pay from 2025-02-01'),
  ]);
});

it('refuses a bad file by line and column, and keeps nothing of it', async () => {
  const { agency, stays, other } = await staffed();

  const answer = await agency.upload(payroll(agency, FEBRUARY, stays, `${other},2025-02-30`));
  expect(answer.body.messages).toMatchObject([{ line: 3, column: 'M', heading: 'Termination date' }]);
  expect(await agency.list('/v1/reports')).toHaveLength(1);
  expect([refusalOf(await agency.request('GET', '/v1/roster')), await brokenGuarantees(era)]).toEqual([
    'not-in-rulebook',
    [],
  ]);
});

it('takes the example files, moved to a year whose rates are known', async () => {
  const agency = await era.employer({ type: 'sam-ii', system: 'MOSERS', group: '9902' });
  const example = (name: string) => readFileSync(`examples/missouri-${name}.csv`, 'utf8').replaceAll('2026-', '2024-');
  expect((await agency.sendAndCommit(example('payroll'))).accepted.compensation).toBe('6891.00');
  await agency.send(example('feed'));
  await era.idle();
  expect((await agency.member('900200002')).employments[0].endDate).toBe('2024-11-20');
});

it('lists what is due until it is committed, and what each month posted', async () => {
  const [agency, ssn] = [
    await era.employer({ type: 'sam-ii', system: 'MOSERS', settings: { firstPeriod: '2025-02' } }),
    newSsn(),
  ];
  await agency.sendAndCommit(payroll(agency, FEBRUARY, ssn));
  const { id } = await agency.send(payroll(agency, ['2025-02-16', '2025-02-28'], ssn));
  expect((await agency.list('/v1/due-reports')).map(({ dueDate, reportId }) => [dueDate, reportId])).toEqual([
    ['2025-03-10', id],
    ['2025-03-25', null],
    ['2025-04-10', null],
  ]);
  const months = await agency.list('/v1/monthly-totals');
  expect([months.length, months[0], months[11]]).toMatchObject([
    12,
    { period: '2024-03', accepted: { lines: 0 } },
    { period: '2025-02', accepted: { employerContributions: '287.50' } },
  ]);
});

it("takes a new hire with one name, names a repeated heading, and takes back what posted at last year's rate", async () => {
  const [agency, ssn] = [await era.employer({ type: 'sam-ii', system: 'MOSERS' }), newSsn()];
  const june = payroll(agency, ['2025-06-16', '2025-06-30'], ssn).replace(',Ada,', ',,');
  expect(refusalOf(await agency.upload(june.replace('Termination date', 'Plan')))).toEqual(['plan heading-repeated']);
  await agency.sendAndCommit(june);
  const inJuly = (pay: string) => june.replace('2025-06-30,1000.00', `2025-07-15,${pay}`);
  const corrected = `${inJuly('-1000.00')}\n${inJuly('900.00').split('\n')[1]}`;
  // 28.75% of 1,000.00 comes back, and July's 30.25% of 900.00 is owed.
  expect((await agency.send(corrected)).accepted).toMatchObject({ lines: 2, employerContributions: '-15.25' });
});
