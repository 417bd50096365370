import { isRejection, message } from '../../../common/messages/message';
import { distinct, groupBy, required } from '../../../common/values/collections';
import { addDays, type DateRange, describeMonths, monthOf, overlaps } from '../../../common/values/dates';
import { divideRounded, formatAmount, negate } from '../../../common/values/decimal';
import {
  type Employment,
  type EmploymentLine,
  type LedgerEntry,
  netOf,
  NO_AMOUNTS,
  notice,
  sameAmounts,
  spanOf,
  Worksheet,
} from '../../model';
import { HOURS_IN_A_TEACHERS_DAY, NON_CONTRIBUTING } from '../codes';
import { applyEmployment, employmentMeant } from '../enrollment/employment';
import { applyEarnings } from './earnings';
import { asSent, earnsService } from './status-codes';
import { isSubstituteJob } from './substitute-job';

export const substituteTimeBilled = message({
  code: 'substitute-time-billed',
  severity: 'changed',
  field: 'beginDate',
  text: 'The substitute time for {months} has been reversed and posted as eligible time, with {billed} in contributions.',
  remedy: "Report this person under plan {plan} from now on, and recover the member's share from them.",
});

export const substituteBecameEligible = notice({
  kind: 'substitute-became-eligible',
  topic: 'members',
  subject: 'You are billed for the eligible time of {name}',
  body: 'They are in an eligible position from {beginDate}, so their substitute time for {months} is now eligible time. The contributions on it come to {billed}.',
});

/** Reverses the work reported in the months of the new job, and returns it. */
function takeBack(
  sheet: Worksheet,
  line: EmploymentLine,
  jobs: Employment[],
  { from, through }: DateRange,
): LedgerEntry[] {
  return jobs.flatMap((job) => {
    const work = sheet.account.entries.filter(
      (entry) =>
        entry.employmentId === job.id &&
        entry.plan === NON_CONTRIBUTING &&
        earnsService(entry) &&
        entry.periodEnd >= from &&
        entry.periodBegin <= through,
    );
    return [...groupBy(work, ({ periodBegin, status }) => `${periodBegin} ${status ?? ''}`).values()].flatMap(
      (entries) => {
        const [first, net] = [required(entries[0], 'An entry'), netOf(entries)];
        if (sameAmounts(net, NO_AMOUNTS)) return [];
        sheet.post(line, job, { ...first, hours: negate(net.hours), compensation: negate(net.compensation) });
        return [{ ...first, ...net }];
      },
    );
  });
}

/** Any employment line. One that puts a substitute in an eligible position also ends the substituting, and bills the time since. */
export function applyEmploymentLine(sheet: Worksheet, line: EmploymentLine): void {
  const { system, plan, beginDate, endDate = null } = line;
  const jobs =
    sheet.byEmployer && plan !== NON_CONTRIBUTING
      ? sheet.employmentsHere().filter((job) => isSubstituteJob(job, sheet.account))
      : [];
  const isNew =
    beginDate &&
    !line.employmentId &&
    jobs.length > 0 &&
    (employmentMeant(line, sheet)?.plan ?? NON_CONTRIBUTING) === NON_CONTRIBUTING;
  if (!isNew) return applyEmployment(sheet, line);

  const span = spanOf({ beginDate, endDate });
  const work = takeBack(
    sheet,
    line,
    jobs.filter((job) => job.system === system),
    span,
  );
  const overlapping = jobs.filter((job) => overlaps(spanOf(job), span));
  for (const job of overlapping.filter((each) => each.beginDate < beginDate))
    sheet.putEmployment({ ...job, endDate: addDays(beginDate, -1) });
  // A job that turns out to have been eligible from its first day is the same job.
  const same = overlapping.find((job) => job.beginDate >= beginDate && job.system === system);
  applyEmployment(sheet, same ? { ...line, employmentId: same.id } : line);
  if (work.length === 0 || sheet.messages.some(isRejection)) return;

  const { number, origin } = line;
  const inDays = system === 'TRS' && plan === '1';
  const made = sheet.newEntries.length;
  for (const { periodBegin, periodEnd, paidDate, status, hours, compensation } of work) {
    const time = inDays
      ? { hours: 0, days: Number(divideRounded(BigInt(hours), BigInt(HOURS_IN_A_TEACHERS_DAY))) }
      : { hours, days: 0 };
    applyEarnings(sheet, {
      kind: 'earnings',
      number,
      origin,
      system,
      plan,
      periodBegin,
      periodEnd,
      paidDate,
      status: asSent(status ?? '', sheet.context.group),
      compensation,
      ...time,
    });
  }
  const { memberContribution, employerContribution } = netOf(sheet.newEntries.slice(made));
  const values = {
    plan,
    beginDate,
    billed: formatAmount(memberContribution + employerContribution),
    months: describeMonths(distinct(work.map(({ periodBegin }) => monthOf(periodBegin))).sort()),
  };
  sheet.say(line, substituteTimeBilled(values));
  sheet.tell((about, name) => substituteBecameEligible(about, { ...values, name }), beginDate, ['employer']);
}
