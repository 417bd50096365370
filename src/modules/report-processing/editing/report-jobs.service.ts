import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { actAs } from '../../../common/database/actor';
import type { Transaction } from '../../../common/database/sql';
import { type JobHandler, JobQueue } from '../../../common/jobs/job-queue';
import type { Message } from '../../../common/messages/message';
import { EmployerEntity } from '../../employers';
import { Notices } from '../../notifications';
import { CommitApprovalsService } from '../commit-approvals.service';
import { wantsAutoCommit } from '../commit-gate';
import { ReportEntity } from '../entities/report.entity';
import { ReportActions } from '../report-actions.service';
import { changedSinceEdit, processingFailed } from '../report-messages';
import { noticesOfOutcome, reportAwaitsApproval } from '../report-notices';
import type { ReportStatus } from '../report-status';
import { forgetEdit, lockReport, moveReport } from '../report-store';
import { RELEASE_REPORT } from '../summaries/summary-bills.service';
import { EditRecord } from './edit-record';
import { EDIT_REPORT, POST_REPORT, queueReport } from './job-types';
import { ReportEditor } from './report-editor.service';
import { OutcomeChanged, ReportPoster } from './report-poster.service';

/** With the queue's growing pauses, about a minute and a half. */
const MOST_ATTEMPTS = 5;

const NOT_COMMITTED = { receivableId: null, committedBy: null, committedOn: null };

@Injectable()
export class ReportJobs implements OnModuleInit {
  constructor(
    private readonly dataSource: DataSource,
    private readonly jobs: JobQueue,
    private readonly editor: ReportEditor,
    private readonly poster: ReportPoster,
    private readonly actions: ReportActions,
    private readonly approvals: CommitApprovalsService,
    private readonly notices: Notices,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(
      EDIT_REPORT,
      this.orGiveBack('submitted', (id) => this.edit(id, 'submitted', [])),
    );
    this.jobs.handle(RELEASE_REPORT, ({ reportId }) =>
      this.whileStill(reportId, 'awaiting-payment', async (tx, report) => {
        await moveReport(tx, report, 'committed');
        await queueReport(this.jobs, tx, POST_REPORT, report);
      }),
    );
    this.jobs.handle(
      POST_REPORT,
      this.orGiveBack('committed', (id) => this.post(id)),
    );
  }

  private edit(id: string, status: ReportStatus, remarks: Message[]): Promise<void> {
    return this.whileStill(id, status, async (tx, report) => {
      const record = await this.editor.edit(tx, report);
      await record.addForWholeReport({ messages: remarks });
      await this.notices.send(tx, record.alarms);
      await moveReport(tx, report, record.rejected ? 'rejected' : 'editing-complete', {
        ...record.result,
        ...NOT_COMMITTED,
      });
      if (status === 'submitted' && !record.rejected)
        await this.followEdit(tx, await tx.findOneByOrFail(ReportEntity, { id }), record.doubted);
    });
  }

  private async followEdit(tx: Transaction, report: ReportEntity, doubted: boolean): Promise<void> {
    const { id: reportId, employerId, reportingGroup: group, submittedBy, createdBy } = report;
    const { autoCommit } = await tx.findOneByOrFail(EmployerEntity, { id: employerId });
    const wait = (await this.approvals.waitsOf(tx, [report])).get(reportId);
    if (wait)
      await this.notices.send(tx, [
        reportAwaitsApproval(
          { to: 'employer-support', employerId, reportId, occasion: wait.since },
          { group, reason: wait.reasons.join(' ') },
        ),
      ]);
    else if (wantsAutoCommit(autoCommit, report, doubted))
      await this.actions.commitUnlessBlocked(tx, report, submittedBy ?? createdBy);
  }

  private async post(id: string): Promise<void> {
    try {
      await this.whileStill(id, 'committed', (tx, report) => this.poster.post(tx, report));
    } catch (error) {
      if (!(error instanceof OutcomeChanged)) throw error;
      await this.edit(id, 'committed', [changedSinceEdit()]);
    }
  }

  /** A job that runs twice finds, the second time, that the report has moved on. */
  private whileStill(
    id: string,
    status: ReportStatus,
    work: (tx: Transaction, report: ReportEntity) => Promise<void>,
  ): Promise<void> {
    return this.dataSource.transaction(async (tx) => {
      const report = await lockReport(tx, id);
      if (report?.status !== status) return;
      if (report.committedBy) await actAs(tx, { id: report.committedBy, employerId: report.employerId });
      await work(tx, report);
      await this.notices.send(tx, noticesOfOutcome(await tx.findOneByOrFail(ReportEntity, { id }), status));
    });
  }

  /** Work that keeps failing hands the report back with a message, rather than leave its employer waiting. */
  private orGiveBack(status: ReportStatus, work: (id: string) => Promise<void>): JobHandler<{ reportId: string }> {
    return async ({ reportId }, attempt) => {
      try {
        await work(reportId);
      } catch (error) {
        if (attempt >= MOST_ATTEMPTS)
          await this.whileStill(reportId, status, (tx, report) => this.giveBack(tx, report));
        throw error;
      }
    };
  }

  private async giveBack(tx: Transaction, report: ReportEntity): Promise<void> {
    await forgetEdit(tx, report.id);
    const record = new EditRecord(tx, report.id);
    await record.addForWholeReport({ messages: [processingFailed()] });
    await moveReport(tx, report, 'saved', { ...record.result, accepted: null, ...NOT_COMMITTED });
  }
}
