import { figures, TarHeel } from '../../../test/support/north-carolina';

// Each is an example from the agency's questions and answers on employer reporting, with the result that it gives.

const period = (periodBegin: string, periodEnd: string, payType = 'REG') => ({ periodBegin, periodEnd, payType });
const money = ({ entries }: ReturnType<TarHeel['report']>) =>
  entries.map((each) => [each.plan, each.compensation, each.memberContribution, each.employerContribution]);
const NOTHING = { salary: 0 };

describe('pay periods, on the report for September 2008', () => {
  it('[NC-33] August 15 to September 30 earns two months', () => {
    const member = new TarHeel();
    expect([member.report('2008-09', period('2008-08-15', '2008-09-30')).codes, member.years * 12]).toEqual([[], 2]);
  });

  it.each([
    ['[NC-33] ending on October 5', [period('2008-09-01', '2008-10-05')], ['pay-period-out-of-reach']],
    ['[NC-33] beginning on March 15', [period('2008-03-15', '2008-09-30')], ['pay-period-out-of-reach']],
    ['[NC-33] beginning 90 days before September 1', [period('2008-06-03', '2008-09-30')], []],
    ['[NC-33] beginning 91 days before it', [period('2008-06-02', '2008-09-30')], ['pay-period-out-of-reach']],
    ['[NC-34] one for the month', [period('2008-09-01', '2008-09-30')], []],
    ['[NC-34] two halves', [period('2008-09-01', '2008-09-15'), period('2008-09-16', '2008-09-30')], []],
    [
      '[NC-34] the same half, of two pay types',
      [period('2008-09-01', '2008-09-15'), period('2008-09-01', '2008-09-15', 'BONUS')],
      [],
    ],
    [
      '[NC-34] two that overlap',
      [period('2008-09-01', '2008-09-15'), period('2008-09-14', '2008-09-30')],
      ['pay-periods-overlap', 'pay-periods-overlap'],
    ],
    [
      '[NC-34] the same half twice',
      [period('2008-09-01', '2008-09-15'), period('2008-09-01', '2008-09-15')],
      ['pay-periods-overlap', 'pay-periods-overlap'],
    ],
  ])('%s', (_title, records, codes) => {
    expect(new TarHeel().report('2008-09', ...records).codes).toEqual(codes);
  });

  it('someone who starts on the fifth is reported for the whole month', () => {
    expect(new TarHeel().report('2008-09', { employmentDate: '2008-09-05' }).codes).toEqual([]);
  });
});

describe('the yearly limit', () => {
  const limit = (year: number) => ({
    code: 'compensation-limit',
    value: 127_500_00,
    effectiveFrom: `${year}-01-01`,
    knownThrough: `${year}-12-31`,
    source: 'Invented',
  });
  // Nine months of 13,000.00 leave 10,500.00 of this limit.
  const throughSeptember = () =>
    new TarHeel({ parameters: figures({ limits: [limit(2008), limit(2009)] }) }).worked('2008-01', '2008-09', {
      salary: 13_000_00,
    });
  const over = (salary: number) => ({ plan: 'STMAX', salary, contribution: 0 });

  it('[NC-16] splits October, takes the rest of the year as STMAX, and starts afresh in January', () => {
    const member = throughSeptember();
    expect(money(member.report('2008-10', over(2500_00), { salary: 10_500_00 }))).toEqual([
      ['STG', 10_500_00, 630_00, 749_70],
      ['STMAX', 2500_00, 0, 0],
    ]);
    member.worked('2008-11', '2008-12', over(13_000_00));
    expect(member.report('2009-01', over(13_000_00)).codes).toEqual(['compensation-limit-not-reached']);
    expect(money(member.report('2009-01', { salary: 13_000_00 }))).toEqual([['STG', 13_000_00, 780_00, 928_20]]);
    expect(member.years * 12).toBe(13);
  });

  it('[NC-16] says how much to move when October is not split, and takes no contribution on STMAX', () => {
    const member = throughSeptember();
    expect(member.report('2008-10', { salary: 13_000_00 }).messages).toMatchObject([
      { code: 'pay-over-compensation-limit', text: expect.stringContaining('2500.00 above') },
    ]);
    expect(member.report('2008-10', { salary: 10_500_00 }, { ...over(2500_00), contribution: 150_00 }).codes).toEqual([
      'contribution-wrong',
    ]);
  });
});

