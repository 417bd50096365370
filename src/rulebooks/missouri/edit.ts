import { datesOutOfOrder, fieldInvalid, unlessOneOf } from '../../common/messages/field-messages';
import { isRejection, message, type Message } from '../../common/messages/message';
import { compareText } from '../../common/values/collections';
import { addDays, daysBetween, LATEST_DATE, overlaps } from '../../common/values/dates';
import {
  type Account,
  changesBetween,
  codesOf,
  type EarningsLine,
  type EditContext,
  type Employment,
  type EmploymentLine,
  fullName,
  type LeaveLine,
  type Line,
  netOf,
  NO_NAME,
  notice,
  type Outcome,
  recordCredit,
  Worksheet,
} from '../model';
import { applyCommonLine } from '../model/common-lines';
import { notEnrolled, rateMissing } from '../model/common-messages';
import { applyJob, jobAsOf } from '../model/jobs';
import { inEditingOrder } from '../model/line-order';
import { paddedSsnIsAnEmployee } from '../model/padded-ssn';
import { contributionsOn, jobOfRecord } from '../model/payroll-record';
import { monthsOfPeriod, periodOf, periodsPaid } from '../model/periods-paid';
import { LEAVE_TYPES, PAY_TYPES, REGULAR_PAY, STATE_PAYROLL, SYSTEMS, terminationDateOf } from './codes';
import { inactiveWithPay, terminationDatesDisagree, unpaid } from './reconciliation';
import { explainCredit } from './service-credit';

export const notOnTheRoll = message({
  code: 'not-on-the-roll',
  severity: 'warning',
  field: 'ssn',
  text: 'This person is not a member with this employer, so the row is passed over.',
  remedy: 'Nothing, unless they should be one. Their first payroll record enrolls them.',
});

export const periodAlreadyReported = message({
  code: 'period-already-reported',
  severity: 'rejection',
  confirmable: true,
  field: 'periodBegin',
  text: 'Regular pay for {from} to {through} has already been reported for them.',
  remedy: 'Delete the line if it is the same money. If it is more, confirm this message.',
});

export const leaveEnded = message({
  code: 'leave-ended',
  severity: 'changed',
  text: 'They have regular pay from {from}, so their leave is ended on the day before.',
  remedy: 'Nothing, if they are back. Otherwise report the pay as a PAYOUT.',
});

export const paidAfterTermination = message({
  code: 'paid-after-termination',
  severity: 'special-condition',
  field: 'endDate',
  text: 'The termination date is {terminationDate}, and regular pay from {from} has already posted.',
  remedy: 'Correct the date, or take the pay back on a correction report.',
});

export const paidWhileInactive = notice({
  kind: 'paid-while-inactive',
  topic: 'members',
  subject: '{name} was paid after their termination date',
  body: 'Their termination date is now {terminationDate}, and regular pay from {from} has already posted. Correct the date, or take the pay back on a correction report.',
});

const LONGEST_PERIOD = 30;

const nameOn = ({ account }: Worksheet): string => fullName(account.member ?? NO_NAME);

const planIsKnown = ({ plan, system }: EarningsLine | EmploymentLine): Message[] =>
  unlessOneOf('plan', plan, SYSTEMS.find(({ code }) => code === system)?.plans ?? []);

/** The state payroll's dates come by its feed, and its payroll file must agree. Another employer's file is the source. */
function settleTermination(sheet: Worksheet, line: EarningsLine, job: Employment): Employment {
  const { number, origin, system } = line;
  const sent = line.job?.endDate;
  if (sent && !job.endDate && job.employerType !== STATE_PAYROLL) {
    applyJob(
      sheet,
      { kind: 'employment', number, origin, system, plan: job.plan, employmentId: job.id, endDate: sent },
      job.plan,
    );
    return jobAsOf(sheet, system, job.beginDate) ?? job;
  }
  const isSilent =
    line.job !== undefined && job.endDate !== null && line.periodBegin <= job.endDate && job.endDate < line.periodEnd;
  if (sent ? sent !== job.endDate : isSilent)
    sheet.say(
      line,
      terminationDatesDisagree({
        name: nameOn(sheet),
        sent: terminationDateOf(sent),
        recorded: terminationDateOf(job.endDate),
      }),
    );
  return job;
}

