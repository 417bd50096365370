import type { Client } from 'pg';
import type { DemoProcess } from '../scripts/demo-process';
import { ApiClient } from '../src/cli/api-client';
import type { Page } from '../src/common/http/listing';
import { firstDayOf, lastDayOf, type Month } from '../src/common/values/dates';
import { applyRate, rate } from '../src/common/values/decimal';
import { ReceivableDto } from '../src/modules/receivables';
import { PlanTotalsDto, ReportDto, SummaryDto } from '../src/modules/report-processing';
import type { OrbitRecord } from '../src/rulebooks/north-carolina/orbit-layout';
import { writeOrbit } from '../src/rulebooks/north-carolina/orbit-writer';
import { addEmployer, timeReport } from './agency';
import { LINES, timeMonths } from './monthly-report';
import { personNumbered } from './payroll';

const AGENCY = '39901';
const RATE = {
  system: 'TSERS',
  plan: 'STG',
  memberRate: '0.06',
  employerRate: '0.25',
  source: 'Invented for the benchmark',
};

/** Two records a person, as in Washington's file: regular pay and overtime. Each carries the whole person. */
function orbitFile(period: Month): Blob {
  const records = Array.from({ length: LINES }, (_, index): OrbitRecord => {
    const person = index >> 1;
    const salary = index % 2 === 0 ? 300_000 + ((person * 37) % 500_000) : 20_000 + (person % 30_000);
    return {
      ...personNumbered(person),
      ...{ line1: `${person} Example St`, city: 'Raleigh', state: 'NC', zip: '27601' },
      ...{ plan: 'STG', jobClassification: '100', employmentDate: '2025-07-01', contractMonths: 12 },
      ...{
        payType: index % 2 === 0 ? 'REG' : 'OVERTIME',
        periodBegin: firstDayOf(period),
        periodEnd: lastDayOf(period),
      },
      ...{ salary, contribution: applyRate(salary, rate(RATE.memberRate)) },
    };
  });
  return new Blob([writeOrbit({ reportingGroup: AGENCY, period, type: 'regular' }, records)]);
}

/** The summary and the money, a wire, come between the two timed steps. */
export async function northCarolinaReport(era: DemoProcess, database: Client): Promise<void> {
  const staff = new ApiClient(era.url, era.staffKey);
  await staff.call('POST', '/v1/contribution-rates', {
    body: { ...RATE, effectiveFrom: '2026-07-01', knownThrough: '2027-06-30' },
  });
  const employer = await addEmployer(staff, AGENCY, 'TSERS');
  const pay = async ({ id, period, employerId }: ReportDto): Promise<void> => {
    const { data: plans } = await employer.call<Page<PlanTotalsDto>>('GET', `/v1/reports/${id}/summary-due`);
    const { receivableId } = await employer.call<SummaryDto>('POST', '/v1/contribution-summaries', {
      body: { reportingGroup: AGENCY, period, plans },
    });
    const { balance: amount } = await employer.call<ReceivableDto>('GET', `/v1/receivables/${receivableId ?? ''}`);
    await staff.call('POST', '/v1/receipts', {
      body: {
        employerId,
        method: 'wire',
        reference: period,
        receivedOn: '2026-11-05',
        lines: [{ receivableId, amount }],
      },
    });
  };
  await timeMonths(era, database, orbitFile, (file) => timeReport(employer, file, LINES, pay));
}
