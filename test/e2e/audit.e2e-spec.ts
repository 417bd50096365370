import { PASSWORD, useEra } from '../support/era';
import { B, hire, M, newSsn } from '../support/mrl';
import { A_PDF } from '../support/pdf';

const era = useEra();
const trail = async (filter: string) => (await era.as(['auditor'])).list(`/v1/audit-events?sort=occurredAt&${filter}`);

it('[19.0-F1] [20.0-F2] records who changed a member, with the values before and after', async () => {
  const employer = await era.employer();
  const clerk = await era.user(['reporting'], employer.id);
  const ssn = newSsn();
  await employer.report(hire(ssn));
  await clerk.sendAndCommit(employer.file([M(ssn, { last: 'Zinnia' })], { type: 'C' }));
  const { id } = await era.staff.member(ssn);

  expect(await trail(`memberId=${id}&action=changed`)).toMatchObject([
    {
      subject: 'member',
      actorId: clerk.id,
      actorName: 'Dana Quill',
      actorEmployerId: employer.id,
      before: { lastName: 'Yarrow' },
      after: { lastName: 'Zinnia' },
    },
  ]);
  expect((await trail(`memberId=${id}&action=created`)).map(({ subject }) => subject)).toEqual([
    'member',
    'membership',
    'membership-period',
    'employment',
  ]);
});

it('records every look at a member', async () => {
  const [employer, curious] = [await era.employer(), await era.employer()];
  const ssn = newSsn();
  await employer.report(hire(ssn));
  await curious.earnings(ssn);
  const events = await trail(`employerId=${curious.id}&subject=member`);
  expect(events).toMatchObject([
    { action: 'found', address: '127.0.0.1' },
    { action: 'viewed', after: { part: 'account' } },
    { action: 'viewed', after: { part: 'earnings' } },
  ]);
});

it('records sign-ins, failures and refusals, and that a password changed but not to what', async () => {
  const user = await era.user(['trust-accounting']);
  await era.anonymous.request('POST', '/v1/sessions', { email: user.email, password: 'wrong' });
  await user.request('GET', '/v1/audit-events');
  await user.ok('DELETE', '/v1/sessions/current');
  const events = await trail(`subjectId=${user.id}`);
  expect(events.map(({ action }) => action)).toEqual([
    'created',
    'changed',
    'signed-in',
    'sign-in-failed',
    'signed-out',
  ]);
  expect(events[1].after).toEqual({ passwordHashes: '(hidden)' });
  expect(await trail(`actorId=${user.id}&action=denied`)).toMatchObject([{ after: { operation: 'listAuditEvents' } }]);
});

it('records a change made directly in the database, and cannot itself be changed', async () => {
  const { id } = await era.employer();
  const from = new Date().toISOString();
  await era.sql(`UPDATE employers SET name = 'Renamed' WHERE id = $1`, [id]);
  expect(await trail(`subjectId=${id}&occurredFrom=${from}`)).toMatchObject([
    { actorId: null, after: { name: 'Renamed' } },
  ]);
  for (const statement of ['DELETE FROM audit_events', 'UPDATE audit_events SET after = NULL'])
    await expect(era.sql(statement)).rejects.toThrow('is refused');
});

it('covers every table that is not a record of its own, a working copy or bookkeeping', async () => {
  const unaudited = await era.sql(
    `SELECT relname FROM pg_class c WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace
        AND NOT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = c.oid AND tgname = 'audit_update')`,
  );
  const ownRecord =
    'ach_collections ach_state bank_account_changes banks audit_events direct_postings record_keeper_files record_keeper_items imports ledger_entries mail nightly_runs notices overdue_reports';
  const workingCopy =
    'file_chunks open_choices report_adjusted_lines report_held_lines report_lines report_messages report_progress service_credits';
  const bookkeeping =
    'data_keys idempotency_keys installation job_workers migrations notice_reads drop_files failed_attempts paid_totals person_locks rate_windows sandbox_clock sessions shipped_parameters user_links';
  expect(unaudited.map(({ relname }) => relname).sort()).toEqual(
    `${ownRecord} ${workingCopy} ${bookkeeping}`.split(' ').sort(),
  );
});

it('no SSN, password or key is in clear in any table, log or mail', async () => {
  const employer = await era.employer();
  const user = await era.user(['admin'], employer.id);
  const ssn = newSsn();
  const dashed = ssn.replace(/(...)(..)/, '$1-$2-');
  await user.sendAndCommit(employer.file([...hire(ssn), B(ssn), B(ssn, { period: '202609' })]));
  await user.upload(employer.file([B(ssn, { pay: dashed })], { type: 'C' }));
  await user.earnings(ssn);
  await user.post('/v1/feedback', { text: `Please look at ${ssn}, or ${dashed}.` });
  await user.post('/v1/documents?kind=form', A_PDF);
  await era.anonymous.request('POST', '/v1/sessions', { email: PASSWORD, password: PASSWORD });
  const key = await user.ok('POST', '/v1/api-keys', { name: 'Retried', roles: ['viewer'] }, { 'Idempotency-Key': ssn });
  const factor = await user.post('/v1/me/second-factor');
  await era.anonymous.post('/v1/password-resets', { email: user.email });
  const link = await era.linkTokenFor(user.email);
  const masterKey = era.installation.settings.masterKey.export();

  const mail = (await era.mailTo(user.email)).map(({ subject, text, html }) => `${subject} ${text} ${html}`).join();
  const stored = (await era.everythingStored()) + era.logs.join();
  expect([mail.includes('has posted'), stored.includes('Please look at')]).toEqual([true, true]);
  const secrets = [
    ssn,
    dashed,
    PASSWORD,
    user.key!,
    employer.key!,
    key.secret,
    factor.secret,
    'only this document',
    masterKey.toString('base64'),
    masterKey.toString('hex'),
  ];
  const found = (secret: string, text: string) =>
    [secret, Buffer.from(secret).toString('hex')].some((form) => text.includes(form));
  expect([
    [...secrets, link].filter((secret) => found(secret, stored)),
    secrets.filter((secret) => found(secret, mail)),
  ]).toEqual([[], []]);
});
