import { B, C, E, hire, M, REVERSED, T } from '../../../../test/support/mrl';
import { Career, type Circumstances, SSN } from '../../../../test/support/washington';

const member = (employment = {}, usual: Circumstances = {}) =>
  new Career(usual).after(hire(SSN, { begin: '20100101', ...employment }));
const money = ({ memberContribution, employerContribution }: any) => [memberContribution, employerContribution];

describe('contributions', () => {
  it.each([
    ['[22.3-B8] right amounts post as sent', {}, [269_00, 279_00], []],
    ['a cent out either way is taken as reported', { member: '269.01', employer: '278.99' }, [269_01, 278_99], []],
    ['[22.3-B8] two cents out is recomputed', { member: '269.02' }, [269_00, 279_00], ['contribution-recomputed']],
    [
      '[22.3-B7] [22.3-B10] June 2025 has its own rates',
      { period: '202506', member: '318.00', employer: '455.50' },
      [318_00, 455_50],
      [],
    ],
    [
      '[22.3-B10] and July 2025 the next',
      { period: '202507', member: '318.00' },
      [269_00, 279_00],
      ['contribution-recomputed'],
    ],
    [
      'leave without pay needs no rate',
      { period: '201201', status: 'B2', hours: '0', pay: '0', member: '0', employer: '0' },
      [0, 0],
      ['leave-not-recorded'],
    ],
  ])('%s', (_title, line, posted, codes) => {
    const outcome = member().report([B(SSN, line)]);
    expect([money(outcome.entries[0]), outcome.codes]).toEqual([posted, codes]);
  });

  it('[22.3-B9] a local judge has a class of their own, whose holes are not filled from the standard one', () => {
    const judge = new Career().after(hire(SSN, { begin: '20100101', type: '27' }), { source: 'staff' });
    expect(judge.report([B(SSN, { type: '27', period: '202110' })]).codes).toEqual(['rate-missing']);
    const { entries, codes } = judge.report([B(SSN, { type: '27', member: '672.50' })]);
    expect([money(entries[0]), codes]).toEqual([[672_50, 279_00], []]);
  });

  it('shows the arithmetic of a change, and records the rates', () => {
    const { messages, entries } = member().report([B(SSN, { employer: '455.50' })]);
    expect(messages).toMatchObject([
      {
        severity: 'changed',
        line: 1,
        field: 'employerContribution',
        text: 'The employer contribution was changed from 455.50 to 279.00: 5000.00 × 0.0558, the rate for 2026-10.',
      },
    ]);
    expect(entries).toMatchObject([{ memberRate: 53_800, employerRate: 55_800 }]);
  });

  it.each([
    ['before the first rate', { period: '201506' }],
    ["where only the member's rate is known", { period: '201601' }],
    ['after the last known date', { period: '202707' }],
  ])("are never worked out from a neighbour's rate: %s", (_when, line) => {
    expect(member().report([B(SSN, line)], { today: '2027-08-05' }).codes).toEqual(['rate-missing']);
  });

  it('are rejected instead for an employer that prefers it', () => {
    expect(member().report([B(SSN, { member: '1.00' })], { rejectWrongContributions: true })).toMatchObject({
      codes: ['contribution-wrong'],
      held: [1],
    });
  });

  it('post as sent, marked, for an employer whose contributions are taxed', () => {
    const { codes, entries } = member().report([B(SSN, { member: '1.00' })], { contributionsTaxed: true });
    expect([codes, entries]).toMatchObject([
      ['contribution-discrepancy'],
      [{ memberContribution: 1_00, discrepancy: true, taxed: true }],
    ]);
  });

  it('are nothing in plan 0, which earns no credit either', () => {
    const retiree = member({ plan: '0', type: '98' });
    expect(money(retiree.report([B(SSN, { plan: '0', type: '98' })]).entries[0])).toEqual([0, 0]);
    expect(retiree.months).toBe(0);
  });

  it("[22.3-B14] include the state's share at a port", () => {
    const line = B(SSN, { system: 'L', period: '202410', member: '426.50', employer: '266.00' });
    const at = (employerType: string) =>
      member({ system: 'L' }, { system: 'LEOFF', employerType }).report([line]).entries[0];
    expect([at('city'), at('port'), at('university')].map(money)).toEqual([
      [426_50, 266_00],
      [426_50, 436_50],
      [426_50, 436_50],
    ]);
  });
});

