import { type Employer, useEra } from '../support/era';
import { newSsn } from '../support/mrl';
import { A_PDF } from '../support/pdf';

// The story runs from Thursday 15 October 2026 for 120 days, to 12 February 2027.
const era = useEra({ today: '2026-10-15' });
let city: Employer;
let county: Employer;
const people: Record<string, { ssn: string; memberId: string; membershipId: string; employmentId: string }> = {};

async function enroll(lastName: string, beginDate: string, given = {}, employer = city) {
  const ssn = people[lastName]?.ssn ?? newSsn();
  const { memberId, employmentId } = await employer.post('/v1/enrollments', {
    ...{
      ssn,
      lastName,
      gender: 'F',
      birthDate: '1975-03-14',
      emails: [{ kind: 'home', address: `${lastName.toLowerCase()}@example.com` }],
    },
    ...{ reportingGroup: employer.group, plan: '2', beginDate, ...given },
  });
  people[lastName] = { ssn, memberId, employmentId, membershipId: (await employer.member(ssn)).memberships[0].id };
}

async function fileForm(name: string) {
  const { id: documentId } = await city.post('/v1/documents?kind=form', A_PDF);
  return `/v1/member-information-forms/${(await city.post('/v1/member-information-forms', { membershipId: people[name]!.membershipId, documentId })).id}`;
}

/** Each as `month-day addressee kind`, as staff can review them. */
async function noticesAbout(name: string) {
  const inboxes = await Promise.all(
    ['member', 'employer', 'employer-support'].map((to) =>
      era.staff.list(`/v1/notices?addressee=${to}&memberId=${people[name]!.memberId}`),
    ),
  );
  const to = ({ addressee, employerId }: any) =>
    addressee === 'employer'
      ? employerId === city.id
        ? 'city'
        : 'county'
      : addressee === 'member'
        ? 'member'
        : 'agency';
  const notices = inboxes.flat().filter(({ kind }) => !kind.startsWith('member-') && kind !== 'earnings-missing');
  return notices
    .map((notice) => `${notice.date} ${to(notice)} ${notice.kind}`)
    .sort()
    .map((line) => line.slice(5));
}

beforeAll(async () => {
  [city, county] = [await era.employer(), await era.employer({ type: 'county' })];
  for (const name of ['Silent', 'Chooser', 'Muted', 'Signer']) await enroll(name, '2026-10-15');
  await enroll('Chooser', '2026-10-15', {}, county);
  await enroll('Decided', '2026-10-15', { planChoice: '2C' });
  await enroll('Late', '2026-07-29');
  await enroll('Found', '2025-01-06', { position: { discoveryDate: '2026-10-15' } });
  await enroll('Quitter', '2026-10-15', { endDate: '2026-11-20' });
  await enroll('Veteran', '1999-01-04');
  await enroll('Mover', '1999-01-04');
  await enroll('Stepper', '2026-10-15', {
    birthDate: '1991-12-20',
    planChoice: '3C',
    rateOption: 'B',
    investmentProgram: 'WSIB',
  });
  await enroll('Stepper', '2026-10-20', { birthDate: '1991-12-20', plan: '3' }, county);
  await city.put(`/v1/members/${people.Muted!.memberId}/plan-choice-reminders`, { enabled: false });
});

it('[21.2a-B1] lists who has to choose, by deadline, to each employer and to staff', async () => {
  const list = async (client: Pick<Employer, 'list'>, query = '') =>
    (await client.list(`/v1/open-plan-choices${query}`)).map(
      ({ name, kind, deadline }) => `${deadline} ${kind} ${name}`,
    );
  expect((await list(city, '?kind=plan-2-or-3'))[0]).toBe('2026-10-27 plan-2-or-3 Late');
  expect(await list(county)).toEqual(['2027-01-13 plan-2-or-3 Chooser', '2027-01-19 rate-option Stepper']);
  expect(
    (await list(era.staff, '?dueBy=2027-01-13'))
      .map((line) => line.split(' ')[2])
      .sort()
      .join(' '),
  ).toBe('Chooser Found Late Muted Quitter Signer Silent');
});

