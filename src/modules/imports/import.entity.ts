import { Column, Entity, PrimaryColumn } from 'typeorm';
import { CreatedAtColumn } from '../../common/database/columns';

/** One run over a file of past earnings, which its ledger entries name as their source. */
@Entity('imports')
export class ImportEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') fileName!: string;
  @CreatedAtColumn() startedAt!: Date;
}
