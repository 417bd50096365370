import { spawn, spawnSync, type StdioOptions } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  chownSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { freePort } from '../free-port';
import { OperatorError } from '../messages/problem';
import { secretFile } from '../secret-file';
import { locateBinaries } from './binaries';
import { clearPreviousRun, OWNER } from './previous-run';

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

/** PostgreSQL refuses to run as root, so root runs it as the kernel's overflow user, "nobody". */
const UNPRIVILEGED = { uid: 65534, gid: 65534 };
const FOLDER_DESCRIPTOR = 3;
const MOST_SECONDS_TO_START = 120;

interface Home {
  folder: string;
  /** The same folder, as PostgreSQL must name it. */
  path: string;
  account: typeof UNPRIVILEGED | undefined;
  /** Open descriptors that PostgreSQL inherits after its standard three. */
  inherited: number[];
}

/**
 * "nobody" cannot walk down to a folder inside root's home. On Linux it is handed the folder already open and names
 * it through /proc, so the data stays where it was asked for and no folder's permissions are loosened.
 */
function prepareHome(folder: string): Home {
  const asRoot = process.getuid?.() === 0;
  const account = asRoot ? UNPRIVILEGED : undefined;
  if (mkdirSync(folder, { recursive: true, mode: 0o700 }) !== undefined || !existsSync(join(folder, 'cluster'))) {
    if (account) chownSync(folder, account.uid, account.gid);
  }
  const owner = account?.uid ?? process.getuid?.();
  if (owner !== undefined && statSync(folder).uid !== owner) {
    throw new OperatorError(`${folder} was made by another user. Run as that user, or choose another --data-dir.`);
  }
  return asRoot && existsSync('/proc/self/fd')
    ? { folder, account, path: `/proc/self/fd/${FOLDER_DESCRIPTOR}`, inherited: [openSync(folder, 'r')] }
    : { folder, account, path: folder, inherited: [] };
}

/** The cluster appears by rename, so an interrupted initdb is simply run again. */
function createCluster({ folder, path, account, inherited }: Home, binaries: string): void {
  rmSync(join(folder, 'unfinished'), { recursive: true, force: true });
  if (account) chownSync(join(folder, 'password'), account.uid, account.gid);
  const args = [
    ...['--pgdata', join(path, 'unfinished'), '--pwfile', join(path, 'password')],
    ...['--username', 'era', '--auth', 'scram-sha-256', '--encoding', 'UTF8'],
    ...['--locale', 'C', '--locale-provider', 'builtin', '--builtin-locale', 'C.UTF-8'],
  ];
  const stdio: StdioOptions = ['ignore', 'pipe', 'pipe', ...inherited];
  const result = spawnSync(join(binaries, 'initdb'), args, { ...account, stdio, cwd: '/', encoding: 'utf8' });
  if (result.status !== 0) {
    throw new OperatorError(`PostgreSQL could not be set up in ${folder}: ${result.error?.message ?? result.stderr}`);
  }
  renameSync(join(folder, 'unfinished'), join(folder, 'cluster'));
}

async function connectAsOwner(url: string, hasExited: () => boolean): Promise<Client | undefined> {
  const deadline = Date.now() + MOST_SECONDS_TO_START * 1000;
  while (!hasExited() && Date.now() < deadline) {
    const client = new Client({ connectionString: url, application_name: OWNER });
    client.on('error', () => undefined);
    try {
      await client.connect();
      return client;
    } catch {
      await sleep(50);
    }
  }
  return undefined;
}

/** Starts a real PostgreSQL on a free loopback port, keeping its data in the folder. It stops when this process does. */
export async function startEmbeddedPostgres(folder: string, onUnexpectedExit?: () => void): Promise<EmbeddedPostgres> {
  const home = prepareHome(resolve(folder));
  const binaries = locateBinaries(home.account !== undefined);
  const password = secretFile(join(home.folder, 'password'), () => randomBytes(24).toString('hex'));
  const urlFor = (port: number): string => `postgres://era:${password}@127.0.0.1:${port}/postgres`;

  const cluster = join(home.folder, 'cluster');
  if (existsSync(cluster)) await clearPreviousRun(cluster, urlFor);
  else createCluster(home, binaries);

  const port = await freePort();
  const settings = ['listen_addresses=127.0.0.1', `port=${port}`, 'unix_socket_directories=', 'timezone=UTC'];
  // A failing statement's text and row could hold a member's details.
  settings.push('log_error_verbosity=terse', 'log_min_error_statement=panic');
  const launch = {
    program: join(binaries, 'postgres'),
    args: ['-D', join(home.path, 'cluster'), ...settings.flatMap((setting) => ['-c', setting])],
    account: home.account,
    folderDescriptor: home.inherited.length > 0 ? FOLDER_DESCRIPTOR : undefined,
  };
  const logFile = join(home.folder, 'postgres.log');
  const log = openSync(logFile, 'a', 0o600);
  // Detached, so that Ctrl-C reaches the application alone and it can finish its work before the database stops.
  const watchdog = spawn(process.execPath, [join(__dirname, 'watchdog.cjs'), JSON.stringify(launch)], {
    detached: true,
    stdio: ['pipe', log, log, ...home.inherited],
  });
  for (const descriptor of [log, ...home.inherited]) closeSync(descriptor);
  const exited = once(watchdog, 'exit');

  const owner = await connectAsOwner(urlFor(port), () => watchdog.exitCode !== null);
  if (!owner) {
    watchdog.stdin?.destroy();
    const lastWords = readFileSync(logFile, 'utf8').trim().split('\n').slice(-3).join(' ');
    throw new OperatorError(`PostgreSQL did not start: ${lastWords}`);
  }

  let stopping = false;
  void exited.then(() => !stopping && onUnexpectedExit?.());
  return {
    url: urlFor(port),
    async stop() {
      stopping = true;
      await owner.end();
      watchdog.stdin?.destroy();
      await exited;
    },
  };
}
