import { fieldInvalid, fieldRequired } from '../../../common/messages/field-messages';
import { inWords, message, oneOf } from '../../../common/messages/message';
import { compareText } from '../../../common/values/collections';
import { type CalendarDate, daysOf, firstDayOf, later, monthOf, yearOf } from '../../../common/values/dates';
import { applyRate, type Cents, formatAmount, negate, sumOf } from '../../../common/values/decimal';
import {
  codesOf,
  type ContributionLine,
  type Edit,
  type Employment,
  type Findings,
  isSameData,
  type LedgerEntry,
  netOf,
  type Worksheet,
} from '../../model';
import { notPostedAlready, notSentAgain } from '../../model/held-lines';
import { isSavingsProgram } from '../codes';
import { doesNotApply } from '../enrollment/employment-details';
import { enrolledFirst } from '../enrollment/enrolled-first';
import { contributionOverLimit, plan3Room } from '../limits/compensation-limit';
import { type Money, withinDeferralLimit } from '../limits/deferral-limit';
import { INVESTMENT_PROGRAMS, optionRate, RATE_OPTIONS } from '../plan-choice/options';
import { choiceDeadline } from '../plan-choice/rights';
import { systemIsTheGroups } from '../system-and-plan';

export const notInPlan3 = message({
  code: 'not-in-plan-3',
  severity: 'rejection',
  text: 'This person is not in {system} plan 3 with this employer, so they have no defined contributions.',
  remedy: "Report the member's money on their earnings line. If they have chosen Plan 3, send their plan choice.",
});

export const investmentChoicesRecorded = message({
  code: 'investment-choices-recorded',
  severity: 'confirmation',
  text: 'The rate option is {rateOption}, and the investment program {program}.',
  remedy: 'Nothing.',
});

export const rateOptionFixed = message({
  code: 'rate-option-fixed',
  severity: 'changed',
  field: 'rateOption',
  text: 'The rate option stays {rateOption}: the time to change it ended on {deadline}.',
  remedy: 'Withhold at option {rateOption}. A member chooses again only on starting a new employment.',
});

export const movedToMemberContributions = message({
  code: 'moved-to-member-contributions',
  severity: 'changed',
  field: 'amount',
  text: 'This member is in plan {plan}, so the {sent} withheld under Plan 3 was moved, unchanged, to their member contributions for {month}. {due} is due.',
  remedy: 'Change their plan in your payroll system, and send any difference on a later report.',
});

export const deferralBeforeStart = message({
  code: 'deferral-before-start',
  severity: 'rejection',
  field: 'amount',
  text: "This deferral was paid before the participant's first payday in DCP, {beginDate}.",
  remedy: "Correct the begin date, or refund the deferral. Only the employer's own money may come earlier.",
});

export const deferralWhileSuspended = message({
  code: 'deferral-while-suspended',
  severity: 'warning',
  field: 'amount',
  text: "This participant's deferrals have been suspended since {since}.",
  remedy: 'Stop the deduction, or lift the suspension on their employment.',
});

const ROTH_BEGAN = '2023-10-01';

const CHOICES = { rateOption: codesOf(RATE_OPTIONS), investmentProgram: codesOf(INVESTMENT_PROGRAMS) };

/** The latest job begun by the day the money was paid. That job may have ended, since pay follows the work. */
function accountHolder(line: ContributionLine, sheet: Worksheet): Employment | undefined {
  const jobs = sheet.employmentsHere(line.system).filter((job) => job.plan === '3' || isSavingsProgram(job.system));
  return (
    jobs.sort((a, b) => compareText(a.beginDate, b.beginDate)).findLast((job) => job.beginDate <= line.paidDate) ??
    jobs[0]
  );
}

/** That rejection already says what is wrong. */
const choiceWasRefused = ({ lines, messages }: Worksheet): boolean =>
  messages.some(
    ({ line, severity }) =>
      severity === 'rejection' && lines.some(({ kind, number }) => kind === 'plan-choice' && number === line),
  );

