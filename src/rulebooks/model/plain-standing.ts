import { EARLIEST_DATE, type Month, monthOf } from '../../common/values/dates';
import { fraction, sumFractions } from '../../common/values/fraction';
import type { Account, CreditedMonth, Membership } from './account';
import { netOf } from './amounts';
import { isCurrent, isRetired, type MembershipStanding, type Standing, type Viewpoint } from './standing';

/** The standing of an account in a state whose rulebook works out service, and nothing of benefits. */
export function plainStanding(
  account: Account,
  { today, employerId }: Viewpoint,
  explain: (account: Account, membership: Membership) => CreditedMonth[],
): Standing {
  const own = {
    ...account,
    entries: account.entries.filter((entry) => employerId === null || entry.employerId === employerId),
  };
  const memberships = account.memberships.map((membership): MembershipStanding => {
    const { id, system, facts } = membership;
    const kept = ({ month }: { month: Month }): boolean => month > monthOf(facts.withdrawalDate ?? EARLIEST_DATE);
    const working = account.employments.some((job) => job.membershipId === id && isCurrent(job, today));
    const opening = (facts.withdrawalDate ?? '') > (facts.openingServiceNetOf ?? '') ? 0 : (facts.openingService ?? 0);
    return {
      membership,
      status: isRetired(membership, today)
        ? 'retired'
        : working
          ? 'active'
          : facts.withdrawalDate
            ? 'withdrawn'
            : 'inactive',
      savings: false,
      months: sumFractions([
        fraction(opening, 100),
        ...account.credits.filter((credit) => credit.membershipId === id && kept(credit)),
      ]),
      monthsHere: sumFractions(explain(own, membership).filter(kept)),
      contributionTotal: netOf(
        account.entries.filter((entry) => entry.system === system && kept({ month: monthOf(entry.periodEnd) })),
      ).memberContribution,
    };
  });
  return { memberships, compensation: null, retireeHours: null, deferrals: null, alerts: [] };
}
