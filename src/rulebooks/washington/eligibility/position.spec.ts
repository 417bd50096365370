import { assess, decides, OFFICIAL_ANSWERS } from '../../../../test/support/eligibility';

const [school, state, college] = [{ at: 'school-district' }, { at: 'state-agency' }, { at: 'university' }];
const BEFORE_PART_TIME = { beginDate: '2024-06-30' };

describe('a position', () =>
  decides(
    [
      [
        '[18.1-B8] [18.1-R3] [18.1-M2] PERS at 70 hours for 5 months',
        { hoursPerMonth: 70, monthsPerYear: 5 },
        'PERS eligible',
      ],
      ['[18.1-B8] PERS at 69.9 hours', { hoursPerMonth: 69.9 }, 'PERS ineligible'],
      ['[18.1-B8] PERS for 4 months', { monthsPerYear: 4 }, 'PERS ineligible'],
      ['[18.1-B8] PERS for one year', { term: 'temporary', twoConsecutiveYears: false }, 'PERS ineligible'],
      ['[18.1-B8] PERS for two', { term: 'seasonal', twoConsecutiveYears: true }, 'PERS eligible'],
      ['[18.1-B2] "other" needs a name', { otherTitle: null }, 'asks otherTitle'],
      [
        '[18.1-B9] SERS for one year',
        { ...school, jobTitle: 'classified', term: 'temporary', hoursPerMonth: 70, monthsPerYear: 5 },
        'SERS eligible',
      ],
      ['[18.1-B9] SERS for 4 months', { ...school, jobTitle: 'classified', monthsPerYear: 4 }, 'SERS ineligible'],
      [
        '[18.1-B10] TRS for one year',
        { ...school, jobTitle: 'teacher', term: 'temporary', hoursPerMonth: 70, monthsPerYear: 5 },
        'TRS eligible',
      ],
      ['[18.1-B10] TRS at 69 hours', { ...school, jobTitle: 'teacher', hoursPerMonth: 69 }, 'TRS ineligible'],
      [
        'a teacher with no certificate',
        { ...school, jobTitle: 'teacher', certificateRequired: false },
        'SERS eligible',
      ],
      [
        'a teacher with no contract who instructs',
        { ...school, jobTitle: 'teacher', contractedToTeach: false },
        'TRS eligible',
      ],
      [
        'a state school administrator who does not',
        { at: 'state-education-agency', jobTitle: 'school-administrator', instructional: false },
        'PERS eligible',
      ],
      ['a full-time substitute', { ...school, jobTitle: 'teacher', substitute: true }, 'TRS ineligible'],

      ['[18.1-B5] a firefighter at 160 hours', { jobTitle: 'firefighter' }, 'LEOFF eligible'],
      ['[18.1-B5] a firefighter at 159', { jobTitle: 'firefighter', hoursPerMonth: 159 }, 'PERS eligible'],
      [
        '[18.1-B5] a supervisor without benefits',
        { jobTitle: 'fire-supervisor', fullyCompensated: false },
        'PERS eligible',
      ],
      ['an EMT in 2004', { jobTitle: 'emt', beginDate: '2004-12-31' }, 'PERS eligible'],
      ['an EMT in 2005', { jobTitle: 'emt', beginDate: '2005-12-31' }, 'LEOFF undecided'],
      ['an EMT in 2006', { jobTitle: 'emt', beginDate: '2006-01-01' }, 'LEOFF eligible'],
      [
        'a volunteer with a stipend',
        { jobTitle: 'volunteer-firefighter', volunteerPaid: true },
        'PERS ineligible',
        'volunteer',
      ],
      [
        'a volunteer paid over a fifth',
        { jobTitle: 'volunteer-firefighter', volunteerPaid: true, volunteerOverTwentyPercent: true, hoursPerMonth: 80 },
        'PERS eligible',
      ],
      ['[18.1-B6] an officer at 160 hours', { jobTitle: 'city-police-officer', ...BEFORE_PART_TIME }, 'LEOFF eligible'],
      [
        '[18.1-B6] at 159, before July 2024',
        { jobTitle: 'city-police-officer', hoursPerMonth: 159, ...BEFORE_PART_TIME },
        'PERS eligible',
      ],
      [
        'at 40, from July 2024',
        { jobTitle: 'city-police-officer', hoursPerMonth: 40, beginDate: '2024-07-01' },
        'LEOFF eligible',
        'leoff-part-time-officer',
      ],
      [
        '[18.1-B6] not commissioned',
        { jobTitle: 'administrative-secretary', fullyCommissioned: false },
        'PERS eligible',
      ],
      ['[18.1-B6] not fully compensated', { jobTitle: 'town-marshal', fullyCompensated: false }, 'PERS eligible'],
      ['a deputy with no exam', { jobTitle: 'deputy-sheriff', civilServiceExam: false }, 'LEOFF undecided'],
      ['[18.1-B4] a sheriff', { jobTitle: 'sheriff' }, 'LEOFF eligible', 'sheriff'],
      [
        '[18.1-B4] a sheriff who is not fully compensated',
        { jobTitle: 'sheriff', fullyCompensated: false },
        'PERS undecided',
      ],
      [
        '[18.1-B4] a sheriff who is not fully commissioned',
        { jobTitle: 'sheriff', fullyCommissioned: false },
        'PERS undecided',
      ],
      [
        '[18.1-B4] a sheriff at 159 hours, before July 2024',
        { jobTitle: 'sheriff', hoursPerMonth: 159, ...BEFORE_PART_TIME },
        'PERS undecided',
      ],
      [
        '[18.3-B30] a port officer in 1993',
        { at: 'port', jobTitle: 'port-officer', beginDate: '1993-12-31' },
        'PERS eligible',
      ],
      [
        '[18.3-B30] a campus officer in 1994',
        { ...college, jobTitle: 'campus-officer', beginDate: '1994-01-01' },
        'LEOFF eligible',
      ],
      [
        "[18.3-B31] a small city's safety director in 1992",
        { jobTitle: 'director-of-public-safety', beginDate: '1992-12-31', smallCity: true },
        'PERS eligible',
      ],
      [
        "[18.3-B31] a large city's",
        { jobTitle: 'director-of-public-safety', beginDate: '1992-12-31', smallCity: false },
        'LEOFF eligible',
      ],
      [
        "[18.3-B31] a small city's in 1993",
        { jobTitle: 'director-of-public-safety', beginDate: '1993-01-01', smallCity: true },
        'LEOFF eligible',
      ],

      [
        '[18.1-B7] [18.6-B10] a custody officer from July 2006',
        { jobTitle: 'custody-officer', beginDate: '2006-07-01' },
        'PSERS eligible',
      ],
      ['[18.6-B10] before it', { jobTitle: 'custody-officer', beginDate: '2006-06-30' }, 'PERS eligible'],
      ['[18.1-B7] at 159 hours', { jobTitle: 'custody-officer', hoursPerMonth: 159 }, 'PERS eligible'],
      [
        '[18.1-B7] not permanent',
        { jobTitle: 'psers-supervisor', term: 'temporary', twoConsecutiveYears: false },
        'PERS ineligible',
      ],
      [
        '[18.1-B7] a peace officer part of the time',
        { jobTitle: 'limited-authority-officer', fullTimePeaceOfficer: false },
        'PERS eligible',
      ],
      [
        '[18.1-B7] with an employer outside PSERS',
        { jobTitle: 'custody-officer', employer: { systems: ['PERS'] }, psersEmployer: false },
        'PERS eligible',
      ],
      ['a nurse in 2018', { jobTitle: 'institution-nurse', beginDate: '2018-12-31' }, 'PERS eligible'],
      ['a nurse in 2019', { jobTitle: 'institution-nurse', beginDate: '2019-01-01' }, 'PSERS eligible'],
      ['a telecommunicator in May 2024', { jobTitle: 'telecommunicator', beginDate: '2024-05-31' }, 'PERS eligible'],
      ['a telecommunicator in June', { jobTitle: 'telecommunicator', beginDate: '2024-06-01' }, 'PSERS eligible'],
      [
        'civil commitment staff in May 2025',
        { ...state, jobTitle: 'civil-commitment-staff', beginDate: '2025-05-31' },
        'PERS eligible',
      ],
      [
        'civil commitment staff in June',
        { ...state, jobTitle: 'civil-commitment-staff', beginDate: '2025-06-01' },
        'PSERS eligible',
      ],

      ['[18.1-B11] a trooper', { ...state, jobTitle: 'wsp-trooper' }, 'WSPRS eligible'],
      ['[18.1-B11] a trooper at 159 hours', { ...state, jobTitle: 'wsp-trooper', hoursPerMonth: 159 }, 'PERS eligible'],
      [
        '[18.1-B11] a trooper not commissioned',
        { ...state, jobTitle: 'wsp-trooper', fullyCommissioned: false },
        'PERS eligible',
      ],
      [
        "[18.1-B3] the patrol's chief",
        { ...state, jobTitle: 'wsp-chief', hoursPerMonth: null },
        'WSPRS eligible',
        'patrol-chief',
      ],
      ['faculty outside the HERP', { ...college, jobTitle: 'faculty', herpPosition: false }, 'PERS undecided'],
      ['a professional outside it', { ...college, jobTitle: 'professional', herpPosition: false }, 'PERS eligible'],

      [
        '[18.1-B12] a director is asked about the appointment',
        { ...state, jobTitle: 'director' },
        'asks appointedByGovernor,confirmedBySenate',
      ],
      [
        '[18.1-B13] one not confirmed',
        { ...state, jobTitle: 'secretary', appointedByGovernor: true, confirmedBySenate: false },
        'PERS eligible',
        'not-an-official',
      ],
      [
        '[18.1-B13] one not appointed by the governor',
        { ...state, jobTitle: 'board-member', appointedByGovernor: false, confirmedBySenate: true },
        'PERS eligible',
      ],
      ['[18.1-F2] [18.1-B1] a contractor', { contractor: true, jobTitle: null }, 'PERS ineligible', 'contractor'],
    ],
    'position',
  ));

