import type { EntityManager, ObjectType } from 'typeorm';

// Many small rows, read as one string. The driver decodes every field by itself, which for a large report costs more
// than the queries do, and PostgreSQL is slower still at writing JSON. No text that is stored holds a control
// character, so those can separate the parts.

const [TABLES, ROWS, FIELDS] = ['\x1D', '\x1E', '\x1F'];

type Reader = (text: string) => unknown;

const asText: Reader = (text) => text;
const READERS: Record<string, Reader | undefined> = {
  smallint: Number,
  integer: Number,
  bigint: Number,
  boolean: (text) => text === 't',
  jsonb: (text): unknown => (text === '{}' ? {} : text === '[]' ? [] : JSON.parse(text)),
};

export interface PackedRows<Row> {
  /** A subquery for the rows that meet a condition. */
  select(where: string): string;
  unpack(rows: string | undefined): Row[];
}

/** For a table whose nullable columns are never empty text. */
export function packedRows<Row extends object>(
  db: EntityManager,
  entity: ObjectType<Row>,
  omit: readonly (keyof Row)[] = [],
): PackedRows<Row> {
  const { tableName, columns: all } = db.dataSource.getMetadata(entity);
  const columns = all.filter(({ propertyName }) => !omit.includes(propertyName as keyof Row));
  const fields = columns.map(({ propertyName, type, isNullable }) => ({
    propertyName,
    isNullable,
    read: READERS[String(type)] ?? asText,
  }));
  const blank = Object.fromEntries(fields.map(({ propertyName }) => [propertyName, null]));
  const unpackRow = (text: string): Row => {
    const row: Record<string, unknown> = { ...blank };
    let start = 0;
    for (const { propertyName, isNullable, read } of fields) {
      const end = text.indexOf(FIELDS, start);
      if (end > start || !isNullable) row[propertyName] = read(text.slice(start, end));
      start = end + 1;
    }
    return row as Row;
  };
  const cells = columns.map(({ databaseName, isNullable }) =>
    isNullable ? `coalesce("${databaseName}"::text, '')` : `"${databaseName}"`,
  );
  return {
    select: (where) =>
      `array_to_string(ARRAY(SELECT concat_ws('${FIELDS}', ${cells.join(', ')}, '') FROM ${tableName} WHERE ${where}), '${ROWS}')`,
    unpack: (rows) => (rows ? rows.split(ROWS).map(unpackRow) : []),
  };
}

export const packed = (...parts: string[]): string => `concat_ws('${TABLES}', ${parts.join(', ')})`;

export const unpacked = (text: string): string[] => text.split(TABLES);
