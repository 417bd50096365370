import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Clock } from '../../common/clock';
import { lockNamed, query, type Transaction } from '../../common/database/sql';
import { newId } from '../../common/ids';
import { Logger } from '../../common/logging/logger';
import { found } from '../../common/messages/problem';
import { addDays, type CalendarDate, earlier } from '../../common/values/dates';
import { maskLongNumbers } from '../../common/values/ssn';
import { NightlyRunEntity } from './nightly-run.entity';

export interface NightlyJob {
  name: string;
  /**
   * Does the work of the night on which `date` begins, and says in a sentence what it did. It goes by `date` and
   * never by the clock, since it may be catching up; and it must be safe to run again.
   */
  run(tx: Transaction, date: CalendarDate): Promise<string>;
}

/** The jobs that modules have registered, each run once for each business date. */
@Injectable()
export class NightlyJobs {
  private readonly jobs = new Map<string, NightlyJob>();
  private readonly errands: (() => Promise<void>)[] = [];

  constructor(
    private readonly dataSource: DataSource,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {}

  register(job: NightlyJob): void {
    this.jobs.set(job.name, job);
  }

  /** For work that a transaction cannot hold, such as a delivery. It follows each catching up, and so comes hourly. */
  afterwards(errand: () => Promise<void>): void {
    this.errands.push(errand);
  }

  /** Runs every night not yet run, in order, through today. A job that has never run begins with today. */
  async catchUp(): Promise<NightlyRunEntity[]> {
    const today = this.clock.today();
    const latest = await query<{ job: string; date: CalendarDate }>(
      this.dataSource.manager,
      'SELECT job, max(business_date) AS date FROM nightly_runs GROUP BY job',
    );
    const due = [...this.jobs.values()].map((job) => {
      const last = latest.find((run) => run.job === job.name);
      return { job, from: last ? addDays(last.date, 1) : today };
    });

    const runs = [];
    for (let date = due.map(({ from }) => from).reduce(earlier, today); date <= today; date = addDays(date, 1)) {
      for (const { job } of due.filter(({ from }) => from <= date)) runs.push(await this.runOnce(job, date, false));
    }
    for (const errand of this.errands)
      await errand().catch((error: unknown) =>
        this.logger.error({ error }, 'Work that follows the nightly jobs failed'),
      );
    return runs.filter((run) => run !== undefined);
  }

  async rerun(id: string): Promise<NightlyRunEntity> {
    const { job, businessDate } = found(await this.dataSource.manager.findOneBy(NightlyRunEntity, { id }), 'run');
    return found(await this.runOnce(found(this.jobs.get(job), 'job in this release'), businessDate, true), 'run');
  }

  private runOnce(job: NightlyJob, businessDate: CalendarDate, again: boolean): Promise<NightlyRunEntity | undefined> {
    return this.dataSource.transaction(async (tx) => {
      // One lock for all jobs: a process that comes second waits, finds the run recorded, and so keeps to the order.
      await lockNamed(tx, 'era: nightly');
      const before = await tx.findOneBy(NightlyRunEntity, { job: job.name, businessDate });
      if (before && !again) return undefined;

      const startedAt = this.clock.now();
      const outcome = await this.attempt(tx, job, businessDate);
      const run = { id: before?.id ?? newId(), job: job.name, businessDate, attempts: (before?.attempts ?? 0) + 1 };
      const finished = { ...run, ...outcome, startedAt, finishedAt: this.clock.now() };
      await tx.upsert(NightlyRunEntity, finished, ['id']);
      return finished;
    });
  }

  /** A failure undoes the job's own work, by savepoint, and nothing else. */
  private async attempt(
    tx: Transaction,
    job: NightlyJob,
    date: CalendarDate,
  ): Promise<Pick<NightlyRunEntity, 'status' | 'summary'>> {
    try {
      return { status: 'succeeded', summary: await tx.transaction((inner) => job.run(inner, date)) };
    } catch (error) {
      this.logger.error({ job: job.name, date, error }, 'A nightly job failed');
      return { status: 'failed', summary: maskLongNumbers(error instanceof Error ? error.message : String(error)) };
    }
  }
}
