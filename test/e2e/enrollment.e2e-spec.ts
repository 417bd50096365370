import { withoutIdsOrTimes } from '../support/client';
import { type Employer, useEra } from '../support/era';
import { B, E, firstNameFor, hire, M, newSsn } from '../support/mrl';

const era = useEra();
let city: Employer;
let county: Employer;

beforeAll(async () => {
  [city, county] = [await era.employer(), await era.employer({ type: 'county' })];
});

const ADDRESS = { kind: 'mailing', line1: '1 Example St', city: 'Olympia', state: 'WA', zip: '98501' };
const newHire = (employer: Employer, given: object = {}, ssn = newSsn()) => ({
  ...{
    ssn,
    firstName: firstNameFor(ssn),
    lastName: 'Yarrow',
    gender: 'F',
    birthDate: '1985-03-14',
    addresses: [ADDRESS],
  },
  ...{ reportingGroup: employer.group, plan: '2', typeCode: '05', beginDate: '2025-01-01', ...given },
});
const enroll = (employer: Employer, body: object, query = '') =>
  employer.request('POST', `/v1/enrollments${query}`, body);
const said = ({ messages }: any) => messages.map(({ code, field }: any) => [code, field].join(' ').trim());
const subjects = async (employer: Employer) => (await employer.list('/v1/notices')).map(({ subject }) => subject);
const stored = () => era.everythingStored(['rate_windows', 'audit_events', 'api_keys', 'job_workers']);

describe('enrolling by API', () => {
  it('[19.0-R2] [19.3-M1] makes the account that a file would, and tells the employer', async () => {
    const [keyed, filed] = [newHire(city, { firstName: 'Una' }), newSsn()];
    const { status, body } = await enroll(city, keyed);
    expect([status, said(body)]).toEqual([201, ['enrolled']]);
    await city.report([M(filed, { first: 'Ula' }), E(filed)], { type: 'C' });

    const shape = async (ssn: string) =>
      JSON.stringify({ ...(await city.member(ssn)), ssn: 0, ssnLastFour: 0, firstName: 0 }).replace(
        /[\da-f-]{36}/g,
        'id',
      );
    expect(await shape(keyed.ssn)).toBe(await shape(filed));
    expect(await city.member(keyed.ssn)).toMatchObject({ id: body.memberId, employments: [{ id: body.employmentId }] });
    expect(await subjects(city)).toContain('Una Yarrow has been enrolled');
  });

  it('[19.2-M1] says on a dry run that all is ready, and stores nothing', async () => {
    await era.idle();
    const before = await stored();
    const { status, body } = await enroll(city, newHire(city), '?dryRun=true');
    expect([status < 300, said(body)]).toEqual([true, ['enrolled']]);
    expect(await stored()).toBe(before);
  });

  it("[19.2-R1] [19.2-M2] gives every field's error at once, and stores nothing", async () => {
    await era.idle();
    const before = await stored();
    const { status, body } = await enroll(
      city,
      newHire(city, {
        ...{
          ssn: '12345',
          gender: 'Q',
          birthDate: '1985-02-30',
          nameSuffix: 'Esq',
          plan: '7',
          endDate: '2024-01-01',
          salary: 1,
        },
        ...{
          addresses: [{ ...ADDRESS, zip: 'x' }],
          phones: [{ kind: 'cell', number: '12' }],
          emails: [{ kind: 'home', address: 'none' }],
        },
      }),
    );
    expect([status, body.messages.map(({ field }: any) => field).sort()]).toEqual([
      422,
      'addresses[0].zip birthDate emails[0].address endDate gender nameSuffix phones[0].number plan salary ssn'.split(
        ' ',
      ),
    ]);
    expect(await stored()).toBe(before);
  });

  it('[19.1-F1] needs of someone on file only who they are and the job', async () => {
    const first = newHire(county);
    await enroll(county, first);
    const { ssn, birthDate } = first;
    await city.post('/v1/enrollments', {
      ssn,
      birthDate,
      reportingGroup: city.group,
      plan: '2',
      beginDate: '2026-10-01',
    });
    expect(await city.member(ssn)).toMatchObject({
      lastName: 'Yarrow',
      gender: 'F',
      addresses: [ADDRESS],
      memberships: [{ entryDate: '2025-01-01' }],
    });
  });

  it('[19.2-B3] may date a job from before the employer joined', async () => {
    const joiner = await era.employer({ settings: { firstPeriod: '2026-10' } });
    const { ssn, ...rest } = newHire(joiner, { beginDate: '2015-06-01' });
    await joiner.post('/v1/enrollments', { ssn, ...rest });
    expect((await joiner.member(ssn)).memberships).toMatchObject([{ entryDate: '2015-06-01' }]);
  });

  it("takes a Plan 3 choice with the hire, and no other employer's group", async () => {
    const given = newHire(city, { planChoice: '3C', rateOption: 'B', investmentProgram: 'SELF' });
    await city.post('/v1/enrollments', given);
    expect(await city.member(given.ssn)).toMatchObject({
      memberships: [{ plan: '3' }],
      employments: [{ rateOption: 'B', investmentProgram: 'SELF' }],
    });
    expect(said((await enroll(county, newHire(city))).body)).toEqual(['reporting-group-unknown reportingGroup']);
  });

  it('makes one member of the same hire sent by two clerks at once', async () => {
    const given = newHire(city);
    const answers = await Promise.all([1, 2, 3].map(() => city.post('/v1/enrollments', given)));
    expect(new Set(answers.map(({ employmentId }) => employmentId)).size).toBe(1);
  });

  it("[17.1-R1] refuses another person's SSN without a word about them", async () => {
    const owner = newHire(county, { lastName: 'Secretive' });
    await enroll(county, owner);
    const { status, body } = await enroll(
      city,
      newHire(city, { firstName: 'Other', birthDate: '1990-01-01', plan: '3' }, owner.ssn),
    );
    expect([status, said(body)]).toEqual([422, ['ssn-belongs-to-another ssn']]);
    expect(withoutIdsOrTimes(body)).not.toMatch(/Secretive|1985/);
  });
});

