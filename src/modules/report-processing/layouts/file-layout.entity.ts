import { Column, Entity, type EntityManager, PrimaryColumn, Unique } from 'typeorm';
import type { LayoutChanges } from '../../../rulebooks/model';

/** The agency's own order and widths for one of the rulebook's records. */
@Entity('file_layouts')
@Unique(['record'])
export class FileLayoutEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') record!: string;
  @Column('jsonb') fields!: { field: string | null; width: number }[];
}

export const layoutChanges = async (db: EntityManager): Promise<LayoutChanges> =>
  new Map((await db.find(FileLayoutEntity)).map(({ record, fields }) => [record, fields]));
