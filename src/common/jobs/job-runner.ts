import { type BeforeApplicationShutdown, Injectable } from '@nestjs/common';
import { Logger as QueueLogger, run, runMigrations, type Runner, type Task, type WorkerEvents } from 'graphile-worker';
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Pool } from 'pg';
import { DataSource } from 'typeorm';
import { Settings } from '../../config/settings';
import { query } from '../database/sql';
import { Logger } from '../logging/logger';
import { type JobHandler, JobQueue, LONG } from './job-queue';

const HEARTBEAT_MS = 2000;
const PAUSE_MS = 1000;
const LANE_OPENS_MS = 25;
/** Freeing the jobs of a worker that was only slow is harmless, since every job is safe to repeat. */
const SILENCE_UNTIL_DEAD = '15 seconds';

const silent = new QueueLogger(() => () => undefined);

export const migrateJobQueue = (connectionString: string): Promise<void> =>
  runMigrations({ connectionString, logger: silent });

interface Workers {
  runner: Runner;
  broken: Promise<unknown>;
}

/** Runs queued jobs in this process, and frees those held by a process that has died. */
@Injectable()
export class JobRunner implements BeforeApplicationShutdown {
  private readonly closing = new AbortController();
  private supervising: Promise<void> = Promise.resolve();
  private connections?: Pool;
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
    // The queue's own pool drops its error handlers before its connections, and losing one then would end the process.
    const ignore = (): void => undefined;
    this.connections = new Pool({ connectionString: this.settings.databaseUrl, max: this.settings.jobConcurrency + 1 })
      .on('error', ignore)
      .on('connect', (client) => client.on('error', ignore));
    this.supervising = this.supervise(await this.openPool());
  }

  /** Lets running jobs finish. */
  async beforeApplicationShutdown(): Promise<void> {
    this.closing.abort();
    await this.supervising;
    await this.lastBeat;
    await this.connections?.end();
  }

  /**
   * A pool that loses the database may stop for good, or hold a job that it never heard it was given. So it is
   * replaced, and whatever it held is freed like the jobs of any process that has died.
   */
  private async supervise(first: Workers): Promise<void> {
    const { signal } = this.closing;
    const closed = once(signal, 'abort');
    for (let pool: Workers | undefined = first; ;) {
      await Promise.race([closed, pool?.broken]);
      // It refuses to stop if it has stopped by itself.
      await pool?.runner.stop().catch(() => undefined);
      clearInterval(this.heartbeat);
      await sleep(PAUSE_MS, undefined, { signal }).catch(() => undefined);
      if (signal.aborted) return;
      this.logger.warn({}, 'The job queue lost the database, and is starting again');
      pool = await this.openPool().catch(() => undefined);
    }
  }

  private async openPool(): Promise<Workers> {
    const events: WorkerEvents = new EventEmitter();
    events.on('pool:create', ({ workerPool }) => {
      const beat = (): void => void (this.lastBeat = this.beat(workerPool.id));
      beat();
      this.heartbeat = setInterval(beat, HEARTBEAT_MS);
      // A lane opens just after its worker has looked for the next job, which would otherwise wait for a poll.
      // A pool that is stopping refuses the nudge.
      events.on(
        'job:complete',
        () =>
          void sleep(LANE_OPENS_MS)
            .then(() => workerPool.nudge(1))
            .catch(() => undefined),
      );
    });
    events.on('job:error', ({ job, error }) => {
      this.logger.error(
        { job: job.task_identifier, payload: job.payload, attempt: job.attempts, error },
        'A job failed',
      );
    });
    const failed = new Promise((resolve) =>
      events.on('pool:fatalError', resolve).on('worker:fatalError', resolve).on('worker:getJob:error', resolve),
    );

    const { jobConcurrency } = this.settings;
    const runner = await run({
      pgPool: this.connections,
      concurrency: jobConcurrency,
      pollInterval: PAUSE_MS,
      taskList: Object.fromEntries([...this.queue.handlers].map(([name, handler]) => [name, this.taskFor(handler)])),
      forbiddenFlags: () => (this.longJobs >= Math.max(1, Math.floor(jobConcurrency / 2)) ? [LONG] : null),
      // Unless they are batched, a failure to record a job's end is an unhandled rejection.
      preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
      parsedCronItems: [],
      noHandleSignals: true,
      logger: silent,
      events,
    });
    return { runner, broken: Promise.race([failed, runner.promise.catch(() => undefined)]) };
  }

  private taskFor(handler: JobHandler<unknown>): Task {
    return async (payload, { job }) => {
      const weight = Number(job.flags?.[LONG] === true);
      this.longJobs += weight;
      try {
        await handler(payload, job.attempts);
      } finally {
        this.longJobs -= weight;
      }
    };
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