/** Regular pay for a later period shows that someone is back from a leave that was left open. */
function endOpenLeave(sheet: Worksheet, line: EarningsLine, job: Employment): void {
  const { leaves = [] } = job.details;
  const open = leaves.find(({ beginDate, endDate }) => endDate === undefined && beginDate < line.periodBegin);
  if (!open || line.status !== REGULAR_PAY || line.compensation <= 0) return;
  const ended = leaves.map((leave) => (leave === open ? { ...leave, endDate: addDays(line.periodBegin, -1) } : leave));
  sheet.putEmployment({ ...job, details: { ...job.details, leaves: ended } });
  sheet.say(line, leaveEnded({ from: line.periodBegin }));
}

/** A termination can come after the payroll that it contradicts. */
function checkPostedPay(sheet: Worksheet, line: EmploymentLine): void {
  const job = line.endDate ? jobAsOf(sheet, line.system, line.endDate) : undefined;
  const lastDay = job?.endDate ?? LATEST_DATE;
  const [late] = periodsPaid(
    sheet
      .entriesHere(line.system)
      .filter((entry) => entry.employmentId === job?.id && entry.status === REGULAR_PAY && entry.periodBegin > lastDay),
  );
  if (!late) return;
  const values = { terminationDate: terminationDateOf(lastDay), from: late.periodBegin };
  sheet.say(line, paidAfterTermination(values));
  sheet.tell((about, name) => paidWhileInactive(about, { name, ...values }), lastDay, ['employer']);
}

function applyPay(sheet: Worksheet, line: EarningsLine): void {
  const found =
    line.plan === '' || sheet.say(line, planIsKnown(line)) ? jobOfRecord(sheet, line, line.plan) : undefined;
  if (!found) return;
  const job = settleTermination(sheet, line, found);
  const { system, status, periodBegin: begin, periodEnd: end, paidDate, compensation } = line;
  const key = { system, plan: job.plan, rateClass: 'standard' };
  const { memberRate = null, employerRate = null } = sheet.context.parameters.rateOn(key, paidDate) ?? {};
  const earlierPay = sheet.entriesHere(system).filter((entry) => overlaps(periodOf(entry), periodOf(line)));
  const [repeated] =
    status === REGULAR_PAY && compensation > 0
      ? periodsPaid(earlierPay.filter((entry) => entry.status === status))
      : [];
  const passed = sheet.say(line, [
    ...unlessOneOf('status', status, codesOf(PAY_TYPES)),
    ...unlessOneOf(
      'plan',
      line.plan || job.plan,
      SYSTEMS.some(({ plans }) => plans.includes(job.plan))
        ? [job.plan]
        : (SYSTEMS.find(({ code }) => code === system)?.plans ?? []),
    ),
    end < begin && datesOutOfOrder({ field: 'periodEnd', begin, end }),
    daysBetween(begin, end) > LONGEST_PERIOD &&
      fieldInvalid({
        field: 'periodEnd',
        label: 'pay period',
        expected: 'a row for each pay period, of a month at most',
      }),
    end < job.beginDate && datesOutOfOrder({ field: 'periodEnd', begin: job.beginDate, end }),
    compensation > 0 &&
      job.endDate !== null &&
      job.endDate < begin &&
      inactiveWithPay({ name: nameOn(sheet), from: begin, terminationDate: terminationDateOf(job.endDate) }),
    netOf(earlierPay).compensation + compensation < 0 &&
      fieldInvalid({
        field: 'compensation',
        label: 'pay',
        expected: 'no more taken back than was reported for the period',
      }),
    repeated && periodAlreadyReported(periodOf(repeated)),
  ]);
  if (!passed) return;
  if (memberRate === null || employerRate === null)
    return void sheet.say(line, rateMissing({ ...key, field: 'paidDate', month: paidDate }));
  sheet.post(line, job, {
    kind: 'earnings',
    status,
    periodBegin: begin,
    periodEnd: end,
    paidDate,
    compensation,
    ...contributionsOn(sheet, line, { member: memberRate, employer: employerRate }),
  });
  endOpenLeave(sheet, line, job);
}

