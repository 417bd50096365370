// Times the application over HTTP, each figure beside a baseline from the same run. docs/performance.md has the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from 'pg';
import { type DemoProcess, startDemo } from '../scripts/demo-process';
import { withScratchDatabase } from '../scripts/scratch-database';
import { mappedExport } from './mapped-export';
import { memberImport } from './member-import';
import { monthlyReport } from './monthly-report';
import { northCarolinaReport } from './north-carolina';
import { wholeState } from './whole-state';

type Benchmark = (era: DemoProcess, database: Client, dataDir: string) => Promise<void>;

const BENCHMARKS: Record<string, [Benchmark, rulebook?: string]> = {
  report: [monthlyReport],
  mapped: [mappedExport],
  'north-carolina': [northCarolinaReport, 'north-carolina'],
  state: [wholeState],
  import: [memberImport],
};

async function inOwnSandbox(databaseUrl: string, benchmark: Benchmark, rulebook = 'washington'): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'era-bench-'));
  const era = await startDemo(folder, ['--empty', '--rulebook', rulebook, '--today', '2026-11-05'], {
    DATABASE_URL: databaseUrl,
    ERA_RATE_LIMIT: '10000000',
    ERA_SEARCH_RATE_LIMIT: '10000000',
  });
  const database = new Client(databaseUrl);
  try {
    await database.connect();
    await benchmark(era, database, folder);
  } finally {
    await database.end();
    await era.stop();
    rmSync(folder, { recursive: true });
  }
}

async function main(names: string[]): Promise<void> {
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown processor'}`);
  for (const name of names.length > 0 ? names : Object.keys(BENCHMARKS)) {
    const benchmark = BENCHMARKS[name];
    if (!benchmark)
      throw new Error(`There is no benchmark ${name}. Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`);
    await withScratchDatabase((url) => inOwnSandbox(url, ...benchmark));
  }
}

void main(process.argv.slice(2));
