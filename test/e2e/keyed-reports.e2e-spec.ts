import { Employer, useEra } from '../support/era';
import { B, C, E, firstNameFor, hire, newSsn } from '../support/mrl';
import { A_PDF } from '../support/pdf';

const era = useEra();

const PAY = { status: 'A1', hours: '160.00', compensation: '5000.00' };
const start = (employer: Employer, given = {}) =>
  employer.post('/v1/reports', { reportingGroup: employer.group, period: '2026-10', ...given });
const post = async (employer: Employer, { id }: any) =>
  employer.commit(await employer.post(`/v1/reports/${id}/submit`));
const linesOf = (employer: Employer, { id }: any) => employer.list(`/v1/reports/${id}/lines`);

async function employing(count: number, given = {}) {
  const employer = await era.employer(given);
  const people = Array.from({ length: count }, newSsn);
  await employer.report(
    people.flatMap((ssn) => hire(ssn)),
    { type: 'C' },
  );
  return { employer, people };
}

describe('a keyed report', () => {
  it('[22.0-R1] [22.0-R4] saves, edits and totals each line as it is entered, and then posts', async () => {
    const { employer, people } = await employing(1);
    const report = await start(employer);
    const path = `/v1/reports/${report.id}`;
    expect(await employer.post(`${path}/lines`, { ssn: people[0], earnings: PAY })).toMatchObject({
      line: {
        number: 1,
        name: `${firstNameFor(people[0]!)} Yarrow`,
        held: false,
        messages: [],
        accepted: { memberContributions: '269.00', employerContributions: '279.00' },
      },
      report: { status: 'saved', accepted: { lines: 1, compensation: '5000.00', memberContributions: '269.00' } },
    });
    expect(await employer.post(`${path}/lines`, { ssn: newSsn(), earnings: PAY })).toMatchObject({
      line: { number: 2, name: null, memberId: null, held: true, accepted: null, messages: [{ code: 'not-enrolled' }] },
      report: {
        reported: { lines: 2, compensation: '10000.00' },
        accepted: { lines: 1 },
        messageCounts: { rejection: 1 },
      },
    });

    // Another sign-in finds it as it was left.
    const colleague = await era.as(['reporting'], employer.id);
    expect(await colleague.list(`${path}/lines`)).toMatchObject([
      { earnings: { ...PAY, periodBegin: '2026-10-01', paidDate: '2026-10-31' } },
      { held: true },
    ]);
    await colleague.ok('DELETE', `${path}/lines/2`);
    const posted = await post(employer, report);
    expect([
      posted.status,
      (await employer.get(`/v1/receivables/${posted.receivableId}`)).amount,
      await employer.credit(people[0]!),
    ]).toEqual(['accepted', '548.00', '1.00']);
  });

  it('[19.1-R1] [20.1-R1] can enroll a person and update another, and releases pay as soon as its cause is mended', async () => {
    const { employer, people } = await employing(1);
    const [ssn, report] = [newSsn(), await start(employer)];
    const add = (line: object) => employer.post(`/v1/reports/${report.id}/lines`, line);
    await add({ ssn, earnings: PAY });
    await add({ ssn, profile: { firstName: 'Noor', lastName: 'Tamarack', gender: 'F', birthDate: '1990-04-02' } });
    await add({ memberId: (await employer.member(people[0]!)).id, employment: { plan: '2', endDate: '2026-09-30' } });
    const { report: now } = await add({
      ssn,
      employment: { plan: '2', beginDate: '2026-10-01', details: { positionId: 'PW-1' } },
    });
    expect(now).toMatchObject({
      accepted: { lines: 4, compensation: '5000.00' },
      messageCounts: { rejection: 0, confirmation: 2 },
    });
    await post(employer, report);
    expect([await employer.member(ssn), await employer.member(people[0]!)]).toMatchObject([
      { lastName: 'Tamarack' },
      { employments: [{ endDate: '2026-09-30' }] },
    ]);
  });

  it('[22.2-R1] [22.2-F1] is seen by line, by employee and as a whole before it is submitted', async () => {
    const { employer, people } = await employing(2);
    const report = await start(employer);
    for (const [ssn, earnings] of [
      [people[0], PAY],
      [people[1], PAY],
      [people[0], { status: 'A2', hours: '10', compensation: '500' }],
    ])
      await employer.post(`/v1/reports/${report.id}/lines`, { ssn, earnings });
    expect(await employer.list(`/v1/reports/${report.id}/employees`)).toMatchObject([
      {
        lineNumbers: [1, 3],
        reported: { compensation: '5500.00', hours: '170.00' },
        accepted: { memberContributions: '295.90' },
      },
      { lineNumbers: [2], accepted: { memberContributions: '269.00' } },
    ]);
    expect((await employer.list(`/v1/reports/${report.id}/lines?samePersonAs=3`)).map(({ number }) => number)).toEqual([
      1, 3,
    ]);
    expect((await employer.get(`/v1/reports/${report.id}`)).accepted).toMatchObject({
      lines: 3,
      memberContributions: '564.90',
    });
  });

  it('[22.0-R5] [22.2-F3] [22.2-M1] returns to saved when a line of an edited report is changed, and is fixed once committed', async () => {
    const { employer, people } = await employing(1);
    const report = await employer.send(employer.file([B(people[0]!)]));
    const [line, change] = [`/v1/reports/${report.id}/lines/2`, { earnings: { ...PAY, compensation: '6000.00' } }];
    expect((await employer.put(line, change)).report).toMatchObject({
      status: 'saved',
      reported: { compensation: '6000.00' },
      accepted: { memberContributions: '322.80' },
    });

    // A lock on the rates keeps the edit waiting.
    const submitted = await era.installation.dataSource.transaction(async (tx) => {
      await tx.query('LOCK contribution_rates');
      return employer.request('POST', `/v1/reports/${report.id}/submit`);
    });
    expect(submitted).toMatchObject({
      status: 202,
      body: { statusText: expect.stringContaining('has been sent for editing') },
    });
    await era.idle();
    await employer.commit(report);
    expect((await employer.request('PUT', line, change)).body).toMatchObject({ status: 409, code: 'wrong-status' });
  });

  it('[22.2-F2] takes a change to all its lines, or to its period, at once', async () => {
    const { employer, people } = await employing(3);
    const file = employer.file(
      people.map((ssn, index) => B(ssn, { status: index > 0 ? 'ZZ' : 'A2', period: '202609' })),
    );
    const [report] = (await employer.post('/v1/report-files?submit=false', file)).reports;
    const path = `/v1/reports/${report.id}`;
    expect(await employer.patch(`${path}/lines`, { set: { earningPeriod: '2026-08' } })).toMatchObject({
      accepted: { lines: 1 },
      messageCounts: { rejection: 2 },
    });
    expect(
      await employer.patch(`${path}/lines`, { messageCode: 'status-unknown', set: { status: 'A1' } }),
    ).toMatchObject({ accepted: { lines: 3 }, messageCounts: { rejection: 0 } });
    expect(await employer.patch(path, { period: '2026-09', version: 2 })).toMatchObject({
      period: '2026-09',
      version: 2,
      dueDate: '2026-10-15',
      accepted: { compensation: '15000.00' },
    });
    expect(
      (await linesOf(employer, report)).map(
        ({ earnings }) => `${earnings.status} ${earnings.periodBegin} ${earnings.paidDate}`,
      ),
    ).toEqual(['A2', 'A1', 'A1'].map((status) => `${status} 2026-08-01 2026-09-30`));
  });

  it("copies last month's regular pay forward for those who still work here", async () => {
    const { employer, people } = await employing(2);
    const [stays, leaves, saver] = [people[0]!, people[1]!, newSsn()];
    const august = { period: '202608' };
    await employer.report(
      [
        B(stays, august),
        B(stays, { ...august, status: 'A2' }),
        B(leaves, august),
        E(leaves, { end: '20260831' }),
        ...hire(saver, { plan: '3' }),
        B(saver, { ...august, plan: '3', member: '0' }),
        C(saver, { option: 'D', amount: '349.00' }),
      ],
      { period: '202609' },
    );
    const report = await start(employer, { start: 'last-report' });
    expect(
      (await linesOf(employer, report))
        .map(({ ssnLastFour, earnings, accepted }) => [ssnLastFour, earnings?.periodEnd, accepted.memberContributions])
        .sort(),
    ).toEqual(
      [
        [stays.slice(5), '2026-09-30', '269.00'],
        [saver.slice(5), '2026-09-30', '0.00'],
        [saver.slice(5), undefined, '350.00'],
      ].sort(),
    );
    expect((await post(employer, report)).accepted).toMatchObject({ lines: 3, compensation: '10000.00' });

    // What is copied has been corrected, and moves with its report.
    await employer.report(
      [B(stays, { period: '202609', hours: '0', pay: '-500.00', member: '-26.90', employer: '-27.90' })],
      { type: 'C' },
    );
    const next = await employer.patch(
      `/v1/reports/${(await start(employer, { start: 'last-report', period: '2026-12' })).id}`,
      { period: '2026-11' },
    );
    expect(
      (await linesOf(employer, next)).find(({ ssnLastFour }) => ssnLastFour === stays.slice(5)).earnings,
    ).toMatchObject({ compensation: '4500.00', periodBegin: '2026-10-01', paidDate: '2026-11-30' });
  });

  it('refuses a repeat, a line that says two things or nothing, and the ids of other employers', async () => {
    const [{ employer }, other] = [await employing(1), await employing(1)];
    const report = await start(employer);
    expect(
      (await employer.request('POST', '/v1/reports', { reportingGroup: employer.group, period: '2026-10' })).body.code,
    ).toBe('report-already-sent');
    expect(
      (await employer.request('POST', '/v1/reports', { reportingGroup: other.employer.group, period: '2026-10' })).body
        .messages,
    ).toMatchObject([{ code: 'reporting-group-unknown' }]);
    const documentId = (await other.employer.post('/v1/documents?kind=contract', A_PDF)).id;
    for (const line of [
      { ssn: newSsn() },
      { earnings: PAY },
      { ssn: newSsn(), earnings: PAY, contribution: {} },
      { memberId: (await other.employer.member(other.people[0]!)).id, earnings: PAY },
      { ssn: newSsn(), earnings: { ...PAY, documentId } },
    ])
      expect((await employer.request('POST', `/v1/reports/${report.id}/lines`, line)).status).toBe(422);
    expect(
      (await employer.post(`/v1/reports/${report.id}/lines`, { ssn: other.people[0], earnings: PAY })).line,
    ).toMatchObject({ number: 1, name: null, memberId: null });
  });
});

