import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import type { ProtectedSsn } from '../../../common/crypto/ssn-vault';
import type { Message, Severity } from '../../../common/messages/message';
import type { Amounts, Instruction, Line, LineSource } from '../../../rulebooks/model';

// These tables can take a row for every line. They have no foreign key to the report, since checking one would
// cost as much as writing the row; `deleteContents` removes them with it.

@Entity('report_lines')
export class ReportLineEntity implements ProtectedSsn {
  @PrimaryColumn('uuid') reportId!: string;
  /** Its line in a file of the agency's own format. A row of any other can give several, which are counted. */
  @PrimaryColumn('integer') number!: number;
  /** Null for a line that was keyed. */
  @Column('integer', { nullable: true }) row!: number | null;
  @Column('uuid') ssnHash!: string;
  @Column('bytea') sealedSsn!: Buffer;
  @Column('boolean') ssnPadded!: boolean;
  @Column('json') instruction!: Instruction & Pick<Line, 'confirmed'>;
  /** Null unless it came from a row of the employer's own export. */
  @Column('json', { nullable: true }) source!: LineSource | null;
}

@Entity('report_messages')
export class ReportMessageEntity implements Message {
  @PrimaryColumn('uuid') reportId!: string;
  @PrimaryColumn('integer') position!: number;
  /** Whom it is about, for finding a member's messages. A confirmation has none: the member's history tells of it. */
  @Index({ where: 'ssn_hash IS NOT NULL' }) @Column('uuid', { nullable: true }) ssnHash!: string | null;
  @Column('integer', { nullable: true }) line!: number | null;
  @Column('text') code!: string;
  @Column('text') severity!: Severity;
  @Column('text', { nullable: true }) field!: string | null;
  @Column('text') text!: string;
  @Column('text') remedy!: string;
}

/** A line that the latest edit kept from posting. */
@Entity('report_held_lines')
export class HeldLineEntity {
  @PrimaryColumn('uuid') reportId!: string;
  @PrimaryColumn('integer') number!: number;
}

/** A line that posts other amounts than it gives. */
@Entity('report_adjusted_lines')
export class AdjustedLineEntity {
  @PrimaryColumn('uuid') reportId!: string;
  @PrimaryColumn('integer') number!: number;
  /** Those that differ. */
  @Column('json') posts!: Partial<Amounts>;
}
