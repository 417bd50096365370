import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { CreatedAtColumn, ReferenceColumn } from '../../../common/database/columns';
import type { Message, Severity } from '../../../common/messages/message';
import type { CalendarDate, Month } from '../../../common/values/dates';
import type { ReportHeading, ReportType, Summary, Totals } from '../../../rulebooks/model';
import type { ReportStatus } from '../report-status';
import type { DetailTotals } from '../summaries/plan-totals';
import type { FileTotals } from '../tie-out/tie-out';

export type MessageCounts = Partial<Record<Severity, number>>;

/** What reading its file found. */
export interface ReportReading {
  isMapped: boolean;
  totals: FileTotals;
  warnings: Message[];
}

@Entity('reports')
@Index(['employerId', 'period'])
@Index('reports_one_regular_a_version', ['reportingGroupId', 'period', 'version'], {
  unique: true,
  where: `type = 'regular' AND status <> 'rejected'`,
})
@Index('reports_one_correction_a_content', ['reportingGroupId', 'period', 'contentHash'], {
  unique: true,
  where: `status <> 'rejected'`,
})
export class ReportEntity implements ReportHeading {
  @PrimaryColumn('uuid') id!: string;
  @ReferenceColumn('employers') employerId!: string;
  @ReferenceColumn('reporting_groups') reportingGroupId!: string;
  @Column('text') reportingGroup!: string;
  @Column('text') period!: Month;
  @Column('text') type!: ReportType;
  @Column('smallint') version!: number;
  @Column('date') dueDate!: CalendarDate;
  /** The earning period whose lines say what it should have been. */
  @Column('text', { nullable: true }) restates!: Month | null;
  /** Where the ledger's sequence stood when it was begun. */
  @Column('bigint', { nullable: true }) restatedAt!: number | null;
  @Index() @ReferenceColumn('report_files', { nullable: true }) fileId!: string | null;
  @Column('jsonb', { nullable: true }) reading!: ReportReading | null;
  /** Of a correction file's lines, in any order: corrections are all version 1, so this is what tells them apart. */
  @Column('text', { nullable: true }) contentHash!: string | null;
  /** For a draft of held lines, the report they were held from. */
  @Index() @ReferenceColumn('reports', { nullable: true }) heldFromReportId!: string | null;
  /** For such a draft, how and when its lines were first held. */
  @Column('jsonb', { nullable: true }) hold!: { origin: ReportType; heldAt: number } | null;

  @Column('text') status!: ReportStatus;
  /** Rises with every change. */
  @Column('integer', { default: 1 }) revision!: number;
  /** How often it has been sent for editing. */
  @Column('integer', { default: 0 }) submissions!: number;
  @Column('uuid', { nullable: true }) submittedBy!: string | null;
  /** The latest date paid in a mapped file, which tells one of a month's payrolls from another. */
  @Column('date', { nullable: true }) payday!: CalendarDate | null;
  /** Where it begins in its file. */
  @Column('integer', { nullable: true }) firstLine!: number | null;
  /** How many reports its file's summary said that the period has. Null if the file has no summaries. */
  @Column('smallint', { nullable: true }) expectedReports!: number | null;
  /** The totals that it must balance to, until a line is changed. */
  @Column('jsonb', { nullable: true }) summary!: Summary | null;
  @Column('jsonb') reported!: Totals;
  /** Null until edited. */
  @Column('jsonb', { nullable: true }) accepted!: Totals | null;
  @Column('jsonb', { default: {} }) messageCounts!: MessageCounts;
  /** By plan, where summaries are balanced against it. */
  @Column('jsonb', { nullable: true }) detail!: DetailTotals | null;
  /** Of the accepted lines and their amounts as the employer saw them. Posting must arrive at the same. */
  @Column('text', { nullable: true }) outcomeHash!: string | null;
  @Column('uuid', { nullable: true }) receivableId!: string | null;

  @Column('uuid') createdBy!: string;
  @CreatedAtColumn() createdAt!: Date;
  @Column('uuid', { nullable: true }) committedBy!: string | null;
  /** The day the employer acted, which is what lateness goes by. */
  @Column('date', { nullable: true }) committedOn!: CalendarDate | null;
}

/** Kept apart from the report, whose row is locked by the very transaction that makes the progress. */
@Entity('report_progress')
export class ReportProgressEntity {
  @ReferenceColumn('reports', { primary: true, cascade: true }) reportId!: string;
  /** The revision of the report that the work began at. Progress for any other is stale. */
  @Column('integer') revision!: number;
  @Column('integer') linesDone!: number;
}
