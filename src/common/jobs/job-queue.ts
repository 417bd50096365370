import { Injectable } from '@nestjs/common';
import { query, type Transaction } from '../database/sql';

/** Names a kind of background work and the shape of its payload, which holds ids and never a person's details. */
export class JobType<Payload extends object> {
  declare readonly payload: Payload;

  constructor(readonly name: string) {}
}

/** A job can run more than once, after a crash or a failure, so its handler must be safe to repeat. */
export type JobHandler<Payload> = (payload: Payload, attempt: number) => Promise<void>;

@Injectable()
export class JobQueue {
  readonly handlers = new Map<string, JobHandler<unknown>>();

  handle<Payload extends object>(type: JobType<Payload>, handler: JobHandler<Payload>): void {
    this.handlers.set(type.name, handler as JobHandler<unknown>);
  }

  /** The job exists if and only if the transaction commits. */
  async add<Payload extends object>(tx: Transaction, type: JobType<Payload>, payload: Payload): Promise<void> {
    await query(tx, 'SELECT FROM graphile_worker.add_job($1, $2)', [type.name, JSON.stringify(payload)]);
  }
}
