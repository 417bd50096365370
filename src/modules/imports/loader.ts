import type { Transaction } from '../../common/database/sql';
import type { Message } from '../../common/messages/message';
import type { Month } from '../../common/values/dates';
import type { Field } from '../../rulebooks/model/layout';

/** What became of a row: it changed something, it was already so, or it was refused for these reasons. */
export type Verdict = 'loaded' | 'unchanged' | Message[];

export interface ReadableRow<Values = Record<string, unknown>> {
  line: number;
  values: Values;
}

/** One kind of import file. */
export interface Loader {
  name: string;
  columns: Record<string, Field<unknown>>;
  /** The columns that tell one row from another. A second row that agrees in all of them is refused. */
  key?: string[];
  /** Prepares for one run over the file, and returns what loads each batch of its rows. */
  begin(tx: Transaction, cutOver: Month): Promise<(tx: Transaction, rows: ReadableRow[]) => Promise<Verdict[]>>;
}
