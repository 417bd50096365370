import type { Client } from 'pg';
import type { DemoProcess } from '../scripts/demo-process';
import { ApiClient } from '../src/cli/api-client';
import { lastDayOf, type Month } from '../src/common/values/dates';
import { applyRate, formatAmount } from '../src/common/values/decimal';
import { addEmployer, timeReport, untilIdle } from './agency';
import { median, timed, verdict } from './measure';
import { LINES } from './monthly-report';
import {
  EMPLOYER_RATE,
  enrollmentFile,
  isInPlan3,
  MEMBER_RATE,
  payOf,
  payrollFile,
  personNumbered,
  PLAN_3_AMOUNT,
  type Workforce,
} from './payroll';

/** The formats take turns, so that neither always meets the longer ledger. */
const MONTHS: [mrl: Month, mapped: Month][] = [
  ['2026-05', '2026-06'],
  ['2026-08', '2026-07'],
  ['2026-09', '2026-10'],
];

/** The lines of `payrollFile`, as a payroll system would export them: a row for each pay code, with names. */
function exportFile({ firstPerson, people }: Workforce, month: Month): Blob {
  const rows = ['Employee Name,SSN,Check Date,Pay Code,Hours,Amount,PERS EE,PERS ER'];
  for (let person = firstPerson; person < firstPerson + people; person++) {
    const { ssn, firstName, lastName } = personNumbered(person);
    const who = `"${lastName}, ${firstName}",${ssn},${lastDayOf(month)}`;
    const { regular, overtime, error } = payOf(person);
    const pay = (code: string, hours: string, amount: number, out = 0): string => {
      const member = isInPlan3(person) ? 0 : applyRate(amount, MEMBER_RATE);
      return [who, code, hours, ...[amount, member, applyRate(amount, EMPLOYER_RATE) + out].map(formatAmount)].join();
    };
    rows.push(
      pay('REG', '160.00', regular, error),
      isInPlan3(person) ? `${who},PERS 3 EE,,${formatAmount(PLAN_3_AMOUNT)},,` : pay('OT', '8.50', overtime),
    );
  }
  return new Blob([rows.join('\r\n')]);
}

export async function mappedExport(era: DemoProcess, database: Client): Promise<void> {
  const workforce = { group: '1000', firstPerson: 0, people: LINES / 2 };
  const staff = new ApiClient(era.url, era.staffKey);
  const employer = await addEmployer(staff, workforce.group);
  await timeReport(employer, enrollmentFile(workforce), LINES);
  await timeReport(employer, payrollFile(workforce, '2026-04'), LINES);

  const body = exportFile(workforce, '2026-06');
  const proposal = await timed(() => employer.call<{ definition: object }>('POST', '/v1/data-map-proposals', { body }));
  console.log(`Proposed a map in ${proposal.seconds.toFixed(2)} s`);
  const { employerId } = await employer.call<{ employerId: string }>('POST', '/v1/data-maps', {
    body: { name: 'Export', definition: proposal.result.definition },
  });
  await staff.call('PUT', `/v1/employers/${employerId}/commit-restriction`, { body: { restricted: false } });

  const ratios = [];
  for (const [mrlMonth, mappedMonth] of MONTHS) {
    const seconds = new Map<Month, number>();
    for (const month of [mrlMonth, mappedMonth].sort()) {
      const file = month === mrlMonth ? payrollFile(workforce, month) : exportFile(workforce, month);
      await untilIdle(database);
      await database.query('CHECKPOINT');
      const { edit, post } = await timeReport(employer, file, LINES);
      seconds.set(month, edit + post);
      const format = month === mrlMonth ? 'MRL' : 'mapped';
      console.log(`${month}, ${format}: ${edit.toFixed(2)} s to messages + ${post.toFixed(2)} s to accepted`);
    }
    ratios.push((seconds.get(mappedMonth) ?? NaN) / (seconds.get(mrlMonth) ?? NaN));
  }
  verdict(`${LINES} mapped rows, upload to accepted, median against the MRL`, median(ratios), 1.3, '×');
}
