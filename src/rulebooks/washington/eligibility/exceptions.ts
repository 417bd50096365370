import { isHigherEducation, isTrsEmployer } from '../codes';
import { type Inquiry, NOT_REPORTABLE, type Position, type Verdict } from './inquiry';
import { exceptions } from './questions';

interface Circumstances {
  employerType: string;
  plan: string;
  beginDate: string;
  /** No job title was given, so the position's own test has not ruled anything out. */
  untitled: boolean;
}

interface Exception {
  code: string;
  /** Completes "The person …". */
  meaning: string;
  /** By system, for those that it belongs to. */
  citations: Partial<Record<string, string>>;
  when?: (circumstances: Circumstances) => boolean;
}

const pers = (subsection: number | string): { PERS: string } => ({ PERS: `RCW 41.40.023(${subsection})` });
const sers = (subsection: number): { SERS: string } => ({ SERS: `RCW 41.35.030(${subsection})` });
const psers = (subsection: number): { PSERS: string } => ({ PSERS: `RCW 41.37.020(${subsection})` });
const inAll = (citation: string, ...systems: string[]): Record<string, string> =>
  Object.fromEntries(systems.map((system) => [system, citation]));

const atTheState = ({ employerType }: Circumstances): boolean => employerType.startsWith('state-');
const atACollege = ({ employerType }: Circumstances): boolean => isHigherEducation(employerType);
const local = (circumstances: Circumstances): boolean => !atTheState(circumstances) && !atACollege(circumstances);

/** Those that only the employer can know. What the account shows is applied without asking. */
const EXCEPTIONS: readonly Exception[] = [
  {
    code: 'legislative-employee',
    meaning: 'works for a legislative agency, and its committee has not authorized membership',
    citations: pers(2),
    when: atTheState,
  },
  {
    code: 'official-not-opted-in',
    meaning: 'is elected, or appointed by the governor, and has not opted to join',
    citations: { ...pers(3), ...sers(2), ...psers(2) },
    when: ({ untitled }) => untitled,
  },
  {
    code: 'other-public-plan',
    meaning: "has retired, or could retire, from a political subdivision's own plan",
    citations: pers(4),
  },
  {
    code: 'patient-or-inmate',
    meaning: 'is a patient or inmate of a state charitable, penal or correctional institution',
    citations: pers(5),
    when: atTheState,
  },
  {
    code: 'veterans-home-resident',
    meaning: "lives in a state veterans' or soldiers' home",
    citations: pers(6),
    when: atTheState,
  },
  {
    code: 'student-or-spouse',
    meaning: "works here mainly to further their own or their spouse's education",
    citations: pers(7),
    when: atACollege,
  },
  {
    code: 'herp-waiting-period',
    meaning: "is serving the time needed to enter the institution's own plan",
    citations: pers(8),
    when: atACollege,
  },
  {
    code: 'professional-on-fee',
    meaning:
      'gives professional services for a fee or retainer or on contract, or earns under half their professional income here',
    citations: { ...pers(9), ...sers(5), ...psers(5) },
  },
  {
    code: 'liquor-store-manager',
    meaning: 'was appointed a contract liquor store manager after 1 April 1963',
    citations: pers(10),
    when: atTheState,
  },
  {
    code: 'foreign-employee-abroad',
    meaning: 'is not a US citizen, and lives and works outside the US',
    citations: { ...pers(14), ...sers(7), ...psers(6) },
  },
  {
    code: 'noncitizen-opted-out',
    meaning: 'is a Washington resident, not a US citizen, outside Social Security, and opted out within 30 days',
    citations: { ...pers(15), ...sers(8) },
  },
  {
    code: 'citizen-abroad',
    meaning: 'is a US citizen who lives and works outside the US, and did not apply within 30 days',
    citations: { ...pers(16), ...sers(9) },
  },
  {
    code: 'administrator-not-opted-in',
    meaning: 'is the chief administrator of a city, town, county, port or utility district, and has not opted to join',
    citations: { PERS: 'RCW 41.40.023(17), (18); WAC 415-108-730' },
    when: ({ untitled, employerType }) => untitled && !isTrsEmployer(employerType),
  },
  {
    code: 'union-apprentice',
    meaning: 'is in a state-approved apprenticeship with a local government, and in a union or Taft-Hartley plan',
    citations: { ...pers(19), ...sers(4), ...psers(4) },
    when: local,
  },
  {
    code: 'housing-authority-apprentice',
    meaning: "is in a housing authority's resident apprenticeship, and in a union or Taft-Hartley plan",
    citations: pers(20),
    when: local,
  },
  {
    code: 'terminal-illness',
    meaning: 'was removed from membership at their own request because of a terminal illness',
    citations: { PERS: 'RCW 41.40.023', ...sers(10) },
  },
  {
    code: 'independent-contractor',
    meaning: 'is in fact an independent contractor',
    citations: inAll('WAC 415-02-110', 'PERS', 'SERS', 'TRS', 'PSERS'),
  },
  {
    code: 'temporary-before-1990',
    meaning: 'was a temporary employee before 6 June 1990, for more than six months',
    citations: { PERS: 'Agency policy RSD-PERS-ELIG-2' },
    when: ({ beginDate }) => beginDate < '1990-06-06',
  },
  {
    code: 'port-union-plan',
    meaning: "has opted into a union's pension plan",
    citations: { PERS: 'RCW 53.08.170' },
    when: ({ employerType }) => employerType === 'port',
  },
  {
    code: 'exchange-teacher',
    meaning: 'is a foreign exchange teacher on a temporary permit',
    citations: { TRS: 'RCW 41.32.240' },
    when: ({ plan }) => plan === '1',
  },
  {
    code: 'staff-associate-before-1984',
    meaning: 'is an educational staff associate with service before 7 June 1984, and has not chosen to join',
    citations: { TRS: 'RCW 41.32.032(2)' },
  },
  {
    code: 'city-disability-pension',
    meaning: "has a disability pension from Seattle's, Spokane's or Tacoma's system",
    citations: inAll('RCW 41.04.270', 'PERS', 'SERS', 'TRS', 'PSERS', 'LEOFF', 'WSPRS'),
  },
];

