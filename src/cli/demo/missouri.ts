import type { Page } from '../../common/http/listing';
import { firstDayOf, lastDayOf, type Month } from '../../common/values/dates';
import { DiscrepancyDto } from '../../modules/report-processing';
import { carryOn, sendReportFile } from '../report-send';
import { type Employee, STAFF } from './example-people';
import { step } from './story';
import type { Example } from './walk-through';

const GROUP = '9902';
const HEADINGS =
  'Reporting group,SSN,Period begin,Period end,Paid date,Gross pay,Plan,Hire date,First name,Last name,Gender,Birth date';

const payroll = (period: Month, hired: Month, people: readonly Employee[]): string =>
  [
    HEADINGS,
    ...people.map(({ ssn, firstName, lastName, gender, birthDate, pay }) =>
      [
        GROUP,
        ssn,
        firstDayOf(period),
        lastDayOf(period),
        lastDayOf(period),
        pay,
        'MSEP2011',
        firstDayOf(hired),
        firstName,
        lastName,
        gender,
        birthDate,
      ].join(),
    ),
    '',
  ].join('\r\n');

/** Omar is enrolled, and then left off the first payroll, because he is on unpaid leave. */
export const OZARK_TRAILS: Example = {
  employer: { name: 'Ozark Trails College', type: 'other', reportingGroups: [{ number: GROUP, system: 'MOSERS' }] },
  nextReport: 'next-report.csv',
  async report(employer, story) {
    const { thisMonth, lastMonth } = story;
    for (const month of [lastMonth, thisMonth]) await story.ratesFor('MOSERS', 'MSEP2011', month);
    for (const { ssn, firstName, lastName, gender, birthDate } of STAFF.slice(-1)) {
      const body = {
        ssn,
        firstName,
        lastName,
        gender,
        birthDate,
        reportingGroup: GROUP,
        plan: 'MSEP2011',
        beginDate: firstDayOf(lastMonth),
      };
      await employer.call('POST', '/v1/enrollments', { body, headers: step('enrollment') });
    }
    story.write(this.nextReport, payroll(thisMonth, lastMonth, STAFF));
    const first = story.write('first-report.csv', payroll(lastMonth, lastMonth, STAFF.slice(0, -1)));

    for (let report of await sendReportFile(employer, first, {}, step(`report-${lastMonth}`))) {
      const path = `/v1/reports/${report.id}`;
      for (const { memberId } of (await employer.call<Page<DiscrepancyDto>>('GET', `${path}/discrepancies`)).data) {
        const body = { memberId, action: 'enter-leave', leaveEndDate: lastDayOf(lastMonth) };
        report = await employer.call('POST', `${path}/resolutions`, { body, headers: { Prefer: 'wait=60' } });
        console.log('One call enters his unpaid leave, and none is left to resolve.');
      }
      await carryOn(employer, report, { commit: true });
    }
  },
};
