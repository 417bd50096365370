import { Module } from '@nestjs/common';
import { noticesIn } from '../../rulebooks/model';
import { NightlyModule } from '../nightly';
import { NotificationsModule } from '../notifications';
import { OverdueReportEntity } from './reports-due/overdue-report.entity';
import { OverdueReportsController } from './reports-due/overdue-reports.controller';
import * as reminders from './reports-due/reminder-notices';
import { ReportReminders } from './reports-due/report-reminders.service';

export const earningActivityEntities = [OverdueReportEntity];
export const earningActivityNotices = noticesIn(reminders);

@Module({
  imports: [NightlyModule, NotificationsModule],
  controllers: [OverdueReportsController],
  providers: [ReportReminders],
})
export class EarningActivityModule {}
