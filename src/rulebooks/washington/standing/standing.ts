import { required } from '../../../common/values/collections';
import { monthOf, yearOf } from '../../../common/values/dates';
import { sumFractions } from '../../../common/values/fraction';
import type { Account, Standing, Viewpoint } from '../../model';
import { isSavingsProgram } from '../codes';
import { explainCredit } from '../credit/service-credit';
import { alertsFor } from './alerts';
import { creditsKept, monthsOf, statusOf } from './membership-status';
import { retirementEligibility } from './retirement-eligibility';
import { compensationStanding, deferralStanding, retireeHoursStanding } from './yearly-limits';

/** Needs the whole account, with all its history. */
export function standingOf(whole: Account, viewpoint: Viewpoint): Standing {
  // A school year is credited whole as soon as it is earned, but its months count only as they come.
  const account = { ...whole, credits: whole.credits.filter(({ month }) => month <= monthOf(viewpoint.today)) };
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
        explainCredit(own, membership, viewpoint.parameters).filter(({ month }) =>
          creditsKept(membership, account.credits).some((kept) => kept.month === month),
        ),
      ),
      retirementEligibility: retirementEligibility(membership, account, member.birthDate, today),
    })),
    compensation: compensationStanding(account, yearOf(today), viewpoint.parameters),
    retireeHours: retireeHoursStanding(account, viewpoint),
    deferrals: deferralStanding(account, member, viewpoint),
  };
  return { ...standing, alerts: alertsFor(standing, account, member, viewpoint) };
}
