// What is kept of each release, in versions/<version>/<rulebook>/.
//
// The master keys, API keys and passwords there are no secret. They belong to throwaway sandboxes of invented people.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Client } from 'pg';
import type { RecordedAnswer } from './answers';

export const FILES = {
  /** Plain SQL, with INSERT in place of COPY, so that any client can run it. */
  database: 'database.sql.gz',
  /** What the release answered, just before its database was dumped. */
  answers: 'answers.json.gz',
  /** Where to find the work that was left unfinished. */
  work: 'work.json',
  /** The sandbox's own folder, less its logs and mail. */
  sandbox: 'sandbox',
};

export const RULEBOOKS = ['washington', 'north-carolina', 'missouri'];

export interface Work {
  /** The sandbox's date. */
  today: string;
  /** API keys, by the name of the caller. */
  keys: Record<string, string>;
  /** The ids of reports, payments and so on, by the names that the maker gave them. */
  ids: Record<string, string>;
  /** The secret of the staff member's second factor. */
  secondFactor: string;
}

const VERSIONS = join(__dirname, 'versions');

const unzipped = (path: string) => gunzipSync(readFileSync(path)).toString();

/** One release's sandbox, under one rulebook. */
export class StoredSandbox {
  private readonly folder: string;
  readonly work: Work;

  constructor(version: string, rulebook: string) {
    this.folder = join(VERSIONS, version, rulebook);
    this.work = JSON.parse(readFileSync(join(this.folder, FILES.work), 'utf8'));
  }

  answers = (): RecordedAnswer[] => JSON.parse(unzipped(join(this.folder, FILES.answers)));

  /** Fills an empty database and an empty folder. */
  async restore(databaseUrl: string, dataDir: string) {
    cpSync(join(this.folder, FILES.sandbox), dataDir, { recursive: true });
    const client = new Client(databaseUrl);
    await client.connect();
    await client.query(unzipped(join(this.folder, FILES.database))).finally(() => client.end());
  }
}

export const storedVersions = () =>
  readdirSync(VERSIONS, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
