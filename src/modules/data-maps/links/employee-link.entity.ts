import { Column, Entity, PrimaryColumn, Unique } from 'typeorm';
import { CreatedAtColumn, ReferenceColumn } from '../../../common/database/columns';

/** Who an employee number or a name in one employer's files is, or that they are not to be reported. */
@Entity('employee_links')
@Unique(['employerId', 'key', 'leftOutOf'])
export class EmployeeLinkEntity {
  @PrimaryColumn('uuid') id!: string;
  @ReferenceColumn('employers') employerId!: string;
  /** A keyed hash of the number or the name, since some payroll systems use the SSN as the number. */
  @Column('uuid') key!: string;
  /** The number or the name, fit to be shown. */
  @Column('text') label!: string;
  /** The reporting group in which the person is not a member. Empty for a link to an SSN, which holds in every group. */
  @Column('text') leftOutOf!: string;
  @Column('uuid', { nullable: true }) ssnHash!: string | null;
  @Column('bytea', { nullable: true }) sealedSsn!: Buffer | null;
  @Column('uuid') createdBy!: string;
  @CreatedAtColumn() createdAt!: Date;
}