it('lists who is missing since the last report, and whose pay is far from their usual', async () => {
  const { employer, people } = await employing(5);
  const [steady, missing, left, typo, raised] = people as [string, string, string, string, string];
  await employer.report([...people.map((ssn) => B(ssn, { period: '202609' })), E(left, { end: '20260930' })], {
    period: '202609',
  });
  const report = await employer.send(
    employer.file([B(steady), B(typo, { pay: '50000.00' }), B(raised, { pay: '7499.99' })]),
  );
  expect(await employer.list(`/v1/reports/${report.id}/oddities`)).toMatchObject([
    { kind: 'missing', ssnLastFour: missing.slice(5), usual: '5000.00' },
    { kind: 'unusual-pay', ssnLastFour: typo.slice(5), usual: '5000.00', reported: '50000.00', line: 3 },
  ]);
});

describe('restating a period', () => {
  const netPay = async (employer: Employer, ssn: string) =>
    (await employer.earnings(ssn)).reduce((sum: number, { compensation }) => sum + Number(compensation), 0);

  it('from a file posts only the differences, shows before and after, and does nothing a second time', async () => {
    const { employer, people } = await employing(4);
    const [same, changed, dropped, added] = people as [string, string, string, string];
    await employer.report([B(same), B(changed), B(changed, { status: 'A2', hours: '10' }), B(dropped)]);
    const file = employer.file([
      B(same),
      B(changed, { hours: '80', pay: '2500.00', member: '134.50', employer: '139.50' }),
      B(added),
    ]);
    const [first, second] = [
      await employer.post('/v1/report-files?restates=2026-10', file),
      await employer.post('/v1/report-files?restates=2026-10', file),
    ].map(({ reports }) => reports[0]);

    const shown = async () =>
      (await employer.list(`/v1/reports/${first.id}/restatement`)).map(({ before, correctingLines, after }) => [
        before.compensation,
        correctingLines.map(({ amounts }: any) => amounts.compensation),
        after.compensation,
      ]);
    const expected = [
      ['5000.00', [], '5000.00'],
      ['10000.00', ['-5000.00', '-5000.00', '2500.00'], '2500.00'],
      ['0.00', ['5000.00'], '5000.00'],
      ['5000.00', ['-5000.00'], '0.00'],
    ];
    expect(await shown()).toEqual(expected);
    expect(await employer.commit(first)).toMatchObject({
      status: 'accepted',
      type: 'correction',
      accepted: { compensation: '-7500.00' },
    });
    expect(await shown()).toEqual(expected);

    expect(await employer.commit(second)).toMatchObject({
      status: 'editing-complete',
      accepted: { compensation: '0.00' },
    });
    expect([
      await Promise.all(people.map((ssn) => netPay(employer, ssn))),
      await employer.credit(changed),
      await employer.credit(dropped),
    ]).toEqual([[5000, 2500, 0, 5000], '0.50', '0.00']);
  });

  it("keeps a Plan 3 member's money, and nets deferrals against their own month", async () => {
    const [city, savings, ssn] = [await era.employer(), await era.employer({ system: 'DCP' }), newSsn()];
    await city.report([...hire(ssn, { plan: '3' }), B(ssn)]);
    const report = await start(city, { restates: '2026-10' });
    const [{ earnings }] = await linesOf(city, report);
    expect(
      (await city.put(`/v1/reports/${report.id}/lines/1`, { earnings: { ...earnings, hours: '168' } })).report.accepted,
    ).toMatchObject({ hours: '8.00', memberContributions: '0.00' });

    await savings.report([
      ...hire(ssn, { system: 'D', plan: '1' }),
      C(ssn, { system: 'D', amount: '200.00', program: '', option: '' }),
    ]);
    const deferrals = await start(savings, { restates: '2026-10', period: '2026-11' });
    expect(
      (await savings.put(`/v1/reports/${deferrals.id}/lines/1`, { contribution: { amount: '150' } })).report.accepted
        .memberContributions,
    ).toBe('-50.00');
  });

  it('stops at pay that has posted since it was begun, and stops held pay that it covers', async () => {
    const { employer, people } = await employing(2);
    const [ssn, held] = people as [string, string];
    const first = await employer.report([B(ssn), B(held, { status: 'ZZ' })]);
    const report = await start(employer, { restates: '2026-10' });
    await employer.post(`/v1/reports/${report.id}/lines`, { ssn: held, earnings: { ...PAY, compensation: '5100.00' } });
    await employer.report([B(ssn, { hours: '8' })], { version: '02' });
    expect(await employer.findings(await post(employer, report))).toEqual([[1, 'month-corrected-since']]);
    const mended = await employer.patch(`/v1/reports/${first.heldLinesReportId}/lines`, { set: { status: 'A1' } });
    expect((await employer.findings(mended)).map(([, code]) => code)).toContain('month-corrected-since');
  });

  it('by hand starts from what stands, and refuses lines of other months', async () => {
    const { employer, people } = await employing(1);
    await employer.report([B(people[0]!, { period: '202609' })]);
    const report = await start(employer, { restates: '2026-09', period: '2026-11' });
    expect(report.period).toBe('2026-10');
    expect([report.accepted.compensation, await linesOf(employer, report)]).toMatchObject([
      '0.00',
      [{ earnings: { ...PAY, periodBegin: '2026-09-01' } }],
    ]);
    const path = `/v1/reports/${report.id}/lines/1`;
    expect((await employer.put(path, { earnings: { ...PAY, periodBegin: '2026-08-01' } })).line.messages).toMatchObject(
      [{ code: 'outside-restatement' }],
    );
    await employer.put(path, { earnings: { ...PAY, compensation: '5100.00' } });
    expect([(await post(employer, report)).accepted.memberContributions, await netPay(employer, people[0]!)]).toEqual([
      '5.38',
      5100,
    ]);
  });
});

