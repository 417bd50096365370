import { type Employer, useEra } from '../support/era';
import { B, E, M, newSsn } from '../support/mrl';
import { A_PDF, textOfPdf } from '../support/pdf';

const era = useEra();
let city: Employer;

beforeAll(async () => {
  city = await era.employer();
  await era.staff.post(`/v1/employers/${city.id}/reporting-groups`, { number: 'L100', system: 'LEOFF' });
});

const OPENING = { scope: 'position-and-person', beginDate: '2026-11-02', contractor: false };
const FULL_TIME = { hoursPerMonth: 160, monthsPerYear: 12, term: 'permanent' };
const CLERK = { ...OPENING, ...FULL_TIME, jobTitle: 'other', otherTitle: 'Clerk' };
const FIREFIGHTER = { ...OPENING, ...FULL_TIME, jobTitle: 'firefighter', fullyCompensated: true, newPosition: true };
const LIFEGUARD = { ...CLERK, scope: 'position', otherTitle: 'Lifeguard', positionId: 'POOL-1', monthsPerYear: 3 };
const PROFILE = { gender: 'F', birthDate: '1985-03-14' };
const person = (given = {}) => ({
  ssn: newSsn(),
  firstName: 'Zoë',
  lastName: 'Quince',
  firstClassCity: 'no',
  ...given,
});

const step = (body: object, employer = city) => employer.post('/v1/eligibility-interviews', body);
const save = (answers: object, more = {}, employer = city) =>
  employer.post('/v1/eligibility-assessments', { answers, ...more });
const refusal = async (path: string, body: object) =>
  (await city.request('POST', path, body)).body.messages?.map(({ code, field }: any) => `${code} ${field}`);
const reviewsOf = ({ id }: any) => city.list(`/v1/eligibility-reviews?assessmentId=${id}`);
const decide = ({ id }: any, decision: object) => era.staff.post(`/v1/eligibility-reviews/${id}/decision`, decision);
const noticesOf = async (client: { list: Employer['list'] }, kind: string) =>
  (await client.list('/v1/notices')).filter((notice) => notice.kind === kind);

async function onFile(membership: object, given = {}) {
  const ssn = newSsn();
  const { memberId } = await era.staff.post('/v1/members', {
    ssn,
    firstName: 'Ida',
    lastName: 'Fir',
    gender: 'F',
    birthDate: '1950-01-30',
    ...given,
  });
  await era.staff.post(`/v1/members/${memberId}/memberships`, membership);
  return { ssn, memberId };
}

it('[17.0-R2] [18.6-M1] [19.1-F1] a client that knows no question goes from nothing to an enrolled member', async () => {
  const known: Record<string, unknown> = { ...CLERK, ...person() };
  const [answers, steps]: [Record<string, unknown>, string[]] = [{}, []];
  let progress = await step({});
  while (!progress.determination) {
    steps.push(progress.questions.map(({ id }: any) => id).join());
    expect(progress.questions.filter(({ text, help, expected }: any) => !text || !help || !expected)).toEqual([]);
    for (const { id } of progress.questions) answers[id] = known[id];
    progress = await step({ answers });
  }
  expect(steps).toEqual([
    'scope,beginDate,contractor,positionId',
    'jobTitle',
    'otherTitle',
    'hoursPerMonth,monthsPerYear,term',
    'ssn',
    'lastName,firstName',
    'firstClassCity',
  ]);
  expect(progress.determination).toMatchObject({
    status: 'reportable',
    system: 'PERS',
    plan: '2',
    nextSteps: expect.arrayContaining(['Report them in PERS plan 2.']),
  });

  await city.post('/v1/enrollments', { assessmentId: (await save(answers)).id, ...PROFILE });
  const member = await city.member(known.ssn as string);
  expect(member).toMatchObject({
    firstName: 'Zoë',
    employments: [{ plan: '2', typeCode: '05', beginDate: '2026-11-02', positionTitle: 'Clerk' }],
  });
  expect(await city.list(`/v1/eligibility-assessments?memberId=${member.id}`)).toHaveLength(1);
  expect(await era.everythingStored()).not.toContain(known.ssn);
});