const EDITS: Edit<ContributionLine, Worksheet>[] = [
  (line, sheet) => systemIsTheGroups(line, sheet.context),
  enrolledFirst,
  (line, sheet) =>
    sheet.employmentsHere(line.system).length > 0 &&
    !accountHolder(line, sheet) &&
    !choiceWasRefused(sheet) &&
    notInPlan3(line),
  (line) =>
    (['rateOption', 'investmentProgram'] as const).map((field) => {
      const value = line[field];
      return (
        value !== undefined &&
        !CHOICES[field].includes(value) &&
        fieldInvalid({ field, label: inWords(field), expected: oneOf(CHOICES[field]) })
      );
    }),
];

function faultsInDeferral(
  { system, amount = 0, employerAmount = 0, taxed, paidDate }: ContributionLine,
  job: Employment,
): Findings {
  if (system !== 'DCP')
    return employerAmount !== 0 && doesNotApply({ field: 'employerAmount', label: 'employer amount', whom: 'DCP' });
  const since = job.details.deferralsSuspendedOn;
  return (
    amount > 0 && [
      paidDate < job.beginDate && deferralBeforeStart(job),
      since !== undefined && since < firstDayOf(monthOf(paidDate)) && deferralWhileSuspended({ since }),
      taxed === true &&
        paidDate < ROTH_BEGAN &&
        doesNotApply({ field: 'taxed', label: 'Roth option', whom: `deferrals from ${ROTH_BEGAN}` }),
    ]
  );
}

/** A rate option, once chosen, can be changed only in the 90 days that each new employment or plan choice opens. */
function recordChoices(sheet: Worksheet, line: ContributionLine, job: Employment): Employment {
  const { investmentProgram = job.investmentProgram } = line;
  let { rateOption = job.rateOption } = line;
  if (job.rateOption !== null && rateOption !== job.rateOption && sheet.byEmployer) {
    const deadline = choiceDeadline(
      later(job.details.discoveryDate ?? job.beginDate, sheet.membershipIn(job.system)?.planChoiceDate ?? ''),
    );
    if (monthOf(line.paidDate) > monthOf(deadline)) {
      rateOption = job.rateOption;
      sheet.say(line, rateOptionFixed({ rateOption, deadline }));
    }
  }
  if (rateOption === job.rateOption && investmentProgram === job.investmentProgram) return job;
  const chosen = { ...job, rateOption, investmentProgram };
  sheet.putEmployment(chosen);
  sheet.say(
    line,
    investmentChoicesRecorded({
      rateOption: rateOption ?? 'not yet chosen',
      program: investmentProgram ?? 'not yet chosen',
    }),
  );
  return chosen;
}

/** The rate option times the pay on the same report. */
function computed(sheet: Worksheet, line: ContributionLine, job: Employment): Cents {
  const rate = optionRate(job.rateOption, sheet.account.member?.birthDate ?? line.paidDate, line.paidDate);
  sheet.say(
    line,
    rate === undefined &&
      line.employerAmount === undefined &&
      fieldRequired({
        field: 'amount',
        label: 'amount',
        expected: 'the amount withheld, since there is no rate option to compute it from',
      }),
  );
  const made = sheet.newEntries.filter(({ plan, kind }) => plan === '3' && kind !== 'transfer');
  return (
    applyRate(
      sumOf(made, (entry) => entry.compensation - entry.excessCompensation),
      rate ?? 0,
    ) - netOf(made).definedContribution
  );
}

/** Taking back an amount that a limit trimmed takes back what posted of it. */
function takenBackOfTrimmed(sent: Money, posted: readonly LedgerEntry[]): Money | undefined {
  const trimmedFrom = (sign: number): LedgerEntry[] =>
    posted.filter(
      ({ particulars }) =>
        particulars?.untrimmed?.definedContribution === sign * sent.definedContribution &&
        particulars.untrimmed.employerContribution === sign * sent.employerContribution,
    );
  if (sent.definedContribution + sent.employerContribution >= 0) return undefined;
  const entry = trimmedFrom(-1).at(-1 - trimmedFrom(1).length);
  return (
    entry && {
      definedContribution: negate(entry.definedContribution),
      employerContribution: negate(entry.employerContribution),
    }
  );
}

