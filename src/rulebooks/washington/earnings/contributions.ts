import { inWords, type Message, message } from '../../../common/messages/message';
import { monthOf } from '../../../common/values/dates';
import {
  applyRate,
  type Cents,
  formatAmount,
  formatRate,
  negate,
  type Rate,
  sumOf,
} from '../../../common/values/decimal';
import { type EarningsLine, type EditContext, type LedgerEntry, netOf } from '../../model';
import { NON_CONTRIBUTING } from '../codes';
import { rateClassOf } from './rate-classes';

export const rateMissing = message({
  code: 'rate-missing',
  severity: 'rejection',
  field: 'earningPeriod',
  text: 'No {system} plan {plan} contribution rate ({rateClass}) is on file for {month}.',
  remedy:
    "Check the earning period. If it is right, the agency's staff must load the rate; then submit the report again.",
});

export const contributionRecomputed = message({
  code: 'contribution-recomputed',
  severity: 'changed',
  text: 'The {label} was changed from {sent} to {due}: {reason}.',
  remedy: 'Correct the rate in your payroll system, and settle any difference in what you withheld.',
});

export const contributionWrong = message({
  code: 'contribution-wrong',
  severity: 'rejection',
  text: 'The {label} is {sent}, but should be {due}: {reason}.',
  remedy: 'Correct the amount. To have such amounts corrected for you, turn off the group’s rejectWrongContributions.',
});

export const contributionDiscrepancy = message({
  code: 'contribution-discrepancy',
  severity: 'warning',
  text: 'The {label} is {sent}, but should be {due}: {reason}. It posts as sent, marked as a discrepancy.',
  remedy: 'Send the difference on a later report.',
});

export const plan3MoneyMoved = message({
  code: 'plan-3-money-moved',
  severity: 'changed',
  field: 'memberContribution',
  text: "The member's {sent} was moved, unchanged, to their Plan 3 defined contributions.",
  remedy: "Report a Plan 3 member's own money on a defined contribution record.",
});

const TOLERANCE: Cents = 1;

export type Contributions = Pick<
  LedgerEntry,
  'memberContribution' | 'employerContribution' | 'definedContribution' | 'memberRate' | 'employerRate' | 'discrepancy'
>;

/** What one party owes on a line, and why. */
interface Due {
  amount: Cents;
  rate: Rate | null;
  /** A figure that is not a product has no rounding to excuse a difference. */
  exact: boolean;
  reason(): string;
}

interface Dues {
  member: Due;
  employer: Due;
}

function nothingDue(reason: string): Dues {
  const due = { amount: 0, rate: null, exact: true, reason: () => reason };
  return { member: due, employer: due };
}

function takenBack(reversed: readonly LedgerEntry[]): Dues {
  const posted = netOf(reversed);
  const due = (amount: Cents, rate: Rate | null = null): Due => ({
    amount: negate(amount),
    rate,
    exact: true,
    reason: () => 'a reversal takes back exactly what was posted',
  });
  return {
    member: due(posted.memberContribution + posted.definedContribution, reversed[0]?.memberRate),
    employer: due(posted.employerContribution, reversed[0]?.employerRate),
  };
}

function atThePeriodsRate(
  line: EarningsLine,
  typeCode: string | null,
  { parameters, group }: EditContext,
): Dues | Message {
  const { system, plan, compensation } = line;
  const key = { system, plan, rateClass: rateClassOf({ system, plan, typeCode }, group.employerType) };
  const { memberRate = null, employerRate = null } = parameters.rateOn(key, line.periodBegin) ?? {};
  if (employerRate === null || (memberRate === null && plan !== '3'))
    return rateMissing({ ...key, month: monthOf(line.periodBegin) });
  const due = (rate: Rate | null): Due => ({
    amount: applyRate(compensation, rate ?? 0),
    rate,
    exact: false,
    reason: () => `${formatAmount(compensation)} × ${formatRate(rate ?? 0)}, the rate for ${monthOf(line.periodBegin)}`,
  });
  return { member: due(memberRate), employer: due(employerRate) };
}

/** A line without pay can settle what earlier lines, posted as sent, left over or short. */
function differenceLeft(posted: readonly LedgerEntry[]): Dues {
  const due = (party: 'member' | 'employer'): Due => ({
    amount: sumOf(
      posted,
      (entry) => applyRate(entry.compensation, entry[`${party}Rate`] ?? 0) - entry[`${party}Contribution`],
    ),
    rate: null,
    exact: false,
    reason: () => 'the difference left by earlier lines for this period',
  });
  return { member: due('member'), employer: due('employer') };
}

interface History {
  typeCode: string | null;
  /** This employer's entries for the line's period and status, and those of them that it reverses. */
  posted: readonly LedgerEntry[];
  reversed: readonly LedgerEntry[];
}

function duesOn(line: EarningsLine, { typeCode, posted, reversed }: History, context: EditContext): Dues | Message {
  if (line.plan === NON_CONTRIBUTING) return nothingDue('plan 0 carries no contributions');
  if (reversed.length > 0) return takenBack(reversed);
  if (line.compensation !== 0) return atThePeriodsRate(line, typeCode, context);
  const settling =
    (line.memberContribution !== 0 || line.employerContribution !== 0) && posted.some((entry) => entry.discrepancy);
  return settling ? differenceLeft(posted) : nothingDue('the line has no compensation');
}

/** The contributions that a line posts, given the entries it reverses, and what there is to say about them. */
export function contributionsOn(
  line: EarningsLine,
  history: History,
  context: EditContext,
): { contributions?: Contributions; messages: Message[] } {
  const { reversed } = history;
  const dues = duesOn(line, history, context);
  if ('code' in dues) return { messages: [dues] };

  const { contributionsTaxed, rejectWrongContributions } = context.group;
  // Taxed money has already been through the member's paycheck as it stands, so it is recorded as it was withheld.
  const asSent = contributionsTaxed && line.plan !== NON_CONTRIBUTING && reversed.length === 0;
  const messages: Message[] = [];
  const settle = (field: 'memberContribution' | 'employerContribution', due: Due): Cents => {
    const sent = line[field];
    if (Math.abs(sent - due.amount) <= (due.exact ? 0 : TOLERANCE)) return sent;
    const objection = rejectWrongContributions
      ? contributionWrong
      : asSent
        ? contributionDiscrepancy
        : contributionRecomputed;
    messages.push(
      objection({
        field,
        label: inWords(field),
        sent: formatAmount(sent),
        due: formatAmount(due.amount),
        reason: due.reason(),
      }),
    );
    return asSent ? sent : due.amount;
  };

  const isPlan3 = line.plan === '3';
  // A Plan 3 member chooses their own amount, so it is settled only when it reverses money that an earnings line brought.
  const chosen = isPlan3 && netOf(reversed).definedContribution === 0;
  const memberMoney = chosen ? line.memberContribution : settle('memberContribution', dues.member);
  const employerContribution = settle('employerContribution', dues.employer);
  const discrepancy = asSent && messages.length > 0;
  const [memberContribution, definedContribution] = isPlan3 ? [0, memberMoney] : [memberMoney, 0];
  if (chosen && definedContribution !== 0) messages.push(plan3MoneyMoved({ sent: formatAmount(definedContribution) }));

  const [memberRate, employerRate] = [isPlan3 ? null : dues.member.rate, dues.employer.rate];
  return {
    contributions: {
      memberContribution,
      employerContribution,
      definedContribution,
      memberRate,
      employerRate,
      discrepancy,
    },
    messages,
  };
}
