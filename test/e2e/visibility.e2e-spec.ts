import type { Client } from '../support/client';
import { type Employer, useEra } from '../support/era';
import { B, C, E, M, T } from '../support/mrl';

// One member has worked for `past`, works for `current`, and is a stranger to `prospective`.
// Each of the two has given the account something of every kind, with values of its own.

const SSN = '900777001';
const era = useEra();
const employers = {} as Record<'past' | 'current' | 'prospective', Employer>;
const views = {} as Record<keyof typeof employers | 'staff', Awaited<ReturnType<typeof everythingShownTo>>>;
let memberId: string;

async function everythingShownTo(client: Client, employerId?: string) {
  const list = (part: string) => client.list(`/v1/members/${memberId}/${part}`);
  const csv = (method: string, path: string, body?: object) => client.ok(method, path, body, { Accept: 'text/csv' });
  const account = await client.get(`/v1/members/${memberId}`);
  const totals = `/v1/employee-totals${employerId ? `?employerId=${employerId}` : ''}`;
  const inSystem = (items: any[], system: string) => items.find((item) => item.system === system) ?? {};
  return {
    account,
    pers: inSystem(account.memberships, 'PERS'),
    leoff: inSystem(account.memberships, 'LEOFF'),
    job: inSystem(account.employments, 'PERS'),
    dcp: inSystem(account.employments, 'DCP'),
    match: (await client.post('/v1/members/search', { lastName: 'Quillon', ssnLastFour: '7001' })).data[0],
    entries: await list('earnings'),
    years: await list('earnings-by-year'),
    notes: await list('notes'),
    messages: await list('messages'),
    history: await list('history'),
    totals: await client.list(totals),
    exports: [
      await csv('POST', '/v1/members/search', { lastName: 'Quillon', firstName: 'Vera' }),
      await csv('GET', totals),
      ...(await Promise.all(
        ['earnings', 'earnings-by-year', 'notes', 'messages', 'history'].map((part) =>
          csv('GET', `/v1/members/${memberId}/${part}`),
        ),
      )),
    ],
  };
}

/** What each employer reports. The past one's figures all begin with 1, and the current one's with 2. */
const OWN = {
  past: { n: 1, begin: '2025-01-06', end: '2025-12-31', month: '2025-10', type: '17', option: 'D', program: 'SELF' },
  current: { n: 2, begin: '2026-01-05', end: '', month: '2026-10', type: '21', option: 'E', program: 'WSIB' },
};
const compact = (date: string) => date.replaceAll('-', '');

