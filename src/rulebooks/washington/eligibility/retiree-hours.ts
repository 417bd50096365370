import { addDays } from '../../../common/values/dates';
import { isHigherEducation } from '../codes';
import type { PastMembership } from './history';
import type { Inquiry, Position } from './inquiry';
import { administrative, nurse, secondClassDistrict } from './questions';

export const [ELIGIBLE, INELIGIBLE] = ['98', '99'];
export const RETURN_TO_WORK: Record<string, string | undefined> = {
  PERS: 'RCW 41.40.037',
  SERS: 'RCW 41.35.060',
  TRS: 'RCW 41.32.570; RCW 41.32.802; RCW 41.32.862',
  PSERS: 'RCW 41.37.050',
};

/** The higher limits were law before they had type codes, and the agency's dated limits begin with the codes. */
const CODES_BEGAN = '2024-01-01';
const BEFORE_CODES = { '93': '2022-03-23', '94': '2022-03-23', '95': '2023-04-14' };
const HIGHER_LIMIT = 1040;
const PERS_BREAK_IN_DAYS = 100;

export const isAdministrative = (inquiry: Inquiry, { kind }: Position): boolean =>
  kind === 'school-administrator' || (kind !== 'teacher' && inquiry.ask({ administrative }).administrative);

function higherLimitOf(
  inquiry: Inquiry,
  position: Position,
  { system, facts }: PastMembership,
): { code: string; hours: number } | undefined {
  const { beginDate, employerType } = inquiry;
  const { retirementDate = beginDate } = facts;
  const offer = (code: keyof typeof BEFORE_CODES, qualifies: () => boolean): ReturnType<typeof higherLimitOf> => {
    const limit =
      beginDate >= BEFORE_CODES[code] && beginDate < CODES_BEGAN
        ? HIGHER_LIMIT * 100
        : inquiry.facts.parameters.limitOn(`retiree-hours-type-${code}`, beginDate);
    return limit !== undefined && qualifies() ? { code, hours: limit / 100 } : undefined;
  };

  if (employerType === 'school-district') {
    const rested =
      system === 'TRS' ||
      system === 'SERS' ||
      (system === 'PERS' && beginDate >= addDays(retirementDate, PERS_BREAK_IN_DAYS));
    return (
      offer('93', () => rested && !isAdministrative(inquiry, position)) ??
      offer(
        '94',
        () =>
          system === 'TRS' && retirementDate < '2022-01-01' && inquiry.ask({ secondClassDistrict }).secondClassDistrict,
      )
    );
  }
  const forTheState = employerType === 'state-agency' || isHigherEducation(employerType);
  const systems = ['PERS', 'PSERS'];
  return offer(
    '95',
    () => forTheState && systems.includes(system) && systems.includes(position.system) && inquiry.ask({ nurse }).nurse,
  );
}

/** The type code of a retiree in an eligible position, having said how many hours they may work. */
export function limitHours(inquiry: Inquiry, position: Position, pension: PastMembership): string {
  const citation = RETURN_TO_WORK[pension.system];
  if (!citation) return ELIGIBLE;
  const higher = higherLimitOf(inquiry, position, pension);
  const hours = higher?.hours ?? (inquiry.facts.parameters.limitOn('retiree-hours', inquiry.beginDate) ?? 0) / 100;
  const year = pension.system === 'TRS' && pension.plan === '1' ? 'from July to June' : 'in a calendar year';
  if (hours > 0)
    inquiry.because(
      higher ? 'retiree-hours-higher' : 'retiree-hours',
      `They may work ${hours} hours ${year} in eligible positions before their pension stops.`,
      citation,
    );
  return higher && inquiry.beginDate >= CODES_BEGAN ? higher.code : ELIGIBLE;
}
