import { Entity, PrimaryColumn } from 'typeorm';
import { CreatedAtColumn } from '../../common/database/columns';

/** An API call that made ledger entries, which name it as their source. */
@Entity('direct_postings')
export class DirectPostingEntity {
  @PrimaryColumn('uuid') id!: string;
  @CreatedAtColumn() createdAt!: Date;
}
