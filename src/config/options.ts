import type { KeyObject } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { InvalidArgumentError, Option } from 'commander';
import { parseMasterKey } from '../common/crypto/keyring';
import { OperatorError } from '../common/messages/problem';
import { type CalendarDate, isDate } from '../common/values/dates';
import type { Settings } from './settings';

// Every setting is a flag with an environment variable behind it. docs/operations.md lists them.

export const wholeNumber =
  (min: number, max: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };

export function calendarDate(text: string): CalendarDate {
  if (isDate(text)) return text;
  throw new InvalidArgumentError('Give a real date as year-month-day, such as 2026-11-05.');
}

export const option = (flags: string, variable: string, description: string): Option =>
  new Option(flags, description).env(variable);

export interface SettingOptions {
  databaseUrl?: string;
  masterKeyFile?: string;
  databaseConnections: number;
  jobConcurrency: number;
  logLevel: string;
}

export const settingOptions = (): Option[] => [
  option('--database-url <url>', 'DATABASE_URL', 'PostgreSQL 15 or later, as postgres://user:password@host/database'),
  option(
    '--master-key-file <file>',
    'ERA_MASTER_KEY_FILE',
    'a file holding the master key; or put the key itself in ERA_MASTER_KEY',
  ),
  option('--database-connections <n>', 'ERA_DATABASE_CONNECTIONS', 'the most connections for requests and jobs')
    .argParser(wholeNumber(4, 500))
    .default(16),
  option('--job-concurrency <n>', 'ERA_JOB_CONCURRENCY', 'how many jobs run at once')
    .argParser(wholeNumber(1, 64))
    .default(4),
  option('--log-level <level>', 'ERA_LOG_LEVEL', 'the least serious events to log')
    .choices(['debug', 'info', 'warn', 'error', 'silent'])
    .default('info'),
];

export function readKeyFile(path: string): KeyObject {
  try {
    return parseMasterKey(readFileSync(path, 'utf8'));
  } catch (error) {
    throw error instanceof OperatorError ? error : new OperatorError(`The key file ${path} cannot be read.`);
  }
}

/** The key is never a flag, since other users can read a command line. */
export function masterKeyFrom({ masterKeyFile }: SettingOptions): KeyObject | undefined {
  if (masterKeyFile) return readKeyFile(masterKeyFile);
  return process.env.ERA_MASTER_KEY ? parseMasterKey(process.env.ERA_MASTER_KEY) : undefined;
}

export function settingsFrom(
  options: SettingOptions,
  place: Pick<Settings, 'databaseUrl' | 'masterKey' | 'sandbox'>,
): Settings {
  const { databaseConnections, jobConcurrency } = options;
  if (!/^postgres(ql)?:\/\//.test(place.databaseUrl))
    throw new OperatorError('DATABASE_URL must begin with postgres://.');
  if (databaseConnections < jobConcurrency + 3)
    throw new OperatorError('Allow at least three more database connections than jobs.');
  return { ...place, databaseConnections, jobConcurrency };
}

export function productionSettings(options: SettingOptions): Settings {
  const { databaseUrl } = options;
  if (!databaseUrl)
    throw new OperatorError('Set DATABASE_URL to your PostgreSQL server. To try era without one, run `era demo`.');
  const masterKey = masterKeyFrom(options);
  if (!masterKey)
    throw new OperatorError('Set ERA_MASTER_KEY or ERA_MASTER_KEY_FILE. Make a key with: openssl rand -base64 32');
  return settingsFrom(options, { databaseUrl, masterKey, sandbox: false });
}
