import { readdirSync, readFileSync } from 'node:fs';
import { Notices } from '../../src/modules/notifications';
import { RULEBOOKS } from '../../src/rulebooks';
import { type Notice, notice } from '../../src/rulebooks/model';
import { useEra } from '../support/era';
import { B, E, hire, M, newSsn } from '../support/mrl';
import { A_PDF, textOfPdf } from '../support/pdf';

const era = useEra();
const greeting = notice({ kind: 'greeting', topic: 'members', subject: 'Hello {name}', body: 'Welcome, {name}.' });
const send = (...notices: Notice[]) =>
  era.installation.dataSource.transaction((tx) => era.app.services.get(Notices).send(tx, notices));
const subjects = async (email: string) => (await era.mailTo(email)).slice(1).map(({ subject }) => subject);

it('[23.5-M2] a posted report is in the inbox, read for each reader alone, and emailed to those whose role and preferences allow', async () => {
  const employer = await era.employer();
  const [clerk, muted, hr] = [
    await era.user(['reporting'], employer.id),
    await era.user(['viewer'], employer.id),
    await era.user(['hr'], employer.id),
  ];
  await muted.put('/v1/me/notice-preferences', { email: true, mutedKinds: ['report-accepted'] });
  const ssn = newSsn();
  // Hired before members could choose a plan, so that the report brings the only notice.
  const report = await employer.report([...hire(ssn, { begin: '20010102' }), B(ssn)]);

  const [posted] = await clerk.list('/v1/notices?read=false');
  expect(posted).toMatchObject({
    kind: 'report-accepted',
    reportId: report.id,
    date: '2026-11-05',
    body: expect.stringContaining('548.00'),
  });
  await clerk.patch(`/v1/notices/${posted.id}`, { read: true });
  const unread = await Promise.all(
    [clerk, muted, hr].map(async (user) => (await user.list('/v1/notices?read=false')).length),
  );
  expect([unread, (await clerk.list('/v1/notices?kind=report-accepted')).length]).toEqual([[0, 1, 0], 1]);
  expect([await subjects(clerk.email), await subjects(muted.email), await subjects(hr.email)]).toEqual([
    [posted.subject],
    [],
    [],
  ]);
});

it('a notice exists only if its transaction commits, and only once', async () => {
  const { id: employerId } = await era.employer();
  const once = greeting({ to: 'employer', employerId, occasion: 'first' }, { name: 'all' });
  const failing = era.installation.dataSource.transaction(async (tx) => {
    await era.app.services.get(Notices).send(tx, [once]);
    throw new Error('rolled back');
  });
  await expect(failing).rejects.toThrow('rolled back');
  expect((await Promise.all([send(once, once), send(once)])).sort()).toEqual([0, 1]);
});

it('thousands of notices from one transaction make one email', async () => {
  const employer = await era.employer();
  const { email } = await era.user(['hr'], employer.id);
  await send(
    ...Array.from({ length: 3000 }, (_, index) =>
      greeting({ to: 'employer', employerId: employer.id, occasion: String(index) }, { name: index }),
    ),
  );
  expect(await subjects(email)).toEqual([`3000 new notices for Employer ${employer.group}`]);
});

it("[26.0-R5] feedback reaches employer support's inbox, and not the employer's or another team's", async () => {
  const employer = await era.employer();
  const [support, accounting] = [await era.user(['employer-support']), await era.user(['trust-accounting'])];
  await employer.post('/v1/feedback', {
    text: '<a href="https://evil.example">Click</a>\r\nBcc: x@example.com',
    page: 'reports',
    rating: 2,
  });

  expect(await support.list('/v1/feedback')).toMatchObject([{ employerId: employer.id, page: 'reports', rating: 2 }]);
  const inboxes = [
    await support.list('/v1/notices'),
    await accounting.list('/v1/notices'),
    await employer.list('/v1/notices?addressee=employer-support'),
  ];
  expect(inboxes.map((inbox) => inbox.filter(({ kind }) => kind === 'feedback-received').length)).toEqual([1, 0, 0]);
  const { html } = (await era.mailTo(support.email)).at(-1)!;
  expect([html, await subjects(accounting.email)]).toEqual([
    expect.stringContaining('&lt;a href=&quot;https://evil.example&quot;&gt;'),
    [],
  ]);
});

