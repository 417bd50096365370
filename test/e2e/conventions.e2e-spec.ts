import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { unsealChunk } from '../../src/common/files/sealed-spool';
import { refusalOf } from '../support/bank';
import { Client } from '../support/client';
import { useEra } from '../support/era';
import { B, E, hire, M, newSsn } from '../support/mrl';

const era = useEra();
const JSON_TYPE = { 'Content-Type': 'application/json' };

describe('refusals', () => {
  it('name every field at fault, as problem details', async () => {
    const employer = { name: 'a\0b', nmae: 'x', reportingGroups: [{ number: 2210, system: 'PERS' }, { number: '1' }] };
    const { status, headers, body } = await era.staff.request('POST', '/v1/employers', employer);
    expect([status, headers.get('Content-Type')]).toEqual([422, 'application/problem+json; charset=utf-8']);
    expect(body).toMatchObject({ status: 422, code: 'invalid-request', requestId: headers.get('X-Request-Id') });
    expect(body.messages.map(({ field, code }: any) => `${field} ${code}`).sort()).toEqual([
      'name field-invalid',
      'nmae field-unknown',
      'reportingGroups[0].number field-invalid',
      'reportingGroups[1].system field-required',
      'type field-required',
    ]);
  });

  it.each([
    ['broken JSON', 'POST', '/v1/employers', '{"name":', JSON_TYPE, 400],
    ['an array', 'POST', '/v1/employers', '[]', JSON_TYPE, 400],
    ['deep nesting', 'POST', '/v1/employers', `{"name":${'['.repeat(9000)}${']'.repeat(9000)}}`, JSON_TYPE, 400],
    ['a field named constructor', 'POST', '/v1/employers', '{"name":{"constructor":1}}', JSON_TYPE, 400],
    [
      'a list of lists',
      'POST',
      '/v1/employers',
      '{"name":"a","type":"city","reportingGroups":[[],null]}',
      JSON_TYPE,
      422,
    ],
    ['a body over 1 MB', 'POST', '/v1/employers', `{"name":"${'x'.repeat(2 ** 20)}"}`, JSON_TYPE, 413],
    ['a form instead of JSON', 'POST', '/v1/employers', 'name=x', {}, 415],
    ['no body', 'POST', '/v1/employers', undefined, {}, 422],
    ['an id that is no UUID', 'GET', '/v1/reports/1', undefined, {}, 404],
    ['a broken escape', 'GET', '/v1/reports/%E0%A4%A', undefined, {}, 400],
    ['an unknown route', 'GET', '/v1/nothing', undefined, {}, 404],
    ['a limit of zero', 'GET', '/v1/reports?limit=0', undefined, {}, 422],
    ['an unknown filter', 'GET', '/v1/reports?perod=2026-10', undefined, {}, 422],
    [
      'a made-up cursor',
      'GET',
      `/v1/reports?cursor=${Buffer.from('["-createdAt","x","y"]').toString('base64url')}`,
      undefined,
      {},
      422,
    ],
    ['a dry run where there is none', 'POST', '/v1/report-files?dryRun=true', 'S', {}, 400],
  ])('answer %s', async (_what, method, path, body, headers, status) => {
    expect((await era.staff.request(method, path, body, headers)).body).toMatchObject({
      status,
      detail: expect.any(String),
    });
  });
});