beforeAll(async () => {
  const { staff } = era;
  for (const name of ['past', 'current', 'prospective'] as const)
    employers[name] = await era.employer({ settings: { contributionsTaxed: true } });
  const profile = M(SSN, { first: 'Vera', last: 'Quillon', born: '19600314', street: '77 Hidden Lane' });

  for (const name of ['past', 'current'] as const) {
    const [employer, { n, begin, end, month, type, option, program }] = [employers[name], OWN[name]];
    const dates = { begin: compact(begin), end: compact(end) };
    const pay = (given: object) => B(SSN, { plan: '3', type, period: compact(month), member: '0', ...given });
    const heading = { period: compact(month), type: 'C' };
    await employer.report(
      [
        ...[profile, E(SSN, { plan: '3', type, ...dates }), ...(n === 1 ? [T(SSN, { date: '20250203' })] : [])],
        pay({ hours: `${n}11.0`, pay: `${n}0000.00`, employer: `${n}99.99` }),
        pay({ hours: '0.0', pay: `${n}000.00`, employer: n === 1 ? '55.80' : '111.60', status: 'M1' }),
        C(SSN, { amount: `${n}77.00`, option, program }),
      ],
      heading,
    );
    await staff.post(`/v1/employers/${employer.id}/reporting-groups`, { number: `D${n}`, system: 'DCP' });
    await staff.post(`/v1/employers/${employer.id}/reporting-groups`, { number: `T${n}`, system: 'TRS' });
    await employer.report(
      [
        E(SSN, { system: 'D', plan: '1', ...dates, end: n === 1 ? dates.end : '20261231' }),
        C(SSN, { system: 'D', amount: `${n}50.00`, program: '', option: '' }),
      ],
      { ...heading, group: `D${n}` },
    );

    const { id, employments } = await employer.member(SSN);
    memberId = id;
    const job = (system: string) => `/v1/employments/${employments.find((each: any) => each.system === system).id}`;
    await employer.patch(job('PERS'), { positionTitle: `Title of ${name}`, positionId: `Position ${n}` });
    await employer.patch(job('DCP'), { deferralsSuspendedOn: `${month}-2${n}` });
    await employer.post(`/v1/members/${id}/notes`, { text: `Note of ${name}` });
  }

  // Days, and money that has moved from Plan 2, in a TRS 1 job and a PERS month from before the cut-over.
  const both = (row: (own: (typeof OWN)['past'], group: string) => string) =>
    (['past', 'current'] as const).map((name) => row(OWN[name], employers[name].group));
  await era.import(
    {
      employments: [
        'ssn,reportingGroup,plan,beginDate,endDate',
        ...both(({ n }) => `${SSN},T${n},1,200${n}-01-01,200${n}-01-31`),
      ],
      earnings: [
        'ssn,reportingGroup,plan,period,status,days,memberContribution,transferredToPlan3',
        ...both(({ n }) => `${SSN},T${n},1,200${n}-01,A,${n}.5,${n}88.00,`),
        ...both(({ n, begin }, group) => `${SSN},${group},2,${begin.slice(0, 7)},A,,${n}66.00,${n}66.00`),
      ],
    },
    '2026-02',
  );

  await employers.current.patch(`/v1/members/${memberId}`, {
    phones: [{ kind: 'cell', number: '360-555-0177' }],
    emails: [{ kind: 'home', address: 'vera@example.com' }],
  });
  await staff.patch(`/v1/members/${memberId}/facts`, {
    firstClassCityHistory: [{ city: 'Tacoma', beginDate: '1998-01-05' }],
    herpHistory: [{ employerName: 'Example College', positionType: 'faculty', beginDate: '1999-01-04' }],
    deferralElections: [{ effectiveDate: '2026-01-01', kind: 'pre-tax', amount: '250.00' }],
    earningsTies: [{ kind: 'audit', firstPeriod: '2025-01', lastPeriod: '2026-12' }],
  });
  await staff.post(`/v1/members/${memberId}/memberships`, {
    system: 'PERS',
    openingServiceMonths: '120.00',
    retirementAppliedOn: '2026-10-07',
    disabilityApprovedOn: '2026-10-09',
  });
  await staff.post(`/v1/members/${memberId}/memberships`, {
    ...{ system: 'LEOFF', plan: '2', entryDate: '1997-01-06', retirementDate: '2020-01-01' },
    ...{ earlyRetirementChoice: '3-percent', earlyRetirementChoiceDate: '2019-12-02' },
  });
  await staff.post(`/v1/members/${memberId}/notes`, { text: 'Note of the agency' });

  for (const name of ['past', 'current', 'prospective'] as const)
    views[name] = await everythingShownTo(employers[name]);
  views.staff = await everythingShownTo(staff, employers.current.id);
});

type View = (typeof views)['past'];
const HIDDEN = undefined;
const all = (value: unknown) => [value, value, value];
const own = (past: unknown, current = past) => [past, current, HIDDEN];
/** The values other than nothing that a field has across the rows shown. */
const values = (rows: any[], field: string) => {
  const found = [...new Set(rows.map((row) => String(row[field])))].filter(
    (value) => !['0.00', 'null', 'false', ''].includes(value),
  );
  return found.length > 0 ? found.sort().join(' ') : HIDDEN;
};
const reported = ({ entries }: View) => entries.filter(({ reportId, kind }) => reportId && kind === 'earnings');

