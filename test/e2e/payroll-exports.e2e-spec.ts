import { type Employer, useEra } from '../support/era';
import { B, C, E, hire, M, newSsn, T } from '../support/mrl';
import { workbook } from '../support/workbook';

// An employer's own export, from its proposed map to the ledger.

const era = useEra({ today: '2026-12-05' });

const NAMES = [
  ['Alder', 'Maya'],
  ['Birch', 'Tomas'],
  ['Cedar', 'Wen'],
];
const csv = (...rows: string[]) => rows.join('\r\n');
const codes = ({ body }: any) => body.messages.map(({ code }: any) => code);
const approve = ({ id }: Employer) => era.staff.put(`/v1/employers/${id}/commit-restriction`, { restricted: false });
let births = 0;

/** A city with three people, of whom the last is in Plan 3 if that is asked for. */
async function city({ plan3 = false, names = NAMES } = {}) {
  const employer = await era.employer();
  const people = names.map(() => newSsn()) as [string, string, string];
  const rows = people.flatMap((ssn, index) => {
    const [last, first] = names[index] as [string, string];
    const profile = M(ssn, { last, first, born: `${1940 + (++births % 60)}0${1 + Math.floor(births / 60)}14` });
    return plan3 && index === 2 ? [profile, E(ssn, { plan: '3' }), T(ssn), C(ssn, { amount: '0' })] : [profile, E(ssn)];
  });
  await employer.report(rows, { type: 'C', period: '202609' });

  const propose = (file: string | Buffer, query = '') => employer.post(`/v1/data-map-proposals?${query}`, file);
  async function answer(file: string | Buffer, { definition }: any, answers: Record<string, string>) {
    const form = new FormData();
    form.set('file', new Blob([Buffer.from(file)]));
    form.set('definition', JSON.stringify(definition));
    const choices = Object.entries(answers).map(([question, choice]) => ({ question, choice }));
    form.set('answers', JSON.stringify({ choices }));
    return employer.post('/v1/data-map-proposals', form);
  }
  const save = ({ definition }: any) => employer.post('/v1/data-maps', { name: 'Export', definition });
  async function map(file: string | Buffer) {
    const saved = await save(await propose(file));
    await approve(employer);
    return saved;
  }
  /** As `month status pay hours`. */
  const posted = async (ssn: string) =>
    (await employer.earnings(ssn))
      .filter(({ status }) => status)
      .map((entry) => `${entry.periodBegin.slice(0, 7)} ${entry.status} ${entry.compensation} ${entry.hours}`)
      .sort();
  const jobs = async (ssn: string) =>
    ((await employer.member(ssn)).employments as any[])
      .map(({ beginDate, endDate }) => `${beginDate} ${endDate}`)
      .sort();
  return { employer, people, propose, answer, save, map, posted, jobs };
}

describe('a row for each pay code', () => {
  const fileOf = ([maya, tomas]: string[], date = '10/30/2026', ...more: string[]) =>
    csv(
      'Name,SSN,Check Date,Pay Code,Hours,Amount',
      `"Alder, Maya",${maya},${date},REG,160,4800.00`,
      `"Alder, Maya",${maya},${date},MILEAGE,,87.50`,
      `"Birch, Tomas",${tomas},${date},REG,160,4000.00`,
      `"Birch, Tomas",${tomas},${date},OT,4:30,168.75`,
      ...more,
    );

  it('ties out before it is saved and before it is committed, and posts that', async () => {
    const { employer, people, propose, map, posted } = await city();
    const file = fileOf(people, '10/30/2026', `"Rowan, Ada",${newSsn()},10/30/2026,REG,80,2000.00`);
    const mileage = { cause: 'pay-code', text: expect.stringContaining('"MILEAGE"'), compensation: '87.50' };
    expect(await propose(file)).toMatchObject({
      questions: [],
      months: [{ period: '2026-10' }],
      tieOut: { file: { compensation: '11056.25' }, leftOut: [mileage], posts: { compensation: '10968.75' } },
    });
    await map(file);
    const report = await employer.send(file);
    expect(await employer.get(`/v1/reports/${report.id}/tie-out`)).toMatchObject({
      file: { compensation: '11056.25', hours: '404.50' },
      leftOut: [mileage, { compensation: '2000.00', hours: '80.00' }],
      posts: { compensation: '8968.75', hours: '324.50' },
    });
    await employer.commit(report);
    expect([await posted(people[0]), await posted(people[1])]).toEqual([
      ['2026-10 A1 4800.00 160.00'],
      ['2026-10 A1 4000.00 160.00', '2026-10 A2 168.75 4.50'],
    ]);
  });

  it('refuses a later file for a new code, asks only about that, and then takes it', async () => {
    const { employer, people, propose, answer, map, posted } = await city();
    const { id } = await map(fileOf(people));
    const november = fileOf(people, '11/30/2026', `"Alder, Maya",${people[0]},11/30/2026,SNOW,6,270.00`);
    expect(codes(await employer.upload(november))).toEqual(['code-undecided']);

    const proposal = await propose(november, 'saved=true');
    expect(proposal).toMatchObject({ dataMapId: id, questions: [{ subject: 'SNOW', amount: '270.00' }] });
    const { definition } = await answer(november, proposal, { [proposal.questions[0].id]: 'A2' });
    await employer.put(`/v1/data-maps/${id}`, { name: 'Export', definition });
    await approve(employer);
    await employer.sendAndCommit(november);
    expect(await posted(people[0])).toEqual(['2026-11 A1 4800.00 160.00', '2026-11 A2 270.00 6.00']);
  });

  it('takes a pension deduction as Plan 2’s contribution or Plan 3’s own money, and never a 457 deferral', async () => {
    const { employer, people, map } = await city({ plan3: true });
    const file = csv(
      'SSN,Check Date,Pay Code,Hours,Amount',
      ...[
        [0, 'REG,160,5000.00'],
        [0, 'PERS EE,,269.00'],
        [2, 'REG,160,6000.00'],
        [2, 'PERS EE,,300.00'],
        [2, '457,,150.00'],
      ].map(([who, rest]) => `${people[who as number]},10/30/2026,${rest}`),
    );
    await map(file);
    const report = await employer.sendAndCommit(file);
    expect([report.accepted, await employer.findings(report)]).toMatchObject([
      { compensation: '11000.00', memberContributions: '569.00' },
      [],
    ]);
  });
});

