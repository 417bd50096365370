import { Column, Entity, Index, PrimaryColumn, Unique } from 'typeorm';
import { CentsColumn, CreatedAtColumn, ReferenceColumn } from '../../common/database/columns';
import type { CalendarDate } from '../../common/values/dates';
import type { Cents } from '../../common/values/decimal';
import type { ChoiceForm, OpenChoice } from '../../rulebooks/model';

/** Worked out from the account, and replaced whenever its memberships or employments change. */
@Entity('open_choices')
export class OpenChoiceEntity implements OpenChoice {
  @ReferenceColumn('memberships', { primary: true }) membershipId!: string;
  @Index() @Column('uuid') memberId!: string;
  @Column('text') system!: string;
  @Column('text') kind!: OpenChoice['kind'];
  @Column('date') startDate!: CalendarDate;
  @Column('date', { nullable: true }) deadline!: CalendarDate | null;
  @Column('text', { nullable: true }) defaultChoice!: string | null;
  /** The deadline passed under an earlier system, whose record of the choice may simply not have been imported. */
  @Column('boolean') lapsed!: boolean;
}

/** A member who is not to be reminded. */
@Entity('reminder_stops')
@Unique(['memberId'])
export class ReminderStopEntity {
  @PrimaryColumn('uuid') id!: string;
  @ReferenceColumn('members') memberId!: string;
}

@Entity('member_information_forms')
export class FormEntity implements ChoiceForm {
  @PrimaryColumn('uuid') id!: string;
  @Index() @ReferenceColumn('memberships') membershipId!: string;
  @ReferenceColumn('members') memberId!: string;
  /** Null when the member sent it straight to the agency. */
  @ReferenceColumn('employers', { nullable: true }) employerId!: string | null;
  @ReferenceColumn('documents') documentId!: string;
  @Column('text') status!: ChoiceForm['status'];
  @Column('date', { nullable: true }) reviewedOn!: CalendarDate | null;
  @Column('text', { nullable: true }) finding!: string | null;
  @CreatedAtColumn() createdAt!: Date;
}

@Entity('record_keeper_files')
@Unique(['name'])
export class RecordKeeperFileEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') name!: string;
  @Column('integer') records!: number;
  @Column('bytea', { select: false }) sealedContent!: Buffer;
  @Column('timestamptz', { nullable: true }) deliveredAt!: Date | null;
  @Column('text', { nullable: true }) lastError!: string | null;
  @CreatedAtColumn() createdAt!: Date;
}

/** One thing that the record keeper must be told, and the file that told it. */
@Entity('record_keeper_items')
export class RecordKeeperItemEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('bigint', { generated: 'increment' }) sequence!: number;
  @ReferenceColumn('members') memberId!: string;
  @Column('text') action!: 'open' | 'reverse';
  @Column('text') system!: string;
  @Column('text', { nullable: true }) choice!: string | null;
  @Column('date', { nullable: true }) choiceDate!: CalendarDate | null;
  @Column('text', { nullable: true }) rateOption!: string | null;
  @Column('text', { nullable: true }) investmentProgram!: string | null;
  @CentsColumn() transferred!: Cents;
  @Index() @ReferenceColumn('record_keeper_files', { nullable: true }) fileId!: string | null;
}
