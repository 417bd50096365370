import { realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addDays } from '../../src/common/values/dates';
import { writeOrbit } from '../../src/rulebooks/north-carolina/orbit-writer';
import { addAccount, balanceOf, brokenGuarantees, noticesOf, pay, refusalOf } from '../support/bank';
import { eventually } from '../support/client';
import { useFolder } from '../support/command';
import { type Employer, useEra } from '../support/era';
import { newSsn } from '../support/mrl';
import { EXAMPLE_RATES, orbit, record } from '../support/north-carolina';

const dropFolder = useFolder();
// The tests run in order, as the calendar does. September's money is due on October 7, and October 13 is a bank holiday.
const era = useEra({ today: '2008-09-24', rulebook: 'north-carolina', settings: () => ({ dropFolder }) });
const employers: Employer[] = [];
const next = () => employers.pop()!;
let university: Employer;
let town: Employer;

beforeAll(async () => {
  for (const each of EXAMPLE_RATES) await era.staff.post('/v1/contribution-rates', each);
  for (let n = 0; n < 23; n++)
    employers.push(await era.employer({ type: 'school', system: 'TSERS', group: String(39901 + n) }));
  university = await era.employer({ type: 'university', system: 'TSERS', group: '20001' });
  town = await era.employer({ type: 'local', system: 'LGERS', group: '90001' });
  for (const employer of [...employers, university, town]) await addAccount(employer);
  await era.advanceTo('2008-10-01');
});

const people = (count: number, month = '2008-09', given = {}) =>
  Array.from({ length: count }, () => record(month, { ssn: newSsn(), ...given }));
const totals = (compensation: string, memberContributions: string, employerContributions: string, plan = 'STG') => ({
  plan,
  compensation,
  memberContributions,
  employerContributions,
});
const ONE = totals('1000.00', '60.00', '71.40');
const summary = ({ group }: Employer, plans: object[], more = {}) => ({
  reportingGroup: group,
  period: '2008-09',
  plans,
  ...more,
});
const summarize = (employer: Employer, plans: object[], more = {}) =>
  employer.post('/v1/contribution-summaries', summary(employer, plans, more));
const statusOf = async (employer: Employer, { id }: { id: string }) => (await employer.get(`/v1/reports/${id}`)).status;
const fees = (employer: Employer) => employer.list('/v1/receivables?kind=late-fee');

async function file(employer: Employer, records: ReturnType<typeof record>[], period = '2008-09', more = {}) {
  const report = await employer.send(orbit(employer.group, period, records));
  await summarize(employer, await employer.list(`/v1/reports/${report.id}/summary-due`), { period, ...more });
  return employer.commit(report);
}

async function moveTo(date: string) {
  await era.advanceTo(date);
  await era.idle();
}

it('[NC-1] [NC-4] [NC-8] [NC-11] a report of two plans posts only once its detail, its summary and its money are in', async () => {
  const [school, records] = [next(), [...people(1), ...people(1, '2008-09', { plan: 'STL' })]];
  const report = await school.send(orbit(school.group, '2008-09', records));
  await expect(school.commit(report)).rejects.toThrow('summary-needed');
  const officers = totals('1000.00', '60.00', '100.00', 'STL');
  for (const wrong of [
    { compensation: '1000.01' },
    { memberContributions: '60.01' },
    { employerContributions: '71.00' },
  ])
    await expect(summarize(school, [{ ...ONE, ...wrong }, officers])).rejects.toThrow('summary-differs');
  await summarize(school, [ONE, officers]);
  expect([(await school.commit(report)).status, await school.member(records[0]!.ssn)]).toEqual([
    'awaiting-payment',
    undefined,
  ]);

  await moveTo('2008-10-03');
  expect([await school.credit(records[0]!.ssn), await school.list('/v1/receivables')]).toMatchObject([
    '1.00',
    [{ amount: '291.40', balance: '0.00' }],
  ]);
});

it('[NC-2] [NC-10] a central payroll file gives each agency a report, and a dropped file is read like an uploaded one', async () => {
  const [first, second, third] = [next(), next(), next()];
  const central = orbit(first.group, '2008-09', people(2)) + orbit(second.group, '2008-09', people(3));
  expect([(await first.upload(central)).body.messages[0].code, await first.list('/v1/reports')]).toEqual([
    'reporting-group-unknown',
    [],
  ]);
  expect((await era.staff.post('/v1/report-files', central)).reports).toMatchObject([
    { employerId: first.id, accepted: { lines: 2 } },
    { employerId: second.id, accepted: { lines: 3 } },
  ]);

  writeFileSync(
    join(await eventually(() => realpathSync(join(dropFolder, third.group))), 'september.CNT'),
    orbit(third.group, '2008-09', people(1)),
  );
  await eventually(async () =>
    expect(await third.list('/v1/reports')).toMatchObject([{ status: 'editing-complete', accepted: { lines: 1 } }]),
  );
});