it('[17.0-R1] [17.0-F1] [18.6-M3] a retiree who was looked up is not asked for again, is sent the guide once, and enrolls under plan 0', async () => {
  const retired = { system: 'TRS', plan: '2', entryDate: '1985-09-03', retirementDate: '2015-07-01' };
  const { ssn } = await onFile(retired, { emails: [{ kind: 'home', address: 'ida@example.com' }] });
  const { id: memberId } = await city.member(ssn);
  expect((await step({ memberId, answers: CLERK })).questions).toEqual([]);
  await save(CLERK, { memberId });
  await city.post('/v1/enrollments', { assessmentId: (await save(CLERK, { memberId })).id });
  expect((await city.member(ssn)).employments).toMatchObject([{ system: 'PERS', plan: '0', typeCode: '98' }]);
  expect((await era.mailTo('ida@example.com')).map(({ text }) => text)).toEqual([
    expect.stringContaining('After Retirement: TRS 2 and 3'),
  ]);
});

it('names every question that is wrong, unknown or unanswered, and stores nothing', async () => {
  const before = await city.list('/v1/eligibility-assessments');
  expect(
    await refusal('/v1/eligibility-interviews', { answers: { ...CLERK, hoursPerMonth: -1, term: { a: 1 }, hours: 1 } }),
  ).toEqual(['question-unknown answers', 'answer-invalid answers.hoursPerMonth', 'answer-invalid answers.term']);
  expect(await refusal('/v1/eligibility-interviews', { answers: { ...CLERK, ssn: 900 } })).toEqual([
    'answer-invalid answers.ssn',
  ]);
  expect(await refusal('/v1/eligibility-assessments', { answers: CLERK })).toEqual(['answer-missing answers.ssn']);
  expect(await city.list('/v1/eligibility-assessments')).toEqual(before);
});

it('[19.1-B1] enrollment refuses an assessment that does not allow it, or that it contradicts', async () => {
  const enroll = async (answers: object, given = {}) =>
    refusal('/v1/enrollments', { assessmentId: (await save(answers)).id, ...PROFILE, ...given });
  expect(await enroll({ ...CLERK, ...person(), hoursPerMonth: 10, combinedPositions: false })).toEqual([
    'not-reportable assessmentId',
  ]);
  const first = await save({ ...CLERK, ...person() });
  await save({ hoursPerMonth: 10, combinedPositions: false }, { basedOnId: first.id });
  expect(await refusal('/v1/enrollments', { assessmentId: first.id, ...PROFILE })).toEqual([
    'not-reportable assessmentId',
  ]);
  expect(await enroll({ ...CLERK, scope: 'position' })).toEqual(['not-reportable assessmentId']);
  expect(await enroll({ ...CLERK, ...person() }, { ssn: newSsn(), plan: '3' })).toEqual([
    'differs-from-assessment ssn',
    'differs-from-assessment plan',
  ]);
  expect(await enroll({ ...CLERK, ...person() }, { reportingGroup: 'L100' })).toEqual(['field-invalid reportingGroup']);
});

it("[18.0-R2] a file's hire is checked against service in other systems that only the ledger shows", async () => {
  const ssn = newSsn();
  const fire = await era.employer({ system: 'LEOFF' });
  const { memberId } = await era.staff.post('/v1/members', {
    ssn,
    firstName: 'Lou',
    lastName: 'Yarrow',
    gender: 'M',
    birthDate: '1950-01-30',
  });
  await era.staff.post(`/v1/members/${memberId}/memberships`, {
    system: 'LEOFF',
    plan: '1',
    entryDate: '1975-01-06',
    openingServiceMonths: '179.00',
  });
  const profile = M(ssn, { first: 'Lou', born: '19500130' });
  const findings = async (version: string) => city.findings(await city.send(city.file([profile, E(ssn)], { version })));
  expect(await findings('01')).toEqual([[3, 'may-be-estopped']]);
  await fire.report([
    profile,
    E(ssn, { system: 'L', plan: '1', begin: '20260101' }),
    B(ssn, { system: 'L', plan: '1', member: '0', employer: '10.00' }),
  ]);
  expect(await findings('02')).toEqual([[3, 'estopped']]);
});

