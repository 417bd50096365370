import { inWords, message } from '../../../common/messages/message';
import { type CalendarDate, yearOf } from '../../../common/values/dates';
import { apportion, type Cents, formatAmount, type Rate, sumOf } from '../../../common/values/decimal';
import { type EarningsLine, type LedgerEntry, netOf, Worksheet } from '../../model';
import { NON_CONTRIBUTING } from '../codes';
import { contributionOverLimit, excessOf, plan3Room } from '../limits/compensation-limit';
import { type Due, type Dues, duesOn, type Part, together } from './dues';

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

type Contributions = Pick<
  LedgerEntry,
  | 'memberContribution'
  | 'employerContribution'
  | 'definedContribution'
  | 'memberRate'
  | 'employerRate'
  | 'discrepancy'
  | 'excessCompensation'
> & {
  stateRate: Rate | undefined;
};

interface Circumstances {
  sheet: Worksheet;
  paidDate: CalendarDate;
  sentInPlan: string;
}

interface Settled {
  amount: Cents;
  discrepancy: boolean;
}

const agreed = (amount: Cents): Settled => ({ amount, discrepancy: false });

/** What posts of an amount that was sent, given what is due. */
function settle(
  line: EarningsLine,
  field: 'memberContribution' | 'employerContribution',
  due: Due,
  parts: Part[],
  sheet: Worksheet,
): Settled {
  const sent = line[field] ?? due.amount;
  if (Math.abs(sent - due.amount) <= (due.exact ? 0 : TOLERANCE * parts.length)) return agreed(sent);
  const { contributionsTaxed, rejectWrongContributions } = sheet.context.group;
  // Taxed money has already been through the member's paycheck as it stands, so it is recorded as it was withheld.
  const asSent =
    contributionsTaxed && line.plan !== NON_CONTRIBUTING && parts.every(({ reversed }) => reversed.length === 0);
  const objection = rejectWrongContributions
    ? contributionWrong
    : asSent
      ? contributionDiscrepancy
      : contributionRecomputed;
  sheet.say(
    line,
    objection({
      field,
      label: inWords(field),
      sent: formatAmount(sent),
      due: formatAmount(due.amount),
      reason: due.reason(),
    }),
  );
  return { amount: asSent ? sent : due.amount, discrepancy: asSent };
}

function settleMember(
  line: EarningsLine,
  due: Due,
  excess: Cents,
  parts: Part[],
  { sheet, paidDate, sentInPlan }: Circumstances,
): Settled {
  const sent = line.memberContribution ?? 0;
  const trimmedTo = (most: Cents): Settled => {
    const figures = { excess: formatAmount(excess), sent: formatAmount(sent), due: formatAmount(most) };
    sheet.say(line, contributionOverLimit({ ...figures, field: 'memberContribution', year: yearOf(paidDate) }));
    return agreed(most);
  };

  // A Plan 3 member chooses their own amount, so it is settled only when it reverses money that an earnings line brought.
  if (line.plan === '3' && parts.every(({ reversed }) => netOf(reversed).definedContribution === 0)) {
    const job = parts[0]?.job;
    // A reversal that says nothing of the money still takes back what was withheld before the member changed plans.
    if (line.memberContribution === undefined && parts.some(({ reversed }) => reversed.length > 0))
      return agreed(due.amount);
    if (sent === 0 || !job || (sent < 0 && excess < 0)) return agreed(0);
    const { room } = plan3Room(sheet, job, paidDate, [{ compensation: line.compensation, excessCompensation: excess }]);
    if (sent > room + TOLERANCE) return trimmedTo(room);
    sheet.say(line, plan3MoneyMoved({ sent: formatAmount(sent) }));
    return agreed(sent);
  }

  // Money withheld under Plan 3 by mistake is on the contribution lines, which bring it across.
  const withheld = sentInPlan === '3' && line.plan !== '3' && sheet.lines.some(({ kind }) => kind === 'contribution');
  if (withheld && line.compensation !== 0 && sent === 0) return { amount: 0, discrepancy: true };
  if (excess > 0 && sent > due.amount + TOLERANCE) return trimmedTo(due.amount);
  // The employer may be taking back all that it withheld, of which only the part within the limit posted.
  if (excess < 0 && sent < due.amount) return agreed(due.amount);
  return settle(line, 'memberContribution', due, parts, sheet);
}

/** The contributions that each month of a line posts, having said what there is to say. None if a rate is missing. */
export function contributionsOn(line: EarningsLine, parts: Part[], circumstances: Circumstances): Contributions[] {
  const { sheet, paidDate } = circumstances;
  const excesses = excessOf(parts, paidDate, sheet);
  const months: (Dues & { excess: Cents })[] = [];
  for (const [index, part] of parts.entries()) {
    const excess = excesses[index] ?? 0;
    const dues = duesOn(part, excess, sheet.context);
    if ('code' in dues) {
      sheet.say(line, dues);
      return [];
    }
    months.push({ excess, member: dues.member, employer: dues.employer, stateRate: dues.stateRate });
  }

  const [memberDue, employerDue] = [
    together(months.map(({ member }) => member)),
    together(months.map(({ employer }) => employer)),
  ];
  const fromMember = settleMember(
    line,
    memberDue,
    sumOf(excesses, (excess) => excess),
    parts,
    circumstances,
  );
  const fromEmployer = settle(line, 'employerContribution', employerDue, parts, sheet);
  const isPlan3 = line.plan === '3';

  const memberShares = apportion(
    fromMember.amount,
    months.map(({ member }) => member.amount),
  );
  const employerShares = apportion(
    fromEmployer.amount,
    months.map(({ employer }) => employer.amount),
  );
  return months.map(({ excess, member, employer, stateRate }, index) => {
    const memberMoney = memberShares[index] ?? 0;
    return {
      stateRate,
      memberContribution: isPlan3 ? 0 : memberMoney,
      definedContribution: isPlan3 ? memberMoney : 0,
      employerContribution: employerShares[index] ?? 0,
      memberRate: isPlan3 ? null : member.rate,
      employerRate: employer.rate,
      discrepancy: fromMember.discrepancy || fromEmployer.discrepancy,
      excessCompensation: excess,
    };
  });
}
