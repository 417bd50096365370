import { parseShortSsn } from '../../../common/values/ssn';
import { code, coded, count, date, decimal, digits, type Format, month, recordLayout, text } from '../../model/layout';
import { SYSTEMS } from '../codes';

// The Multiple Record Layout. docs/file-formats.md says which positions are confirmed.

const ssnFormat: Format<string> = {
  expected: 'nine digits, not all the same',
  read: parseShortSsn,
  write: (value) => value,
};

/** Old programs fill a date they do not have with zeros. */
const optionalDate: Format<string> = {
  ...date,
  read: (value, fixed) => (/^0+$/.test(value) ? '' : date.read(value, fixed)),
};

const version: Format<number> = {
  ...count,
  expected: 'a number from 01 to 99',
  read: (value) => (/^(0?[1-9]|[1-9]\d)$/.test(value) ? Number(value) : undefined),
};

const groupNumber: Format<string> = {
  ...code,
  expected: 'one to six digits or letters',
  read: (value) => (/^[\dA-Z]{1,6}$/i.test(value) ? value.toUpperCase() : undefined),
};

const flag = { width: 1, format: coded({ Y: true, N: false }) } as const;
const money = { width: 11, format: decimal(7, 2) } as const;
/** A delimited file's totals may outgrow the fixed width. */
const totalMoney = { width: 13, format: decimal(12, 2) } as const;
const totalTime = { width: 12, format: decimal(12, 1) } as const;

const heading = {
  recordType: { width: 1, format: code, required: true },
  reportingGroup: { width: 6, format: groupNumber, required: true },
  reportingPeriod: { width: 6, format: month, required: true },
  reportType: { width: 1, format: coded({ R: 'regular', C: 'correction' } as const), required: true },
  version: { width: 2, format: version, required: true },
} as const;

const person = { ...heading, ssn: { width: 9, format: ssnFormat, required: true } } as const;

const inSystem = {
  ...person,
  system: {
    width: 1,
    format: coded(Object.fromEntries(SYSTEMS.map((system) => [system.letter, system.code]))),
    required: true,
  },
} as const;

const inPlan = {
  ...inSystem,
  plan: { width: 1, format: code, required: true },
  typeCode: { width: 2, format: digits(2) },
} as const;

export const MRL = {
  S: recordLayout({
    reaches: 'totalHours',
    fields: {
      ...heading,
      expectedReports: { width: 2, format: count },
      totalCompensation: totalMoney,
      totalMemberContributions: totalMoney,
      totalEmployerContributions: totalMoney,
      totalHours: totalTime,
      totalRecords: { width: 7, format: count, required: true },
      totalDays: totalTime,
    },
  }),
  M: recordLayout({
    reaches: 'ssn',
    fields: {
      ...person,
      nameChange: flag,
      lastName: { width: 35, format: text },
      firstName: { width: 35, format: text },
      middleName: { width: 35, format: text },
      nameExtension: { width: 6, format: text },
      nameTitle: { width: 5, format: text },
      nameSuffix: { width: 5, format: text },
      addressChange: flag,
      addressLine1: { width: 40, format: text },
      addressLine2: { width: 35, format: text },
      addressLine3: { width: 35, format: text },
      city: { width: 35, format: text },
      state: { width: 2, format: code },
      zip: { width: 5, format: code },
      zipExtension: { width: 4, format: code },
      gender: { width: 1, format: code },
      birthDate: { width: 8, format: optionalDate },
    },
  }),
  E: recordLayout({
    reaches: 'plan',
    // Older programs follow the dates with two obsolete fields for sorting members' statements.
    openEnded: true,
    fields: { ...inPlan, beginDate: { width: 8, format: optionalDate }, endDate: { width: 8, format: optionalDate } },
  }),
  B: recordLayout({
    reaches: 'memberContribution',
    fields: {
      ...inPlan,
      earningPeriod: { width: 6, format: month, required: true },
      oldStatus: { width: 1, format: code },
      hours: { width: 6, format: decimal(3, 1) },
      days: { width: 5, format: decimal(2, 1) },
      compensation: money,
      employerContribution: money,
      memberContribution: money,
      status: { width: 4, format: code },
    },
  }),
  C: recordLayout({
    reaches: 'amount',
    fields: {
      ...inSystem,
      amount: money,
      taxed: { width: 1, format: coded({ T: true, N: false }) },
      investmentProgram: { width: 4, format: code },
      rateOption: { width: 1, format: code },
    },
  }),
  T: recordLayout({
    reaches: 'choice',
    fields: {
      ...inSystem,
      choiceDate: { width: 8, format: date, required: true },
      choice: { width: 2, format: code, required: true },
    },
  }),
};

export type RecordType = keyof typeof MRL;