it('gives one warning a report for an unknown type code, and none once staff have added it', async () => {
  const { employer, people } = await employing(3);
  const report = await employer.send(employer.file(people.map((ssn) => B(ssn, { type: '47' }))));
  expect((await employer.findings(report)).map(([, code]) => code)).toEqual(['type-code-unknown']);
  await era.staff.post('/v1/type-codes', { code: '47', meaning: 'An invented kind of work' });
  expect(await employer.findings(await employer.post(`/v1/reports/${report.id}/submit`))).toEqual([]);
});

it('[22.3-B47] a HERP report is only a summary, from a file or keyed, and is billed', async () => {
  const college = await era.employer({ type: 'university', system: 'HERP', settings: { rateClass: 'wsu' } });
  const sent = await college.report([], { summary: { compensation: '1000000.00', employer: '3000.00' } });
  expect([sent.status, (await college.get(`/v1/receivables/${sent.receivableId}`)).charges]).toEqual([
    'accepted',
    [{ system: 'HERP', plan: '1', fund: 'employer', investmentProgram: null, amount: '3000.00' }],
  ]);

  const keyed = await start(college, { version: 2, summary: { compensation: '500000.00' } });
  expect(await college.findings(keyed)).toEqual([[0, 'rate-missing']]);
  await era.staff.post('/v1/contribution-rates', {
    system: 'HERP',
    plan: '1',
    rateClass: 'wsu',
    memberRate: null,
    stateRate: null,
    employerRate: '0.003',
    effectiveFrom: '2026-07-01',
    knownThrough: '2027-06-30',
    source: 'A test',
  });
  expect((await post(college, keyed)).accepted).toMatchObject({
    compensation: '500000.00',
    employerContributions: '1500.00',
  });
  for (const [given, code] of [
    [{ type: 'correction', summary: { employerContributions: '-4500.01' } }, 'negative-balance'],
    [{ restates: '2026-10', summary: { employerContributions: '1' } }, 'field-invalid'],
  ] as const)
    expect(await college.findings(await start(college, given))).toEqual([[0, code]]);
});