describe('Plan 3', () => {
  const chooser = () => new Career().after([...hire(SSN, { plan: '3' }), T(SSN)]);

  it("posts the member's money as sent, whatever the rate option", () => {
    const { entries, codes } = chooser().report([B(SSN, { plan: '3', member: '0' }), C(SSN, { amount: '123.45' })]);
    expect([codes, entries]).toMatchObject([
      [],
      [{ employerContribution: 279_00, memberRate: null }, { definedContribution: 123_45 }],
    ]);
  });

  it('moves member money off the earnings line, unchanged', () => {
    const { entries, codes } = chooser().report([B(SSN, { plan: '3' })]);
    expect([codes, entries]).toMatchObject([
      ['plan-3-money-moved'],
      [{ memberContribution: 0, definedContribution: 269_00 }],
    ]);
  });

  it('[22.3-B4] takes a rate option and program with no money', () => {
    const career = chooser().after([C(SSN, { amount: '0', option: 'E', program: 'SELF' })], { period: '202502' });
    expect(career.account).toMatchObject({
      entries: [],
      employments: [{ rateOption: 'E', investmentProgram: 'SELF' }],
    });
  });

  it('gives back defined contributions up to what any earlier month paid in', () => {
    const career = chooser().after([C(SSN)], { period: '202601' });
    expect(career.report([C(SSN, { amount: '-250.01' })]).codes).toEqual(['negative-defined-contributions']);
    expect(career.report([C(SSN, { amount: '-250.00' })]).codes).toEqual([]);
  });

  it('is the only pension plan with defined contributions', () => {
    expect(member().report([C(SSN)]).codes).toEqual(['not-in-plan-3']);
  });
});

describe('an earnings line', () => {
  it.each([
    ['the month that employment begins, however late in it', '202603', []],
    ['the month before', '202602', ['outside-employment']],
    ['the month it ends, however early in it', '202609', []],
    ['the month after', '202610', ['outside-employment']],
  ])('for %s', (_month, period, codes) => {
    expect(member({ begin: '20260331', end: '20260901' }).report([B(SSN, { period })]).codes).toEqual(codes);
  });

  it('[22.3-B3] needs enrollment with this employer, not just any', () => {
    expect(new Career().report([B(SSN)]).codes).toEqual(['not-enrolled']);
    expect(member().report([B(SSN)], { employerId: 'county' }).codes).toEqual(['not-enrolled']);
  });

  it.each([
    [{ status: 'ZZ' }, ['status-unknown']],
    [{ status: '' }, ['field-required']],
    [{ plan: '7' }, ['no-such-plan']],
    [{ period: '202612' }, ['period-in-the-future']],
    [{ hours: '300.0' }, []],
    [{ hours: '300.1' }, ['many-hours']],
  ])('with %j gives %j', (line, codes) => expect(member().report([B(SSN, line)]).codes).toEqual(codes));

  it('[22.3-R2] gets all its messages, not only the first', () => {
    const { codes } = member({ end: '20260101' }).report([B(SSN, { status: 'ZZ', member: '1.00' })]);
    expect(codes).toEqual(['outside-employment', 'status-unknown', 'contribution-recomputed']);
  });

  it("counts hours over a month's reports, but never another employer's", () => {
    const career = member()
      .after(hire(SSN), { employerId: 'county' })
      .after([B(SSN)], { employerId: 'county' });
    expect(career.report([B(SSN)]).codes).toEqual([]);
    expect(career.report([B(SSN)]).codes).toEqual(['many-hours']);
  });

  it.each([
    ['A', 'standard', 'A1'],
    ['A1', 'standard', 'A1'],
    ['A', 'payroll', 'A1'],
    ['A1', 'payroll', 'A3'],
    ['M', 'standard', 'M1'],
  ] as const)('with status %s in the %s vocabulary posts quietly as %s', (status, statusVocabulary, posted) => {
    expect(member().report([B(SSN, { status, hours: '0' })], { statusVocabulary })).toMatchObject({
      codes: [],
      entries: [{ status: posted }],
    });
  });
});

