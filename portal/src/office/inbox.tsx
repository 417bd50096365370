import { Select } from '@trussworks/react-uswds';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { call } from '../api/client';
import { useAction } from '../api/queries';
import type { Schemas } from '../api/types';
import { useWorkplace } from '../session/workplace';
import { specsOf } from '../ui/field-specs';
import { day } from '../ui/format';
import { List } from '../ui/list';
import { Badge, Page } from '../ui/page';

function Notice({ notice: { id, subject, body, read, reportId, memberId } }: { notice: Schemas['Notice'] }): ReactNode {
  const { can, employer } = useWorkplace();
  const mark = useAction(() => call('markNotice', { path: { id }, body: { read: true } }));
  return (
    <details onToggle={() => read || mark.run()}>
      <summary>
        {read ? (
          subject
        ) : (
          <>
            <strong>{subject}</strong> <Badge code="new" />
          </>
        )}
      </summary>
      <p className="letter">{body}</p>
      <div className="actions">
        {reportId && employer && can('getReport') && <Link to={`/reports/${reportId}`}>See the report</Link>}
        {memberId && can('getMember') && <Link to={`/members/${memberId}`}>See the member</Link>}
      </div>
    </details>
  );
}

export function Inbox(): ReactNode {
  const [topic, setTopic] = useState('');
  return (
    <Page title="Inbox" help={useWorkplace().employer ? 'notices' : undefined}>
      <div className="card">
        <Select
          id="topic"
          name="topic"
          aria-label="Topic"
          value={topic}
          onChange={({ target }) => setTopic(target.value)}
        >
          <option value="">Every topic</option>
          {specsOf('Notice', ['topic'])[0]?.choices?.map(({ code, meaning }) => (
            <option key={code} value={code}>
              {meaning}
            </option>
          ))}
        </Select>
        <List
          of="listNotices"
          given={{ query: { topic: (topic || undefined) as Schemas['NoticeTopic'] | undefined, sort: '-createdAt' } }}
          label="Notices"
          empty="There are no notices."
          columns={{
            Notice: (notice) => <Notice notice={notice} />,
            $Date: ({ date }) => day(date),
          }}
        />
      </div>
    </Page>
  );
}
