import { createHmac } from 'node:crypto';
import { Client } from '../support/client';
import { Era, PASSWORD, useEra } from '../support/era';

const era = useEra();
const signIn = (email: string, password: string) => era.anonymous.request('POST', '/v1/sessions', { email, password });
const statusOf = async (client: Client, path = '/v1/employers') => (await client.request('GET', path)).status;
const withoutRequestId = ({ status, body }: any) => ({ status, ...body, requestId: null });

/** RFC 6238, written out here so that the product's library is not its own judge. */
function codeFor(secret: string, at: Date) {
  const bits = [...secret]
    .map((letter) => 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(letter).toString(2).padStart(5, '0'))
    .join('');
  const key = Buffer.from(bits.match(/.{8}/g)!.map((byte) => parseInt(byte, 2)));
  const step = Buffer.alloc(8);
  step.writeBigUInt64BE(BigInt(Math.floor(at.getTime() / 30_000)));
  const mac = createHmac('sha1', key).update(step).digest();
  return String((mac.readUInt32BE(mac[19]! & 15) & 0x7fffffff) % 1e6).padStart(6, '0');
}

it("a browser's cookie is HttpOnly and SameSite, and counts only with a header that no other site can send", async () => {
  const { email } = await era.user(['auditor']);
  const asked = { 'Era-Credential': 'cookie' };
  const { body, headers } = await era.anonymous.request('POST', '/v1/sessions', { email, password: PASSWORD }, asked);
  const [Cookie, ...attributes] = headers.get('Set-Cookie')!.split('; ') as [string];
  expect([body.token, attributes.sort()]).toEqual([null, ['HttpOnly', 'Path=/v1', 'SameSite=Strict', 'Secure']]);
  const status = async (more: object, method = 'GET') =>
    (await era.anonymous.request(method, '/v1/sessions/current', undefined, { Cookie, ...more })).status;
  expect([
    await status({}),
    await status({ ...asked, 'Sec-Fetch-Site': 'same-site' }),
    await status(asked),
    await status(asked, 'DELETE'),
    await status(asked),
  ]).toEqual([401, 401, 200, 204, 401]);
  const preflight = await era.anonymous.request('OPTIONS', '/v1/sessions', undefined, {
    Origin: 'https://other.example',
    'Access-Control-Request-Method': 'POST',
  });
  expect(preflight.headers.get('Access-Control-Allow-Origin')).toBeNull();
});

it('serves the portal at every address of its own, under a policy with nothing inline', async () => {
  const page = (path: string) => era.anonymous.request('GET', path, undefined, { Accept: 'text/html' });
  const { body, headers } = await page('/reports/any');
  expect([body, headers.get('Content-Security-Policy'), (await page('/v1/nothing')).status]).toEqual([
    expect.stringContaining('id="portal"'),
    expect.stringMatching(/^default-src 'none'(?!.*unsafe)/),
    404,
  ]);
});

describe('an invitation', () => {
  const invite = (email: string, by = era.staff, roles = ['auditor']) =>
    by.post('/v1/users', { email, name: 'Robin Invited', roles });
  const accept = (token: string, password?: string) =>
    era.anonymous.request('POST', '/v1/invitations/accept', { token, password });

  it('works once, survives a weak password, and leads to a page', async () => {
    await invite('Robin@Example.com');
    const token = await era.linkTokenFor('robin@example.com');
    expect((await signIn('robin@example.com', PASSWORD)).status).toBe(401);
    expect((await accept(token, 'robin')).body.messages.map(({ code }: any) => code)).toEqual(
      expect.arrayContaining(['password-too-short', 'password-has-name']),
    );
    expect([(await accept(token, PASSWORD)).status, (await accept(token, PASSWORD)).status]).toEqual([204, 410]);
    expect((await signIn(' ROBIN@example.com', PASSWORD)).body).toMatchObject({
      nextStep: 'none',
      user: { access: [{ roles: ['auditor'] }] },
    });
    expect(
      await era.sql(`SELECT left(password_hashes[1], 10) AS kind FROM users WHERE email = 'robin@example.com'`),
    ).toEqual([{ kind: '$argon2id$' }]);
  });

  it('is cancelled by the next, and expires after a week', async () => {
    await invite('late@example.com');
    const first = await era.linkTokenFor('late@example.com');
    await invite('late@example.com');
    expect((await accept(first, PASSWORD)).status).toBe(410);
    era.skipMinutes(7 * 24 * 60 + 1);
    expect((await accept(await era.linkTokenFor('late@example.com'), PASSWORD)).status).toBe(410);
  });

  it("to someone with an account tells the inviter nothing, and cannot change that person's password", async () => {
    const [first, second] = [await era.employer(), await era.employer()];
    const { email } = await era.user(['admin'], first.id);
    const [known, unknown] = [
      await invite(email, second, ['viewer']),
      await invite('nobody@example.com', second, ['viewer']),
    ];
    expect({ ...known, id: '', email: '' }).toEqual({ ...unknown, id: '', email: '' });
    await accept(await era.linkTokenFor(email), 'Another-password-9');
    expect([(await signIn(email, 'Another-password-9')).status, (await signIn(email, PASSWORD)).status]).toEqual([
      401, 201,
    ]);
  });
});

