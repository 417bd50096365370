import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { CreatedAtColumn, ReferenceColumn } from '../../common/database/columns';

export const DOCUMENT_KINDS = ['form', 'contract', 'dd214', 'job-description', 'medical-report', 'other'] as const;
export type DocumentKind = (typeof DOCUMENT_KINDS)[number];

/** The document itself is in the file store, under the same id. */
@Entity('documents')
export class DocumentEntity {
  @PrimaryColumn('uuid') id!: string;
  /** Null for one that is the agency's own. */
  @Index() @ReferenceColumn('employers', { nullable: true }) employerId!: string | null;
  @Index() @ReferenceColumn('members', { nullable: true }) memberId!: string | null;
  @Column('text') kind!: DocumentKind;
  @Column('text', { nullable: true }) name!: string | null;
  @Column('text') mediaType!: string;
  @Column('integer') bytes!: number;
  @Column('uuid') uploadedBy!: string;
  @CreatedAtColumn() uploadedAt!: Date;
}