describe('an elected official', () => {
  const mayor = () => ({
    ...{
      ...OPENING,
      ...person({ lastName: 'Elm' }),
      ...PROFILE,
      jobTitle: 'mayor',
      herpMember: false,
      termStartDate: '2026-11-02',
    },
    ...{
      addressLine1: '5 Civic Sq',
      city: 'Olympia',
      state: 'wa',
      zip: '98501',
      phone: '3605550142',
      email: 'zoe@example.com',
    },
    priorTerms: [{ beginDate: '2018-01-01', endDate: '2021-12-31' }],
  });

  it('[18.1-M1] [18.1-F7] [18.1-F8] [22.3-B2] is referred with every detail, and enrolled only once they have opted in', async () => {
    const answers = mayor();
    const assessment = await save(answers);
    const [notice] = await noticesOf(await era.as(['retirement-services']), 'eligibility-referred');
    expect(notice.subject).toBe(`Employer ${city.group} refers Zoë Elm, Mayor`);
    for (const detail of [
      '5 Civic Sq',
      '3605550142',
      'zoe@example.com',
      'From 2018-01-01, To 2021-12-31',
      'higher education',
      'Tacoma',
    ])
      expect(notice.body).toContain(detail);

    const byFile = async (version: string) =>
      city.findings(
        await city.send(
          city.file([M(answers.ssn, { first: 'Zoë', last: 'Elm' }), E(answers.ssn, { type: '11' })], { version }),
        ),
      );
    expect(await byFile('03')).toEqual([[3, 'official-has-not-opted-in']]);
    expect(await refusal('/v1/enrollments', { assessmentId: assessment.id })).toEqual(['not-reportable assessmentId']);

    const [review] = await reviewsOf(assessment);
    await expect(decide(review, { approved: true })).rejects.toThrow('"field":"plan"');
    expect(await decide(review, { approved: true, plan: '2', date: '2026-11-04' })).toMatchObject({
      status: 'approved',
      decidedOn: '2026-11-04',
    });
    await expect(decide(review, { approved: false })).rejects.toThrow('review-decided');
    expect(await noticesOf(city, 'eligibility-decided')).toMatchObject([
      { body: expect.stringContaining('you may now enroll them') },
    ]);
    expect(await byFile('04')).toEqual([]);
    await city.post('/v1/enrollments', { assessmentId: assessment.id });
    expect(await city.member(answers.ssn)).toMatchObject({
      phones: [{ number: '360-555-0142' }],
      employments: [{ typeCode: '11' }],
    });
  });

  it('who declines stays out', async () => {
    const assessment = await save(mayor());
    await decide((await reviewsOf(assessment))[0], { approved: false });
    expect(await refusal('/v1/enrollments', { assessmentId: assessment.id })).toEqual(['not-reportable assessmentId']);
    expect((await step({ basedOnId: assessment.id })).determination.status).toBe('not-reportable');
  });
});

it('[18.6-B27] [18.6-B24] [18.6-B26] staff review the papers of a returning LEOFF 1 member, who on failing joins plan 2', async () => {
  const { ssn, memberId } = await onFile({ system: 'LEOFF', plan: '1', entryDate: '1975-01-06' });
  const assessment = await save(
    { ...FIREFIGHTER, firstClassCity: 'no', awayOverSixMonths: true, absenceExcused: false, policeOrFireChief: false },
    { memberId },
  );
  const reviews = Object.fromEntries((await reviewsOf(assessment)).map((review) => [review.kind, review]));
  expect(Object.keys(reviews).sort()).toEqual(['enrollment-form', 'job-description', 'medical-report']);

  await decide(reviews['enrollment-form'], { approved: false, note: 'It is not signed.' });
  const { employmentId } = await city.post('/v1/enrollments', { assessmentId: assessment.id });

  for (const kind of ['job-description', 'medical-report']) {
    const { id: documentId } = await city.post(`/v1/documents?kind=${kind}`, A_PDF);
    await city.put(`/v1/eligibility-reviews/${reviews[kind].id}/document`, { documentId });
  }
  expect(await era.staff.list('/v1/eligibility-reviews?status=awaiting-decision')).toHaveLength(2);
  expect(await noticesOf(era.staff, 'eligibility-document-sent')).toHaveLength(2);
  await decide(reviews['job-description'], { approved: true });
  await decide(reviews['medical-report'], { approved: false });
  expect((await noticesOf(city, 'eligibility-decided')).map(({ body }) => body).join()).toMatch(
    /(?=.*position is eligible for LEOFF)(?=.*enroll them in LEOFF 2)/,
  );

  await city.patch(`/v1/employments/${employmentId}`, { endDate: '2026-11-04' });
  const rehire = { ssn, lastName: 'Fir', firstName: 'Ida', reportingGroup: 'L100', beginDate: '2026-11-05' };
  expect(await refusal('/v1/enrollments', { ...rehire, plan: '1' })).toEqual(['plan-closed plan']);
  await city.post('/v1/enrollments', { ...rehire, plan: '2' });
  expect((await city.member(ssn)).memberships).toMatchObject([{ plan: '1' }, { plan: '2', status: 'active' }]);
});

