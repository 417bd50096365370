import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { EXAMPLE_MAP } from '../../src/modules/data-maps/dto/data-map.dto';
import { writeMrl } from '../../src/rulebooks/washington/mrl/writer';
import { type Answer, eventually } from '../support/client';
import type { Row } from '../support/eligibility';
import { Employer, Era, useEra } from '../support/era';
import { B, C, E, hire, M, newSsn } from '../support/mrl';
import { workbook } from '../support/workbook';
const dropFolder = mkdtempSync(join(tmpdir(), 'era-drop-'));
const era = useEra({ settings: () => ({ dropFolder }) });
afterAll(() => rmSync(dropFolder, { recursive: true }));

const approve = (employer: Employer) =>
  era.staff.put(`/v1/employers/${employer.id}/commit-restriction`, { restricted: false });
const codes = ({ body }: Answer) => body.messages.map(({ code }: any) => code);

const table = (rows: string[][], paid = '10/30/2026') =>
  [
    'SSN,Pay Date,Hours,Regular Pay',
    ...rows.map(([ssn, pay = '5000.00', hours = '80']) => `${ssn},${paid},${hours},${pay}`),
  ].join('\r\n');

async function mapped(count = 2) {
  const employer = await era.employer();
  const people = Array.from({ length: count }, newSsn);
  await employer.report(
    people.flatMap((ssn) => hire(ssn)),
    { type: 'C' },
  );
  const map = await employer.post('/v1/data-maps', EXAMPLE_MAP);
  await approve(employer);
  return { employer, people: people as [string, string], map };
}

it.each([
  [
    'payroll-export.csv',
    ['Emp #', 'Dept'],
    '2026-10',
    {
      lines: 14,
      compensation: '20150.00',
      memberContributions: '1084.07',
      employerContributions: '1124.37',
      hours: '622.00',
    },
  ],
  // 13,042.50 in four lines, at 5.38% and 5.58%.
  [
    'payroll-export.xlsx',
    [],
    '2026-11',
    {
      lines: 12,
      compensation: '13042.50',
      memberContributions: '701.70',
      employerContributions: '727.78',
      hours: '417.00',
    },
  ],
])('[22.0-R2] [23.0-R1] %s goes from a proposed map to accepted', async (name, unused, period, accepted) => {
  const [employer, file] = [await era.employer(), readFileSync(join(__dirname, '../../examples', name))];
  expect(codes(await employer.upload(file))).toEqual(['file-format-unknown']);

  const proposal = await employer.post('/v1/data-map-proposals', file);
  expect(proposal).toMatchObject({ unmappedFields: [], messages: [], preview: { length: accepted.lines } });
  expect(proposal.columns.filter(({ fields }: any) => fields.length === 0).map(({ heading }: any) => heading)).toEqual(
    unused,
  );
  expect(JSON.stringify(proposal)).not.toMatch(/900-?3\d-?0101/);

  await employer.post('/v1/data-maps', { name: 'Export', definition: proposal.definition });
  const report = await employer.send(file);
  expect(await employer.findings(report)).toEqual([]);
  await approve(employer);
  expect(await employer.commit(report)).toMatchObject({ status: 'accepted', period, accepted });
});

it('tries a changed map on a sample before it is saved', async () => {
  const { employer, people } = await mapped();
  const tried = async (definition: string) => {
    const form = new FormData();
    form.set('file', new Blob([table([[people[0], '500000']])]));
    form.set('definition', definition);
    return (await employer.request('POST', '/v1/data-map-proposals', form)).body;
  };
  expect(
    (await tried(JSON.stringify(EXAMPLE_MAP.definition).replace('"Regular Pay"', '"Regular Pay","impliedDecimals":2')))
      .preview,
  ).toMatchObject([{ row: 2, earnings: { compensation: '5000.00' } }]);
  for (const bad of ['{', '[]', '{"format":"table","fields":[{"field":"eval"}],"lines":[]}'])
    expect((await tried(bad)).status).toBe(422);
});

