import { Client } from 'pg';
import { scratchServer } from '../../scripts/scratch-database';

export default async function startDatabase() {
  const server = await scratchServer();
  if (!process.env.DATABASE_URL) {
    // Nothing here has to outlive the machine.
    const client = new Client(server.url);
    await client.connect();
    for (const sql of [
      'ALTER SYSTEM SET fsync = off',
      'ALTER SYSTEM SET full_page_writes = off',
      'SELECT pg_reload_conf()',
    ])
      await client.query(sql);
    await client.end();
  }
  process.env.ERA_TEST_SERVER = server.url;
  Object.assign(globalThis, { testServer: server });
}
