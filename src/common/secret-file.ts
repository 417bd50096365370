import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

/** Writes a file that only its owner can read. It appears whole or not at all. */
export function writeSecretFile(path: string, content: string): void {
  const unfinished = `${path}.${process.pid}.tmp`;
  writeFileSync(unfinished, content, { mode: 0o600, flush: true });
  renameSync(unfinished, path);
}

/** The secret kept in the file, made and stored first if there is none. */
export function secretFile(path: string, make: () => string): string {
  if (!existsSync(path)) writeSecretFile(path, `${make()}\n`);
  return readFileSync(path, 'utf8').trim();
}
