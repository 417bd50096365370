import { quote } from '../../../common/messages/message';
import { formatAmount } from '../../../common/values/decimal';
import { maskLongNumbers } from '../../../common/values/ssn';
import { withCode } from '../definition/changes';
import { type CodeTranslation, type Reason, REASONS } from '../definition/definition';
import { isRegularCode, isStateDeferral, kindOfCode, NEVER_PAY, wordsOf } from '../meanings/meanings';
import { foldCode } from '../reading/cells';
import type { CodeTally, Tally } from '../reading/tally';
import type { AnswerContext, Choice, Question } from './question';
import { codeUndecided } from './question-messages';

export const LONGEST_CODE = 100;

type Meaning = Omit<CodeTranslation, 'from'>;

/** A row that pays more than this for each of its hours is pay for time, and not miles. */
const LEAST_CENTS_AN_HOUR = 5_00;
const WITHHELD = 'member-contribution';
const REASONS_FOR_CODES: Reason[] = [
  'not-reportable',
  'tax',
  'deduction',
  'deferral',
  'contribution',
  'already-counted',
  'not-pay',
];

const idOf = ({ to, leftOut, withheld, withoutHours }: Meaning): string =>
  leftOut ?? (withheld ? WITHHELD : (to?.toUpperCase() ?? 'blank') + (withoutHours ? '-without-hours' : ''));

const leftOut = (reason: Reason): [Meaning, string] => [{ leftOut: reason }, `Leave it out: ${REASONS[reason]}`];

/** The usual ones come first. */
function meaningsOfPayCodes({
  regular,
  overtime,
  statuses,
  takesDeferrals,
  rulebook,
}: AnswerContext): [Meaning, string][] {
  const others = statuses.filter(({ code }) => ![regular, overtime, rulebook.statuses.regular].includes(code));
  const pay = [[regular, 'Regular pay or paid leave'], ...(overtime === regular ? [] : [[overtime, 'Overtime']])];
  const withoutHours = rulebook.reporting.linesHaveHours ? pay : [];
  return [
    ...pay.map(([to, label = '']): [Meaning, string] => [{ to }, label]),
    ...withoutHours.map(([to, label = '']): [Meaning, string] => [
      { to, withoutHours: true },
      `${label}, with hours that are on another row`,
    ]),
    [{ withheld: true }, takesDeferrals ? 'The member’s deferral' : 'The member’s contribution'],
    ...REASONS_FOR_CODES.map(leftOut),
    ...others.map(({ code, meaning }): [Meaning, string] => [{ to: code }, `${code}: ${meaning}`]),
  ];
}

/** `hasHours` says that other codes of the file have hours. */
function suggestedForPayCode(
  { field, code, compensation, hours }: CodeTally,
  hasHours: boolean,
  context: AnswerContext,
): string | undefined {
  const kind = kindOfCode(code);
  if (context.takesDeferrals && kind === 'deferral')
    return isStateDeferral(code) && !/roth/i.test(code) ? WITHHELD : undefined;
  if (context.takesDeferrals) return kind === 'unknown' ? undefined : 'not-pay';
  // A single letter is as likely the payroll system's own as the agency's.
  if (code.length > 1 && context.statuses.some((status) => status.code === code.toUpperCase()))
    return code.toUpperCase();
  // Two columns that have been joined may each be a code of their own, as in "REG OT".
  if (field.plus && !isRegularCode(code) && code.split(' ').some((word) => kindOfCode(word) === 'regular'))
    return undefined;
  const paysForTime = hours !== 0 && Math.abs(compensation / hours) * 100 >= LEAST_CENTS_AN_HOUR;
  if (paysForTime && (kind === 'not-reportable' || kind === 'deduction')) return undefined;
  // Hours that are not paid may be banked, or be leave without pay.
  if (compensation === 0 && hours !== 0 && kind !== 'not-pay' && !(kind in NEVER_PAY)) return undefined;
  switch (kind) {
    case 'regular':
    case 'salary':
    case 'plain':
      return context.regular;
    case 'leave':
      // Leave with no hours may be a cash-out, and leave with no pay may repeat hours that a salary already has.
      return compensation !== 0 && (hours !== 0 || !hasHours) ? context.regular : undefined;
    case 'overtime':
      return context.overtime;
    case 'not-reportable':
    case 'deferral':
      return kind;
    case 'not-pay':
      return compensation === 0 ? kind : undefined;
    case 'member-contribution':
      return WITHHELD;
    case 'employer-contribution':
      return 'contribution';
    case 'rate':
      return undefined;
    default:
      return NEVER_PAY[kind];
  }
}

/** A plan's own code, or a name that ends in it, as "PERS 2" does. */
export function planNamed(code: string, { plans, otherSystems }: AnswerContext): string | undefined {
  const words = wordsOf(code).toUpperCase().split(' ');
  if (otherSystems.some((system) => words.includes(system))) return undefined;
  return plans.find((plan) => words.join('') === plan || (words.length > 1 && words.at(-1) === plan));
}

function codeQuestion(key: string, found: CodeTally, hasHours: boolean, context: AnswerContext): Question {
  const { field, code, translation, compensation, hours, line } = found;
  const isPlan = field.field === 'plan';
  const meanings = isPlan
    ? [...context.plans.map((plan): [Meaning, string] => [{ to: plan }, `Plan ${plan}`]), leftOut('not-a-member')]
    : meaningsOfPayCodes(context);
  const suggested = isPlan ? planNamed(code, context) : suggestedForPayCode(found, hasHours, context);
  for (const id of [translation && idOf(translation), suggested]) {
    if (id === undefined || meanings.some(([meaning]) => idOf(meaning) === id)) continue;
    const { from, ...meaning } = translation ?? { from: code, to: id };
    meanings.push(id in REASONS ? leftOut(id as Reason) : [meaning, id]);
  }
  const from = maskLongNumbers(code).slice(0, LONGEST_CODE);
  const choices = meanings.map(([meaning, label]): Choice => ({
    id: idOf(meaning),
    label,
    apply: (map) => withCode(map, field, { from, ...meaning }, (other) => foldCode(other) === foldCode(from)),
  }));
  const figures = { compensation: formatAmount(compensation), hours: formatAmount(hours) };
  const kind = isPlan ? 'plan' : 'pay code';
  return {
    id: maskLongNumbers(`code:${key}`).slice(0, 300),
    topic: isPlan ? 'plan-code' : 'pay-code',
    subject: from,
    amount: compensation,
    hours,
    choices,
    answer: translation && idOf(translation),
    suggested: translation ? undefined : suggested,
    message: translation
      ? undefined
      : codeUndecided({ line, field: field.field, kind, value: quote(code), ...figures }),
  };
}

/** One for each pay code and plan code. A pay code that never has an amount decides nothing, unless it is a status. */
export function codeQuestions({ codes, read }: Tally, context: AnswerContext): Question[] {
  const matters = ({ field, translation, hasAmounts, code }: CodeTally): boolean =>
    hasAmounts ||
    translation !== undefined ||
    field.field === 'plan' ||
    context.statuses.some((status) => status.code === code.toUpperCase());
  return [...codes]
    .filter(([, found]) => matters(found))
    .map(([key, found]) => codeQuestion(key, found, read.hours !== 0, context));
}
