import { datesOutOfOrder, fieldInvalid, fieldRequired } from '../../../common/messages/field-messages';
import { message } from '../../../common/messages/message';
import { compareText } from '../../../common/values/collections';
import {
  type Employment,
  type EmploymentLine,
  type Findings,
  isSameData,
  type Member,
  netOf,
  patched,
  TYPE_CODE,
  type Worksheet,
} from '../../model';
import { memberUnknown } from '../../model/agency-facts';
import { NON_CONTRIBUTING } from '../codes';
import { mayBeEnrolled, officialHasOptedIn } from '../eligibility/enrollment-checks';
import { planExists, systemIsTheGroups, wrongPlan } from '../system-and-plan';
import { faultsInTypeCode } from '../type-codes';
import { faultsInDates } from './employment-dates';
import { faultsInDetails, herpChoiceIsGiven } from './employment-details';
import {
  type Hire,
  joinMembership,
  leaveMembership,
  membershipContinued,
  returningToMembership,
  returnsToMembership,
} from './membership';

export const profileRequired = message({
  code: 'profile-required',
  severity: 'rejection',
  field: 'ssn',
  text: 'This person is new to this employer, and the report has no profile for them.',
  remedy: 'Add a member profile record with their name, gender and birth date, or correct the SSN.',
});

export const planOfJobDiffers = message({
  code: 'plan-of-job-differs',
  severity: 'rejection',
  field: 'plan',
  text: 'The employment that began on {began} is reported under plan {actual}, not plan {plan}.',
  remedy:
    'If the job has become eligible or ineligible, end it and begin another. If it was entered wrongly, reverse its pay and change the plan of the employment. If the member has chosen a plan, send their plan choice.',
});

export const enrolled = message({
  code: 'enrolled',
  severity: 'confirmation',
  text: 'Enrolled in {system} plan {plan} from {began}.',
  remedy: 'Nothing.',
});

export const separated = message({
  code: 'separated',
  severity: 'confirmation',
  text: 'The employment that began on {began} ends on {ended}.',
  remedy: 'Nothing.',
});

export const employmentChanged = message({
  code: 'employment-changed',
  severity: 'confirmation',
  text: 'The employment that began on {began} has been updated.',
  remedy: 'Nothing.',
});

const isBeingChosen = (plan: string, actual: string, sheet: Worksheet): boolean =>
  plan === '3' && actual === '2' && sheet.lines.some((line) => line.kind === 'plan-choice');

const typeCodeIsANumber = ({ typeCode }: EmploymentLine): Findings =>
  typeCode !== undefined &&
  !TYPE_CODE.pattern.test(typeCode) &&
  fieldInvalid({ field: 'typeCode', label: 'type code', expected: 'two or three digits' });

function faultsInPlan(hire: Hire, member: Member, sheet: Worksheet): Findings[] {
  const { system, plan } = hire;
  const membership = membershipContinued(sheet, hire);
  const actual = membership?.plan ?? plan;
  return [
    plan !== NON_CONTRIBUTING &&
      plan !== actual &&
      !isBeingChosen(plan, actual, sheet) &&
      wrongPlan({ system, plan, actual }),
    mayBeEnrolled(hire, member, sheet),
    returnsToMembership(membership, hire) && returningToMembership({ system, plan }),
  ];
}

function begin(sheet: Worksheet, line: EmploymentLine, member: Member, hire: Hire): void {
  const { system, plan, beginDate, endDate } = hire;
  const details = patched({}, line.details);
  const passed = sheet.sayAll(line, [
    ...faultsInDates(hire, member, sheet),
    ...faultsInPlan(hire, member, sheet),
    officialHasOptedIn(line, member, sheet),
    faultsInTypeCode({ ...hire, typeCode: line.typeCode ?? null }, beginDate, sheet),
    herpChoiceIsGiven({ ...hire, details }, sheet),
    faultsInDetails({ ...hire, typeCode: line.typeCode ?? null, details }, sheet),
  ]);
  if (!passed) return;

  const { group, newId } = sheet.context;
  const period = joinMembership(sheet, member, hire);
  sheet.putEmployment({
    id: newId(),
    memberId: member.id,
    membershipId: period.membershipId,
    membershipPeriodId: period.id,
    employerId: group.employerId,
    employerType: group.employerType,
    reportingGroupId: group.id,
    system,
    plan,
    typeCode: line.typeCode ?? null,
    beginDate,
    endDate,
    rateOption: null,
    investmentProgram: null,
    details,
  });
  sheet.say(line, enrolled({ system, plan, began: beginDate }));
}

