import type { CalendarDate } from '../../../common/values/dates';
import type { ChoiceRight, Reason } from '../../model';
import { isTrsEmployer } from '../codes';
import { choiceBegan, choiceRightOf } from '../plan-choice/rights';
import type { PastMembership } from './history';

/** Plan 1 takes nobody who first joins from this day on. */
export const plan1Closed = (system: string): CalendarDate => (system === 'WSPRS' ? '2003-01-01' : '1977-10-01');

const STATUTES: Record<string, string | undefined> = {
  PERS: 'RCW 41.40.785',
  SERS: 'RCW 41.35.610',
  TRS: 'RCW 41.32.835',
  PSERS: 'RCW 41.37.020',
  LEOFF: 'RCW 41.26.030',
  WSPRS: 'RCW 43.43.120',
};

export interface Hiring {
  /** The position's. */
  system: string;
  employerType: string;
  beginDate: CalendarDate;
  /** For an official. */
  approvedOn?: CalendarDate;
  multiplierJudge?: boolean;
}

export interface Place {
  system: string;
  /** Null when the rules cannot say. */
  plan: string | null;
  choiceRight: ChoiceRight | null;
  reason: Reason;
}

/** Two kinds of Plan 1 member take their plan with them into another system's job. */
export function plan1Followed({ system, employerType }: Hiring, history: PastMembership[]): Place | undefined {
  const stay = (home: string, rule: string, text: string, citation: string): Place => ({
    system: home,
    plan: '1',
    choiceRight: null,
    reason: { rule, text, citation },
  });
  const plan1 = (home: string): PastMembership | undefined =>
    history.find((each) => each.system === home && each.plan === '1' && each.status !== 'retired');
  const teacher = plan1('TRS');
  if (
    teacher &&
    teacher.status !== 'withdrawn' &&
    isTrsEmployer(employerType) &&
    ['PERS', 'SERS', 'PSERS'].includes(system)
  ) {
    return stay(
      'TRS',
      'stays-in-trs-1',
      'A TRS 1 member stays in TRS 1 in any eligible job with the state, a school or a college.',
      'RCW 41.32.010',
    );
  }
  if (plan1('PERS') && (system === 'SERS' || system === 'PSERS')) {
    return stay('PERS', 'stays-in-pers-1', `A PERS 1 member stays in PERS 1 in a ${system} job.`, 'RCW 41.40.113');
  }
  return undefined;
}

/** The system and plan of someone hired into an eligible position, by the memberships they have had. */
export function placeOf(hiring: Hiring, history: PastMembership[]): Place {
  const followed = plan1Followed(hiring, history);
  if (followed) return followed;

  const { system, employerType, beginDate, approvedOn = beginDate, multiplierJudge } = hiring;
  const earlier = history.findLast((each) => each.system === system);
  const entry = {
    system,
    employerType,
    multiplierJudge,
    afterPers2: history.some(
      (each) => each.system === 'PERS' && each.plan === '2' && each.entryDate < (earlier?.entryDate ?? beginDate),
    ),
  };
  const place = (plan: string | null, rule: string, text: string): Place => ({
    system,
    plan,
    choiceRight: plan === null || plan === '1' ? null : choiceRightOf(entry, approvedOn, earlier),
    reason: { rule, text, citation: STATUTES[system] ?? '' },
  });

  if (earlier?.facts.medicalStandardsFailedOn) {
    const text = 'A former LEOFF 1 member who does not meet the medical standards joins Plan 2.';
    return {
      system,
      plan: '2',
      choiceRight: null,
      reason: { rule: 'medical-standards-failed', text, citation: 'RCW 41.26.045; WAC 415-104-245' },
    };
  }
  if (earlier)
    return place(earlier.plan, 'same-plan', `They have been in ${system} plan ${earlier.plan}, and return to it.`);
  if (beginDate < plan1Closed(system) && system !== 'SERS' && system !== 'PSERS')
    return place('1', 'plan-1', `Someone who joined ${system} before ${plan1Closed(system)} is in plan 1.`);
  if ((system === 'TRS' || system === 'SERS') && beginDate < choiceBegan({ ...entry, afterPers2: false })) {
    return place(
      null,
      'before-plan-choice',
      `The agency must give the plan of someone who joined ${system} before its members could choose.`,
    );
  }
  return place('2', 'new-member', `Someone new to ${system} starts in plan 2.`);
}
