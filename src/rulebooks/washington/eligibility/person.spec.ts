import {
  assess,
  careerOf,
  type Case,
  decides,
  having,
  OFFICIAL_ANSWERS,
  retiree,
} from '../../../../test/support/eligibility';

const [state, college] = [{ at: 'state-agency' }, { at: 'university' }];
const teacher = { at: 'school-district', jobTitle: 'teacher' };
const classified = { at: 'school-district', jobTitle: 'classified' };
const custody = { jobTitle: 'custody-officer' };
const firefighter = { jobTitle: 'firefighter' };
const trooper = { ...state, jobTitle: 'wsp-trooper' };
/** Young enough not to be able to retire on a year's service. */
const inPlan1 = (system: string, past = {}) =>
  having({ [`${system} 1`]: { entered: '1976-01-05', ...past } }, { born: '19560101' });
const was = (where: string, past = {}) => having({ [where]: past });

describe('someone in an eligible position', () =>
  decides([
    ['[17.0-F2] is looked up first', { who: null }, 'asks ssn'],
    ['[17.0-F7] cannot be dead', { who: having({}, { deathDate: '2026-01-01' }) }, 'refused answers.ssn'],
    ['[18.6-B2] [18.6-F1] [18.1-R2] new to PERS', {}, 'PERS 2 05', 'pers-hours-met new-member'],
    ['[18.6-B15] new to SERS', classified, 'SERS 2'],
    ['[18.6-B19] new to TRS', teacher, 'TRS 2'],
    ['new to TRS before its members could choose', { ...teacher, beginDate: '2007-06-30' }, 'referred'],
    ['new to TRS when they could', { ...teacher, beginDate: '2007-07-01' }, 'TRS 2'],
    ['[18.6-B1] back in PERS 3', { who: was('PERS 3') }, 'PERS 3 05'],
    [
      '[18.6-B1] [17.0-F3] back in PERS 1 after withdrawing',
      { who: inPlan1('PERS', { withdrawalDate: '1980-01-01' }) },
      'PERS 1 05',
    ],
    ['[18.6-B1] in PERS after TRS 3', { who: was('TRS 3') }, 'PERS 2 05'],
    [
      '[17.0-F4] in PERS after its conversion to SERS',
      { who: was('PERS 3', { convertedToSers: true }) },
      'PERS 2 05',
      'new-member',
    ],
    ['[18.6-B14] back in SERS 3', { ...classified, who: was('SERS 3') }, 'SERS 3'],
    ['[18.6-B14] in SERS after TRS 3', { ...classified, who: was('TRS 3') }, 'SERS 2'],
    ['[18.6-B14] in a SERS job after PERS 1', { ...classified, who: inPlan1('PERS') }, 'PERS 1 05'],
    [
      '[18.6-B20] back in TRS 1 after withdrawing',
      { ...teacher, who: inPlan1('TRS', { withdrawalDate: '1980-01-01' }) },
      'TRS 1',
    ],
    ['[18.6-B20] in TRS after PERS 1', { ...teacher, who: inPlan1('PERS') }, 'TRS 2'],
    ["[18.6-B17] a TRS 1 member in a school's SERS job", { ...classified, who: inPlan1('TRS') }, 'TRS 1'],
    ["[18.6-B17] in the state's PSERS job", { ...state, ...custody, who: inPlan1('TRS') }, 'TRS 1'],
    ["[18.6-B17] in a city's PERS job", { who: inPlan1('TRS') }, 'PERS 2 05'],
    ["[18.6-B9] in a city's PSERS job", { ...custody, who: inPlan1('TRS') }, 'PSERS 2'],
    [
      '[18.6-B18] a withdrawn one in a SERS job',
      { ...classified, who: inPlan1('TRS', { withdrawalDate: '1980-01-01' }) },
      'SERS 2',
    ],
    ['[18.6-B8] a PERS 1 member in a PSERS job', { ...custody, who: inPlan1('PERS') }, 'PERS 1 05'],
    ['[18.6-B10] a PERS 2 member in one', { ...custody, who: was('PERS 2') }, 'PSERS 2'],
    ['[18.6-B10] hired into one on July 1, 2006', { ...custody, beginDate: '2006-07-01' }, 'PSERS 2'],
    ['[18.6-B10] hired the day before', { ...custody, beginDate: '2006-06-30' }, 'PERS 2 05'],
    ['[18.6-B22] in LEOFF from September 1977', { ...firefighter, beginDate: '1977-09-30' }, 'LEOFF 1'],
    ['[18.6-B22] from October', { ...firefighter, beginDate: '1977-10-01' }, 'LEOFF 2'],
    ['[18.6-B22] in LEOFF after WSPRS 1', { ...firefighter, who: inPlan1('WSPRS') }, 'LEOFF 2'],
    ['[18.6-B28] commissioned in 2002', { ...trooper, beginDate: '2002-12-31' }, 'WSPRS 1 51'],
    ['[18.6-B28] commissioned in 2003', { ...trooper, beginDate: '2003-01-01' }, 'WSPRS 2 51'],
    ['[18.6-B28] back in WSPRS 1', { ...trooper, who: inPlan1('WSPRS') }, 'WSPRS 1 51'],
    ['[18.6-B29] a new cadet', { ...state, jobTitle: 'wsp-cadet' }, 'PERS 2 05', 'cadet'],
    ['[18.6-B30] a cadet from PERS 1', { ...state, jobTitle: 'wsp-cadet', who: inPlan1('PERS') }, 'PERS 1 05', 'cadet'],
    [
      '[18.6-B6] a fire director who stays in LEOFF 2',
      { ...state, jobTitle: 'fire-protection-director', who: was('LEOFF 2'), staysInLeoff: true },
      'LEOFF 2',
    ],
    [
      '[18.6-B6] one who does not',
      { ...state, jobTitle: 'fire-protection-director', who: was('LEOFF 2'), staysInLeoff: false },
      'PERS 2 05',
    ],
    ['[18.6-B7] one never in it', { ...state, jobTitle: 'fire-protection-director', staysInLeoff: true }, 'PERS 2 05'],
  ]));

