import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { sqlStateOf } from '../database/sql';
import { OperatorError } from '../messages/problem';

/** The name of the connection that an application keeps open to say that this server is in use. */
export const OWNER = 'era-owner';

const PAUSE_MS = 100;
const MOST_PAUSES = 600;
const PAUSES_UNTIL_STALE = 10;
const STARTING_OR_STOPPING = '57P03';

type State = 'in-use' | 'orphaned' | 'busy' | 'absent';

async function stateOf(url: string): Promise<State> {
  const client = new Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  client.on('error', () => undefined);
  try {
    await client.connect();
    const { rowCount } = await client.query('SELECT FROM pg_stat_activity WHERE application_name = $1', [OWNER]);
    return rowCount === 0 ? 'orphaned' : 'in-use';
  } catch (error) {
    return sqlStateOf(error) === STARTING_OR_STOPPING ? 'busy' : 'absent';
  } finally {
    await client.end();
  }
}

function signal(pid: number, name: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, name);
  } catch {
    return false;
  }
}

function readLock(path: string): { pid: number; port: number } | undefined {
  try {
    const [pid, , , port] = readFileSync(path, 'utf8').split('\n').map(Number);
    return { pid: pid ?? 0, port: port ?? 0 };
  } catch {
    return undefined;
  }
}

/**
 * Makes way for a new server on this cluster. A process id alone proves nothing after a crash or a reboot, so a
 * server is stopped only when it has accepted this cluster's password and no application holds it.
 */
export async function clearPreviousRun(cluster: string, urlFor: (port: number) => string): Promise<void> {
  const lockFile = join(cluster, 'postmaster.pid');
  let silences = 0;
  let sightings = 0;
  for (let pauses = 0; pauses < MOST_PAUSES; pauses++) {
    const lock = readLock(lockFile);
    if (!lock || (lock.pid > 0 && !signal(lock.pid, 0))) return;

    const state = lock.pid > 0 && lock.port > 0 ? await stateOf(urlFor(lock.port)) : 'absent';
    silences = state === 'absent' ? silences + 1 : 0;
    sightings = state === 'orphaned' ? sightings + 1 : 0;
    if (state === 'in-use') {
      throw new OperatorError('Another era is running on this data folder. Stop it, or choose another --data-dir.');
    }
    // A server that has only just started has not met its owner yet.
    if (sightings === PAUSES_UNTIL_STALE) signal(lock.pid, 'SIGINT');
    if (silences === PAUSES_UNTIL_STALE) rmSync(lockFile, { force: true });
    await sleep(PAUSE_MS);
  }
  if (existsSync(lockFile)) throw new OperatorError(`An earlier PostgreSQL is still running in ${cluster}. Stop it.`);
}
