import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { call, download } from '../api/client';
import { useApi } from '../api/queries';
import type { Schemas } from '../api/types';
import { useWorkplace } from '../session/workplace';
import { ActionButton, FormButton } from '../ui/dialog';
import { Loaded, Messages, Note } from '../ui/feedback';
import { day, dollars, inWords, month } from '../ui/format';
import { List, Rows } from '../ui/list';
import { Badge, Facts, Page } from '../ui/page';
import { describeAccount } from './bank-accounts';

type Payment = Schemas['Payment'];

export function Payments(): ReactNode {
  return (
    <Page title="Payments" help={useWorkplace().rulebook.debitsImmediately ? undefined : 'payments'}>
      <div className="card">
        <List
          of="listPayments"
          given={{ query: { sort: '-number' } }}
          label="Payments"
          empty={
            <>
              You have made none. Start from <Link to="/bills">your bills</Link>.
            </>
          }
          columns={{
            Payment: ({ id, number }) => <Link to={`/payments/${id}`}>No. {number}</Link>,
            Date: ({ paymentDate }) => day(paymentDate),
            By: ({ method }) => inWords(method),
            Status: ({ status }) => <Badge code={status} />,
            $Amount: ({ amount }) => dollars(amount),
          }}
        />
      </div>
    </Page>
  );
}

function Actions({ payment }: { payment: Payment }): ReactNode {
  const [{ can, rulebook }, navigate] = [useWorkplace(), useNavigate()];
  const { id, number, status, amount, paymentDate, revision } = payment;
  const [path, headers] = [{ id }, { 'If-Match': `"${revision}"` }];
  const lines = payment.lines.map((line) =>
    Object.fromEntries(
      Object.entries(line).filter(
        ([name, value]) =>
          value !== null &&
          (!line.receivableId ||
            ['receivableId', 'amount', 'bankAccountId', 'plan', 'fund', 'investmentProgram'].includes(name)) &&
          name !== 'paid',
      ),
    ),
  );
  if (status === 'draft')
    return (
      can('submitPayment') && (
        <>
          <ActionButton
            label="Submit the payment"
            look="primary"
            confirm={`You authorize the agency to debit ${dollars(amount)} on ${day(paymentDate)}.`}
            run={() => call('submitPayment', { path, headers })}
          />
          <FormButton
            label="Change"
            about={`payment ${number}`}
            submit="Save"
            shape="NewPayment"
            initial={{ paymentDate: rulebook.debitsImmediately ? undefined : paymentDate, lines }}
            fields={[
              !rulebook.debitsImmediately && 'paymentDate',
              ...payment.lines.map(({ period }, index) => ({
                name: `lines.${index}.amount`,
                label: `Amount for ${month(period)}`,
              })),
            ]}
            onSubmit={(body) => call('replacePayment', { path, headers, body })}
          />
          <ActionButton
            label="Delete the draft"
            look="link"
            run={async () => {
              await call('deletePayment', { path });
              await navigate('/payments');
            }}
          />
        </>
      )
    );
  return (
    <>
      <ActionButton
        label="Download the advice"
        run={() => download('getPaymentAdvice', { path }, `payment-${number}.pdf`)}
      />
      {status === 'scheduled' && can('stopPayment') && (
        <ActionButton
          label="Stop the payment"
          look="link"
          confirm="Nothing will be debited, and its bills will be owed again."
          run={() => call('stopPayment', { path })}
        />
      )}
      {(status === 'returned' || status === 'partly-paid') && can('retryPayment') && (
        <FormButton
          label="Try it again"
          shape="PaymentDate"
          fields={[!rulebook.debitsImmediately && 'paymentDate']}
          onSubmit={(body) => call('retryPayment', { path, body })}
        />
      )}
    </>
  );
}

export function PaymentScreen(): ReactNode {
  const { id = '' } = useParams();
  const loaded = useApi('getPayment', { path: { id } });
  const accounts = useApi('listBankAccounts', {}, { enabled: useWorkplace().can('listBankAccounts') }).data?.data;
  return (
    <Page title={loaded.data ? `Payment ${loaded.data.number}` : 'Payment'}>
      <Loaded from={loaded}>
        {(payment) => (
          <div className="card">
            <div role="status">
              <Facts
                of={{
                  Status: <Badge code={payment.status} />,
                  Amount: dollars(payment.amount),
                  Date: day(payment.paymentDate),
                  'Can be stopped through': day(payment.stoppableThrough),
                  'Returned because': payment.returnReason,
                  Reference: payment.reference,
                }}
              />
            </div>
            {payment.messages.length > 0 && (
              <Note type="warning">
                <Messages of={payment.messages} />
              </Note>
            )}
            <Rows
              label="What it pays"
              rows={payment.lines}
              columns={{
                For: ({ period, reportingGroup }) => `${month(period)}, group ${reportingGroup}`,
                From: ({ bankAccountId }) =>
                  accounts?.filter((account) => account.id === bankAccountId).map(describeAccount),
                $Amount: ({ amount }) => dollars(amount),
              }}
            />
            <div className="actions buttons">
              <Actions payment={payment} />
            </div>
          </div>
        )}
      </Loaded>
    </Page>
  );
}