it('[22.3-F2] lists the pay that remains under the compensation limit, across employers, and tells them', async () => {
  const [{ employer, people }, county] = [await employing(2), await era.employer({ type: 'county' })];
  const ssn = people[0]!;
  await employer.report([B(ssn, { pay: '200000.00' }), B(people[1]!, { pay: '287999.99' })]);
  await county.report([...hire(ssn), B(ssn, { pay: '100000.00' })]);
  expect(await employer.list('/v1/remaining-compensation')).toMatchObject([
    { level: 'warning', limit: '360000.00', paid: '300000.00', remaining: '60000.00' },
  ]);
  expect(await (await era.employer()).list('/v1/remaining-compensation')).toEqual([]);
  for (const each of [employer, county]) expect(await each.list('/v1/notices?kind=compensation-limit')).toHaveLength(1);
});

it("explains each month's credit, to an employer from its own reports alone", async () => {
  const [{ employer, people }, county] = [await employing(1), await era.employer({ type: 'county' })];
  const ssn = people[0]!;
  await employer.report([B(ssn, { hours: '80' })]);
  await county.report([...hire(ssn), B(ssn, { hours: '33' })]);
  const path = `/v1/members/${(await employer.member(ssn)).id}/service-credit`;
  expect([await employer.list(path), await era.staff.list(`${path}?month=2026-10`)]).toMatchObject([
    [{ month: '2026-10', months: '1.00', explainedMonths: '0.50', explanation: expect.stringMatching(/^80.00 hours/) }],
    [
      {
        explainedMonths: '1.00',
        rule: 'monthly-hours',
        explanation: expect.stringMatching(/^113.00 hours is 90 or more/),
      },
    ],
  ]);
});

