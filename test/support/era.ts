import 'reflect-metadata';
import { createSecretKey, randomBytes } from 'node:crypto';
import { scratchDatabase } from '../../scripts/scratch-database';
import { type Application, startApplication } from '../../src/app/application';
import { type Installation, openInstallation } from '../../src/app/installation';
import { SYSTEM } from '../../src/common/access/caller';
import { createLogger } from '../../src/common/logging/logger';
import type { Settings } from '../../src/config/settings';
import { ApiKeys } from '../../src/modules/auth';
import { Client } from './client';
import { mrl, type Row } from './mrl';

export const newDatabase = () => scratchDatabase(process.env.ERA_TEST_SERVER!);

export const testSettings = (databaseUrl: string, overrides: Partial<Settings> = {}): Settings => ({
  databaseUrl,
  masterKey: createSecretKey(randomBytes(32)),
  sandbox: true,
  databaseConnections: 12,
  jobConcurrency: 4,
  ...overrides,
});

let groupsMade = 0;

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

  async start(settings: Settings, today?: string) {
    this.installation = await openInstallation(settings, { today });
    const logger = createLogger('info', { write: (line) => this.logs.push(line) });
    this.app = await startApplication(this.installation, logger, { http: { host: '127.0.0.1', port: 0 }, jobs: true });
    const key = await this.installation.dataSource.transaction((tx) =>
      this.app.services.get(ApiKeys).issue(tx, SYSTEM, { name: 'Test staff', roles: ['administrator'] }),
    );
    this.staff = new Client(this.app.url, key.secret);
    this.anonymous = new Client(this.app.url);
    return this;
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

  /** Every row of every table, as text. */
  async everythingStored(except: string[] = []) {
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
export function useEra({ today = '2026-11-05', settings = (): Partial<Settings> => ({}) } = {}) {
  const era = new Era();
  let database: Awaited<ReturnType<typeof newDatabase>>;
  beforeAll(async () => {
    database = await newDatabase();
    const chosen = testSettings(database.url, settings());
    await era.start(chosen, chosen.sandbox ? today : undefined);
  });
  afterAll(async () => {
    await era.app.stop();
    await database.drop();
  });
  return era;
}