function applyUnpaidLeave(sheet: Worksheet, line: LeaveLine): void {
  const { system, type = '', beginDate, endDate, cancel } = line;
  const job = jobAsOf(sheet, system, beginDate);
  if (!job) return sheet.sayUnlessRejected(line, notEnrolled({ system }));
  const faults = [
    ...unlessOneOf('type', type, codesOf(LEAVE_TYPES)),
    endDate !== undefined &&
      endDate < beginDate &&
      datesOutOfOrder({ field: 'endDate', begin: beginDate, end: endDate }),
  ];
  if (!cancel && !sheet.say(line, faults)) return;
  const others = (job.details.leaves ?? []).filter((leave) => leave.beginDate !== beginDate);
  const leaves = cancel
    ? others
    : [...others, { type, beginDate, endDate }].sort((a, b) => compareText(a.beginDate, b.beginDate));
  sheet.putEmployment({ ...job, details: { ...job.details, leaves } });
}

/** A data map gives the termination date a line of its own, which the state payroll may no more overrule its feed with. */
function disagreesWithFeed(
  sheet: Worksheet,
  { system, origin, employmentId, endDate }: EmploymentLine,
): Message | undefined {
  if (origin !== 'regular' || employmentId || !endDate) return undefined;
  const job = jobAsOf(sheet, system, endDate);
  return job?.employerType === STATE_PAYROLL && job.endDate !== endDate
    ? terminationDatesDisagree({
        name: nameOn(sheet),
        sent: terminationDateOf(endDate),
        recorded: terminationDateOf(job.endDate),
      })
    : undefined;
}

function apply(sheet: Worksheet, line: Line): void {
  if (line.kind === 'earnings') applyPay(sheet, line);
  else if (line.kind === 'leave') applyUnpaidLeave(sheet, line);
  else if (line.kind !== 'employment') applyCommonLine(sheet, line, SYSTEMS, []);
  else if (line.origin === 'feed' && sheet.employmentsHere().length === 0)
    sheet.say(line, line.endDate ? notOnTheRoll() : undefined);
  else if (
    sheet.say(line, disagreesWithFeed(sheet, line)) &&
    sheet.say(line, line.beginDate !== undefined && !line.employmentId && planIsKnown(line))
  ) {
    applyJob(sheet, line, line.plan);
    checkPostedPay(sheet, line);
  }
}

/** Someone on the report with no pay for its period must be accounted for, as must someone who is not on it at all. */
function expectPay(sheet: Worksheet): void {
  const [{ payPeriod, group }, [first]] = [sheet.context, sheet.lines];
  if (!payPeriod || !first || sheet.messages.some(isRejection)) return;
  if (periodsPaid(sheet.entriesHere(group.system)).some((entry) => overlaps(periodOf(entry), payPeriod))) return;
  sheet.say(
    first,
    sheet.employmentsHere(group.system).map((job) => unpaid(job, nameOn(sheet), payPeriod)),
  );
}

export function edit(account: Account, given: readonly Line[], context: EditContext): Outcome {
  const lines = given.map((line) =>
    'plan' in line && line.system === '' ? { ...line, system: context.group.system } : line,
  );
  const sheet = new Worksheet(account, inEditingOrder(lines), context);
  for (const line of sheet.lines)
    if (sheet.say(line, paddedSsnIsAnEmployee(line, sheet.employmentsHere()))) apply(sheet, line);
  expectPay(sheet);
  const numbers = lines.map(({ number }) => number).sort((a, b) => a - b);
  if (sheet.messages.some(isRejection)) {
    const messages = sheet.messages.filter(({ severity }) => severity !== 'confirmation');
    return {
      messages,
      notices: [],
      alarms: [],
      accepted: [],
      held: numbers,
      changes: changesBetween(account, account),
    };
  }
  const [membership, touched] = [sheet.membershipIn(context.group.system), sheet.newEntries.flatMap(monthsOfPeriod)];
  if (membership)
    recordCredit(
      sheet,
      membership,
      explainCredit(sheet.account, membership).filter(({ month }) => touched.includes(month)),
    );
  return {
    messages: sheet.messages,
    notices: sheet.notices,
    alarms: [],
    accepted: numbers,
    held: [],
    changes: changesBetween(account, sheet.account),
  };
}
