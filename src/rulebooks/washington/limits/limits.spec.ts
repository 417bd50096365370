import { B, C, E, hire } from '../../../../test/support/mrl';
import { employee, SSN } from '../../../../test/support/washington';
import { netOf } from '../../model';

// The 2026 compensation limit is 360,000. PERS 2 members pay 5.38% and employers 5.58%.

function paidSoFar(dollars: number, plan = 'PERS 2', usual = {}) {
  const career = employee(plan, usual);
  career.send([career.pay('2026-01', { compensation: dollars * 100 })]);
  return career;
}
const OCTOBER = { pay: '40000.00', member: '2152.00', employer: '2232.00' };

describe('the compensation limit', () => {
  it.each([
    [247_999.99, [], []],
    [248_000, ['compensation-limit-level'], ["Patjjjjb Yarrow's pay is at least 80% of the 2026 compensation limit"]],
    [284_000, ['compensation-limit-level'], [expect.stringContaining('at least 90% of')]],
    [320_000, ['compensation-limit-level'], [expect.stringContaining('at least 90% of')]],
    [330_000, ['contribution-over-limit', 'compensation-limit-level'], [expect.stringContaining('is over')]],
  ])('[22.3-B17] after %d and 40,000 more gives %j', (before, codes, subjects) => {
    const outcome = paidSoFar(before).report([B(SSN, OCTOBER)]);
    expect([outcome.codes, outcome.notices.map(({ subject }) => subject.replace(/^\w+/, 'Patjjjjb'))]).toEqual([
      codes,
      subjects,
    ]);
  });

  it('[22.3-B15] [22.3-B20] splits the line that crosses it, and then stops only the member', () => {
    const career = paidSoFar(330_000);
    expect(career.report([B(SSN, OCTOBER)]).entries).toMatchObject([
      {
        compensation: 40000_00,
        hours: 160_00,
        excessCompensation: 10000_00,
        memberContribution: 1614_00,
        employerContribution: 2232_00,
      },
    ]);
    expect(career.report([B(SSN, { ...OCTOBER, period: '202611' })], { period: '202611' }).entries).toMatchObject([
      { memberContribution: 0, employerContribution: 2232_00 },
    ]);
    expect(career.report([B(SSN, { ...OCTOBER, period: '202612' })], { period: '202701' })).toMatchObject({
      codes: [],
      entries: [{ memberContribution: 2152_00 }],
    });
  });

  it('takes an employer who has already stopped at its word', () =>
    expect(paidSoFar(330_000).report([B(SSN, { ...OCTOBER, member: '1614.00' })]).codes).toEqual([
      'compensation-limit-level',
    ]));

  it('counts all employers, and tells each', () => {
    const career = paidSoFar(330_000).after(hire(SSN), { employerId: 'county' });
    const { entries, notices } = career.report([B(SSN, OCTOBER)], { employerId: 'county' });
    expect([entries[0]!.memberContribution, notices.map(({ employerId }) => employerId)]).toEqual([
      1614_00,
      ['county', 'city'],
    ]);
  });

  it('loses no contributions when an earlier month is reversed and sent again', () => {
    const career = paidSoFar(330_000).after([B(SSN, OCTOBER)]);
    career.send([-330000_00, 330000_00].map((compensation) => career.pay('2026-01', { compensation })));
    expect(netOf(career.account.entries).memberContribution).toBe(19368_00);
  });

  it('trims Plan 3 money to the rate option on the pay within it', () => {
    const { codes, entries } = paidSoFar(330_000, 'PERS 3').report([
      B(SSN, { ...OCTOBER, plan: '3', member: '0' }),
      C(SSN, { amount: '2800.00', option: 'D' }),
    ]);
    expect([codes, netOf(entries).definedContribution]).toEqual([
      ['contribution-over-limit', 'compensation-limit-level'],
      2100_00,
    ]);
  });

  it.each([
    ['[22.3-B18] who joined in 1995', '19951231', [], 2152_00],
    ['who joined in 1996', '19960101', [], 1614_00],
    [
      "[22.3-B19] who was in Tacoma's system in 1995",
      '20100104',
      [{ city: 'Tacoma', beginDate: '1995-12-31' }],
      2152_00,
    ],
  ])('for someone %s', (_who, begin, firstClassCityHistory, contribution) => {
    const career = paidSoFar(330_000, 'PERS 2', { begin, born: '19700101' });
    career.send([{ kind: 'member-facts', facts: { firstClassCityHistory } } as any], { source: 'staff' });
    expect(career.report([B(SSN, OCTOBER)]).entries[0]!.memberContribution).toBe(contribution);
  });

  it('[22.3-B21] leaves out pay that the employer says was paid the year before', () => {
    const career = paidSoFar(330_000);
    const { entries } = career.send([career.pay('2025-11', { compensation: 40000_00, paidDate: '2025-12-10' })]);
    expect([entries[0]!.memberContribution, career.standing().compensation!.used]).toEqual([2152_00, 330000_00]);
  });

  it("is not moved by a correction of last year's pay", () => {
    const career = paidSoFar(330_000);
    career.send([career.pay('2025-11', { compensation: 40000_00 })]);
    career.send(
      [-40000_00, 41000_00].map((compensation) => career.pay('2025-11', { compensation, paidDate: '2026-10-31' })),
    );
    expect(career.account.paid).toMatchObject([
      { year: 2026, compensation: 330000_00 },
      { year: 2025, compensation: 41000_00 },
    ]);
  });
});

