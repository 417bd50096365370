import { Client } from '../support/client';
import { Era, useEra } from '../support/era';

const era = useEra();
const actingFor = (user: Client, employer: { id: string }) =>
  new Client(user.url, user.key, { 'Employer-Id': employer.id });
const statusOf = async (client: Client, path = '/v1/reports') => (await client.request('GET', path)).status;

describe('a payroll bureau that serves two employers', () => {
  async function bureau() {
    const [town, county] = [await era.employer(), await era.employer()];
    const { email } = await era.user(['reporting'], town.id);
    return { town, county, user: await era.user(['hr'], county.id, email) };
  }

  it('acts for one at a time, with the roles it has there', async () => {
    const { town, county, user } = await bureau();
    expect([
      await statusOf(user),
      await statusOf(actingFor(user, town)),
      await statusOf(actingFor(user, county)),
    ]).toEqual([400, 200, 403]);
    expect(await statusOf(actingFor(user, await era.employer()))).toBe(404);
    expect((await actingFor(user, town).upload(county.file([]))).status).toBe(422);
  });

  it('is deactivated by one employer, at once, for that employer alone', async () => {
    const { town, county, user } = await bureau();
    expect((await town.post(`/v1/users/${user.id}/deactivate`)).access).toMatchObject([
      { employerId: town.id, status: 'deactivated' },
    ]);
    expect([await statusOf(actingFor(user, town)), await statusOf(actingFor(user, county), '/v1/employers')]).toEqual([
      404, 200,
    ]);
    await town.post(`/v1/users/${user.id}/reactivate`);
    expect(await statusOf(actingFor(user, town))).toBe(200);
  });

  it('is deactivated by the agency everywhere, which no employer can undo', async () => {
    const { town, user } = await bureau();
    await era.staff.post(`/v1/users/${user.id}/deactivate`);
    expect((await town.request('POST', `/v1/users/${user.id}/reactivate`)).status).toBe(409);
    expect(await statusOf(actingFor(user, town))).toBe(401);
    await expect(era.signIn(user.email)).rejects.toThrow('401');
  });
});

describe("an employer's admin", () => {
  it('[24.0-B2] gives and takes the payments role, with effect at once', async () => {
    const employer = await era.employer();
    const user = await era.user(['hr'], employer.id);
    const seesBills = async (roles: string[]) => {
      await employer.put(`/v1/users/${user.id}/access`, { roles });
      return statusOf(user, '/v1/receivables');
    };
    expect([await seesBills(['payments']), await seesBills(['hr'])]).toEqual([200, 403]);
    expect((await employer.list('/v1/users?role=hr')).map(({ id }) => id)).toEqual([user.id]);
  });

  it.each([
    ['/v1/users', { email: 'new@example.com', name: 'New' }],
    ['/v1/api-keys', { name: 'New' }],
  ])('can grant nothing beyond that employer through %s', async (path, body) => {
    const [ours, theirs] = [await era.employer(), await era.employer()];
    const grant = (more: object) => ours.request('POST', path, { ...body, ...more });
    expect([
      (await grant({ roles: ['administrator'] })).status,
      (await grant({ roles: ['viewer'], employerId: theirs.id })).status,
    ]).toEqual([403, 404]);
    expect(JSON.stringify((await grant({ roles: ['viewer'], employerId: null })).body)).toContain(
      `"employerId":"${ours.id}"`,
    );
  });

  it('cannot lock themselves out', async () => {
    const admin = await era.user(['admin'], (await era.employer()).id);
    const answers = [
      await admin.request('POST', `/v1/users/${admin.id}/deactivate`),
      await admin.request('PUT', `/v1/users/${admin.id}/access`, { roles: ['hr'] }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([409, 409]);
  });
});

it('an API key stops working when it expires', async () => {
  const { secret } = await era.staff.post('/v1/api-keys', {
    name: 'Brief',
    roles: ['auditor'],
    expiresAt: era.installation.clock.minutesFromNow(5),
  });
  const client = new Client(era.app.url, secret);
  expect(await statusOf(client)).toBe(200);
  era.skipMinutes(6);
  expect(await statusOf(client)).toBe(401);
});

describe('two processes', () => {
  const processes: Era[] = [];
  async function startTwo(settings: object) {
    await era.sql('DELETE FROM rate_windows');
    for (let count = 0; count < 2; count++)
      processes.push(await new Era().start({ ...era.installation.settings, ...settings }));
  }
  afterEach(() => Promise.all(processes.splice(0).map((other) => other.stopBeside(era))));

  it("share a caller's rate limit", async () => {
    const { key } = await era.as(['auditor']);
    await startTwo({ rateLimit: 3 });
    const get = (index: number) => new Client(processes[index % 2]!.app.url, key).request('GET', '/v1/reports');
    const answers = [await get(0), await get(1), await get(2), await get(3)];
    expect([answers.map(({ status }) => status), Number(answers[3]!.headers.get('Retry-After')) > 0]).toEqual([
      [200, 200, 200, 429],
      true,
    ]);
    processes[0]!.skipMinutes(1.1);
    expect((await get(0)).status).toBe(200);
  });

  it.each([
    ['ignore a forwarded address by default', 0, [401, 429]],
    ['believe it from a trusted proxy', 1, [401, 401]],
  ])('limit sign-in attempts by address, and %s', async (_title, trustProxy, expected) => {
    await startTwo({ signInRateLimit: 1, trustProxy });
    const statuses = [];
    for (const [index, { anonymous }] of processes.entries()) {
      statuses.push(
        (
          await anonymous.request(
            'POST',
            '/v1/sessions',
            { email: 'a@example.com', password: 'x' },
            { 'X-Forwarded-For': `192.0.2.${index}` },
          )
        ).status,
      );
    }
    expect(statuses).toEqual(expected);
  });
});

it('answers carry the security headers, and are not cached', async () => {
  expect(Object.fromEntries((await era.staff.request('GET', '/v1/reports')).headers)).toMatchObject({
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    'content-security-policy': expect.stringContaining("script-src 'self'"),
    'strict-transport-security': expect.stringContaining('max-age'),
  });
});
