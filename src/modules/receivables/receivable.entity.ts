import { Column, Entity, Index, PrimaryColumn, Unique } from 'typeorm';
import { CentsColumn, CreatedAtColumn, ReferenceColumn } from '../../common/database/columns';
import type { CalendarDate, Month } from '../../common/values/dates';
import type { Cents } from '../../common/values/decimal';

export const RECEIVABLE_KINDS = [
  'report',
  'correction',
  'adjustment',
  'late-fee',
  'opening-balance',
  'prepayment',
] as const;
export type ReceivableKind = (typeof RECEIVABLE_KINDS)[number];

export const CONTRIBUTION_FUNDS = ['member', 'employer', 'defined-contribution'] as const;
export const FUNDS = [...CONTRIBUTION_FUNDS, 'fee', 'interest', 'unapplied'] as const;
export type Fund = (typeof FUNDS)[number];

export const JOURNAL_KINDS = ['charge', 'interest', 'payment', 'return', 'transfer', 'waiver'] as const;
export type JournalKind = (typeof JOURNAL_KINDS)[number];

/** A bill. Its balance is the sum of its journal entries. */
@Entity('receivables')
@Unique(['reportId'])
@Unique(['occasion'])
export class ReceivableEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('bigint', { generated: 'increment' }) number!: number;
  @Index() @ReferenceColumn('employers') employerId!: string;
  @ReferenceColumn('reporting_groups') reportingGroupId!: string;
  @Column('text') reportingGroup!: string;
  @ReferenceColumn('reports', { nullable: true }) reportId!: string | null;
  /** What it is for, when that is not a report, so that nothing is billed twice. */
  @Column('text', { nullable: true }) occasion?: string | null;
  @Column('text') kind!: ReceivableKind;
  @Column('text') period!: Month;
  @CentsColumn() amount!: Cents;
  @Column('date') billedOn!: CalendarDate;
  @Column('date') dueDate!: CalendarDate;
}

/**
 * Debits a receivable and credits the account that its kind names, so each row balances by itself. A positive amount
 * is owed by the employer. Append-only: a trigger refuses every UPDATE, DELETE and TRUNCATE.
 */
@Entity('journal_entries')
export class JournalEntryEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('bigint', { generated: 'increment' }) sequence!: number;
  @Index() @ReferenceColumn('receivables') receivableId!: string;
  @Column('text') kind!: JournalKind;
  @Column('text') system!: string;
  @Column('text') plan!: string;
  @Column('text') fund!: Fund;
  @Column('text', { nullable: true }) investmentProgram?: string | null;
  @CentsColumn() amount!: Cents;
  @Index() @ReferenceColumn('payments', { nullable: true }) paymentId!: string | null;
  /** Shared by the two sides of a transfer. */
  @Column('uuid', { nullable: true }) transferId!: string | null;
  /** The day that interest goes by. A return takes that of the payment which it undoes. */
  @Column('date') effectiveDate!: CalendarDate;
  /** The day that statements go by, so that a month once ended never changes. */
  @Index() @Column('date') postedOn!: CalendarDate;
  @Column('uuid') postedBy!: string;
  @CreatedAtColumn() postedAt!: Date;
}

/** The bills for a period's contributions, which payments made ahead are waiting for. */
export const REPORT_BILLS: ReceivableEntity['kind'][] = ['report', 'correction'];
