import { type ReactNode, useRef, useState } from 'react';
import { Link, useNavigate, useParams, useSearchParams } from 'react-router';
import { call } from '../api/client';
import { useApi } from '../api/queries';
import type { Report } from '../api/types';
import { useWorkplace } from '../session/workplace';
import { ActionButton } from '../ui/dialog';
import { Loaded } from '../ui/feedback';
import { dollars, grouped, inWords, isZero } from '../ui/format';
import { Rows } from '../ui/list';
import { Page } from '../ui/page';
import { Discrepancies } from './discrepancies';
import { LineEditor } from './line-editor';
import { LineGrid } from './line-grid';
import { MessageGroups } from './message-groups';
import { NextStep } from './next-step';
import { isOpen, isWorking, titleOf } from './status';
import { SummaryStep } from './summaries';
import { ReportTieOut } from './tie-out';

const TotalsTable = ({ report: { reported, accepted, status } }: { report: Report }): ReactNode => (
  <Rows
    label="Totals"
    rows={[
      { name: 'Sent', ...reported },
      { name: status === 'accepted' ? 'Posted' : 'Will post', ...accepted },
    ]}
    columns={{
      _Total: ({ name }) => <strong>{name}</strong>,
      $Lines: ({ lines }) => grouped(String(lines)),
      $Pay: ({ compensation }) => dollars(compensation),
      $Members: ({ memberContributions }) => (isZero(memberContributions) ? '–' : dollars(memberContributions)),
      $Employer: ({ employerContributions }) => (isZero(employerContributions) ? '–' : dollars(employerContributions)),
    }}
  />
);

function Work({ report }: { report: Report }): ReactNode {
  const { has } = useWorkplace();
  const [search] = useSearchParams();
  const view = search.get('view') ?? 'messages';
  const [editing, setEditing] = useState<{ number: number; field: string | null }>();
  const opener = useRef<Element>(null);
  const onOpen = (number: number, field: string | null = null): void => {
    opener.current = document.activeElement;
    setEditing({ number, field });
  };
  const onClose = (): void => {
    setEditing(undefined);
    (opener.current?.isConnected ? (opener.current as HTMLElement) : document.querySelector('h1'))?.focus();
  };
  return (
    <>
      {has('summaries') && report.status === 'editing-complete' && report.type === 'regular' && report.fileId && (
        <SummaryStep report={report} />
      )}
      {has('reconciliation') && isOpen(report) && <Discrepancies {...{ report, onOpen }} />}
      {report.fileId && !editing && view !== 'lines' && (report.status !== 'saved' || report.accepted.lines > 0) && (
        <ReportTieOut report={report} />
      )}
      <nav className="tabs" aria-label="Parts of the report">
        {['messages', 'lines'].map((each) => (
          <Link key={each} to={`?view=${each}`} replace aria-current={view === each ? 'page' : undefined}>
            {inWords(each)}
          </Link>
        ))}
      </nav>
      <div className={editing ? 'beside editing' : undefined}>
        <div>{view === 'lines' ? <LineGrid {...{ report, onOpen }} /> : <MessageGroups {...{ report, onOpen }} />}</div>
        {editing && <LineEditor key={JSON.stringify(editing)} {...editing} {...{ report, onClose }} />}
      </div>
    </>
  );
}

export function ReportScreen(): ReactNode {
  const [{ id = '' }, navigate, { can }] = [useParams(), useNavigate(), useWorkplace()];
  const loaded = useApi('getReport', { path: { id } }, { pollWhile: isWorking });
  const report = loaded.data;
  const remove = report && isOpen(report) && can('deleteReport') && (
    <ActionButton
      label="Delete the report"
      look="link"
      confirm="Its lines and messages are deleted. Nothing of it has posted."
      run={async () => {
        await call('deleteReport', { path: { id } });
        await navigate('/reports');
      }}
    />
  );
  return (
    <Page title={report ? `${titleOf(report)}, group ${report.reportingGroup}` : 'Report'} actions={remove}>
      <Loaded from={loaded}>
        {(shown) => (
          <>
            <div className="card beside standing">
              <NextStep report={shown} />
              <div aria-live="polite">
                <TotalsTable report={shown} />
              </div>
            </div>
            {!isWorking(shown) && <Work report={shown} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}