it('[18.1-F5] [18.1-F3] staff maintain the job titles, and the link that a contractor gets', async () => {
  const title = { code: 'planner', name: 'Planner', kind: 'general', employerTypes: ['city'], typeCode: '07' };
  expect((await city.request('POST', '/v1/job-titles', title)).status).toBe(403);
  const { id } = await era.staff.post('/v1/job-titles', title);
  expect((await era.staff.request('POST', '/v1/job-titles', title)).status).toBe(409);
  const answers = { ...CLERK, ...person(), jobTitle: 'planner' };
  expect((await step({ answers })).determination.typeCode).toBe('07');
  await era.staff.put(`/v1/job-titles/${id}`, { ...title, employerTypes: ['county'] });
  expect(await refusal('/v1/eligibility-interviews', { answers })).toEqual(['answer-invalid answers.jobTitle']);

  const links = async () =>
    (await step({ answers: { ...OPENING, scope: 'position', contractor: true } })).determination.publications;
  const [questionnaire] = await links();
  await era.staff.put(`/v1/publications/${questionnaire.id}`, {
    title: questionnaire.title,
    url: 'https://example.gov/form.pdf',
  });
  expect(await links()).toMatchObject([
    { title: 'Independent Contractor Status Questionnaire', url: 'https://example.gov/form.pdf' },
  ]);
});

describe('saved assessments', () => {
  let town: Employer;
  let lifeguard: any;
  let clerk: any;
  const hired = person({ lastName: 'Núñez' });

  beforeAll(async () => {
    town = await era.employer();
    lifeguard = await save(LIFEGUARD, {}, town);
    await era.advanceTo('2026-11-06');
    clerk = await (
      await era.user(['hr'], town.id)
    ).post('/v1/eligibility-assessments', { answers: { ...CLERK, ...hired } });
  });

  it.each([
    [{}, 'Clerk Lifeguard'],
    [{ positionId: 'POOL-1' }, 'Lifeguard'],
    [{ jobTitle: 'lifeguard' }, 'Lifeguard'],
    [{ jobTitle: 'other', from: '2026-11-06' }, 'Clerk'],
    [{ through: '2026-11-05' }, 'Lifeguard'],
    [{ ssn: hired.ssn }, 'Clerk'],
    [{ lastName: 'NUNEZ', firstName: 'zoe' }, 'Clerk'],
    [{ completedBy: 'dana quill' }, 'Clerk'],
    [{ completedBy: 'dana quill', positionEligible: false }, ''],
    [{ status: 'position-only', sort: 'position' }, 'Lifeguard'],
  ])('[18.0-F1] [18.0-F2] [18.0-F3] are found by %j', async (criteria, names) => {
    const { data } = await town.post('/v1/eligibility-assessments/search', criteria);
    expect(data.map(({ determination }: any) => determination.position.name).join(' ')).toBe(names);
  });

  it('[18.0-F5] print with every answer and reason', async () => {
    const text = textOfPdf(await town.get(`/v1/eligibility-assessments/${clerk.id}/pdf`)).replace(/\s+/g, ' ');
    for (const part of [
      'Zoë Núñez',
      'Dana Quill',
      'RCW 41.40.010',
      'What is the term of the position? Permanent',
      ...clerk.transcript.map(({ question }: any) => question),
    ])
      expect(text).toContain(part);
    expect(text).not.toContain(hired.ssn);
  });

  it("[18.0-F4] prefill a new one and never change, passing no person's answers to another", async () => {
    const revised = await save({ hoursPerMonth: 40, combinedPositions: false }, { basedOnId: clerk.id }, town);
    expect(revised).toMatchObject({
      basedOnId: clerk.id,
      personName: 'Zoë Núñez',
      determination: { status: 'not-reportable' },
    });
    expect(await town.get(`/v1/eligibility-assessments/${clerk.id}`)).toEqual(clerk);
    await expect(era.sql('UPDATE assessments SET answered = $1', ['[]'])).rejects.toThrow('is refused');
    expect(await step({ basedOnId: clerk.id, answers: { ssn: newSsn() } }, town)).toMatchObject({
      position: { name: 'Clerk' },
      questions: [{ id: 'lastName' }, {}],
    });
    expect((await city.request('POST', '/v1/eligibility-interviews', { basedOnId: clerk.id })).status).toBe(404);
    await save({ hoursPerMonth: 160, firstClassCity: 'no' }, { basedOnId: revised.id }, town);
  });

  it('[18.0-F6] bring a reminder a year on, if the position is ineligible and has not been assessed since', async () => {
    await era.skipTo('2027-11-04');
    expect(await noticesOf(town, 'review-ineligible-position')).toEqual([]);
    await era.advanceTo('2027-11-07');
    expect(await noticesOf(town, 'review-ineligible-position')).toMatchObject([
      { date: '2027-11-05', body: expect.stringContaining(lifeguard.id) },
    ]);
  });
});
