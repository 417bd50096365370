// Stores what a released build makes, for test/e2e/released-data.e2e-spec.ts to open:
//
//   node test/released/make.mjs <built checkout of the release> <name of the version>
//
// It needs an installed PostgreSQL 15, for pg_dump: Debian's, or the one in POSTGRES_BIN.
// Make a version once. Its files stand for data in agencies' hands, so they are never edited to make a test pass.
import { transformFileSync } from '@swc/core';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import jestConfig from '../../jest.config.mjs';

const [checkout, version] = process.argv.slice(2);
if (!checkout || !/^\w[\w.-]*$/.test(version ?? '')) {
  console.error('Usage: node test/released/make.mjs <built checkout of the release> <name of the version>');
  process.exit(2);
}
const command = resolve(checkout, 'dist', 'src', 'main.js');
if (!existsSync(command)) {
  console.error(`There is no ${command}. Run \`npm ci\` in that checkout first.`);
  process.exit(2);
}
const folder = join(import.meta.dirname, 'versions', version);
if (existsSync(folder)) {
  console.error(`The version ${version} is already stored.`);
  process.exit(2);
}

// The maker shares the tests' TypeScript, which the build leaves out, so it is compiled here as Jest compiles it.
const require = createRequire(import.meta.url);
const [, swcOptions] = Object.values(jestConfig.transform)[0];
require.extensions['.ts'] = (module, path) => module._compile(transformFileSync(path, swcOptions).code, path);

// The tests' client checks each answer against the API's document in the working folder, which must be the release's.
process.chdir(checkout);
await require('./maker/make-version.ts').makeVersion(command, folder);
