import { northCarolina } from '.';
import { figures, orbit, readOrbit, record, TarHeel } from '../../../test/support/north-carolina';

const left = { terminationDate: '2008-08-31' };
const local = { system: 'LGERS', employerType: 'local' };

it.each([
  ['[NC-28] a termination with no vacation hours', { terminationDate: '2008-09-30' }, [], 1],
  ['[NC-28] or with zero', { terminationDate: '2008-09-30', vacationHours: 0 }, [], 1],
  ['[NC-29] LEAVEPAY with salary', { payType: 'LEAVEPAY' }, ['carries-no-amounts'], 0],
  [
    '[NC-29] LEAVEPAY with a contribution',
    { payType: 'LEAVEPAY', salary: 0, contribution: 1 },
    ['contribution-wrong'],
    0,
  ],
  ['[NC-31] BONUS while employed', { payType: 'BONUS' }, [], 0],
  ['[NC-31] ANNLONG while employed', { payType: 'ANNLONG' }, [], 0],
  ['[NC-31] OVERTIME after termination', { payType: 'OVERTIME', ...left }, [], 0],
  ['[NC-31] ANNLEAVE while employed', { payType: 'ANNLEAVE' }, ['outside-employment'], 0],
  ['[NC-31] ANNLEAVE after termination', { payType: 'ANNLEAVE', ...left }, [], 0],
  ['[NC-32] WORKCOMP', { payType: 'WORKCOMP', salary: 0 }, [], 0],
  ['[NC-32] WORKCOMP after termination', { payType: 'WORKCOMP', salary: 0, ...left }, ['outside-employment'], 0],
  ['[NC-32] STID', { plan: 'STID', salary: 0 }, [], 0],
  ['[NC-32] STDIS with salary', { plan: 'STDIS', contribution: 0 }, ['carries-no-amounts'], 0],
  ['[NC-35] a ten-month contract with no dates', { contractMonths: 10 }, ['field-required'], 0],
  ['[NC-35] a contract of 13 months', { contractMonths: 13 }, ['field-invalid'], 0],
  ['[NC-12] a judge among teachers', { plan: 'JUD1' }, ['wrong-system'], 0],
  ['[NC-26] an eligibility date at a school', { eligibilityDate: '2008-12-01' }, ['field-invalid'], 0],
  ['[NC-18] a Member ID on a first report', { memberNumber: 10_000 }, ['member-number-differs'], 0],
  ['[NC-18] zeros for one', { memberNumber: 0 }, [], 1],
  ['an unknown pay type', { payType: 'CAR' }, ['field-invalid'], 0],
])('%s', (_title, given, codes, months) => {
  const member = new TarHeel();
  expect([member.report('2008-09', given).codes, member.years * 12]).toEqual([codes, months]);
});

it('[NC-12] judges post under an agency number of their own', () => {
  expect(
    new TarHeel({ system: 'CJRS', employerType: 'courts' }).report('2008-09', { plan: 'JUD1' }).entries,
  ).toMatchObject([{ system: 'CJRS', employerContribution: 200_00 }]);
});

it('[NC-13] [NC-26] a waiting period has no contributions or service, and a warning posts where an error is held', () => {
  const waiting = { plan: 'LOCWP', contribution: 0, eligibilityDate: '2008-09-16' };
  const member = new TarHeel(local);
  const outcome = member.report(
    '2008-09',
    { ...waiting, periodEnd: '2008-09-15' },
    { ...waiting, periodBegin: '2008-09-16' },
    { ...waiting, payType: 'BONUS', contribution: 60_00 },
  );
  expect([outcome.codes, outcome.accepted, outcome.held, member.years]).toEqual([
    ['contribution-wrong', 'waiting-period-over'],
    [1, 2],
    [3],
    0,
  ]);
  expect(member.worked('2008-10', '2008-10', { plan: 'LOCG' }).years * 12).toBe(1);
});

it.each([
  [99, 9, false],
  [99, 10, true],
  [10, 1, false],
  [100, 5, false],
  [100, 6, true],
  [1000, 50, false],
  [1001, 21, true],
  [5000, 100, false],
])('[NC-14] of %i records, %i in error fail the file: %s', (lines, failed, fails) => {
  const report = { type: 'regular', reported: { lines }, acceptedLines: lines - failed, restates: null };
  expect(northCarolina.editReport(report as never, {} as never).messages.map(({ code }) => code)).toEqual(
    fails ? ['tolerance-exceeded'] : [],
  );
});

it("[NC-15] the rate is that of the pay period's first day, and the employer's own if it has one", () => {
  const from = (effectiveFrom: string, rateClass: string, employerRate: number) => ({
    system: 'LGERS',
    plan: 'LOCG',
    rateClass,
    memberRate: 60_000,
    employerRate,
    stateRate: null,
    effectiveFrom,
    knownThrough: '2010-06-30',
    source: 'Invented',
  });
  const member = new TarHeel({
    ...local,
    parameters: figures({ rates: [from('2008-07-01', 'standard', 80_000), from('2008-08-01', '39901', 90_000)] }),
  });
  const pay = (periodBegin: string, periodEnd: string) => ({ plan: 'LOCG', periodBegin, periodEnd });
  const { entries } = member.report(
    '2008-08',
    pay('2008-06-20', '2008-07-19'),
    pay('2008-07-20', '2008-07-31'),
    pay('2008-08-01', '2008-08-31'),
  );
  expect(entries.map(({ employerContribution }) => employerContribution)).toEqual([50_00, 80_00, 90_00]);
});

