import { DefaultNamingStrategy, type Table } from 'typeorm';

export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

const LONGEST_IDENTIFIER = 63;

/** snake_case columns, and constraints named as PostgreSQL would name them rather than by hash. */
export class ReadableNames extends DefaultNamingStrategy {
  override columnName(propertyName: string, customName: string | undefined): string {
    return customName ?? snakeCase(propertyName);
  }

  override primaryKeyName(table: Table | string): string {
    return this.nameFor(table, [], 'pkey');
  }

  override uniqueConstraintName(table: Table | string, columns: string[]): string {
    return this.nameFor(table, columns, 'key');
  }

  override foreignKeyName(table: Table | string, columns: string[]): string {
    return this.nameFor(table, columns, 'fkey');
  }

  override indexName(table: Table | string, columns: string[]): string {
    return this.nameFor(table, columns, 'idx');
  }

  private nameFor(table: Table | string, columns: string[], suffix: string): string {
    const stem = [this.getTableName(table), ...columns.map(snakeCase)].join('_');
    return `${stem.slice(0, LONGEST_IDENTIFIER - suffix.length - 1)}_${suffix}`;
  }
}
