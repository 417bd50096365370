import { Module } from '@nestjs/common';
import { templatesIn } from '../../common/messages/message';
import { noticesIn } from '../../rulebooks/model';
import { AchPaymentsModule } from '../ach-payments';
import { DocumentsModule } from '../documents';
import { EmployersModule } from '../employers';
import { MemberAccountsModule } from '../member-accounts';
import { NotificationsModule } from '../notifications';
import { ReceivablesModule } from '../receivables';
import { CommitApprovalsService } from './commit-approvals.service';
import { DraftLines } from './drafts/draft-lines.service';
import { LineChanges } from './drafts/line-changes.service';
import { ReportDraftsController } from './drafts/report-drafts.controller';
import { ReportDrafts } from './drafts/report-drafts.service';
import { ReportLinesController } from './drafts/report-lines.controller';
import { DropFileEntity } from './drop/drop-file.entity';
import { DropFolders } from './drop/drop-folders.service';
import { ReportEditor } from './editing/report-editor.service';
import { ReportJobs } from './editing/report-jobs.service';
import { ReportPoster } from './editing/report-poster.service';
import { ReportFileEntity } from './entities/report-file.entity';
import {
  AdjustedLineEntity,
  HeldLineEntity,
  ReportLineEntity,
  ReportMessageEntity,
} from './entities/report-line.entity';
import { ReportEntity, ReportProgressEntity } from './entities/report.entity';
import { EmployerFormats } from './intake/employer-formats';
import { FileIntake } from './intake/file-intake.service';
import { FileReaders } from './intake/file-readers.service';
import { FileLayoutEntity } from './layouts/file-layout.entity';
import { FileLayoutsController } from './layouts/file-layouts.controller';
import { MonthlyTotalsController } from './monthly-totals.controller';
import { DiscrepanciesController } from './reconciliation/discrepancies.controller';
import { ReportActions } from './report-actions.service';
import { ReportFilesController } from './report-files.controller';
import * as messages from './report-messages';
import * as notices from './report-notices';
import { ReportViews } from './report-views.service';
import { ReportsController } from './reports.controller';
import { CommitApprovalsController } from './review/commit-approvals.controller';
import { LineViews } from './review/line-views.service';
import { MessageViews } from './review/message-views.service';
import { ReportReviewController } from './review/report-review.controller';
import { ReportReview } from './review/report-review.service';
import { SourceRows } from './review/source-rows.service';
import { LateContributions } from './summaries/late-contributions.service';
import { SummariesController } from './summaries/summaries.controller';
import { Summaries } from './summaries/summaries.service';
import { SummaryBills } from './summaries/summary-bills.service';
import { SummaryEntity } from './summaries/summary.entity';
import { TieOutService } from './tie-out/tie-out.service';

export { DropFolders } from './drop/drop-folders.service';
export type { ReportDto, ReportFileDto, UploadQuery } from './dto/report.dto';
export { type EmployerFormatReader, EmployerFormats, type FormatVersion } from './intake/employer-formats';
export { LARGEST_FILE_MB, refusingUnreadable } from './intake/file-intake.service';
export type { OpenedFile, PageReader, ReopenedFile, ReturnedPages, RowPlace } from './intake/opened-file';
export { severalFit } from './report-messages';
export {
  type FileTotals,
  type LeftOut,
  type NotCounted,
  type PayAndHours,
  remainderOf,
  sumOfPay,
  tiedToLines,
} from './tie-out/tie-out';
export { PayAndHoursDto, presentPayAndHours, presentTieOut, TieOutDto } from './tie-out/tie-out.dto';
export { OddityDto } from './dto/review.dto';
export type { DiscrepancyDto } from './reconciliation/discrepancy.dto';
export type { PlanTotalsDto, SummaryDto } from './summaries/summary.dto';

export const reportEntities = [
  SummaryEntity,
  DropFileEntity,
  FileLayoutEntity,
  AdjustedLineEntity,
  HeldLineEntity,
  ReportEntity,
  ReportFileEntity,
  ReportLineEntity,
  ReportMessageEntity,
  ReportProgressEntity,
];

export const reportMessages = templatesIn(messages);
export const reportNotices = noticesIn(notices);

@Module({
  imports: [
    AchPaymentsModule,
    DocumentsModule,
    EmployersModule,
    MemberAccountsModule,
    NotificationsModule,
    ReceivablesModule,
  ],
  controllers: [
    ReportFilesController,
    ReportsController,
    ReportDraftsController,
    ReportLinesController,
    ReportReviewController,
    FileLayoutsController,
    CommitApprovalsController,
    MonthlyTotalsController,
    DiscrepanciesController,
    SummariesController,
  ],
  providers: [
    CommitApprovalsService,
    EmployerFormats,
    DropFolders,
    FileReaders,
    MessageViews,
    TieOutService,
    SourceRows,
    FileIntake,
    LineChanges,
    LineViews,
    ReportDrafts,
    DraftLines,
    ReportReview,
    ReportActions,
    ReportEditor,
    ReportJobs,
    ReportPoster,
    ReportViews,
    Summaries,
    SummaryBills,
    LateContributions,
  ],
  exports: [EmployerFormats],
})
export class ReportProcessingModule {}
