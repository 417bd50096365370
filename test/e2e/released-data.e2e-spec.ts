// What a release stored must open, whole, in every later one. test/released/make.mjs stores a release's sandboxes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TOTP } from 'otpauth';
import { startDemo } from '../../scripts/demo-process';
import { ask, AUDIT_TRAIL, departures } from '../released/answers';
import { INTENDED_CHANGES } from '../released/intended-changes';
import { asCsv, exportedSsn, exportRows } from '../released/payroll-export';
import { type RestoredEra, useRestoredEra } from '../released/restored-era';
import { RULEBOOKS, StoredSandbox, storedVersions } from '../released/stored-version';
import { brokenGuarantees } from '../support/bank';
import { Client } from '../support/client';
import { useFolder } from '../support/command';
import { newDatabase } from '../support/era';
import { A_PDF } from '../support/pdf';

const MARISOL = '900200001';
const KAI = '900200004';
const OMAR = '900200005';

/**
 * What is owed on the pay that was left in flight: 500.00 sent, 300.00 scheduled, and 600.00 in the saved draft.
 * Washington's rates are 5.38% and 5.58%. The other two sandboxes invent 6% and 7%.
 */
const OWED: Record<string, { sent: string; scheduled: string; saved: string }> = {
  washington: { sent: '54.80', scheduled: '32.88', saved: '65.76' },
  'north-carolina': { sent: '65.00', scheduled: '39.00', saved: '78.00' },
  missouri: { sent: '65.00', scheduled: '39.00', saved: '78.00' },
};

const passwordIn = (dataDir: string): string => JSON.parse(readFileSync(join(dataDir, 'keys.json'), 'utf8')).password;

const billFor = async (client: Client, report: { receivableId: string }) =>
  client.get(`/v1/receivables/${report.receivableId}`);

async function editAndCommit(client: Client, id: string) {
  await client.post(`/v1/reports/${id}/submit`);
  return client.commit({ id });
}

function finishWashingtonReports(era: RestoredEra) {
  it("commits November's report, and then the held line of the person whom it enrolls", async () => {
    const city = era.caller('employer');
    const november = await city.commit({ id: era.id('editedReport') });
    // The sums of the file's own columns: 1,188.97 from members and 1,254.50 from the employer.
    expect((await billFor(city, november)).amount).toBe('2443.47');
    const held = await editAndCommit(city, era.id('heldLines'));
    // 209.82 and 217.62, on 3,900.00.
    expect((await billFor(city, held)).amount).toBe('427.44');
    expect(await city.credit(OMAR)).toBe('2.00');
  });

  it("posts a workbook's held line once its person is enrolled", async () => {
    const city = era.caller('approvedMap');
    const person = { firstName: 'Dee', lastName: "O'Hazel", gender: 'X', birthDate: '1971-07-14' };
    const job = { reportingGroup: '9911', plan: '2', beginDate: '2026-10-01' };
    await city.post('/v1/enrollments', { ssn: exportedSsn('9911', 'dee'), ...person, ...job });
    const held = await editAndCommit(city, era.id('heldFromWorkbook'));
    // 134.50 and 139.50, on 2,500.00.
    expect((await billFor(city, held)).amount).toBe('274.00');
  });

  it("commits a typed report while its employer's new map still waits", async () => {
    const city = era.caller('newMap');
    const typed = await city.commit({ id: era.id('typedReport') });
    // 269.00 and 279.00, on 5,000.00.
    expect((await billFor(city, typed)).amount).toBe('548.00');
  });

  it.each([
    ['newMap', 'reportOfNewMap'],
    ['newEmployer', 'reportOfNewEmployer'],
    ['newVendor', 'reportOfNewVendor'],
  ])('commits the mapped report of %s only once staff approve', async (employer, report) => {
    const city = era.caller(employer);
    const id = era.id(report);
    const waiting = async () => (await era.staff.list('/v1/commit-approvals')).flatMap(({ reportIds }) => reportIds);
    await expect(city.commit({ id })).rejects.toThrow('commit-restricted');
    expect(await waiting()).toContain(id);

    await era.staff.put(`/v1/employers/${era.id(employer)}/commit-restriction`, { restricted: false });
    expect(await waiting()).not.toContain(id);
    // 559.52 and 580.32, on 10,400.00.
    expect((await billFor(city, await city.commit({ id }))).amount).toBe('1139.84');
  });
}

