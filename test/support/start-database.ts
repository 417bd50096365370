import { scratchServer } from '../../scripts/scratch-database';

export default async function startDatabase() {
  const server = await scratchServer();
  process.env.ERA_TEST_SERVER = server.url;
  Object.assign(globalThis, { testServer: server });
}
