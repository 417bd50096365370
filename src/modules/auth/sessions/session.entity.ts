import { Column, Entity, Index, Not, PrimaryColumn, Unique } from 'typeorm';
import { ReferenceColumn } from '../../../common/database/columns';
import type { Transaction } from '../../../common/database/sql';

@Entity('sessions')
@Unique(['secretHash'])
export class SessionEntity {
  @PrimaryColumn('uuid') id!: string;
  @Index() @ReferenceColumn('users') userId!: string;
  @Column('bytea') secretHash!: Buffer;
  @Column('boolean') secondFactorShown!: boolean;
  @Column('timestamptz') createdAt!: Date;
  @Column('timestamptz') lastSeenAt!: Date;
}

export async function endSessions(tx: Transaction, userId: string, exceptId?: string): Promise<void> {
  await tx.delete(SessionEntity, { userId, ...(exceptId && { id: Not(exceptId) }) });
}
