import { Injectable } from '@nestjs/common';
import { query, type Transaction } from '../database/sql';

export const LONG = 'long';

/** Names a kind of background work and the shape of its payload, which holds ids and never a person's details. */
export class JobType<Payload extends object> {
  declare readonly payload: Payload;

  /** Jobs that nobody is watching wait for those that somebody is. */
  constructor(
    readonly name: string,
    readonly urgency: 'awaited' | 'background' = 'awaited',
  ) {}
}

/** A job can run more than once, after a crash or a failure, so its handler must be safe to repeat. */
export type JobHandler<Payload> = (payload: Payload, attempt: number) => Promise<unknown>;

@Injectable()
export class JobQueue {
  readonly handlers = new Map<string, JobHandler<unknown>>();

  handle<Payload extends object>(type: JobType<Payload>, handler: JobHandler<Payload>): void {
    this.handlers.set(type.name, handler as JobHandler<unknown>);
  }

  /** A lane's jobs run one at a time. Long ones are kept to half of each process's places. */
  async addInLane<Payload extends object>(
    tx: Transaction,
    type: JobType<Payload>,
    payload: Payload,
    { lane, long }: { lane: string; long: boolean },
  ): Promise<void> {
    await query(tx, 'SELECT graphile_worker.add_job($1, $2, queue_name => $3, priority => $4, flags => $5)', [
      type.name,
      JSON.stringify(payload),
      lane,
      Number(type.urgency === 'background'),
      long ? [LONG] : null,
    ]);
  }

  /** The jobs exist if and only if the transaction commits. */
  async add<Payload extends object>(tx: Transaction, type: JobType<Payload>, ...payloads: Payload[]): Promise<void> {
    await query(
      tx,
      'SELECT graphile_worker.add_job($1, payload, priority => $3) FROM json_array_elements($2) payload',
      [type.name, JSON.stringify(payloads), type.urgency === 'awaited' ? 0 : 1],
    );
  }
}