describe('an SSN one slip from that of an employee with the same name and birth date', () => {
  const twin = { firstName: 'Remy', lastName: 'Twinning', beginDate: '2026-01-05' };
  beforeAll(() => city.post('/v1/enrollments', newHire(city, twin, '900612345')));

  it('is refused by API until confirmed, and only for that employer', async () => {
    const slipped = newHire(city, twin, '900612354');
    expect(said((await enroll(city, slipped)).body)).toEqual(['likely-duplicate ssn']);
    expect((await enroll(county, { ...slipped, reportingGroup: county.group }, '?dryRun=true')).status).toBeLessThan(
      300,
    );
    expect((await enroll(city, { ...slipped, birthDate: '1985-03-15' }, '?dryRun=true')).status).toBeLessThan(300);
    expect((await enroll(city, { ...slipped, confirm: ['likely-duplicate'] })).status).toBe(201);
  });

  it('is held in a file until confirmed', async () => {
    const ssn = '900612845';
    const report = await city.send(
      city.file([M(ssn, { first: 'REMY', last: 'Twinning' }), E(ssn), B(ssn)], { type: 'C' }),
    );
    expect(await city.findings(report)).toEqual([[2, 'likely-duplicate']]);
    await city.post(`/v1/reports/${report.id}/lines/2/confirm`, { code: 'likely-duplicate' });
    await city.post(`/v1/reports/${report.id}/submit`);
    expect(await city.commit(report)).toMatchObject({ status: 'accepted', accepted: { lines: 3 } });
  });
});

it('an unknown city warns until staff add it', async () => {
  const inTown = async () =>
    said(
      (await enroll(city, newHire(city, { addresses: [{ ...ADDRESS, city: 'New Example' }] }), '?dryRun=true')).body,
    );
  expect(await inTown()).toEqual(['city-unknown addresses[0].city', 'enrolled']);
  const { id } = await era.staff.post('/v1/cities', { name: 'NEW EXAMPLE' });
  expect(await inTown()).toEqual(['enrolled']);
  await era.staff.ok('DELETE', `/v1/cities/${id}`);
  expect(await city.list('/v1/cities?name=new+example')).toEqual([]);
});

