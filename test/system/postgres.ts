import { type ChildProcess, execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from 'pg';
import { freePort } from '../../src/common/free-port';
import { eventually } from '../support/client';

const ACCOUNT = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
const DEBIAN = '/usr/lib/postgresql';

export function installedBinaries() {
  if (process.env.POSTGRES_BIN) return process.env.POSTGRES_BIN;
  if (!existsSync(DEBIAN)) throw new Error('Install PostgreSQL, or name the folder of its programs in POSTGRES_BIN.');
  return join(DEBIAN, readdirSync(DEBIAN).sort()[0]!, 'bin');
}

/** A server that the application has no hand in, and that a test may kill. */
export class OutsidePostgres {
  private readonly folder = mkdtempSync(join(tmpdir(), 'era-outside-'));
  private server!: ChildProcess;
  private port = 0;

  constructor(private readonly binaries: string) {}

  url = (database = 'postgres') => `postgres://era@127.0.0.1:${this.port}/${database}`;

  run = (program: string, ...args: string[]) => execFileSync(join(this.binaries, program), args, { stdio: 'pipe' });

  async create() {
    if (ACCOUNT) chownSync(this.folder, ACCOUNT.uid, ACCOUNT.gid);
    chmodSync(this.folder, 0o700);
    execFileSync(
      join(this.binaries, 'initdb'),
      ['-D', this.folder, '-U', 'era', '-A', 'trust', '-E', 'UTF8', '--locale', 'C', '--no-sync'],
      { ...ACCOUNT, cwd: '/' },
    );
    this.port = await freePort();
    await this.start();
  }

  /** After a kill it may refuse to start until the last of its old processes has gone. */
  async start() {
    const args = ['-D', this.folder, '-p', String(this.port), '-h', '127.0.0.1', '-k', ''];
    const launch = () =>
      (this.server = spawn(join(this.binaries, 'postgres'), args, { ...ACCOUNT, cwd: '/', stdio: 'ignore' }));
    launch();
    await eventually(async () => {
      if (this.server.exitCode !== null) launch();
      await this.sql('SELECT');
    });
  }

  async sql(text: string): Promise<any[]> {
    const client = new Client(this.url()).on('error', () => undefined);
    await client.connect();
    return (await client.query(text).finally(() => client.end())).rows;
  }

  async kill() {
    const children = await this.sql('SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()');
    const ended = once(this.server, 'exit');
    this.server.kill('SIGKILL');
    for (const { pid } of children) spawnSync('kill', ['-9', String(pid)]);
    await ended;
  }

  async remove() {
    this.server.kill('SIGQUIT');
    await once(this.server, 'exit');
    rmSync(this.folder, { recursive: true });
  }
}