it('refuses a later file for a new column of pay, and only warns of a new tax', async () => {
  const { employer, people, map } = await city();
  const fileOf = (heading = '', cell = '') =>
    csv(`SSN,Pay Date,Hours,Regular Pay${heading}`, `${people[0]},10/30/2026,160,4800.00${cell}`);
  await map(fileOf());
  expect(codes(await employer.upload(fileOf(',Longevity', ',120.00')))).toEqual(['column-undecided']);
  expect(await employer.findings(await employer.send(fileOf(',State Tax', ',120.00')))).toEqual([[null, 'column-new']]);
});

it('warns of what a map that leaves nothing out overlooks, and reads the file as it always has', async () => {
  const { employer, people } = await city();
  const fields = [
    { field: 'compensation', heading: 'Regular Pay' },
    { field: 'hours', heading: 'Hours' },
    { field: 'status', constant: 'A1' },
  ];
  const definition = {
    format: 'table',
    fields: [
      { field: 'ssn', heading: 'SSN' },
      { field: 'paidDate', heading: 'Pay Date' },
    ],
    lines: [{ kind: 'earnings', fields }],
  };
  await employer.post('/v1/data-maps', { name: 'By hand', definition });
  const report = await employer.send(
    csv('SSN,Pay Date,Hours,Regular Pay,Holiday Pay,Net Pay', `${people[0]},10/30/2026,160,4560.00,240.00,3700.00`),
  );
  const messages = await employer.list(`/v1/reports/${report.id}/messages`);
  expect(report.accepted.compensation).toBe('4560.00');
  expect(messages).toContainEqual(
    expect.objectContaining({ severity: 'warning', text: expect.stringContaining('"Holiday Pay"') }),
  );
  expect(JSON.stringify(messages)).not.toContain('Net Pay');
});

it.each([
  ['no pay', ['160,0.00', '160,0.00'], [[null, 'report-has-no-pay']]],
  ['no hours', [',4800.00', ',4000.00'], [[null, 'report-has-no-hours']]],
  ['one person without hours', ['160,4800.00', ',4000.00'], [[2, 'pay-without-hours']]],
])('a report with %s says so', async (_what, cells, expected) => {
  const { employer, people, map } = await city();
  const fileOf = (rows: string[]) =>
    csv('SSN,Pay Date,Hours,Gross Pay', ...rows.map((row, index) => `${people[index]},10/30/2026,${row}`));
  await map(fileOf(['160,4800.00']));
  expect(await employer.findings(await employer.send(fileOf(cells)))).toEqual(expect.arrayContaining(expected));
});

