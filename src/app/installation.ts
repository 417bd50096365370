import type { DataSource } from 'typeorm';
import { Clock } from '../common/clock';
import { Keyring } from '../common/crypto/keyring';
import { createDataSource } from '../common/database/data-source';
import { exclusively, query } from '../common/database/sql';
import { migrateJobQueue } from '../common/jobs/job-runner';
import { OperatorError } from '../common/messages/problem';
import type { CalendarDate } from '../common/values/dates';
import type { Settings } from '../config/settings';
import { shipParameters } from '../modules/parameters';
import { storedSandboxDate, storeSandboxDate } from '../modules/sandbox';
import { DEFAULT_RULEBOOK, RULEBOOKS } from '../rulebooks';
import type { Rulebook } from '../rulebooks/model';
import { InstallationEntity } from './installation.entity';
import { SCHEMA } from './schema';

/** An agency's database, brought up to date and unlocked. */
export interface Installation {
  settings: Settings;
  dataSource: DataSource;
  keyring: Keyring;
  rulebook: Rulebook;
  clock: Clock;
}

export interface InstallationOptions {
  /** Chooses the rulebook of a new database, and must agree with that of an old one. */
  rulebook?: string;
  /** Sets a sandbox's date. */
  today?: CalendarDate;
  /** Refuses a database that is empty or of an earlier release, instead of creating or upgrading it. */
  asItIs?: boolean;
}

const OLDEST_POSTGRES = 15;

async function connect(settings: Settings): Promise<DataSource> {
  try {
    return await createDataSource(settings.databaseUrl, SCHEMA, settings.databaseConnections).initialize();
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new OperatorError(
      `The database cannot be reached (${message || (code ?? 'no reason given')}). Check DATABASE_URL.`,
    );
  }
}

/** Looks before migrating, so that a database which is not ours to use is left exactly as it was. */
async function checkSuitable(
  dataSource: DataSource,
  { sandbox }: Settings,
  options: InstallationOptions,
): Promise<void> {
  const [server] = await query<{ version: number; encoding: string; installed: boolean }>(
    dataSource.manager,
    `SELECT current_setting('server_version_num')::int / 10000 AS version, current_setting('server_encoding') AS encoding,
            to_regclass('installation') IS NOT NULL AS installed`,
  );
  if (!server || server.version < OLDEST_POSTGRES || server.encoding !== 'UTF8') {
    throw new OperatorError(`The database must be PostgreSQL ${OLDEST_POSTGRES} or later, with the encoding UTF8.`);
  }
  if (options.asItIs && (!server.installed || (await dataSource.showMigrations())))
    throw new OperatorError(
      `The database ${server.installed ? 'is of an earlier release' : 'is empty'}. Check DATABASE_URL, or run \`era migrate\` first.`,
    );
  if (!server.installed) return;
  const [existing] = await query<InstallationEntity>(dataSource.manager, 'SELECT rulebook, sandbox FROM installation');
  if (existing && existing.sandbox !== sandbox) {
    throw new OperatorError(
      sandbox
        ? 'This is a production database, which `era demo` will not touch.'
        : "This is a sandbox's database. Run `era demo` on it, or use another.",
    );
  }
  if (existing && options.rulebook !== undefined && options.rulebook !== existing.rulebook) {
    throw new OperatorError(
      `This database follows the ${existing.rulebook} rulebook, which cannot be changed. Use a new database.`,
    );
  }
}

async function prepare(
  dataSource: DataSource,
  settings: Settings,
  options: InstallationOptions,
): Promise<Installation> {
  await checkSuitable(dataSource, settings, options);
  await dataSource.runMigrations();
  await migrateJobQueue(settings.databaseUrl);

  return dataSource.transaction(async (tx) => {
    const fresh = {
      id: true,
      rulebook: options.rulebook ?? DEFAULT_RULEBOOK.id,
      sandbox: settings.sandbox,
    };
    const stored = (await tx.findOneBy(InstallationEntity, { id: true })) ?? fresh;
    const rulebook = RULEBOOKS.find(({ id }) => id === stored.rulebook);
    if (!rulebook) throw new OperatorError(`This release has no rulebook named ${stored.rulebook}.`);
    await tx.save(InstallationEntity, stored);
    if (options.today) await storeSandboxDate(tx, options.today);
    const sandboxToday = settings.sandbox ? await storedSandboxDate(tx) : null;

    const keyring = await Keyring.open(tx, settings.masterKey);
    await shipParameters(tx, rulebook);
    return { settings, dataSource, keyring, rulebook, clock: new Clock(rulebook.timeZone, sandboxToday) };
  });
}

/** Any number of processes may start at once: one migrates while the others wait. */
export async function openInstallation(settings: Settings, options: InstallationOptions = {}): Promise<Installation> {
  const dataSource = await connect(settings);
  try {
    return await exclusively(dataSource, 'era: migrate', () => prepare(dataSource, settings, options));
  } catch (error) {
    await dataSource.destroy();
    throw error;
  }
}
