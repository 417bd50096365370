// Lets `npm start` and `npm test` work on a fresh clone: installs, and with --build compiles, only when out of date.
// Each stamp is written last, so a step that was interrupted runs again.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const filesIn = (path) =>
  statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];

function refresh({ stamp, inputs, announcement, command }) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesIn).sort()) {
    if (!/\.spec\.ts$|generated/.test(file)) hash.update(file).update(readFileSync(file));
  }
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;

  if (command) {
    console.error(announcement);
    const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
    if (status !== 0) process.exit(status ?? 1);
  }
  writeFileSync(stamp, digest);
}

// --installed is for npm's `prepare`, which comes at the end of an install. One without the build's tools ends here.
const installed = process.argv.includes('--installed');
if (installed && !existsSync('node_modules/@nestjs/cli')) process.exit(0);

refresh({
  stamp: 'node_modules/.installed',
  inputs: ['package-lock.json'],
  announcement: 'Installing packages. This takes about a minute, once.',
  command: !installed && 'npm ci --include=dev --loglevel=error',
});

if (process.argv.includes('--build')) {
  refresh({
    stamp: 'dist/.built',
    inputs: [
      'src',
      'migrations',
      'scripts',
      'bench',
      'portal',
      'openapi',
      'package-lock.json',
      'tsconfig.json',
      'tsconfig.build.json',
    ],
    announcement: 'Building.',
    command: 'npm run --silent build',
  });
}
