import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { CreatedAtColumn, ReferenceColumn } from '../../common/database/columns';

@Entity('member_notes')
export class MemberNoteEntity {
  @PrimaryColumn('uuid') id!: string;
  @Index() @ReferenceColumn('members') memberId!: string;
  /** Null for the agency's own, which no employer sees. */
  @ReferenceColumn('employers', { nullable: true }) employerId!: string | null;
  @Column('text') authorName!: string;
  @Column('text') text!: string;
  @CreatedAtColumn() createdAt!: Date;
}
