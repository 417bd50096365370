import { readFileSync } from 'node:fs';
import { eventually } from '../support/client';
import { type Employer, useEra } from '../support/era';
import { B, hire, newSsn, REVERSED } from '../support/mrl';

const era = useEra();

describe("a city's first report", () => {
  let city: Employer;
  let report: any;

  beforeAll(async () => {
    city = await era.employer({ group: '2210', restricted: true });
    report = await city.send(readFileSync('examples/washington-first-report.tab'));
  });

  it('[22.3-R1] [23.2-R1] [23.2-M1] [22.3-M1] is edited, with each message on its line', async () => {
    expect(report).toMatchObject({
      status: 'editing-complete',
      reportingGroup: '2210',
      period: '2026-10',
      reported: {
        lines: 20,
        compensation: '32490.44',
        memberContributions: '1897.52',
        employerContributions: '2031.83',
        hours: '1144.50',
      },
      accepted: {
        lines: 19,
        compensation: '28190.44',
        memberContributions: '1617.18',
        employerContributions: '1615.39',
        hours: '968.50',
      },
      messageCounts: { confirmation: 7, warning: 1, changed: 2, rejection: 1, specialCondition: 0 },
    });
    expect(await city.findings(report)).toEqual([
      [18, 'contribution-recomputed'],
      [18, 'contribution-recomputed'],
      [21, 'many-hours'],
      [22, 'not-enrolled'],
    ]);
    expect(await city.list(`/v1/reports/${report.id}/lines?held=true`)).toMatchObject([
      { number: 22, ssnLastFour: '0006', earnings: { compensation: '4300.00' } },
    ]);
  });

  it('[23.3-R2] posts nothing by being edited', async () => {
    expect([await city.member('900300001'), await city.list('/v1/receivables')]).toEqual([undefined, []]);
  });

  it('[23.3-B1] [23.3-F1] cannot be committed by a new employer, which is told why', async () => {
    const { status, body } = await city.request('POST', `/v1/reports/${report.id}/commit`);
    expect([status, body.code, body.detail]).toEqual([
      409,
      'commit-restricted',
      expect.stringContaining('approved a test report'),
    ]);
  });

  it('[23.3-R6] [23.5-F1] [19.0-R3] posts and is billed once staff lift the restriction', async () => {
    await era.staff.put(`/v1/employers/${city.id}/commit-restriction`, { restricted: false });
    const accepted = await city.commit(report);
    expect(accepted).toMatchObject({
      status: 'accepted',
      accepted: report.accepted,
      reported: report.reported,
      committedOn: '2026-11-05',
    });
    expect(await city.list('/v1/receivables')).toMatchObject([
      {
        ...{ id: accepted.receivableId, kind: 'report', amount: '3232.57', balance: '3232.57', dueDate: '2026-11-15' },
        charges: [
          { plan: '2', fund: 'member', amount: '1233.58' },
          { plan: '2', fund: 'employer', amount: '1309.61' },
          { plan: '3', fund: 'employer', amount: '305.78' },
          { plan: '3', fund: 'defined-contribution', amount: '383.60' },
        ],
      },
    ]);
  });

  it("fills members' accounts", async () => {
    const members = await Promise.all([1, 2, 3, 4, 5, 6].map((n) => city.member(`90030000${n}`)));
    expect(
      members.map(
        (member) => member && [member.firstName, member.memberships[0].plan, member.memberships[0].serviceCreditMonths],
      ),
    ).toEqual([
      ['Inés', '2', '1.00'],
      ['Sam', '2', '0.50'],
      ['Wen', '3', '1.00'],
      ['Ada', '2', '1.25'],
      ['Ravi', '2', '1.00'],
      undefined,
    ]);
    const [key] = await city.list('/v1/api-keys');
    expect(await city.earnings('900300004')).toMatchObject([
      {
        period: '2025-06',
        line: 17,
        memberContribution: '76.32',
        memberRate: '0.0636',
        reportId: report.id,
        postedBy: key.id,
      },
      {
        period: '2026-10',
        line: 18,
        memberContribution: '269.00',
        employerContribution: '279.00',
        employerRate: '0.0558',
      },
    ]);
  });

  it('moves the held line to a correction draft, from which it posts once the person is enrolled', async () => {
    const draft = await city.get(`/v1/reports/${(await city.get(`/v1/reports/${report.id}`)).heldLinesReportId}`);
    expect(draft).toMatchObject({
      status: 'saved',
      type: 'correction',
      heldFromReportId: report.id,
      reported: { lines: 1, compensation: '4300.00' },
    });
    expect(await city.findings(draft)).toEqual([[22, 'not-enrolled']]);

    await city.report(hire('900300006'), { type: 'C' });
    const posted = await city.commit(await city.post(`/v1/reports/${draft.id}/submit`));
    expect(await city.get(`/v1/receivables/${posted.receivableId}`)).toMatchObject({
      kind: 'correction',
      amount: '471.28',
    });
    expect(await city.earnings('900300006')).toHaveLength(1);
  });
});

