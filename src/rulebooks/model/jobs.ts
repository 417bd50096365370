import { datesOutOfOrder, fieldInvalid } from '../../common/messages/field-messages';
import { message } from '../../common/messages/message';
import { compareText, required } from '../../common/values/collections';
import { type CalendarDate, LATEST_DATE, overlaps } from '../../common/values/dates';
import { type Employment, type Membership, spanOf } from './account';
import { notEnrolled } from './common-messages';
import { isSameData, patched } from './facts';
import type { EmploymentLine } from './line';
import { isRetired } from './standing';
import { Worksheet } from './worksheet';

export const jobBegan = message({
  code: 'enrolled',
  severity: 'confirmation',
  text: 'They are enrolled in {system} under {plan}, from {beginDate}.',
  remedy: 'Nothing.',
});

export const jobChanged = message({
  code: 'employment-changed',
  severity: 'confirmation',
  text: 'Their employment is now from {beginDate}, {ending}.',
  remedy: 'Nothing, if that was meant.',
});

export const jobsOverlap = message({
  code: 'employments-overlap',
  severity: 'rejection',
  field: 'beginDate',
  text: 'They already have an employment with you from {beginDate}, which these dates overlap.',
  remedy: 'Give that date, or report the end of that employment first.',
});

/** The employer's latest job for the person that had begun by a date, or else the first. */
export function jobAsOf(sheet: Worksheet, system: string, date: CalendarDate): Employment | undefined {
  const jobs = sheet.employmentsHere(system).sort((a, b) => compareText(a.beginDate, b.beginDate));
  return jobs.findLast(({ beginDate }) => beginDate <= date) ?? jobs[0];
}

function enroll(sheet: Worksheet, line: EmploymentLine, beginDate: CalendarDate, memberPlan: string): Employment {
  const { system, plan, typeCode = null, endDate = null } = line;
  const { newId, group } = sheet.context;
  const memberId = required(sheet.account.member, 'The member').id;
  const before = sheet.membershipIn(system);
  const membership: Membership = before ?? {
    id: newId(),
    memberId,
    system,
    plan: memberPlan,
    beganAs: 'member',
    entryDate: beginDate,
    planChoice: null,
    planChoiceDate: null,
    facts: {},
  };
  if (!before || beginDate < before.entryDate) sheet.putMembership({ ...membership, entryDate: beginDate });
  const periods = sheet.account.periods.filter(({ membershipId }) => membershipId === membership.id);
  const period = periods.find((each) => each.endDate === null) ??
    (isRetired(membership, beginDate) ? periods[0] : undefined) ?? {
      id: newId(),
      memberId,
      membershipId: membership.id,
      beginDate,
      endDate: null,
    };
  if (!periods.includes(period)) sheet.putPeriod(period);
  else if (periods.length === 1 && beginDate < period.beginDate) sheet.putPeriod({ ...period, beginDate });
  sheet.say(line, jobBegan({ system, plan, beginDate }));
  return {
    ...{
      id: newId(),
      memberId,
      membershipId: membership.id,
      membershipPeriodId: period.id,
      system,
      plan,
      typeCode,
      beginDate,
      endDate,
    },
    ...{
      employerId: group.employerId,
      employerType: group.employerType,
      reportingGroupId: group.id,
      rateOption: null,
      investmentProgram: null,
      details: {},
    },
  };
}

/** A begin date that is new to the employer, and after its last job's end, begins another. `memberPlan` is for a new membership. */
export function applyJob(sheet: Worksheet, line: EmploymentLine, memberPlan: string): void {
  const { system, employmentId, beginDate, endDate } = line;
  const jobs = sheet.employmentsHere(system);
  const before = employmentId
    ? jobs.find(({ id }) => id === employmentId)
    : beginDate
      ? jobs.find((job) => job.beginDate === beginDate)
      : jobAsOf(sheet, system, endDate ?? LATEST_DATE);
  const begin = beginDate ?? before?.beginDate;
  if (!sheet.account.member || !begin) return sheet.sayUnlessRejected(line, notEnrolled({ system }));
  const dates = { beginDate: begin, endDate: endDate === undefined ? (before?.endDate ?? null) : endDate };
  const clash = jobs.find((job) => job !== before && overlaps(spanOf(job), spanOf(dates)));
  const possible = sheet.say(line, [
    dates.endDate !== null && dates.endDate < begin && datesOutOfOrder({ field: 'endDate', begin, end: dates.endDate }),
    begin <= sheet.account.member.birthDate &&
      fieldInvalid({ field: 'beginDate', label: 'employment date', expected: 'a date after their birth' }),
    clash && jobsOverlap({ beginDate: clash.beginDate }),
  ]);
  if (!possible) return;
  const job = before ?? enroll(sheet, line, begin, memberPlan);
  const after = {
    ...job,
    ...dates,
    typeCode: line.typeCode ?? job.typeCode,
    details: patched(job.details, line.details),
  };
  if (isSameData(after, before)) return;
  sheet.putEmployment(after);
  if (before && !isSameData(spanOf(before), spanOf(after)))
    sheet.say(
      line,
      jobChanged({
        beginDate: begin,
        ending: dates.endDate ? `and their last day is ${dates.endDate}` : 'with no end',
      }),
    );
}