describe('a negative line', () => {
  const centHigh = { member: '269.01', employer: '279.01' };

  it('[22.0-F5] that equals an entry takes back exactly what it posted', () => {
    const career = member().after([
      B(SSN, centHigh),
      B(SSN, { pay: '100.00', member: '5.38', employer: '5.58', hours: '1' }),
    ]);
    expect(money(career.report([B(SSN, REVERSED)]).entries[0])).toEqual([-269_01, -279_01]);
  });

  it('that equals all the entries takes back their sum', () => {
    const career = member().after([B(SSN, { ...centHigh, hours: '80' }), B(SSN, { ...centHigh, hours: '80' })]);
    const { entries } = career.report([
      B(SSN, { hours: '-160', pay: '-10000.00', member: '-538.00', employer: '-558.00' }),
    ]);
    expect(money(entries[0])).toEqual([-538_02, -558_02]);
  });

  it('does not take back an entry that is already reversed', () => {
    const other = { hours: '160', pay: '9000.00', member: '484.20', employer: '502.20' };
    const career = member()
      .after([B(SSN, centHigh)])
      .after([B(SSN, REVERSED), B(SSN, other)]);
    expect(money(career.report([B(SSN, REVERSED)]).entries[0])).toEqual([-269_00, -279_00]);
  });

  it("that equals nothing is a difference at that period's rate", () => {
    const career = member().after([B(SSN, { period: '202506', member: '318.00', employer: '455.50' })]);
    const { entries } = career.report([
      B(SSN, { period: '202506', hours: '0', pay: '-100.00', member: '-5.38', employer: '-5.58' }),
    ]);
    expect(money(entries[0])).toEqual([-6_36, -9_11]);
  });

  it.each([
    ['pay', { ...REVERSED, pay: '-5000.01' }],
    ['hours', { ...REVERSED, hours: '-160.1' }],
  ])('may not leave the period with negative %s', (_what, line) => {
    expect(
      member()
        .after([B(SSN)])
        .report([B(SSN, line)]).codes,
    ).toEqual(['negative-balance']);
  });

  it("may not draw on another employer's pay", () => {
    const career = member().after([...hire(SSN), B(SSN)], { employerId: 'county' });
    expect(career.report([B(SSN, { ...REVERSED, hours: '0' })]).codes).toEqual(['negative-balance']);
  });

  it('may lower pay as a lump sum, but may not take hours back under a status that never had them', () => {
    const career = member().after([B(SSN)]);
    expect(career.report([B(SSN, { ...REVERSED, status: 'M1' })]).codes).toEqual(['negative-balance']);
    expect(career.after([B(SSN, { ...REVERSED, status: 'M1', hours: '0' })]).months).toBe(0);
  });

  it("settles a taxed employer's discrepancy, but cannot leave contributions below nothing", () => {
    const career = member({}, { contributionsTaxed: true }).after([B(SSN, { member: '200.00' })]);
    const noPay = { hours: '0', pay: '0', employer: '0' };
    expect(career.report([B(SSN, { ...noPay, member: '-900.00' })]).codes).toContain('negative-balance');
    expect(career.report([B(SSN, { ...noPay, member: '69.00' })])).toMatchObject({
      codes: [],
      entries: [{ memberContribution: 69_00, discrepancy: false }],
    });
  });

  it('in Plan 3 takes back the member money that came on the line it reverses', () => {
    const career = new Career().after([...hire(SSN), T(SSN), B(SSN, { plan: '3', member: '250.00' })]);
    expect(career.report([B(SSN, { ...REVERSED, plan: '3', member: '0' })]).entries).toMatchObject([
      { definedContribution: -250_00 },
    ]);
  });

  it('is judged on the net result of the report', () => {
    expect(member().report([B(SSN, REVERSED), B(SSN), B(SSN)]).codes).toEqual([]);
  });

  it('can take back pay for a month that a corrected end date has put outside the job', () => {
    const career = member().after([B(SSN)]);
    expect(career.report([E(SSN, { begin: '', end: '20260930' }), B(SSN, REVERSED)]).codes).toEqual([]);
    expect(career.months).toBe(0);
  });
});

it("one rejection holds all of a person's lines, and drops the confirmations", () => {
  const career = new Career();
  const { held, accepted, messages } = career.report([M(SSN), E(SSN), B(SSN), B(SSN, { period: '201801' })]);
  expect([held.toSorted(), accepted, career.account.member]).toEqual([[1, 2, 3, 4], [], null]);
  expect(messages.filter(({ severity }) => severity === 'confirmation')).toEqual([]);
});
