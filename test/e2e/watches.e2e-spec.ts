import { monthsThrough } from '../../src/common/values/dates';
import type { Row } from '../support/eligibility';
import { Employer, useEra } from '../support/era';
import { B, E, M, newSsn, REVERSED } from '../support/mrl';

// Each review is on the 20th. Only the nights that matter are run, by moving the clock past the rest.
const era = useEra({ today: '2026-10-19' });

async function night(date: string) {
  await era.sql(
    `UPDATE nightly_runs r SET business_date = $1::date - 1 WHERE business_date = (SELECT max(business_date) FROM nightly_runs WHERE job = r.job)`,
    [date],
  );
  await era.sql('UPDATE sandbox_clock SET today = $1::date - 1', [date]);
  await era.advanceTo(date);
}

const people: Record<string, { ssn: string; id: string; job: string; membership: string; employer: Employer }> = {};
let city: Employer, school: Employer, state: Employer, sheriff: Employer;

async function add(
  name: string,
  employer: Employer,
  job: object,
  rows: (ssn: string) => Row[] = () => [],
  ssn = newSsn(),
  period = '202609',
) {
  const report = await employer.report([M(ssn, { born: '19600314' }), E(ssn, job), ...rows(ssn)], {
    type: 'C',
    period,
  });
  expect(report.messageCounts.rejection).toBe(0);
  const { id, employments, memberships } = await employer.member(ssn);
  people[name] = { ssn, id, employer, job: employments[0].id, membership: memberships[0].id };
}
const months =
  (from: string, through: string, given: Record<string, string> = {}) =>
  (ssn: string) =>
    monthsThrough(from, through).map((month) => B(ssn, { period: month.replace('-', ''), ...given }));
const NOTHING = { hours: '0', pay: '0', member: '0', employer: '0' };

async function notices(name: string, kinds: RegExp) {
  const rows = await era.sql(
    'SELECT date, addressee, kind, body, employer_id FROM notices WHERE member_id = $1 ORDER BY date, addressee, kind',
    [people[name]!.id],
  );
  return rows.filter(({ kind }) => kinds.test(kind));
}
const log = async (name: string, kinds: RegExp) =>
  (await notices(name, kinds)).map(({ date, addressee, kind }) => `${date} ${addressee} ${kind}`);
const watchOn = async (name: string, kind: string, more = '') =>
  (await era.staff.list(`/v1/watches?memberId=${people[name]!.id}&kind=${kind}${more}`))[0];

const sideJob = (ssn: string) => ({
  ...{
    scope: 'person',
    ssn,
    lastName: 'Yarrow',
    beginDate: '2026-09-01',
    contractor: false,
    jobTitle: 'other',
    otherTitle: 'Clerk',
  },
  ...{
    hoursPerMonth: 20,
    monthsPerYear: 12,
    term: 'permanent',
    keepsCurrentJob: true,
    system: 'PERS',
    positionEligible: false,
    firstClassCity: 'no',
    combinedPositions: false,
    exceptions: ['none'],
  },
});

