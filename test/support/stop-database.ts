export default async function stopDatabase() {
  await (globalThis as any).testServer.stop();
}