function finishNorthCarolinaReports(era: RestoredEra) {
  it("summarizes and commits November's report, which then awaits its money", async () => {
    const school = era.caller('employer');
    // 6% and 7% of the file's pay.
    const totals = { compensation: '22482.00', memberContributions: '1348.92', employerContributions: '1573.74' };
    const plans = [{ plan: 'STG', ...totals }];
    await school.post('/v1/contribution-summaries', { reportingGroup: '39901', period: '2026-11', plans });
    expect((await school.commit({ id: era.id('editedReport') })).status).toBe('awaiting-payment');
  });

  it('posts a held line when it is mended, with nothing more to pay', async () => {
    const school = era.caller('secondSchool');
    const id = era.id('heldLines');
    const [{ number, earnings }] = await school.list(`/v1/reports/${id}/lines`);
    await school.put(`/v1/reports/${id}/lines/${number}`, { earnings: { ...earnings, contractMonths: 12 } });
    expect(await editAndCommit(school, id)).toMatchObject({
      status: 'accepted',
      accepted: { compensation: '1000.00' },
    });
    // 13% of ten people's 1,000.00.
    expect(await school.list('/v1/receivables')).toMatchObject([{ amount: '1300.00', balance: '0.00' }]);
  });
}

function finishMissouriReports(era: RestoredEra) {
  it("commits November's report once its discrepancy is resolved", async () => {
    const college = era.caller('employer');
    const id = era.id('editedReport');
    await expect(college.commit({ id })).rejects.toThrow('errors-unresolved');
    const [{ memberId }] = await college.list(`/v1/reports/${id}/discrepancies`);
    await college.post(`/v1/reports/${id}/resolutions`, { memberId, action: 'add-pay', compensation: '3900.00' });
    // 13% of 22,482.00.
    expect((await billFor(college, await college.commit({ id }))).amount).toBe('2922.66');
  });
}

const FINISH_REPORTS: Record<string, (era: RestoredEra) => void> = {
  washington: finishWashingtonReports,
  'north-carolina': finishNorthCarolinaReports,
  missouri: finishMissouriReports,
};