beforeAll(async () => {
  const settings = { firstPeriod: '2024-01' };
  city = await era.employer({ settings });
  school = await era.employer({ type: 'school-district', system: 'TRS', settings });
  state = await era.employer({ type: 'state-agency', system: 'TRS', settings });
  sheriff = await era.employer({ type: 'county', system: 'LEOFF', settings });
  const may = { begin: '20260501' };
  const teaching = { system: 'T', ...may };

  const gaps = (ssn: string) => [
    ...months('2026-05', '2026-06')(ssn),
    B(ssn, { period: '202608' }),
    B(ssn, { period: '202608', ...REVERSED }),
  ];
  for (const name of ['Gap', 'Explained', 'Silenced', 'Mended'])
    await add(name, city, may, (ssn) => gaps(ssn).slice(0, 3));
  for (const name of ['Gap', 'Explained', 'Silenced', 'Mended'])
    await city.report(gaps(people[name]!.ssn).slice(3), { type: 'C' });
  await add('Whole', city, may, (ssn) => [
    ...months('2026-05', '2026-07')(ssn),
    B(ssn, { period: '202608', status: 'B2', ...NOTHING }),
  ]);
  await add('Substitute', school, { ...teaching, plan: '0' });

  for (const name of ['Retired', 'Dead', 'Disabled', 'Withdrawing', 'Working'])
    await add(name, city, may, months('2026-05', '2026-07'), newSsn(), '202607');
  await era.staff.patch(`/v1/memberships/${people.Retired!.membership}`, { retirementDate: '2026-08-01' });
  await era.staff.patch(`/v1/memberships/${people.Disabled!.membership}`, { disabilityApprovedOn: '2026-08-01' });
  await era.staff.patch(`/v1/memberships/${people.Withdrawing!.membership}`, { withdrawalPending: true });
  await era.staff.patch(`/v1/members/${people.Dead!.id}/facts`, { deathDate: '2026-08-01' });
  await city.patch(`/v1/employments/${people.Working!.job}`, { endDate: '2026-07-31' });
  await era.staff.patch(`/v1/memberships/${people.Working!.membership}`, { retirementDate: '2026-08-01' });
  await city.report([E(people.Working!.ssn, { plan: '0', type: '98', begin: '20260901' })], { type: 'C' });

  await add('Away', city, { begin: '20240101' }, (ssn) => [
    ...months('2024-08', '2024-08')(ssn),
    ...months('2024-09', '2026-09', { status: 'B1', ...NOTHING })(ssn),
  ]);
  await add('Back', city, { begin: '20240101' }, (ssn) => [
    ...months('2024-09', '2024-09')(ssn),
    ...months('2024-10', '2026-09', { status: 'B1', ...NOTHING })(ssn),
  ]);
  await add('Dated', city, { begin: '20240101' });
  await city.put(`/v1/employments/${people.Dated!.job}/leaves/2024-03-04`, { type: 'B2' });

  const hours = (full: number) => (ssn: string) =>
    monthsThrough('2026-01', '2026-09').map((month, index) =>
      B(ssn, { period: month.replace('-', ''), hours: index < full ? '70' : '69.9' }),
    );
  for (const [name, full] of [
    ['Short', 4],
    ['Validated', 4],
    ['Enough', 5],
  ] as const)
    await add(name, city, { begin: '20260101' }, hours(full));

  for (const [name, plan] of [
    ['Teacher', '2'],
    ['Veteran', '1'],
    ['Retiring', '2'],
  ] as const) {
    await add(name, school, { ...teaching, plan, begin: plan === '1' ? '19770103' : '20260501' });
    await add(`${name} too`, state, { ...teaching, plan }, undefined, people[name]!.ssn);
  }
  await era.staff.patch(`/v1/memberships/${people.Retiring!.membership}`, { retirementAppliedOn: '2026-09-15' });
  await add('Deputy', sheriff, { system: 'L', ...may });
  await era.staff.post(`/v1/employers/${sheriff.id}/reporting-groups`, { number: '4990', system: 'PERS' });
  const assessment = await sheriff.post('/v1/eligibility-assessments', { answers: sideJob(people.Deputy!.ssn) });
  expect(assessment.determination.reasons.map(({ rule }: any) => rule)).toContain('beside-leoff');
  for (const name of ['Teacher', 'Veteran', 'Retiring', 'Deputy'])
    await people[name]!.employer.patch(`/v1/employments/${people[name]!.job}`, { endDate: '2026-10-19' });

  await night('2026-10-20');
});

describe('[22.3-B57] when one of two jobs ends', () => {
  const told = async (name: string) =>
    (await notices(name, /report-in-pers|member-is-retiring/)).map(({ kind, employer_id }) => [kind, employer_id]);

  it('[22.3-B52] [22.3-M13] the state is told to move a TRS 2 member who has left a school to PERS', async () =>
    expect(await told('Teacher')).toEqual([['report-in-pers', state.id]]));
  it('[22.3-B53] but not a TRS 1 member', async () => expect(await told('Veteran')).toEqual([]));
  it('[22.3-B55] [22.3-B56] [22.3-M15] or one who is retiring, of which it is told instead', async () =>
    expect(await told('Retiring')).toEqual([['member-is-retiring', state.id]]));
  it('[22.3-B54] [22.3-M14] the employer that LEOFF kept from reporting a PERS job is told to', async () =>
    expect(await told('Deputy')).toEqual([['report-in-pers', sheriff.id]]));
});

