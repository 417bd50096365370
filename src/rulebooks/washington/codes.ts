import type { Code, RetirementSystem } from '../model';

/** Retirees and substitutes are reported under plan 0, which carries no contributions and earns no credit. */
export const NON_CONTRIBUTING = '0';

const PENSIONS_AND_PROGRAMS = [
  { code: 'PERS', letter: 'P', plans: ['0', '1', '2', '3'], meaning: "Public Employees' Retirement System" },
  { code: 'SERS', letter: 'E', plans: ['0', '2', '3'], meaning: "School Employees' Retirement System" },
  { code: 'TRS', letter: 'T', plans: ['0', '1', '2', '3'], meaning: "Teachers' Retirement System" },
  { code: 'PSERS', letter: 'N', plans: ['0', '2'], meaning: "Public Safety Employees' Retirement System" },
  {
    code: 'LEOFF',
    letter: 'L',
    plans: ['1', '2'],
    meaning: "Law Enforcement Officers' and Fire Fighters' Retirement System",
  },
  { code: 'WSPRS', letter: 'S', plans: ['1', '2'], meaning: 'Washington State Patrol Retirement System' },
  { code: 'JRS', letter: 'J', plans: ['1'], meaning: 'Judicial Retirement System' },
  { code: 'JRA', letter: 'R', plans: ['1'], meaning: 'Judicial Retirement Account' },
  { code: 'JRF', letter: 'U', plans: ['1'], meaning: "Judges' Retirement Fund" },
  { code: 'DCP', letter: 'D', plans: ['1'], meaning: 'Deferred Compensation Program' },
  { code: 'HERP', letter: 'Z', plans: ['1'], meaning: 'Higher Education Retirement Plan supplemental fund' },
];

export const SYSTEMS: readonly (RetirementSystem & { letter: string })[] = PENSIONS_AND_PROGRAMS.map((system) => ({
  ...system,
  memberPlans: system.plans.filter((plan) => plan !== NON_CONTRIBUTING),
}));

export const plansOf = (system: string): readonly string[] => SYSTEMS.find(({ code }) => code === system)?.plans ?? [];

/** Savings accounts that a person holds beside a pension. They take contributions, and no earnings. */
export const isSavingsProgram = (system: string): boolean => system === 'DCP' || system === 'JRA';

export const EMPLOYER_TYPES: readonly Code[] = [
  { code: 'city', meaning: 'A city or town' },
  { code: 'first-class-city', meaning: 'Seattle, Spokane or Tacoma, which have retirement systems of their own' },
  { code: 'county', meaning: 'A county' },
  { code: 'county-subdivision', meaning: 'A subdivision of a county' },
  { code: 'interlocal-entity', meaning: 'A body formed by interlocal agreement' },
  { code: 'school-district', meaning: 'A school district' },
  { code: 'educational-service-district', meaning: 'An educational service district' },
  { code: 'fire-district', meaning: 'A fire protection district' },
  { code: 'port', meaning: 'A port district' },
  { code: 'public-utility-district', meaning: 'A public utility district' },
  { code: 'water-district', meaning: 'A water, sewer, irrigation or weed district' },
  { code: 'state-agency', meaning: 'A state agency outside education' },
  { code: 'state-education-agency', meaning: 'A state agency in education' },
  { code: 'college', meaning: 'A community or technical college' },
  { code: 'university', meaning: 'A university or four-year college' },
  { code: 'union', meaning: 'A labor union' },
  { code: 'power-supply-system', meaning: 'The Washington Public Power Supply System' },
];

export const isSchool = (employerType: string): boolean =>
  employerType === 'school-district' || employerType === 'educational-service-district';

export const isHigherEducation = (employerType: string): boolean =>
  employerType === 'college' || employerType === 'university';

/** The state, its colleges and the schools, as against cities, counties and districts. */
export const isTrsEmployer = (employerType: string): boolean =>
  employerType.startsWith('state-') || isSchool(employerType) || isHigherEducation(employerType);

/** Judges in the Judicial Benefit Multiplier program. */
export const JBM_TYPE_CODES = new Set('26 27 28 29 54 56'.split(' '));

/** Those, and elected and governor-appointed officials. */
export const OFFICIAL_TYPE_CODES = new Set([...'09 10 11 12 13 14 15 16 59 24 25 31'.split(' '), ...JBM_TYPE_CODES]);

export const isEducation = (employerType: string): boolean =>
  isSchool(employerType) || isHigherEducation(employerType) || employerType === 'state-education-agency';

/** The first month of a school year, and of a fiscal year. */
export const [SEPTEMBER, JULY] = [9, 7];

/** WAC 415-112-330 */
export const HOURS_IN_A_TEACHERS_DAY = 7;
