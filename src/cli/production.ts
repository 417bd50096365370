import { type Duties, startApplication } from '../app/application';
import { type Installation, openInstallation } from '../app/installation';
import { createLogger } from '../common/logging/logger';
import type { SettingOptions } from '../config/options';
import { productionSettings } from '../config/settings-from';
import { askedToStop } from './shutdown';

export type DatabaseOptions = SettingOptions & { rulebook?: string };

export const open = (options: DatabaseOptions): Promise<Installation> =>
  openInstallation(productionSettings(options), { rulebook: options.rulebook });

/** For a command that would do harm, or seem to succeed, on a database that it had just made. */
export const openExisting = (options: DatabaseOptions): Promise<Installation> =>
  openInstallation(productionSettings(options), { rulebook: options.rulebook, asItIs: true });

async function run(options: DatabaseOptions, duties: Duties): Promise<void> {
  const logger = createLogger(options.logLevel, process.stdout);
  const installation = await open(options);
  const application = await startApplication(installation, logger, duties);
  const stopping = askedToStop();
  logger.info({ url: application.url, jobs: duties.jobs, rulebook: installation.rulebook.id }, 'Started');
  await stopping;
  await application.stop();
  logger.info({}, 'Stopped');
}

export const serve = (options: DatabaseOptions & { host: string; port: number; jobs: boolean }): Promise<void> =>
  run(options, { http: { host: options.host, port: options.port }, jobs: options.jobs });

export const work = (options: DatabaseOptions): Promise<void> => run(options, { jobs: true });

export async function migrate(options: DatabaseOptions): Promise<void> {
  const { dataSource, rulebook } = await open(options);
  await dataSource.destroy();
  console.log(`The database is up to date, and follows the ${rulebook.id} rulebook.`);
}