it("[17.0-F4] a payee's account, a substitute's and DCP are no history", () => {
  const career = careerOf({ 'DCP 1': {} }).agencySays('PERS', {
    plan: '3',
    entryDate: '2010-01-04',
    legalOrderPayee: true,
  });
  career.send([{ kind: 'employment', system: 'TRS', plan: '0', beginDate: '2020-01-06' }], {
    source: 'import',
    system: 'TRS',
    employerId: 'school',
  });
  expect(assess({ who: career.account })).toMatchObject({
    outcome: 'PERS 2 05',
    asked: expect.not.arrayContaining(['exceptions', 'lastName']),
  });
});

// The 90th day after 2 November 2026 is a Sunday.
it.each<[Case, string | undefined, (string | null)?]>([
  [{}, 'plan-2-or-3', '2027-02-01'],
  [{ who: was('PERS 3') }, 'rate-option', '2027-02-01'],
  [{ who: was('PERS 2', { planChoice: '2C' }) }, undefined],
  [{ who: was('PERS 2', { entered: '2002-08-31' }) }, 'january-transfer', null],
  [{ who: was('PERS 2', { entered: '2002-09-01' }) }, 'plan-2-or-3', '2027-02-01'],
  [{ ...state, who: was('PERS 2', { entered: '2002-02-28' }) }, 'january-transfer', null],
  [{ ...state, who: was('PERS 2', { entered: '2002-03-01' }) }, 'plan-2-or-3', '2027-02-01'],
  [{ ...classified, who: was('PERS 2', { entered: '2005-01-03' }), beginDate: '2009-07-31' }, 'january-transfer', null],
  [
    { ...classified, who: was('PERS 2', { entered: '2005-01-03' }), beginDate: '2009-08-01' },
    'plan-2-or-3',
    '2009-10-30',
  ],
  [firefighter, undefined],
  [{ who: was('PERS 2', { entered: '2026-10-01', workingFor: 'county' }) }, 'plan-2-or-3', '2026-12-30'],
  [
    { who: was('PERS 2', { entered: '2026-10-01', workingFor: 'county' }), keepsCurrentJob: false },
    'plan-2-or-3',
    '2027-02-01',
  ],
])('the right to choose in case %#', (given, kind, deadline = null) =>
  expect(assess(given).result?.choiceRight).toEqual(kind ? { kind, deadline } : null),
);

