import type { Month } from '../src/common/values/dates';
import { applyRate, rate } from '../src/common/values/decimal';
import { type MrlRecord, writeMrl } from '../src/rulebooks/washington';

/** PERS, from July 2025. */
export const [MEMBER_RATE, EMPLOYER_RATE] = [rate('0.0538'), rate('0.0558')];

/** A run of invented people who work for one reporting group. */
export interface Workforce {
  group: string;
  firstPerson: number;
  people: number;
}

export const PLAN_3_AMOUNT = 25_000;
export const isInPlan3 = (person: number): boolean => person % 5 === 0;
const SYLLABLES = ['ba', 'de', 'fi', 'go', 'ku', 'la', 'me', 'ni', 'ro', 'su'];
export const nameFor = (number: number): string =>
  `T${String(number).replace(/\d/g, (digit) => SYLLABLES[Number(digit)] ?? '')}`;
export const ssnOf = (person: number): string => String(910_000_000 + person);

export const personNumbered = (
  person: number,
): Record<'ssn' | 'firstName' | 'lastName' | 'gender' | 'birthDate', string> => ({
  ssn: ssnOf(person),
  firstName: nameFor(person % 997),
  lastName: nameFor(1000 + (person % 30_011)),
  gender: 'X',
  birthDate: `19${60 + (person % 40)}-06-15`,
});

function* enrollments({ firstPerson, people }: Workforce): Generator<MrlRecord> {
  for (let person = firstPerson; person < firstPerson + people; person++) {
    const { ssn, ...name } = personNumbered(person);
    yield {
      recordType: 'M',
      ssn,
      ...name,
      addressLine1: `${person} Example St`,
      city: 'Olympia',
      state: 'WA',
      zip: '98501',
    };
    yield {
      recordType: 'E',
      ssn,
      system: 'PERS',
      plan: isInPlan3(person) ? '3' : '2',
      typeCode: '05',
      beginDate: '2025-07-01',
    };
  }
}

/** One employer's contribution in 100 is a dollar out. */
export const payOf = (person: number): Record<'regular' | 'overtime' | 'error', number> => ({
  regular: 300_000 + ((person * 37) % 500_000),
  overtime: 20_000 + (person % 30_000),
  error: person % 100 === 0 ? 100 : 0,
});

/** Two lines a person: base pay, and either overtime or a Plan 3 contribution. */
function* earnings({ firstPerson, people }: Workforce, earningPeriod: Month): Generator<MrlRecord> {
  for (let person = firstPerson; person < firstPerson + people; person++) {
    const [ssn, plan3] = [ssnOf(person), isInPlan3(person)];
    const pay = (status: string, hours: number, compensation: number, error = 0): MrlRecord => ({
      ...({ recordType: 'B', ssn, system: 'PERS', plan: plan3 ? '3' : '2', typeCode: '05' } as const),
      ...{ earningPeriod, status, hours, compensation },
      employerContribution: applyRate(compensation, EMPLOYER_RATE) + error,
      memberContribution: plan3 ? 0 : applyRate(compensation, MEMBER_RATE),
    });
    const { regular, overtime, error } = payOf(person);
    yield pay('A1', 16_000, regular, error);
    yield plan3
      ? { recordType: 'C', ssn, system: 'PERS', amount: PLAN_3_AMOUNT, investmentProgram: 'WSIB', rateOption: 'A' }
      : pay('A2', 850, overtime);
  }
}

const fileOf = (reportingGroup: string, period: Month, records: Iterable<MrlRecord>): Blob =>
  new Blob([[...writeMrl({ reportingGroup, period, type: 'regular', version: 1 }, records)].join('')]);

export const enrollmentFile = (workforce: Workforce): Blob =>
  fileOf(workforce.group, '2025-06', enrollments(workforce));
export const payrollFile = (workforce: Workforce, month: Month): Blob =>
  fileOf(workforce.group, month, earnings(workforce, month));
