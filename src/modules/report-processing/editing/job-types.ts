import { JobType } from '../../../common/jobs/job-queue';

export const EDIT_REPORT = new JobType<{ reportId: string }>('edit-report');
export const POST_REPORT = new JobType<{ reportId: string }>('post-report');
