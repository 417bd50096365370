import { Column, Entity, PrimaryColumn } from 'typeorm';

export type KeyPurpose = 'encryption' | 'lookup';

@Entity('data_keys')
export class DataKeyEntity {
  @PrimaryColumn('text') purpose!: KeyPurpose;
  /** The key, sealed with the master key. */
  @Column('bytea') wrappedKey!: Buffer;
}