describe('over 120 days, with one night missed and one run twice', () => {
  beforeAll(async () => {
    const enter = (name: string, choice: object) =>
      city.post(`/v1/memberships/${people[name]!.membershipId}/plan-choice`, choice);
    await era.advanceTo('2026-11-20');
    await enter('Chooser', { choice: '3C', date: '2026-11-18', rateOption: 'E', investmentProgram: 'WSIB' });
    await era.advanceTo('2026-11-28');
    // The night of the 29th, the 45th day, does not run until the 30th.
    era.installation.clock.pin('2026-11-30');
    await era.advanceTo('2026-12-14');
    for (const { id } of (await era.staff.list('/v1/nightly-runs')).filter(
      ({ businessDate }) => businessDate === '2026-12-14',
    ))
      await era.staff.post(`/v1/nightly-runs/${id}/rerun`);

    await era.advanceTo('2027-01-11');
    await enter('Mover', { choice: '3X' });
    const [incomplete, late] = [await fileForm('Signer'), await fileForm('Late')];
    await expect(era.staff.post(`${late}/validate`, { choice: '3C', date: '2027-01-08' })).rejects.toThrow(
      'choice-outside-window',
    );
    await era.staff.post(`${late}/validate`, { choice: '3C', date: '2026-10-20', rateOption: 'F' });
    await era.advanceTo('2027-01-15');
    await era.staff.post(`${incomplete}/return`, { missing: 'It is not signed.' });
    await era.advanceTo('2027-01-20');
    await fileForm('Signer');
    await era.advanceTo('2027-02-12');
  });

  const OPENING = ['10-15 city employee-must-choose', '10-15 member plan-choice-opens'];
  const REMINDERS = [
    ...OPENING,
    '11-14 city employee-has-not-chosen',
    '11-29 member plan-choice-reminder',
    '12-14 city employee-has-not-chosen',
    '12-29 member plan-choice-reminder',
    '01-13 city employee-has-not-chosen',
    '01-13 member plan-choice-reminder',
  ];
  const overdue = (...days: string[]) =>
    days.flatMap((day) => [`${day} agency plan-choice-overdue`, `${day} city plan-choice-overdue`]);
  const both = (day: string, kind: string) => [`${day} city ${kind}`, `${day} member ${kind}`];

  it.each([
    [
      '[21.6a-F2] [21.6a-F3] [21.6a-B1] [21.6a-F6] never chooses',
      'Silent',
      [...REMINDERS, ...overdue('01-14', '02-12')],
    ],
    ['[21.0b-F3] [21.6a-F4] [21.0a-F1] was found eligible late', 'Found', [...REMINDERS, ...overdue('01-14', '02-12')]],
    [
      '[21.0b-F1] [21.0b-F2] [21.0b-M1b] [21.6a-F1] chooses, with two employers',
      'Chooser',
      [
        ...['10-15 city employee-must-choose', '10-15 county employee-must-choose', '10-15 member plan-choice-opens'],
        ...['11-14 city employee-has-not-chosen', '11-14 county employee-has-not-chosen'],
        ...['city', 'county', 'member'].map((to) => `11-20 ${to} plan-choice-confirmed`),
      ],
    ],
    ['[21.1a-B2] chose on being hired', 'Decided', both('10-15', 'plan-choice-confirmed')],
    [
      '[21.2a-F1] has reminders switched off',
      'Muted',
      [...OPENING, '01-14 agency plan-choice-overdue', '02-12 agency plan-choice-overdue'],
    ],
    ['leaves', 'Quitter', REMINDERS.slice(0, 3)],
    [
      '[21.1a-R1] [21.4a-F2] [21.5a-B2] [21.5a-F1] was enrolled on day 78, and has a valid form',
      'Late',
      [
        ...[
          '10-15 city employee-has-not-chosen',
          '10-15 member plan-choice-reminder',
          '10-27 city employee-has-not-chosen',
          '10-27 member plan-choice-reminder',
        ],
        ...overdue('10-28', '11-26', '12-26'),
        ...['01-11 city form-validated', '02-10 city form-validated'],
      ],
    ],
    [
      '[21.3a-F1] [21.3a-F2] [21.3a-B1] [21.5a-B1] sends an incomplete form, and then another',
      'Signer',
      [
        ...REMINDERS,
        '01-14 agency form-to-validate',
        ...both('01-15', 'form-returned'),
        '01-21 agency form-to-validate',
      ],
    ],
    [
      '[21.0c-B1] [21.6a-F5] [21.1c-M1] [21.1c-M2] may transfer, and does not',
      'Veteran',
      [...both('12-01', 'january-transfer-opens'), '02-01 member january-transfer-closed'],
    ],
    ['transfers', 'Mover', [...both('12-01', 'january-transfer-opens'), ...both('01-11', 'plan-choice-confirmed')]],
    [
      '[22.3-M3] [22.3-M4] takes a second Plan 3 job, and turns 35',
      'Stepper',
      [
        '10-15 city plan-choice-confirmed',
        '10-15 county rate-window-opens',
        '10-15 member plan-choice-confirmed',
        '10-15 member rate-window-opens',
        '12-01 city plan-3-rate-steps-up',
      ],
    ],
  ])('%s: exactly these notices go', async (_title, name, expected) =>
    expect(await noticesAbout(name)).toEqual(expected),
  );

  const bodyOf = async (name: string, kind: string, addressee = 'employer') =>
    (await city.list(`/v1/notices?addressee=${addressee}&kind=${kind}&memberId=${people[name]!.memberId}`)).map(
      ({ subject, body }) => `${subject} ${body}`,
    )[0];

  it('[21.1a-F1] [21.6a-M1] [21.0a-F2] [21.6a-F7] the employer can read its own notices and its members’, each with the deadline', async () => {
    expect(await bodyOf('Silent', 'employee-must-choose')).toMatch(/Silent .* by 2027-01-13 .* began on 2026-10-15/);
    expect(await bodyOf('Silent', 'employee-has-not-chosen')).toContain('due on 2027-01-13');
    expect(await bodyOf('Silent', 'plan-choice-reminder', 'member')).toContain('by 2027-01-13');
    expect(await county.list(`/v1/notices?addressee=member&memberId=${people.Silent!.memberId}`)).toEqual([]);
  });

  it('[21.4a-F1] [21.5a-M1] [21.5a-M2] [21.3a-B2] a review says what the form lacks or holds, enters nothing, and is not asked for twice', async () => {
    expect(await bodyOf('Signer', 'form-returned')).toContain('It is not signed.');
    expect(await bodyOf('Late', 'form-validated')).toContain('choice 3C, dated 2026-10-20, rate option F');
    expect((await city.member(people.Late!.ssn)).memberships).toMatchObject([{ plan: '2', planChoice: null }]);
    expect(await noticesAbout('Late')).not.toContainEqual(expect.stringContaining('form-to-validate'));
    expect(await era.staff.list('/v1/member-information-forms?status=on-file')).toHaveLength(1);
  });

  it("[21.1a-F2] [21.1a-M1] [21.1c-F2] members are mailed their own system's links, as staff have set them", async () => {
    const handbook = (await era.staff.list('/v1/publications')).find(({ code }) => code === 'handbook-trs-3');
    await era.staff.put(`/v1/publications/${handbook.id}`, { title: handbook.title, url: 'https://example.gov/trs-3' });
    await enroll('Teacher', '2027-02-12', {}, await era.employer({ type: 'school-district', system: 'TRS' }));
    const [teacher, veteran] = [
      (await era.mailTo('teacher@example.com'))[0]!.text,
      (await era.mailTo('veteran@example.com'))[0]!.text,
    ];
    expect(teacher).toMatch(/TRS Plan 3 Handbook: https:\/\/example.gov\/trs-3\nPlan Choice Book/);
    expect([teacher!.includes('PERS'), veteran!.includes('PERS Plan 3 Handbook'), veteran!.includes('TRS')]).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('[21.0b-F2] a choice is confirmed to an employer in another system too', async () => {
    const { membershipId } = people.Teacher!;
    await enroll('Teacher', '2027-02-12');
    await era.staff.post(`/v1/memberships/${membershipId}/plan-choice`, { choice: '2C' });
    expect(await bodyOf('Teacher', 'plan-choice-confirmed')).toContain('is in TRS Plan 2');
  });

  it('[21.1c-F1] the next December brings the transfer notice again, unless it is switched off', async () => {
    await enroll('Quiet', '1999-01-04');
    await city.put(`/v1/members/${people.Quiet!.memberId}/plan-choice-reminders`, { enabled: false });
    await era.skipTo('2027-12-01');
    expect([(await noticesAbout('Veteran')).slice(3), await noticesAbout('Quiet')]).toEqual([
      both('12-01', 'january-transfer-opens'),
      [],
    ]);
  }, 120_000);
});
