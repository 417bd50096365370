import { OAuth2Server } from 'oauth2-mock-server';
import { Client } from '../support/client';
import { useEra } from '../support/era';

const provider = new OAuth2Server();
let claims: object;

const era = useEra({
  async settings() {
    await provider.issuer.keys.generate('RS256');
    await provider.start(0, '127.0.0.1');
    provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
    provider.service.on('beforeTokenSigning', (token: any) => Object.assign(token.payload, claims));
    return { oidc: { issuer: provider.issuer.url, clientId: 'era', clientSecret: 'a secret' } };
  },
});
afterAll(() => provider.stop());

/** Plays the browser as far as the provider's redirect back. */
async function visitProvider(query = '') {
  const start = await era.anonymous.request('GET', `/v1/oidc/start${query}`);
  const authorize = new URL(start.headers.get('Location')!);
  const back = new URL((await fetch(authorize, { redirect: 'manual' })).headers.get('Location')!);
  return { authorize, callback: back.pathname + back.search, Cookie: start.headers.get('Set-Cookie')!.split(';')[0]! };
}

async function signInAs(identity: object) {
  claims = { email_verified: true, ...identity };
  const { callback, Cookie } = await visitProvider();
  return era.anonymous.request('GET', callback, undefined, { Cookie });
}

const invite = (email: string) => era.staff.post('/v1/users', { email, name: 'Invited', roles: ['auditor'] });

it("[26.0-R4] an invited person signs in, and their name and email follow the provider's under one id", async () => {
  const { id } = await invite('kim@example.com');
  const { body } = await signInAs({ sub: 'kim', email: 'Kim@example.com', name: 'Kim Fern' });
  expect([body.user, await new Client(era.app.url, body.token).list('/v1/reports')]).toMatchObject([
    { id, name: 'Kim Fern' },
    [],
  ]);
  expect((await signInAs({ sub: 'kim', email: 'kim.moss@example.com', name: 'Kim Moss' })).body.user).toMatchObject({
    id,
    name: 'Kim Moss',
    email: 'kim.moss@example.com',
  });
  expect((await signInAs({ sub: 'someone else', email: 'kim.moss@example.com' })).status).toBe(401);
});

it.each([
  ['who was never invited', { email: 'stranger@example.com' }],
  ['whose address the provider has not verified', { email_verified: false }],
  ['with a token for another application', { aud: 'other' }],
  ['with a token for another request', { nonce: 'other' }],
  ['with an expired token', { exp: 1 }],
])('nobody signs in %s', async (_who, change) => {
  await invite('lee@example.com');
  expect((await signInAs({ sub: 'lee', email: 'lee@example.com', ...change })).status).toBe(401);
});

it('uses PKCE, and finishes only in the browser that started', async () => {
  await invite('max@example.com');
  claims = { sub: 'max', email: 'max@example.com', email_verified: true };
  const [mine, theirs] = [await visitProvider(), await visitProvider()];
  const finish = async (headers: Record<string, string>) =>
    (await era.anonymous.request('GET', mine.callback, undefined, headers)).status;
  expect(mine.authorize.searchParams.get('code_challenge_method')).toBe('S256');
  expect([await finish({}), await finish({ Cookie: theirs.Cookie }), await finish({ Cookie: mine.Cookie })]).toEqual([
    401, 401, 200,
  ]);
});

it('does not get around deactivation', async () => {
  const { id } = await invite('noor@example.com');
  await era.staff.post(`/v1/users/${id}/deactivate`);
  expect((await signInAs({ sub: 'noor', email: 'noor@example.com' })).status).toBe(401);
});

it('ends in the portal with a cookie, when it began there', async () => {
  await invite('pat@example.com');
  claims = { sub: 'pat', email: 'pat@example.com', email_verified: true };
  const { callback, Cookie } = await visitProvider('?portal=true');
  const { status, headers, body } = await era.anonymous.request('GET', callback, undefined, { Cookie });
  expect([status, headers.get('Location'), body.token, headers.get('Set-Cookie')]).toEqual([
    303,
    '/',
    null,
    expect.stringContaining('era_session=era_session_'),
  ]);
});
