import { Button } from '@trussworks/react-uswds';
import { type ReactNode, useState } from 'react';
import { call, download } from '../api/client';
import { useApi } from '../api/queries';
import type { Report, Schemas } from '../api/types';
import { useWorkplace } from '../session/workplace';
import { ActionButton } from '../ui/dialog';
import { Loaded } from '../ui/feedback';
import { dollars, grouped, inWords, personOf, withPlainDates } from '../ui/format';
import { List } from '../ui/list';
import { Badge, Empty, Section } from '../ui/page';
import { isOpen } from './status';

type Open = (number: number, field: string | null) => void;

function Group({ report, group, onOpen }: { report: Report; group: Schemas['MessageGroup']; onOpen: Open }): ReactNode {
  const {
    first: { code, severity, text, remedy },
    count,
    confirmable,
  } = group;
  const [shown, setShown] = useState(severity === 'rejection');
  const open = useWorkplace().can('changeReportLines') && isOpen(report);
  const path = { id: report.id };
  return (
    <details className="group" open={shown} onToggle={({ currentTarget }) => setShown(currentTarget.open)}>
      <summary>
        <Badge code={severity}>{severity === 'rejection' ? 'Error' : undefined}</Badge> <strong>{inWords(code)}</strong>{' '}
        ({grouped(String(count))})
      </summary>
      {shown && (
        <>
          {severity !== 'confirmation' && <p>{remedy}</p>}
          <List
            of="listReportMessages"
            given={{ path, query: { code, severity } }}
            size={10}
            label={inWords(code)}
            empty={text}
            columns={{
              Line: ({ line }) => line,
              Person: personOf,
              Message: ({ line, field, text: own }) =>
                line === null ? (
                  withPlainDates(own)
                ) : (
                  <Button type="button" unstyled onClick={() => onOpen(line, field)}>
                    {withPlainDates(own)}
                  </Button>
                ),
            }}
          />
          {open && confirmable && count > 1 && (
            <ActionButton
              label={`Confirm all ${count}`}
              confirm="These lines will post as they are."
              run={() => call('changeReportLines', { path, body: { messageCode: code, confirm: code } })}
            />
          )}
        </>
      )}
    </details>
  );
}

export function MessageGroups({ report, onOpen }: { report: Report; onOpen: Open }): ReactNode {
  const path = { id: report.id };
  const groups = useApi('listMessageGroups', { path });
  const oddities = useApi(
    'listReportOddities',
    { path, query: { limit: 1 } },
    { enabled: report.status === 'editing-complete' },
  );
  const rejected =
    useWorkplace().can('downloadRejectedRows') && report.fileId !== null && report.messageCounts.rejection > 0;
  return (
    <>
      <Section
        title="Messages"
        actions={
          rejected && (
            <ActionButton
              label="Download the rejected rows"
              look="link"
              run={() => download('downloadRejectedRows', { path }, 'rejected-rows.txt')}
            />
          )
        }
      >
        <Loaded from={groups}>
          {({ data }) =>
            data.length === 0 ? (
              <Empty>There are no messages.</Empty>
            ) : (
              data.map((group) => (
                <Group key={group.first.code + group.first.severity} {...{ report, group, onOpen }} />
              ))
            )
          }
        </Loaded>
      </Section>
      {report.status === 'editing-complete' && Boolean(oddities.data?.data.length) && (
        <Section title="Worth a look">
          <List
            of="listReportOddities"
            given={{ path }}
            size={10}
            label="Differences from the last report"
            empty="Nothing is unusual."
            columns={{
              Person: personOf,
              Why: ({ kind }) =>
                kind === 'missing' ? 'Was on the last report, and is not on this one' : 'Unusual pay',
              $Usual: ({ usual }) => dollars(usual),
              $Now: ({ reported }) => dollars(reported),
            }}
          />
        </Section>
      )}
    </>
  );
}
