import { type Cents, negate } from '../../common/values/decimal';
import {
  code,
  coded,
  count,
  date,
  decimal,
  digits,
  type Format,
  month,
  recordLayout,
  text,
  type Values,
} from '../model/layout';

const sign = coded({ '+': 1, '-': -1 });
const unsigned = (wholeDigits: number, places: 1 | 2): Format<number> => {
  const signed = decimal(wholeDigits, places);
  return {
    ...signed,
    read: (value, fixed) => (/^[\d.]+$/.test(value) ? signed.read(value, fixed) : undefined),
    write: (units, width) => signed.write(units, width + 1).slice(1),
  };
};
const ssn: Format<string> = {
  expected: 'nine digits, not all the same',
  read: (value) => (/^(?!(.)\1+$)\d{9}$/.test(value) ? value : undefined),
  write: (value) => value,
};

const HEADING = {
  recordType: { width: 1, format: code, required: true },
  agencyNumber: { width: 5, format: code, required: true },
  reportPeriod: { width: 6, format: month, required: true },
  formatVersion: { width: 3, format: digits(3) },
  createdOn: { width: 8, format: date },
} as const;

/**
 * The header's first 23 columns, and the detail's 1 to 134 and 204 to 253, are as published. The other positions and
 * all of the footer are our own, so compatibility with the agency's reader is not claimed.
 */
export const ORBIT = {
  header: recordLayout({
    reaches: 'reportPeriod',
    fields: { ...HEADING, correction: { width: 1, format: coded({ C: true }) } },
  }),
  detail: recordLayout({
    reaches: 'contractMonths',
    openEnded: true,
    fields: {
      recordType: HEADING.recordType,
      agencyNumber: HEADING.agencyNumber,
      plan: { width: 10, format: code, required: true },
      ssn: { width: 9, format: ssn, required: true },
      memberNumber: { width: 9, format: count },
      firstName: { width: 50, format: text },
      middleName: { width: 50, format: text },
      lastName: { width: 50, format: text, required: true },
      nameExtension: { width: 10, format: text },
      gender: { width: 1, format: code },
      birthDate: { width: 8, format: date, required: true },
      line1: { width: 50, format: text, required: true },
      line2: { width: 30, format: text },
      city: { width: 25, format: text },
      state: { width: 2, format: code },
      zip: { width: 9, format: text },
      country: { width: 20, format: text },
      jobClassification: { width: 3, format: code, required: true },
      employmentDate: { width: 8, format: date, required: true },
      eligibilityDate: { width: 8, format: date },
      payType: { width: 10, format: code, required: true },
      adjustment: { width: 5, format: coded({ PRIOR: 'PRIOR', RETRO: 'RETRO' } as const) },
      periodBegin: { width: 8, format: date, required: true },
      periodEnd: { width: 8, format: date, required: true },
      salary: { width: 10, format: unsigned(7, 2), required: true },
      salarySign: { width: 1, format: sign, required: true },
      contribution: { width: 10, format: unsigned(7, 2), required: true },
      contributionSign: { width: 1, format: sign, required: true },
      contractMonths: { width: 2, format: count, required: true },
      contractBeginDate: { width: 8, format: date },
      contractEndDate: { width: 8, format: date },
      terminationDate: { width: 8, format: date },
      vacationHours: { width: 6, format: unsigned(4, 1) },
    },
  }),
  footer: recordLayout({
    reaches: 'contributionSign',
    fields: {
      ...HEADING,
      records: { width: 9, format: count, required: true },
      salary: { width: 14, format: unsigned(11, 2), required: true },
      salarySign: { width: 1, format: sign, required: true },
      contribution: { width: 14, format: unsigned(11, 2), required: true },
      contributionSign: { width: 1, format: sign, required: true },
    },
  }),
};

export type Detail = Values<typeof ORBIT.detail.fields>;

/** A record whose signs are in its amounts. */
export type OrbitRecord = Omit<Detail, 'recordType' | 'agencyNumber' | 'salarySign' | 'contributionSign'>;

export const withSigns = ({
  salary,
  contribution,
}: Pick<Detail, 'salary' | 'contribution'>): Pick<
  Detail,
  'salary' | 'salarySign' | 'contribution' | 'contributionSign'
> => ({
  salary: Math.abs(salary),
  salarySign: salary < 0 ? -1 : 1,
  contribution: Math.abs(contribution),
  contributionSign: contribution < 0 ? -1 : 1,
});

export const signed = (units: Cents, by: number): Cents => (by < 0 ? negate(units) : units);