it('[23.1-R1] [23.3-B2] [23.3-F1] a map is changed by versions, each of which stops committing until staff approve', async () => {
  const { employer, people, map } = await mapped();
  const path = `/v1/data-maps/${map.id}`;
  expect(await employer.put(path, { ...EXAMPLE_MAP, name: 'Renamed' })).toMatchObject({ version: 1 });
  expect((await employer.get(`/v1/employers/${employer.id}`)).commitRestriction.restricted).toBe(false);

  const changed = JSON.parse(JSON.stringify(EXAMPLE_MAP).replace('Regular Pay', 'Base'));
  expect(
    (await employer.request('PUT', path, { ...changed, definition: { ...changed.definition, fields: [] } })).body
      .messages,
  ).toMatchObject([{ text: 'The mapping of ssn is missing.' }]);
  await employer.put(path, changed);
  expect((await employer.request('PUT', path, EXAMPLE_MAP, { 'If-Match': '"1"' })).status).toBe(412);
  expect((await employer.list(`${path}/versions`)).map(({ version }) => version)).toEqual([2, 1]);
  expect(codes(await employer.upload(table([[people[0]]])))).toEqual(['heading-missing']);

  const file = await employer.post('/v1/report-files', table([[people[0]]]).replace('Regular Pay', 'Base'));
  const [report] = file.reports;
  expect([file.dataMapVersion, report.commitBlockedBy]).toEqual([
    2,
    expect.stringContaining('The data map "Monthly payroll export" is changed'),
  ]);
  expect((await employer.request('POST', `/v1/reports/${report.id}/commit`)).body.code).toBe('commit-restricted');
  expect(
    (await era.staff.list('/v1/commit-approvals')).find(({ employerId }) => employerId === employer.id),
  ).toMatchObject({ reportIds: [report.id] });
  await approve(employer);
  expect([
    (await employer.commit(report)).status,
    await employer.list('/v1/notices?kind=commit-allowed'),
  ]).toMatchObject(['accepted', { length: 1 }]);
});

it('finds the map that fits, and never guesses between two, or between two sheets', async () => {
  const { employer, people, map } = await mapped();
  const rows = table([[people[0]]])
    .split('\r\n')
    .map((line) => line.split(','));
  expect(codes(await employer.upload(workbook({ October: rows, November: rows })))).toEqual(['sheet-undecided']);
  expect((await employer.upload(workbook({ Notes: [['Nothing here']], October: rows }))).status).toBe(201);
  await employer.post('/v1/data-maps', { ...EXAMPLE_MAP, name: 'Twin' });
  expect(codes(await employer.upload(table([[people[0]]], '9/30/2026')))).toEqual(['file-fits-several']);
  expect(await employer.post(`/v1/report-files?dataMapId=${map.id}`, table([[people[0]]], '9/30/2026'))).toMatchObject({
    dataMapId: map.id,
  });
});

it('[23.1-F1] tells the employer of every transformation error, in the answer and in the inbox', async () => {
  const { employer, people } = await mapped();
  expect(
    (
      await employer.upload(
        table([
          [people[0], 'lots'],
          [people[1], '1', 'n/a'],
        ]),
      )
    ).body.messages,
  ).toMatchObject([
    { line: 2, column: 'D', heading: 'Regular Pay' },
    { line: 3, column: 'C', heading: 'Hours' },
  ]);
  expect(await employer.list('/v1/notices?kind=file-refused')).toMatchObject([
    { body: expect.stringMatching(/Line 2: Column D.*\nLine 3: Column C/) },
  ]);
});

it('refuses a workbook that unpacks beyond the limit, and answers others while it reads one', async () => {
  const bomb = workbook({ Bomb: ' '.repeat(101 * 1024 * 1024) });
  // Building it holds up the server too, whose idle connections must be seen to close before one is reused.
  await sleep(200);
  const { employer, people } = await mapped();
  expect(codes(await employer.upload(bomb))).toEqual(['workbook-too-large']);
  expect(
    codes(await employer.upload(workbook({ Sparse: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }))),
  ).toEqual(['workbook-too-large']);

  const long = workbook({ Long: Array.from({ length: 20_000 }, () => [people[0], 'x', 1, 2]) });
  let answers = 0;
  const state = { reading: true };
  const proposing = employer.post('/v1/data-map-proposals', long).finally(() => (state.reading = false));
  while (state.reading && answers < 5000)
    answers += Number((await era.anonymous.request('GET', '/health/live')).status === 200);
  await proposing;
  expect(answers).toBeGreaterThan(20);
});

