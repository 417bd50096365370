import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { startApplication } from '../../src/app/application';
import { openInstallation } from '../../src/app/installation';
import { parseMasterKey } from '../../src/common/crypto/keyring';
import { createLogger } from '../../src/common/logging/logger';
import { lockAchState } from '../../src/modules/ach-payments/bank/ach-state';
import { Client } from '../support/client';
import { Era, newDatabase, testSettings } from '../support/era';
import type { StoredSandbox } from './stored-version';

/** Today's application, on a release's database and folder. */
export class RestoredEra extends Era {
  constructor(readonly stored: StoredSandbox) {
    super();
  }

  /** Starting migrates. Unlike `start`, this adds no key and sets no date, so that all it shows is the release's. */
  async open(databaseUrl: string) {
    const settings = testSettings(databaseUrl);
    await this.stored.restore(databaseUrl, settings.dataDir);
    const masterKey = parseMasterKey(readFileSync(join(settings.dataDir, 'master.key'), 'utf8').trim());
    this.installation = await openInstallation({ ...settings, masterKey });
    // A database that finds it is a copy stops sending to the bank. An upgrade makes no copy, so this one is let off:
    // only the first look at its state reports the move, and that look is taken here.
    await this.installation.dataSource.transaction(lockAchState);
    const logger = createLogger('info', { write: (line) => this.logs.push(line) });
    this.app = await startApplication(this.installation, logger, { http: { host: '127.0.0.1', port: 0 }, jobs: true });
    this.staff = this.caller('staff');
    this.anonymous = new Client(this.app.url);
    await this.idle();
  }

  /** Calls with an API key that the release issued. */
  caller = (name: string) => new Client(this.app.url, this.stored.work.keys[name]);

  /** The id of something that the maker named. */
  id(name: string) {
    const id = this.stored.work.ids[name];
    if (!id) throw new Error(`Nothing stored is named ${name}.`);
    return id;
  }
}

/** Restores and starts before the tests of a block, and removes everything after them. */
export function useRestoredEra(stored: StoredSandbox) {
  const era = new RestoredEra(stored);
  let database: Awaited<ReturnType<typeof newDatabase>>;
  beforeAll(async () => {
    database = await newDatabase();
    await era.open(database.url);
  });
  afterAll(async () => {
    await era.app.stop();
    await database.drop();
    rmSync(era.installation.settings.dataDir, { recursive: true, force: true });
  });
  return era;
}
