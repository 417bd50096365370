import type { PoolClient } from 'pg';
import type { DataSource, EntityManager } from 'typeorm';
import { required } from '../values/collections';

/** An entity manager inside a transaction. A function that takes one is part of its caller's atomic step. */
export type Transaction = EntityManager;

/** The rows of any statement. TypeORM's own `query` changes shape for UPDATE and DELETE. */
export async function query<Row>(db: EntityManager, sql: string, parameters: unknown[] = []): Promise<Row[]> {
  const runner = db.queryRunner ?? db.dataSource.createQueryRunner();
  try {
    return (await runner.query(sql, parameters, true)).records as Row[];
  } finally {
    if (runner !== db.queryRunner) await runner.release();
  }
}

export const clientOf = (tx: Transaction): Promise<PoolClient> =>
  required(tx.queryRunner, 'A transaction').connect() as Promise<PoolClient>;

/** Reads a result a batch at a time, so that memory does not grow with it. */
export async function* inBatches<Row>(
  tx: Transaction,
  sql: string,
  parameters: unknown[],
  size: number,
): AsyncGenerator<Row[]> {
  // Enough to sort a large report without writing it to disk.
  await query(tx, `SET LOCAL work_mem = '64MB'`);
  await query(tx, `DECLARE batches NO SCROLL CURSOR FOR ${sql}`, parameters);
  for (;;) {
    const rows = await query<Row>(tx, `FETCH ${size} FROM batches`);
    if (rows.length === 0) break;
    yield rows;
  }
  await query(tx, 'CLOSE batches');
}

/** Waits for the lock of this name, and holds it until the transaction ends. */
export async function lockNamed(tx: Transaction, name: string): Promise<void> {
  await query(tx, 'SELECT pg_advisory_xact_lock(hashtext($1))', [name]);
}

/** Runs the work while no other process holds the lock of this name. */
export async function exclusively<T>(dataSource: DataSource, name: string, work: () => Promise<T>): Promise<T> {
  const holder = dataSource.createQueryRunner();
  try {
    await holder.query('SELECT pg_advisory_lock(hashtext($1))', [name]);
    try {
      return await work();
    } finally {
      await holder.query('SELECT pg_advisory_unlock(hashtext($1))', [name]);
    }
  } finally {
    await holder.release();
  }
}

const detailOf = (error: unknown, key: string): unknown =>
  typeof error === 'object' && error !== null ? (error as Record<string, unknown>)[key] : undefined;

export const violates = (error: unknown, constraint: string): boolean => detailOf(error, 'constraint') === constraint;

/** The five-character code of an error that PostgreSQL raised. */
export function sqlStateOf(error: unknown): string | undefined {
  const code = detailOf(error, 'code');
  return typeof code === 'string' && detailOf(error, 'severity') !== undefined ? code : undefined;
}

/** An array parameter of ids, hashes or dates. They need no quoting, which the driver would spend most of its time on. */
export const arrayOf = (values: readonly string[]): string => `{${values.join()}}`;