const CHART: [element: string, read: (view: View) => unknown, pastCurrentProspective: unknown[]][] = [
  ['name', ({ account, match }) => [account.lastName, match.firstName].join(), all('Quillon,Vera')],
  ['address', ({ account }) => account.addresses?.[0].line1, own('77 Hidden Lane')],
  ['phone', ({ account }) => account.phones?.[0].number, own('360-555-0177')],
  ['email', ({ account }) => account.emails?.[0].address, own('vera@example.com')],
  ['SSN', ({ account }) => account.ssn ?? account.ssnLastFour, ['7001', SSN, '7001']],
  ['SSN in a search', ({ match }) => match.ssn ?? match.ssnLastFour, ['7001', SSN, '7001']],
  ['birth date', ({ account, match }) => [account.birthDate, match.birthDate].join(), all('1960-03-14,1960-03-14')],
  [
    'systems and plans',
    ({ account }) =>
      account.memberships
        .map((each: any) => `${each.system}${each.plan}`)
        .sort()
        .join(),
    all('DCP1,LEOFF2,PERS3,TRS1'),
  ],
  [
    'early retirement choice',
    ({ leoff }) => [leoff.earlyRetirementChoice, leoff.earlyRetirementChoiceDate].join(),
    all('3-percent,2019-12-02'),
  ],
  ['notes', ({ notes }) => values(notes, 'text'), own('Note of past', 'Note of current')],
  [
    'pay by period [17.4-F5]',
    (view) => values(reported(view), 'compensation'),
    own('1000.00 10000.00', '2000.00 20000.00'),
  ],
  ['pay by year [17.4-F4]', ({ years }) => values(years, 'compensation'), own('11000.00', '22000.00')],
  ['defined benefit contributions', ({ years }) => values(years, 'memberContribution'), own('188.00', '288.00')],
  [
    'defined contributions',
    ({ entries }) =>
      values(
        entries.filter(({ kind, system }) => kind === 'contribution' && system === 'PERS'),
        'definedContribution',
      ),
    own('177.00', '277.00'),
  ],
  ['contributions moved to Plan 3', ({ years }) => values(years, 'transferredToPlan3'), own('166.00', '266.00')],
  ['hours', ({ entries }) => values(entries, 'hours'), own('111.00', '211.00')],
  ['days', ({ entries }) => values(entries, 'days'), own('1.50', '2.50')],
  [
    'employer contributions',
    ({ entries }) => values(entries, 'employerContribution'),
    own('199.99 55.80', '111.60 299.99'),
  ],
  ['totals by employee [17.4-F3]', ({ totals }) => values(totals, 'employerContribution'), own('255.79', '411.59')],
  ['status', ({ pers, leoff }) => [pers.status, leoff.status].join(), all('active,retired')],
  [
    'type codes',
    (view) =>
      values(
        [view.job, ...reported(view)].filter(({ id }) => id),
        'typeCode',
      ),
    own('17', '21'),
  ],
  ['status codes', (view) => values(reported(view), 'status'), own('A1 M1')],
  ['total service', ({ pers }) => pers.serviceCreditMonths, all('122.00')],
  ['service with the employer', ({ pers }) => pers.ownServiceCreditMonths, own('1.00')],
  ['edit messages', ({ messages }) => values(messages, 'period'), own('2025-10', '2026-10')],
  ['first class city', ({ account }) => account.firstClassCityHistory[0].city, all('Tacoma')],
  ['HERP', ({ account }) => account.herpHistory[0].employerName, all('Example College')],
  [
    'compensation limit',
    ({ account }) => account.compensationLimit,
    all({ year: 2026, limit: '360000.00', level: 'within', used: null }),
  ],
  [
    "retiree's hours",
    ({ account }) => account.retireeHours,
    all({ year: 2026, limit: '867.00', level: 'within', used: '0.00' }),
  ],
  [
    'discrepancies',
    ({ entries }) =>
      values(
        entries.filter(({ discrepancy }) => discrepancy),
        'employerContribution',
      ),
    own('199.99', '299.99'),
  ],
  ['monthly deferral', ({ account }) => account.deferrals.monthlyAmount, all('250.00')],
  ["the year's deferrals", ({ account }) => account.deferrals.yearToDate.used, all('250.00')],
  ['first deferral', ({ dcp }) => dcp.beginDate, own('2025-01-06', '2026-01-05')],
  [
    'first deferral, by way of the membership or an election',
    ({ account }) =>
      account.memberships.find(({ system }: any) => system === 'DCP').entryDate ?? account.deferrals.elections,
    own('2025-01-06'),
  ],
  ['plan choice', ({ pers }) => pers.planChoice, all('3C')],
  ['plan choice date', ({ pers }) => pers.planChoiceDate, all('2025-02-03')],
  ['rate option', ({ job }) => job.rateOption, own('D', 'E')],
  ['investment program', ({ job }) => job.investmentProgram, own('SELF', 'WSIB')],
  [
    'lump sums',
    ({ entries }) =>
      values(
        entries.filter(({ status }) => status === 'M1'),
        'compensation',
      ),
    own('1000.00', '2000.00'),
  ],
  ['ties to bills and audits', ({ entries }) => values(entries, 'tiedTo'), own('audit')],
  ['position title', ({ job }) => job.positionTitle, own('Title of past', 'Title of current')],
  ['position identifier', ({ job }) => job.positionId, own('Position 1', 'Position 2')],
  ['DCP separation date', ({ account }) => account.deferrals.separationDate, all('2026-12-31')],
  ['DCP suspension date', ({ dcp }) => dcp.deferralsSuspendedOn, own('2025-10-21', '2026-10-22')],
  ['eligible for retirement', ({ pers }) => pers.retirementEligibility, all('normal')],
  ['applied for retirement', ({ pers }) => pers.retirementAppliedOn, [HIDDEN, '2026-10-07', '2026-10-07']],
  ['disability approved', ({ pers }) => pers.disabilityApprovedOn, [HIDDEN, '2026-10-09', HIDDEN]],
];