it('[NC-14] a file above the tolerance fails whole, and its mended copy is taken', async () => {
  const [school, records] = [next(), people(10)];
  const spoiled = records.map((each, index) => (index < 2 ? { ...each, payType: 'TERMPAY' } : each));
  const report = await school.send(orbit(school.group, '2008-09', spoiled));
  expect([report.status, await school.findings(report)]).toEqual([
    'rejected',
    expect.arrayContaining([[null, 'tolerance-exceeded']]),
  ]);
  expect((await school.send(orbit(school.group, '2008-09', records))).status).toBe('editing-complete');
});

it('[NC-11] staff add a plan code and a pay type, each like one that is built in', async () => {
  const school = next();
  const report = await school.send(
    orbit(school.group, '2008-09', people(1, '2008-09', { plan: 'STNEW', payType: 'STIPEND' })),
  );
  expect(report.status).toBe('rejected');
  await era.staff.post('/v1/added-codes', { list: 'plan', code: 'STNEW', meaning: 'Invented', like: 'STG' });
  await era.staff.post('/v1/added-codes', { list: 'status', code: 'STIPEND', meaning: 'Invented', like: 'BONUS' });
  await era.staff.post('/v1/contribution-rates', { ...EXAMPLE_RATES[0], plan: 'STNEW', employerRate: '0.09' });
  expect((await school.post(`/v1/reports/${report.id}/submit`)).accepted).toMatchObject({
    lines: 1,
    employerContributions: '90.00',
  });
});

it('what is taken back of a summary before its night is not drafted', async () => {
  const school = next();
  await summarize(school, [totals('3000.00', '180.00', '214.20')]);
  await summarize(school, [totals('-2000.00', '-120.00', '-142.80')]);
  expect(await school.list('/v1/payments?status=scheduled')).toMatchObject([{ amount: '131.40' }]);
  await summarize(school, [totals('-1000.00', '-60.00', '-71.40')]);
  expect([
    await school.list('/v1/payments?status=scheduled'),
    (await school.list('/v1/receivables')).map(({ balance }) => balance),
  ]).toEqual([[], ['0.00', '0.00', '0.00']]);
});

it("a check entered by period pays the summary's bill, and stops its draft", async () => {
  const school = next();
  const report = await file(school, people(1));
  const lines = [{ reportingGroup: school.group, period: '2008-09', plan: 'STG', amount: '131.40' }];
  await era.staff.post('/v1/receipts', {
    employerId: school.id,
    method: 'check',
    reference: '7',
    receivedOn: '2008-10-01',
    lines,
  });
  await era.idle();
  expect([await statusOf(school, report), await school.list('/v1/payments?status=scheduled')]).toEqual([
    'accepted',
    [],
  ]);
});

it('[NC-13] a record in error is paid for with the rest, is held, and posts when mended with nothing more to pay', async () => {
  const [school, records] = [next(), people(10)];
  const report = await file(school, [{ ...records[0]!, contractMonths: 10 }, ...records.slice(1)]);
  await moveTo('2008-10-06');
  await moveTo('2008-10-07');
  const { heldLinesReportId: id } = await school.get(`/v1/reports/${report.id}`);
  expect([await school.member(records[0]!.ssn), await school.credit(records[1]!.ssn)]).toEqual([undefined, '1.00']);

  const [{ number, earnings }] = await school.list(`/v1/reports/${id}/lines`);
  await school.put(`/v1/reports/${id}/lines/${number}`, { earnings: { ...earnings, contractMonths: 12 } });
  await school.post(`/v1/reports/${id}/submit`);
  expect([
    (await school.commit({ id })).status,
    await school.credit(records[0]!.ssn),
    await school.list('/v1/receivables'),
  ]).toMatchObject(['accepted', '1.00', [{ amount: '1314.00', balance: '0.00' }]]);
});