describe('access', () => {
  it('needs a live key in the header', async () => {
    const { id, secret } = await era.staff.post('/v1/api-keys', { name: 'Short-lived', roles: ['auditor'] });
    const statusWith = async (key?: string, path = '/v1/reports') =>
      (await new Client(era.app.url, key).request('GET', path)).status;
    expect([await statusWith(secret), await statusWith(), await statusWith(`${secret}x`)]).toEqual([200, 401, 401]);
    expect(await statusWith(undefined, `/v1/reports?access_token=${secret}`)).toBe(401);
    await era.staff.ok('DELETE', `/v1/api-keys/${id}`);
    expect(await statusWith(secret)).toBe(401);
  });

  it("makes another employer's things look absent", async () => {
    const [ours, theirs] = [await era.employer(), await era.employer()];
    const ssn = newSsn();
    const { id, fileId, receivableId } = await theirs.report([...hire(ssn), B(ssn)]);
    const paths = [
      `reports/${id}`,
      `reports/${id}/lines`,
      `reports/${id}/messages`,
      `report-files/${fileId}`,
      `receivables/${receivableId}`,
      `employers/${theirs.id}`,
    ];
    for (const path of paths) expect([path, (await ours.request('GET', `/v1/${path}`)).status]).toEqual([path, 404]);
    expect([
      await ours.list(`/v1/reports?employerId=${theirs.id}`),
      await ours.list('/v1/receivables'),
      await ours.earnings(ssn),
    ]).toEqual([[], [], []]);
  });

  it('lets only staff say that contributions are taxed', async () => {
    const employer = await era.employer();
    const change = (client: Client) =>
      client.request('PATCH', `/v1/reporting-groups/${employer.groupId}`, { contributionsTaxed: true });
    expect([(await change(employer)).status, (await change(era.staff)).body.contributionsTaxed]).toEqual([403, true]);
  });
});

describe('lists', () => {
  it('page through every row once, in either direction, though many rows tie', async () => {
    for (const sort of ['effectiveFrom', '-knownThrough']) {
      const whole = await era.staff.list(`/v1/contribution-rates?sort=${sort}`);
      const paged = [];
      for (let cursor = ''; cursor !== '&cursor=null';) {
        const page = await era.staff.get(`/v1/contribution-rates?sort=${sort}&limit=17${cursor}`);
        paged.push(...page.data);
        cursor = `&cursor=${page.nextCursor}`;
      }
      expect([whole.length > 100, paged]).toEqual([true, whole]);
    }
  });

  it('come whole as CSV, with formulas made inert', async () => {
    const employer = await era.employer();
    const ssn = newSsn();
    const rows = [
      M(ssn, { last: '=HYPERLINK(1)' }),
      E(ssn),
      ...Array.from({ length: 1200 }, () => B(newSsn(), { pay: '-1.00' })),
    ];
    const { id } = await employer.send(employer.file(rows));
    const csv: string = await employer.ok('GET', `/v1/reports/${id}/lines`, undefined, { Accept: 'text/csv' });
    const [headings, first, ...rest] = csv
      .trimEnd()
      .split('\r\n')
      .map((line) => line.split(','));
    expect(first![headings!.indexOf('profile.lastName')]).toBe(`"'=HYPERLINK(1)"`);
    expect([rest.length, rest.at(-1)![headings!.indexOf('earnings.compensation')]]).toEqual([1201, '-1.00']);
  });
});

describe('retries', () => {
  const town = (number: string) => ({ name: 'Town', type: 'city', reportingGroups: [{ number, system: 'PERS' }] });

  it('with one Idempotency-Key create one thing, even at the same moment', async () => {
    const create = (body: object) => era.staff.request('POST', '/v1/employers', body, { 'Idempotency-Key': 'one' });
    const [a, b] = await Promise.all([create(town('801')), create(town('801'))]);
    expect([a.status, b.status, a.body]).toEqual([201, 201, b.body]);
    expect((await create(town('802'))).body.code).toBe('idempotency-key-reused');
  });

  it("of an upload get the first file, and never another caller's", async () => {
    const [ours, theirs] = [await era.employer(), await era.employer()];
    const [file, key] = [ours.file(hire(newSsn())), { 'Idempotency-Key': 'file' }];
    expect((await ours.upload(file, key)).body).toEqual((await ours.upload(file, key)).body);
    expect((await ours.upload(ours.file([], { version: '02' }), key)).body.code).toBe('idempotency-key-reused');
    expect((await theirs.upload(file, key)).body.code).toBe('file-refused');
  });

  it('with a stale ETag are refused', async () => {
    const employer = await era.employer();
    const path = `/v1/reports/${(await employer.send(employer.file([]))).id}`;
    const etag = async () => ({ 'If-Match': (await employer.request('GET', path)).headers.get('ETag')! });
    const stale = await etag();
    await employer.post(`${path}/submit`);
    expect((await employer.request('POST', `${path}/commit`, undefined, stale)).status).toBe(412);
    expect(
      (await employer.request('POST', `${path}/commit`, undefined, { ...(await etag()), Prefer: 'wait=30' })).status,
    ).toBe(200);
  });

  it('are not needed after a dry run, which stores nothing', async () => {
    const create = async (query = '') => (await era.staff.request('POST', `/v1/employers${query}`, town('803'))).status;
    expect([await create('?dryRun=true'), await create(), await create('?dryRun=true')]).toEqual([200, 201, 409]);
  });
});

