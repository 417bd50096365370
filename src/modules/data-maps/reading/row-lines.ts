import { type CalendarDate, firstDayOf, lastDayOf, type Month, monthOf } from '../../../common/values/dates';
import {
  ADJUSTMENTS,
  type EarningsInstruction,
  type EmploymentInstruction,
  type Instruction,
  patched,
  type ProfileInstruction,
  type ReportingRules,
  splitZip,
} from '../../../rulebooks/model';
import { type MapField, VOCABULARY } from '../definition/vocabulary';

interface ValueTypes {
  ssn: string;
  text: string;
  code: string;
  date: CalendarDate;
  month: Month;
  amount: number;
  count: number;
  flag: boolean;
  adjustment: (typeof ADJUSTMENTS)[number];
}

/** A row's fields, read. The full name has been split into its parts. */
export type RowValues = { [Field in MapField]?: ValueTypes[(typeof VOCABULARY)[Field]['type']] };

/** Later values replace earlier ones. Under Node 20 a spread would give each row's object a shape of its own, which is slow to read. */
export const merged = (...parts: RowValues[]): RowValues => Object.assign({}, ...parts) as RowValues;

/** What a row leaves to its report. */
export interface RowDefaults {
  system: string;
  period: Month;
  lastDayFor: ReportingRules['lastDayFor'];
}

const GENDER_WORDS: Record<string, string | undefined> = { MALE: 'M', FEMALE: 'F', NONBINARY: 'X', 'NON-BINARY': 'X' };

function profileOf(row: RowValues): ProfileInstruction | undefined {
  const {
    firstName,
    middleName,
    lastName,
    nameExtension,
    gender,
    birthDate,
    addressLine1: line1,
    addressLine2: line2,
    city,
    state,
    zip,
    email,
    phone,
  } = row;
  if ((firstName ?? lastName ?? birthDate ?? line1) === undefined) return undefined;
  return {
    kind: 'profile',
    name: (firstName ?? lastName) ? patched({}, { firstName, middleName, lastName, nameExtension }) : undefined,
    // Payroll systems hold nicknames and initials, which must not replace a legal name unless that is asked for.
    keepName: row.nameChange ? undefined : true,
    gender: GENDER_WORDS[gender ?? ''] ?? gender,
    birthDate,
    addresses:
      (line1 ?? city ?? zip)
        ? [{ kind: 'mailing', line1: line1 ?? '', line2, city, state, ...splitZip(zip) }]
        : undefined,
    emails: email ? [{ kind: 'home', address: email }] : undefined,
    phones: phone ? [{ kind: 'home', number: phone }] : undefined,
  };
}

const typeCodeOf = ({ typeCode }: RowValues): string | undefined =>
  typeCode && /^\d$/.test(typeCode) ? `0${typeCode}` : typeCode;

function employmentOf(row: RowValues, system: string, { lastDayFor }: RowDefaults): EmploymentInstruction | undefined {
  const {
    plan = '',
    beginDate,
    endDate = row.terminationDate && lastDayFor(row.terminationDate),
    positionTitle,
    positionId,
    hoursLimitDate,
    compensationLimitDate,
    deferralsSuspendedOn,
  } = row;
  if ((beginDate ?? endDate ?? hoursLimitDate ?? compensationLimitDate ?? deferralsSuspendedOn) === undefined)
    return undefined;
  const details = patched(
    {},
    {
      positionTitle,
      positionId,
      hoursLimitDate,
      compensationLimitDate,
      deferralsSuspendedOn,
      compensationLimitExceeded: compensationLimitDate && true,
    },
  );
  return { kind: 'employment', system, plan, typeCode: typeCodeOf(row), beginDate, endDate, details };
}

function earningsOf(
  row: RowValues,
  system: string,
  period: Month,
  statusIsConstant: boolean,
): EarningsInstruction | undefined {
  const {
    plan = '',
    status = '',
    hours = 0,
    days = 0,
    compensation = 0,
    memberContribution,
    employerContribution,
    paidDate = lastDayOf(period),
  } = row;
  // A status of the row's own, such as a leave, is worth a line even with no amounts.
  if (
    ![hours, days, compensation, memberContribution, employerContribution].some(Boolean) &&
    (statusIsConstant || status === '')
  )
    return undefined;
  const month = row.earningPeriod ?? monthOf(row.periodEnd ?? row.periodBegin ?? period);
  const {
    periodBegin = firstDayOf(month),
    periodEnd = lastDayOf(month),
    paid,
    accrualBeginDate,
    accrualEndDate,
    leaveAccruedEachMonth,
    hourlyRate,
  } = row;
  const typeCode = typeCodeOf(row);
  return {
    kind: 'earnings',
    system,
    plan,
    typeCode,
    periodBegin,
    periodEnd,
    paidDate,
    status,
    hours,
    days,
    compensation,
    memberContribution,
    employerContribution,
    paid,
    accrualBeginDate,
    accrualEndDate,
    leaveAccruedEachMonth,
    hourlyRate,
    adjustment: row.adjustment,
    contractMonths: row.contractMonths,
    contractBeginDate: row.contractBeginDate,
    contractEndDate: row.contractEndDate,
  };
}

/** The line that a row gives, unless it has nothing to say of that kind. */
export function instructionOf(
  kind: Instruction['kind'],
  row: RowValues,
  defaults: RowDefaults,
  statusIsConstant: boolean,
): Instruction | undefined {
  const {
    system = defaults.system,
    amount,
    employerAmount,
    taxed,
    rateOption,
    investmentProgram,
    choice,
    choiceDate,
    leaveBeginDate,
  } = row;
  switch (kind) {
    case 'profile':
      return profileOf(row);
    case 'employment':
      return employmentOf(row, system, defaults);
    case 'leave':
      return leaveBeginDate
        ? { kind, system, type: row.leaveType, beginDate: leaveBeginDate, endDate: row.leaveEndDate, paid: row.paid }
        : undefined;
    case 'earnings':
      return earningsOf(row, system, defaults.period, statusIsConstant);
    case 'contribution':
      if (!amount && !employerAmount && !rateOption) return undefined;
      return {
        kind,
        system,
        paidDate: row.paidDate ?? lastDayOf(defaults.period),
        amount,
        employerAmount,
        taxed,
        rateOption,
        investmentProgram,
      };
    case 'plan-choice':
      return choice ? { kind, system, choice, date: choiceDate ?? lastDayOf(defaults.period) } : undefined;
  }
}
