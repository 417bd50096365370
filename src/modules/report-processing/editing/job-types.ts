import type { Transaction } from '../../../common/database/sql';
import { JobQueue, JobType } from '../../../common/jobs/job-queue';
import { ReportEntity } from '../entities/report.entity';

export const EDIT_REPORT = new JobType<{ reportId: string }>('edit-report');
export const POST_REPORT = new JobType<{ reportId: string }>('post-report');

const MOST_LINES_OF_A_SHORT_JOB = 5000;

/** An employer's reports take turns, so that it cannot crowd out the others. Its short ones do not wait for its long. */
export function queueReport(
  jobs: JobQueue,
  tx: Transaction,
  type: typeof EDIT_REPORT,
  { id, employerId, reported }: Pick<ReportEntity, 'id' | 'employerId' | 'reported'>,
): Promise<void> {
  const long = reported.lines > MOST_LINES_OF_A_SHORT_JOB;
  return jobs.addInLane(tx, type, { reportId: id }, { lane: `${employerId} ${long ? 'long' : 'short'}`, long });
}