describe('who a row is', () => {
  const numbered = (date: string, ...numbers: string[]) =>
    csv('Employee ID,Pay Date,Hours,Gross Pay', ...numbers.map((each) => `${each},${date},160,4${each.slice(-3)}.00`));

  it('an employee number is linked once, and one who is no member is left out by name', async () => {
    const { employer, people, map, posted } = await city();
    await map(numbered('10/30/2026', '000101', '000102'));
    expect(codes(await employer.upload(numbered('10/30/2026', '000101', '000102')))).toEqual([
      'person-unlinked',
      'person-unlinked',
    ]);
    const links = [
      { employeeNumber: '101', ssn: people[0] },
      { employeeNumber: '102', leftOutOf: employer.group },
    ];
    await employer.post('/v1/employee-links', { links });
    await employer.sendAndCommit(numbered('10/30/2026', '000101', '000102'));
    // A spreadsheet has dropped the zeros.
    const { id } = await employer.sendAndCommit(numbered('11/30/2026', '101', '102'));

    expect(await posted(people[0])).toEqual(['2026-10 A1 4101.00 160.00', '2026-11 A1 4101.00 160.00']);
    expect((await employer.get(`/v1/reports/${id}/tie-out`)).leftOut).toMatchObject([
      { cause: 'person', compensation: '4102.00' },
    ]);
    expect(JSON.stringify(await era.sql('SELECT * FROM employee_links'))).not.toContain(people[0]);

    const other = await city();
    await other.map(numbered('10/30/2026', '101'));
    expect(codes(await other.employer.upload(numbered('10/30/2026', '101')))).toEqual(['person-unlinked']);
  });

  it('a bare name is matched only among the employer’s own people, only if unique, and only once confirmed', async () => {
    await city({ names: [['Rowan', 'Ada']] });
    const { employer, people, propose, map, posted } = await city({ names: [...NAMES, ['Birch', 'Tomas']] });
    const fileOf = (...names: string[]) =>
      csv('Employee Name,Pay Date,Hours,Gross Pay', ...names.map((name) => `"${name}",10/30/2026,160,4800.00`));
    const found = (await propose(fileOf('Alder, Maya', 'Birch, Tomas', 'Rowan, Ada'))).people;
    expect(found).toMatchObject([
      { match: { name: 'Maya Alder' } },
      { match: null, isAmbiguous: true },
      { match: null, isAmbiguous: false },
    ]);

    await map(fileOf('Alder, Maya'));
    expect(codes(await employer.upload(fileOf('Alder, Maya')))).toEqual(['person-unlinked']);
    const [{ key, label, match }] = found;
    await employer.post('/v1/employee-links', { links: [{ key, label, memberId: match.memberId }] });
    await employer.sendAndCommit(fileOf('ALDER, MAYA'));
    expect(await posted(people[0])).toEqual(['2026-10 A1 4800.00 160.00']);
  });

  it.each([
    ['strangers', NAMES],
    [
      'a brother and sister',
      [
        ['Alder', 'Maya'],
        ['Alder', 'Luis'],
        ['Cedar', 'Wen'],
      ],
    ],
    [
      'Chris and Christine',
      [
        ['Alder', 'Chris'],
        ['Alder', 'Christine'],
        ['Cedar', 'Wen'],
      ],
    ],
  ])('the swapped SSNs of %s hold both, and nobody else', async (_who, names) => {
    const { employer, people, map, posted } = await city({ names });
    const file = csv(
      'Name,SSN,Pay Date,Hours,Gross Pay',
      ...[1, 0, 2].map((who, row) => `"${names[row]!.join(', ')}",${people[who]},10/30/2026,160,${4 + row}000.00`),
    );
    await map(file);
    const report = await employer.send(file);
    expect(await employer.findings(report)).toEqual([
      [1, 'name-not-of-ssn'],
      [2, 'name-not-of-ssn'],
    ]);
    await employer.commit(report);
    expect(await Promise.all(people.map(posted))).toEqual([[], [], ['2026-10 A1 6000.00 160.00']]);
  });

  it('a married name is a warning until it is linked', async () => {
    const { employer, people, map } = await city();
    const fileOf = (date: string) =>
      csv('Name,SSN,Pay Date,Hours,Gross Pay', `"Rowan, Maya",${people[0]},${date},160,4800.00`);
    await map(fileOf('10/30/2026'));
    expect(await employer.findings(await employer.send(fileOf('10/30/2026')))).toEqual([[1, 'name-differs']]);
    await employer.post('/v1/employee-links', { links: [{ name: 'Rowan, Maya', ssn: people[0] }] });
    expect(await employer.findings(await employer.send(fileOf('11/30/2026')))).toEqual([]);
  });
});

