import { type BeforeApplicationShutdown, Injectable } from '@nestjs/common';
import { Logger as QueueLogger, run, runMigrations, type Runner, type Task, type WorkerEvents } from 'graphile-worker';
import { EventEmitter } from 'node:events';
import { DataSource } from 'typeorm';
import { Settings } from '../../config/settings';
import { query } from '../database/sql';
import { Logger } from '../logging/logger';
import { JobQueue, LONG } from './job-queue';

const HEARTBEAT_MS = 2000;
/** Freeing the jobs of a worker that was only slow is harmless, since every job is safe to repeat. */
const SILENCE_UNTIL_DEAD = '15 seconds';

const silent = new QueueLogger(() => () => undefined);

export const migrateJobQueue = (connectionString: string): Promise<void> =>
  runMigrations({ connectionString, logger: silent });

/** Runs queued jobs in this process, and frees those held by a process that has died. */
@Injectable()
export class JobRunner implements BeforeApplicationShutdown {
  private runner?: Runner;
  private longJobs = 0;
  private heartbeat?: NodeJS.Timeout;
  private lastBeat: Promise<void> = Promise.resolve();

  constructor(
    private readonly queue: JobQueue,
    private readonly dataSource: DataSource,
    private readonly settings: Settings,
    private readonly logger: Logger,
  ) {}

  async start(): Promise<void> {
    const events: WorkerEvents = new EventEmitter();
    events.on('pool:create', ({ workerPool }) => {
      const beat = (): void => void (this.lastBeat = this.beat(workerPool.id));
      beat();
      this.heartbeat = setInterval(beat, HEARTBEAT_MS);
    });
    events.on('job:error', ({ job, error }) => {
      this.logger.error(
        { job: job.task_identifier, payload: job.payload, attempt: job.attempts, error },
        'A job failed',
      );
    });
    const tasks = [...this.queue.handlers].map(([name, handler]): [string, Task] => [
      name,
      async (payload, { job }) => {
        const weight = Number(job.flags?.[LONG] === true);
        this.longJobs += weight;
        try {
          await handler(payload, job.attempts);
        } finally {
          this.longJobs -= weight;
        }
      },
    ]);
    this.runner = await run({
      connectionString: this.settings.databaseUrl,
      concurrency: this.settings.jobConcurrency,
      maxPoolSize: this.settings.jobConcurrency,
      taskList: Object.fromEntries(tasks),
      forbiddenFlags: () => (this.longJobs >= this.settings.jobConcurrency / 2 ? [LONG] : null),
      parsedCronItems: [],
      noHandleSignals: true,
      logger: silent,
      events,
    });
  }

  /** Lets running jobs finish. */
  async beforeApplicationShutdown(): Promise<void> {
    await this.runner?.stop();
    clearInterval(this.heartbeat);
    await this.lastBeat;
  }

  private async beat(workerId: string): Promise<void> {
    try {
      await query(
        this.dataSource.manager,
        `WITH alive AS (
           INSERT INTO job_workers (id, seen_at) VALUES ($1, now()) ON CONFLICT (id) DO UPDATE SET seen_at = now()
         ), forgotten AS (
           DELETE FROM job_workers WHERE id <> $1 AND seen_at < now() - interval '1 day'
         )
         SELECT graphile_worker.force_unlock_workers(array_agg(DISTINCT job.locked_by))
           FROM graphile_worker.jobs job
          WHERE job.locked_by <> $1 AND job.locked_at < now() - $2::interval
            AND NOT EXISTS (SELECT FROM job_workers WHERE id = job.locked_by AND seen_at >= now() - $2::interval)
         HAVING count(*) > 0`,
        [workerId, SILENCE_UNTIL_DEAD],
      );
    } catch (error) {
      this.logger.warn({ error }, 'The job heartbeat could not reach the database');
    }
  }
}
