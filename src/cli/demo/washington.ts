import { firstDayOf, type Month } from '../../common/values/dates';
import { amount, applyRate, rate } from '../../common/values/decimal';
import type { PlanRates } from '../../rulebooks/model';
import { type MrlRecord, writeMrl } from '../../rulebooks/washington';
import { sendReportFile } from '../report-send';
import { type Employee, STAFF } from './example-people';
import { step } from './story';
import type { Example } from './walk-through';

const EXAMPLE_GROUP = '9901';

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

function pay({ ssn, plan, hours, pay: dollars }: Employee, earningPeriod: Month, rates: PlanRates): MrlRecord[] {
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
function firstPayroll(period: Month, rates: PlanRates): string {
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
const secondPayroll = (period: Month, firstPeriod: Month, rates: PlanRates): string =>
  fileOf(
    period,
    STAFF.flatMap((employee, index) => [
      ...(index === 4 ? hire(employee, firstPeriod) : []),
      ...pay(employee, period, rates),
    ]),
  );

export const CEDAR_HOLLOW: Example = {
  employer: {
    name: 'City of Cedar Hollow',
    type: 'city',
    reportingGroups: [{ number: EXAMPLE_GROUP, system: 'PERS' }],
  },
  nextReport: 'next-report.tab',
  async report(employer, story) {
    const { thisMonth, lastMonth } = story;
    for (const month of [lastMonth, thisMonth]) await story.ratesFor('PERS', '3', month);
    story.write(this.nextReport, secondPayroll(thisMonth, lastMonth, await story.ratesFor('PERS', '2', thisMonth)));
    const first = story.write(
      'first-report.tab',
      firstPayroll(lastMonth, await story.ratesFor('PERS', '2', lastMonth)),
    );
    await sendReportFile(employer, first, { commit: true }, step(`report-${lastMonth}`));
  },
};
