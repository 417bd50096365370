import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';

export const AUDIT_ACTIONS = [
  'created',
  'changed',
  'deleted',
  'viewed',
  'found',
  'signed-in',
  'sign-in-failed',
  'locked',
  'signed-out',
  'denied',
  'ran',
] as const;
export type AuditAction = (typeof AUDIT_ACTIONS)[number];

/** Append-only. Triggers write the changes; `recordEvent` writes everything else. */
@Entity('audit_events')
@Index(['memberId', 'sequence'], { where: 'member_id IS NOT NULL' })
@Index(['subjectId'], { where: 'member_id IS NULL' })
@Index(['actorId', 'sequence'])
export class AuditEventEntity {
  @PrimaryGeneratedColumn('increment', { type: 'bigint' }) sequence!: number;
  @Column('timestamptz', { default: () => 'now()' }) occurredAt!: Date;
  /** Null when nobody is known: a nightly job, a failed sign-in, or a change made directly in the database. */
  @Column('uuid', { nullable: true }) actorId!: string | null;
  @Column('uuid', { nullable: true }) actorEmployerId!: string | null;
  @Column('text', { nullable: true }) requestId!: string | null;
  @Column('text', { nullable: true }) address!: string | null;
  @Column('text') action!: AuditAction;
  @Column('text') subject!: string;
  @Column('uuid', { nullable: true }) subjectId!: string | null;
  @Column('uuid', { nullable: true }) employerId!: string | null;
  @Column('uuid', { nullable: true }) memberId!: string | null;
  /** By column name. For a change, only the columns that changed. */
  @Column('jsonb', { nullable: true }) before!: object | null;
  @Column('jsonb', { nullable: true }) after!: object | null;
}
