import { addDays } from '../../../common/values/dates';
import { formatAmount } from '../../../common/values/decimal';
import {
  type Account,
  type Alert,
  isCurrent,
  type LimitStanding,
  type Member,
  type MembershipStanding,
  type Standing,
  type Viewpoint,
} from '../../model';
import { NON_CONTRIBUTING } from '../codes';
import { barredFromWork } from '../eligibility/early-retirees';
import { windowOf } from '../plan-choice/window';
import { contributingJobs } from './membership-status';

/** After this long a missing choice is old history, such as an imported member's, and no longer a deadline. */
const DAYS_A_MISSED_CHOICE_IS_SHOWN = 365;

function planChoiceDue({ membership, status }: MembershipStanding, account: Account, today: string): Alert | false {
  const { system } = membership;
  const window = status === 'active' ? windowOf(membership, account, '') : null;
  if (window?.kind !== 'plan-2-or-3' || !window.deadline) return false;
  const date = window.deadline;
  const text = `The choice between ${system} plans 2 and 3 ${date < today ? 'was' : 'is'} due on ${date}.`;
  return today <= addDays(date, DAYS_A_MISSED_CHOICE_IS_SHOWN) && { code: 'plan-choice-due', text, date };
}

function retirement({ membership, status }: MembershipStanding, { birthDate }: Member, today: string): Alert | false {
  if (status !== 'retired') return false;
  const { system, facts } = membership;
  const date = facts.retirementDate ?? null;
  if (facts.earlyRetirementChoice !== '2008-factors')
    return { code: 'retired', text: `Retired from ${system}. Report any work under plan 0.`, date };
  const barred = barredFromWork(membership, birthDate, today);
  const effect = barred
    ? 'Any work for a covered employer before age 65 stops their pension.'
    : 'Report any work under plan 0.';
  return {
    code: 'retired-early-2008',
    text: `Retired from ${system} under the 2008 early retirement factors. ${effect}`,
    date,
  };
}

function nearLimit(code: string, what: string, limit: LimitStanding | null | undefined): Alert | false {
  if (!limit || limit.level === 'within') return false;
  return {
    code,
    text: `${what} ${limit.level === 'exceeded' ? 'passed' : 'neared'} the limit of ${formatAmount(limit.limit)} for ${limit.year}.`,
    date: null,
  };
}

/** No alert says more than every employer may see, and one about a job goes only to that job's employer. */
export function alertsFor(
  standing: Omit<Standing, 'alerts'>,
  account: Account,
  member: Member,
  { today, employerId }: Viewpoint,
): Alert[] {
  const isOwn = (job: { employerId: string }): boolean => employerId === null || job.employerId === employerId;
  const { deathDate = null } = member.facts;
  const left = standing.memberships.filter(
    ({ status }) => deathDate !== null || ['retired', 'withdrawn', 'withdrawal-pending'].includes(status),
  );
  const stillOpen = left
    .flatMap(({ membership }) => contributingJobs(membership, account))
    .filter((job) => job.endDate === null && isOwn(job));
  const hoursPassed = standing.retireeHours?.level === 'exceeded' ? String(standing.retireeHours.year) : undefined;
  const owesDate = account.employments.some(
    (job) =>
      hoursPassed &&
      isOwn(job) &&
      job.plan === NON_CONTRIBUTING &&
      isCurrent(job, today) &&
      (job.details.hoursLimitDate ?? '') < hoursPassed,
  );

  return [
    deathDate !== null && {
      code: 'deceased',
      text: 'This person is recorded as having died. If that is wrong, contact the agency.',
      date: deathDate,
    },
    ...standing.memberships.flatMap((each) => [planChoiceDue(each, account, today), retirement(each, member, today)]),
    stillOpen.length > 0 && {
      code: 'separation-date-missing',
      text: 'This person has left work, but their employment is still open. Report its end date.',
      date: null,
    },
    nearLimit('compensation-limit', 'Pay has', standing.compensation),
    nearLimit('deferral-limit', 'Deferrals have', standing.deferrals?.limit),
    nearLimit('retiree-hours', 'Hours worked in retirement have', standing.retireeHours),
    owesDate && {
      code: 'hours-limit-date-missing',
      text: 'Report the date on which this retiree passed the limit on hours.',
      date: null,
    },
  ].filter((alert) => alert !== false);
}
