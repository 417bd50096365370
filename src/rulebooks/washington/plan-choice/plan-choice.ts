import { fieldInvalid } from '../../../common/messages/field-messages';
import { message, oneOf } from '../../../common/messages/message';
import { type Findings, isCurrent, type Membership, type PlanChoiceLine, type Worksheet } from '../../model';
import { enrolledFirst } from '../enrollment/enrolled-first';
import { contributingJobs } from '../standing/membership-status';
import { systemIsTheGroups } from '../system-and-plan';
import { convertAccount } from './conversion';
import { PLAN_CHOICES } from './options';
import { ninetiethDay, type Window, windowOf } from './window';

export const planChoiceNotAllowed = message({
  code: 'plan-choice-not-allowed',
  severity: 'rejection',
  field: 'choice',
  text: 'This member of {system} plan {plan} since {entered} cannot make the choice {choice}: {why}.',
  remedy: 'Take the plan choice out. If the membership on file is wrong, contact the agency.',
});

export const planAlreadyChosen = message({
  code: 'plan-already-chosen',
  severity: 'rejection',
  field: 'choice',
  text: 'The choice {choice} was already recorded on {date}.',
  remedy: "Take the plan choice out; it is sent only once. Only the agency's staff can change Plan 3 back to Plan 2.",
});

export const choiceOutsideWindow = message({
  code: 'choice-outside-window',
  severity: 'rejection',
  field: 'date',
  text: 'The choice is dated {date}, but had to be made from {from} to {deadline}.',
  remedy:
    'Correct the date, or enter the default, {defaultChoice}. If their eligibility was found late, put the date of discovery on the employment.',
});

export const defaultNotDue = message({
  code: 'default-not-due',
  severity: 'rejection',
  field: 'choice',
  text: 'A member defaults only by still working after {deadline} without having chosen, and this member’s default is {defaultChoice}.',
  remedy: 'After that day, send {defaultChoice}, dated {earliest} or later.',
});

export const transferOutsideJanuary = message({
  code: 'transfer-outside-january',
  severity: 'rejection',
  field: 'date',
  text: 'The transfer is dated {date}, but can be made only from 1 to 31 January, by a member who is working.',
  remedy: 'Correct the date, or have the member transfer next January.',
});

export const planChoiceRecorded = message({
  code: 'plan-choice-recorded',
  severity: 'confirmation',
  text: 'The member is in {system} plan {plan}, by choice {choice} of {date}.',
  remedy: 'Nothing.',
});

export const investmentDefaulted = message({
  code: 'investment-defaulted',
  severity: 'changed',
  text: 'The Plan 3 choice lacked a rate option or an investment program, so the member has option {rateOption} and {program}.',
  remedy: 'If they chose others, send them on a defined contribution record.',
});

const PLAN_CHOSEN = new Map(PLAN_CHOICES.map(({ code, plan }) => [code, plan]));
const DEFAULTS = { rateOption: 'A', investmentProgram: 'SELF' };

function isInTime(
  { choice, date }: PlanChoiceLine,
  window: Window,
  membership: Membership,
  sheet: Worksheet,
): Findings {
  if (choice === '3X') {
    const working = contributingJobs(membership, sheet.account).some(
      (job) => job.beginDate <= date && isCurrent(job, date),
    );
    return (date.slice(5, 7) !== '01' || !working) && transferOutsideJanuary({ date });
  }
  const [deadline, defaultChoice, earliest] = [window.deadline ?? '', window.defaultChoice ?? '', ninetiethDay(window)];
  if (choice.endsWith('C'))
    return (
      (date < window.hired || date > deadline) &&
      choiceOutsideWindow({ date, from: window.hired, deadline, defaultChoice })
    );
  const due = choice === defaultChoice && date >= earliest && sheet.context.today > deadline && window.left > deadline;
  return !due && defaultNotDue({ deadline, defaultChoice, earliest });
}

