import type { Report } from '../api/types';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '../api/queries';
import { titleOf } from '../reports/status';
import { useWorkplace } from '../session/workplace';
import { Failure, Loaded } from '../ui/feedback';
import { counted } from '../ui/format';
import { Empty } from '../ui/page';

const MANY = { limit: 20 };

/** Of reports listed newest first. A rejected one is done with once another has been sent in its place. */
const isWaiting = (report: Report, index: number, all: Report[]): boolean =>
  report.status === 'rejected'
    ? !all
        .slice(0, index)
        .some((other) => titleOf(other) === titleOf(report) && other.reportingGroup === report.reportingGroup)
    : report.committedOn === null;

/** Whatever is waiting for this person, from each list that they may read. */
export function Attention(): ReactNode {
  const { can, has } = useWorkplace();
  const reports = useApi('listReports', { query: { limit: 200, sort: '-createdAt' } }, { enabled: can('listReports') });
  const choices = useApi(
    'listOpenPlanChoices',
    { query: MANY },
    { enabled: has('plan-choice') && can('listOpenPlanChoices') },
  );
  const watches = useApi('listWatches', { query: MANY }, { enabled: has('watches') && can('listWatches') });
  const accounts = useApi('listBankAccounts', {}, { enabled: can('createBankAccount') });
  const notices = useApi('listNotices', { query: { ...MANY, read: false } });
  const failed = [reports, choices, watches, accounts].find(({ error }) => error);
  const some = ({ data, nextCursor }: { data: unknown[]; nextCursor: string | null }, noun: string): string =>
    `${nextCursor ? 'More than ' : ''}${counted(data.length, noun)}`;

  const items: [to: string, text: string][] = (reports.data?.data ?? [])
    .filter(isWaiting)
    .map((report) => [
      `/reports/${report.id}`,
      `${titleOf(report)}: ${report.status === 'rejected' ? 'rejected' : report.messageCounts.rejection > 0 ? counted(report.messageCounts.rejection, 'error') : 'not committed'}`,
    ]);
  if (accounts.data && !accounts.data.data.some(({ status }) => status === 'P' || status === 'E'))
    items.push(['/bank-accounts', 'You have no bank account to pay from']);
  if (choices.data?.data.length) items.push(['/members', `${some(choices.data, 'member')} can still choose a plan`]);
  if (watches.data?.data.length) items.push(['/members', `${some(watches.data, 'question')} from the agency`]);
  if (notices.data?.data.length) items.push(['/inbox', some(notices.data, 'unread notice')]);

  return (
    <Loaded from={notices}>
      {() => (
        <>
          <Failure error={failed?.error ?? null} />
          {items.length > 0 ? (
            <ul className="usa-list">
              {items.map(([to, text]) => (
                <li key={to + text}>
                  <Link to={to}>{text}</Link>
                </li>
              ))}
            </ul>
          ) : (
            !failed && !reports.isLoading && <Empty>Nothing is waiting for you.</Empty>
          )}
        </>
      )}
    </Loaded>
  );
}