describe('[17.4-R2] a past, a current and a prospective employer see', () => {
  it.each(CHART)('%s', (_element, read, expected) =>
    expect([views.past, views.current, views.prospective].map(read)).toEqual(expected),
  );
});

describe('in any answer, export or refusal', () => {
  const OF_PAST = ['of past', 'Position 1', '199.99', '177.00', '2025-10-21', 'SELF'];
  const OF_CURRENT = ['of current', 'Position 2', '299.99', '277.00', '2026-10-22', 'WSIB', '2026-10-09', SSN];
  const CONTACT = ['Hidden Lane', '555-0177', 'vera@example'];

  it.each([
    ['past', [...OF_CURRENT, '2026-10-07', 'of the agency']],
    ['current', [...OF_PAST, 'of the agency']],
    ['prospective', [...OF_PAST, ...OF_CURRENT, ...CONTACT, 'of the agency']],
  ] as const)('[17.4-R2] a %s employer finds nothing that is not its to see', async (name, secrets) => {
    const employer = employers[name];
    const refusals = [
      await employer.request('POST', '/v1/enrollments?dryRun=true', {
        ssn: SSN,
        lastName: 'Quillon',
        firstName: 'Vera',
        reportingGroup: employer.group,
        plan: '2',
        beginDate: '2026-02-02',
      }),
      await employer.request('PATCH', `/v1/members/${memberId}?dryRun=true`, { gender: 'Q', addresses: [] }),
    ];
    expect(refusals.filter(({ status }) => status < 400)).toEqual([]);
    const shown = JSON.stringify([views[name], refusals]);
    const others = Object.values(employers).filter((other) => other !== employer);
    expect([...secrets, ...others.map(({ id }) => id)].filter((secret) => shown.includes(secret))).toEqual([]);
  });

  it('[17.4-R3] staff find all of it', () => {
    const shown = JSON.stringify(views.staff);
    expect(
      [...OF_PAST, ...OF_CURRENT, ...CONTACT, '2026-10-07', 'of the agency'].filter(
        (secret) => !shown.includes(secret),
      ),
    ).toEqual([]);
    expect(views.staff.account.compensationLimit.used).toBe('22000.00');
  });
});
