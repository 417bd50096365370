import { datesOutOfOrder, fieldInvalid, unlessOneOf } from '../../common/messages/field-messages';
import { isRejection, message, type Message } from '../../common/messages/message';
import { daysBetween, overlaps } from '../../common/values/dates';
import {
  type Account,
  codesOf,
  type EarningsLine,
  type EditContext,
  type EmploymentLine,
  type Line,
  netOf,
  type Outcome,
  recordCredit,
  Worksheet,
} from '../model';
import { applyCommonLine } from '../model/common-lines';
import { rateMissing } from '../model/common-messages';
import { applyJob } from '../model/jobs';
import { inEditingOrder } from '../model/line-order';
import { allOrNothing } from '../model/outcome';
import { paddedSsnIsAnEmployee } from '../model/padded-ssn';
import { contributionsOn, jobOfRecord } from '../model/payroll-record';
import { monthsOfPeriod, periodOf, periodsPaid } from '../model/periods-paid';
import { PAY_TYPES, REGULAR_PAY, SYSTEMS, terminationDateOf } from './codes';
import { applyUnpaidLeave, endOpenLeave } from './leave';
import { inactiveWithPay, unpaid } from './reconciliation';
import { explainCredit } from './service-credit';
import { checkPostedPay, disagreesWithFeed, nameOn, settleTermination } from './terminations';

export const notOnTheRoll = message({
  code: 'not-on-the-roll',
  severity: 'warning',
  field: 'ssn',
  text: 'This person is not a member with this employer, so the row is passed over.',
  remedy: 'Nothing, unless they should be one. Their first payroll record enrolls them.',
});

export const payPeriodPosted = message({
  code: 'pay-period-posted',
  severity: 'rejection',
  confirmable: true,
  field: 'periodBegin',
  text: 'Regular pay for {from} to {through} has already been reported for them.',
  remedy: 'Delete the line if it is the same money. If it is more, confirm this message.',
});

const LONGEST_PERIOD = 30;

const planIsKnown = ({ plan, system }: EarningsLine | EmploymentLine): Message[] =>
  unlessOneOf('plan', plan, SYSTEMS.find(({ code }) => code === system)?.plans ?? []);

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
    repeated && payPeriodPosted(periodOf(repeated)),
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

const beginsAJob = (sheet: Worksheet, { beginDate, employmentId, plan, system }: EmploymentLine): boolean =>
  beginDate !== undefined &&
  !employmentId &&
  (plan !== '' || !sheet.employmentsHere(system).some((job) => job.beginDate === beginDate));

function apply(sheet: Worksheet, line: Line): void {
  if (line.kind === 'earnings') applyPay(sheet, line);
  else if (line.kind === 'leave') applyUnpaidLeave(sheet, line);
  else if (line.kind !== 'employment') applyCommonLine(sheet, line, SYSTEMS, []);
  else if (line.origin === 'feed' && sheet.employmentsHere().length === 0)
    sheet.say(line, line.endDate ? notOnTheRoll() : undefined);
  else if (
    sheet.say(line, disagreesWithFeed(sheet, line)) &&
    sheet.say(line, beginsAJob(sheet, line) && planIsKnown(line))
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
  const [membership, touched] = [sheet.membershipIn(context.group.system), sheet.newEntries.flatMap(monthsOfPeriod)];
  if (membership && !sheet.messages.some(isRejection))
    recordCredit(
      sheet,
      membership,
      explainCredit(sheet.account, membership).filter(({ month }) => touched.includes(month)),
    );
  return allOrNothing(sheet, account, lines);
}
