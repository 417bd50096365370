import { Column, ForeignKey } from 'typeorm';
import { snakeCase } from './naming';

interface Options {
  nullable?: boolean;
}

/** The column's name says its unit, for whoever reads the database without the code. */
const inUnits =
  (unit: string, type: 'integer' | 'bigint') =>
  (options: Options = {}): PropertyDecorator =>
  (target, property) =>
    Column(type, { ...options, name: `${snakeCase(String(property))}_${unit}` })(target, property);

export const CentsColumn = inUnits('cents', 'bigint');
export const HundredthsColumn = inUnits('hundredths', 'bigint');
export const RateColumn = inUnits('millionths', 'integer');

/** The id of a row in another table, which is named so that one module need not import another's entity. */
export const ReferenceColumn =
  (table: string, options: Options & { primary?: boolean; cascade?: boolean } = {}): PropertyDecorator =>
  (target, property) => {
    Column('uuid', { nullable: options.nullable ?? false, primary: options.primary ?? false })(target, property);
    ForeignKey(table, 'id', { onDelete: options.cascade ? 'CASCADE' : 'NO ACTION' })(target, property);
  };

export const CreatedAtColumn = (): PropertyDecorator => Column('timestamptz', { default: () => 'now()' });
