import type { Account, ChoiceRight } from '../../model';
import { isHigherEducation } from '../codes';
import { windowOf } from '../plan-choice/window';
import { estoppelFrom } from './estoppel';
import { confirmExceptions } from './exceptions';
import { chooseHerp } from './herp';
import { jobsHeldOn, type PastMembership, pensionsIn } from './history';
import { type Inquiry, NOT_REPORTABLE, type Position, REFERRED, type Verdict } from './inquiry';
import { requireExamination } from './medical-standards';
import { cityServiceOf, herpServiceOf } from './other-plans';
import { placeOf } from './placement';
import { coveredByCitySystem, keepsCurrentJob, staysInLeoff } from './questions';

/** The only ordinary type codes that are published. Staff add others to the job titles. */
const TYPE_CODES: Record<string, string | undefined> = { PERS: '05', WSPRS: '51' };

const CHOICES: Record<ChoiceRight['kind'], (deadline: string) => string> = {
  'plan-2-or-3': (deadline) => `They choose between plans 2 and 3 by ${deadline}. Report them in plan 2 until then.`,
  'january-transfer': () => 'They may transfer to plan 3 in any January.',
  'rate-option': (deadline) => `They choose a contribution rate and an investment program by ${deadline}.`,
  'herp-or-plan-3': (deadline) => `They choose between the HERP and plan 3 by ${deadline}.`,
};

/** Two kinds of employer have PERS jobs that are mostly outside it, whoever holds them. */
function excludedByEmployer(inquiry: Inquiry, history: PastMembership[]): Verdict | undefined {
  if (inquiry.employerType === 'union') {
    return history.some(({ system, plan }) => system === 'PERS' && plan === '1')
      ? inquiry.decide(
          REFERRED,
          'union-plan-1-option',
          "A union's employee or elected officer who has been in PERS 1 may apply to the agency for membership.",
          'RCW 41.40.023(11)',
        )
      : inquiry.decide(
          NOT_REPORTABLE,
          'union-employee',
          "A union's employee who has never been in PERS 1 is not eligible.",
          'RCW 41.40.023(11)',
        );
  }
  const covered =
    inquiry.employerType === 'first-class-city' && inquiry.ask({ coveredByCitySystem }).coveredByCitySystem;
  return covered
    ? inquiry.decide(
        NOT_REPORTABLE,
        'city-system',
        "Someone in a first class city's own system need not be in PERS.",
        'RCW 41.40.023(13)',
      )
    : undefined;
}

function systemOf(inquiry: Inquiry, { system, kind }: Position, history: PastMembership[]): string {
  const mayStay =
    kind === 'fire-protection-director' && history.some((each) => each.system === 'LEOFF' && each.plan === '2');
  if (!mayStay || !inquiry.ask({ staysInLeoff }).staysInLeoff) return system;
  inquiry.because(
    'director-stays-in-leoff',
    'A director of fire protection who has been in LEOFF 2 may stay in it.',
    'RCW 41.40.023(22)',
  );
  return 'LEOFF';
}

/** A second job does not give a member who keeps the first another 90 days. */
function runningWindow(
  inquiry: Inquiry,
  account: Account,
  history: PastMembership[],
  system: string,
): ChoiceRight | undefined {
  const membership = history.findLast((each) => each.system === system);
  const working =
    membership && jobsHeldOn(account, inquiry.beginDate).some((job) => job.membershipId === membership.id);
  const window = working ? windowOf(membership, account, inquiry.employerType) : null;
  return window?.kind === 'plan-2-or-3' && inquiry.ask({ keepsCurrentJob }).keepsCurrentJob
    ? { kind: window.kind, deadline: window.deadline }
    : undefined;
}

function place(inquiry: Inquiry, system: string, account: Account, history: PastMembership[]): Verdict {
  const { reason, ...found } = placeOf(
    { system, employerType: inquiry.employerType, beginDate: inquiry.beginDate, ...inquiry.officeTaken },
    history,
  );
  const choiceRight = runningWindow(inquiry, account, history, found.system) ?? found.choiceRight;
  return inquiry.decide(
    found.plan === null ? REFERRED : { status: 'reportable', ...found, choiceRight },
    reason.rule,
    reason.text,
    reason.citation,
  );
}

function requireForms(
  inquiry: Inquiry,
  position: Position,
  { system, plan }: Verdict,
  account: Account,
  history: PastMembership[],
): void {
  const earlier = history.findLast((each) => each.system === system);
  if (system === 'LEOFF' && plan === '1' && earlier) requireExamination(inquiry, position, earlier, account);
  if (system === 'LEOFF' || system === 'WSPRS')
    inquiry.documents.push({ code: 'enrollment-form', meaning: `The ${system} enrollment form`, reviewed: true });
  if (position.herp && plan === '3') {
    inquiry.documents.push({
      code: 'herp-plan-3-form',
      meaning: 'The Higher Education Plan 3 Investment Program form, which the member gives to you',
      reviewed: false,
    });
  }
}

/** Whether, and where, someone in an eligible position becomes a member. */
export function assessMembership(
  inquiry: Inquiry,
  position: Position,
  account: Account,
  history: PastMembership[],
): Verdict {
  const excluded = position.system === 'PERS' ? excludedByEmployer(inquiry, history) : undefined;
  if (excluded) return excluded;
  const cities = cityServiceOf(inquiry, account);
  const herpService = isHigherEducation(inquiry.employerType) ? herpServiceOf(inquiry, account) : [];
  const verdict =
    (position.herp ? chooseHerp(inquiry, position.system, history, herpService) : undefined) ??
    place(inquiry, systemOf(inquiry, position, history), account, history);
  const { system, plan, choiceRight } = verdict;
  if (verdict.status !== 'reportable' || !system || !plan) return verdict;

  // Where they would go is no reason for the result until nothing keeps them out.
  const placing = inquiry.reasons.splice(-1);
  const typeCode = (system === position.system ? position.title?.typeCode : null) ?? TYPE_CODES[system] ?? null;
  // A retiree who gets this far has a right of their own to be a member.
  const estoppel = estoppelFrom(
    system,
    history.filter((each) => !pensionsIn(history).includes(each)),
    cities,
    inquiry.beginDate,
  );
  if (estoppel)
    return inquiry.decide(
      estoppel.certain ? NOT_REPORTABLE : { ...REFERRED, system, typeCode },
      estoppel.rule,
      estoppel.text,
      estoppel.citation,
    );
  const hasOtherHistory =
    cities.length + herpService.length > 0 ||
    history.some((each) => each.system !== position.system || each.status === 'retired');
  const excepted = hasOtherHistory ? confirmExceptions(inquiry, position, { system, plan }) : undefined;
  if (excepted) return excepted;

  inquiry.reasons.push(...placing);
  requireForms(inquiry, position, verdict, account, history);
  if (choiceRight) inquiry.nextSteps.push(CHOICES[choiceRight.kind](choiceRight.deadline ?? ''));
  return { ...verdict, typeCode };
}
