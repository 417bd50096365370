import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { CreatedAtColumn, ReferenceColumn } from '../../common/database/columns';
import type { CalendarDate } from '../../common/values/dates';
import type { Answered, Determination } from '../../rulebooks/model';

/** A finished interview. It never changes: a revision is another, based on it. */
@Entity('assessments')
export class AssessmentEntity {
  @PrimaryColumn('uuid') id!: string;
  @Index() @ReferenceColumn('employers') employerId!: string;
  @Index() @ReferenceColumn('assessments', { nullable: true }) basedOnId!: string | null;
  /** Set if the person was on file. */
  @Index() @ReferenceColumn('members', { nullable: true }) memberId!: string | null;
  @Index() @Column('uuid', { nullable: true }) ssnHash!: string | null;
  @Column('bytea', { nullable: true }) sealedSsn!: Buffer | null;
  @Column('text') foldedFirstName!: string;
  @Column('text') foldedLastName!: string;
  @Column('jsonb') answered!: Answered[];
  @Column('jsonb') determination!: Determination;
  @Column('uuid') completedBy!: string;
  @Column('text') completedByName!: string;
  @Column('date') completedOn!: CalendarDate;
  @CreatedAtColumn() createdAt!: Date;
}

export const REVIEW_STATUSES = ['awaiting-document', 'awaiting-decision', 'approved', 'declined'] as const;

/** Something about an assessment that the agency must decide: a referral, or a document that it calls for. */
@Entity('eligibility_reviews')
export class ReviewEntity {
  @PrimaryColumn('uuid') id!: string;
  @Index() @ReferenceColumn('assessments') assessmentId!: string;
  @Index() @ReferenceColumn('employers') employerId!: string;
  @Column('text') kind!: string;
  @Column('text') subject!: string;
  @Column('text') status!: (typeof REVIEW_STATUSES)[number];
  @ReferenceColumn('documents', { nullable: true }) documentId!: string | null;
  @Column('date', { nullable: true }) decidedOn!: CalendarDate | null;
  @Column('text', { nullable: true }) decidedByName!: string | null;
  @Column('text', { nullable: true }) note!: string | null;
  @Column('text', { nullable: true }) system!: string | null;
  @Column('text', { nullable: true }) plan!: string | null;
  @Column('text', { nullable: true }) typeCode!: string | null;
  @CreatedAtColumn() createdAt!: Date;
}
