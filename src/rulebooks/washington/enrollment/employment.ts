import { datesOutOfOrder, fieldRequired } from '../../../common/messages/field-messages';
import { message } from '../../../common/messages/message';
import { compareText } from '../../../common/values/collections';
import { type CalendarDate, overlaps } from '../../../common/values/dates';
import { type Employment, type EmploymentLine, type Findings, type Member, spanOf, type Worksheet } from '../../model';
import { isSavingsProgram, NON_CONTRIBUTING } from '../codes';
import { planExists, systemIsTheGroups, wrongPlan } from '../system-and-plan';
import { joinMembership } from './membership';

export const profileRequired = message({
  code: 'profile-required',
  severity: 'rejection',
  field: 'ssn',
  text: 'This person is new to this employer, and the report has no profile for them.',
  remedy: 'Add a member profile record with their name, gender and birth date, or correct the SSN.',
});

export const employmentAlreadyOpen = message({
  code: 'employment-already-open',
  severity: 'rejection',
  field: 'beginDate',
  text: 'An employment in {system} with this employer that began on {began} is still open.',
  remedy: 'Report its end date first. If it is the same job, leave the begin date out.',
});

export const employmentsOverlap = message({
  code: 'employments-overlap',
  severity: 'rejection',
  field: 'beginDate',
  text: 'These dates overlap the employment with this employer from {began} to {ended}.',
  remedy: 'Correct the dates, so that one employment ends before the next begins.',
});

export const employedBeforeBirth = message({
  code: 'employed-before-birth',
  severity: 'rejection',
  field: 'beginDate',
  text: "The begin date, {began}, is not after the person's birth date.",
  remedy: 'Correct the begin date or the birth date.',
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

type Dates = Pick<Employment, 'beginDate' | 'endDate'>;

const endsAfterItBegins = ({ beginDate, endDate }: Dates): Findings =>
  endDate !== null && endDate < beginDate && datesOutOfOrder({ field: 'endDate', begin: beginDate, end: endDate });

/** One job at a time with one employer, although a savings program runs beside the pension. */
function oneEmploymentAtATime(dates: Dates, system: string, others: Employment[]): Findings {
  const competes = (other: Employment): boolean =>
    other.system === system || !(isSavingsProgram(system) || isSavingsProgram(other.system));
  const clash = others.find((other) => competes(other) && overlaps(spanOf(other), spanOf(dates)));
  if (!clash) return undefined;
  const { beginDate: began, endDate: ended } = clash;
  return ended === null ? employmentAlreadyOpen({ system: clash.system, began }) : employmentsOverlap({ began, ended });
}

function planIsTheMembers({ system, plan }: EmploymentLine, sheet: Worksheet): Findings {
  const actual = sheet.membershipIn(system)?.plan ?? NON_CONTRIBUTING;
  const beingChosen = plan === '3' && actual === '2' && sheet.lines.some((line) => line.kind === 'plan-choice');
  return (
    ![plan, actual].includes(NON_CONTRIBUTING) && plan !== actual && !beingChosen && wrongPlan({ system, plan, actual })
  );
}

function begin(sheet: Worksheet, line: EmploymentLine, member: Member, beginDate: CalendarDate): void {
  const { system, plan, typeCode = null, endDate = null } = line;
  const passed = [
    endsAfterItBegins({ beginDate, endDate }),
    oneEmploymentAtATime({ beginDate, endDate }, system, sheet.employmentsHere()),
    planIsTheMembers(line, sheet),
    beginDate <= member.birthDate && employedBeforeBirth({ began: beginDate }),
  ].map((findings) => sheet.say(line, findings));
  if (passed.includes(false)) return;

  const { group, newId } = sheet.context;
  sheet.putEmployment({
    id: newId(),
    memberId: member.id,
    membershipPeriodId: joinMembership(sheet, member, { system, plan, beginDate }).id,
    employerId: group.employerId,
    reportingGroupId: group.id,
    system,
    plan,
    typeCode,
    beginDate,
    endDate,
    rateOption: null,
    investmentProgram: null,
  });
  sheet.say(line, enrolled({ system, plan, began: beginDate }));
}

/** Payroll programs repeat an employment record month after month, so one that says nothing new is no error. */
function amend(sheet: Worksheet, line: EmploymentLine, employment: Employment): void {
  const { typeCode = employment.typeCode, endDate = employment.endDate } = line;
  if (typeCode === employment.typeCode && endDate === employment.endDate) return;
  const amended = { ...employment, typeCode, endDate };
  const others = sheet.employmentsHere().filter((other) => other !== employment);
  if (
    !sheet.say(line, endsAfterItBegins(amended)) ||
    !sheet.say(line, oneEmploymentAtATime(amended, line.system, others))
  )
    return;
  sheet.putEmployment(amended);
  sheet.say(
    line,
    endDate !== null && endDate !== employment.endDate && separated({ began: employment.beginDate, ended: endDate }),
  );
}

/** The employment a line speaks of: the one with its begin date, or else the latest begun by its end date. */
function employmentMeant({ beginDate, endDate }: EmploymentLine, employments: Employment[]): Employment | undefined {
  if (beginDate) return employments.find((employment) => employment.beginDate === beginDate);
  const inOrder = employments.toSorted((a, b) => compareText(a.beginDate, b.beginDate));
  return inOrder.findLast((employment) => !endDate || employment.beginDate <= endDate) ?? inOrder[0];
}

export function applyEmployment(sheet: Worksheet, line: EmploymentLine): void {
  const valid = sheet.check(line, [systemIsTheGroups, planExists], sheet.context);
  const existing = employmentMeant(line, sheet.employmentsHere(line.system));
  if (valid && existing) return amend(sheet, line, existing);

  const introduced = sheet.employmentsHere().length > 0 || sheet.lines.some(({ kind }) => kind === 'profile');
  const complete = sheet.say(line, [
    !introduced && profileRequired(),
    !existing &&
      !line.beginDate &&
      fieldRequired({ field: 'beginDate', label: 'begin date', expected: 'the first day of a new employment' }),
  ]);
  // With no member, the profile was rejected and has said why.
  const { member } = sheet.account;
  if (valid && complete && member && line.beginDate) begin(sheet, line, member, line.beginDate);
}