const NONE = 'none';
const BY_CITIZENSHIP = ['foreign-employee-abroad', 'noncitizen-opted-out', 'citizen-abroad'];

export function confirmExceptions(
  inquiry: Inquiry,
  position: Position,
  { system, plan }: { system: string; plan: string },
): Verdict | undefined {
  const circumstances = {
    employerType: inquiry.employerType,
    plan,
    beginDate: inquiry.beginDate,
    untitled: !position.title,
  };
  const offered = EXCEPTIONS.filter(({ citations, when }) => citations[system] && (when?.(circumstances) ?? true));
  const choices = [
    { code: NONE, meaning: 'None of these' },
    ...offered.map(({ code, meaning }) => ({ code, meaning: `The person ${meaning}` })),
  ];
  const chosen = inquiry.ask({ exceptions: { ...exceptions, choices } }).exceptions;
  inquiry.refuseIf(
    chosen.includes(NONE) && chosen.length > 1,
    { exceptions },
    'it says both that one applies and that none does',
  );
  inquiry.refuseIf(
    chosen.filter((code) => BY_CITIZENSHIP.includes(code)).length > 1,
    { exceptions },
    'its exceptions disagree on their citizenship or where they live',
  );

  const applying = offered.filter(({ code }) => chosen.includes(code));
  for (const { code, meaning, citations } of applying)
    inquiry.because(code, `The person ${meaning}, so they are not eligible for ${system}.`, citations[system] ?? '');
  return applying.length > 0 ? NOT_REPORTABLE : undefined;
}