describe('fixing', () => {
  it('[23.3-R1] [23.3-R3] [23.4-R1] goes from the notice to a message, its line and its row, and on to a clean report', async () => {
    const { employer, people } = await mapped();
    await employer.send(`October\r\n${table([[people[0]], [newSsn()]])}`);
    const [{ reportId }] = await employer.list('/v1/notices?kind=report-needs-attention');
    const path = `/v1/reports/${reportId}`;
    const [message] = await employer.list(`${path}/messages?severity=rejection`);
    expect(message).toMatchObject({ code: 'not-enrolled', line: 2, row: 4 });
    expect(await employer.get(`${path}/lines/${message.line}/source`)).toMatchObject({
      row: 4,
      cells: [
        { column: 'A', heading: 'SSN', value: `*****${message.ssnLastFour}` },
        {},
        {},
        { heading: 'Regular Pay', value: '5000.00' },
      ],
    });

    const [{ earnings }] = await employer.list(`${path}/lines?number=${message.line}`);
    await employer.put(`${path}/lines/${message.line}`, { ssn: people[1], earnings });
    expect(await employer.commit(await employer.post(`${path}/submit`))).toMatchObject({
      status: 'accepted',
      accepted: { lines: 2 },
      heldLinesReportId: null,
    });
  });

  it('[23.3-R4] sorts and filters messages by any field, and groups them by cause', async () => {
    const employer = await era.employer();
    const [zed, abe] = [newSsn(), newSsn()];
    await employer.report([M(zed, { last: 'Zelkova' }), E(zed), M(abe, { last: 'Abelia' }), E(abe)], { type: 'C' });
    const { id } = await employer.send(
      employer.file([
        B(zed, { member: '1' }),
        B(abe, { status: 'ZZ' }),
        B(abe, { hours: '301', period: '202609' }),
        B(zed, { employer: '1', status: 'A2', hours: '1' }),
      ]),
    );
    const lines = async (query: string) =>
      (await employer.list(`/v1/reports/${id}/messages?${query}`)).map(({ line }) => line);
    const expected = {
      'sort=-row': [5, 4, 3, 2],
      'sort=field': [5, 4, 2, 3],
      'sort=severity&severity=rejection': [3],
      'sort=code&contains=CONTRIBUTION+WAS': [2, 5],
      'sort=name': [3, 4, 2, 5],
      'sort=text&field=hours': [4],
      [`sort=remedy&memberId=${(await employer.member(abe)).id}`]: [4, 3],
      'row=2': [2],
    };
    for (const [query, order] of Object.entries(expected)) expect([query, await lines(query)]).toEqual([query, order]);
    expect(
      (await employer.list(`/v1/reports/${id}/message-groups`)).map(({ first, count }) => `${first.code} ${count}`),
    ).toEqual(['status-unknown 1', 'contribution-recomputed 2', 'many-hours 1']);
  });

  const asRows = (text: string) => text.split('\r\n').map((line) => line.split(','));
  it.each<[string, (employer: Employer, people: string[]) => string | Buffer, RegExp]>([
    [
      'a table',
      (_employer, people) => table(people.map((ssn) => [ssn])),
      /^SSN,Pay Date,Hours,Regular Pay,Reason rejected\r\n\d{9},10\/30\/2026,80,5000.00,"REJECTED: This person is not enrolled/,
    ],
    ['a workbook', (_employer, people) => workbook({ October: asRows(table(people.map((ssn) => [ssn]))) }), /^PK/],
    [
      'MRL',
      (employer, people) => employer.file(people.map((ssn) => B(ssn))),
      /^L\tThis person is not enrolled.*\r\nB\t\d+\t202610\tC\t01\t/,
    ],
    [
      'fixed-width MRL',
      ({ group }, people) => {
        const records = people.map(
          (ssn) =>
            ({
              recordType: 'B',
              ssn,
              system: 'PERS',
              plan: '2',
              earningPeriod: '2026-10',
              compensation: 5000_00,
              status: 'A1',
            }) as const,
        );
        return [
          ...writeMrl({ reportingGroup: group, period: '2026-10', type: 'regular', version: 1 }, records, ''),
        ].join('');
      },
      /^L This person.*\r\nB\d+ +202610C01/,
    ],
  ])(
    'the rejected rows of %s come back in their layout, and post once when sent again',
    async (_layout, fileOf, looksLike) => {
      const { employer, people } = await mapped(1);
      const late = newSsn();
      const first = await employer.sendAndCommit(fileOf(employer, [people[0], late]));
      const rows = await employer.get(`/v1/reports/${first.heldLinesReportId}/rejected-rows`);
      expect(rows.toString()).toMatch(looksLike);

      await employer.report(hire(late), { type: 'C', period: '202609' });
      expect(await employer.sendAndCommit(rows)).toMatchObject({
        status: 'accepted',
        type: 'correction',
        accepted: { lines: 1, compensation: '5000.00' },
      });
      expect((await employer.post(`/v1/reports/${first.heldLinesReportId}/submit`)).accepted.lines).toBe(0);
    },
  );
});

