import { type Employer, useEra } from '../support/era';
import { B, E, M } from '../support/mrl';

const era = useEra({ settings: () => ({ searchRateLimit: 40 }) });
let city: Employer;

beforeAll(async () => {
  city = await era.employer();
  const crowd = Array.from(
    { length: 51 },
    (_, index) => `${900_810_000 + index},Sam,,Common,X,${index === 0 ? '1960-01-01' : '1970-01-01'}`,
  );
  await era.import(
    {
      members: [
        'ssn,firstName,middleName,lastName,gender,birthDate',
        "900801111,José,B,O'Núñez,M,1990-05-05",
        '900802222,Jose,C,Onunez,M,1970-05-05',
        '900812222,JOSE,A,O NUNEZ,M,1980-05-05',
        '900803333,Cher,,,F,1980-05-05',
        ...crowd,
      ],
    },
    '2026-10',
  );
});

const search = async (body: object, client = city) =>
  (await client.post('/v1/members/search', body)).data.map(({ birthDate }: any) => birthDate.slice(0, 4)).join(' ');
const JOSE = { firstName: 'jose', lastName: 'onuñez' };

it.each([
  ['[17.1-R1] by SSN, with or without dashes', { ssn: '900-80-1111' }, '1990'],
  ['[17.2-F1] by name, blind to case, accents and punctuation', { ...JOSE, sort: 'birthDate' }, '1970 1980 1990'],
  ['by last name and last four digits', { lastName: 'ONUNEZ', ssnLastFour: '2222', sort: 'birthDate' }, '1970 1980'],
  ['narrowed by birth date', { ...JOSE, birthDate: '1980-05-05' }, '1980'],
  ['by an only name', { lastName: 'Cher', ssnLastFour: '3333' }, '1980'],
  ['[17.3-F1] [17.4-F2] sorted by middle name', { ...JOSE, sort: 'middleName' }, '1980 1990 1970'],
  ['[17.3-F1] sorted backwards by birth date', { ...JOSE, sort: '-birthDate' }, '1990 1980 1970'],
  ['[17.2-F2] for nobody, with an empty list', { ssn: '900809999' }, ''],
  ['with an SSN and the wrong name, for nobody', { ssn: '900801111', lastName: 'Common' }, ''],
  ['with a wildcard, for nobody', { firstName: 'Jo%', lastName: 'O*' }, ''],
  ['among a crowd, once narrowed', { firstName: 'Sam', lastName: 'Common', birthDate: '1960-01-01' }, '1960'],
])('searches %s', async (_title, body, years) => expect(await search(body)).toBe(years));

it.each([
  [{}, 'invalid-request'],
  [{ lastName: 'Common' }, 'invalid-request'],
  [{ firstName: '%', lastName: '%' }, 'invalid-request'],
  [{ ssnLastFour: '2222', birthDate: '1970-05-05' }, 'invalid-request'],
  [{ firstName: 'Sam', lastName: 'Common' }, 'too-many-matches'],
])('refuses to browse with %j', async (body, code) => {
  expect((await city.request('POST', '/v1/members/search', body)).body).toMatchObject({ status: 422, code });
});

it('gives all of 50 matches', async () => {
  expect(
    (await city.post('/v1/members/search', { firstName: 'Sam', lastName: 'Common', birthDate: '1970-01-01' })).data,
  ).toHaveLength(50);
});

it("[17.3-F2] [17.4-R1] opens an account from a match, a notice or the employer's own totals", async () => {
  const [match] = (await city.post('/v1/members/search', { ssn: '900801111' })).data;
  await city.post('/v1/enrollments', {
    ssn: '900801111',
    birthDate: '1990-05-05',
    reportingGroup: city.group,
    plan: '2',
    beginDate: '2026-01-05',
  });
  const [notice] = await city.list('/v1/notices');
  const [totals] = await city.list('/v1/employee-totals');
  for (const id of [match.id, notice.memberId, totals.memberId])
    expect((await city.get(`/v1/members/${id}`)).lastName).toBe("O'Núñez");
});

it('totals earnings by the year they were earned, or the year they were paid', async () => {
  const ssn = '900804444';
  await city.report([M(ssn), E(ssn), B(ssn, { period: '202512' }), B(ssn, { period: '202601' })], { period: '202601' });
  const years = async (query: string) =>
    (await city.list(`/v1/members/${(await city.member(ssn)).id}/earnings-by-year${query}`)).map(
      ({ year, compensation }) => [year, compensation],
    );
  expect(await years('')).toEqual([
    [2025, '5000.00'],
    [2026, '5000.00'],
  ]);
  expect(await years('?basis=paid')).toEqual([[2026, '10000.00']]);
});

it('limits the rate of searches for each caller', async () => {
  const eager = await era.as(['hr'], city.id);
  const statuses = [];
  // The count starts afresh each minute, so enough are sent to pass the limit on one side of a minute's turn.
  while (statuses.length < 82 && statuses.at(-1) !== 429)
    statuses.push((await eager.request('POST', '/v1/members/search', { ssn: '900809999' })).status);
  expect([statuses.at(-1), statuses.length > 40]).toEqual([429, true]);
  expect(
    (await (await era.as(['hr'], city.id)).request('POST', '/v1/members/search', { ssn: '900809999' })).status,
  ).toBe(200);
});
