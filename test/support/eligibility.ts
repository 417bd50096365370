import { type Account, emptyAccount, type InterviewFacts } from '../../src/rulebooks/model';
import { washington } from '../../src/rulebooks/washington';
import { M } from './mrl';
import { Career, SHIPPED, SSN } from './washington';

/** A full-time, permanent job, taken by someone with nothing unusual about them. */
const USUAL_ANSWERS = {
  ...{
    scope: 'position-and-person',
    beginDate: '2026-11-02',
    contractor: false,
    jobTitle: 'other',
    otherTitle: 'Clerk',
    lastName: 'Yarrow',
  },
  ...{
    hoursPerMonth: 160,
    monthsPerYear: 12,
    term: 'permanent',
    fullyCompensated: true,
    fullyCommissioned: true,
    newPosition: false,
  },
  ...{
    civilServiceExam: true,
    fullTimePeaceOfficer: true,
    substitute: false,
    certificateRequired: true,
    contractedToTeach: true,
    instructional: true,
  },
  ...{
    volunteerReimbursed: true,
    volunteerPaid: false,
    volunteerOverTwentyPercent: false,
    herpPosition: true,
    herpMember: false,
  },
  ...{ firstClassCity: 'no', exceptions: ['none'], combinedPositions: false, keepsCurrentJob: true },
  ...{ administrative: false, secondClassDistrict: false, nurse: false, paidDirectly: true, electsMembership: false },
};

export const OFFICIAL_ANSWERS = {
  ...{
    birthDate: '1970-01-01',
    gender: 'F',
    addressLine1: '1 Example St',
    city: 'Olympia',
    state: 'WA',
    zip: '98501',
    phone: '360.555.0142',
  },
  ...{ termStartDate: '2026-11-02', priorTerms: [] },
};

export const factsFor = (type: string, account: Account | null, employer = {}): InterviewFacts => ({
  ...{ today: '2026-11-05', parameters: SHIPPED, jobTitles: washington.shipped.jobTitles, account },
  employer: {
    id: 'here',
    name: 'Example',
    type,
    systems: ['PERS', 'SERS', 'TRS', 'PSERS', 'LEOFF', 'WSPRS'],
    ...employer,
  },
});

export interface Case {
  at?: string;
  who?: Account | null;
  employer?: object;
  /** Any other key is an answer. Null withholds a usual one. */
  [question: string]: unknown;
}

export function assess({ at = 'city', who = emptyAccount(), employer, ...answers }: Case) {
  const facts = who?.member?.facts;
  const settled = {
    ...(facts?.firstClassCityHistory && { firstClassCity: null }),
    ...(facts?.herpHistory && { herpMember: null }),
  };
  const { result, answered, questions, faults, position } = washington.eligibility.interview(
    { ...USUAL_ANSWERS, ...settled, ...answers },
    factsFor(at, who, employer),
  );
  const stuck =
    faults.length > 0 ? `refused ${faults.map(({ field }) => field).join()}` : `asks ${Object.keys(questions).join()}`;
  const placed =
    result?.status === 'reportable' && [result.system, result.plan, result.typeCode].filter(Boolean).join(' ');
  return {
    ...{ result, questions, faults },
    /** Such as `PERS 2 05`, `not-reportable` or `asks ssn`. */
    outcome: placed === false ? (result?.status ?? stuck) : placed,
    /** Such as `PERS eligible`. */
    position: position
      ? `${position.system} ${position.eligible === null ? 'undecided' : position.eligible ? 'eligible' : 'ineligible'}`
      : stuck,
    asked: answered.map(({ id }) => id),
    rules: result?.reasons.map(({ rule }) => rule) ?? [],
    steps: result?.nextSteps.join(' ') ?? '',
    documents: result?.documents.map(({ code }) => code) ?? [],
  };
}

export interface Past {
  years?: number;
  entered?: string;
  /** Who they still work for. */
  workingFor?: string;
  left?: string;
  planChoice?: string;
  [fact: string]: unknown;
}

/** Someone with memberships such as `{ 'TRS 2': { years: 20, retirementDate: '2020-01-01' } }`. */
export function careerOf(
  memberships: Record<string, Past>,
  { born = '19800101', ...facts }: { born?: string; [fact: string]: unknown } = {},
) {
  const career = new Career().after([M(SSN, { born })], { source: 'staff' });
  career.send([{ kind: 'member-facts', facts }], { source: 'staff' });
  for (const [where, { years = 1, entered = '2010-01-04', workingFor, left, planChoice, ...more }] of Object.entries(
    memberships,
  )) {
    const [system, plan] = where.split(' ') as [string, string];
    career.agencySays(system, {
      plan,
      entryDate: entered,
      planChoice,
      facts: { openingService: Math.round(years * 1200), ...more },
    });
    if (workingFor ?? left)
      career.send([{ kind: 'employment', system, plan, beginDate: entered, endDate: left }], {
        source: 'import',
        system,
        employerId: workingFor ?? 'elsewhere',
        employerType: { school: 'school-district', state: 'state-agency' }[workingFor ?? ''] ?? 'city',
      });
  }
  return career;
}

export const having = (...history: Parameters<typeof careerOf>) => careerOf(...history).account;

/** Aged 66 in November 2026, and retired since 2015. */
export const retiree = (where: string, past: Past = {}, born = '19600101') =>
  having({ [where]: { years: 25, entered: '1985-01-02', retirementDate: '2015-01-01', ...past } }, { born });

/** A row is a title, a case, its outcome, and rules that must be among its reasons. A rule after `!` must not be. */
export type Row = [title: string, given: Case, outcome: string, rules?: string];

export function decides(rows: Row[], read: 'outcome' | 'position' = 'outcome') {
  it.each(rows.map(([title, given, expected, rules]) => [title, { given, expected, rules }] as const))(
    '%s',
    (_title, { given, expected, rules }) => {
      const found = assess(read === 'position' ? { scope: 'position', ...given } : given);
      const named = rules?.split(' ') ?? [];
      expect([
        found[read],
        ...named.filter((rule) => found.rules.includes(rule.replace('!', '')) !== rule.startsWith('!')),
      ]).toEqual([expected, ...named]);
    },
  );
}
