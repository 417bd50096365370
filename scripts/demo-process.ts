import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const ERA = join(dirname(require.resolve('employer-reporting/package.json')), 'dist', 'src', 'main.js');

export interface DemoProcess {
  url: string;
  staffKey: string;
  employerKey?: string;
  password?: string;
  databaseUrl: string;
  child: ChildProcess;
  output(): string;
  /** Resolves with the exit status. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** Runs the built `era demo` as its own process, and waits until it is ready. */
export async function startDemo(
  dataDir: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
  command = ERA,
): Promise<DemoProcess> {
  const readyFile = join(dataDir, 'demo.json');
  rmSync(readyFile, { force: true });
  const child = spawn(
    process.execPath,
    [...process.execArgv, command, 'demo', '--data-dir', dataDir, '--port', '0', ...args],
    {
      env: { ...process.env, DATABASE_URL: undefined, ...env },
    },
  );
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text: Buffer) => (output += text.toString()));
  const closed = once(child, 'close');

  while (!existsSync(readyFile)) {
    if (child.exitCode !== null || child.signalCode !== null) throw new Error(`The demo ended: ${output}`);
    await sleep(50);
  }
  return {
    ...(JSON.parse(readFileSync(readyFile, 'utf8')) as { url: string; staffKey: string; databaseUrl: string }),
    child,
    output: () => output,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await closed;
      return child.exitCode;
    },
  };
}
