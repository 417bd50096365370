import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A process that runs jobs, and when it last showed that it was alive. */
@Entity('job_workers')
export class JobWorkerEntity {
  @PrimaryColumn('text') id!: string;
  @Column('timestamptz') seenAt!: Date;
}
