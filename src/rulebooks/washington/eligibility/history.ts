import { type CalendarDate, overlaps } from '../../../common/values/dates';
import {
  type Account,
  type Employment,
  type Membership,
  type MembershipStanding,
  type MembershipStatus,
  spanOf,
} from '../../model';
import { isSavingsProgram, NON_CONTRIBUTING } from '../codes';
import { enteredOn, monthsOf, statusOf } from '../standing/membership-status';
import { retirementEligibility } from '../standing/retirement-eligibility';

export interface PastMembership extends Membership {
  status: MembershipStatus;
  years: number;
  mayRetire: MembershipStanding['retirementEligibility'];
}

const IGNORED: MembershipStatus[] = ['converted', 'legal-order-payee', 'potential'];
const isPension = ({ system }: { system: string }): boolean => !isSavingsProgram(system) && system !== 'HERP';

/** The pensions that bear on a hire, oldest first, as they stand on its first day. */
export function historyOf(account: Account, on: CalendarDate): PastMembership[] {
  const history = account.memberships.filter(isPension).map((membership) => {
    const { numerator, denominator } = monthsOf(membership, account);
    return {
      ...membership,
      entryDate: enteredOn(membership, account) ?? membership.entryDate,
      status: statusOf(membership, account, on),
      years: Math.floor(numerator / (denominator * 12)),
      mayRetire: account.member ? retirementEligibility(membership, account, account.member.birthDate, on) : 'no',
    };
  });
  return history
    .filter(({ status }) => !IGNORED.includes(status))
    .sort((a, b) => a.entryDate.localeCompare(b.entryDate));
}

export const pensionsIn = (history: PastMembership[]): PastMembership[] =>
  history.filter(({ status }) => status === 'retired');

/** The jobs in which they are a contributing member on that day. */
export const jobsHeldOn = ({ employments }: Account, on: CalendarDate): Employment[] =>
  employments.filter(
    (job) => isPension(job) && job.plan !== NON_CONTRIBUTING && overlaps(spanOf(job), { from: on, through: on }),
  );