/** More than the year holds can only be an earlier year's money, and taking it back makes no room in this one. */
function paidDateOfMoney({ paidDate }: ContributionLine, money: Money, posted: readonly LedgerEntry[]): CalendarDate {
  const total = (each: Money): Cents => each.definedContribution + each.employerContribution;
  if (
    total(money) >= 0 ||
    total(netOf(posted.filter((entry) => yearOf(entry.paidDate) === yearOf(paidDate)))) + total(money) >= 0
  )
    return paidDate;
  return (
    posted
      .map((entry) => entry.paidDate)
      .filter((date) => yearOf(date) < yearOf(paidDate))
      .sort()
      .at(-1) ?? paidDate
  );
}

function withinLimits(sheet: Worksheet, line: ContributionLine, job: Employment, sent: Money): Money {
  if (job.system === 'DCP') return withinDeferralLimit(line, sent, sheet);
  const { room, excess } = plan3Room(sheet, job, line.paidDate);
  if (sent.definedContribution <= room + 1) return sent;
  const figures = {
    excess: formatAmount(excess),
    sent: formatAmount(sent.definedContribution),
    due: formatAmount(room),
  };
  sheet.say(line, contributionOverLimit({ ...figures, field: 'amount', year: yearOf(line.paidDate) }));
  return { ...sent, definedContribution: room };
}

/** Money withheld under Plan 3 from a member of another plan joins the earnings that came with it. */
function moveAcross(sheet: Worksheet, line: ContributionLine): boolean {
  const { amount = 0, paidDate, taxed } = line;
  const moved = sheet.newEntries.filter(
    (entry) =>
      entry.discrepancy &&
      sheet.lines.some((each) => each.number === entry.lineNumber && each.kind === 'earnings' && each.plan === '3'),
  );
  const last = moved.at(-1);
  const job = sheet.account.employments.find(({ id }) => id === last?.employmentId);
  if (!last || !job || last.plan === '3' || choiceWasRefused(sheet)) return false;

  const { plan, status, periodBegin, periodEnd } = last;
  const due = sumOf(moved, (entry) => applyRate(entry.compensation - entry.excessCompensation, entry.memberRate ?? 0));
  sheet.say(
    line,
    movedToMemberContributions({
      plan,
      month: monthOf(periodBegin),
      sent: formatAmount(amount),
      due: formatAmount(due),
    }),
  );
  sheet.post(line, job, {
    kind: 'earnings',
    status,
    periodBegin,
    periodEnd,
    paidDate,
    taxed,
    memberContribution: amount,
    discrepancy: true,
  });
  return true;
}

/** Plan 3 member money and deferrals post as sent, up to the year's limits: the member chose the amount. */
export function applyContribution(sheet: Worksheet, line: ContributionLine): void {
  const posted = sheet.entriesHere(line.system).filter((entry) => entry.kind === 'contribution');
  sheet.say(line, notPostedAlready(line, posted, sheet) ?? notSentAgain(line, posted, sheet));
  const holder = accountHolder(line, sheet);
  if (!holder && moveAcross(sheet, line)) return;
  if (!sheet.check(line, EDITS, sheet) || !holder || !sheet.say(line, faultsInDeferral(line, holder))) return;

  const job = recordChoices(sheet, line, holder);
  const sent = {
    definedContribution: line.amount ?? computed(sheet, line, job),
    employerContribution: line.employerAmount ?? 0,
  };
  if (sent.definedContribution === 0 && sent.employerContribution === 0) return;
  const money = takenBackOfTrimmed(sent, posted) ?? withinLimits(sheet, line, job, sent);

  const { kind, taxed } = line;
  const paidDate = paidDateOfMoney(line, money, posted);
  const { from: periodBegin, through: periodEnd } = daysOf(monthOf(paidDate));
  const { definedContribution, employerContribution } = money;
  const particulars = isSameData(money, sent) ? null : { untrimmed: sent };
  sheet.post(line, job, {
    kind,
    periodBegin,
    periodEnd,
    paidDate,
    definedContribution,
    employerContribution,
    taxed,
    particulars,
  });
}
