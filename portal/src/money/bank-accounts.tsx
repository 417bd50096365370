import type { ReactNode } from 'react';
import { call } from '../api/client';
import { useApi } from '../api/queries';
import type { Schemas } from '../api/types';
import { useGroups, useWorkplace } from '../session/workplace';
import { ActionButton, FormButton } from '../ui/dialog';
import { day } from '../ui/format';
import { List } from '../ui/list';
import { Badge, Facts, Page } from '../ui/page';

type Account = Schemas['BankAccount'];

const STATUSES: Record<Account['status'], string> = {
  draft: 'draft',
  P: 'being-tested',
  E: 'ready',
  R: 'rejected',
  C: 'stopped',
};

export const describeAccount = ({ nickname, bankName, accountType, accountNumberMasked }: Account): string =>
  `${nickname ?? bankName ?? 'Your bank'}, ${accountType} ${accountNumberMasked}`;

function Review({ account }: { account: Account }): ReactNode {
  const payers = useApi('listPaymentUsers', { query: { limit: 1000 } }).data?.data ?? [];
  const intro = (
    <>
      <Facts
        of={{
          Account: describeAccount(account),
          'Routing number': account.routingNumber,
          Groups: account.reportingGroups.join(', '),
          From: day(account.effectiveDate),
        }}
      />
      <p>
        These can make payments from it:{' '}
        {payers.map(({ name, kind }) => (kind === 'api-key' ? `the key "${name}"` : name)).join(', ')}.
      </p>
    </>
  );
  return (
    <FormButton
      label="Review and submit"
      about={account.accountNumberMasked}
      look="link"
      submit="Submit the account"
      intro={intro}
      shape="BankAccountSubmission"
      initial={{ confirmed: false, paymentUserIds: payers.map(({ id }) => id) }}
      fields={[{ name: 'confirmed', label: 'I authorize the agency to debit this account', hint: '' }]}
      onSubmit={(body) => call('submitBankAccount', { path: { id: account.id }, body })}
    />
  );
}

export function BankAccounts(): ReactNode {
  const [{ can, rulebook }, { choices, only }] = [useWorkplace(), useGroups()];
  const add = (
    <FormButton
      label="Add an account"
      look="primary"
      submit="Save"
      shape="NewBankAccount"
      initial={{ accountType: 'checking' }}
      fields={[
        'routingNumber',
        'accountType',
        'accountNumber',
        'accountNumberAgain',
        'bankName',
        'nickname',
        'effectiveDate',
        !only && { name: 'reportingGroups', hint: 'The groups that pay from it.', choices },
      ]}
      onSubmit={(body) => call('createBankAccount', { body })}
    />
  );
  return (
    <Page title="Bank accounts" help="bank-accounts" actions={can('createBankAccount') && add}>
      <div className="card">
        <List
          of="listBankAccounts"
          label="Bank accounts"
          empty="You have added none."
          columns={{
            Account: describeAccount,
            Groups: ({ reportingGroups }) => reportingGroups.join(', '),
            Status: ({ status, rejectionReason, stopDate }) => (
              <>
                <Badge code={STATUSES[status]} /> {rejectionReason} {stopDate && `Stop date ${day(stopDate)}`}
              </>
            ),
            _Actions:
              can('createBankAccount') &&
              ((account) => {
                const [path, about] = [{ id: account.id }, account.accountNumberMasked];
                return (
                  <div className="actions">
                    {account.status === 'draft' && (
                      <>
                        <Review account={account} />
                        <ActionButton
                          label="Delete"
                          about={about}
                          look="link"
                          run={() => call('deleteBankAccount', { path })}
                        />
                      </>
                    )}
                    {(account.status === 'P' || account.status === 'E') && (
                      <FormButton
                        label="Stop"
                        about={about}
                        look="link"
                        shape="BankAccountStop"
                        initial={{ stopDate: rulebook.today }}
                        fields={['stopDate']}
                        onSubmit={(body) => call('stopBankAccount', { path, body })}
                      />
                    )}
                  </div>
                );
              }),
          }}
        />
      </div>
    </Page>
  );
}
