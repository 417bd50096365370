import { Column, Entity, PrimaryColumn, Unique } from 'typeorm';
import type { CalendarDate } from '../../common/values/dates';

export const RUN_STATUSES = ['succeeded', 'failed'] as const;

/** One job's run for one business date. It is written by the transaction that does the work. */
@Entity('nightly_runs')
@Unique(['job', 'businessDate'])
export class NightlyRunEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') job!: string;
  @Column('date') businessDate!: CalendarDate;
  @Column('text') status!: (typeof RUN_STATUSES)[number];
  @Column('text') summary!: string;
  @Column('integer') attempts!: number;
  @Column('timestamptz') startedAt!: Date;
  @Column('timestamptz') finishedAt!: Date;
}
