import { fieldInvalid } from '../../common/messages/field-messages';
import type { Message } from '../../common/messages/message';
import { firstDayOf, lastDayOf, type Month, monthOf } from '../../common/values/dates';
import {
  type AgencyInstruction,
  DEFERRAL_KINDS,
  EARLY_RETIREMENT_CHOICES,
  FIRST_CLASS_CITIES,
  HERP_POSITION_TYPES,
  type Instruction,
  NO_AMOUNTS,
  patched,
} from '../../rulebooks/model';
import { code, date, digits, type Field, month, text, type Values } from '../../rulebooks/model/layout';
import { AMOUNT, choice, CODE, DATE, GROUP, needed, optional, RATE, SSN, TEXT, YES_OR_NO } from './columns';

export interface RowContext {
  /** That of the row's reporting group. */
  system: string;
  cutOver: Month;
  /** Where the ledger's sequence stood when the file was begun. */
  since: number;
}

type Columns = Record<string, Field<unknown>> & { ssn: typeof SSN };

/** A file with one row for one fact about a person, and the lines that a row stands for. */
export interface PersonFile<Of extends Columns = Columns> {
  name: string;
  columns: Of;
  key?: (keyof Of & string)[];
  instructions(row: Values<Of>, context: RowContext): (Instruction | AgencyInstruction)[] | Message;
}

const file = <const Of extends Columns>(definition: PersonFile<Of>): PersonFile => definition as unknown as PersonFile;

const members = file({
  name: 'members.csv',
  key: ['ssn'],
  columns: {
    ssn: SSN,
    ...{ firstName: TEXT, middleName: TEXT, lastName: TEXT, nameExtension: TEXT, nameTitle: TEXT, nameSuffix: TEXT },
    ...{ gender: CODE, birthDate: DATE, deathDate: DATE, phone: TEXT, email: TEXT },
    ...{
      addressLine1: TEXT,
      addressLine2: TEXT,
      addressLine3: TEXT,
      city: TEXT,
      state: CODE,
      zip: optional(digits(5)),
      zipExtension: optional(digits(4)),
    },
    ...{ province: TEXT, postalCode: TEXT, country: TEXT },
  },
  instructions(row) {
    const {
      firstName,
      middleName,
      lastName,
      nameExtension,
      nameTitle,
      nameSuffix,
      gender,
      birthDate,
      deathDate,
      phone,
      email,
    } = row;
    const {
      addressLine1: line1 = '',
      addressLine2: line2,
      addressLine3: line3,
      city,
      state,
      zip,
      zipExtension,
      province,
      postalCode,
      country,
    } = row;
    const address = {
      kind: 'mailing',
      line1,
      line2,
      line3,
      city,
      state,
      zip,
      zipExtension,
      province,
      postalCode,
      country,
    } as const;
    const profile: Instruction = {
      kind: 'profile',
      name: patched({}, { firstName, middleName, lastName, nameExtension, nameTitle, nameSuffix }),
      gender,
      birthDate,
      addresses: [line1, line2, line3, city, state, zip, zipExtension, province, postalCode, country].some(Boolean)
        ? [address]
        : undefined,
      phones: phone ? [{ kind: /^\+(?!1)/.test(phone) ? 'foreign' : 'home', number: phone }] : undefined,
      emails: email ? [{ kind: 'home', address: email }] : undefined,
    };
    return deathDate ? [profile, { kind: 'member-facts', facts: { deathDate } }] : [profile];
  },
});

const memberships = file({
  name: 'memberships.csv',
  key: ['ssn', 'system', 'entryDate', 'legalOrderPayee'],
  columns: {
    ssn: SSN,
    ...{
      system: needed(code),
      plan: CODE,
      entryDate: DATE,
      legalOrderPayee: YES_OR_NO,
      planChoice: CODE,
      planChoiceDate: DATE,
      openingServiceMonths: AMOUNT,
    },
    ...{
      retirementAppliedOn: DATE,
      retirementDate: DATE,
      retiredForDisability: YES_OR_NO,
      returnedToMembershipOn: DATE,
      disabilityApprovedOn: DATE,
    },
    ...{ earlyRetirementChoice: optional(choice(EARLY_RETIREMENT_CHOICES)), earlyRetirementChoiceDate: DATE },
    ...{ withdrawalPending: YES_OR_NO, withdrawalDate: DATE, convertedToSers: YES_OR_NO },
  },
  instructions: ({
    ssn,
    system,
    plan,
    entryDate,
    legalOrderPayee,
    planChoice,
    planChoiceDate,
    openingServiceMonths: openingService,
    ...facts
  }) => [
    {
      kind: 'membership',
      system,
      plan,
      entryDate,
      legalOrderPayee,
      planChoice,
      planChoiceDate,
      facts: { ...facts, openingService },
    },
  ],
});

