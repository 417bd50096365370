import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ERA } from '../../scripts/demo-process';

/** Runs the built command to its end. */
export const runEra = (args: string[], env: NodeJS.ProcessEnv = {}, input = '') =>
  new Promise<{ status: number | null; output: string }>((resolve) => {
    const child = execFile(
      process.execPath,
      [ERA, ...args],
      { env: { ...process.env, DATABASE_URL: undefined, ...env } },
      (_error, stdout, stderr) => resolve({ status: child.exitCode, output: stdout + stderr }),
    );
    child.stdin?.end(input);
  });

/** A folder that only its owner can enter, removed after the tests. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'era-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