// The 2026 limit is 24,500, and 8,000 more from the year of the 50th birthday.
describe('the deferral limit', () => {
  const deferral = (given: object) =>
    ({ kind: 'contribution', system: 'DCP', paidDate: '2026-10-10', ...given }) as const;
  function deferredSoFar(dollars: number, usual = {}) {
    const career = employee('DCP 1', usual);
    career.send([deferral({ amount: dollars * 100, paidDate: '2026-01-10' })]);
    return career;
  }

  it.each([
    ['[22.3-B22] lets in exactly the limit', 23_500, '19850314', 1000_00],
    ['[22.3-B23] refuses what is over it', 24_100, '19850314', 400_00],
    ['and all of it from then on', 24_500, '19850314', 0],
    ['allows a catch-up in the year of turning 50', 24_500, '19761231', 1000_00],
    ['and no more at 61', 32_400, '19650101', 100_00],
  ])('%s', (_title, before, born, posted) =>
    expect(
      netOf(deferredSoFar(before, { born }).send([deferral({ amount: 1000_00 })]).entries).definedContribution,
    ).toBe(posted),
  );

  it.each([
    [18_599, []],
    [18_600, ['80%']],
    [21_050, ['90%']],
    [24_000, ['over']],
  ])('[22.3-M5] after %d and 1,000 more tells the employer and two teams %j', (before, levels) => {
    const { notices } = deferredSoFar(before).send([deferral({ amount: 1000_00 })]);
    expect(notices.map(({ to, subject }) => [to, /\d0%|over/.exec(subject)![0]])).toEqual(
      levels.flatMap((level) => ['employer', 'dcp', 'trust-accounting'].map((to) => [to, level])),
    );
  });

  it("[22.3-B24] is shared by Roth, pre-tax and the employer's money, which is cut last", () => {
    const career = deferredSoFar(23_500);
    expect(career.send([deferral({ amount: 500_00, taxed: true })]).entries).toMatchObject([
      { definedContribution: 500_00, taxed: true },
    ]);
    expect(career.send([deferral({ amount: 400_00, employerAmount: 300_00 })]).entries).toMatchObject([
      { definedContribution: 200_00, employerContribution: 300_00 },
    ]);
  });

  it.each([
    [{ amount: 100_00, paidDate: '2009-12-10' }, ['deferral-before-start']],
    [{ amount: 0, employerAmount: 100_00, paidDate: '2009-12-10' }, []],
    [{ amount: 100_00, taxed: true, paidDate: '2023-09-25' }, ['does-not-apply']],
    [{ amount: 100_00, taxed: true, paidDate: '2023-10-10' }, []],
    [{ amount: 0, employerAmount: -1 }, ['negative-defined-contributions']],
    [{}, ['field-required']],
  ])('%j gives %j', (given, codes) => expect(employee('DCP 1').send([deferral(given)]).codes).toEqual(codes));

  it('asks that a high earner’s catch-up be Roth', () => {
    const career = deferredSoFar(24_500, { born: '19700101' });
    career.after([E(SSN), B(SSN, { period: '202510', pay: '150000.01' })], { system: 'PERS', period: '202510' });
    expect(
      [false, true].map((taxed) =>
        career.send([deferral({ amount: 2000_00, taxed })]).codes.includes('catch-up-must-be-roth'),
      ),
    ).toEqual([true, false]);
  });
});

describe('a correction', () => {
  it("of last year's deferral makes no room in this year, and Roth cannot go below nothing", () => {
    const career = employee('DCP 1');
    const defer = (amount: number, paidDate: string, taxed = false) =>
      career.send([{ kind: 'contribution', system: 'DCP', amount: amount * 100, paidDate, taxed }]);
    defer(5000, '2025-12-10');
    expect(defer(-100, '2026-08-10', true).codes).toEqual(['negative-defined-contributions']);
    defer(-5000, '2026-08-10');
    expect(netOf(defer(29_000, '2026-10-10').entries).definedContribution).toBe(24500_00);
  });

  it('that brings the year back under the compensation limit says what is now owed', () => {
    const career = paidSoFar(350_000).after([B(SSN, OCTOBER)]);
    expect(
      career.send([-350000_00, 35000_00].map((compensation) => career.pay('2026-01', { compensation }))).codes,
    ).toEqual(['limit-no-longer-reached']);
    const restated = { ...career.pay('2026-10', { compensation: 40000_00, hours: 160_00 }), restates: '2026-10' };
    expect(netOf(career.send([restated]).entries).memberContribution).toBe(1614_00);
  });

  it('of a lump sum comes from the months that it went to, however much later', () => {
    const career = employee('PERS 2');
    career.send([career.pay('2026-09', { status: 'M3', compensation: 3000_00 })]);
    const { entries } = career.send([career.pay('2026-10', { status: 'M3', compensation: -3000_00 })]);
    expect(entries.map(({ periodBegin, compensation }) => [periodBegin, compensation])).toEqual(
      ['07', '08', '09'].map((month) => [`2026-${month}-01`, -1000_00]),
    );
  });
});

it('Plan 3 money sent by itself for someone over the limit is flagged', () =>
  expect(paidSoFar(370_000, 'PERS 3').report([C(SSN)]).codes).toEqual(['compensation-limit-level']));
