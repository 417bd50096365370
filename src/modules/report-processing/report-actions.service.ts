import { Injectable } from '@nestjs/common';
import { Clock } from '../../common/clock';
import type { Transaction } from '../../common/database/sql';
import { JobQueue } from '../../common/jobs/job-queue';
import { conflict } from '../../common/messages/problem';
import { Rulebook } from '../../rulebooks/model';
import { lockEmployer } from '../employers';
import { CommitApprovalsService } from './commit-approvals.service';
import { type Obstacle, obstaclesTo } from './commit-gate';
import { EDIT_REPORT, POST_REPORT, queueReport } from './editing/job-types';
import { ReportEntity } from './entities/report.entity';
import { type Action, deleteReport, lockFor, moveReport } from './report-store';
import { SummaryBills } from './summaries/summary-bills.service';

/** What an employer can do to a report. Asking again for what is already under way is no error. */
@Injectable()
export class ReportActions {
  constructor(
    private readonly rulebook: Rulebook,
    private readonly summaries: SummaryBills,
    private readonly approvals: CommitApprovalsService,
    private readonly jobs: JobQueue,
    private readonly clock: Clock,
  ) {}

  async submit(tx: Transaction, action: Action): Promise<void> {
    const report = await lockFor(tx, action, 'submitted', ['submitted']);
    if (!report) return;
    await moveReport(tx, report, 'submitted', { submissions: report.submissions + 1, submittedBy: action.caller.id });
    await queueReport(this.jobs, tx, EDIT_REPORT, report);
  }

  async commit(tx: Transaction, action: Action): Promise<void> {
    const report = await lockFor(tx, action, 'committed', ['committed', 'awaiting-payment', 'accepted']);
    if (!report) return;
    const obstacle = await this.commitUnlessBlocked(tx, report, action.caller.id);
    if (obstacle) throw conflict(obstacle.code, obstacle.text);
  }

  /** The employer is locked, so that two of its reports cannot both pass a test that either would fail the other on. */
  async commitUnlessBlocked(tx: Transaction, report: ReportEntity, committedBy: string): Promise<Obstacle | undefined> {
    await lockEmployer(tx, report.employerId);
    const obstacle = (await obstaclesTo(tx, this.rulebook, this.approvals, [report])).get(report.id);
    if (obstacle) return obstacle;
    const receivableId = this.rulebook.summaries && (await this.summaries.claimFor(tx, report, committedBy));
    await moveReport(tx, report, 'committed', { receivableId, committedBy, committedOn: this.clock.today() });
    await queueReport(this.jobs, tx, POST_REPORT, report);
    return undefined;
  }

  async delete(tx: Transaction, action: Action): Promise<void> {
    const report = await lockFor(tx, action, 'deleted', []);
    if (!report) return;
    if (this.rulebook.summaries) await this.summaries.release(tx, report, action.caller.id);
    await deleteReport(tx, report);
  }
}