describe('the Optional Retirement Program', () => {
  const hired = { employmentDate: '2008-06-01' };
  const optional = { ...hired, plan: 'ORPG', contribution: 0 };
  const professor = () => new TarHeel({ employerType: 'university' }).worked('2008-06', '2008-06', hired);
  const elect = (member: TarHeel, date: string) =>
    member.send([{ kind: 'plan-choice', system: 'TSERS', choice: 'ORP', date }], date.slice(0, 7));

  it('[NC-24] [NC-25] is STG in June, refunds 60.00 and 67.08 on July 2, and is ORPG in July', () => {
    const member = professor();
    expect(member.report('2008-07', optional).codes).toEqual(['optional-plan-disagrees']);
    expect(elect(member, '2008-07-02').messages).toMatchObject([
      { text: expect.stringContaining('60.00 of member and 67.08 of employer') },
    ]);
    expect(member.report('2008-07', hired).codes).toEqual(['optional-plan-disagrees']);
    expect(member.report('2008-07', { ...optional, contribution: 60_00 }).codes).toEqual(['contribution-wrong']);
    expect([money(member.report('2008-07', optional)), member.years]).toEqual([[['ORPG', 1000_00, 0, 4_32]], 0]);
  });

  it('[NC-24] can be elected for 60 days, and only at a university', () => {
    expect([
      elect(professor(), '2008-07-31').codes,
      elect(professor(), '2008-08-01').codes,
      elect(new TarHeel().worked('2008-06', '2008-06', hired), '2008-06-02').codes,
    ]).toEqual([[], ['optional-plan-not-open'], ['optional-plan-not-open']]);
  });
});

describe('employment dates', () => {
  it.each(['a substitute', 'a part-time assistant'])(
    '[NC-27] %s who is full time from July 1 has no pay to report before then',
    () => {
      const member = new TarHeel();
      const employmentDate = '2007-07-01';
      expect(member.report('2007-07', { employmentDate, ...period('2007-06-01', '2007-06-30') }).codes).toEqual([
        'outside-employment',
      ]);
      expect(member.worked('2007-07', '2007-07', { employmentDate }).account.memberships).toMatchObject([
        { entryDate: employmentDate },
      ]);
    },
  );

  it('[NC-27] a bus driver who goes part time terminates, and has a new employment date on coming back', () => {
    const member = new TarHeel().worked('2008-01', '2008-01', { terminationDate: '2008-01-31' });
    expect(member.report('2008-05').codes).toEqual(['outside-employment']);
    expect(member.worked('2008-05', '2008-05', { employmentDate: '2008-05-01' }).account.employments).toMatchObject([
      { beginDate: '2007-01-01', endDate: '2008-01-31' },
      { beginDate: '2008-05-01', endDate: null },
    ]);
  });

  it('[NC-31] pay that goes on after a termination on March 1 is not reportable, but a bonus nine months later is', () => {
    const left = { terminationDate: '2008-03-01' };
    const member = new TarHeel().worked('2008-03', '2008-03', left);
    expect([
      member.report('2008-05', left).codes,
      member.report('2008-05', { ...left, payType: 'TERMPAY' }).codes,
      member.report('2008-12', { ...left, ...period('2008-03-01', '2008-03-31', 'BONUS') }).codes,
    ]).toEqual([['outside-employment'], ['terminal-pay-refused'], []]);
  });
});

