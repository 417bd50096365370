import { Column, Entity, PrimaryColumn, Unique } from 'typeorm';
import type { Role } from '../../../common/access/roles';
import { CreatedAtColumn, ReferenceColumn } from '../../../common/database/columns';

@Entity('api_keys')
@Unique(['secretHash'])
export class ApiKeyEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') name!: string;
  /** Null for a staff key. */
  @ReferenceColumn('employers', { nullable: true }) employerId!: string | null;
  @Column('text', { array: true }) roles!: Role[];
  @Column('bytea') secretHash!: Buffer;
  @CreatedAtColumn() createdAt!: Date;
  @Column('timestamptz', { nullable: true }) expiresAt!: Date | null;
  @Column('timestamptz', { nullable: true }) revokedAt!: Date | null;
}
