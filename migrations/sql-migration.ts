import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Migrations run forward only. The way back is a backup, since undoing one would drop members' records. */
export abstract class SqlMigration implements MigrationInterface {
  protected abstract readonly sql: string;

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(this.sql);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('A migration cannot be undone. Restore a backup instead.'));
  }
}