describe('updating', () => {
  async function employee() {
    const given = newHire(city);
    const { memberId, employmentId } = await city.post('/v1/enrollments', given);
    return { ssn: given.ssn, member: `/v1/members/${memberId}`, job: `/v1/employments/${employmentId}` };
  }

  it('[20.0-F1] [20.0-R1] [20.1-F1] [20.3-F1] changes what is sent, and takes back what a lookup shows', async () => {
    const { member } = await employee();
    const { firstName, middleName, nameTitle, gender, birthDate, addresses } = await city.get(member);
    expect(said(await city.patch(member, { firstName, middleName, nameTitle, gender, birthDate, addresses }))).toEqual(
      [],
    );
    await city.patch(member, { lastName: 'Birch', phones: [{ kind: 'cell', number: '(360)555-0142' }] });
    expect(await city.get(member)).toMatchObject({
      firstName,
      lastName: 'Birch',
      addresses,
      phones: [{ number: '360-555-0142' }],
    });
  });

  it('[20.2-M1] [20.2-F2] [20.2-M2] [20.3-M1] refuses the whole of a bad change, and confirms the mended one', async () => {
    const { member } = await employee();
    const refused = await city.request('PATCH', member, {
      firstName: 'Mended',
      addresses: [{ ...ADDRESS, state: 'ZZ' }],
    });
    expect([refused.status, said(refused.body)]).toEqual([422, ['field-invalid addresses[0].state']]);
    expect((await city.get(member)).firstName).not.toBe('Mended');

    const { messages } = await city.patch(member, { firstName: 'Mended', addresses: [{ ...ADDRESS, state: 'OR' }] });
    expect(messages).toMatchObject([{ severity: 'confirmation', text: "The member's name and addresses changed." }]);
    expect(await subjects(city)).toContain("Mended Yarrow's record has been updated");
  });

  it('[20.0-R2] by file changes a profile and separates', async () => {
    const { ssn, member } = await employee();
    await city.report([M(ssn, { last: 'Cedar', street: '9 Moved Rd' }), E(ssn, { begin: '', end: '20261130' })], {
      type: 'C',
    });
    expect(await city.get(member)).toMatchObject({
      lastName: 'Cedar',
      addresses: [{ line1: '9 Moved Rd' }],
      employments: [{ endDate: '2026-11-30' }],
    });
  });

  it('[20.2-B1] after a separation leaves the address to a current employer', async () => {
    const { member, job } = await employee();
    expect(said(await city.patch(job, { endDate: '2026-10-31' }))).toEqual(['separated']);
    expect(said((await city.request('PATCH', member, { addresses: [] })).body)).toEqual([
      'address-needs-current-employer addresses',
    ]);
    expect(await city.get(member)).toMatchObject({ relationship: 'past', addresses: [ADDRESS] });
  });

  it('[20.2-B2] opens, closes and removes leaves', async () => {
    const { member, job } = await employee();
    await city.put(`${job}/leaves/2026-03-02`, { type: 'B1' });
    expect((await city.request('PUT', `${job}/leaves/2026-09-01`, { type: 'B2' })).body.messages).toMatchObject([
      { text: 'A B1 leave that began on 2026-03-02 is still open.' },
    ]);
    await city.put(`${job}/leaves/2026-03-02`, { endDate: '2026-08-31' });
    await city.put(`${job}/leaves/2026-09-01`, { type: 'B2' });
    await city.ok('DELETE', `${job}/leaves/2026-09-01`);
    expect((await city.get(member)).employments[0].leaves).toEqual([
      { type: 'B1', beginDate: '2026-03-02', endDate: '2026-08-31' },
    ]);
  });

  it('changes the investment program of a Plan 3 member only', async () => {
    const inPlan3 = newHire(city, { plan: '3', rateOption: 'A', investmentProgram: 'WSIB' });
    const { employmentId } = await city.post('/v1/enrollments', inPlan3);
    await city.patch(`/v1/employments/${employmentId}`, { investmentProgram: 'SELF' });
    expect((await city.member(inPlan3.ssn)).employments).toMatchObject([
      { rateOption: 'A', investmentProgram: 'SELF' },
    ]);
    expect(await city.earnings(inPlan3.ssn)).toEqual([]);
    expect((await city.request('PATCH', (await employee()).job, { investmentProgram: 'SELF' })).status).toBe(422);
  });

  it('[19.0-F1] keeps who changed what, naming to an employer only its own people', async () => {
    const { ssn, member } = await employee();
    await (await era.user(['hr'], city.id)).patch(member, { lastName: 'Birch' });
    await county.report([M(ssn, { last: 'Cedar' }), E(ssn)], { type: 'C' });
    await era.staff.patch(member, { lastName: 'Dogwood' });
    const names = (await city.list(`${member}/history`)).filter(({ after }) => after.lastName);
    expect(names.map(({ changedBy, before, after }) => [changedBy, before?.lastName, after.lastName])).toEqual([
      ['The agency', 'Cedar', 'Dogwood'],
      ['Another employer', 'Birch', 'Cedar'],
      ['Dana Quill', 'Yarrow', 'Birch'],
      ['admin', undefined, 'Yarrow'],
    ]);
  });
});

