import { firstDayOf, type Month } from '../../common/values/dates';
import { amount, applyRate, type Rate, rate } from '../../common/values/decimal';
import { type MrlRecord, writeMrl } from '../../rulebooks/washington';

export const EXAMPLE_GROUP = '9901';

export interface ExampleRates {
  member: Rate;
  employer: Rate;
}

/** All invented. */
const STAFF = [
  {
    ssn: '900200001',
    firstName: 'Marisol',
    lastName: 'Quince',
    gender: 'F',
    birthDate: '1984-04-12',
    plan: '2',
    hours: '168',
    pay: '6240.00',
  },
  {
    ssn: '900200002',
    firstName: 'Theo',
    lastName: 'Larch',
    gender: 'M',
    birthDate: '1996-09-03',
    plan: '3',
    hours: '168',
    pay: '5410.00',
  },
  {
    ssn: '900200003',
    firstName: 'Renée',
    lastName: "D'Aspen",
    gender: 'F',
    birthDate: '1971-12-27',
    plan: '2',
    hours: '82',
    pay: '2132.00',
  },
  {
    ssn: '900200004',
    firstName: 'Kai',
    lastName: 'Sorrel',
    gender: 'X',
    birthDate: '2000-06-18',
    plan: '2',
    hours: '168',
    pay: '4800.00',
  },
  {
    ssn: '900200005',
    firstName: 'Omar',
    lastName: 'Tansy',
    gender: 'M',
    birthDate: '1989-02-07',
    plan: '2',
    hours: '168',
    pay: '3900.00',
  },
];
type Employee = (typeof STAFF)[number];

const RATE_OPTION_A = rate('0.05');

function hire({ ssn, firstName, lastName, gender, birthDate, plan }: Employee, period: Month): MrlRecord[] {
  const address = { addressLine1: `${ssn.slice(-1)}0 Example St`, city: 'Olympia', state: 'WA', zip: '98501' };
  const beginDate = firstDayOf(period);
  return [
    { recordType: 'M', ssn, firstName, lastName, gender, birthDate, ...address },
    { recordType: 'E', ssn, system: 'PERS', plan, typeCode: '05', beginDate },
    ...(plan === '3' ? [{ recordType: 'T', ssn, system: 'PERS', choiceDate: beginDate, choice: '3C' } as const] : []),
  ];
}

function pay({ ssn, plan, hours, pay: dollars }: Employee, earningPeriod: Month, rates: ExampleRates): MrlRecord[] {
  const compensation = amount(dollars);
  const who = { ssn, system: 'PERS' };
  const contributions = {
    employerContribution: applyRate(compensation, rates.employer),
    memberContribution: plan === '3' ? 0 : applyRate(compensation, rates.member),
  };
  const deferred = { amount: applyRate(compensation, RATE_OPTION_A), investmentProgram: 'WSIB', rateOption: 'A' };
  return [
    {
      recordType: 'B',
      ...who,
      plan,
      typeCode: '05',
      earningPeriod,
      hours: amount(hours),
      compensation,
      ...contributions,
      status: 'A1',
    },
    ...(plan === '3' ? [{ recordType: 'C', ...who, ...deferred } as const] : []),
  ];
}

const fileOf = (period: Month, records: MrlRecord[]): string =>
  [...writeMrl({ reportingGroup: EXAMPLE_GROUP, period, type: 'regular', version: 1 }, records)].join('');

/** A first report with three of the usual mistakes: mistyped hours, a stale rate, and someone never enrolled. */
export function firstPayroll(period: Month, rates: ExampleRates): string {
  const records = STAFF.flatMap((employee, index) => [
    ...(index === 4 ? [] : hire(employee, period)),
    ...pay(
      index === 0 ? { ...employee, hours: '368' } : employee,
      period,
      index === 3 ? { ...rates, member: rates.member + rate('0.0098') } : rates,
    ),
  ]);
  return fileOf(period, records);
}

/** The month after, which enrolls the person who was missed, so that their held line can post too. */
export const secondPayroll = (period: Month, firstPeriod: Month, rates: ExampleRates): string =>
  fileOf(
    period,
    STAFF.flatMap((employee, index) => [
      ...(index === 4 ? hire(employee, firstPeriod) : []),
      ...pay(employee, period, rates),
    ]),
  );
