import { washington } from '..';
import { B, C, hire } from '../../../../test/support/mrl';
import { Career, employee, FLAT_RATES, SSN } from '../../../../test/support/washington';
import { netOf } from '../../model';

const PLANS = [
  'PERS 1',
  'PERS 2',
  'PSERS 2',
  'SERS 2',
  'TRS 1',
  'TRS 3',
  'LEOFF 1',
  'LEOFF 2',
  'JRS 1',
  'WSPRS 1',
  'WSPRS 2',
];
const allows = (career: ReturnType<typeof employee>, status: string, month = '2025-05', paidDate = '2026-10-31') =>
  !career
    .send([
      career.pay(month, { status, paidDate, compensation: 0, ...(status === 'M5' && { periodEnd: '2025-06-30' }) }),
    ])
    .codes.includes('status-not-allowed');
const old = { parameters: FLAT_RATES, begin: '19750102', born: '19500101' };

describe('[22.3-B41] status codes', () => {
  // A column for each of the plans above. PERS is a city's here.
  it.each([
    ['A1 B1 B2 M1 M3 M5', 'XXXXXXXXXXX'],
    ['A2 A3 B3', 'XXXXXX-XXXX'],
    ['B4', '------X----'],
    ['B5', '----XX-----'],
    ['B6 M2 W2', '---XXX-----'],
    ['G', '----X------'],
    ['M4', 'XXX---XXXXX'],
    ['T', 'X---X----X-'],
    ['W1', 'X----------'],
    ['Y', 'X---X------'],
    ['C D H J K L Q', '-----------'],
  ])('%s are for %s', (statuses, chart) => {
    for (const status of statuses.split(' '))
      expect([status, PLANS.map((plan) => (allows(employee(plan, old), status) ? 'X' : '-')).join('')]).toEqual([
        status,
        chart,
      ]);
  });

  it.each([
    ['C', 'PERS 1', '1983-09', '1983-08'],
    ['C', 'PERS 1', '1990-08', '1990-09'],
    ['D', 'PERS 2', '1989-08', '1989-09'],
    ['H', 'TRS 2', '1990-08', '1990-09'],
    ['L', 'LEOFF 2', '1987-01', '1986-12'],
    ['L', 'LEOFF 2', '1991-08', '1991-09'],
    ['Q', 'PERS 2', '1992-12', '1993-01'],
  ])('%s in %s is for %s, and not %s', (status, plan, inside, outside) =>
    expect([inside, outside].map((month) => allows(employee(plan, old), status, month))).toEqual([true, false]),
  );

  it.each([
    ['a retiree', 'PERS 0', '98', 'A1 A2 A3 B1 B2 B3 N P R'],
    ['a retired teacher', 'TRS 0', '98', 'A1 A2 A3 B1 B2 B3 B5 B6 N P R'],
    ['[22.3-B34] a substitute', 'SERS 0', '05', 'A1 A2 A3 B6'],
  ])('%s has %s', (_who, plan, type, allowed) => {
    const all = washington.codeLists.status!.map(({ code }) => code);
    const posted = all.flatMap((status) => {
      const career = employee(plan, { type });
      return career.send([career.pay('2026-10', { status, compensation: 0 })]).entries.map((entry) => entry.status);
    });
    expect(posted.join(' ')).toBe(allowed);
  });

  it('[22.3-B40] [22.3-B1] must be given, and the message lists those that fit', () => {
    const career = employee('LEOFF 1');
    expect(career.send([career.pay('2026-10', { status: '' })]).messages).toMatchObject([
      { code: 'field-required', field: 'status' },
    ]);
    expect(career.send([career.pay('2026-10', { status: 'A2' })]).messages[0]!.remedy).toMatch(
      /^Use A1, B1, B2, B4, M1, M3, M4 or M5\./,
    );
  });

  it.each([
    ['B', 'LEOFF 1', '05', 'B2'],
    ['E', 'LEOFF 1', '05', 'B4'],
    ['F', 'TRS 2', '05', 'B5'],
    ['U', 'PERS 1', '05', 'T'],
    ['N', 'PERS 1', '05', 'T'],
    ['X', 'PERS 1', '05', 'W1'],
    ['P', 'TRS 2', '05', 'W2'],
    ['P', 'PERS 0', '98', 'P'],
  ])('the older letter %s in %s (type %s) is %s', (status, plan, type, posted) => {
    const career = employee(plan, { type });
    expect(career.send([career.pay('2026-10', { status, compensation: 0 })]).entries).toMatchObject([
      { status: posted },
    ]);
  });
});

