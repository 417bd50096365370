import { Module } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { noticesIn } from '../../rulebooks/model';
import { EmployersModule } from '../employers';
import { NightlyModule } from '../nightly';
import { NotificationsModule } from '../notifications';
import { ReceivablesModule } from '../receivables';
import * as deferralNotices from './deferrals/deferral-notices.service';
import { DeferralsController } from './deferrals/deferrals.controller';
import { RemainingCompensationController } from './limits/remaining-compensation.controller';
import { StateContributionsController } from './limits/state-contributions.controller';
import { DueReportsController } from './reports-due/due-reports.controller';
import { LateFees } from './reports-due/late-fees.service';
import { OverdueReportEntity } from './reports-due/overdue-report.entity';
import { OverdueReportsController } from './reports-due/overdue-reports.controller';
import * as reminders from './reports-due/reminder-notices';
import { ReportReminders } from './reports-due/report-reminders.service';
import { FailedAttemptEntity } from './struggling/failed-attempt.entity';
import { FailedAttempts } from './struggling/failed-attempts.interceptor';
import * as struggles from './struggling/struggling-employers.service';
import { ConcurrentEndings } from './watches/concurrent-endings.service';
import { NightlyWatches } from './watches/nightly-watches.service';
import { WatchEntity, WatchNoteEntity } from './watches/watch.entity';
import { WatchesController } from './watches/watches.controller';

export const earningActivityEntities = [FailedAttemptEntity, OverdueReportEntity, WatchEntity, WatchNoteEntity];
export const earningActivityNotices = noticesIn(deferralNotices, reminders, struggles);

@Module({
  imports: [EmployersModule, NightlyModule, NotificationsModule, ReceivablesModule],
  controllers: [
    RemainingCompensationController,
    DeferralsController,
    DueReportsController,
    OverdueReportsController,
    StateContributionsController,
    WatchesController,
  ],
  providers: [
    ConcurrentEndings,
    deferralNotices.DeferralNotices,
    LateFees,
    NightlyWatches,
    ReportReminders,
    struggles.StrugglingEmployers,
    { provide: APP_INTERCEPTOR, useClass: FailedAttempts },
  ],
})
export class EarningActivityModule {}
