import { eventually } from '../support/client';
import { useEra } from '../support/era';
import { B, hire, newSsn, REVERSED } from '../support/mrl';

const era = useEra();

/** Starts the commits, and lets their jobs go at the same instant. */
async function together(...commits: (() => Promise<any>)[]) {
  const pending = await era.installation.dataSource.transaction(async (tx) => {
    await tx.query('LOCK person_locks');
    const started = commits.map((commit) => commit());
    const waiting = `SELECT FROM pg_locks WHERE relation = 'person_locks'::regclass AND NOT granted
                     AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
    await eventually(async () => expect(await era.sql(waiting)).toHaveLength(commits.length));
    return started;
  });
  return Promise.all(pending);
}

it('simultaneous commits of one report post and bill it once', async () => {
  const employer = await era.employer();
  const ssn = newSsn();
  const report = await employer.send(employer.file([...hire(ssn), B(ssn)]));
  const answers = await Promise.all(Array.from({ length: 6 }, () => employer.commit(report)));
  expect(answers.map(({ status }) => status)).toEqual(Array(6).fill('accepted'));
  expect([await employer.earnings(ssn), await employer.list('/v1/receivables')]).toMatchObject([
    [{}],
    [{ amount: '548.00' }],
  ]);
});

it('a posting job that runs again posts nothing more', async () => {
  const employer = await era.employer();
  const ssn = newSsn();
  const { id } = await employer.report([...hire(ssn), B(ssn)]);
  await era.sql(`SELECT graphile_worker.add_job('post-report', json_build_object('reportId', $1::text))`, [id]);
  await eventually(async () =>
    expect(await era.sql(`SELECT FROM graphile_worker.jobs WHERE task_identifier = 'post-report'`)).toEqual([]),
  );
  expect(await employer.earnings(ssn)).toHaveLength(1);
});

it.each([
  ['a person new to both', false],
  ['a member of both', true],
])('two employers committing at once for %s both post, and the credit counts both', async (_who, enrolled) => {
  const employers = [await era.employer(), await era.employer()];
  const ssn = newSsn();
  if (enrolled) for (const employer of employers) await employer.report(hire(ssn), { type: 'C' });
  const reports = await Promise.all(
    employers.map((employer) => employer.send(employer.file([...hire(ssn), B(ssn, { hours: '50' })]))),
  );

  const results = await together(...employers.map((employer, index) => () => employer.commit(reports[index])));

  expect(results.map(({ status }) => status)).toEqual(['accepted', 'accepted']);
  expect(await era.staff.member(ssn)).toMatchObject({
    memberships: [{ serviceCreditMonths: '1.00' }],
    employments: [{}, {}],
  });
  for (const employer of employers) {
    expect(await employer.earnings(ssn)).toMatchObject([{ employerId: employer.id }]);
    expect(await employer.member(ssn)).toMatchObject({ employments: [{ employerId: employer.id }] });
    expect(await employer.list('/v1/receivables')).toMatchObject([{ amount: '548.00' }]);
  }
});

it('large reports for the same people, listed in opposite orders, do not deadlock', async () => {
  const employers = [await era.employer(), await era.employer()];
  const rows = Array.from({ length: 1500 }, newSsn).flatMap((ssn) => [...hire(ssn), B(ssn)]);
  const reports = await Promise.all(
    employers.map((employer, index) => employer.send(employer.file(index ? rows.toReversed() : rows))),
  );
  const results = await together(...employers.map((employer, index) => () => employer.commit(reports[index])));
  expect(results.map(({ accepted }) => accepted.lines)).toEqual([4500, 4500]);
  expect(era.logs.join()).not.toContain('A job failed');
});

it('of two reports that each reverse the same pay, one posts and the other returns with the reason', async () => {
  const employer = await era.employer();
  const [ssn, other] = [newSsn(), newSsn()];
  await employer.report([...hire(ssn), B(ssn)]);
  const reports = [
    await employer.send(employer.file([B(ssn, REVERSED)], { type: 'C' })),
    await employer.send(employer.file([B(ssn, REVERSED), ...hire(other)], { version: '02' })),
  ];
  expect((await employer.commit(reports[0])).status).toBe('accepted');

  const returned = await employer.commit(reports[1]);
  expect(returned).toMatchObject({ status: 'editing-complete', committedOn: null, accepted: { lines: 2 } });
  expect(await employer.findings(returned)).toEqual([
    [null, 'changed-since-edit'],
    [2, 'negative-balance'],
  ]);
  expect([await employer.member(other), (await employer.earnings(ssn)).length]).toEqual([undefined, 2]);
});

describe('a held line that is sent again in a file', () => {
  async function resent() {
    const employer = await era.employer();
    const [ssn, missed] = [newSsn(), newSsn()];
    const { heldLinesReportId } = await employer.report([...hire(ssn), B(missed)]);
    await employer.report([...hire(missed), B(missed)], { version: '02' });
    const path = `/v1/reports/${heldLinesReportId}`;
    const draft = await employer.post(`${path}/submit`);
    expect(await employer.findings(draft)).toEqual([
      [4, 'held-line-already-posted'],
      [4, 'many-hours'],
    ]);
    return { employer, missed, draft, path };
  }

  it('does not post a second time from its draft', async () => {
    const { employer, missed, draft } = await resent();
    expect([(await employer.commit(draft)).status, (await employer.earnings(missed)).length]).toEqual(['rejected', 1]);
  });

  it('[22.0-F1] [22.2-F4] can be deleted from the draft, whose totals follow', async () => {
    const { employer, path } = await resent();
    await employer.ok('DELETE', `${path}/lines/4`);
    expect(await employer.get(path)).toMatchObject({ status: 'saved', reported: { lines: 0, compensation: '0.00' } });
  });

  it('posts if the employer confirms that it is more pay, and no other rejection can be overruled', async () => {
    const { employer, missed, path } = await resent();
    expect((await employer.request('POST', `${path}/lines/4/confirm`, { code: 'negative-balance' })).status).toBe(422);
    await employer.post(`${path}/lines/4/confirm`, { code: 'held-line-already-posted' });
    await employer.commit(await employer.post(`${path}/submit`));
    expect(await employer.earnings(missed)).toHaveLength(2);
  });
});

it('[23.5-M1] posting that keeps failing leaves nothing behind, and hands the report back', async () => {
  const employer = await era.employer();
  const ssn = newSsn();
  const report = await employer.send(employer.file([...hire(ssn), B(ssn)]));
  // The bill is the last thing written, so everything else has to be rolled back.
  await era.sql(`ALTER TABLE receivables ADD CONSTRAINT broken CHECK (false) NOT VALID`);
  await employer.request('POST', `/v1/reports/${report.id}/commit`);
  await eventually(async () => {
    await era.sql(`SELECT graphile_worker.reschedule_jobs(array_agg(id), run_at => now()) FROM graphile_worker.jobs`);
    expect((await employer.get(`/v1/reports/${report.id}`)).status).toBe('saved');
  });
  expect([await employer.findings(report), await employer.member(ssn)]).toEqual([
    [[null, 'processing-failed']],
    undefined,
  ]);

  await era.sql('ALTER TABLE receivables DROP CONSTRAINT broken');
  await employer.commit(await employer.post(`/v1/reports/${report.id}/submit`));
  expect(await employer.earnings(ssn)).toHaveLength(1);
});

describe('PostgreSQL itself', () => {
  it.each([
    'UPDATE ledger_entries SET compensation_cents = 0',
    'DELETE FROM ledger_entries',
    'TRUNCATE ledger_entries',
    'UPDATE journal_entries SET amount_cents = 0',
    'DELETE FROM journal_entries',
    'DELETE FROM employments',
    `DELETE FROM reports WHERE status = 'accepted'`,
  ])('refuses to %s', (statement) => expect(era.sql(statement)).rejects.toThrow('is refused'));

  it.each([
    ['a second entry for a line', `'{}'`, 'ledger_entries_pkey'],
    ['an entry for no report', `jsonb_build_object('source_id', gen_random_uuid())`, 'must name its source'],
    [
      "an entry under someone else's employment",
      `jsonb_build_object('part', 9, 'member_id', gen_random_uuid())`,
      'must name its source',
    ],
  ])('refuses %s', async (_what, change, complaint) => {
    const copy = `INSERT INTO ledger_entries SELECT (jsonb_populate_record(e::text::ledger_entries, ${change})).* FROM (SELECT * FROM ledger_entries LIMIT 1) e`;
    await expect(era.sql(copy)).rejects.toThrow(complaint);
  });
});