describe('leave', () => {
  const onLeave = (leave: object, plan = 'PERS 2') => {
    const career = employee(plan);
    career.send([{ kind: 'leave', system: plan.split(' ')[0]!, beginDate: '2026-09-14', ...leave }]);
    return career;
  };

  it('has no pay, unless it is part-time work in LEOFF', () => {
    const [clerk, officer] = [onLeave({ type: 'B2' }), onLeave({ type: 'B2' }, 'LEOFF 2')];
    expect(
      [clerk, officer].map((each) => each.send([each.pay('2026-10', { status: 'B2', hours: 80_00 })]).codes),
    ).toEqual([['pay-during-leave'], []]);
    expect(officer.months).toBe(0.5);
  });

  it('[22.3-B51] on a duty disability bears contributions and earns credit only if it was paid', () => {
    const outcomes = [true, false].map((paid) => {
      const career = onLeave({ type: 'B3', paid });
      return {
        ...career.send([career.pay('2026-10', { status: 'B3', hours: 160_00 })]).entries[0],
        months: career.months,
      };
    });
    expect(outcomes).toMatchObject([
      { compensation: 5000_00, memberContribution: 269_00, months: 1 },
      {
        compensation: 0,
        memberContribution: 0,
        months: 0,
        particulars: { unpaid: { compensation: 5000_00, hours: 160_00 } },
      },
    ]);
    const career = employee('PERS 2');
    expect(career.send([career.pay('2026-10', { status: 'B3' })]).codes).toEqual([
      'leave-not-recorded',
      'field-required',
    ]);
  });
});

describe('a Plan 1 cash-out', () => {
  const accrual = {
    status: 'T',
    accrualBeginDate: '2024-11-01',
    accrualEndDate: '2026-10-31',
    leaveAccruedEachMonth: 10_00,
    hourlyRate: 42_50,
  };
  const cashOut = (given: object, usual = {}) => {
    const career = employee('PERS 1', usual);
    return career.send([career.pay('2026-10', given)]);
  };

  it('[22.3-B1] needs the figures it was worked out from', () =>
    expect(cashOut({ status: 'T', documentId: 'contract' }).messages.map(({ field }) => field)).toEqual([
      'accrualBeginDate',
      'accrualEndDate',
      'leaveAccruedEachMonth',
      'hourlyRate',
    ]));

  it('keeps them, and needs its contract except at a state agency', () => {
    expect(cashOut(accrual)).toMatchObject({
      codes: ['contract-needed'],
      entries: [{ particulars: { hourlyRate: 42_50, accrualBeginDate: '2024-11-01' } }],
    });
    expect([
      cashOut({ ...accrual, documentId: 'contract' }).codes,
      cashOut(accrual, { employerType: 'state-agency' }).codes,
    ]).toEqual([[], []]);
  });
});

describe('a lump sum', () => {
  // PERS 2: member 6.36% and employer 9.11% to June 2025, then 5.38% and 5.58%.
  it("[22.3-B42] for a calendar year is spread over it, at each month's rates", () => {
    const { entries, codes } = employee('PERS 2').report([
      B(SSN, { status: 'M4', period: '202512', hours: '0', pay: '1200.00', member: '70.44', employer: '88.14' }),
    ]);
    expect(codes).toEqual([]);
    expect(
      entries.map((entry) =>
        [entry.periodBegin.slice(5, 7), entry.compensation, entry.memberContribution, entry.employerContribution].join(
          ' ',
        ),
      ),
    ).toEqual([
      ...['01', '02', '03', '04', '05', '06'].map((month) => `${month} 10000 636 911`),
      ...['07', '08', '09', '10', '11', '12'].map((month) => `${month} 10000 538 558`),
    ]);
  });

  it('at one rate throughout is corrected', () => {
    const { messages } = employee('PERS 2').report([
      B(SSN, { status: 'M4', period: '202512', hours: '0', pay: '1200.00', member: '64.56', employer: '88.14' }),
    ]);
    expect(messages.at(-1)!.text).toBe(
      "The member contribution was changed from 64.56 to 70.44: each of its 12 months at that month's rate.",
    );
  });

  it.each([
    ['a school year', 'TRS 2', { status: 'M2' }, '20100104', '2024-09 2025-08 12'],
    ['a fiscal year', 'PERS 2', { status: 'M3' }, '20100104', '2024-07 2025-06 12'],
    ['the months employed in it', 'PERS 2', { status: 'M3' }, '20250315', '2025-03 2025-06 4'],
    ['any other months', 'PERS 2', { status: 'M5', periodEnd: '2025-07-31' }, '20100104', '2025-05 2025-07 3'],
  ])('covers %s, to the cent', (_what, plan, given, begin, covered) => {
    const career = employee(plan, { parameters: FLAT_RATES, begin });
    const { entries } = career.send([
      career.pay('2025-05', { compensation: 1000_01, paidDate: '2026-10-31', ...given }),
    ]);
    expect(`${entries[0]!.periodBegin.slice(0, 7)} ${entries.at(-1)!.periodBegin.slice(0, 7)} ${entries.length}`).toBe(
      covered,
    );
    expect([netOf(entries).compensation, career.months]).toEqual([1000_01, 0]);
  });

  it.each([
    [{ status: 'M4' }, 'lump-sum-period-wrong'],
    [{ status: 'M5' }, 'lump-sum-period-wrong'],
    [{ status: 'A1', periodBegin: '2026-09-20' }, 'period-spans-months'],
    [{ status: 'M1', hours: 8_00 }, 'time-dropped'],
  ])('%j gives %s', (given, code) => {
    const career = employee('PERS 2');
    expect(career.send([career.pay('2026-10', given)]).codes).toEqual([code]);
  });
});

