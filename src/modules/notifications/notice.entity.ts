import { Column, Entity, Index, PrimaryColumn, Unique } from 'typeorm';
import { CreatedAtColumn, ReferenceColumn } from '../../common/database/columns';
import type { CalendarDate } from '../../common/values/dates';
import type { Addressee, NoticeTopic } from '../../rulebooks/model';

@Entity('notices')
@Unique(['key'])
@Index(['employerId', 'sequence'])
@Index(['memberId'], { where: 'member_id IS NOT NULL' })
@Index('notices_undispatched', ['sequence'], { where: 'NOT dispatched' })
export class NoticeEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('bigint', { generated: 'increment' }) sequence!: number;
  @Column('text') key!: string;
  @Column('text') kind!: string;
  @Column('text') topic!: NoticeTopic;
  @Column('text') addressee!: Addressee;
  @Column('uuid', { nullable: true }) employerId!: string | null;
  @Column('uuid', { nullable: true }) memberId!: string | null;
  @Column('uuid', { nullable: true }) reportId!: string | null;
  @Column('text') subject!: string;
  @Column('text') body!: string;
  /** The business date it was given on. */
  @Column('date') date!: CalendarDate;
  @CreatedAtColumn() createdAt!: Date;
  /** Its email or letter has been written. */
  @Column('boolean', { default: false }) dispatched!: boolean;
}

/** Each user and API key has a read state of its own. */
@Entity('notice_reads')
export class NoticeReadEntity {
  @PrimaryColumn('uuid') readerId!: string;
  @ReferenceColumn('notices', { primary: true }) noticeId!: string;
}

@Entity('notice_preferences')
export class NoticePreferencesEntity {
  /** The user's id. */
  @ReferenceColumn('users', { primary: true }) id!: string;
  @Column('boolean') email!: boolean;
  @Column('text', { array: true }) mutedKinds!: string[];
}

/** A notice to a member who has no email address, waiting to be printed. */
@Entity('letters')
export class LetterEntity {
  /** The notice's id. */
  @ReferenceColumn('notices', { primary: true }) id!: string;
  @Column('uuid') memberId!: string;
  /** The name and then the address. With the name alone, the member has no address on file. */
  @Column('jsonb') addressLines!: string[];
  @Column('timestamptz', { nullable: true }) printedAt!: Date | null;
}
