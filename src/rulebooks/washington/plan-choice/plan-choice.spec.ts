import { washington } from '..';
import { careerOf } from '../../../../test/support/eligibility';
import { B, C, E, hire, M, type Row, T } from '../../../../test/support/mrl';
import { Career, linesOf, SSN } from '../../../../test/support/washington';
import { netOf } from '../../model';

// Hired on 3 August 2026, a member's 90th day is Sunday 1 November, so they may choose until the 2nd.
const hired = (begin = '20260803', job = {}) =>
  new Career().after([M(SSN, { born: '19700101' }), E(SSN, { begin, ...job })]);
const choose = (choice: string, date: string): Row[] => [
  T(SSN, { choice, date }),
  ...(choice.startsWith('3') ? [C(SSN, { amount: '0' })] : []),
];
const open = (career: Career, today = '2026-11-05') => washington.planChoice.openChoices(career.account, today);

describe('the time to choose', () => {
  it('[21.0b-B4] [21.0b-B5] [21.0a-B1] runs in Plan 2 from the hire to the working day on or after the 90th', () => {
    expect(open(hired())).toMatchObject([{ kind: 'plan-2-or-3', startDate: '2026-08-03', deadline: '2026-11-02' }]);
    expect(open(hired('20260805'))).toMatchObject([{ deadline: '2026-11-03' }]);
    expect(hired().account.memberships).toMatchObject([{ plan: '2', planChoice: null }]);
  });

  it('runs from the earliest of two jobs', () => {
    expect(open(hired().after(hire(SSN, { begin: '20260901' }), { employerId: 'county' }))).toMatchObject([
      { startDate: '2026-08-03' },
    ]);
  });

  it('[21.1a-B1] starts again after an early quit', () => {
    const career = hired('20260803', { end: '20260831' });
    expect(open(career)).toEqual([]);
    expect(open(career.after(hire(SSN, { begin: '20261001' }), { employerId: 'county' }))).toMatchObject([
      { startDate: '2026-10-01', deadline: '2026-12-30' },
    ]);
  });

  it('[21.0b-B3] starts with the first eligible job of a substitute', () => {
    const career = hired('20250106', { plan: '0', end: '20260930' });
    expect(open(career, '2026-01-05')).toEqual([]);
    expect(open(career.after([E(SSN, { begin: '20261001' })]))).toMatchObject([
      { kind: 'plan-2-or-3', startDate: '2026-10-01' },
    ]);
  });

  it('[21.0b-B14] [21.0b-F4] starts on the date of discovery', () => {
    const career = hired('20250106');
    career.send([
      {
        kind: 'employment',
        system: 'PERS',
        plan: '2',
        beginDate: '2025-01-06',
        details: { discoveryDate: '2026-10-01' },
      },
    ]);
    expect([open(career), career.report(choose('2C', '20261104')).codes]).toMatchObject([
      [{ deadline: '2026-12-30' }],
      [],
    ]);
  });

  const official = (type: string, history = {}) =>
    careerOf(history, { officialDecisions: [{ employerId: 'city', optedIn: true, responseDate: '2026-10-01' }] }).after(
      [M(SSN, { born: '19800101' }), E(SSN, { type, begin: '20260105' })],
    );

  it("[21.0b-B16b] [21.0b-B17] [21.6a-F1] starts on an official's approval", () =>
    expect(open(official('11'))).toMatchObject([{ startDate: '2026-10-01' }]));

  it('[21.0b-B18] is not given to a new judge in the multiplier program, who keeps an older right', () => {
    expect([open(official('27')), official('27').report(choose('3C', '20261002')).codes]).toEqual([
      [],
      ['plan-choice-not-allowed'],
    ]);
    expect(open(official('27', { 'PERS 2': { entered: '2000-01-03' } }))).toMatchObject([{ kind: 'january-transfer' }]);
  });

  it('[21.0b-B20] is given afresh to someone whose PERS service went to SERS', () => {
    const career = careerOf({ 'PERS 2': { entered: '1999-01-04', convertedToSers: true } }).after([
      M(SSN, { born: '19800101' }),
      E(SSN, { begin: '20261001' }),
    ]);
    expect(open(career)).toMatchObject([{ kind: 'plan-2-or-3' }]);
  });

  it.each([{ facts: { retirementDate: '2026-10-01' } }, { planChoice: '3X', plan: '3' }])(
    '[21.0c-B1] to transfer ends with %j',
    (change) => {
      const kinds = (career: Career) => open(career).map(({ kind }) => kind);
      expect(kinds(hired('20000103'))).toEqual(['january-transfer']);
      expect(kinds(hired('20000103').agencySays('PERS', change))).not.toContain('january-transfer');
    },
  );
});

