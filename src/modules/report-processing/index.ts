import { Module } from '@nestjs/common';
import { EmployersModule } from '../employers';
import { MemberAccountsModule } from '../member-accounts';
import { ReceivablesModule } from '../receivables';
import { ReportEditor } from './editing/report-editor.service';
import { ReportJobs } from './editing/report-jobs.service';
import { ReportPoster } from './editing/report-poster.service';
import { ReportFileChunkEntity, ReportFileEntity } from './entities/report-file.entity';
import { HeldLineEntity, ReportLineEntity, ReportMessageEntity } from './entities/report-line.entity';
import { ReportEntity, ReportProgressEntity } from './entities/report.entity';
import { FileIntake } from './intake/file-intake.service';
import { ReportActions } from './report-actions.service';
import { ReportFilesController } from './report-files.controller';
import { ReportViews } from './report-views.service';
import { ReportsController } from './reports.controller';

export type { ReportDto, ReportFileDto } from './dto/report.dto';

export const reportEntities = [
  HeldLineEntity,
  ReportEntity,
  ReportFileChunkEntity,
  ReportFileEntity,
  ReportLineEntity,
  ReportMessageEntity,
  ReportProgressEntity,
];

@Module({
  imports: [EmployersModule, MemberAccountsModule, ReceivablesModule],
  controllers: [ReportFilesController, ReportsController],
  providers: [FileIntake, ReportActions, ReportEditor, ReportJobs, ReportPoster, ReportViews],
})
export class ReportProcessingModule {}
