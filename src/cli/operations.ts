import type { INestApplicationContext } from '@nestjs/common';
import { startApplication } from '../app/application';
import type { Installation } from '../app/installation';
import { SYSTEM } from '../common/access/caller';
import { Keyring } from '../common/crypto/keyring';
import { actAs } from '../common/database/actor';
import { createLogger } from '../common/logging/logger';
import { OperatorError, Problem } from '../common/messages/problem';
import { isEmailAddress } from '../common/values/email';
import { readKeyFile } from '../config/settings-from';
import { recordEvent } from '../modules/audit';
import { Users } from '../modules/auth';
import { NightlyJobs } from '../modules/nightly';
import { type DatabaseOptions, open, openExisting } from './production';

/** Lends the application's services to a command, with no HTTP and no background jobs. */
export async function withServices(
  options: DatabaseOptions,
  work: (services: INestApplicationContext, installation: Installation) => Promise<void>,
  openDatabase = openExisting,
): Promise<void> {
  const installation = await openDatabase(options);
  const application = await startApplication(installation, createLogger(options.logLevel, process.stderr), {
    jobs: false,
  });
  try {
    await work(application.services, installation);
  } catch (error) {
    throw error instanceof Problem ? new OperatorError(error.message) : error;
  } finally {
    await application.stop();
  }
}

export function createAdministrator(options: DatabaseOptions & { email: string; name: string }): Promise<void> {
  const [email, name] = [options.email.trim().toLowerCase(), options.name.trim()];
  if (!isEmailAddress(email) || name === '')
    throw new OperatorError('Give one email address with --email, and a name with --name.');
  return withServices(
    options,
    async (services, { dataSource }) => {
      const { link } = await dataSource.transaction(async (tx) => {
        await actAs(tx, SYSTEM);
        return services.get(Users).invite(tx, SYSTEM, { email, name, roles: ['administrator'] });
      });
      console.log(
        `${name} is invited as an administrator. With \`era serve\` running, they choose their password at this single-use link:\n${link}`,
      );
    },
    open,
  );
}

export const runNightly = (options: DatabaseOptions): Promise<void> =>
  withServices(options, async (services) => {
    const runs = await services.get(NightlyJobs).catchUp();
    for (const { businessDate, job, status, summary } of runs)
      console.log(`${businessDate} ${job} ${status}: ${summary}`);
    if (runs.length === 0) console.log('Every job has already run for today.');
    if (runs.some(({ status }) => status === 'failed')) process.exitCode = 1;
  });

export function rotateKey(options: DatabaseOptions & { newKeyFile: string }): Promise<void> {
  const newKey = readKeyFile(options.newKeyFile);
  return withServices(options, async (_services, { dataSource, settings }) => {
    if (newKey.equals(settings.masterKey))
      throw new OperatorError('The new key is the same as the old. Make one with: openssl rand -base64 32');
    await dataSource.transaction(async (tx) => {
      await Keyring.rewrap(tx, settings.masterKey, newKey);
      await recordEvent(tx, SYSTEM, { action: 'changed', subject: 'master-key' });
    });
    console.log(
      'The new master key is in force. Give it to every process before its next start, and keep the old one for older backups.',
    );
  });
}
