import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Client } from 'pg';
import 'reflect-metadata';
import { startDemo } from '../../../scripts/demo-process';
import { installedBinaries, OutsidePostgres } from '../../system/postgres';
import { FILES } from '../stored-version';
import { addEverydayWork, type State } from './everyday-work';
import { MISSOURI } from './missouri';
import { NORTH_CAROLINA } from './north-carolina';
import { recordAnswers } from './record-answers';
import { Sandbox } from './sandbox';
import { WASHINGTON } from './washington';

const STATES: Record<string, State> = { missouri: MISSOURI, 'north-carolina': NORTH_CAROLINA, washington: WASHINGTON };

const TODAY = '2026-11-05';

const NOT_KEPT = /^(mail|era\.log|demo\.json|(first|next)-report\..*)$/;

async function countJobs(databaseUrl: string) {
  const client = new Client(databaseUrl);
  await client.connect();
  const { rows } = await client.query('SELECT FROM graphile_worker.jobs').finally(() => client.end());
  return rows.length;
}

/** Runs the release's demo, fills it, and returns its answers and the note of its unfinished work. */
async function fill(command: string, rulebook: string, databaseUrl: string, dataDir: string) {
  const state = STATES[rulebook]!;
  const args = ['--rulebook', rulebook, '--today', TODAY, '--public-url', 'https://era.example'];
  const demo = await startDemo(dataDir, args, { DATABASE_URL: databaseUrl }, command);
  try {
    const sandbox = new Sandbox(demo, dataDir, TODAY, () => countJobs(databaseUrl));
    await addEverydayWork(sandbox, state);
    await state.addOwnWork(sandbox);
    await sandbox.idle();
    return { answers: await recordAnswers(sandbox), work: sandbox.work };
  } finally {
    await demo.stop();
  }
}

function dump(postgres: OutsidePostgres, databaseUrl: string, file: string) {
  const options = ['--rows-per-insert=200', '--no-owner', '--no-privileges', '--no-comments'];
  postgres.run('pg_dump', ...options, '--file', file, databaseUrl);
  // These two commands are for psql, and are not SQL.
  return readFileSync(file, 'utf8').replace(/^\\(un)?restrict .*\n/gm, '');
}

/** Nothing is written to the version's folder unless every rulebook succeeds. */
export async function makeVersion(command: string, versionFolder: string) {
  const scratch = mkdtempSync(join(tmpdir(), 'era-release-'));
  const postgres = new OutsidePostgres(installedBinaries());
  await postgres.create();
  try {
    for (const rulebook of Object.keys(STATES)) {
      await postgres.sql(`CREATE DATABASE "${rulebook}"`);
      const databaseUrl = postgres.url(rulebook);
      const dataDir = join(scratch, rulebook);
      const { answers, work } = await fill(command, rulebook, databaseUrl, dataDir);
      const sql = dump(postgres, databaseUrl, join(scratch, 'dump.sql'));

      const folder = join(scratch, 'version', rulebook);
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, FILES.database), gzipSync(sql, { level: 9 }));
      writeFileSync(join(folder, FILES.answers), gzipSync(JSON.stringify(answers, null, 1), { level: 9 }));
      writeFileSync(join(folder, FILES.work), `${JSON.stringify(work, null, 2)}\n`);
      const filter = (path: string) => !NOT_KEPT.test(basename(path));
      cpSync(dataDir, join(folder, FILES.sandbox), { recursive: true, filter });
      console.log(`${rulebook}: ${answers.length} answers, on ${work.today}.`);
    }
    cpSync(join(scratch, 'version'), versionFolder, { recursive: true });
  } finally {
    await postgres.remove();
    rmSync(scratch, { recursive: true });
  }
}
