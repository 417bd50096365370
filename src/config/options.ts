import { InvalidArgumentError, Option } from 'commander';
import { isIP } from 'node:net';
import { type CalendarDate, isDate, isMonth, type Month } from '../common/values/dates';
import type { BankOptions } from './bank';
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

export function calendarMonth(text: string): Month {
  if (isMonth(text)) return text;
  throw new InvalidArgumentError('Give a month as year-month, such as 2027-01.');
}

export const option = (flags: string, variable: string, description: string): Option =>
  new Option(flags, description).env(variable);

function webAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isLocal = url?.protocol === 'http:' && ['127.0.0.1', 'localhost', '[::1]'].includes(url.hostname);
  if (url?.protocol === 'https:' || isLocal) return text;
  throw new InvalidArgumentError('Give an https:// address. Plain http:// is only for this machine.');
}

export function yesOrNo(text: string): boolean {
  if (text === 'true' || text === 'false') return text === 'true';
  throw new InvalidArgumentError('Give true or false.');
}

function proxies(text: string): number | string[] {
  if (/^\d+$/.test(text)) return Number(text);
  const entries = text.split(',').map((entry) => entry.trim());
  if (entries.every((entry) => entry === 'loopback' || isIP(entry.replace(/\/\d{1,3}$/, '')) !== 0)) return entries;
  throw new InvalidArgumentError('Give a number of proxies, or their addresses or subnets separated by commas.');
}

type Derived = 'databaseUrl' | 'masterKey' | 'sandbox' | 'publicUrl' | 'oidc' | 'recordKeeper' | 'bank';

export interface SettingOptions extends Omit<Settings, Derived>, BankOptions {
  databaseUrl?: string;
  masterKeyFile?: string;
  publicUrl?: string;
  recordKeeper?: string;
  oidcIssuer?: string;
  oidcClientId?: string;
  logLevel: string;
  port?: number;
}

const count = (flag: string, variable: string, description: string, usual: number, min = 1, max = 10_000_000): Option =>
  option(`${flag} <n>`, variable, description).argParser(wholeNumber(min, max)).default(usual);

export const settingOptions = (): Option[] => [
  option(
    '--data-dir <folder>',
    'ERA_DATA_DIR',
    'where a sandbox keeps everything, and where mail goes without SMTP',
  ).default('.era'),
  option('--database-url <url>', 'DATABASE_URL', 'PostgreSQL 15 or later, as postgres://user:password@host/database'),
  option(
    '--master-key-file <file>',
    'ERA_MASTER_KEY_FILE',
    'a file holding the master key; or put the key itself in ERA_MASTER_KEY',
  ),
  count('--database-connections', 'ERA_DATABASE_CONNECTIONS', 'the most connections for requests and jobs', 16, 4, 500),
  count('--job-concurrency', 'ERA_JOB_CONCURRENCY', 'how many jobs run at once', 4, 1, 64),
  option('--log-level <level>', 'ERA_LOG_LEVEL', 'the least serious events to log')
    .choices(['info', 'warn', 'error', 'silent'])
    .default('info'),
  option('--metrics-port <port>', 'ERA_METRICS_PORT', 'the port to serve Prometheus metrics on').argParser(
    wholeNumber(1, 65535),
  ),
  option('--metrics-host <address>', 'ERA_METRICS_HOST', 'the address to serve them on (default: 127.0.0.1)'),
  option('--agency-name <name>', 'ERA_AGENCY_NAME', 'the name on mail and letters').default('Employer Reporting'),
  option('--public-url <url>', 'ERA_PUBLIC_URL', 'where users reach the application, for links in mail').argParser(
    webAddress,
  ),
  option('--trust-proxy <proxies>', 'ERA_TRUST_PROXY', 'how many proxies are in front, or their addresses')
    .argParser(proxies)
    .default(0),
  option('--require-second-factor <true|false>', 'ERA_REQUIRE_SECOND_FACTOR', 'make every user set up a second factor')
    .argParser(yesOrNo)
    .default(false),
  count('--session-idle-minutes', 'ERA_SESSION_IDLE_MINUTES', 'sign a user out after this long idle', 30, 2, 1440),
  count('--session-hours', 'ERA_SESSION_HOURS', 'sign a user out after this long in all', 12, 1, 720),
  option(
    '--oidc-issuer <url>',
    'ERA_OIDC_ISSUER',
    'an OpenID Connect provider; its secret goes in ERA_OIDC_CLIENT_SECRET',
  ).argParser(webAddress),
  option('--oidc-client-id <id>', 'ERA_OIDC_CLIENT_ID', "this application's id at that provider"),
  count('--rate-limit', 'ERA_RATE_LIMIT', 'requests a minute by one user or key', 6000),
  count('--sign-in-rate-limit', 'ERA_SIGN_IN_RATE_LIMIT', 'sign-in attempts a minute from one address', 60),
  count('--search-rate-limit', 'ERA_SEARCH_RATE_LIMIT', 'member searches a minute by one user or key', 300),
  option('--smtp-url <url>', 'SMTP_URL', 'the mail server, as smtps://user:password@host or smtp://host:port'),
  option('--mail-from <address>', 'ERA_MAIL_FROM', "the sender's address").default('no-reply@localhost'),
  option(
    '--enter-plan-defaults <true|false>',
    'ERA_ENTER_PLAN_DEFAULTS',
    'let the nightly job default members who have not chosen a plan',
  )
    .argParser(yesOrNo)
    .default(false),
  option(
    '--record-keeper <place>',
    'ERA_RECORD_KEEPER',
    "a folder or an sftp:// address for the record keeper's files",
  ),
  option('--bank-outbox <place>', 'ERA_BANK_OUTBOX', 'a folder or an sftp:// address for ACH files'),
  option('--bank-inbox <place>', 'ERA_BANK_INBOX', 'a folder or an sftp:// address where the bank leaves return files'),
  option('--bank-routing-number <number>', 'ERA_BANK_ROUTING_NUMBER', "the routing number of the agency's bank"),
  option('--bank-name <name>', 'ERA_BANK_NAME', "that bank's name"),
  option('--ach-company-id <id>', 'ERA_ACH_COMPANY_ID', 'the company id agreed with the bank'),
  option(
    '--ach-company-name <name>',
    'ERA_ACH_COMPANY_NAME',
    "the name on employers' bank statements (default: the agency's)",
  ),
  option('--ach-origin <id>', 'ERA_ACH_ORIGIN', "the file header's immediate origin (default: the company id)"),
  option('--ach-entry-limit <amount>', 'ERA_ACH_ENTRY_LIMIT', 'the largest single debit (default: 99999999.99)'),
  option(
    '--ach-line-ending <ending>',
    'ERA_ACH_LINE_ENDING',
    'what the bank wants after each record (default: lf)',
  ).choices(['lf', 'crlf', 'none']),
  option(
    '--drop-folder <folder>',
    'ERA_DROP_FOLDER',
    'where employers leave report files, in a folder for each reporting group',
  ),
  count('--drop-settle-seconds', 'ERA_DROP_SETTLE_SECONDS', 'how long a dropped file must stay unchanged', 30, 1, 3600),
];
