import { once } from 'node:events';
import { type ParsedMail, simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { freePort } from '../../src/common/free-port';
import { eventually } from '../support/client';
import { useEra } from '../support/era';

const received: ParsedMail[] = [];
const unknownMailboxes = new Set(['gone@example.com']);
let port: number;
let server: SMTPServer;

async function startServer() {
  server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _session, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo: ({ address }, _session, done) =>
      done(unknownMailboxes.has(address) ? Object.assign(new Error('No such mailbox'), { responseCode: 550 }) : null),
    onData: (stream, _session, done) => void simpleParser(stream).then((mail) => received.push(mail) && done()),
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
}
const stopServer = () => new Promise<void>((resolve) => server.close(resolve));

const era = useEra({
  async settings() {
    port = await freePort();
    await startServer();
    return { smtpUrl: `smtp://era:p%40ss@127.0.0.1:${port}` };
  },
});
afterAll(stopServer);

const invite = (email: string) => era.staff.post('/v1/users', { email, name: 'Invited', roles: ['auditor'] });
const receivedBy = (address: string) => received.filter(({ to }: any) => to.text === address);
const untilStatus = (recipient: string, status: string) =>
  eventually(async () => {
    const list = await era.staff.list(`/v1/mail?recipient=${recipient}&status=${status}`);
    expect(list).toHaveLength(1);
    return list[0];
  });

it('mail reaches the server, as text and HTML', async () => {
  await invite('first@example.com');
  await untilStatus('first@example.com', 'sent');
  expect(receivedBy('first@example.com')).toMatchObject([
    {
      from: { text: '"Example Retirement" <no-reply@era.example>' },
      html: expect.stringContaining('<a href="https://era.example/account/#invitation='),
    },
  ]);
});

it('an outage fails no request, shows in the list, and mends itself', async () => {
  await stopServer();
  await invite('second@example.com');
  expect((await untilStatus('second@example.com', 'retrying')).lastError).toContain('ECONNREFUSED');
  await startServer();
  await untilStatus('second@example.com', 'sent');
  expect(receivedBy('second@example.com')).toHaveLength(1);
});

it('a refused address fails at once, until staff retry it', async () => {
  await invite('gone@example.com');
  const { id, attempts, lastError } = await untilStatus('gone@example.com', 'failed');
  expect([attempts, lastError]).toEqual([1, expect.stringContaining('No such mailbox')]);
  unknownMailboxes.clear();
  await era.staff.post(`/v1/mail/${id}/retry`);
  await untilStatus('gone@example.com', 'sent');
  expect((await era.staff.request('POST', `/v1/mail/${id}/retry`)).status).toBe(409);
});
