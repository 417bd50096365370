import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

@Entity('idempotency_keys')
export class IdempotencyKeyEntity {
  /** Of the caller and the key together. */
  @PrimaryColumn('uuid') keyHash!: string;
  @Column('uuid') requestHash!: string;
  /** Null only inside the transaction that is producing it. */
  @Column('bytea', { nullable: true }) sealedResult!: Buffer | null;
  @Index() @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
}