describe('contracts', () => {
  const contract = (contractMonths: number, contractBeginDate: string, contractEndDate: string) => ({
    contractMonths,
    contractBeginDate,
    contractEndDate,
  });

  it.each([9, 10, 11])('[NC-35] twelve payments on a year-round %i-month contract earn one year', (months) => {
    const member = new TarHeel().worked('2008-07', '2008-07', contract(months, '2008-07-01', '2009-06-30'));
    expect(member.years).toBeCloseTo(1 / months, 12);
    expect(member.worked('2008-08', '2009-06', contract(months, '2008-07-01', '2009-06-30')).years).toBeCloseTo(1, 12);
  });

  it('[NC-29] [NC-35] a month of LEAVEPAY costs a tenth of a ten-month contract, and a twelfth of a whole year', () => {
    const year = (given: object) =>
      new TarHeel()
        .worked('2008-08', '2008-08', { ...given, ...NOTHING, payType: 'LEAVEPAY' })
        .worked('2008-09', '2009-05', given);
    expect(year(contract(10, '2008-08-01', '2009-05-31')).years).toBeCloseTo(9 / 10, 12);
    expect(year({}).worked('2009-06', '2009-07').years).toBeCloseTo(11 / 12, 12);
  });

  it('[NC-30] [NC-36] contract pay after the contract, and summer pay, are salary and earn nothing', () => {
    const ten = contract(10, '2008-08-01', '2009-05-31');
    const member = new TarHeel().worked('2009-05', '2009-05', ten).worked('2009-06', '2009-07', ten);
    expect(money(member.report('2009-08', { payType: 'SUMMERPAY' }))).toEqual([['STG', 1000_00, 60_00, 71_40]]);
    expect(member.years).toBeCloseTo(1 / 10, 12);
  });

  it('[NC-36] a move from ten months to twelve in October earns a tenth and then a twelfth', () => {
    const member = new TarHeel()
      .worked('2008-09', '2008-09', contract(10, '2008-08-01', '2009-06-01'))
      .worked('2008-10', '2008-10', contract(12, '2008-07-01', '2009-06-30'));
    expect(member.account.credits).toMatchObject([
      { numerator: 6, denominator: 5 },
      { numerator: 1, denominator: 1 },
    ]);
  });

  it('[NC-36] a start on November 1 earns seven tenths', () => {
    const late = { employmentDate: '2008-11-01', ...contract(10, '2008-11-01', '2009-05-31') };
    expect(new TarHeel().worked('2008-11', '2009-07', late).years).toBeCloseTo(7 / 10, 12);
  });
});

describe('adjustments', () => {
  const prior = { adjustment: 'PRIOR', ...period('2008-09-01', '2008-09-30'), salary: -1000_00 } as const;
  const retro = (from: string, through: string) => ({ adjustment: 'RETRO', ...period(from, through) }) as const;

  it("[NC-37] a cancelled check takes back September's money and its service", () => {
    const member = new TarHeel().worked('2008-09', '2008-09');
    expect(member.report('2008-10', { ...prior, periodEnd: '2008-09-15' }).codes).toEqual(['prior-matches-nothing']);
    expect([money(member.report('2008-10', prior)), member.years]).toEqual([[['STG', -1000_00, -60_00, -71_40]], 0]);
    expect(member.report('2008-11', prior).codes).toEqual(['prior-matches-nothing']);
  });

  it('[NC-37] a wrong plan code is mended by a reversal and a new record', () => {
    const member = new TarHeel().worked('2008-09', '2008-09');
    expect(money(member.report('2008-10', { ...prior, plan: 'STL', salary: 1000_00 }, prior))).toEqual([
      ['STG', -1000_00, -60_00, -71_40],
      ['STL', 1000_00, 60_00, 100_00],
    ]);
    expect(member.years * 12).toBe(1);
  });

  it.each([
    ['[NC-38] September, in November', '2008-11', [retro('2008-09-01', '2008-09-30')], [], 1],
    [
      "[NC-38] February's advance, beside March",
      '2008-03',
      [retro('2008-02-01', '2008-02-28'), { salary: 2200_00 }],
      [],
      2,
    ],
    [
      '[NC-38] two months on two records',
      '2008-11',
      [retro('2008-09-01', '2008-09-30'), retro('2008-10-01', '2008-10-31')],
      [],
      2,
    ],
    ['[NC-38] two months on one', '2008-11', [retro('2008-09-01', '2008-10-31')], ['pay-period-out-of-reach'], 0],
    ['[NC-39] December, in January', '2009-01', [retro('2008-12-01', '2008-12-31')], [], 1],
  ])('%s', (_title, month, records, codes, months) => {
    const member = new TarHeel();
    expect([member.report(month, ...records).codes, member.years * 12]).toEqual([codes, months]);
  });

  it('[NC-38] one older than 90 days goes to staff for a cost calculation', () => {
    expect(new TarHeel().report('2008-11', retro('2008-07-01', '2008-07-31'))).toMatchObject({
      codes: ['retro-too-old'],
      alarms: [{ kind: 'cost-calculation-needed', to: 'retirement-services' }],
    });
  });

  it('[NC-39] a PRIOR adjustment reaches into the year before', () => {
    expect(money(new TarHeel().worked('2008-09', '2008-09').report('2009-06', prior))).toEqual([
      ['STG', -1000_00, -60_00, -71_40],
    ]);
  });
});
