import { addMonths, firstDayOf, lastDayOf, type Month } from '../../common/values/dates';
import { amount, applyRate, type Cents } from '../../common/values/decimal';
import type { PlanRates } from '../../rulebooks/model';
import type { OrbitRecord } from '../../rulebooks/north-carolina/orbit-layout';
import { writeOrbit } from '../../rulebooks/north-carolina/orbit-writer';
import { sendReportFile } from '../report-send';
import { STAFF } from './example-people';
import { step } from './story';
import type { Example } from './walk-through';

const AGENCY = '39901';

/** Renée teaches on a ten-month contract, and Theo has a bonus in the first month. */
function payroll(period: Month, hired: Month, { member }: PlanRates): string {
  const records = STAFF.flatMap(({ ssn, firstName, lastName, gender, birthDate, pay }, index): OrbitRecord[] => {
    const paid = (payType: string, salary: Cents): OrbitRecord => ({
      ...{
        plan: 'STG',
        ssn,
        firstName,
        lastName,
        gender,
        birthDate,
        jobClassification: '100',
        employmentDate: firstDayOf(hired),
      },
      ...{ line1: `${ssn.slice(-1)}0 Example St`, city: 'Raleigh', state: 'NC', zip: '27601' },
      ...{
        payType,
        periodBegin: firstDayOf(period),
        periodEnd: lastDayOf(period),
        salary,
        contribution: applyRate(salary, member),
      },
      contractMonths: 12,
      ...(index === 2 && {
        contractMonths: 10,
        contractBeginDate: firstDayOf(hired),
        contractEndDate: lastDayOf(addMonths(hired, 9)),
      }),
    });
    return [paid('REG', amount(pay)), ...(index === 1 && period === hired ? [paid('BONUS', amount('500'))] : [])];
  });
  return writeOrbit({ reportingGroup: AGENCY, period, type: 'regular' }, records);
}

export const PINE_RIDGE: Example = {
  employer: { name: 'Pine Ridge Schools', type: 'school', reportingGroups: [{ number: AGENCY, system: 'TSERS' }] },
  nextReport: 'next-report.CNT',
  async report(employer, story) {
    const { thisMonth, lastMonth } = story;
    const fileFor = async (month: Month): Promise<string> =>
      payroll(month, lastMonth, await story.ratesFor('TSERS', 'STG', month));
    story.write(this.nextReport, await fileFor(thisMonth));
    const first = story.write('first-report.CNT', await fileFor(lastMonth));
    await sendReportFile(employer, first, { summarize: true, commit: true }, step(`report-${lastMonth}`));
  },
};