it('[NC-6] a summary on the fifth business day avoids the fee though the detail comes later; a day later costs 1%, at least 25.00', async () => {
  const [timely, small, large] = [next(), next(), next()];
  await expect(summarize(timely, [{ ...ONE, employerContributions: '60.00' }])).rejects.toThrow(
    'summary-employer-total-wrong',
  );
  await summarize(timely, [ONE]);
  await expect(summarize(timely, [ONE])).rejects.toThrow('summary-already-sent');
  await moveTo('2008-10-08');
  await summarize(small, [ONE]);
  await summarize(large, [totals('100000.00', '6000.00', '7140.00')]);
  await moveTo('2008-10-10');
  expect((await timely.sendAndCommit(orbit(timely.group, '2008-09', people(1)))).status).toBe('accepted');
  expect([await fees(timely), await fees(small), await fees(large)]).toMatchObject([
    [],
    [{ amount: '25.00' }],
    [{ amount: '131.40', dueDate: '2009-01-06' }],
  ]);
  employers.push(small);
});

it("[NC-7] staff waive a fee, and none is charged for the agency's own outage", async () => {
  const [late, excused] = [next(), next()];
  const [{ id }] = await fees(late);
  const waiver = { reason: 'A first lapse' };
  expect((await late.request('POST', `/v1/receivables/${id}/waiver`, waiver)).status).toBe(403);
  await era.staff.post(`/v1/receivables/${id}/waiver`, waiver);
  await era.staff.post('/v1/limits', {
    code: 'agency-outage',
    value: '1',
    effectiveFrom: '2008-10-07',
    knownThrough: '2008-10-09',
    source: 'Invented',
  });
  await summarize(excused, [ONE]);
  expect([await balanceOf(late, id), await fees(excused)]).toEqual(['0.00', []]);
  employers.push(excused);
});

it('[NC-5] a summary is drafted that night but never on a bank holiday, and no payment can be dated ahead', async () => {
  const school = next();
  expect(await school.list('/v1/payments')).toMatchObject([
    { status: 'scheduled', amount: '131.40', paymentDate: '2008-10-15' },
  ]);
  const ahead = {
    paymentDate: '2008-10-20',
    lines: [{ reportingGroup: school.group, period: '2008-10', plan: 'STG', fund: 'member', amount: '5.00' }],
  };
  await expect(pay(school, ahead.lines, ahead.paymentDate)).rejects.toThrow('paymentDate');
  // The summary of Tuesday the 7th went into that night's file, and this one of Friday the 10th waits out the holiday.
  await moveTo('2008-10-14');
  const drafts = (await era.staff.list('/v1/ach-files')).filter(({ debits }) => debits === '131.40');
  expect(drafts.map(({ date }) => date)).toContain('2008-10-08');
  expect((await era.staff.list('/v1/ach-files')).map(({ date }) => date).filter((date) => date > '2008-10-10')).toEqual(
    ['2008-10-14'],
  );
});

