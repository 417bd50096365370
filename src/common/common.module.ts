import { Global, Module } from '@nestjs/common';
import { SsnVault } from './crypto/ssn-vault';
import { DataKeyEntity } from './crypto/data-key.entity';
import { FileChunkEntity, FileStore } from './files/file-store';
import { RateLimiter, RateWindowEntity } from './http/rate-limiter';
import { HealthController } from './http/health.controller';
import { IdempotencyKeyEntity } from './http/idempotency-key.entity';
import { LongWork } from './http/long-work';
import { Writes } from './http/writes';
import { JobQueue } from './jobs/job-queue';
import { JobRunner } from './jobs/job-runner';
import { JobWorkerEntity } from './jobs/job-worker.entity';

export const commonEntities = [DataKeyEntity, FileChunkEntity, RateWindowEntity, IdempotencyKeyEntity, JobWorkerEntity];

const services = [FileStore, RateLimiter, JobQueue, JobRunner, LongWork, SsnVault, Writes];

@Global()
@Module({ controllers: [HealthController], providers: services, exports: services })
export class CommonModule {}