it('[18.1-R1] [18.1-B1] alone asks nothing about a person, and says when one must still be assessed', () => {
  expect(assess({ scope: 'position', who: null })).toMatchObject({
    outcome: 'position-only',
    result: { person: null },
  });
  expect(assess({ scope: 'position', contractor: true }).steps).toContain('Assess the person too');
});

it('[18.1-F1] can be stated, and the person assessed at once', () => {
  expect(assess({ scope: 'person', system: 'LEOFF', positionEligible: true })).toMatchObject({
    outcome: 'LEOFF 2',
    asked: expect.not.arrayContaining(['jobTitle', 'hoursPerMonth']),
  });
});

it('[18.1-R4] [18.1-F10] in a system that the employer is not in says how to join, and goes on', () => {
  const outside = { jobTitle: 'firefighter', employer: { systems: ['PERS'] } };
  expect(assess(outside)).toMatchObject({
    outcome: 'LEOFF 2',
    steps: expect.stringContaining('You do not report to LEOFF yet'),
  });
  expect(assess({ ...outside, scope: 'position' }).steps).toContain('You do not report to LEOFF yet');
  expect(assess({ jobTitle: 'firefighter' }).steps).not.toContain('You do not report');
});

describe('[18.1-F4] the titles offered', () => {
  const offered = (at: string, name = 'Example') =>
    assess({ at, employer: { name }, jobTitle: null })
      .questions.jobTitle!.choices!.map(({ code }) => code)
      .sort();

  it.each([
    ['school-district', 'classified school-administrator teacher'],
    ['fire-district', 'emt fire-supervisor firefighter other telecommunicator volunteer-firefighter'],
    ['port', 'other port-administrator port-officer'],
    ['public-utility-district', 'other utility-administrator'],
    ['state-education-agency', 'other school-administrator teacher'],
    ['college', 'campus-officer faculty other professional'],
    ['union', 'other'],
    ['power-supply-system', 'other'],
    ['water-district', 'other'],
  ])('to a %s are %s', (type, codes) => expect(offered(type).join(' ')).toBe(codes));

  it('follow the two exceptions', () => {
    expect(offered('interlocal-entity')).not.toContain('custody-officer');
    expect(offered('interlocal-entity', 'SCORE (South Correctional Entity)')).toContain('custody-officer');
    expect(offered('port', 'PORT OF TACOMA')).toContain('commissioner');
  });
});

describe('an official', () => {
  const appointed = { ...state, appointedByGovernor: true, confirmedBySenate: true };

  it.each([
    [{ jobTitle: 'mayor' }, '11'],
    [{ at: 'county', jobTitle: 'coroner', scope: 'position' }, '10'],
    [{ at: 'interlocal-entity', jobTitle: 'treasurer' }, '16'],
    [{ ...state, jobTitle: 'senator' }, '09'],
    [{ ...appointed, jobTitle: 'director' }, '24'],
    [{ ...appointed, jobTitle: 'board-member' }, '25'],
    [{ jobTitle: 'judge' }, null],
    [{ jobTitle: 'city-manager' }, null],
  ])('[18.1-F6] %j is referred to their team, as type %s', (given, typeCode) =>
    expect(assess({ ...OFFICIAL_ANSWERS, ...given }).result).toMatchObject({
      status: 'referred',
      typeCode,
      referral: { team: 'elected-officials' },
    }),
  );

  it('[18.1-F9] gets the twelve publications and the way to reach the team', () => {
    const { result, steps } = assess({ ...OFFICIAL_ANSWERS, jobTitle: 'mayor' });
    expect([result?.publications.length, steps.includes('360-664-7966')]).toEqual([12, true]);
  });
});