describe('sending a whole file again', () => {
  it('is refused as it is, and as a correction posts only what had not', async () => {
    const { employer, people } = await mapped(1);
    const late = newSsn();
    const file = table([[people[0]], [late]]);
    await employer.sendAndCommit(file);
    await employer.report(hire(late), { type: 'C', period: '202609' });
    expect((await employer.upload(file)).body.code).toBe('report-already-sent');

    const [again] = (await employer.post('/v1/report-files?type=correction', file)).reports;
    expect(await employer.findings(again)).toEqual([[1, 'pay-already-posted']]);
    await employer.commit(again);
    expect([(await employer.earnings(people[0])).length, (await employer.earnings(late)).length]).toEqual([1, 1]);
  });

  it('under the next version, or with the next pay date, is a second payroll', async () => {
    const { employer, people } = await mapped(2);
    const rows = [...people, newSsn()].map((ssn) => [ssn]);
    await employer.sendAndCommit(table(rows, '10/15/2026'));
    const [repeat] = (await employer.post('/v1/report-files?version=3', table(rows, '10/15/2026'))).reports;
    expect((await employer.findings(repeat))[0]).toEqual([null, 'may-repeat-report']);
    await employer.ok('DELETE', `/v1/reports/${repeat.id}`);
    expect(await employer.sendAndCommit(table(rows.slice(0, 2)))).toMatchObject({
      version: 2,
      accepted: { lines: 2 },
      messageCounts: { warning: 0 },
    });
  });
});

describe('committing', () => {
  const profile = (employer: Employer, given: object) =>
    employer.patch(`/v1/employers/${employer.id}/reporting-profile`, given);
  async function statusAfter(employer: Employer, rows: Row[], heading = {}) {
    const { id } = await employer.send(employer.file(rows, heading));
    await era.idle();
    return (await employer.get(`/v1/reports/${id}`)).status;
  }

  it.each([
    ['[23.3-B3] service organization', { serviceOrganization: 'Example Cooperative' }],
    ['[23.3-B4] vendor', { vendor: 'Example Payroll' }],
  ])('[23.3-B5] is stopped by a change of %s, whatever the preference', async (what, change) => {
    const employer = await era.employer();
    expect((await profile(employer, { ...change, autoCommit: 'always' })).commitRestriction.reason).toContain(
      what.slice(10),
    );
    expect(await statusAfter(employer, hire(newSsn()))).toBe('editing-complete');
    await approve(employer);
    await profile(employer, change);
    expect(await statusAfter(employer, hire(newSsn()), { version: '02' })).toBe('accepted');
  });

  it.each([
    ['never', '---'],
    ['no-messages', 'A--'],
    ['no-rejections', 'AA-'],
    ['always', 'AAA'],
  ])(
    '[23.3-R7] by the preference %s, for a clean, a corrected and a partly held report: %s',
    async (autoCommit, expected) => {
      const { employer, people } = await mapped(1);
      await profile(employer, { autoCommit });
      const statuses = [];
      for (const [index, rows] of [
        [B(people[0], { hours: '1' })],
        [B(people[0], { hours: '1', member: '1' })],
        [B(people[0], { hours: '1' }), B(newSsn())],
      ].entries())
        statuses.push(await statusAfter(employer, rows, { version: `0${index + 1}` }));
      expect(statuses.map((status) => (status === 'accepted' ? 'A' : '-')).join('')).toBe(expected);
    },
  );

  it("is left to a person when the file seems to be another employer's", async () => {
    const { employer, people } = await mapped(2);
    await profile(employer, { autoCommit: 'always' });
    const rows = [...people.map((ssn) => B(ssn)), ...[1, 2, 3].flatMap(() => hire(newSsn()))];
    expect(await statusAfter(employer, rows)).toBe('editing-complete');
    expect(await employer.findings((await employer.list('/v1/reports?type=regular'))[0])).toEqual([
      [null, 'few-employees'],
    ]);
  });

  it('[23.0-R2] a DCP report waits while the one before is unpaid', async () => {
    const [savings, ssn] = [await era.employer({ system: 'DCP' }), newSsn()];
    const deferral = C(ssn, { system: 'D', program: '', option: '' });
    await savings.report([...hire(ssn, { system: 'D', plan: '1' }), deferral]);
    const second = await savings.send(savings.file([deferral], { version: '02' }));
    expect(second.commitBlockedBy).toBe(
      'The 2026-10 report, version 1, must be paid before this one can be committed.',
    );
    expect((await savings.request('POST', `/v1/reports/${second.id}/commit`)).body.code).toBe('previous-report-unpaid');
  });
});

