import { Check, Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { CentsColumn, ReferenceColumn } from '../../../common/database/columns';
import type { CalendarDate, Month } from '../../../common/values/dates';
import type { Cents } from '../../../common/values/decimal';
import type { Fund } from '../../receivables';

export const PAYMENT_METHODS = ['ach', 'check', 'wire'] as const;
export type PaymentMethod = (typeof PAYMENT_METHODS)[number];

export const PAYMENT_STATUSES = ['draft', 'scheduled', 'sent', 'paid', 'partly-paid', 'returned', 'stopped'] as const;
export type PaymentStatus = (typeof PAYMENT_STATUSES)[number];

@Entity('payments')
export class PaymentEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('bigint', { generated: 'increment' }) number!: number;
  @Index() @ReferenceColumn('employers') employerId!: string;
  @Column('text') method!: PaymentMethod;
  /** Of a check or a wire. */
  @Column('text', { nullable: true }) reference!: string | null;
  @Column('text') status!: PaymentStatus;
  @Column('text', { nullable: true }) returnReason!: string | null;
  @Column('date') paymentDate!: CalendarDate;
  /** A draft whose date was not chosen takes the earliest there is when it is submitted. */
  @Column('boolean', { default: true }) dateChosen?: boolean;
  @CentsColumn() amount!: Cents;
  @Column('integer') revision!: number;
  /** Whoever last saved or submitted it. */
  @Column('uuid') enteredBy!: string;
}

/** What one part of a payment is for. */
@Entity('payment_lines')
@Check(
  'payment_lines_never_collected_twice',
  'pending_cents >= 0 AND paid_cents >= 0 AND pending_cents + paid_cents <= amount_cents',
)
export class PaymentLineEntity {
  @PrimaryColumn('uuid') id!: string;
  @Index() @ReferenceColumn('payments', { cascade: true }) paymentId!: string;
  @Column('smallint') position!: number;
  @Index() @ReferenceColumn('reporting_groups') reportingGroupId!: string;
  @Column('text') reportingGroup!: string;
  @Column('text') period!: Month;
  /** Its bill, or the receivable that holds it until there is one. */
  @Index() @ReferenceColumn('receivables', { nullable: true }) receivableId!: string | null;
  /** Whether it still waits for its bill. */
  @Column('boolean') ahead!: boolean;
  /** A report can be deleted until it is committed. */
  @Column('uuid', { nullable: true }) reportId!: string | null;
  @Column('text', { nullable: true }) purpose!: string | null;
  @Column('text', { nullable: true }) plan!: string | null;
  @Column('text', { nullable: true }) fund!: Fund | null;
  @Column('text', { nullable: true }) investmentProgram!: string | null;
  /** A draft may name a draft account, which can be deleted. */
  @Column('uuid', { nullable: true }) bankAccountId!: string | null;
  @CentsColumn() amount!: Cents;
  /** How much of it is on its way, and so reserves its bill; and how much has come and stayed. */
  @CentsColumn() pending!: Cents;
  @CentsColumn() paid!: Cents;
}
