import { simpleParser } from 'mailparser';
import { createSecretKey, randomBytes, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import passport from 'passport';
import 'reflect-metadata';
import { scratchDatabase } from '../../scripts/scratch-database';
import { type Application, startApplication } from '../../src/app/application';
import { type Installation, openInstallation } from '../../src/app/installation';
import { SYSTEM } from '../../src/common/access/caller';
import { createLogger } from '../../src/common/logging/logger';
import { addDays } from '../../src/common/values/dates';
import { bankFrom } from '../../src/config/bank';
import type { Settings } from '../../src/config/settings';
import { ApiKeys } from '../../src/modules/auth';
import { BearerStrategy } from '../../src/modules/auth/bearer.strategy';
import { Importer } from '../../src/modules/imports';
import { Client, eventually } from './client';
import { writeImport } from './import';
import { mrl, type Row } from './mrl';

export const newDatabase = () => scratchDatabase(process.env.ERA_TEST_SERVER!);

export const testSettings = (
  databaseUrl: string,
  overrides: Partial<Settings> = {},
  dataDir = join(tmpdir(), `era-test-${randomUUID()}`),
): Settings => ({
  databaseUrl,
  masterKey: createSecretKey(randomBytes(32)),
  sandbox: true,
  databaseConnections: 12,
  jobConcurrency: 4,
  dataDir,
  bank: bankFrom({ dataDir, agencyName: 'Example Retirement' }, true),
  agencyName: 'Example Retirement',
  publicUrl: 'https://era.example',
  trustProxy: 0,
  requireSecondFactor: false,
  sessionIdleMinutes: 30,
  sessionHours: 12,
  oidc: undefined,
  rateLimit: 100_000,
  signInRateLimit: 100_000,
  searchRateLimit: 100_000,
  smtpUrl: undefined,
  enterPlanDefaults: false,
  recordKeeper: undefined,
  dropFolder: undefined,
  dropSettleSeconds: 1,
  mailFrom: 'no-reply@era.example',
  ...overrides,
});

export const PASSWORD = 'Granite-otter-71';

let groupsMade = 0;
let usersMade = 0;

/** An employer's own view of the API. */
export class Employer extends Client {
  id!: string;
  group!: string;
  groupId!: string;

  /** A file with one report for this employer. */
  file = (rows: Row[], heading = {}) => mrl(rows, { group: this.group, ...heading });
  report = (rows: Row[], heading = {}) => this.sendAndCommit(this.file(rows, heading));
}

/** The whole application, in this process, on a database of its own. */
export class Era {
  app!: Application;
  installation!: Installation;
  staff!: Client;
  anonymous!: Client;
  logs: string[] = [];

  async start(settings: Settings, today?: string, rulebook?: string) {
    this.installation = await openInstallation(settings, { today, rulebook });
    const logger = createLogger('info', { write: (line) => this.logs.push(line) });
    this.app = await startApplication(this.installation, logger, { http: { host: '127.0.0.1', port: 0 }, jobs: true });
    const key = await this.installation.dataSource.transaction((tx) =>
      this.app.services.get(ApiKeys).issue(tx, SYSTEM, { name: 'Test staff', roles: ['administrator'] }),
    );
    this.staff = new Client(this.app.url, key.secret);
    this.anonymous = new Client(this.app.url);
    await this.idle();
    return this;
  }

  /** Passport keeps one bearer strategy for the whole process, so a second application must hand it back. */
  async stopBeside(first: Era) {
    await this.app.stop();
    passport.use('bearer', first.app.services.get(BearerStrategy));
  }

  sql = (text: string, values?: unknown[]): Promise<any[]> => this.installation.dataSource.query(text, values);

  async as(roles: string[], employerId?: string) {
    return new Client(
      this.app.url,
      (await this.staff.post('/v1/api-keys', { name: roles.join(), roles, employerId })).secret,
    );
  }

  async employer({
    type = 'city',
    system = 'PERS',
    group = String(5000 + groupsMade++),
    restricted = false,
    settings = {},
  } = {}) {
    const made = await this.staff.post('/v1/employers', {
      name: `Employer ${group}`,
      type,
      reportingGroups: [{ number: group, system, ...settings }],
    });
    if (!restricted) await this.staff.put(`/v1/employers/${made.id}/commit-restriction`, { restricted });
    const { key } = await this.as(['admin'], made.id);
    return Object.assign(new Employer(this.app.url, key), { id: made.id, group, groupId: made.reportingGroups[0].id });
  }

  /** Imports files as `era import` does, and expects no row to be refused. */
  async import(files: Record<string, string[]>, cutOver: string) {
    const { dataDir } = this.installation.settings;
    mkdirSync(dataDir, { recursive: true });
    const folder = writeImport(dataDir, files);
    const refusedFolder = join(folder, 'refused');
    await this.app.services
      .get(Importer)
      .run({ folder, refusedFolder, cutOver, dryRun: false, onProgress: jest.fn(), onFileDone: jest.fn() });
    expect(
      existsSync(refusedFolder)
        ? readdirSync(refusedFolder).map((name) => readFileSync(join(refusedFolder, name), 'utf8'))
        : [],
    ).toEqual([]);
  }

  /** Waits until no background job is running or ready to run. */
  idle = () =>
    eventually(async () =>
      expect(await this.sql('SELECT FROM graphile_worker.jobs WHERE run_at <= now()')).toEqual([]),
    );

  /** Moves the date forward, running each night on the way. */
  async advanceTo(today: string) {
    expect(await this.staff.post('/v1/sandbox/clock', { today })).toMatchObject({ failedRuns: 0 });
  }

  /** The same, but runs only the nights of the last few days. */
  async skipTo(today: string) {
    await this.idle();
    await this.sql(
      'UPDATE nightly_runs r SET business_date = $1 WHERE business_date = (SELECT max(business_date) FROM nightly_runs WHERE job = r.job)',
      [addDays(today, -10)],
    );
    await this.advanceTo(today);
  }

  /** The mail that has been written for an address, oldest first. */
  async mailTo(address: string) {
    await this.idle();
    const folder = join(this.installation.settings.dataDir, 'mail');
    const files = existsSync(folder) ? readdirSync(folder).sort() : [];
    const all = await Promise.all(files.map((name) => simpleParser(readFileSync(join(folder, name)))));
    return all.filter(({ to }: any) => to.text === address);
  }

  linkTokenFor = async (address: string) =>
    /#\w+=(\S+)/.exec((await this.mailTo(address)).findLast(({ text }) => text!.includes('/account/'))!.text!)![1]!;

  async signIn(email: string, password = PASSWORD) {
    return new Client(this.app.url, (await this.anonymous.post('/v1/sessions', { email, password })).token);
  }

  /** Invites a person, who accepts and signs in. */
  async user(roles: string[], employerId?: string, email = `person${++usersMade}@example.com`) {
    const { id } = await this.staff.post('/v1/users', { email, name: 'Dana Quill', roles, employerId });
    await this.anonymous.post('/v1/invitations/accept', { token: await this.linkTokenFor(email), password: PASSWORD });
    return Object.assign(await this.signIn(email), { id: id as string, email });
  }

  /** Runs the real-time clock ahead, for expiries. */
  skipMinutes(minutes: number) {
    const { clock } = this.installation;
    const ahead = clock.now().getTime() - Date.now() + minutes * 60_000;
    clock.now = () => new Date(Date.now() + ahead);
  }

  /** Every row of every table, as text. */
  async everythingStored(except: string[] = []) {
    // A refusal is counted, so that staff can offer help.
    except = [...except, 'failed_attempts'];
    const tables = await this.sql(
      `SELECT schemaname, tablename FROM pg_tables WHERE schemaname IN ('public', 'graphile_worker') ORDER BY 1, 2`,
    );
    const rows = [];
    for (const { schemaname, tablename } of tables.filter((table) => !except.includes(table.tablename))) {
      rows.push(
        ...(await this.sql(`SELECT $1 || t::text AS row FROM ${schemaname}.${tablename} t ORDER BY 1`, [tablename])),
      );
    }
    return rows.map(({ row }) => row).join('\n');
  }
}

/** Starts the application before the tests of a file or block, and removes it after them. */
export function useEra({
  today = '2026-11-05',
  rulebook = undefined as string | undefined,
  settings = (): Partial<Settings> | Promise<Partial<Settings>> => ({}),
} = {}) {
  const era = new Era();
  let database: Awaited<ReturnType<typeof newDatabase>>;
  beforeAll(async () => {
    database = await newDatabase();
    const chosen = testSettings(database.url, await settings());
    await era.start(chosen, chosen.sandbox ? today : undefined, rulebook);
  });
  afterAll(async () => {
    await era.app.stop();
    await database.drop();
    rmSync(era.installation.settings.dataDir, { recursive: true, force: true });
  });
  return era;
}