it("totals the state's share of LEOFF 2, which is not on the employer's bill", async () => {
  const [city, ssn] = [await era.employer({ system: 'LEOFF' }), newSsn()];
  const report = await city.report([
    ...hire(ssn, { system: 'L' }),
    B(ssn, { system: 'L', member: '426.50', employer: '266.00' }),
  ]);
  expect((await city.get(`/v1/receivables/${report.receivableId}`)).amount).toBe('692.50');
  expect(await era.staff.list('/v1/state-contributions?period=2026-10')).toMatchObject([
    { system: 'LEOFF', plan: '2', compensation: '5000.00', amount: '170.50' },
  ]);
});

it('[22.3-M10] bills a substitute’s time when they are enrolled as eligible by one call', async () => {
  const [school, ssn] = [await era.employer({ type: 'school-district', system: 'SERS' }), newSsn()];
  await school.report([
    ...hire(ssn, { system: 'E', plan: '0' }),
    B(ssn, { system: 'E', plan: '0', pay: '1000.00', member: '0', employer: '0' }),
  ]);
  await school.post('/v1/enrollments', { ssn, reportingGroup: school.group, plan: '2', beginDate: '2026-10-05' });
  const [bill] = await school.list('/v1/receivables');
  const rate = (await era.staff.list('/v1/contribution-rates?system=SERS&plan=2')).find(
    ({ effectiveFrom }) => effectiveFrom === '2025-09-01',
  );
  expect(bill).toMatchObject({
    kind: 'adjustment',
    amount: (1000 * (Number(rate.memberRate) + Number(rate.employerRate))).toFixed(2),
  });
  expect(await school.list('/v1/notices?kind=substitute-became-eligible')).toMatchObject([
    { body: expect.stringContaining(bill.amount) },
  ]);
});