it.each<[string, string, Row[], string[], string?]>([
  ['[21.0b-B8] [21.0b-B13] [21.0b-B15] Plan 2, entered late', '20260803', choose('2C', '20260803'), []],
  ['[21.0b-B6] [21.0b-B8] Plan 3 on the last day', '20260803', choose('3C', '20261102'), []],
  ['[21.0b-B6] a day late', '20260803', choose('3C', '20261103'), ['choice-outside-window']],
  ['before the hire', '20260803', choose('2C', '20260802'), ['choice-outside-window']],
  ['tomorrow', '20261001', choose('2C', '20261106'), ['field-invalid']],
  ['a default, on the last day', '20260803', choose('2D', '20261102'), ['default-not-due'], '2026-11-02'],
  ['a default, after it', '20260803', choose('2D', '20261102'), [], '2026-11-03'],
  ['[21.0b-B7] [21.0b-B8] 3D for a hire of June 2020', '20200630', choose('3D', '20201001'), []],
  ['[21.0b-B7] 2D for that hire', '20200630', choose('2D', '20201001'), ['default-not-due']],
  ['3D for a hire of July 2020', '20200701', choose('3D', '20201001'), ['default-not-due']],
  ['[21.0b-B2] [21.0b-B8] a transfer on 31 January', '20000103', choose('3X', '20260131'), []],
  ['[21.0b-B2] on 1 February', '20000103', choose('3X', '20260201'), ['transfer-outside-january']],
  ['on 31 December', '20000103', choose('3X', '20251231'), ['transfer-outside-january']],
  ['a transfer by someone who could choose', '20251201', choose('3X', '20260115'), ['plan-choice-not-allowed']],
  ['[21.0b-B1] a choice by someone who could not', '20000103', choose('3C', '20000201'), ['plan-choice-not-allowed']],
])('%s', (_title, begin, rows, codes, today = '2026-11-05') =>
  expect(hired(begin).report(rows, { today }).codes).toEqual(codes),
);

it('[21.0b-B7] [22.3-B5] nobody defaults after leaving, or chooses in a system without Plan 3', () => {
  expect(hired('20260803', { end: '20261102' }).report(choose('2D', '20261103')).codes).toEqual(['default-not-due']);
  const officer = new Career({ system: 'LEOFF' }).after(hire(SSN, { system: 'L', begin: '20261001' }));
  expect(officer.report([T(SSN, { system: 'L', choice: '2C', date: '20261002' })]).codes).toEqual([
    'plan-choice-not-allowed',
  ]);
});

it('[21.0b-M1] [22.3-B6] a rejection gives the reason and the dates', () => {
  expect(hired().report(choose('2C', '20261103')).messages[0]?.text).toBe(
    'The choice is dated 2026-11-03, but had to be made from 2026-08-03 to 2026-11-02.',
  );
  expect(hired().after(choose('2C', '20260901')).report(choose('2C', '20260901')).messages).toMatchObject([
    { code: 'plan-already-chosen', text: 'The choice 2C was already recorded on 2026-09-01.' },
  ]);
});

it.each([
  ['[21.0b-B9] [21.0b-B11] as given', { option: 'E', program: 'WSIB' }, 'E WSIB', []],
  ['[21.0b-B9] [21.0b-B10] with no rate', { option: '', program: 'WSIB' }, 'A WSIB', ['investment-defaulted']],
  ['[21.0b-B12] with no program', { option: 'E', program: '' }, 'E SELF', ['investment-defaulted']],
])("Plan 3's options, %s, hold with every employer", (_title, options, expected, codes) => {
  const career = hired().after(hire(SSN, { begin: '20260901' }), { employerId: 'county' });
  expect(career.report([T(SSN, { date: '20261001' }), C(SSN, { amount: '0', ...options })]).codes).toEqual(codes);
  expect(career.account.employments.map((job) => `${job.plan} ${job.rateOption} ${job.investmentProgram}`)).toEqual(
    Array(2).fill(`3 ${expected}`),
  );
});

it('[21.0b-B9] a Plan 3 choice takes one of the rate options A to F', () => {
  const elect = (option: string) => {
    const career = hired();
    const { codes } = career.report([T(SSN, { date: '20261001' }), C(SSN, { amount: '0', option, program: 'WSIB' })]);
    return codes.includes('field-invalid') ? 'refused' : career.account.employments[0]?.rateOption;
  };
  expect(['A', 'B', 'C', 'D', 'E', 'F', 'G'].map(elect)).toEqual(['A', 'B', 'C', 'D', 'E', 'F', 'refused']);
});

