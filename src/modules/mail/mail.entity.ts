import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { CreatedAtColumn } from '../../common/database/columns';

export const MAIL_STATUSES = ['queued', 'retrying', 'sent', 'failed'] as const;

@Entity('mail')
export class MailEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') recipient!: string;
  @Column('text') subject!: string;
  /** It may hold a sign-in link, so it is encrypted, and erased once sent. */
  @Column('bytea', { nullable: true }) sealedBody!: Buffer | null;
  @Index() @Column('text') status!: (typeof MAIL_STATUSES)[number];
  @Column('integer', { default: 0 }) attempts!: number;
  @Column('text', { nullable: true }) lastError!: string | null;
  @CreatedAtColumn() createdAt!: Date;
  @Column('timestamptz', { nullable: true }) sentAt!: Date | null;
}
