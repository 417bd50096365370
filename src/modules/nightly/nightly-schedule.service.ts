import { Injectable, type OnModuleInit } from '@nestjs/common';
import { SchedulerRegistry } from '@nestjs/schedule';
import { CronJob } from 'cron';
import { DataSource } from 'typeorm';
import { Clock } from '../../common/clock';
import { RateLimiter } from '../../common/http/rate-limiter';
import { Writes } from '../../common/http/writes';
import { JobQueue, JobType } from '../../common/jobs/job-queue';
import { Logger } from '../../common/logging/logger';
import { NightlyJobs } from './nightly-jobs.service';

const RUN_NIGHTS = new JobType<Record<string, never>>('run-nights', 'background');

/** Five past midnight does the work. The other hours find it done, unless something was down at the time. */
const FIVE_PAST_EACH_HOUR = '5 * * * *';

const IDEMPOTENCY_KEY_DAYS = 30;

@Injectable()
export class NightlySchedule implements OnModuleInit {
  constructor(
    private readonly dataSource: DataSource,
    private readonly scheduler: SchedulerRegistry,
    private readonly queue: JobQueue,
    private readonly nightly: NightlyJobs,
    private readonly clock: Clock,
    private readonly logger: Logger,
    private readonly writes: Writes,
    private readonly limiter: RateLimiter,
  ) {}

  onModuleInit(): void {
    this.queue.handle(RUN_NIGHTS, () => this.nightly.catchUp());
    this.nightly.register({
      name: 'forget-old-requests',
      run: async (tx) => {
        await this.limiter.forgetEnded(tx);
        await this.writes.forgetKeysBefore(tx, this.clock.minutesFromNow(-IDEMPOTENCY_KEY_DAYS * 24 * 60));
        return `Forgot idempotency keys older than ${IDEMPOTENCY_KEY_DAYS} days.`;
      },
    });
  }

  /** For a process that runs jobs. It also catches up at once on whatever was missed while nothing was running. */
  async start(): Promise<void> {
    const onTick = (): Promise<void> =>
      this.dataSource.transaction((tx) => this.queue.addInLane(tx, RUN_NIGHTS, {}, { lane: 'nights', long: false }));
    const errorHandler = (error: unknown): void => this.logger.error({ error }, 'The nightly jobs could not be queued');
    this.scheduler.addCronJob(
      'nightly',
      CronJob.from({ cronTime: FIVE_PAST_EACH_HOUR, timeZone: this.clock.timeZone, start: true, onTick, errorHandler }),
    );
    await onTick();
  }
}
