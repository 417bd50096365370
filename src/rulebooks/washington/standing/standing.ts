import { required } from '../../../common/values/collections';
import { sumFractions } from '../../../common/values/fraction';
import type { Account, Standing, Viewpoint } from '../../model';
import { isSavingsProgram } from '../codes';
import { monthlyCredit } from '../earnings/service-credit';
import { alertsFor } from './alerts';
import { creditsKept, monthsOf, statusOf } from './membership-status';
import { retirementEligibility } from './retirement-eligibility';
import { compensationStanding, deferralStanding, retireeHoursStanding } from './yearly-limits';

/** Needs the whole account, with all its history. */
export function standingOf(account: Account, viewpoint: Viewpoint): Standing {
  const member = required(account.member, 'The member');
  const { today, employerId } = viewpoint;
  const own = {
    ...account,
    entries: account.entries.filter((entry) => employerId === null || entry.employerId === employerId),
  };
  const standing = {
    memberships: account.memberships.map((membership) => ({
      membership,
      status: statusOf(membership, account, today),
      savings: isSavingsProgram(membership.system),
      months: monthsOf(membership, account),
      monthsHere: sumFractions(
        creditsKept(membership, account.credits).map(({ month }) => monthlyCredit(own, membership, month)),
      ),
      retirementEligibility: retirementEligibility(membership, account, member.birthDate, today),
    })),
    compensation: compensationStanding(account, member, viewpoint),
    retireeHours: retireeHoursStanding(account, viewpoint),
    deferrals: deferralStanding(account, member, viewpoint),
  };
  return { ...standing, alerts: alertsFor(standing, account, member, viewpoint) };
}
