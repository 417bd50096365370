import { type Code, codesFrom, codesOf, Parameters, type RetirementSystem } from '../model';

export interface Plan extends Code {
  system: string;
  role: 'member' | 'optional' | 'over-limit' | 'retiree' | 'waiting' | 'disability';
  /** The plan code for its pay above the yearly limit. */
  max?: string;
}

const plan = (system: string, code: string, role: Plan['role'], meaning: string, max?: string): Plan => ({
  system,
  code,
  role,
  meaning,
  max,
});

export const PLANS: readonly Plan[] = [
  plan('TSERS', 'STG', 'member', 'General', 'STMAX'),
  plan('TSERS', 'STL', 'member', 'Law enforcement', 'STMAX'),
  plan('TSERS', 'STMAX', 'over-limit', "Pay above the year's limit"),
  plan('TSERS', 'STRS', 'retiree', 'A rehired retiree, subject to the earnings limit'),
  plan('TSERS', 'STRE', 'retiree', 'A rehired retiree, exempt from it'),
  plan('TSERS', 'STID', 'disability', 'On short-term disability; also spelled STDIS'),
  plan('TSERS', 'ORPG', 'optional', 'The Optional Retirement Program', 'ORPMAX'),
  plan('TSERS', 'ORPMAX', 'over-limit', "Optional Retirement Program pay above the year's limit"),
  plan('LGERS', 'LOCG', 'member', 'General', 'LOCMAX'),
  plan('LGERS', 'LOCL', 'member', 'Law enforcement', 'LOCMAX'),
  plan('LGERS', 'LOCF', 'member', 'A certified, paid firefighter', 'LOCMAX'),
  plan('LGERS', 'LOCROD', 'member', 'The elected register of deeds', 'LOCMAX'),
  plan('LGERS', 'LOCMAX', 'over-limit', "Pay above the year's limit"),
  plan('LGERS', 'LOCWP', 'waiting', "In the employer's waiting period"),
  plan('LGERS', 'LOCRS', 'retiree', 'A rehired retiree, subject to the earnings limit'),
  plan('CJRS', 'JUD1', 'member', 'A judge of the Supreme Court or the Court of Appeals'),
  plan('CJRS', 'JUD2', 'member', 'A superior court judge, or the administrative officer of the courts'),
  plan('CJRS', 'JUD3', 'member', 'A district court judge, a district attorney or a clerk of superior court'),
  plan('LRS', 'LEGL', 'member', 'A legislator'),
];

const BY_CODE = new Map(PLANS.map((each) => [each.code, each]));

export const spelled = (code: string): string => (code === 'STDIS' ? 'STID' : code);

export const planOf = (code: string, parameters: Parameters): Plan | undefined =>
  BY_CODE.get(parameters.likeWhich('plan', code));

export const SYSTEMS: readonly RetirementSystem[] = Object.entries({
  TSERS: "Teachers' and State Employees' Retirement System",
  LGERS: "Local Governmental Employees' Retirement System",
  CJRS: 'Consolidated Judicial Retirement System',
  LRS: 'Legislative Retirement System',
}).map(([code, meaning]) => {
  const plans = PLANS.filter(({ system }) => system === code);
  return {
    code,
    meaning,
    plans: codesOf(plans),
    memberPlans: codesOf(plans.filter(({ role }) => role === 'member' || role === 'optional')),
  };
});

/** A membership that begins in a waiting period or on disability is in its system's general plan. */
export const memberPlanFor = (code: string, { system, role }: Plan): string =>
  role === 'member' || role === 'optional' ? code : (PLANS.find((each) => each.system === system)?.code ?? code);

export const PAY_TYPES: readonly Code[] = codesFrom({
  REG: 'Regular pay, which earns service. Comp time and supplements go here',
  BONUS: 'A bonus, or a payout of sick leave or holidays',
  ANNLONG: 'Longevity pay',
  OVERTIME: 'Overtime',
  ANNLEAVE: 'Vacation paid out after termination',
  SUMMERPAY: 'Pay for work outside the contract period. It is salary, and earns no service',
  LEAVEPAY: 'Leave without pay, military leave included. It carries no amounts',
  WORKCOMP: "On workers' compensation, and not terminated. It carries no amounts",
});

export const EMPLOYER_TYPES: readonly Code[] = codesFrom({
  'state-agency': 'A state agency',
  school: 'A public school system or a charter school',
  university: 'A university or a community college, which may offer the Optional Retirement Program',
  local: 'A city, a county or another local government',
  courts: 'The courts',
  legislature: 'The General Assembly',
});

export const OPTIONAL_PLAN_CHOICE = 'ORP';

/** The contract period, in months, of anyone with no shorter one. */
export const WHOLE_YEAR = 12;