/** A job that was entered as a retiree's or substitute's and is not, or the reverse, can be put right until pay stands on it. */
function mayChangePlan({ employmentId, plan }: EmploymentLine, job: Employment, sheet: Worksheet): boolean {
  const posted = netOf(sheet.account.entries.filter((entry) => entry.employmentId === job.id));
  return (
    employmentId !== undefined &&
    (plan === NON_CONTRIBUTING) !== (job.plan === NON_CONTRIBUTING) &&
    Object.values(posted).every((amount) => amount === 0)
  );
}

/** Payroll programs repeat an employment record month after month, so one that says nothing new is no error. */
function amend(sheet: Worksheet, line: EmploymentLine, member: Member, job: Employment): void {
  const { plan, typeCode = job.typeCode, beginDate = job.beginDate, endDate = job.endDate } = line;
  // A record from before a member's move to Plan 3 still says plan 2.
  const samePlan = plan === job.plan || isBeingChosen(plan, job.plan, sheet) || (plan === '2' && job.plan === '3');
  const replanned = !samePlan && mayChangePlan(line, job, sheet);
  const amended = {
    ...job,
    plan: replanned ? plan : job.plan,
    typeCode,
    beginDate,
    endDate,
    details: patched(job.details, line.details),
  };
  if (
    !sheet.say(line, !samePlan && !replanned && planOfJobDiffers({ began: job.beginDate, actual: job.plan, plan })) ||
    isSameData(amended, job)
  )
    return;
  if (
    !sheet.sayAll(line, [
      ...faultsInDates(amended, member, sheet, job),
      faultsInDetails(amended, sheet),
      ...(replanned || typeCode !== job.typeCode
        ? [officialHasOptedIn(amended, member, sheet), faultsInTypeCode(amended, beginDate, sheet)]
        : []),
      amended.details !== job.details && herpChoiceIsGiven(amended, sheet),
      ...(replanned ? faultsInPlan(amended, member, sheet) : []),
    ])
  )
    return;

  const moved = replanned || (beginDate !== job.beginDate && job.plan !== NON_CONTRIBUTING);
  if (moved) leaveMembership(sheet, job, amended);
  const period = moved ? joinMembership(sheet, member, amended) : undefined;
  sheet.putEmployment(
    period ? { ...amended, membershipId: period.membershipId, membershipPeriodId: period.id } : amended,
  );
  sheet.say(
    line,
    endDate !== null && endDate !== job.endDate
      ? separated({ began: beginDate, ended: endDate })
      : employmentChanged({ began: beginDate }),
  );
}

/** The employment a line speaks of: the one it names, the one with its begin date, or the latest begun by its end date. */
export function employmentMeant(
  { employmentId, beginDate, endDate, system }: EmploymentLine,
  sheet: Worksheet,
): Employment | undefined {
  const jobs = sheet.employmentsHere(system);
  if (employmentId ?? beginDate)
    return jobs.find((job) => (employmentId ? job.id === employmentId : job.beginDate === beginDate));
  const inOrder = jobs.sort((a, b) => compareText(a.beginDate, b.beginDate));
  return inOrder.findLast((job) => !endDate || job.beginDate <= endDate) ?? inOrder[0];
}

export function applyEmployment(sheet: Worksheet, line: EmploymentLine): void {
  const { member } = sheet.account;
  const { system, plan, beginDate, endDate = null } = line;
  const existing = employmentMeant(line, sheet);
  const introduced =
    !sheet.byEmployer || sheet.employmentsHere().length > 0 || sheet.lines.some(({ kind }) => kind === 'profile');
  const valid = sheet.sayAll(line, [
    systemIsTheGroups(line, sheet.context),
    planExists(line),
    typeCodeIsANumber(line),
    !introduced && profileRequired(),
    !existing &&
      !beginDate &&
      fieldRequired({ field: 'beginDate', label: 'begin date', expected: 'the first day of a new employment' }),
  ]);
  if (valid && member && existing) return amend(sheet, line, member, existing);
  if (!beginDate || existing) return;
  if (valid && member) return begin(sheet, line, member, { system, plan, beginDate, endDate });
  // The hire cannot go ahead, but all that is wrong with it can still be said at once.
  sheet.say(
    line,
    endDate !== null && endDate < beginDate && datesOutOfOrder({ field: 'endDate', begin: beginDate, end: endDate }),
  );
  sheet.sayUnlessRejected(line, memberUnknown());
}
