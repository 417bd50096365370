import { Column, Entity, Index, PrimaryColumn, Unique } from 'typeorm';
import { CreatedAtColumn, ReferenceColumn } from '../../common/database/columns';
import type { ReportingSettings } from '../../rulebooks/model';

@Entity('employers')
export class EmployerEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') name!: string;
  @Column('text') type!: string;
  /** Why the employer may not commit reports, or null when it may. */
  @Column('text', { nullable: true }) commitRestriction!: string | null;
  @CreatedAtColumn() createdAt!: Date;
}

@Entity('reporting_groups')
@Unique(['number'])
export class ReportingGroupEntity implements ReportingSettings {
  @PrimaryColumn('uuid') id!: string;
  @Index() @ReferenceColumn('employers') employerId!: string;
  @Column('text') number!: string;
  @Column('text') system!: string;
  @Column('text') statusVocabulary!: ReportingSettings['statusVocabulary'];
  @Column('boolean') contributionsTaxed!: boolean;
  @Column('boolean') rejectWrongContributions!: boolean;
}
