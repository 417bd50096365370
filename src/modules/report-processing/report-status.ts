export const REPORT_STATUSES = ['saved', 'submitted', 'editing-complete', 'committed', 'accepted', 'rejected'] as const;
export type ReportStatus = (typeof REPORT_STATUSES)[number];

/** A report's lifecycle: for each status, where it may go next. */
const NEXT: Record<ReportStatus, readonly (ReportStatus | 'deleted')[]> = {
  saved: ['saved', 'submitted', 'deleted'],
  // Back to `saved` only when editing itself keeps failing.
  submitted: ['editing-complete', 'rejected', 'saved'],
  'editing-complete': ['saved', 'submitted', 'committed', 'deleted'],
  // Back to `editing-complete` when another report has changed what this one would post.
  committed: ['accepted', 'rejected', 'editing-complete', 'saved'],
  accepted: [],
  rejected: ['submitted', 'deleted'],
};

export const mayBecome = (from: ReportStatus, to: ReportStatus | 'deleted'): boolean => NEXT[from].includes(to);

/** A job is, or soon will be, at work on the report. */
export const isInProgress = (status: ReportStatus): boolean => status === 'submitted' || status === 'committed';

/** Its lines may be changed, which returns it to `saved`. */
export const mayBeChanged = (status: ReportStatus): boolean => status === 'saved' || status === 'editing-complete';