describe('members', () => {
  const [ada, bo, cy] = ['900399003', '900399001', '900399002'];
  const hired = { employmentDate: '2008-09-01' };
  let school: Employer;

  beforeAll(async () => {
    school = next();
    await file(
      school,
      [ada, bo].map((ssn) => record('2008-09', { ssn })),
    );
    await file(town, [record('2008-09', { ssn: ada, plan: 'LOCG', salary: 500_00 })]);
    await file(university, [record('2008-09', { ssn: cy, ...hired })]);
    await moveTo('2008-10-17');
  });

  it('[NC-18] [NC-41] one Member ID covers an account in each system; an employer sees its own earnings and all totals', async () => {
    const [here, there] = [await school.member(ada), await town.member(ada)];
    expect([here.memberNumber, here.employments.length, await school.member(cy)]).toEqual([
      there.memberNumber,
      1,
      undefined,
    ]);
    expect(here.memberNumber).toMatch(/^\d{9}$/);
    expect(
      here.memberships
        .map(({ system, serviceCreditMonths, contributionTotal }: any) => [
          system,
          serviceCreditMonths,
          contributionTotal,
        ])
        .sort(),
    ).toEqual([
      ['LGERS', '1.00', '30.00'],
      ['TSERS', '1.00', '60.00'],
    ]);
    expect(await school.earnings(ada)).toMatchObject([{ compensation: '1000.00' }]);
  });

  it('[NC-25] an election gives a credit invoice of 127.08, which the next summary uses', async () => {
    await university.post(`/v1/employments/${(await university.member(cy)).employments[0].id}/optional-plan-election`, {
      date: '2008-10-02',
    });
    expect(await university.list('/v1/receivables?status=credit')).toMatchObject([{ amount: '-127.08' }]);
    const report = await file(
      university,
      [record('2008-10', { ssn: cy, ...hired, plan: 'ORPG', contribution: 0 })],
      '2008-10',
      { applyCredits: true },
    );
    expect([report.status, await university.list('/v1/receivables?status=credit')]).toMatchObject([
      'accepted',
      [{ balance: '-122.76' }],
    ]);
  });

  it('[NC-2] [NC-3] a keyed report starts from last month in order of SSN, refuses a wrong value, and computes its summary', async () => {
    const { id } = await school.post('/v1/reports', {
      reportingGroup: school.group,
      period: '2008-10',
      start: 'last-report',
    });
    const lines = await school.list(`/v1/reports/${id}/lines`);
    expect(lines).toMatchObject([
      { ssnLastFour: '9001', earnings: { periodBegin: '2008-10-01', compensation: '1000.00' } },
      { ssnLastFour: '9003' },
    ]);
    expect(
      refusalOf(
        await school.request('PUT', `/v1/reports/${id}/lines/1`, {
          earnings: { ...lines[0].earnings, status: 'LEAVEPAY' },
        }),
      ),
    ).toEqual(['compensation carries-no-amounts']);
    expect(await school.list(`/v1/reports/${id}/lines`)).toEqual(lines);

    const person = {
      firstName: 'Di',
      lastName: 'Moss',
      gender: 'F',
      birthDate: '1980-01-01',
      addresses: [{ kind: 'mailing', line1: '3 Example St', city: 'Cary', state: 'NC', zip: '27511' }],
    };
    await school.post(`/v1/reports/${id}/lines`, {
      ssn: '900399004',
      earnings: {
        plan: 'STG',
        status: 'REG',
        typeCode: '100',
        compensation: '2000.00',
        person,
        job: { beginDate: '2008-10-01' },
      },
    });
    await school.post(`/v1/reports/${id}/submit`);
    await school.commit({ id });
    expect(await school.list('/v1/contribution-summaries?period=2008-10')).toMatchObject([
      { plans: [totals('4000.00', '240.00', '285.60')], paymentId: expect.any(String) },
    ]);
    await moveTo('2008-10-22');
    expect(await statusOf(school, { id })).toBe('accepted');
  });

  it("[NC-19] Member IDs are listed and downloaded, all or one month's new hires, and the next file carries them", async () => {
    const { memberNumber } = await school.member('900399004');
    expect([(await school.list('/v1/roster')).length, await school.list('/v1/roster?newIn=2008-10')]).toMatchObject([
      3,
      [{ memberNumber, name: 'Di Moss' }],
    ]);
    expect(await school.get('/v1/roster/file?newIn=2008-10')).toBe(`900399004${memberNumber}\r\n`);
    const own = Number((await school.member(ada)).memberNumber);
    const report = await school.send(
      orbit(
        school.group,
        '2008-11',
        [ada, bo].map((ssn) => record('2008-11', { ssn, memberNumber: own })),
      ),
    );
    expect(await school.findings(report)).toContainEqual([3, 'member-number-differs']);
    expect(await school.findings(report)).not.toContainEqual([2, 'member-number-differs']);
  });

  it('[NC-42] the reporting role reports and summarizes, and cannot manage users', async () => {
    const clerk = await era.as(['reporting'], school.id);
    const user = { email: 'clerk@example.com', name: 'Dana Quill', roles: ['reporting'] };
    const answers = [
      await clerk.request('POST', '/v1/users', user),
      await school.request('POST', '/v1/users', user),
      await clerk.request('GET', '/v1/roster/file'),
      await clerk.request(
        'POST',
        '/v1/contribution-summaries?dryRun=true',
        summary(school, [ONE], { period: '2008-12' }),
      ),
    ];
    expect(answers.map(({ status }) => status < 300)).toEqual([false, true, true, true]);
  });

  it("[NC-43] an employer sends a death notice for its own member, and follows its own members' requests", async () => {
    const [own, other] = [(await school.member('900399004')).id, (await university.member(cy)).id];
    const notice = { deathDate: '2008-10-21' };
    expect((await school.request('POST', `/v1/members/${other}/death-notice`, notice)).status).toBe(404);
    const { id } = await school.post(`/v1/members/${own}/death-notice`, notice);
    await era.staff.patch(`/v1/member-requests/${id}`, { status: 'in-progress' });
    for (const memberId of [own, other]) await era.staff.post('/v1/member-requests', { memberId, subject: 'Estimate' });
    expect(await noticesOf(era.staff, 'death-notice')).toEqual([expect.stringContaining('Di Moss')]);
    expect((await school.list('/v1/member-requests')).map(({ memberId, status }) => [memberId, status]).sort()).toEqual(
      [
        [own, 'in-progress'],
        [own, 'received'],
      ],
    );
  });

  it('[NC-20] [NC-21] each new member is welcomed once, and reminded after 60 days unless they have named a beneficiary', async () => {
    const [named, silent] = [await school.member(ada), await school.member(bo)];
    await era.staff.patch(`/v1/members/${named.id}/facts`, { beneficiaryDesignatedOn: '2008-10-20' });
    expect((await school.list('/v1/roster?hasBeneficiary=false')).map(({ ssnLastFour }) => ssnLastFour).sort()).toEqual(
      ['9001', '9004'],
    );
    const letters = ({ id }: { id: string }) =>
      era.staff.list(`/v1/notices?memberId=${id}&addressee=member&sort=createdAt`);
    const [{ date, body }] = await letters(silent);
    expect(body).toMatch(new RegExp(`${silent.memberNumber}.*Beneficiary Designation`));
    await moveTo(addDays(date, 59));
    expect(await letters(silent)).toHaveLength(1);
    await moveTo(addDays(date, 61));
    expect([await letters(named), await letters(silent)]).toMatchObject([
      [{ kind: 'welcome-packet' }],
      [{}, { kind: 'beneficiary-reminder' }],
    ]);
  });

  it('[NC-41] a retiree is no longer seen, even by an employer that has not ended their job', async () => {
    const { id, memberships } = await school.member(bo);
    await era.staff.patch(`/v1/memberships/${memberships[0].id}`, { retirementDate: '2008-12-01' });
    const statuses = await Promise.all(
      ['', '/earnings'].map(async (part) => (await school.request('GET', `/v1/members/${id}${part}`)).status),
    );
    expect([
      await school.member(bo),
      statuses,
      (await school.list('/v1/roster')).length,
      (await school.list('/v1/employee-totals')).length,
    ]).toEqual([undefined, [404, 404], 2, 2]);
  });
});