describe('a member sent in the wrong plan', () => {
  it("is moved to Plan 1, at Plan 1's rates", () =>
    expect(employee('PERS 1').report([B(SSN)])).toMatchObject({
      codes: ['moved-to-plan', 'contribution-recomputed'],
      entries: [{ plan: '1', memberContribution: 300_00, employerContribution: 279_00 }],
    }));

  it('is moved to Plan 2 with the money that was withheld under Plan 3', () => {
    const { codes, entries } = employee('PERS 2').report([B(SSN, { plan: '3', member: '0' }), C(SSN)]);
    expect([codes, netOf(entries)]).toMatchObject([
      ['moved-to-plan', 'moved-to-member-contributions'],
      { memberContribution: 250_00, definedContribution: 0 },
    ]);
  });

  it('is never moved out of membership, or a retiree into it', () => {
    expect(employee('PERS 2').report([B(SSN, { plan: '0', member: '0', employer: '0' })]).codes).toEqual([
      'wrong-plan',
    ]);
    expect(employee('PERS 0', { type: '98' }).report([B(SSN, { type: '98' })]).codes).toEqual(['wrong-plan']);
  });
});

it("LEOFF 2 records the state's share, except where the employer pays it", () => {
  const shares = ['city', 'port'].map((employerType) => {
    const career = employee('LEOFF 2', { employerType });
    return career.send([career.pay('2024-10')]).entries[0]!.particulars?.stateContribution;
  });
  expect(shares).toEqual([170_50, undefined]);
});

it('nothing is earned after a death', () => {
  const career = employee('PERS 2');
  career.send([{ kind: 'member-facts', facts: { deathDate: '2026-09-12' } }], { source: 'staff' });
  expect(['202609', '202610'].map((period) => career.report([B(SSN, { period })]).codes)).toEqual([
    [],
    ['earned-after-death'],
  ]);
});

it('[22.3-F1] every message has one of five severities, and only a rejection holds a line', () => {
  const career = new Career();
  const rows = [
    ...hire(SSN),
    B(SSN, { hours: '301', member: '1.00' }),
    B(SSN, { status: 'B1', period: '202609', hours: '0', pay: '0', member: '0', employer: '0' }),
  ];
  const posted = career.report(rows);
  expect([[...new Set(posted.messages.map(({ severity }) => severity))].sort(), posted.held]).toEqual([
    ['changed', 'confirmation', 'special-condition', 'warning'],
    [],
  ]);
  expect(career.report([B(SSN, { status: 'ZZ' })])).toMatchObject({
    messages: expect.arrayContaining([expect.objectContaining({ severity: 'rejection' })]),
    held: [1],
  });
});

describe('[22.3-B12] a Plan 3 rate option', () => {
  const optionAfter = (career: Career, option: string, period: string, employerId = 'city') => {
    const { codes } = career.report([C(SSN, { option })], { period, employerId });
    return [career.account.employments.at(-1)!.rateOption, ...codes];
  };

  it('can be changed for 90 days from the start of each employment, and not after', () => {
    const career = employee('PERS 3', { begin: '20260105' });
    expect([
      optionAfter(career, 'A', '202601'),
      optionAfter(career, 'D', '202604'),
      optionAfter(career, 'E', '202605'),
    ]).toEqual([['A'], ['D'], ['D', 'rate-option-fixed']]);
    career.after(hire(SSN, { plan: '3', begin: '20260901' }), { employerId: 'county' });
    expect([optionAfter(career, 'E', '202609', 'county'), optionAfter(career, 'F', '202610', 'county')]).toEqual([
      ['E'],
      ['F'],
    ]);
  });

  it('gives a contribution that is left out, stepping up the month after the birthday', () => {
    const amounts = ['2026-09', '2026-10'].map((month) => {
      const career = employee('PERS 3', { born: '19910930' });
      return netOf(
        career.send([
          career.pay(month),
          { kind: 'contribution', system: 'PERS', paidDate: `${month}-30`, rateOption: 'B' },
        ]).entries,
      ).definedContribution;
    });
    expect(amounts).toEqual([250_00, 300_00]);
  });
});

it('restating unpaid time as it stands records it only once', () => {
  const career = employee('PERS 2');
  const unpaid = career.pay('2026-09', { status: 'B3', paid: false, hours: 160_00 });
  expect(career.send([unpaid]).entries).toHaveLength(1);
  expect(career.report([{ ...unpaid, number: 1, origin: 'correction', restates: '2026-09' }])).toMatchObject({
    held: [],
    entries: [],
  });
});