describe('[18.6-B31] [18.6-B27] documents', () =>
  it.each<[Case, string[]]>([
    [{}, []],
    [firefighter, ['enrollment-form']],
    [trooper, ['enrollment-form']],
    [{ ...firefighter, newPosition: true }, ['job-description', 'enrollment-form']],
  ])('for %j are %j', (given, documents) => expect(assess(given).documents).toEqual(documents)));

describe('a LEOFF 1 member who comes back', () => {
  const returning = (past: object, given = {}) =>
    assess({
      ...firefighter,
      who: having({ 'LEOFF 1': { entered: '1971-08-01', left: '2026-04-30', ...past } }, { born: '19500101' }),
      absenceExcused: false,
      policeOrFireChief: false,
      ...given,
    });

  it('[18.6-B23] [18.6-B24] [18.6-B25] after over six months is in plan 1 until examined', () => {
    expect(returning({})).toMatchObject({
      outcome: 'LEOFF 1',
      documents: ['medical-report', 'enrollment-form'],
      steps: expect.stringContaining('until the agency has reviewed'),
    });
  });

  it.each([
    ['after exactly six months', {}, { beginDate: '2026-11-01' }],
    ['from before August 1971', { entered: '1971-07-31' }, {}],
    ['from an authorized leave', {}, { absenceExcused: true }],
    ['as a chief', {}, { policeOrFireChief: true }],
    ['as sheriff', {}, { jobTitle: 'sheriff' }],
    ['by their own account, when the record is silent', { left: undefined }, { awayOverSixMonths: false }],
  ])('[18.3-B29] [18.6-B23] needs no examination %s', (_title, past, given) =>
    expect(returning(past, given).documents).toEqual(['enrollment-form']),
  );

  it('[18.3-B29] [18.6-B26] and fails it is in plan 2', () =>
    expect(returning({ medicalStandardsFailedOn: '2026-11-04' }).outcome).toBe('LEOFF 2'));
});

