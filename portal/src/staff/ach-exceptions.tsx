import type { ReactNode } from 'react';
import { call } from '../api/client';
import { useApi } from '../api/queries';
import { useWorkplace } from '../session/workplace';
import { ActionButton, FormButton } from '../ui/dialog';
import { Note } from '../ui/feedback';
import { day, inWords } from '../ui/format';
import { List } from '../ui/list';
import { Page } from '../ui/page';

export function AchExceptions(): ReactNode {
  const { can } = useWorkplace();
  const delivery = useApi('getAchDelivery').data;
  return (
    <Page title="ACH exceptions">
      {delivery?.paused && (
        <Note type="warning">
          Delivery to the bank is paused. {delivery.reason}{' '}
          {can('setAchDelivery') && (
            <ActionButton
              label="Resume"
              look="link"
              confirm="Waiting debits go into the next file."
              run={() => call('setAchDelivery', { body: { paused: false } })}
            />
          )}
        </Note>
      )}
      <div className="card">
        <List
          of="listAchExceptions"
          given={{ query: { resolved: false } }}
          label="ACH exceptions"
          empty="Nothing needs a decision."
          columns={{
            Date: ({ createdAt }) => day(createdAt),
            Kind: ({ kind }) => inWords(kind),
            What: ({ description }) => description,
            _Action:
              can('resolveAchException') &&
              (({ id, kind, fileId }) =>
                kind === 'uncertain-delivery' && fileId ? (
                  <FormButton
                    label="Resolve"
                    look="link"
                    intro={<p>Ask the bank first. If it does not have the file, the file is sent again.</p>}
                    shape="AchFileResolution"
                    fields={[{ name: 'received', label: 'Does the bank have the file?', hint: '', type: 'yes-no' }]}
                    onSubmit={(body) => call('resolveAchFile', { path: { id: fileId }, body })}
                  />
                ) : (
                  <FormButton
                    label="Resolve"
                    look="link"
                    shape="AchExceptionResolution"
                    fields={[{ name: 'resolution', type: 'long-text' }]}
                    onSubmit={(body) => call('resolveAchException', { path: { id }, body })}
                  />
                )),
          }}
        />
      </div>
    </Page>
  );
}