it('[22.3-B58] [22.3-M16] missing earnings are found for members and substitutes, with their months', async () => {
  expect(
    await Promise.all(
      ['Gap', 'Substitute', 'Whole'].map(async (name) =>
        (await notices(name, /earnings-missing/)).map(({ body }) => body.split('. ')[0]),
      ),
    ),
  ).toEqual([
    ['No earnings have been reported for 2026-07 to 2026-08'],
    ['No earnings have been reported for 2026-05 to 2026-08'],
    [],
  ]);
});

it('[22.3-B62] [22.3-M23] 24 months on leave are found, by lines or by dates, and 23 are not', async () => {
  expect(
    await Promise.all(
      ['Away', 'Dated', 'Back'].map(async (name) =>
        (await notices(name, /leave-is-long/)).map(({ body }) => /since (\S+)\./.exec(body)![1]),
      ),
    ),
  ).toEqual([['2024-09'], ['2024-03'], []]);
});

describe('as the months pass', () => {
  beforeAll(async () => {
    await city.post(`/v1/watches/${(await watchOn('Explained', 'missing-earnings')).id}/notes`, {
      text: 'Seasonal: back in May.',
    });
    await era.staff.put(`/v1/watches/${(await watchOn('Silenced', 'missing-earnings')).id}/silence`, {
      silenced: true,
      note: 'In arbitration.',
    });
    await city.report(
      [...months('2026-07', '2026-08')(people.Mended!.ssn), E(people.Mended!.ssn, { begin: '', end: '20260831' })],
      { type: 'C' },
    );
    for (const date of ['2026-10-28', '2026-10-29']) await night(date);
    await city.patch(`/v1/employments/${people.Withdrawing!.job}`, { endDate: '2026-07-31' });
    for (const date of ['2026-11-27', '2026-11-28', '2027-01-20', '2027-02-20']) await night(date);
    await era.staff.post(`/v1/watches/${(await watchOn('Validated', 'low-hours')).id}/notes`, {
      text: 'Spoke with payroll.',
    });
    await era.staff.put(`/v1/watches/${(await watchOn('Validated', 'low-hours')).id}/silence`, {
      silenced: true,
      note: 'The position is eligible.',
    });
    await city.report(months('2026-10', '2026-12', { hours: '1' })(people.Short!.ssn), { type: 'C', period: '202612' });
    for (const date of ['2027-04-20', '2027-07-20', '2027-10-20']) await night(date);

    for (const year of ['2027', '2028']) {
      await era.sql(`UPDATE contribution_rates SET known_through = '2030-06-30' WHERE known_through = '2027-06-30'`);
      await city.report(
        ['Short', 'Validated'].map((name) => B(people[name]!.ssn, { period: `${year}01`, hours: '10' })),
        { type: 'C', period: `${year}01` },
      );
      await night(`${Number(year) + 1}-02-20`);
    }
  });

  const EARNINGS = /earnings|will-make-contact/;
  const chased = (date: string) => [
    `${date} employer member-will-make-contact`,
    `${date} member member-to-chase-earnings`,
  ];

  it('[22.3-F6] [22.3-B59] [22.3-M17] [22.3-M18] missing earnings are raised each quarter, and with the member after two notices', async () => {
    expect(await log('Gap', EARNINGS)).toEqual([
      '2026-10-20 employer earnings-missing',
      '2027-01-20 employer earnings-missing',
      ...['2027-04-20', '2027-07-20', '2027-10-20'].flatMap(chased),
    ]);
    expect((await notices('Gap', EARNINGS)).slice(2, 4).map(({ body }) => body.includes('2026-07 to 2027-02'))).toEqual(
      [true, true],
    );
  });

  it('[22.3-F7] and with a school each October', async () =>
    expect(await log('Substitute', EARNINGS)).toEqual([
      '2026-10-20 employer earnings-missing',
      '2027-10-20 employer earnings-missing',
    ]));

  it("[22.3-F9] an employer's reason leaves one notice a year", async () => {
    expect(await log('Explained', EARNINGS)).toEqual([
      '2026-10-20 employer earnings-missing',
      '2027-10-20 employer earnings-missing',
    ]);
    expect(await watchOn('Explained', 'missing-earnings')).toMatchObject({
      explained: true,
      notes: [{ text: 'Seasonal: back in May.' }],
    });
  });

  it('[22.3-F10] [22.3-F11] staff can turn the notices off, with a note that is their own', async () => {
    expect(await log('Silenced', EARNINGS)).toEqual(['2026-10-20 employer earnings-missing']);
    const { id, notes } = await watchOn('Silenced', 'missing-earnings');
    expect([notes, await city.list(`/v1/watches?memberId=${people.Silenced!.id}&kind=missing-earnings`)]).toMatchObject(
      [[{ text: 'In arbitration.' }], [{ silenced: true, notes: [] }]],
    );
    expect((await era.staff.request('PUT', `/v1/watches/${id}/silence`, { silenced: false })).status).toBe(422);
  });

  it('a watch ends on the night after it is put right', async () =>
    expect([
      await watchOn('Mended', 'missing-earnings'),
      await watchOn('Mended', 'missing-earnings', '&closed=true'),
    ]).toMatchObject([undefined, { closedOn: '2026-10-28' }]));

  // The last report was for July: 90 days from the 31st is 29 October, and 120 is 28 November.
  const SEPARATION = /separation/;
  const first = '2026-10-29 employer separation-missing';
  it.each([
    [
      '[22.3-B60] [22.3-M19] [22.3-B61] [22.3-M20] retired',
      'Retired',
      [first, '2026-11-28 member member-to-chase-separation'],
    ],
    ['[22.3-B60] approved for disability', 'Disabled', [first, '2026-11-28 member member-to-chase-separation']],
    ['[22.3-M22] deceased', 'Dead', [first, '2026-11-28 employer-support separation-of-deceased-missing']],
    ['[22.3-F8] withdrawing, whose date is then reported', 'Withdrawing', [first]],
    ['a retiree who has come back to work', 'Working', []],
  ])('a separation date missing for someone %s', async (_who, name, expected) =>
    expect((await log(name, SEPARATION)).filter((line) => line < '2027')).toEqual(expected),
  );

  it('[22.3-M21] the employer is told that the member will be in touch about the date', async () =>
    expect((await log('Retired', /will-make-contact/))[0]).toBe('2026-11-28 employer member-will-make-contact'));

  it('a long leave is asked about once a year', async () =>
    expect((await log('Dated', /leave-is-long/)).map((line) => line.slice(0, 10))).toEqual([
      '2026-10-20',
      '2027-10-20',
      '2029-02-20',
    ]));

  it('[22.3-B49] [22.3-M11] [22.3-B50] [22.3-M12] a position with under five months of 70 hours is raised yearly, and escalated after two', async () => {
    expect(await log('Short', /^position/)).toEqual([
      ...['2027', '2028', '2029'].map((year) => `${year}-02-20 employer position-to-review`),
      '2029-02-20 employer-support position-escalated',
      '2029-02-20 retirement-services position-escalated',
    ]);
    expect(await log('Enough', /^position/)).toEqual([]);
  });

  it('[22.3-F4] [22.3-F5] unless staff have discussed and validated it', async () => {
    expect(await log('Validated', /^position/)).toEqual(['2027-02-20 employer position-to-review']);
    expect((await watchOn('Validated', 'low-hours')).notes.map(({ text }: any) => text)).toEqual([
      'Spoke with payroll.',
      'The position is eligible.',
    ]);
  });
});