describe('signing in', () => {
  it('[26.0-R1b] is locked for 15 minutes by five failures, even simultaneous ones, and no answer shows it', async () => {
    const { email } = await era.user(['auditor']);
    await Promise.all([1, 2, 3, 4].map(() => signIn(email, 'wrong')));
    expect((await signIn(email, PASSWORD)).status).toBe(201);
    const [wrong] = await Promise.all([1, 2, 3, 4, 5].map(() => signIn(email, 'wrong')));
    era.skipMinutes(14);
    const answers = [wrong, await signIn(email, PASSWORD), await signIn('stranger@example.com', PASSWORD)].map(
      withoutRequestId,
    );
    expect(answers).toEqual(Array(3).fill({ ...answers[0], status: 401 }));
    expect((await era.mailTo(email)).at(-1)!.subject).toBe('Your account is locked');
    era.skipMinutes(1.1);
    expect((await signIn(email, PASSWORD)).status).toBe(201);
  });

  it('at the same moment gives each person their own session', async () => {
    const emails = [(await era.user(['auditor'])).email, (await era.user(['auditor'])).email];
    expect(
      (await Promise.all(emails.map((email) => signIn(email, PASSWORD)))).map(({ body }) => body.user.email),
    ).toEqual(emails);
  });

  it('ends after 30 idle minutes, or 12 hours however busy', async () => {
    const idle = await era.user(['auditor']);
    era.skipMinutes(30.1);
    expect(await statusOf(idle)).toBe(401);
    const busy = await era.signIn(idle.email);
    const statuses = [];
    for (let step = 0; step < 25; step++) {
      era.skipMinutes(29);
      statuses.push(await statusOf(busy));
    }
    expect(statuses).toEqual([...Array(24).fill(200), 401]);
  });

  it('ends at once on signing out', async () => {
    const user = await era.user(['auditor']);
    const elsewhere = await era.signIn(user.email);
    await user.ok('DELETE', '/v1/sessions/current');
    expect([await statusOf(user), await statusOf(elsewhere)]).toEqual([401, 200]);
  });
});

describe('a password', () => {
  it('[26.0-R1b] cannot be one of the last four, and changing it ends other sessions', async () => {
    const user = await era.user(['auditor']);
    const elsewhere = await era.signIn(user.email);
    let currentPassword = PASSWORD;
    const change = async (newPassword: string) => {
      const { status } = await user.request('PUT', '/v1/me/password', { currentPassword, newPassword });
      if (status === 204) currentPassword = newPassword;
      return status;
    };
    for (const next of ['Basalt-heron-2', 'Basalt-heron-3', 'Basalt-heron-4']) await change(next);
    expect([
      await change(PASSWORD),
      await change('Basalt-heron-5'),
      await change(PASSWORD),
      await statusOf(elsewhere),
    ]).toEqual([422, 204, 204, 401]);
    currentPassword = 'a guess';
    expect(await change('Basalt-heron-6')).toBe(403);
  });

  it('is reset by a link that works once, for 30 minutes, and is asked for without revealing anything', async () => {
    const user = await era.user(['auditor']);
    const ask = (email: string) => era.anonymous.request('POST', '/v1/password-resets', { email });
    const complete = async (token: string) =>
      (await era.anonymous.request('POST', '/v1/password-resets/complete', { token, password: 'Basalt-heron-2' }))
        .status;
    expect([
      (await ask(user.email)).status,
      (await ask('stranger@example.com')).status,
      await era.mailTo('stranger@example.com'),
    ]).toEqual([204, 204, []]);
    const stale = await era.linkTokenFor(user.email);
    era.skipMinutes(31);
    expect(await complete(stale)).toBe(410);

    const session = await era.signIn(user.email);
    await ask(user.email);
    const token = await era.linkTokenFor(user.email);
    expect([await complete(token), await complete(token), await statusOf(session)]).toEqual([204, 410, 401]);
    expect([(await signIn(user.email, PASSWORD)).status, (await signIn(user.email, 'Basalt-heron-2')).status]).toEqual([
      401, 201,
    ]);
  });
});

describe('a second factor', () => {
  const verify = async (client: Client, code: string) =>
    (await client.request('POST', '/v1/sessions/current/second-factor', { code })).status;
  const codeNow = (secret: string) => codeFor(secret, era.installation.clock.now());

  async function userWithFactor() {
    const user = await era.user(['auditor']);
    const { secret } = await user.post('/v1/me/second-factor');
    const used = codeNow(secret);
    expect(await verify(user, used)).toBe(200);
    return { user, secret, used };
  }

  it('is needed before a session can do anything, and no code works twice', async () => {
    const { user, secret, used } = await userWithFactor();
    const session = await era.signIn(user.email);
    expect([
      await statusOf(session),
      (await session.request('POST', '/v1/me/second-factor')).status,
      await verify(session, used),
    ]).toEqual([403, 409, 403]);
    era.skipMinutes(1);
    expect([await verify(session, codeNow(secret)), await statusOf(session)]).toEqual([200, 200]);
  });

  it('cannot be guessed at by signing in again between guesses', async () => {
    const { user, secret, used } = await userWithFactor();
    let session!: Client;
    for (let guess = 0; guess < 5; guess++) await verify((session = await era.signIn(user.email)), used);
    era.skipMinutes(1);
    expect(await verify(session, codeNow(secret))).toBe(403);
  });

  it('that is lost is removed by an administrator', async () => {
    const { user } = await userWithFactor();
    await era.staff.ok('DELETE', `/v1/users/${user.id}/second-factor`);
    expect([await statusOf(user), await statusOf(await era.signIn(user.email))]).toEqual([401, 200]);
  });

  it('can be required of everyone', async () => {
    const { email } = await era.user(['auditor']);
    const strict = await new Era().start({ ...era.installation.settings, requireSecondFactor: true });
    const session = await strict.signIn(email);
    expect([(await session.get('/v1/sessions/current')).nextStep, await statusOf(session)]).toEqual([
      'set-up-second-factor',
      403,
    ]);
    await verify(session, codeFor((await session.post('/v1/me/second-factor')).secret, new Date()));
    expect(await statusOf(session)).toBe(200);
    await strict.stopBeside(era);
  });
});
