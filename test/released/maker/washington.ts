import type { Client } from '../../support/client';
import { workbook } from '../../support/workbook';
import { asCsv, exportRows, type Paycheck } from '../payroll-export';
import type { State } from './everyday-work';
import type { Sandbox } from './sandbox';

const ROSA_AND_TOMAS: Paycheck[] = [
  { person: 'rosa', pay: 5200 },
  { person: 'tomas', pay: 4800, overtime: 400 },
];
const DEE_WITHOUT_HIRE_DATE: Paycheck = { person: 'dee', pay: 2500, hired: '' };

const addCity = (sandbox: Sandbox, name: string, number: string) =>
  sandbox.addEmployer(name, 'city', { number, system: 'PERS' });

/** Saves the map that the release proposes for September's export, and sends that export through it. */
async function sendThroughNewMap(city: Client, group: string, paychecks: Paycheck[]) {
  const file = asCsv(exportRows(group, '9/30/2026', paychecks));
  const { definition } = await city.post('/v1/data-map-proposals', file);
  await city.post('/v1/data-maps', { name: 'Payroll export', definition });
  return city.send(file);
}

async function addApprovedMap(sandbox: Sandbox) {
  const city = await addCity(sandbox, 'approvedMap', '9911');
  const september = await sendThroughNewMap(city, '9911', ROSA_AND_TOMAS);
  await sandbox.approve('approvedMap');
  await city.commit(september);

  const rows = exportRows('9911', '10/30/2026', [...ROSA_AND_TOMAS, DEE_WITHOUT_HIRE_DATE]);
  const october = await city.sendAndCommit(workbook({ October: rows }));
  sandbox.name('heldFromWorkbook', { id: october.heldLinesReportId });
}

/** Nothing but its new map restricts this employer. A report that it typed is waiting too. */
async function addNewMap(sandbox: Sandbox) {
  const city = await addCity(sandbox, 'newMap', '9912');
  await sandbox.approve('newMap');
  sandbox.name('reportOfNewMap', await sendThroughNewMap(city, '9912', [...ROSA_AND_TOMAS, DEE_WITHOUT_HIRE_DATE]));

  const typed = await city.post('/v1/reports', { reportingGroup: '9912', period: '2026-10', type: 'correction' });
  const lines = [
    { profile: { firstName: 'Noor', lastName: 'Tamarack', gender: 'F', birthDate: '1990-04-02' } },
    { employment: { plan: '2', beginDate: '2026-10-01' } },
    { earnings: { status: 'A1', hours: '160.00', compensation: '5000.00' } },
  ];
  for (const line of lines) await city.post(`/v1/reports/${typed.id}/lines`, { ssn: '900400001', ...line });
  await city.post(`/v1/reports/${typed.id}/submit`);
  sandbox.name('typedReport', typed);
}

async function addNewEmployerWithMap(sandbox: Sandbox) {
  const city = await addCity(sandbox, 'newEmployer', '9913');
  sandbox.name('reportOfNewEmployer', await sendThroughNewMap(city, '9913', ROSA_AND_TOMAS));
}

/** Its vendor changes after its map is saved, so that its reasons come in the other order. */
async function addNewVendorWithMap(sandbox: Sandbox) {
  const city = await addCity(sandbox, 'newVendor', '9914');
  await sandbox.approve('newVendor');
  sandbox.name('reportOfNewVendor', await sendThroughNewMap(city, '9914', ROSA_AND_TOMAS));
  await city.patch(`/v1/employers/${sandbox.work.ids.newVendor}/reporting-profile`, { vendor: 'Example Payroll' });
}

async function addAssessment({ employer }: Sandbox) {
  const position = { jobTitle: 'other', otherTitle: 'Clerk', hoursPerMonth: 160, monthsPerYear: 12, term: 'permanent' };
  const person = { ssn: '900400002', firstName: 'Zoë', lastName: 'Hawthorn', firstClassCity: 'no' };
  const opening = { scope: 'position-and-person', beginDate: '2026-11-02', contractor: false };
  await employer.post('/v1/eligibility-assessments', {
    answers: { ...opening, ...position, ...person, exceptions: ['none'] },
  });
}

export const WASHINGTON: State = {
  group: '9901',
  employerType: 'city',
  system: 'PERS',
  plan: '2',
  extraPay: (compensation) => ({ status: 'A2', hours: '5.00', compensation }),
  async addOwnWork(sandbox) {
    const { employer } = sandbox;
    const [october] = await employer.list('/v1/reports?type=regular');
    sandbox.name('heldLines', { id: october.heldLinesReportId });
    sandbox.name('editedReport', await employer.send(sandbox.file('next-report.tab')));
    await addAssessment(sandbox);
    await addApprovedMap(sandbox);
    await addNewMap(sandbox);
    await addNewEmployerWithMap(sandbox);
    await addNewVendorWithMap(sandbox);
  },
};