it('[NC-17] a later report updates the name and address', () => {
  const { member } = new TarHeel()
    .worked('2008-08', '2008-08')
    .worked('2008-09', '2008-09', { lastName: 'Rowan', line1: '2 Other Rd' }).account;
  expect(member).toMatchObject({ lastName: 'Rowan', addresses: [{ line1: '2 Other Rd' }] });
});

it("[NC-40] a job classification is from the agency's list, once that is loaded", () => {
  const parameters = figures({ typeCodes: [{ code: '200', meaning: 'Invented' }] });
  expect(
    ['100', '200'].map(
      (jobClassification) => new TarHeel({ parameters }).report('2008-09', { jobClassification }).codes,
    ),
  ).toEqual([['field-invalid'], []]);
});

it('a pay period that has posted is not posted again unasked', () => {
  expect(new TarHeel().worked('2008-08', '2008-08').report('2008-09', { periodBegin: '2008-08-20' }).codes).toEqual([
    'pay-period-posted',
  ]);
});

describe('a retiree', () => {
  const retiree = () =>
    new TarHeel().worked('2008-06', '2008-06', { terminationDate: '2008-06-30' }).retire('2008-07-01');
  const rehired = { employmentDate: '2009-01-05' };

  it.each([
    ['STRS', 3],
    ['STRE', 0],
  ])('[NC-22] under %s pays nothing, and passing the allowance of 28,080.00 gives %i notices', (plan, count) => {
    const member = retiree();
    expect(member.report('2009-01', { ...rehired, plan }).codes).toContain('contribution-wrong');
    const pay = (month: string, salary: number) => member.report(month, { ...rehired, plan, salary, contribution: 0 });
    expect(pay('2009-01', 28_080_00)).toMatchObject({
      notices: [],
      entries: [{ memberContribution: 0, employerContribution: 0 }],
    });
    expect([pay('2009-02', 1).notices.map(({ kind }) => kind), member.years * 12]).toEqual([
      Array(count).fill('allowance-passed'),
      1,
    ]);
  });

  it('[NC-23] hired as a member of the same system is held, and the employer told', () => {
    expect(retiree().report('2009-01', rehired)).toMatchObject({
      codes: ['is-a-retiree'],
      alarms: [{ kind: 'retiree-hired', to: 'employer' }],
    });
  });

  it('[NC-23] of another system is an ordinary member', () => {
    const member = Object.assign(retiree(), { where: { ...local, employerId: 'town' } });
    expect(member.report('2009-01', { ...rehired, plan: 'LOCRS', contribution: 0 }).codes).toEqual(['not-a-retiree']);
    expect(member.report('2009-01', { ...rehired, plan: 'LOCG' })).toMatchObject({
      codes: [],
      alarms: [],
      entries: [{ memberContribution: 60_00 }],
    });
  });
});

it.each([
  ['2008-09', '2008-10-07'],
  ['2008-08', '2008-09-08'],
  ['2008-12', '2009-01-08'],
  ['2010-03', '2010-04-08'],
  ['2009-06', '2009-07-08'],
])('[NC-6] the money for %s is due on %s', (month, dueDate) => {
  expect(northCarolina.reportsDue({} as never, month, 1)).toMatchObject([{ dueDate }]);
});

it("holds all of a mapped row whose SSN is another member's", () => {
  const member = new TarHeel().worked('2008-08', '2008-08');
  member.where = { employerId: 'another' };
  const job = { system: 'TSERS', plan: 'STG', typeCode: '100' };
  const dates = { periodBegin: '2008-09-01', periodEnd: '2008-09-30', paidDate: '2008-09-30' };
  const row = [
    { kind: 'profile', name: { firstName: 'Bo', lastName: 'Reed' }, gender: 'M', birthDate: '1981-01-01' },
    { kind: 'employment', ...job, beginDate: '2008-09-01' },
    { kind: 'earnings', ...job, ...dates, status: 'REG', hours: 0, days: 0, compensation: 1000_00 },
  ];
  expect(member.send(row, '2008-09')).toMatchObject({
    codes: ['ssn-belongs-to-another'],
    held: [1, 2, 3],
    entries: [],
  });
});

const AUGUST = { adjustment: 'PRIOR', periodBegin: '2008-08-01', periodEnd: '2008-08-31' } as const;

it('a reversal takes back what posted, though the rate has since been changed', () => {
  const member = new TarHeel().worked('2008-08', '2008-08');
  const own = {
    system: 'TSERS',
    plan: 'STG',
    rateClass: '39901',
    memberRate: 70_000,
    employerRate: 90_000,
    stateRate: null,
  };
  member.where = {
    parameters: figures({
      rates: [{ ...own, effectiveFrom: '2008-01-01', knownThrough: '2008-12-31', source: 'Invented' }],
    }),
  };
  expect(member.report('2008-09', { ...AUGUST, salary: -1000_00 }).entries).toMatchObject([
    { memberContribution: -60_00, employerContribution: -71_40 },
  ]);
});

it('a held adjustment that has come back in a file does not also post from its draft', () => {
  const member = new TarHeel().worked('2008-08', '2008-08');
  const [{ instruction }] = readOrbit(
    orbit('39901', '2008-09', [record('2008-09', { ...AUGUST, salary: 100_00 })]),
  ).records;
  expect([
    member.send([instruction], '2008-09').codes,
    member.send([{ ...instruction, heldAt: 1 }], '2008-09').codes,
  ]).toEqual([[], ['held-line-already-posted']]);
});

it('one name is enough', () => {
  expect(new TarHeel().report('2008-09', { firstName: undefined }).account.member).toMatchObject({
    firstName: '',
    lastName: 'Fern',
  });
});