describe('two jobs at once', () => {
  const holding = (where: string, workingFor: string) => ({ who: was(where, { workingFor }) });
  const short = { hoursPerMonth: 40 };
  decides([
    [
      '[18.6-B3] PERS beside TRS, for TRS employers',
      { ...state, ...holding('TRS 3', 'school') },
      'TRS 3',
      'both-in-trs',
    ],
    [
      '[18.6-B3] TRS beside a state PERS job',
      { at: 'school-district', jobTitle: 'teacher', ...holding('PERS 2', 'state') },
      'TRS 2',
      'both-in-trs',
    ],
    ['[18.6-B3] for a city', holding('TRS 3', 'school'), 'referred', 'member-elects-system'],
    [
      '[18.6-B3] for a city, leaving the TRS job',
      { ...holding('TRS 3', 'school'), keepsCurrentJob: false },
      'PERS 2 05',
    ],
    [
      '[18.6-B3] TRS beside PERS, for one employer',
      { at: 'state-education-agency', jobTitle: 'teacher', ...holding('PERS 2', 'here') },
      'TRS 2',
      'both-in-trs',
    ],
    [
      '[18.6-B3] an ineligible TRS job beside PERS',
      { at: 'state-education-agency', jobTitle: 'teacher', ...short, ...holding('PERS 3', 'here') },
      'PERS 3',
    ],
    ['[18.6-B4] SERS beside PERS', { ...classified, ...holding('PERS 3', 'city') }, 'SERS 2', 'pers-and-sers'],
    ['[18.6-B16] SERS beside TRS', { ...classified, ...holding('TRS 2', 'school') }, 'TRS 2', 'both-in-trs'],
    [
      '[18.6-B16] a substitute teacher beside SERS',
      { ...teacher, substitute: true, ...holding('SERS 3', 'here') },
      'SERS 3',
    ],
    [
      '[18.6-B16] the same, for another district',
      { ...teacher, substitute: true, ...holding('SERS 3', 'school') },
      'TRS 0',
    ],
    [
      '[18.6-B5] part-time fire service beside eligible PERS',
      { ...firefighter, ...short, ...holding('PERS 3', 'here') },
      'PERS 3',
      'both-jobs-together',
    ],
    [
      '[18.6-B5] beside ineligible PERS, enough together',
      {
        ...firefighter,
        ...short,
        combinedPositions: true,
        combinedAtSameTime: true,
        combinedSchedules: [40, 30].map((hoursPerMonth) => ({ hoursPerMonth, monthsPerYear: 12 })),
      },
      'PERS 2 05',
    ],
    [
      '[18.6-B5] ineligible PERS beside full-time LEOFF',
      { ...short, ...holding('LEOFF 2', 'here') },
      'not-reportable',
      'beside-leoff',
    ],
    [
      'a short job that begins with an eligible one',
      { ...short, ...holding('PERS 3', 'here'), beginDate: '2010-01-04' },
      'PERS 3',
    ],
    ['eligible PERS beside full-time LEOFF', holding('LEOFF 2', 'here'), 'referred'],
    [
      '[18.6-B12] PSERS beside PERS, for one employer',
      { ...custody, ...holding('PERS 2', 'here') },
      'PSERS 2',
      'both-in-psers',
    ],
    ['[18.6-B13] for two', { ...custody, ...holding('PERS 2', 'county') }, 'PSERS 2', 'psers-and-pers-apart'],
  ]);

  it('[18.6-B12] [18.6-B13] ends the PERS job only when it is with the same employer', () => {
    const mustEnd = (employer: string) =>
      assess({ ...custody, ...holding('PERS 2', employer) }).steps.includes('end date for their PERS employment');
    expect([mustEnd('here'), mustEnd('county')]).toEqual([true, false]);
  });
});

describe('an ineligible position', () => {
  const short = { hoursPerMonth: 40 };
  const project = { ...short, term: 'project' };
  const combined = (combinedAtSameTime: boolean, ...pairs: number[][]) => ({
    ...{ ...short, combinedPositions: true, combinedAtSameTime },
    combinedSchedules: pairs.map(([hoursPerMonth, monthsPerYear]) => ({ hoursPerMonth, monthsPerYear })),
  });
  decides([
    ['[18.4-R1] [18.4-F1] asks about other positions', { ...short, combinedPositions: null }, 'asks combinedPositions'],
    ['[18.4-R1] [18.4-F1] or, for a project, about returning', project, 'asks mayReturnToEligibleJob'],
    ['[18.4-B1] asks neither of a contractor', { contractor: true, combinedPositions: null }, 'not-reportable'],
    ['[18.4-B1] or of a volunteer', { jobTitle: 'volunteer-firefighter', combinedPositions: null }, 'not-reportable'],
    ['[18.4-B5] [18.5-B6] held alone', short, 'not-reportable'],
    ['[18.4-B2] [18.4-B3] with another, 70 hours for 5 months', combined(true, [40, 12], [30, 5]), 'PERS 2 05'],
    ['[18.4-B4] 69.9 hours', combined(true, [40, 12], [29.9, 12]), 'not-reportable'],
    ['[18.4-B4] for 4 months', combined(true, [40, 12], [30, 4]), 'not-reportable'],
    ['[18.4-B3] held by two people in turn', combined(false, [100, 3], [100, 2]), 'PERS 2 05'],
    ['[18.4-B4] in turn, for too few hours', combined(false, [40, 6], [40, 6]), 'not-reportable'],
    ['[18.4-B6] a project, with a job to return to', { ...project, mayReturnToEligibleJob: true }, 'PERS 2 05'],
    ['[18.4-B7] without one', { ...project, mayReturnToEligibleJob: false }, 'not-reportable'],
    ['[18.5-B5] [18.6-B21] a substitute teacher', { ...teacher, substitute: true }, 'TRS 0'],
    [
      '[18.6-B21] too few classified hours at a service district',
      { ...classified, at: 'educational-service-district', ...short },
      'SERS 0',
    ],
    [
      '[18.6-B21] too few teaching hours at a state school',
      { ...teacher, at: 'state-education-agency', ...short },
      'not-reportable',
    ],
  ]);

  it('must be ended before its holder takes an eligible one', () => {
    const career = careerOf({});
    career.send([{ kind: 'employment', system: 'TRS', plan: '0', beginDate: '2020-01-06' }], {
      source: 'import',
      system: 'TRS',
      employerId: 'here',
    });
    expect(assess({ ...teacher, who: career.account }).steps).toContain('end date for their TRS employment');
  });

  it('[18.5-B6] [18.5-M1] is to be watched', () => expect(assess(short).steps).toContain('every year'));
});