describe("a report's status", () => {
  it('[22.0-R3] [22.0-F2] [22.0-F3] [22.2-F5] runs from saved to accepted, and can be followed but not deleted meanwhile', async () => {
    const employer = await era.employer();
    const ssn = newSsn();
    const saved = await employer.request(
      'POST',
      '/v1/report-files?submit=false',
      employer.file([...hire(ssn), B(ssn)]),
    );
    expect([saved.status, saved.body.status, saved.body.reports[0].status]).toEqual([201, 'saved', 'saved']);
    const path = `/v1/reports/${saved.body.reports[0].id}`;
    expect((await employer.request('POST', `${path}/commit`)).body.code).toBe('wrong-status');

    for (const [action, during, after] of [
      ['submit', 'submitted', 'editing-complete'],
      ['commit', 'committed', 'accepted'],
    ]) {
      // Holding up a table that the job must read lets the test see the status in between.
      await era.installation.dataSource.transaction(async (tx) => {
        await tx.query('LOCK limits');
        const started = await employer.request('POST', `${path}/${action}`);
        expect([started.status, started.body.status, started.body.progress]).toEqual([
          202,
          during,
          { linesDone: 0, lines: 3 },
        ]);
        expect((await employer.request('DELETE', path)).status).toBe(409);
      });
      await eventually(async () => expect(await employer.get(path)).toMatchObject({ status: after, progress: null }));
    }
  });

  it('[22.0-F2] allows deletion only before commit, which frees the version number', async () => {
    const employer = await era.employer();
    const file = employer.file(hire(newSsn()));
    const first = await employer.send(file);
    expect((await employer.request('DELETE', `/v1/reports/${first.id}`)).status).toBe(204);
    expect(
      await era.sql(
        'SELECT FROM report_lines WHERE report_id = $1 UNION ALL SELECT FROM file_chunks WHERE file_id = $2',
        [first.id, first.fileId],
      ),
    ).toEqual([]);
    const second = await employer.sendAndCommit(file);
    expect([second.receivableId, (await employer.request('DELETE', `/v1/reports/${second.id}`)).status]).toEqual([
      null,
      409,
    ]);
  });

  it('[22.3-B46] is rejected when the summary disagrees with the lines, and the file can then be sent again', async () => {
    const employer = await era.employer();
    const ssn = newSsn();
    const rows = [...hire(ssn), B(ssn)];
    const report = await employer.send(employer.file(rows, { summary: { compensation: '5000.01', hours: '1' } }));
    expect([report.status, report.accepted.lines]).toEqual(['rejected', 0]);
    expect(await employer.list(`/v1/reports/${report.id}/messages?severity=rejection`)).toMatchObject([
      {
        line: 1,
        field: 'compensation',
        text: 'The summary gives 5000.01 for compensation, but the lines come to 5000.00.',
      },
      { line: 1, field: 'hours' },
    ]);
    expect((await employer.request('POST', `/v1/reports/${report.id}/commit`)).status).toBe(409);
    expect((await employer.report(rows)).status).toBe('accepted');
    expect((await employer.request('POST', `/v1/reports/${report.id}/submit`)).body.code).toBe('report-already-sent');
  });

  it('is rejected when it is committed with every line held', async () => {
    const employer = await era.employer();
    expect(await employer.report([B(newSsn())])).toMatchObject({
      status: 'rejected',
      heldLinesReportId: null,
      receivableId: null,
    });
  });

  it('[23.3-R5] stays put while staff restrict the employer', async () => {
    const employer = await era.employer();
    await era.staff.put(`/v1/employers/${employer.id}/commit-restriction`, {
      restricted: true,
      reason: 'Under review.',
    });
    const report = await employer.send(employer.file(hire(newSsn())));
    expect((await employer.request('POST', `/v1/reports/${report.id}/commit`)).body.detail).toMatch(/^Under review\./);
    expect((await employer.get(`/v1/reports/${report.id}`)).status).toBe('editing-complete');
  });
});

it('[22.0-F5] [22.0-F6] a correction adds entries, lowers the credit and is billed as a credit', async () => {
  const employer = await era.employer();
  const ssn = newSsn();
  await employer.report([...hire(ssn), B(ssn)]);
  await employer.report(
    [B(ssn, { hours: '75', pay: '2000.00', employer: '111.60', member: '107.60' }), B(ssn, REVERSED)],
    { type: 'C' },
  );

  expect((await employer.earnings(ssn)).map(({ compensation }) => compensation)).toEqual([
    '5000.00',
    '-5000.00',
    '2000.00',
  ]);
  expect(await employer.credit(ssn)).toBe('0.50');
  expect(await employer.list('/v1/receivables?sort=-amount')).toMatchObject([
    { kind: 'report', balance: '548.00' },
    { kind: 'correction', balance: '-328.80' },
  ]);
  expect((await employer.list('/v1/reports')).map(({ type }) => type)).toEqual(['correction', 'regular']);
});

it("a file's several reports are each edited and billed on their own, even when their lines are mixed", async () => {
  const employer = await era.employer();
  await era.staff.post(`/v1/employers/${employer.id}/reporting-groups`, { number: 'B77', system: 'LEOFF' });
  const [clerk, officer] = [newSsn(), newSsn()];
  const pers = employer.file([...hire(clerk), B(clerk)]).split('\n');
  const leoff = employer
    .file([...hire(officer, { system: 'L' }), B(officer, { system: 'L', member: '426.50', employer: '266.00' })], {
      group: 'B77',
    })
    .split('\n');
  const { reports } = await employer.post(
    '/v1/report-files',
    pers.flatMap((line, index) => [line, leoff[index]]).join('\n'),
  );
  for (const report of reports) await employer.commit(report);
  expect(
    (await employer.list('/v1/receivables?sort=amount')).map(({ reportingGroup, amount }) => [reportingGroup, amount]),
  ).toEqual([
    [employer.group, '548.00'],
    ['B77', '692.50'],
  ]);
});

it("a report of many batches keeps each person's lines together", async () => {
  const employer = await era.employer();
  const people = Array.from({ length: 1700 }, newSsn);
  const rows = [...people.map((ssn) => B(ssn)), ...people.flatMap((ssn) => hire(ssn))];
  expect(await employer.report(rows)).toMatchObject({
    status: 'accepted',
    accepted: { lines: 5100, compensation: '8500000.00' },
  });
  expect(await employer.list('/v1/receivables')).toMatchObject([{ amount: '931600.00' }]);
});
