import { Injectable } from '@nestjs/common';
import { Column, DataSource, Entity, LessThan, PrimaryColumn } from 'typeorm';
import { Clock } from '../clock';
import { query, type Transaction } from '../database/sql';
import { Problem } from '../messages/problem';

/** Unlogged: a crash of the database forgets the counts, and in return they cost no disk write. */
@Entity('rate_windows')
export class RateWindowEntity {
  @PrimaryColumn('text') key!: string;
  @Column('timestamptz') endsAt!: Date;
  @Column('integer') count!: number;
}

/** Counts in the database, so that a limit holds however many processes share the requests. */
@Injectable()
export class RateLimiter {
  constructor(
    private readonly dataSource: DataSource,
    private readonly clock: Clock,
  ) {}

  /** Counts one use, and returns the seconds to wait if that is one too many. A window opens with its first use. */
  async use(key: string, most: number, seconds = 60): Promise<number | undefined> {
    const now = this.clock.now();
    const [window] = await query<{ count: number; endsAt: Date }>(
      this.dataSource.manager,
      `INSERT INTO rate_windows AS w (key, ends_at, count) VALUES ($1, $3, 1)
       ON CONFLICT (key) DO UPDATE SET count = CASE WHEN w.ends_at <= $2 THEN 1 ELSE w.count + 1 END,
                                       ends_at = CASE WHEN w.ends_at <= $2 THEN $3 ELSE w.ends_at END
       RETURNING count, ends_at AS "endsAt"`,
      [key, now, new Date(now.getTime() + seconds * 1000)],
    );
    return window && window.count > most ? Math.ceil((window.endsAt.getTime() - now.getTime()) / 1000) : undefined;
  }

  async enforce(key: string, mostAMinute: number, what: string): Promise<void> {
    const wait = await this.use(key, mostAMinute);
    if (wait === undefined) return;
    const detail = `The limit is ${mostAMinute} ${what} a minute. Try again in ${wait} seconds.`;
    throw new Problem(429, 'rate-limited', detail, [], { 'Retry-After': String(wait) });
  }

  async forgetEnded(tx: Transaction): Promise<void> {
    await tx.delete(RateWindowEntity, { endsAt: LessThan(this.clock.now()) });
  }
}