describe.each(storedVersions())('what %s stored', (version) => {
  // The tests of a rulebook run in order, as the work does.
  describe.each(RULEBOOKS)('for %s', (rulebook) => {
    const stored = new StoredSandbox(version, rulebook);
    const era = useRestoredEra(stored);
    const owed = OWED[rulebook]!;
    const statusOf = async (list: string, name: string) => (await era.staff.get(`/v1/${list}/${era.id(name)}`)).status;

    afterEach(async () => expect(await brokenGuarantees(era)).toEqual([]));

    it('gives every answer that the release gave', async () => {
      const answers = stored.answers();
      const found = [];
      for (const recorded of answers) {
        for (const change of INTENDED_CHANGES[version] ?? []) change(recorded, stored.work);
        const today = await ask(era.caller(recorded.caller), recorded);
        if (recorded.path.startsWith(AUDIT_TRAIL))
          today.body.data = today.body.data?.slice(0, recorded.body.data.length);
        found.push(...departures(recorded, today, `${recorded.caller} ${recorded.path} `));
      }
      expect(found).toEqual([]);
      expect(answers.length).toBeGreaterThan(200);
    });

    it('signs people in with their old password and second factor', async () => {
      const password = passwordIn(era.installation.settings.dataDir);
      const clerk = await era.signIn('clerk@example.com', password);
      expect(await clerk.get(`/v1/documents/${era.id('document')}/content`)).toEqual(A_PDF);

      const staff = await era.signIn('staff@example.com', password);
      expect((await staff.request('GET', '/v1/employers')).status).toBe(403);
      // No code works twice, and the maker may have used this minute's.
      era.skipMinutes(1);
      const timestamp = era.installation.clock.now().getTime();
      const code = new TOTP({ secret: stored.work.secondFactor }).generate({ timestamp });
      await staff.post('/v1/sessions/current/second-factor', { code });
      expect((await staff.request('GET', '/v1/employers')).status).toBe(200);
    });

    it('mends and commits the saved draft', async () => {
      const employer = era.caller('employer');
      const id = era.id('savedDraft');
      const lines = await employer.list(`/v1/reports/${id}/lines`);
      const mistaken = lines.find(({ earnings }) => earnings.compensation === '400.00');
      await employer.put(`/v1/reports/${id}/lines/${mistaken.number}`, { ssn: KAI, earnings: mistaken.earnings });
      expect((await editAndCommit(employer, id)).accepted).toMatchObject({ lines: 2, compensation: '600.00' });
      expect((await employer.list('/v1/receivables')).map(({ amount }) => amount)).toContain(owed.saved);
    });

    FINISH_REPORTS[rulebook]!(era);

    it('settles the payments and the prenote that were in flight', async () => {
      const employer = era.caller('employer');
      expect(await statusOf('payments', 'paymentDraft')).toBe('draft');
      expect(await statusOf('payments', 'scheduledPayment')).toBe('scheduled');
      expect(await statusOf('payments', 'sentPayment')).toBe('sent');
      expect(await statusOf('bank-accounts', 'accountInPrenote')).toBe('P');
      await employer.post(`/v1/payments/${era.id('paymentDraft')}/submit`);

      await era.advanceTo('2026-11-16');
      await era.idle();
      for (const payment of ['paymentDraft', 'scheduledPayment', 'sentPayment'])
        expect([payment, await statusOf('payments', payment)]).toEqual([payment, 'paid']);
      // P is in prenote, and E is effective.
      expect(await statusOf('bank-accounts', 'accountInPrenote')).toBe('E');
      const bill = (name: string) => employer.get(`/v1/receivables/${era.id(name)}`);
      expect(await bill('billOfSentPayment')).toMatchObject({ amount: owed.sent, balance: '0.00' });
      expect(await bill('billOfScheduledPayment')).toMatchObject({ amount: owed.scheduled, balance: '0.00' });
      expect(await era.staff.list(`/v1/ach-entries?paymentId=${era.id('sentPayment')}`)).toHaveLength(1);
    });

    it('has posted every report that was unfinished', async () => {
      for (const report of ['reportOfSentPayment', 'reportOfScheduledPayment', 'savedDraft', 'editedReport'])
        expect([report, await statusOf('reports', report)]).toEqual([report, 'accepted']);
      const earnings = await era.caller('employer').earnings(MARISOL);
      const paid = earnings.map(({ compensation }) => compensation);
      expect(paid.sort()).toEqual(['100.00', '500.00', '6240.00', '6240.00']);
    });

    if (rulebook === 'washington')
      it("reads next month's export by the map that the release saved, with no warning and no new approval", async () => {
        await era.advanceTo('2026-12-01');
        const city = era.caller('approvedMap');
        const rows = exportRows('9911', '11/30/2026', [
          { person: 'rosa', pay: 5300 },
          { person: 'tomas', pay: 4800, overtime: 200 },
          { person: 'dee', pay: 2500, hired: '10/1/2026' },
        ]);
        const november = await city.send(asCsv(rows));
        expect(await city.findings(november)).toEqual([]);
        // 5.38% and 5.58% of 12,800.00.
        const totals = { compensation: '12800.00', memberContributions: '688.64', employerContributions: '714.24' };
        expect(await city.commit(november)).toMatchObject({
          status: 'accepted',
          period: '2026-11',
          accepted: { ...totals, hours: '490.00' },
          heldLinesReportId: null,
        });
      });
  });

  describe('under `era demo`', () => {
    const dataDir = useFolder();

    it('opens with the master key of its folder, and keeps its keys and its password', async () => {
      const stored = new StoredSandbox(version, 'washington');
      const database = await newDatabase();
      try {
        await stored.restore(database.url, dataDir);
        const password = passwordIn(dataDir);
        const demo = await startDemo(dataDir, [], { DATABASE_URL: database.url });
        try {
          const { staff: staffKey, employer: employerKey } = stored.work.keys;
          expect(demo).toMatchObject({ staffKey, employerKey, password });
          expect(demo.output()).toContain(`a washington sandbox. Today is ${stored.work.today}.`);
          expect((await new Client(demo.url, employerKey).member(MARISOL)).lastName).toBe('Quince');
        } finally {
          await demo.stop();
        }
      } finally {
        await database.drop();
      }
    });
  });
});
