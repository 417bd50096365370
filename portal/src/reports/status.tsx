import type { ReactNode } from 'react';
import type { Report } from '../api/types';
import { month } from '../ui/format';
import { Badge } from '../ui/page';

const STATUSES: Record<Report['status'], string> = {
  saved: 'Draft',
  submitted: 'Checking',
  'editing-complete': 'Checked',
  committed: 'Posting',
  'awaiting-payment': 'Awaiting payment',
  accepted: 'Posted',
  rejected: 'Rejected',
};

export const StatusBadge = ({ status }: Pick<Report, 'status'>): ReactNode => (
  <Badge code={status}>{STATUSES[status]}</Badge>
);
export const isOpen = ({ status }: Report): boolean =>
  status === 'saved' || status === 'editing-complete' || status === 'rejected';
export const isWorking = ({ status }: Report): boolean => status === 'submitted' || status === 'committed';

export const titleOf = ({ period, type, version, heldFromReportId }: Report): string =>
  `${month(period)} ${heldFromReportId ? 'held lines' : type === 'regular' ? 'report' : type}${version > 1 ? ` ${version}` : ''}`;
