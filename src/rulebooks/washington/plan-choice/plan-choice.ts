import { fieldInvalid } from '../../../common/messages/field-messages';
import { message, oneOf } from '../../../common/messages/message';
import type { Findings, Membership, PlanChoiceLine, Worksheet } from '../../model';
import { NON_CONTRIBUTING, plansOf } from '../codes';
import { enrolledFirst } from '../enrollment/enrolled-first';
import { systemIsTheGroups } from '../system-and-plan';
import { PLAN_CHOICES } from './options';

export const noPlanChoice = message({
  code: 'no-plan-choice',
  severity: 'rejection',
  field: 'choice',
  text: 'A member of {system} plan {plan} cannot make the choice {choice}.',
  remedy: 'Take the plan choice out. If the plan on file is wrong, contact the agency.',
});

export const planAlreadyChosen = message({
  code: 'plan-already-chosen',
  severity: 'rejection',
  field: 'choice',
  text: 'The choice {choice} was already recorded on {date}.',
  remedy: 'Take the plan choice out. If the one on file is wrong, contact the agency.',
});

export const planConversionNeeded = message({
  code: 'plan-conversion-needed',
  severity: 'rejection',
  field: 'choice',
  text: 'This member has posted Plan 2 contributions, which a report cannot move to Plan 3.',
  remedy: 'Contact the agency.',
});

export const planChoiceRecorded = message({
  code: 'plan-choice-recorded',
  severity: 'confirmation',
  text: 'The member is in {system} plan {plan}, by choice {choice} of {date}.',
  remedy: 'Nothing.',
});

const PLAN_CHOSEN = new Map(PLAN_CHOICES.map(({ code, plan }) => [code, plan]));

function choiceIsOpen(
  { choice, system }: PlanChoiceLine,
  plan: string,
  membership: Membership,
  sheet: Worksheet,
): Findings {
  if (!plansOf(system).includes('3') || (membership.plan !== '2' && membership.plan !== plan)) {
    return noPlanChoice({ system, plan: membership.plan, choice });
  }
  if (membership.planChoice)
    return planAlreadyChosen({ choice: membership.planChoice, date: membership.planChoiceDate ?? '' });
  return (
    plan !== membership.plan &&
    sheet.account.entries.some((entry) => entry.system === system && entry.plan === '2') &&
    planConversionNeeded()
  );
}

export function applyPlanChoice(sheet: Worksheet, line: PlanChoiceLine): void {
  const { system, choice, date } = line;
  const plan = PLAN_CHOSEN.get(choice);
  const valid = [
    systemIsTheGroups(line, sheet.context),
    enrolledFirst(line, sheet),
    !plan && fieldInvalid({ field: 'choice', label: 'plan choice', expected: oneOf([...PLAN_CHOSEN.keys()]) }),
  ].map((findings) => sheet.say(line, findings));
  const membership = sheet.membershipIn(system);
  if (valid.includes(false) || !plan || !membership || sheet.employmentsHere(system).length === 0) return;
  if (membership.planChoice === choice || !sheet.say(line, choiceIsOpen(line, plan, membership, sheet))) return;

  sheet.putMembership({ ...membership, plan, planChoice: choice, planChoiceDate: date });
  for (const job of sheet.account.employments) {
    if (job.system === system && job.plan !== NON_CONTRIBUTING && job.plan !== plan)
      sheet.putEmployment({ ...job, plan });
  }
  sheet.say(line, planChoiceRecorded({ system, plan, choice, date }));
}