describe('a HERP position', () => {
  const [faculty, professional] = [
    { ...college, jobTitle: 'faculty' },
    { ...college, jobTitle: 'professional' },
  ];
  const statePlan = { herpChoice: 'drs-plan' };
  const herpHistory = [{ employerName: 'Example College', positionType: 'faculty', beginDate: '2012-09-17' }];
  decides([
    [
      "[18.6-B32] [22.3-B44] new faculty who choose the state's plan",
      { ...faculty, ...statePlan, beginDate: '2011-07-01' },
      'TRS 3',
    ],
    ['[18.6-B32] before they could', { ...faculty, ...statePlan, beginDate: '2011-06-30' }, 'referred'],
    ['[18.6-B32] with HERP service', { ...faculty, ...statePlan, who: having({}, { herpHistory }) }, 'referred'],
    ['[18.6-B33] [22.3-B43] a new professional', { ...professional, ...statePlan }, 'PERS 3 05'],
    ['[18.6-B33] one from PERS 2', { ...professional, ...statePlan, who: was('PERS 2') }, 'PERS 2 05'],
    [
      '[18.3-B24] one from PERS who opts into the HERP',
      { ...professional, herpChoice: 'herp', who: was('PERS 2') },
      'not-reportable',
      'chose-herp',
    ],
    [
      '[18.3-B25] one who could retire may not',
      { ...professional, herpChoice: 'herp', who: having({ 'PERS 2': { years: 5 } }, { born: '19600101' }) },
      'PERS 2 05',
      'herp-barred',
    ],
  ]);

  it('gives 30 days to choose, and a form for Plan 3', () => {
    expect(assess({ ...faculty, herpChoice: 'undecided' }).result).toMatchObject({
      status: 'not-reportable',
      choiceRight: { deadline: '2026-12-02' },
    });
    expect(assess({ ...faculty, ...statePlan }).documents).toEqual(['herp-plan-3-form']);
  });

  it('[18.2-F1] [18.2-B1] service elsewhere is asked about, HERP only in higher education, unless the account knows', () => {
    const about = (given: Case) => assess(given).asked.filter((id) => id === 'firstClassCity' || id === 'herpMember');
    const known = having({}, { herpHistory, firstClassCityHistory: [{ city: 'Tacoma', beginDate: '2005-01-03' }] });
    expect([about({}), about(college), about({ ...college, who: known })]).toEqual([
      ['firstClassCity'],
      ['firstClassCity', 'herpMember'],
      [],
    ]);
  });
});