describe('dates', () => {
  it('an original hire date changes nothing, the end of one of two jobs is no separation, and the end of the only one is', async () => {
    const { employer, people, map, jobs, posted } = await city();
    const file = csv(
      'SSN,Position,Hire Date,Last Day Worked,Pay Date,Hours,Gross Pay',
      `${people[0]},Clerk,03/15/1998,,10/30/2026,160,4800.00`,
      `${people[1]},Driver,01/01/2025,,10/30/2026,120,3000.00`,
      `${people[1]},Coach,08/15/2026,10/16/2026,10/30/2026,20,500.00`,
      `${people[2]},Planner,01/01/2025,10/16/2026,10/30/2026,96,3600.00`,
    );
    await map(file);
    const report = await employer.sendAndCommit(file);
    expect((await employer.findings(report)).map(([, code]) => code)).toEqual(['other-job-goes-on']);
    expect(await Promise.all(people.map(jobs))).toEqual([
      ['2025-01-01 null'],
      ['2025-01-01 null'],
      ['2025-01-01 2026-10-16'],
    ]);
    expect(await posted(people[1])).toEqual(['2026-10 A1 3000.00 120.00', '2026-10 A1 500.00 20.00']);
  });

  it('a pay period is divided between its months by weekdays, and a month before the hire gets none', async () => {
    const { employer, people, map, posted } = await city();
    const late = newSsn();
    await employer.report(hire(late, { begin: '20261001' }), { type: 'C' });
    // Eight weekdays in September, and two in October.
    const file = csv(
      'SSN,Period Begin,Period End,Check Date,Hours,Gross Pay',
      `${people[0]},09/20/2026,10/03/2026,10/09/2026,80,2400.01`,
      `${late},09/20/2026,10/03/2026,10/09/2026,16,480.00`,
    );
    await map(file);
    await employer.sendAndCommit(file);
    expect([await posted(people[0]), await posted(late)]).toEqual([
      ['2026-09 A1 1920.00 64.00', '2026-10 A1 480.01 16.00'],
      ['2026-10 A1 384.00 12.80', '2026-10 A1 96.00 3.20'],
    ]);
  });

  it('an export of the month so far does not post its first payroll again', async () => {
    const { employer, people, map, posted } = await city();
    const rows = ['10/15/2026,80,2400.00', '10/30/2026,88,2640.00'].map((rest) => `${people[0]},${rest}`);
    const fileOf = (count: number) => csv('SSN,Check Date,Hours,Gross Pay', ...rows.slice(0, count));
    await map(fileOf(1));
    await employer.sendAndCommit(fileOf(1));
    const second = await employer.send(fileOf(2));
    expect(await employer.findings(second)).toContainEqual([1, 'check-already-posted']);
    await employer.ok('DELETE', `/v1/reports/${second.id}/lines/1`);
    await employer.commit(await employer.post(`/v1/reports/${second.id}/submit`));
    expect(await posted(people[0])).toEqual(['2026-10 A1 2400.00 80.00', '2026-10 A1 2640.00 88.00']);
  });
});

describe('rejected rows post once when they are sent again', () => {
  const HEADINGS = ['SSN', 'Check Date', 'Pay Code', 'Hours', 'Amount'];
  const rowsOf = (ssn: string, again: string) => [
    [ssn, '10/30/2026', 'REG', '160', '4000.00'],
    [again, '10/30/2026', 'OT', '4', '150.00'],
  ];
  it.each<[string, (known: string, late: string) => string | Buffer]>([
    [
      'an SSN on a person’s first row only',
      (known, late) => csv(...[HEADINGS, ...rowsOf(known, ''), ...rowsOf(late, '')].map((row) => row.join())),
    ],
    [
      'several sheets',
      (known, late) =>
        workbook({ Parks: [HEADINGS, ...rowsOf(known, known)], Water: [HEADINGS, ...rowsOf(late, late)] }),
    ],
  ])('%s', async (_shape, fileOf) => {
    const { employer, people, map, posted } = await city();
    const late = newSsn();
    await map(fileOf(people[0], late));
    const first = await employer.sendAndCommit(fileOf(people[0], late));
    const rows = await employer.get(`/v1/reports/${first.heldLinesReportId}/rejected-rows`);
    await employer.report(hire(late), { type: 'C', period: '202609' });
    await employer.sendAndCommit(rows);
    const expected = ['2026-10 A1 4000.00 160.00', '2026-10 A2 150.00 4.00'];
    expect([await posted(people[0]), await posted(late)]).toEqual([expected, expected]);
  });
});

it('[23.3-B2] a new map holds back only the reports that it has read', async () => {
  const { employer, people, propose, save } = await city();
  const fileOf = (pay: string) => csv('SSN,Pay Date,Hours,Gross Pay', `${people[0]},11/30/2026,160,${pay}`);
  const waiting = async () =>
    (await era.staff.list('/v1/commit-approvals')).filter(({ employerId }) => employerId === employer.id);
  await save(await propose(fileOf('4800.00')));
  expect([(await employer.upload(fileOf('lots'))).status, await waiting()]).toEqual([422, []]);

  const mapped = await employer.send(fileOf('4800.00'));
  expect((await employer.report([B(people[1])])).status).toBe('accepted');
  expect((await employer.request('POST', `/v1/reports/${mapped.id}/commit`)).body.code).toBe('commit-restricted');
  expect(await waiting()).toMatchObject([{ reportIds: [mapped.id] }]);
  await approve(employer);
  expect((await employer.commit(mapped)).status).toBe('accepted');
});
