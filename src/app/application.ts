import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Server } from 'node:http';
import type { Logger } from 'pino';
import { JobRunner } from '../common/jobs/job-runner';
import { NightlySchedule } from '../modules/nightly';
import { DropFolders } from '../modules/report-processing';
import { AppModule } from './app.module';
import { type Address, configureHttp, listen } from './http-server';
import type { Installation } from './installation';
import { Metrics } from './metrics';

export interface Duties {
  /** Where to serve the API, if this process is to. */
  http?: Address;
  /** Whether this process runs background jobs. */
  jobs: boolean;
}

export interface Application {
  services: INestApplicationContext;
  /** Empty when the process serves no HTTP. */
  url: string;
  /** Finishes the requests and jobs under way, then closes the database. */
  stop(): Promise<void>;
}

export async function startApplication(
  installation: Installation,
  logger: Logger,
  { http, jobs }: Duties,
): Promise<Application> {
  const app = await NestFactory.create<NestExpressApplication>(AppModule.of(installation, logger), {
    logger: false,
    abortOnError: false,
    bodyParser: false,
  });
  const { metricsHost = '127.0.0.1', metricsPort } = installation.settings;
  let scraped: Server | undefined;
  const stop = async (): Promise<void> => {
    scraped?.close();
    await app.close();
    await installation.dataSource.destroy();
  };
  try {
    if (metricsPort && (http || jobs)) {
      const metrics = new Metrics(installation.dataSource);
      app.use(metrics.timeRequests);
      scraped = await metrics.serve({ host: metricsHost, port: metricsPort });
    }
    if (http) configureHttp(app, logger);
    await app.init();
    if (jobs) {
      await app.get(JobRunner).start();
      await app.get(NightlySchedule).start();
      app.get(DropFolders).start();
    }
    return { services: app, url: http ? await listen(app, http) : '', stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
