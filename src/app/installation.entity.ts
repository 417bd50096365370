import { Check, Column, Entity, PrimaryColumn } from 'typeorm';

/** What this database is for. It has one row, written when the database is created. */
@Entity('installation')
@Check('installation_has_one_row', 'id')
export class InstallationEntity {
  @PrimaryColumn('boolean') id!: boolean;
  @Column('text') rulebook!: string;
  @Column('boolean') sandbox!: boolean;
}
