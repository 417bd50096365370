import { Column, Entity, Index, PrimaryColumn, Unique } from 'typeorm';
import { CreatedAtColumn, ReferenceColumn } from '../../common/database/columns';
import type { CalendarDate } from '../../common/values/dates';
import type { DataMap } from './definition/definition';

/** One version of a map. Its definition never changes: a change is the next version. */
@Entity('data_maps')
@Unique(['mapId', 'version'])
export class DataMapEntity {
  @PrimaryColumn('uuid') id!: string;
  /** The same in every version. */
  @Column('uuid') mapId!: string;
  @Column('integer') version!: number;
  @Index() @ReferenceColumn('employers') employerId!: string;
  @Column('text') name!: string;
  @Column('jsonb') definition!: DataMap;
  /** It is the latest version of a map that has not been deleted. */
  @Column('boolean') inUse!: boolean;
  /** Null once the agency has approved it. Until then, no report that it has read can be committed. */
  @Column('date', { nullable: true }) unapprovedSince!: CalendarDate | null;
  @Column('uuid') createdBy!: string;
  @CreatedAtColumn() createdAt!: Date;
}
