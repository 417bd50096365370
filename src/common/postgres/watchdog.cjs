// Runs PostgreSQL for as long as the application lives. The application holds this process's standard input;
// however it ends, `kill -9` included, the pipe closes and PostgreSQL is asked for a fast, clean shutdown.
const { spawn } = require('node:child_process');

const { program, args, account, folderDescriptor } = JSON.parse(process.argv[2]);
const stdio = ['ignore', 'inherit', 'inherit', ...(folderDescriptor ? [folderDescriptor] : [])];
const postgres = spawn(program, args, { ...account, stdio, cwd: '/' });

const stop = () => postgres.kill('SIGINT');
process.stdin.on('close', stop).resume();
process.on('SIGTERM', stop).on('SIGINT', stop);

postgres.on('exit', (code) => process.exit(code ?? 1));
postgres.on('error', (error) => {
  console.error(error.message);
  process.exit(1);
});
