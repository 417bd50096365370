import { message, type Message } from '../../common/messages/message';
import { LATEST_DATE } from '../../common/values/dates';
import {
  type EarningsLine,
  type Employment,
  type EmploymentLine,
  fullName,
  NO_NAME,
  notice,
  Worksheet,
} from '../model';
import { applyJob, jobAsOf } from '../model/jobs';
import { periodsPaid } from '../model/periods-paid';
import { REGULAR_PAY, STATE_PAYROLL, terminationDateOf } from './codes';
import { terminationDatesDisagree } from './reconciliation';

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

export const nameOn = ({ account }: Worksheet): string => fullName(account.member ?? NO_NAME);

/** The state payroll's dates come by its feed, and its payroll file must agree. Another employer's file is the source. */
export function settleTermination(sheet: Worksheet, line: EarningsLine, job: Employment): Employment {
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

/** A termination can come after the payroll that it contradicts. */
export function checkPostedPay(sheet: Worksheet, line: EmploymentLine): void {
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

/** A data map gives the termination date a line of its own, which the state payroll may no more overrule its feed with. */
export function disagreesWithFeed(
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
