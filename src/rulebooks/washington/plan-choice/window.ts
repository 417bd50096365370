import { compareText } from '../../../common/values/collections';
import { addDays, type CalendarDate, later } from '../../../common/values/dates';
import { type Account, type Employment, isCurrent, type Membership, type OpenChoice, spanOf } from '../../model';
import { JBM_TYPE_CODES, OFFICIAL_TYPE_CODES } from '../codes';
import { contributingJobs, enteredOn, statusOf } from '../standing/membership-status';
import { choiceRightOf, DAYS_TO_CHOOSE } from './rights';

/** The default became Plan 2 for those first eligible from this day (SB 5360 of 2019). */
const PLAN_2_BECAME_DEFAULT = '2020-07-01';

/** The latest run of jobs with no gap between them. Leaving and being hired again begins another. */
function latestSpell(jobs: Employment[]): Employment[] {
  let [spell, through]: [Employment[], CalendarDate] = [[], ''];
  for (const job of jobs.toSorted((a, b) => compareText(a.beginDate, b.beginDate))) {
    spell = job.beginDate > through ? [job] : [...spell, job];
    through = later(through, spanOf(job).through);
  }
  return spell;
}

function startOf(spell: Employment[], { member }: Account): CalendarDate | undefined {
  const approvalOf = ({ employerId, typeCode }: Employment): CalendarDate | undefined =>
    OFFICIAL_TYPE_CODES.has(typeCode ?? '')
      ? member?.facts.officialDecisions?.findLast((each) => each.employerId === employerId)?.responseDate
      : undefined;
  const [discovered] = spell.flatMap(({ details }) => details.discoveryDate ?? []).sort();
  return discovered ?? spell.map((job) => approvalOf(job) ?? job.beginDate).sort()[0];
}

export interface Window extends OpenChoice {
  /** The first and last days of the work that gave the right. */
  hired: CalendarDate;
  left: CalendarDate;
}

/** What the membership's latest jobs leave to choose. */
export function windowOf(membership: Membership, account: Account, employerType: string): Window | null {
  const { id: membershipId, system, plan } = membership;
  const jobs = contributingJobs(membership, account);
  // A Plan 3 member chooses a rate with each job.
  const spell = latestSpell(plan === '3' ? jobs.filter(({ rateOption }) => rateOption === null) : jobs);
  const [hired, startDate, entryDate] = [spell[0]?.beginDate, startOf(spell, account), enteredOn(membership, account)];
  if (!hired || !startDate || !entryDate) return null;

  const afterPers2 = account.memberships.some(
    (each) => each.system === 'PERS' && each.plan === '2' && (enteredOn(each, account) ?? entryDate) < entryDate,
  );
  const right = choiceRightOf(
    {
      system,
      employerType,
      afterPers2,
      multiplierJudge: spell.every(({ typeCode }) => JBM_TYPE_CODES.has(typeCode ?? '')),
    },
    startDate,
    { ...membership, entryDate },
  );
  const defaultChoice = right?.kind !== 'plan-2-or-3' ? null : hired < PLAN_2_BECAME_DEFAULT ? '3D' : '2D';
  return (
    right && {
      ...right,
      membershipId,
      system,
      startDate,
      defaultChoice,
      hired,
      left: spell.map((job) => spanOf(job).through).reduce(later),
    }
  );
}

/** A right lasts while the member works, and so ends when they leave, retire or die. */
export function openChoices(account: Account, today: CalendarDate): OpenChoice[] {
  return account.memberships.flatMap((membership) => {
    const job = contributingJobs(membership, account).find((each) => isCurrent(each, today));
    if (!job || account.member?.facts.deathDate || statusOf(membership, account, today) !== 'active') return [];
    const window = windowOf(membership, account, job.employerType);
    if (!window || window.left < today) return [];
    const { hired, left, ...choice } = window;
    return [choice];
  });
}

export const ninetiethDay = ({ startDate }: OpenChoice): CalendarDate => addDays(startDate, DAYS_TO_CHOOSE);
