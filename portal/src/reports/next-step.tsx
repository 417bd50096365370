import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { call, WAIT } from '../api/client';
import { useApi } from '../api/queries';
import type { Report } from '../api/types';
import { PayButton } from '../money/bills';
import { useWorkplace } from '../session/workplace';
import { ActionButton } from '../ui/dialog';
import { Loaded } from '../ui/feedback';
import { counted, day, dollars, grouped, isPositive, isZero, plus } from '../ui/format';
import { allSaved } from './line-saves';
import { isOpen, StatusBadge } from './status';

function Bill({ id }: { id: string }): ReactNode {
  return (
    <Loaded from={useApi('getReceivable', { path: { id } })}>
      {({ balance, available, pending, dueDate }) => (
        <>
          <p>
            {isPositive(available)
              ? `You owe ${dollars(available)}, due ${day(dueDate)}.`
              : isPositive(pending)
                ? `A payment of ${dollars(pending)} is on its way.`
                : isZero(balance)
                  ? 'Its bill is paid.'
                  : `You have a credit of ${dollars(balance.slice(1))}.`}
          </p>
          {isPositive(available) && <PayButton label="Pay this bill" bills={[id]} />}
        </>
      )}
    </Loaded>
  );
}

function HeldLines({ id }: { id: string }): ReactNode {
  const draft = useApi('getReport', { path: { id } }).data;
  return (
    draft && (
      <p>
        <Link to={`/reports/${id}`}>{isOpen(draft) ? 'Mend the held lines' : 'See the lines that were held'}</Link>
      </p>
    )
  );
}

/** Where a report stands, and the one thing to do next. */
export function NextStep({ report }: { report: Report }): ReactNode {
  const { id, status, progress, accepted, reported, revision, commitBlockedBy, receivableId, heldLinesReportId } =
    report;
  const { can, has } = useWorkplace();
  const given = { path: { id }, headers: { ...WAIT, 'If-Match': `"${revision}"` } };
  const held = reported.lines - accepted.lines;
  const owed = dollars(plus(accepted.memberContributions, accepted.employerContributions));
  const text = {
    saved:
      'When the lines are right, check the report. It must be checked after any change, before it can be committed.',
    submitted: 'The report is being checked.',
    'editing-complete':
      commitBlockedBy?.replace(/ for: .*/, '.') ??
      (held > 0
        ? `${counted(held, 'line')} will not post. Mend what you can, or commit the rest.`
        : 'The report is ready to commit.'),
    committed: 'The report is posting.',
    'awaiting-payment': 'The report is committed, and posts once its contributions are paid.',
    accepted: 'The report has posted.',
    rejected: 'None of the report can post. Mend its lines, or send the file again.',
  }[status];

  return (
    <div className="next-step">
      <p role="status">
        <StatusBadge status={status} /> {text}
      </p>
      {progress && (
        <p>
          <progress aria-label="Lines done" max={progress.lines} value={progress.linesDone} />{' '}
          {grouped(String(progress.linesDone))} of {counted(progress.lines, 'line')}
        </p>
      )}
      {heldLinesReportId && <HeldLines id={heldLinesReportId} />}
      {receivableId && can('getReceivable') && <Bill id={receivableId} />}
      {can('commitReport') && (status === 'saved' || status === 'rejected') && (
        <ActionButton
          label="Check the report"
          look="primary"
          run={() => allSaved().then(() => call('submitReport', { ...given, headers: WAIT }))}
        />
      )}
      {can('commitReport') && status === 'editing-complete' && !commitBlockedBy && (
        <ActionButton
          label="Commit"
          look="primary"
          run={() => allSaved().then(() => call('commitReport', given))}
          confirm={`${counted(accepted.lines, 'line')} will post, with ${owed} of contributions.${held > 0 ? ` The other ${held} will wait in a draft.` : ''}${has('summaries') ? ' Whatever no summary has covered is drafted tonight.' : ''} After this, a change takes a correction.`}
        />
      )}
    </div>
  );
}
