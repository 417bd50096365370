import { Injectable } from '@nestjs/common';
import { type Caller, ownedBy } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import { sqlStateOf, type Transaction } from '../../common/database/sql';
import type { Precondition } from '../../common/http/revisions';
import { JobQueue } from '../../common/jobs/job-queue';
import { conflict, found } from '../../common/messages/problem';
import { required } from '../../common/values/collections';
import { addAmounts, amountsOf } from '../../rulebooks/model';
import { recordEvent } from '../audit';
import { Employers } from '../employers';
import { EDIT_REPORT, POST_REPORT } from './editing/job-types';
import { ReportLineEntity, ReportMessageEntity } from './entities/report-line.entity';
import { ReportEntity } from './entities/report.entity';
import { mayBeChanged, mayBecome, type ReportStatus } from './report-status';
import { deleteReport, lockReport, moveReport } from './report-store';

const UNIQUE_VIOLATION = '23505';

const WHAT_NEXT: Record<ReportStatus, string> = {
  saved: 'Submit it for editing first.',
  submitted: 'Wait until its editing is complete.',
  'editing-complete': 'Commit it, or delete it.',
  committed: 'It is being posted. Send any change as a correction report.',
  accepted: 'It has posted. Send any change as a correction report.',
  rejected: 'See its messages, mend the file and send it again.',
};

export interface Action {
  caller: Caller;
  reportId: string;
  precondition: Precondition;
}

/** What an employer can do to a report. Asking again for what is already under way is no error. */
@Injectable()
export class ReportActions {
  constructor(
    private readonly employers: Employers,
    private readonly jobs: JobQueue,
    private readonly clock: Clock,
  ) {}

  async submit(tx: Transaction, action: Action): Promise<void> {
    const report = await this.lockFor(tx, action, 'submitted', ['submitted']);
    if (!report) return;
    await moveReport(tx, report, 'submitted').catch((error: unknown) => {
      if (sqlStateOf(error) !== UNIQUE_VIOLATION) throw error;
      throw conflict(
        'report-already-sent',
        'Another report has been sent in place of this rejected one. Use that one.',
      );
    });
    await this.jobs.add(tx, EDIT_REPORT, { reportId: report.id });
  }

  async commit(tx: Transaction, action: Action): Promise<void> {
    const report = await this.lockFor(tx, action, 'committed', ['committed', 'accepted']);
    if (!report) return;
    const { commitRestriction } = await this.employers.find(tx, action.caller, report.employerId);
    if (commitRestriction !== null) {
      throw conflict(
        'commit-restricted',
        `${commitRestriction} The report is kept; ask the agency to lift the restriction.`,
      );
    }
    await moveReport(tx, report, 'committed', { committedBy: action.caller.id, committedOn: this.clock.today() });
    await this.jobs.add(tx, POST_REPORT, { reportId: report.id });
  }

  async delete(tx: Transaction, action: Action): Promise<void> {
    const report = await this.lockFor(tx, action, 'deleted', []);
    if (report) await deleteReport(tx, report);
  }

  /** Changes one line. The file's summary no longer describes the report, so from here on its totals are computed. */
  async changeLine(
    tx: Transaction,
    action: Action,
    number: number,
    change: (line: ReportLineEntity) => ReportLineEntity['instruction'] | null,
  ): Promise<void> {
    const report = required(await this.lockFor(tx, action, 'changed', []), 'The report');
    const where = { reportId: report.id, number };
    const line = found(await tx.findOneBy(ReportLineEntity, where), 'line');
    const instruction = change(line);
    const reported = { ...report.reported };
    if (instruction) {
      await tx.update(ReportLineEntity, where, { instruction });
    } else {
      await tx.delete(ReportLineEntity, where);
      await tx.delete(ReportMessageEntity, { reportId: report.id, line: number });
      reported.lines--;
      addAmounts(reported, amountsOf(line.instruction), -1);
    }
    const details = { line: number, before: line.instruction, after: instruction };
    await recordEvent(tx, action.caller, {
      action: instruction ? 'changed' : 'deleted',
      subject: 'report-line',
      subjectId: report.id,
      employerId: report.employerId,
      details,
    });
    await moveReport(tx, report, 'saved', { reported, summary: null, accepted: null, outcomeHash: null });
  }

  /** The report, locked and fit to take the next status; or nothing, if it already has one that will do. */
  private async lockFor(
    tx: Transaction,
    action: Action,
    next: ReportStatus | 'changed' | 'deleted',
    willDo: ReportStatus[],
  ): Promise<ReportEntity | undefined> {
    const check = (stored: ReportEntity | null): ReportEntity | undefined => {
      const report = ownedBy(action.caller, stored, 'report');
      if (willDo.includes(report.status)) return undefined;
      action.precondition(report.revision);
      if (next === 'changed' ? mayBeChanged(report.status) : mayBecome(report.status, next)) return report;
      throw conflict(
        'wrong-status',
        `The report is ${report.status}, so it cannot be ${next}. ${WHAT_NEXT[report.status]}`,
      );
    };
    // A look before locking, since a job that is posting the report holds its lock until it has finished.
    return (
      check(await tx.findOneBy(ReportEntity, { id: action.reportId })) && check(await lockReport(tx, action.reportId))
    );
  }
}