it('[22.3-B33] escalates a return within 30 days although it is rejected, from a call or a file, but not from a dry run', async () => {
  const { employer, people } = await employing(2);
  for (const ssn of people) {
    const { employments, memberships } = await employer.member(ssn);
    await employer.patch(`/v1/employments/${employments[0].id}`, { endDate: '2026-09-30' });
    await era.staff.patch(`/v1/memberships/${memberships[0].id}`, { retirementDate: '2026-10-01' });
  }
  const alarms = async () =>
    (await era.staff.list('/v1/notices?kind=break-too-short&addressee=retirement-services')).length;
  const hired = { ssn: people[0], reportingGroup: employer.group, plan: '0', typeCode: '98', beginDate: '2026-10-20' };
  expect([(await employer.request('POST', '/v1/enrollments?dryRun=true', hired)).status, await alarms()]).toEqual([
    422, 0,
  ]);
  expect([(await employer.request('POST', '/v1/enrollments', hired)).status, await alarms()]).toEqual([422, 1]);
  await employer.send(employer.file([E(people[1]!, { plan: '0', type: '98', begin: '20261020' })]));
  expect(await alarms()).toBe(2);
});

it('a mended report still expects its second payroll, and its row hides the SSN that it came with', async () => {
  const [employer, wrong] = [await era.employer({ settings: { firstPeriod: '2026-10' } }), newSsn()];
  const { id } = await employer.send(employer.file([B(wrong)]).replace('\tR\t01\t01\t', '\tR\t01\t02\t'));
  const [{ number, earnings }] = await employer.list(`/v1/reports/${id}/lines`);
  await employer.put(`/v1/reports/${id}/lines/${number}`, { ssn: newSsn(), earnings });
  expect((await employer.list('/v1/due-reports')).filter(({ period }) => period === '2026-10')).toMatchObject([
    { version: 1 },
    { version: 2 },
  ]);
  expect((await employer.get(`/v1/reports/${id}/lines/${number}/source`)).text).toContain(`*${wrong.slice(-4)}`);
});