function choiceIsOpen(line: PlanChoiceLine, plan: string, membership: Membership, sheet: Worksheet): Findings {
  const { system, choice } = line;
  const { planChoice, planChoiceDate, entryDate: entered } = membership;
  const refuse = (why: string): Findings =>
    planChoiceNotAllowed({ system, plan: membership.plan, entered, choice, why });
  const backToPlan2 = membership.plan === '3' && plan === '2';
  const mayCorrect = backToPlan2 ? sheet.context.source === 'staff' : membership.plan === '2' && choice === '3C';
  if (planChoice && !mayCorrect) return planAlreadyChosen({ choice: planChoice, date: planChoiceDate ?? '' });
  if (backToPlan2 && !mayCorrect) return refuse("only the agency's staff can change Plan 3 back to Plan 2");

  // A correction, or a choice sent with a hire into Plan 3, is judged as if nothing had been chosen.
  const undecided = { ...membership, plan: membership.plan === '3' ? '2' : membership.plan, planChoice: null };
  const window = windowOf(undecided, sheet.account, sheet.context.group.employerType);
  if (!window) return refuse('their plan or position carries no choice');
  if (window.kind !== 'january-transfer')
    return choice === '3X'
      ? refuse('only those who joined before members could choose may transfer')
      : isInTime(line, window, membership, sheet);
  if (backToPlan2) return undefined;
  return choice === '3X'
    ? isInTime(line, window, membership, sheet)
    : refuse('they joined before members could choose, and may only transfer in a January');
}

export function applyPlanChoice(sheet: Worksheet, line: PlanChoiceLine): void {
  const { system, choice, date } = line;
  const plan = PLAN_CHOSEN.get(choice);
  const valid = sheet.sayAll(line, [
    systemIsTheGroups(line, sheet.context),
    enrolledFirst(line, sheet),
    !plan && fieldInvalid({ field: 'choice', label: 'plan choice', expected: oneOf([...PLAN_CHOSEN.keys()]) }),
  ]);
  const membership = sheet.membershipIn(system);
  if (!valid || !plan || !membership || sheet.employmentsHere(system).length === 0) return;
  // A hire can be reported ahead of its first day, with a choice of that day.
  const tooEarly =
    date > sheet.context.today && !sheet.employmentsHere(system).some(({ beginDate }) => beginDate === date);
  if (
    !sheet.say(
      line,
      tooEarly
        ? fieldInvalid({ field: 'date', label: 'date of the choice', expected: 'today or an earlier day' })
        : choiceIsOpen(line, plan, membership, sheet),
    )
  )
    return;

  if (plan !== membership.plan) convertAccount(sheet, line, membership, plan);
  // Undoing a transfer gives back the right to make one.
  const undone = plan === '2' && membership.planChoice === '3X';
  sheet.putMembership({
    ...membership,
    plan,
    planChoice: undone ? null : choice,
    planChoiceDate: undone ? null : date,
  });
  sheet.say(line, planChoiceRecorded({ system, plan, choice, date }));
}

/** A person's lines form one election, so the defaults fill only what none of them gave. It holds with every employer. */
export function completeElection(sheet: Worksheet, line: PlanChoiceLine): void {
  const membership = sheet.membershipIn(line.system);
  if (membership?.plan !== '3' || membership.planChoice !== line.choice) return;
  const jobs = contributingJobs(membership, sheet.account).filter((job) => isCurrent(job, line.date));
  const given = (field: keyof typeof DEFAULTS): string | undefined =>
    sheet
      .employmentsHere(line.system)
      .flatMap((job) => job[field] ?? [])
      .at(-1);
  const [rateOption, program] = [
    given('rateOption') ?? DEFAULTS.rateOption,
    given('investmentProgram') ?? DEFAULTS.investmentProgram,
  ];
  sheet.say(line, !(given('rateOption') && given('investmentProgram')) && investmentDefaulted({ rateOption, program }));
  for (const job of jobs)
    sheet.putEmployment({
      ...job,
      rateOption: job.rateOption ?? rateOption,
      investmentProgram: job.investmentProgram ?? program,
    });
}