const employments = file({
  name: 'employments.csv',
  key: ['ssn', 'reportingGroup', 'beginDate'],
  columns: {
    ...{
      ssn: SSN,
      reportingGroup: GROUP,
      plan: needed(code),
      typeCode: optional(digits(2)),
      beginDate: needed(date),
      endDate: DATE,
    },
    ...{ positionTitle: TEXT, positionId: TEXT, rateOption: CODE, investmentProgram: CODE },
  },
  instructions: (
    { plan, typeCode, beginDate, endDate, positionTitle, positionId, rateOption, investmentProgram },
    { system },
  ) => [
    { kind: 'employment', system, plan, typeCode, beginDate, endDate, details: { positionTitle, positionId } },
    ...((rateOption ?? investmentProgram)
      ? [{ kind: 'contribution', system, paidDate: beginDate, amount: 0, rateOption, investmentProgram } as const]
      : []),
  ],
});

const earnings = file({
  name: 'earnings.csv',
  columns: {
    ...{
      ssn: SSN,
      reportingGroup: GROUP,
      plan: CODE,
      period: needed(month),
      paidDate: DATE,
      status: CODE,
      hours: AMOUNT,
      days: AMOUNT,
    },
    ...{
      compensation: AMOUNT,
      memberContribution: AMOUNT,
      employerContribution: AMOUNT,
      definedContribution: AMOUNT,
      transferredToPlan3: AMOUNT,
    },
  },
  instructions(
    {
      ssn,
      reportingGroup,
      plan,
      period,
      paidDate = lastDayOf(period),
      status,
      transferredToPlan3: transferred = 0,
      ...amounts
    },
    { system, cutOver, since },
  ) {
    if (monthOf(paidDate) >= cutOver) {
      return fieldInvalid({
        field: 'paidDate',
        label: 'date paid',
        expected: `only pay from before the cut-over, ${cutOver}. Employers report the rest`,
      });
    }
    const dates = { periodBegin: firstDayOf(period), periodEnd: lastDayOf(period), paidDate };
    return [
      {
        kind: 'past-earnings',
        system,
        plan,
        status,
        ...dates,
        amounts: patched(NO_AMOUNTS, amounts),
        transferred,
        since,
      },
    ];
  },
});

const firstClassCityHistory = file({
  name: 'first-class-city-history.csv',
  key: ['ssn', 'city', 'beginDate'],
  columns: {
    ssn: SSN,
    city: needed(choice(FIRST_CLASS_CITIES)),
    beginDate: needed(date),
    endDate: DATE,
    retirementDate: DATE,
  },
  instructions: ({ ssn, ...service }) => [{ kind: 'member-facts', add: { firstClassCityHistory: [service] } }],
});

const herpHistory = file({
  name: 'herp-history.csv',
  key: ['ssn', 'employerName', 'beginDate'],
  columns: {
    ssn: SSN,
    employerName: needed(text),
    positionType: needed(choice(HERP_POSITION_TYPES)),
    beginDate: needed(date),
    endDate: DATE,
  },
  instructions: ({ ssn, ...service }) => [{ kind: 'member-facts', add: { herpHistory: [service] } }],
});

const deferralElections = file({
  name: 'deferral-elections.csv',
  key: ['ssn', 'kind', 'effectiveDate'],
  columns: { ssn: SSN, effectiveDate: needed(date), kind: needed(choice(DEFERRAL_KINDS)), amount: AMOUNT, rate: RATE },
  instructions: ({ ssn, ...election }) => [{ kind: 'member-facts', add: { deferralElections: [election] } }],
});

/** In the order they are loaded: each may refer to those before it. */
export const PERSON_FILES = [
  members,
  memberships,
  employments,
  earnings,
  firstClassCityHistory,
  herpHistory,
  deferralElections,
];