describe('money for records that do not post', () => {
  const period = '2008-12';
  const correction = (school: Employer, records: ReturnType<typeof record>[]) =>
    school.send(writeOrbit({ reportingGroup: school.group, period, type: 'correction' }, records));
  const billed = async (school: Employer) =>
    (await school.list('/v1/receivables?sort=number')).map(({ amount }) => amount);
  const unmatched = (salary: number) => people(1, period, { adjustment: 'PRIOR', salary });

  it('gives no credit for a reversal that matches nothing, alone or among others', async () => {
    const school = next();
    await expect(school.commit(await correction(school, unmatched(-50_000_00)))).rejects.toThrow('errors-unresolved');
    await file(school, [...people(9, period), ...unmatched(-5000_00)], period);
    // The summary nets to 4,000.00 of salary, and the commit bills the other 5,000.00.
    expect(await billed(school)).toEqual(['525.60', '657.00']);
  });

  it("leaves a regular report's summary alone when a correction is committed first", async () => {
    const school = next();
    await summarize(school, [totals('2000.00', '120.00', '142.80')], { period });
    await school.commit(await correction(school, people(1, period)));
    await school.sendAndCommit(orbit(school.group, period, people(2, period)));
    expect(await billed(school)).toEqual(['262.80', '131.40']);
  });

  it('credits a held record that is deleted, and a reversal once it has posted', async () => {
    const [school, records] = [next(), people(10, period)];
    const { id } = await file(school, [{ ...records[0]!, contractMonths: 10 }, ...records.slice(1)], period);
    await moveTo('2008-12-26');
    await school.ok('DELETE', `/v1/reports/${(await school.get(`/v1/reports/${id}`)).heldLinesReportId}`);
    const reversal = await school.commit(
      await correction(school, [{ ...records[1]!, adjustment: 'PRIOR', salary: -500_00, contribution: -30_00 }]),
    );
    expect([reversal.status, await billed(school)]).toEqual(['accepted', ['1314.00', '-131.40', '-65.70']]);
  });

  it('[NC-6] charges 1% of all that is late, however it is split', async () => {
    const school = next();
    await summarize(school, [ONE], { period: '2008-11' });
    await file(school, people(60, '2008-11'), '2008-11');
    // 1% of 7,884.00.
    expect((await fees(school)).map(({ amount }) => amount).sort()).toEqual(['25.00', '53.84']);
  });
});

it("has none of Washington's processes, and every guarantee holds", async () => {
  expect([
    refusalOf(await town.request('POST', '/v1/eligibility-interviews', {})),
    await brokenGuarantees(era),
  ]).toEqual(['not-in-rulebook', []]);
});
