import { type CustomTypesConfig, TypeOverrides, types } from 'pg';
import { DataSource, type MigrationInterface } from 'typeorm';
import { ReadableNames } from './naming';

export interface Schema {
  entities: (new () => object)[];
  migrations: (new () => MigrationInterface)[];
}

function parseBigint(text: string): number {
  const value = Number(text);
  if (!Number.isSafeInteger(value)) throw new RangeError('A bigint is too large to be handled exactly');
  return value;
}

/** Dates stay calendar dates instead of becoming a local midnight, and cents arrive as numbers. */
function exactTypes(): CustomTypesConfig {
  const overrides = new TypeOverrides();
  overrides.setTypeParser(types.builtins.DATE, (text) => text);
  overrides.setTypeParser(types.builtins.INT8, parseBigint);
  return overrides;
}

export const createDataSource = (url: string, schema: Schema, poolSize: number): DataSource =>
  new DataSource({
    type: 'postgres',
    url,
    ...schema,
    namingStrategy: new ReadableNames(),
    synchronize: false,
    installExtensions: false,
    migrationsTransactionMode: 'each',
    applicationName: 'era',
    poolSize,
    connectTimeoutMS: 30_000,
    // Compiling a query plan costs more than running any of ours, and the planner misjudges batches of arrays.
    extra: { types: exactTypes(), options: '-c jit=off -c DateStyle=ISO' },
  });