describe('an official', () => {
  const decided = (optedIn: boolean, memberships = {}, employerId = 'here') => ({
    ...OFFICIAL_ANSWERS,
    who: having(memberships, { officialDecisions: [{ employerId, optedIn, responseDate: '2026-11-01' }] }),
  });
  decides([
    ['who opted in', { jobTitle: 'mayor', ...decided(true) }, 'PERS 2 11'],
    ['who opted in with another employer', { jobTitle: 'mayor', ...decided(true, {}, 'county') }, 'referred'],
    [
      'who did not, four years ago',
      { jobTitle: 'mayor', ...decided(false), beginDate: '2030-11-01' },
      'referred',
      'official',
    ],
    [
      'a retiree who did not',
      { jobTitle: 'mayor', ...decided(false, { 'PERS 2': { retirementDate: '2020-01-01' } }) },
      'referred',
      'retiree-in-office',
    ],
    ['[18.3-B3] who did not', { jobTitle: 'mayor', ...decided(false) }, 'not-reportable'],
    ['[18.3-B18] a city manager who did not', { jobTitle: 'city-manager', ...decided(false) }, 'not-reportable'],
    [
      '[18.3-B4] a teacher who stays in TRS',
      { ...state, jobTitle: 'senator', ...decided(true, { 'TRS 3': {} }), staysInTrs: true },
      'TRS 3 09',
    ],
    [
      '[18.3-B4] one who does not',
      { ...state, jobTitle: 'senator', ...decided(true, { 'TRS 3': {} }), staysInTrs: false },
      'PERS 2 09',
    ],
  ]);

  it('[21.0b-B18] who is a new judge in the multiplier program is put in PERS 2 with no choice', () => {
    const judge = (typeCode: string) => {
      const officialDecisions = [{ employerId: 'here', optedIn: true, responseDate: '2026-11-01', typeCode }];
      return assess({ jobTitle: 'judge', ...OFFICIAL_ANSWERS, who: having({}, { officialDecisions }) }).result;
    };
    expect([judge('27'), judge('11')]).toMatchObject([
      { system: 'PERS', plan: '2', typeCode: '27', choiceRight: null },
      { system: 'PERS', plan: '2', typeCode: '11', choiceRight: { kind: 'plan-2-or-3' } },
    ]);
  });
});

it.each<[string, Case]>([
  ['hoursPerMonth', { hoursPerMonth: 745 }],
  ['monthsPerYear', { monthsPerYear: 'twelve' }],
  ['monthsPerYear', { ...firefighter, monthsPerYear: 0 }],
  ['jobTitle', { jobTitle: 'teacher' }],
  ['beginDate', { beginDate: '2026-02-30' }],
  ['beginDate', { beginDate: '1959-12-31', who: retiree('PERS 2') }],
  ['lastName', { lastName: '12345' }],
  ['positionEligible', { scope: 'person', system: 'PSERS', positionEligible: false }],
  ['volunteerOverTwentyPercent', { jobTitle: 'volunteer-firefighter', volunteerOverTwentyPercent: true }],
  [
    'cityEndDate',
    { firstClassCity: 'Seattle', cityBeginDate: '2000-01-03', cityEndDate: '1999-01-01', cityRetired: false },
  ],
  [
    'cityRetirementDate',
    { firstClassCity: 'Seattle', cityBeginDate: '2000-01-03', cityRetired: true, cityRetirementDate: '1999-01-01' },
  ],
  [
    'firstClassCity',
    { firstClassCity: 'no', who: having({}, { firstClassCityHistory: [{ city: 'Tacoma', beginDate: '2005-01-03' }] }) },
  ],
  ['exceptions', { who: was('TRS 2'), exceptions: ['none', 'terminal-illness'] }],
  ['exceptions', { who: was('TRS 2'), exceptions: ['citizen-abroad', 'noncitizen-opted-out'] }],
  [
    'combinedAtSameTime',
    {
      hoursPerMonth: 40,
      combinedPositions: true,
      combinedAtSameTime: false,
      combinedSchedules: Array(2).fill({ hoursPerMonth: 40, monthsPerYear: 7 }),
    },
  ],
  [
    'combinedSchedules',
    {
      hoursPerMonth: 40,
      combinedPositions: true,
      combinedAtSameTime: true,
      combinedSchedules: [{ hoursPerMonth: 40 }, null],
    },
  ],
  [
    'priorTerms',
    { ...OFFICIAL_ANSWERS, jobTitle: 'mayor', priorTerms: [{ beginDate: '2020-01-01', endDate: '2027-01-01' }] },
  ],
  ['zip', { ...OFFICIAL_ANSWERS, jobTitle: 'mayor', zip: '985' }],
  ['phone', { ...OFFICIAL_ANSWERS, jobTitle: 'mayor', phone: '555' }],
])('an impossible or contradictory %s is named', (id, given) =>
  expect(assess(given).outcome).toBe(`refused answers.${id}`),
);