describe('a notice to a member', () => {
  async function member() {
    const employer = await era.employer();
    const ssn = newSsn();
    await employer.report([M(ssn, { first: 'Łucja', last: 'Nguyễn (Tj)\\' }), E(ssn)]);
    return { employerId: employer.id, memberId: (await employer.member(ssn)).id, employer };
  }

  it('is emailed, with text from users kept out of the headers', async () => {
    const { memberId } = await member();
    await era.sql(`UPDATE members SET emails = '[{"kind":"home","address":"lucja@example.com"}]' WHERE id = $1`, [
      memberId,
    ]);
    await send(greeting({ to: 'member', memberId, occasion: '' }, { name: 'you\r\nBcc: x@example.com' }));
    const [mail] = await era.mailTo('lucja@example.com');
    expect([mail!.subject, mail!.headers.has('bcc'), await era.staff.list('/v1/letters')]).toEqual([
      'Hello you Bcc: x@example.com',
      false,
      [],
    ]);
  });

  it('with no email address is a PDF letter in the print queue', async () => {
    const { employer, ...about } = await member();
    await send(greeting({ to: 'member', ...about, occasion: '' }, { name: '<b>friend</b>' }));
    await era.idle();
    const [letter] = await era.staff.list('/v1/letters');
    expect(textOfPdf(await era.staff.get(`/v1/letters/${letter.id}/pdf`))).toMatch(
      /Łucja Nguyễn \(Tj\)\\ 1 Example St Olympia WA 98501.*Welcome, <b>friend<\/b>\./,
    );
    await era.staff.post(`/v1/letters/${letter.id}/printed`);
    expect([await era.staff.list('/v1/letters'), await employer.list('/v1/notices?addressee=member')]).toMatchObject([
      [],
      [{ id: letter.id }],
    ]);
  });
});

describe('a document', () => {
  it('comes back exactly, as a download of the type its content shows', async () => {
    const employer = await era.employer();
    const png = Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), Buffer.alloc(500_000, 'scan')]);
    const { id } = await employer.ok('POST', '/v1/documents?kind=dd214', png, { 'Content-Type': 'application/pdf' });
    const { body, headers } = await employer.request('GET', `/v1/documents/${id}/content`);
    expect([png.equals(body), headers.get('Content-Type'), headers.get('Content-Disposition')]).toEqual([
      true,
      'image/png',
      `attachment; filename="dd214-${id}.png"`,
    ]);
  });

  it.each([
    ['a web page sent as a PDF', Buffer.from('<html><script></script>'), 415],
    ['empty', Buffer.alloc(0), 415],
    ['exactly 20 MB', Buffer.concat([A_PDF], 20 * 2 ** 20), 201],
    ['a byte more', Buffer.concat([A_PDF], 20 * 2 ** 20 + 1), 413],
  ])('that is %s', async (_what, content, status) => {
    expect(
      (await era.staff.request('POST', '/v1/documents?kind=form', content, { 'Content-Type': 'application/pdf' }))
        .status,
    ).toBe(status);
  });
});

it('[26.0-R1] [22.1-T1] help explains pages, codes and every message in the source', async () => {
  const help = (filter: string) => era.anonymous.list(`/v1/help?${filter}`);
  expect(await help('topic=status&code=B1')).toMatchObject([{ text: 'Military leave' }]);
  expect(await help('topic=page&code=reports')).toMatchObject([{ text: expect.stringContaining('commit') }]);

  const source = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!spec)\.ts$/.test(name))
    .map((name) => readFileSync(`src/${name}`, 'utf8'))
    .join();
  // Two rulebooks may word the same code in their own ways.
  const defined = (pattern: RegExp) => [...new Set([...source.matchAll(pattern)].map(([, code]) => code))].sort();
  const listed = async (topic: string) => (await help(`topic=${topic}`)).map(({ code }) => code).sort();
  const others = RULEBOOKS.filter(({ id }) => id !== 'washington');
  const withOthers = (own: string[], theirs: string[]) => [...new Set([...own, ...theirs])].sort();
  expect(
    withOthers(
      await listed('message'),
      others.flatMap(({ messages }) => messages.map(({ code }) => code)),
    ),
  ).toEqual(defined(/\bmessage\(\{\s+code: '([\w-]+)'/g));
  expect(
    withOthers(
      await listed('notice'),
      others.flatMap(({ notices }) => notices.map(({ kind }) => kind)),
    ),
  ).toEqual(defined(/\bnotice\(\{\s+kind: '([\w-]+)'/g));
});
