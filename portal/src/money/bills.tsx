import { Checkbox } from '@trussworks/react-uswds';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { call, download } from '../api/client';
import { useApi } from '../api/queries';
import type { Schemas } from '../api/types';
import { useGroups, useWorkplace } from '../session/workplace';
import { ActionButton, FormButton } from '../ui/dialog';
import { counted, day, dollars, inWords, isPositive, isZero, month, monthsAfter, plus } from '../ui/format';
import { List } from '../ui/list';
import { Badge, Page } from '../ui/page';

/** Goes to a draft payment for review. One that was begun for the same bills and left is brought up to date and used. */
export function PayButton({ label, bills }: { label: string; bills: string[] }): ReactNode {
  const navigate = useNavigate();
  const draft = async (): Promise<void> => {
    const body = { lines: bills.map((receivableId) => ({ receivableId })) };
    const drafts = await call('listPayments', { query: { status: 'draft', receivableId: bills[0] } });
    const begun = drafts.data.find(
      ({ lines }) =>
        lines.length === bills.length && lines.every(({ receivableId }) => bills.includes(receivableId ?? '')),
    );
    const { id } = await (begun
      ? call('replacePayment', { path: { id: begun.id }, body })
      : call('createPayment', { body }));
    await navigate(`/payments/${id}`);
  };
  return useWorkplace().can('createPayment') && <ActionButton label={label} look="primary" run={draft} />;
}

export function Bills(): ReactNode {
  const { can, rulebook, employer } = useWorkplace();
  const { field, only } = useGroups();
  const [chosen, setChosen] = useState<string[]>([]);
  const owed =
    useApi('listReceivables', { query: { status: 'owed' } }).data?.data.filter(({ available }) =>
      isPositive(available),
    ) ?? [];
  const toggle = (id: string): void =>
    setChosen(chosen.includes(id) ? chosen.filter((each) => each !== id) : [...chosen, id]);
  const paying = chosen.length > 0 ? chosen : owed.map(({ id }) => id);
  const statement = ({ reportingGroup, period }: Schemas['NewReport']): Promise<void> => {
    const id = employer?.reportingGroups.find(({ number }) => number === reportingGroup)?.id ?? '';
    return download('getStatementPdf', { path: { id }, query: { month: period } }, `statement-${period}.pdf`);
  };
  const actions = (
    <>
      {paying.length > 0 && (
        <PayButton
          label={chosen.length > 0 ? `Pay ${counted(chosen.length, 'bill')}` : 'Pay all that is owed'}
          bills={paying}
        />
      )}
      <FormButton
        label="Download a statement"
        submit="Download"
        shape="NewReport"
        initial={{ reportingGroup: only, period: monthsAfter(rulebook.today, -1) }}
        fields={[field, { name: 'period', label: 'Month', hint: '' }]}
        onSubmit={statement}
      />
    </>
  );
  return (
    <Page title="Bills" help="receivables" actions={actions}>
      <div className="card">
        <List
          of="listReceivables"
          given={{ query: { sort: '-number' } }}
          label="Bills"
          empty="You have had no bills."
          columns={{
            Bill: ({ id, number, available }) =>
              isPositive(available) && can('createPayment') ? (
                <Checkbox
                  id={id}
                  name="bill"
                  label={`No. ${number}`}
                  checked={chosen.includes(id)}
                  onChange={() => toggle(id)}
                />
              ) : (
                `No. ${number}`
              ),
            For: ({ kind, period, reportingGroup }) => `${inWords(kind)}, ${month(period)}, group ${reportingGroup}`,
            Due: ({ dueDate, available }) => (
              <>
                {day(dueDate)} {isPositive(available) && dueDate < rulebook.today && <Badge code="overdue" />}
              </>
            ),
            $Billed: ({ amount, interest }) => dollars(plus(amount, interest)),
            '$On its way': ({ pending }) => !isZero(pending) && dollars(pending),
            $Balance: ({ balance }) => dollars(balance),
            _Action: ({ id, number, balance }) =>
              balance.startsWith('-') &&
              owed.length > 0 &&
              can('transferCredit') && (
                <FormButton
                  label="Use this credit"
                  about={`bill ${number}`}
                  look="link"
                  shape="NewCreditTransfer"
                  fields={[
                    {
                      name: 'toReceivableId',
                      label: 'On the bill',
                      hint: '',
                      choices: owed.map((bill) => ({
                        code: bill.id,
                        meaning: `No. ${bill.number}: ${dollars(bill.available)}`,
                      })),
                    },
                    'amount',
                  ]}
                  onSubmit={(body) => call('transferCredit', { path: { id }, body })}
                />
              ),
          }}
        />
      </div>
    </Page>
  );
}
