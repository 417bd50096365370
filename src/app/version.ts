import { readFileSync } from 'node:fs';

/** Node resolves a package's own name to itself, from the source tree and from the build alike. */
export const { version: VERSION } = JSON.parse(
  readFileSync(require.resolve('employer-reporting/package.json'), 'utf8'),
) as { version: string };