it('[21.0b-B10] [21.0b-B12] a member who defaults to Plan 3 has option A and the self-directed program', () => {
  expect(hired('20200630').after([T(SSN, { choice: '3D', date: '20201001' })]).account.employments).toMatchObject([
    { plan: '3', rateOption: 'A', investmentProgram: 'SELF' },
  ]);
});

describe('moving to Plan 3 with pay posted', () => {
  const paid = () =>
    hired()
      .after([B(SSN, { period: '202608' }), B(SSN, { period: '202609' })])
      .after(
        [
          M(SSN, { born: '19700101' }),
          E(SSN, { begin: '20260901' }),
          B(SSN, { period: '202609', pay: '1000.00', employer: '55.80', member: '53.80' }),
        ],
        { employerId: 'county' },
      );
  const money = ({ account }: Career) => netOf(account.entries);
  const UNMOVED = { compensation: 11_000_00, employerContribution: 613_80, hours: 480_00 };

  it('lets a month be restated afterwards, for only the difference', () => {
    const career = hired()
      .after([B(SSN, { period: '202609' })])
      .after(choose('3C', '20261001'));
    const lines = linesOf([B(SSN, { period: '202609', pay: '5100.00', employer: '284.58', member: '274.38' })], {
      origin: 'correction',
    });
    career.after(lines.map((line) => ({ ...line, restates: '2026-09' })));
    expect(money(career)).toMatchObject({ compensation: 5100_00, memberContribution: 0, definedContribution: 274_38 });
  });

  it("[21.0b-B16] moves the member's money by new entries, and nothing else", () => {
    const career = paid();
    const before = career.account.entries;
    const { entries } = career.report(choose('3C', '20261001'));
    expect(
      entries.map((entry) => [entry.kind, entry.employerId, entry.periodBegin, entry.definedContribution]),
    ).toEqual([
      ['transfer', 'city', '2026-08-01', 269_00],
      ['transfer', 'city', '2026-09-01', 269_00],
      ['transfer', 'county', '2026-09-01', 53_80],
    ]);
    expect([career.account.entries.slice(0, 3), money(career), career.months]).toMatchObject([
      before,
      { ...UNMOVED, memberContribution: 0, definedContribution: 591_80 },
      2,
    ]);
  });

  it('edits later pay, and corrections of earlier pay, as Plan 3', () => {
    const career = paid().after(choose('3C', '20261001'));
    expect(career.report([B(SSN)])).toMatchObject({
      codes: ['moved-to-plan', 'plan-3-money-moved'],
      entries: [{ plan: '3', memberContribution: 0, definedContribution: 269_00 }],
    });
    career.after([
      B(SSN, { period: '202608', hours: '-160.0', pay: '-5000.00', employer: '-279.00', member: '-269.00' }),
    ]);
    expect(
      Object.values(netOf(career.account.entries.filter(({ periodBegin }) => periodBegin === '2026-08-01'))),
    ).toEqual(Array(6).fill(0));
  });

  it('[22.3-F12] [22.3-F13] can correct Plan 2, and only staff can undo it', () => {
    const career = paid().after(choose('2C', '20261001')).after(choose('3C', '20261001'));
    expect(career.report(choose('2C', '20261001')).codes).toEqual(['plan-already-chosen']);
    career.after(choose('2C', '20261001'), { source: 'staff' });
    expect([career.account.memberships, career.account.employments, money(career)]).toMatchObject([
      [{ plan: '2', planChoice: '2C' }],
      Array(2).fill({ plan: '2', rateOption: null }),
      { ...UNMOVED, memberContribution: 591_80, definedContribution: 0 },
    ]);
  });
});

it.each([
  ['B', '1991-11-30', 'Withhold 6% of pay from 2026-12-01.'],
  ['B', '1981-11-01', 'Withhold 7.5% of pay from 2026-12-01.'],
  ['C', '1991-11-15', 'Withhold 7.5% of pay from 2026-12-01.'],
  ['C', '1981-11-15', 'Withhold 8.5% of pay from 2026-12-01.'],
  ['C', '1981-12-01', undefined],
  ['C', '1986-11-15', undefined],
  ['D', '1991-11-15', undefined],
])('[22.3-B13] in November 2026, option %s for someone born %s: %s', (rateOption, birthDate, expected) => {
  const [notice] = washington.planChoice.rateStepNotice(
    { ...hired().account.employments[0]!, rateOption },
    { name: 'Pat', birthDate },
    '2026-11-01',
  );
  expect(notice?.body.replace(/.*(?=Withhold)/, '')).toBe(expected);
});
