import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from 'pg';
import { type EmbeddedPostgres, startEmbeddedPostgres } from '../src/common/postgres/embedded-postgres';

/** The server in DATABASE_URL, or else an embedded one that is thrown away when it stops. */
export async function scratchServer(): Promise<EmbeddedPostgres> {
  if (process.env.DATABASE_URL) return { url: process.env.DATABASE_URL, stop: () => Promise.resolve() };
  const folder = mkdtempSync(join(tmpdir(), 'era-scratch-'));
  const postgres = await startEmbeddedPostgres(join(folder, 'postgres'));
  return { url: postgres.url, stop: () => postgres.stop().then(() => rmSync(folder, { recursive: true })) };
}

async function administer(serverUrl: string, sql: string): Promise<void> {
  const client = new Client(serverUrl);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** A new, empty database on the server. The one that the server's URL names is never touched. */
export async function scratchDatabase(serverUrl: string): Promise<{ url: string; drop(): Promise<void> }> {
  const name = `era_scratch_${randomBytes(6).toString('hex')}`;
  await administer(serverUrl, `CREATE DATABASE ${name} TEMPLATE template0 ENCODING UTF8`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return { url: url.href, drop: () => administer(serverUrl, `DROP DATABASE ${name} WITH (FORCE)`) };
}

export async function withScratchDatabase<T>(work: (url: string) => Promise<T>): Promise<T> {
  const server = await scratchServer();
  try {
    const database = await scratchDatabase(server.url);
    return await work(database.url).finally(() => database.drop());
  } finally {
    await server.stop();
  }
}
