import { orbit, record } from '../../support/north-carolina';
import type { State } from './everyday-work';
import type { Sandbox } from './sandbox';

/** A second school reports ten people, one with a contract that lacks its dates, and pays for them all by check. */
async function addHeldLine(sandbox: Sandbox) {
  const school = await sandbox.addEmployer('secondSchool', 'school', { number: '39902', system: 'TSERS' });
  await sandbox.approve('secondSchool');
  const records = Array.from({ length: 10 }, (_, index) =>
    record('2026-10', {
      ssn: `9004${index}00${index}${index}`,
      birthDate: `197${index}-02-03`,
      employmentDate: '2026-10-01',
      contractMonths: index === 0 ? 10 : 12,
    }),
  );
  const report = await school.send(orbit('39902', '2026-10', records));
  const plans = await school.list(`/v1/reports/${report.id}/summary-due`);
  await school.post('/v1/contribution-summaries', { reportingGroup: '39902', period: '2026-10', plans });
  await school.commit(report);

  const bills = await school.list('/v1/receivables');
  await sandbox.staff.post('/v1/receipts', {
    employerId: report.employerId,
    method: 'check',
    reference: '2001',
    receivedOn: sandbox.work.today,
    lines: bills.map(({ id, amount }) => ({ receivableId: id, amount })),
  });
  await sandbox.idle();
  sandbox.name('heldLines', { id: (await school.get(`/v1/reports/${report.id}`)).heldLinesReportId });
}

export const NORTH_CAROLINA: State = {
  group: '39901',
  employerType: 'school',
  system: 'TSERS',
  plan: 'STG',
  moneyFirst: true,
  extraPay: (compensation, day) => ({
    plan: 'STG',
    status: 'BONUS',
    periodBegin: day,
    periodEnd: day,
    compensation,
    memberContribution: ((Number(compensation) * 6) / 100).toFixed(2),
  }),
  async addOwnWork(sandbox) {
    sandbox.name('editedReport', await sandbox.employer.send(sandbox.file('next-report.CNT')));
    await addHeldLine(sandbox);
  },
};
