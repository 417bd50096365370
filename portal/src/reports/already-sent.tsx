import { Button } from '@trussworks/react-uswds';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '../api/queries';
import type { Given, Message, Report } from '../api/types';
import { useWorkplace } from '../session/workplace';
import { Loaded, Note } from '../ui/feedback';
import { isOpen, titleOf } from './status';

type SendAs = (query: Given<'uploadReportFile'>['query']) => void;

function WaysOn({ earlier, numbered, sendAs }: { earlier: Report; numbered: boolean; sendAs: SendAs }): ReactNode {
  const { reportingGroup, period, type } = earlier;
  const { has } = useWorkplace();
  const sent = useApi('listReports', { query: { reportingGroup, period, type: 'regular' } }).data?.data;
  if (type !== 'regular' || !sent) return null;
  const version = Math.max(...sent.map((report) => report.version)) + 1;
  return (
    <p>
      {numbered ? (
        !has('summaries') && `If it is another payroll, export it as version ${version}. `
      ) : (
        <Button type="button" outline onClick={() => sendAs({ version })}>
          It is another payroll of that month
        </Button>
      )}
    </p>
  );
}

/** A file that repeats a report: shows that report, and what the sender may have meant instead. */
export function AlreadySent({ message, sendAs }: { message: Message; sendAs: SendAs }): ReactNode {
  const id = /[\da-f-]{36}/.exec(message.text)?.[0] ?? '';
  return (
    <Loaded from={useApi('getReport', { path: { id } })}>
      {(earlier) => (
        <>
          <Note type="error">
            Nothing was stored, because you have already sent <Link to={`/reports/${id}`}>{titleOf(earlier)}</Link>.{' '}
            {isOpen(earlier) ? 'To replace it, delete it first.' : 'To change it, send a correction.'}
          </Note>
          {/* Only a file that numbers its own payrolls has a line that says which this is. */}
          <WaysOn numbered={message.line !== null} {...{ earlier, sendAs }} />
        </>
      )}
    </Loaded>
  );
}
