import type { Caller } from '../access/caller';
import { query, type Transaction } from './sql';

export type Actor = Pick<Caller, 'id' | 'employerId' | 'request'>;

/** Says whom the audit triggers are to credit with the rest of this transaction's changes. */
export async function actAs(tx: Transaction, { id, employerId, request }: Actor): Promise<void> {
  await query(tx, `SELECT set_config('era.actor', $1, true)`, [JSON.stringify({ id, employerId, request })]);
}