it("reads the agency's own format by a layout that staff have replaced", async () => {
  const { employer, people } = await mapped(1);
  const { fields } = (await employer.list('/v1/file-layouts')).find(({ record }) => record === 'B');
  const file = employer
    .file([B(people[0])])
    .replace('\tA1\r', '\r')
    .replace('\t160.0\t', '\tA1\tignored\t160.0\t');
  expect((await employer.upload(file)).status).toBe(422);
  expect((await era.staff.request('PUT', '/v1/file-layouts/B', { fields: fields.slice(0, 5) })).status).toBe(422);
  await era.staff.put('/v1/file-layouts/B', {
    fields: fields.slice(0, -1).toSpliced(11, 0, fields.at(-1), { field: null, width: 7 }),
  });
  expect((await employer.send(file)).accepted).toMatchObject({ lines: 1, hours: '160.00' });
  await era.staff.ok('DELETE', '/v1/file-layouts/B');
});

describe('a drop folder', () => {
  const folderOf = async ({ group }: Employer) => eventually(() => realpathSync(join(dropFolder, group)));
  const resultOf = (path: string) => eventually(() => JSON.parse(readFileSync(`${path}.result.json`, 'utf8')));

  it('takes a file once it is complete, once, with two processes watching, and leaves its result', async () => {
    const { employer, people } = await mapped();
    const second = await new Era().start(era.installation.settings);
    const path = join(await folderOf(employer), 'october.csv');
    const file = table([[people[0]], [newSsn()]]);
    writeFileSync(`${path}.filepart`, file);
    // It goes on growing for longer than a finished file is left to settle.
    for (const piece of file.match(/[^]{1,10}/g)!) {
      appendFileSync(path, piece);
      await sleep(200);
    }

    expect(await resultOf(path)).toMatchObject({
      outcome: 'taken',
      reports: [{ status: 'editing-complete', reported: { lines: 2 }, messages: [{ code: 'not-enrolled', row: 3 }] }],
    });
    await eventually(() =>
      expect(readdirSync(dirname(path)).sort()).toEqual(['october.csv.filepart', 'october.csv.result.json']),
    );
    await second.stopBeside(era);
    expect(await employer.list('/v1/reports?type=regular')).toHaveLength(1);
  });

  it("sets aside a file that is refused, or another employer's, and follows no link", async () => {
    const [{ employer }, other] = [await mapped(), await mapped()];
    const folder = await folderOf(employer);
    const theirs = join(dropFolder, 'elsewhere.tab');
    writeFileSync(theirs, employer.file([]));
    symlinkSync(theirs, join(folder, 'link.tab'));
    writeFileSync(join(folder, 'theirs.tab'), other.employer.file([B(other.people[0])]));
    expect(await resultOf(join(folder, 'theirs.tab'))).toMatchObject({
      outcome: 'refused',
      messages: [{ code: 'reporting-group-unknown' }],
    });
    await eventually(() =>
      expect(readdirSync(folder).sort()).toEqual(['link.tab', 'theirs.tab.refused', 'theirs.tab.result.json']),
    );
  });

  it('does not take a file again after a crash that came before its result was left', async () => {
    const { employer, people } = await mapped();
    const path = join(await folderOf(employer), 'restated.tab');
    // A folder in the result's place makes that step fail, as a crash there would.
    mkdirSync(join(`${path}.result.json`, 'in-the-way'), { recursive: true });
    writeFileSync(path, employer.file([B(people[0])]));
    await eventually(() => expect(era.logs.join()).toContain('A drop folder could not be read'));
    rmSync(`${path}.result.json`, { recursive: true });
    expect(await resultOf(path)).toMatchObject({ outcome: 'taken' });
  });
});

it('takes an export for a repeat of a report in the agency format, even one that has been mended', async () => {
  const { employer, people } = await mapped();
  const { id } = await employer.send(employer.file([B(people[0])]));
  await employer.patch(`/v1/reports/${id}/lines`, { set: { computeContributions: true } });
  expect(codes(await employer.upload(table([[people[0]]], '10/25/2026')))).toEqual(['report-already-sent']);
});

it('proposes statuses as the employer sends them', async () => {
  const employer = await era.employer({ settings: { statusVocabulary: 'payroll' } });
  const ssn = newSsn();
  await employer.report(hire(ssn), { type: 'C' });
  const [form, file] = [new FormData(), table([[ssn]])];
  form.set('file', new Blob([file]), 'export.csv');
  const { definition } = await employer.post('/v1/data-map-proposals', form);
  await employer.post('/v1/data-maps', { name: 'Export', definition });
  await approve(employer);
  await employer.sendAndCommit(file);
  expect(await employer.earnings(ssn)).toMatchObject([{ status: 'A1' }]);
});
