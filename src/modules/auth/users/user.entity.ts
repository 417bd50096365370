import { Column, Entity, Index, PrimaryColumn, Unique } from 'typeorm';
import type { Role } from '../../../common/access/roles';
import { CreatedAtColumn, ReferenceColumn } from '../../../common/database/columns';
import type { Transaction } from '../../../common/database/sql';

/** A person. What they may do, and for whom, is in their access. */
@Entity('users')
@Unique(['email'])
@Unique(['oidcIssuer', 'oidcSubject'])
export class UserEntity {
  /** Random rather than time-ordered, so that it cannot tell an inviting employer that the person was already here. */
  @PrimaryColumn('uuid') id!: string;
  @Column('text') email!: string;
  @Column('text') name!: string;
  /** Argon2id. The current password first, then those that may not be used again. */
  @Column('text', { array: true, default: '{}' }) passwordHashes!: string[];
  @Column('integer', { default: 0 }) failedAttempts!: number;
  @Column('timestamptz', { nullable: true }) lockedUntil!: Date | null;
  @Column('bytea', { nullable: true }) sealedTotpSecret!: Buffer | null;
  @Column('boolean', { default: false }) hasSecondFactor!: boolean;
  /** The time step of the last code accepted, so that none works twice. */
  @Column('bigint', { default: 0 }) totpLastStep!: number;
  @Column('text', { nullable: true }) oidcIssuer!: string | null;
  @Column('text', { nullable: true }) oidcSubject!: string | null;
  /** Deactivated by the agency, which no employer can undo. */
  @Column('boolean', { default: false }) suspended!: boolean;
  @CreatedAtColumn() createdAt!: Date;
}

/** A person's roles with one employer, or on the agency's staff. */
@Entity('user_access')
@Unique(['userId', 'employerId'])
@Index('user_access_one_on_staff', ['userId'], { unique: true, where: 'employer_id IS NULL' })
export class UserAccessEntity {
  @PrimaryColumn('uuid') id!: string;
  @ReferenceColumn('users') userId!: string;
  @Index() @ReferenceColumn('employers', { nullable: true }) employerId!: string | null;
  @Column('text', { array: true }) roles!: Role[];
  /** The name they were invited under, which is all that the inviter sees until they accept. */
  @Column('text') invitedName!: string;
  @Column('boolean') accepted!: boolean;
  @Column('boolean') deactivated!: boolean;
}

/** A single-use link that was emailed. */
@Entity('user_links')
export class UserLinkEntity {
  @PrimaryColumn('bytea') secretHash!: Buffer;
  @Index() @ReferenceColumn('users') userId!: string;
  /** The access that an invitation offers. Null for a password reset. */
  @ReferenceColumn('user_access', { nullable: true }) accessId!: string | null;
  @Column('timestamptz') expiresAt!: Date;
}

export const IN_FORCE = { accepted: true, deactivated: false };

export const lockUser = (tx: Transaction, id: string): Promise<UserEntity> =>
  tx.findOneOrFail(UserEntity, { where: { id }, lock: { mode: 'for_no_key_update' } });
