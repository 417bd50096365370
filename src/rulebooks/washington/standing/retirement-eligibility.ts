import { ageOn, type CalendarDate, firstDayOf } from '../../../common/values/dates';
import { type Fraction, sumFractions } from '../../../common/values/fraction';
import type { Account, Membership, MembershipStanding } from '../../model';
import { creditsKept, monthsOf, statusOf } from './membership-status';

type Test = readonly [age: number, years: number];
interface Row {
  normal: readonly Test[];
  early?: Test;
}

const PLAN_1: Row = {
  normal: [
    [60, 5],
    [55, 25],
    [0, 30],
  ],
};
const PLAN_2: Row = { normal: [[65, 5]], early: [55, 20] };
const PLAN_3: Row = { normal: [[65, 10]], early: [55, 10] };
const PATROL: Row = {
  normal: [
    [55, 0],
    [0, 25],
  ],
};

const CHART: Record<string, Row | undefined> = {
  'PERS 1': PLAN_1,
  'TRS 1': PLAN_1,
  'PERS 2': PLAN_2,
  'SERS 2': PLAN_2,
  'TRS 2': PLAN_2,
  'PERS 3': PLAN_3,
  'SERS 3': PLAN_3,
  'TRS 3': PLAN_3,
  'PSERS 2': { normal: [[65, 5]], early: [53, 20] },
  'LEOFF 1': { normal: [[50, 5]] },
  'LEOFF 2': { normal: [[53, 5]], early: [50, 20] },
  'WSPRS 1': PATROL,
  'WSPRS 2': PATROL,
  'JRS 1': { normal: [[60, 15]] },
};

/** A dual member may add up service in these to qualify in any of them (RCW 41.54.030). */
export const isPortable = ({ system, plan }: Membership): boolean =>
  ['PERS', 'SERS', 'TRS', 'PSERS', 'WSPRS'].includes(system) || (system === 'LEOFF' && plan === '2');

const reaches = ({ numerator, denominator }: Fraction, years: number): boolean => numerator >= years * 12 * denominator;

/** Plan 3 vests in five years with twelve months earned after age 44. Opening service counts only if it all was. */
function servedAfter44(membership: Membership, account: Account, birthDate: CalendarDate): boolean {
  if (ageOn(birthDate, membership.entryDate) >= 44) return reaches(monthsOf(membership, account), 1);
  return reaches(
    sumFractions(
      creditsKept(membership, account.credits).filter(({ month }) => ageOn(birthDate, firstDayOf(month)) >= 44),
    ),
    1,
  );
}

/** A guide for employers, from age and service alone. The agency decides on application. */
export function retirementEligibility(
  membership: Membership,
  account: Account,
  birthDate: CalendarDate,
  today: CalendarDate,
): MembershipStanding['retirementEligibility'] {
  const holdsService = (each: Membership): boolean =>
    ['active', 'inactive', 'withdrawal-pending'].includes(statusOf(each, account, today)) ||
    (each.plan === '3' && statusOf(each, account, today) === 'withdrawn');
  const row = CHART[`${membership.system} ${membership.plan}`];
  if (!row || !holdsService(membership)) return 'no';

  const counted = isPortable(membership)
    ? account.memberships.filter((each) => isPortable(each) && holdsService(each))
    : [membership];
  const [age, months] = [ageOn(birthDate, today), sumFractions(counted.map((each) => monthsOf(each, account)))];
  const meets = ([leastAge, years]: Test): boolean => age >= leastAge && reaches(months, years);
  const special =
    (membership.system === 'PSERS' && age >= 60 && reaches(monthsOf(membership, account), 10)) ||
    (membership.plan === '3' && meets([65, 5]) && servedAfter44(membership, account, birthDate));
  if (special || row.normal.some(meets)) return 'normal';
  return row.early && meets(row.early) ? 'early' : 'no';
}
