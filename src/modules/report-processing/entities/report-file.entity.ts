import { Column, Entity, PrimaryColumn } from 'typeorm';
import { CreatedAtColumn, ReferenceColumn } from '../../../common/database/columns';

@Entity('report_files')
export class ReportFileEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text', { nullable: true }) name!: string | null;
  @Column('bigint') bytes!: number;
  @Column('uuid') uploadedBy!: string;
  @CreatedAtColumn() uploadedAt!: Date;
}

/** The file exactly as it was sent, in compressed and encrypted pieces. */
@Entity('report_file_chunks')
export class ReportFileChunkEntity {
  @ReferenceColumn('report_files', { primary: true, cascade: true }) fileId!: string;
  @PrimaryColumn('integer') position!: number;
  @Column('bytea') sealedBytes!: Buffer;
}