describe('staff', () => {
  it('correct an SSN, and the account goes with it', async () => {
    const [wrong, right, taken] = [newSsn(), newSsn(), newSsn()];
    await city.report([...hire(wrong), B(wrong), ...hire(taken)], { type: 'C' });
    const { id } = await city.member(wrong);
    expect((await era.staff.request('PUT', `/v1/members/${id}/ssn`, { ssn: taken })).body.code).toBe('ssn-on-file');
    await era.staff.put(`/v1/members/${id}/ssn`, { ssn: right });

    expect([await city.member(wrong), (await city.member(right)).id, (await city.earnings(right)).length]).toEqual([
      undefined,
      id,
      1,
    ]);
    expect(
      (await city.post('/v1/members/search', { lastName: 'Yarrow', ssnLastFour: right.slice(-4) })).data,
    ).toMatchObject([{ id }]);
    const history = await era.staff.list(`/v1/members/${id}/history`);
    expect(JSON.stringify(history[0])).toMatch(/ssn/i);
    expect(await era.everythingStored()).not.toMatch(new RegExp(`${wrong}|${right}`));
  });

  it('add a retiree, whom an employer then hires under plan 0', async () => {
    const ssn = newSsn();
    const person = { ssn, firstName: 'Ida', lastName: 'Fir', gender: 'F', birthDate: '1958-01-30' };
    const { memberId } = await era.staff.post('/v1/members', person);
    expect((await era.staff.request('POST', '/v1/members', person)).status).toBe(409);
    await era.staff.post(`/v1/members/${memberId}/memberships`, {
      system: 'PERS',
      plan: '2',
      entryDate: '1990-01-02',
      openingServiceMonths: '360.50',
    });
    const [{ id }] = (await city.member(ssn)).memberships;
    expect(
      said((await era.staff.request('PATCH', `/v1/memberships/${id}`, { retirementDate: '1989-01-01' })).body),
    ).toEqual(['dates-out-of-order retirementDate']);
    await era.staff.patch(`/v1/memberships/${id}`, { retirementDate: '2026-10-01' });

    const job = { ...person, reportingGroup: city.group, plan: '0', typeCode: '98' };
    expect(said((await enroll(city, { ...job, beginDate: '2026-10-30' })).body)).toEqual([
      'returned-too-soon beginDate',
    ]);
    await city.post('/v1/enrollments', { ...job, beginDate: '2026-10-31' });
    expect(await city.member(ssn)).toMatchObject({
      alerts: [{ code: 'retired' }],
      memberships: [{ status: 'retired', serviceCreditMonths: '360.50' }],
    });
  });
});
