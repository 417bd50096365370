import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A new folder of import files, each given as its rows or its bytes. */
export function writeImport(parent: string, files: Record<string, string[] | Buffer>) {
  const folder = mkdtempSync(join(parent, 'import-'));
  for (const [name, rows] of Object.entries(files)) {
    writeFileSync(join(folder, `${name}.csv`), Array.isArray(rows) ? `${rows.join('\r\n')}\r\n` : rows);
  }
  return folder;
}
