// Rewrites the files that are derived from the code, and prints any SQL that the migrations lack.
// With --check it writes nothing, and fails if anything is out of step.
import 'reflect-metadata';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { NestFactory } from '@nestjs/core';
import { AppModule } from '../src/app/app.module';
import { describeApi } from '../src/app/openapi';
import { SCHEMA } from '../src/app/schema';
import { createDataSource } from '../src/common/database/data-source';
import { createLogger } from '../src/common/logging/logger';
import { DEFAULT_RULEBOOK, RULEBOOKS } from '../src/rulebooks';
import { messagePage } from './message-page';
import { withScratchDatabase } from './scratch-database';

const checking = process.argv.includes('--check');

function keepCurrent(path: string, content: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === content) return;
  if (!checking) return writeFileSync(path, content);
  console.error(`${path} does not match the code. Run: npm run generate`);
  process.exitCode = 1;
}

async function sqlLacking(databaseUrl: string): Promise<string[]> {
  const dataSource = await createDataSource(databaseUrl, SCHEMA, 4).initialize();
  try {
    await dataSource.runMigrations();
    return (await dataSource.driver.createSchemaBuilder().log()).upQueries.map(({ query }) => `${query};`);
  } finally {
    await dataSource.destroy();
  }
}

async function main(): Promise<void> {
  // A preview builds the routes without starting anything, so it needs no installation.
  const modules = AppModule.of(
    { settings: { sandbox: true }, rulebook: DEFAULT_RULEBOOK } as never,
    createLogger('silent', process.stderr),
  );
  const app = await NestFactory.create(modules, { preview: true, logger: false });
  keepCurrent('openapi/openapi.json', `${JSON.stringify(describeApi(app), null, 2)}\n`);

  keepCurrent('docs/messages.md', messagePage(RULEBOOKS));

  const lacking = await withScratchDatabase(sqlLacking);
  if (lacking.length === 0) return;
  console.error('The migrations do not match the entities. A new migration needs:');
  console.log(lacking.join('\n'));
  process.exitCode = 1;
}

void main();