it('keeps the uploaded file exactly, and neither it nor an SSN or key in clear', async () => {
  const employer = await era.employer();
  const ssn = newSsn();
  const file = `L a remark that only the file holds\r\n${employer.file([...hire(ssn), B(ssn)])}`;
  const { fileId } = await employer.sendAndCommit(file);
  await employer.request('GET', `/v1/members/${ssn}?ssn=${ssn}`, undefined, { 'X-Request-Id': ssn });

  const everything = (await era.everythingStored()) + era.logs.join();
  for (const secret of [ssn, employer.key!, 'a remark that only']) {
    expect([everything.includes(secret), everything.includes(Buffer.from(secret).toString('hex'))]).toEqual([
      false,
      false,
    ]);
  }
  const [{ sealed_bytes }] = await era.sql('SELECT sealed_bytes FROM file_chunks WHERE file_id = $1', [fileId]);
  expect((await unsealChunk(era.installation.keyring, sealed_bytes)).toString()).toBe(file);
});

it('logs each request as JSON under the id it answered with', async () => {
  const { headers, body } = await era.anonymous.request('GET', '/health/ready');
  const entry = era.logs
    .map((line) => JSON.parse(line))
    .find(({ requestId }) => requestId === headers.get('X-Request-Id'));
  expect([body, entry]).toMatchObject([{ status: 'ok' }, { method: 'GET', route: '/health/ready', status: 200 }]);
});

describe('the OpenAPI document', () => {
  const document = JSON.parse(readFileSync('openapi/openapi.json', 'utf8'));

  it('is served as committed, with its console', async () => {
    expect(await era.anonymous.get('/openapi.json')).toEqual(document);
    expect(await era.anonymous.get('/docs/')).toContain('swagger-ui');
  });

  it('[26.0-R1] describes every field, and gives each an example', () => {
    const lacking = Object.entries<any>(document.components.schemas).flatMap(([name, schema]) =>
      Object.entries<any>(schema.properties ?? {})
        .filter(
          ([, field]) => !field.description || (field.example === undefined && !JSON.stringify(field).includes('$ref')),
        )
        .map(([field]) => `${name}.${field}`),
    );
    expect(lacking).toEqual([]);
  });

  it('gives every operation an id of its own, a summary and typed refusals', () => {
    const operations = Object.values<any>(document.paths).flatMap((path) => Object.values<any>(path));
    expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
    expect(
      operations.filter(({ summary, responses }) => !summary || !responses.default.content['application/problem+json']),
    ).toEqual([]);
  });
});

it('refuses a misspelt dry run, an unknown employer, and a group that ends before it begins', async () => {
  const employer = await era.employer();
  expect([
    refusalOf(await employer.request('POST', '/v1/payments?dryrun=true', { lines: [] })),
    (await era.staff.request('POST', '/v1/feedback', { text: 'Hello' }, { 'Employer-Id': randomUUID() })).status,
    refusalOf(
      await era.staff.request('PATCH', `/v1/reporting-groups/${employer.groupId}`, {
        firstPeriod: '2026-10',
        lastPeriod: '2025-10',
      }),
    ),
  ]).toEqual([['dryrun field-unknown'], 404, ['lastPeriod dates-out-of-order']]);
});
