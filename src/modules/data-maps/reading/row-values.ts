import type { Message } from '../../../common/messages/message';
import type { FieldMap } from '../definition/definition';
import { isNeededBy, VOCABULARY } from '../definition/vocabulary';
import { type CellValue, readCell } from './cells';
import { splitName } from './full-names';
import { partTooLarge } from './reading-messages';
import type { Row, RowLayout } from './row-layout';
import type { RowValues } from './row-lines';
import type { Column } from './table';
import type { Tally } from './tally';
import { Unreadable } from './unreadable';

/** Pay or hours that were taken out of the column that holds them. */
export interface PartValue {
  field: 'compensation' | 'hours';
  value: number;
  column: Column;
  status: string | undefined;
}

/** What some of a map's fields give in one row. */
export interface FieldValues {
  values: RowValues;
  parts: PartValue[];
  /** Undefined for a fault that has been reported on an earlier row. */
  faults: (Message | undefined)[];
}

/** The person and the codes are read apart, since an unknown one is a question and not a fault. */
const READ_APART = ['ssn', 'status', 'plan'];
const DEDUCTIONS = ['memberContribution', 'amount'];

/** Reads the cells of a list of fields. One that no line needs is never read, so it cannot keep a file out. */
export class ValueReader {
  private readonly fields: FieldMap[];
  /** Most rows have the date or the code of the row above. */
  private readonly lastRead = new Map<FieldMap, { text: string; value: ReturnType<typeof readCell> }>();

  constructor(
    fields: readonly FieldMap[],
    private readonly layout: RowLayout,
    private readonly tally: Tally,
    /** The columns whose fault has been reported. */
    private readonly saidOnce: Set<unknown>,
  ) {
    const kinds = layout.map.lines.map(({ kind }) => kind);
    this.fields = fields.filter(({ field }) => !READ_APART.includes(field) && isNeededBy(kinds, field));
  }

  read(row: Row): FieldValues {
    const result: FieldValues = { values: {}, parts: [], faults: [] };
    const values: Record<string, unknown> = result.values;
    for (const field of this.fields) {
      const isSum = VOCABULARY[field.field].type === 'amount' && field.constant === undefined;
      const value = isSum ? this.sumOf(row, field, result) : this.valueOf(row, field, result);
      if (field.field === 'fullName' && typeof value === 'string') this.putName(row, value, field, result);
      else if (typeof value === 'number' && DEDUCTIONS.includes(field.field))
        values[field.field] = this.tally.deduction(value, this.layout.map);
      else if (value !== undefined) values[field.field] = value;
    }
    return result;
  }

  private valueOf(row: Row, field: FieldMap, result: FieldValues): CellValue | undefined {
    const text = this.layout.text(row, field);
    if (text === '') return undefined;
    let last = this.lastRead.get(field);
    if (last?.text !== text)
      this.lastRead.set(field, (last = { text, value: readCell(text, field, this.layout.today) }));
    if (!(last.value instanceof Unreadable)) return last.value;
    this.refuse(row, field, last.value, result);
    return undefined;
  }

  private amountAt(row: Row, field: FieldMap, index: number | undefined, result: FieldValues): number | undefined {
    const cell = row.cells[index ?? -1];
    const value = cell ? readCell(cell, field, this.layout.today) : undefined;
    if (value instanceof Unreadable) this.refuse(row, field, value, result, index);
    return typeof value === 'number' ? value : undefined;
  }

  private sumOf(row: Row, field: FieldMap, result: FieldValues): number | undefined {
    const { layout } = this;
    let sum = this.amountAt(row, field, layout.indexOf(field), result);
    for (const source of field.plus ?? []) {
      const more = this.amountAt(row, field, layout.indexOf(source), result);
      if (more !== undefined) sum = (sum ?? 0) + more;
    }
    // A row with no reportable wages holds none of its overtime.
    if (!field.holds || !sum || (field.field !== 'compensation' && field.field !== 'hours')) return sum;
    const whole = sum;
    for (const part of field.holds) {
      const index = layout.indexOf(part);
      const value = this.amountAt(row, field, index, result);
      if (!value || index === undefined) continue;
      result.parts.push({ field: field.field, value, column: layout.column(index), status: part.status });
      sum -= value;
    }
    if (whole > 0 && sum < 0) result.faults.push(layout.about(partTooLarge, row, field));
    return sum;
  }

  private putName(row: Row, written: string, field: FieldMap, { values }: FieldValues): void {
    const name = splitName(written, field.nameOrder);
    if (name) Object.assign(values, name);
    else this.tally.unorderedName ??= { line: row.line, name: written };
  }

  private refuse(row: Row, field: FieldMap, why: Unreadable, { faults }: FieldValues, index?: number): void {
    const isRepeat = why.cause !== undefined && this.saidOnce.has(field);
    if (why.cause) this.saidOnce.add(field);
    faults.push(isRepeat ? undefined : this.layout.unreadable(row, field, why, index));
  }
}
