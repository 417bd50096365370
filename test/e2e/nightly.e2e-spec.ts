import { SchedulerRegistry } from '@nestjs/schedule';
import { NightlyJobs } from '../../src/modules/nightly';
import { eventually } from '../support/client';
import { type Employer, Era, useEra } from '../support/era';
import { E, M, newSsn } from '../support/mrl';

describe('report reminders', () => {
  const era = useEra({ today: '2026-10-20' });
  let prompt: Employer, justInTime: Employer, late: Employer, silent: Employer, idleDcp: Employer, activeDcp: Employer;
  const reminders = async (client: Employer) =>
    (await client.list('/v1/notices?sort=createdAt'))
      .filter(({ kind }) => kind !== 'report-accepted')
      .map(({ date, kind }) => `${date} ${kind}`);

  beforeAll(async () => {
    [prompt, justInTime, late, silent] = [
      await era.employer(),
      await era.employer(),
      await era.employer(),
      await era.employer(),
    ];
    [idleDcp, activeDcp] = [await era.employer({ system: 'DCP' }), await era.employer({ system: 'DCP' })];
    const ssn = newSsn();
    await activeDcp.report([M(ssn), E(ssn, { system: 'D', plan: '1' })], { type: 'C' });
    await prompt.report([]);
    await silent.send(silent.file([]));
    await era.advanceTo('2026-11-15');
    await justInTime.report([]);
    await era.advanceTo('2026-11-19');
    await late.report([]);
    await era.advanceTo('2026-11-25');
  });

  it('[22.0-B1] [22.0-B2] [22.0-M1] go out before, on and after the 15th, to those who have not committed', async () => {
    const all = ['2026-11-10 report-due-soon', '2026-11-15 report-due', '2026-11-16 report-overdue'];
    expect(await Promise.all([prompt, justInTime, late, silent].map(reminders))).toEqual([
      [],
      all.slice(0, 2),
      all,
      all,
    ]);
  });

  it('[22.0-R6] [22.0-R7] [19.2-B5] leave staff a list of the delinquent, DCP included once it has a participant', async () => {
    const listed = async (filter = '') =>
      (await era.staff.list(`/v1/overdue-reports?sort=reportingGroup${filter}`)).map(({ employerId, daysLate }) => [
        employerId,
        daysLate,
      ]);
    expect([await listed(), await listed('&committed=true')]).toEqual([
      [
        [silent.id, 10],
        [activeDcp.id, 10],
      ],
      [[late.id, 4]],
    ]);
    expect([await reminders(idleDcp), (await era.staff.list('/v1/notices?kind=report-overdue')).length]).toEqual([
      [],
      3,
    ]);
  });

  it('are not sent twice when staff run a night again', async () => {
    const [run] = await era.staff.list('/v1/nightly-runs?job=report-reminders&businessDate=2026-11-16');
    expect(await era.staff.post(`/v1/nightly-runs/${run.id}/rerun`)).toMatchObject({
      attempts: 2,
      summary: 'Sent 0 reminders.',
    });
  });

  it('stop when staff close the group', async () => {
    await era.staff.patch(`/v1/reporting-groups/${prompt.groupId}`, { lastPeriod: '2026-10' });
    await era.advanceTo('2026-12-16');
    expect([await reminders(prompt), (await reminders(late)).length]).toEqual([[], 6]);
  });

  it('staff are warned once, 60 days before figures run out, and the clock never goes back', async () => {
    expect(await era.staff.list('/v1/notices?kind=figures-expiring')).toMatchObject([
      { date: '2026-11-01', body: expect.stringContaining('compensation-limit') },
    ]);
    expect((await era.staff.request('POST', '/v1/sandbox/clock', { today: '2026-12-15' })).status).toBe(422);
  });
});

describe('the nightly run', () => {
  const era = useEra();
  const nightlyOf = (process: Era) => process.app.services.get(NightlyJobs);

  it("is scheduled for five past the hour in the agency's time zone, and a tick runs the night", async () => {
    const schedule = era.app.services.get(SchedulerRegistry).getCronJob('nightly');
    expect([schedule.nextDate().minute, schedule.nextDate().zoneName, schedule.isActive]).toEqual([
      5,
      'America/Los_Angeles',
      true,
    ]);
    era.installation.clock.pin('2026-11-06');
    await schedule.fireOnTick();
    await eventually(async () =>
      expect(await era.staff.list('/v1/nightly-runs?businessDate=2026-11-06&job=report-reminders')).toHaveLength(1),
    );
    await era.idle();
  });

  it('catches up on missed days in order, once between two processes, and one failure stops nothing else', async () => {
    const other = await new Era().start(era.installation.settings);
    const ran: string[] = [];
    let broken = true;
    for (const process of [era, other]) {
      nightlyOf(process).register({
        name: 'fragile',
        async run(tx, date) {
          await tx.query('INSERT INTO shipped_parameters VALUES ($1)', [`fragile ${date}`]);
          if (date === '2026-11-07' && broken) await tx.query('SELECT 1 / 0');
          return 'Done.';
        },
      });
      nightlyOf(process).register({ name: 'steady', run: (_tx, date) => Promise.resolve(String(ran.push(date))) });
    }
    await nightlyOf(era).catchUp();
    for (const process of [era, other]) process.installation.clock.pin('2026-11-09');
    await Promise.all([nightlyOf(era).catchUp(), nightlyOf(other).catchUp()]);
    await other.stopBeside(era);

    expect(ran).toEqual(['2026-11-06', '2026-11-07', '2026-11-08', '2026-11-09']);
    const failures = await era.staff.list('/v1/nightly-runs?status=failed');
    expect(failures).toMatchObject([{ job: 'fragile', businessDate: '2026-11-07', summary: 'division by zero' }]);
    // The rerun would fail on the primary key, had the failed run's insert not been undone.
    broken = false;
    expect(await era.staff.post(`/v1/nightly-runs/${failures[0].id}/rerun`)).toMatchObject({
      status: 'succeeded',
      attempts: 2,
    });
  });
});
