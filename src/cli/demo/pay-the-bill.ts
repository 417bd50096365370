import type { Page } from '../../common/http/listing';
import { BankAccountDto, PaymentDto, PaymentUserDto } from '../../modules/ach-payments';
import { ReceivableDto } from '../../modules/receivables';
import { ApiClient } from '../api-client';
import { grouped } from '../terminal';
import { step, Story } from './story';

const ACCOUNT = {
  accountType: 'checking',
  routingNumber: '990000026',
  bankName: 'Cedar Hollow Savings',
  accountNumber: '0012345678',
  accountNumberAgain: '0012345678',
};

/** Enters an account at the simulated bank, and returns its path. */
export async function submitBankAccount(employer: ApiClient): Promise<string> {
  const { id } = await employer.call<BankAccountDto>('POST', '/v1/bank-accounts', {
    body: ACCOUNT,
    headers: step('bank-account'),
  });
  const path = `/v1/bank-accounts/${id}`;
  const users = await employer.call<Page<PaymentUserDto>>('GET', '/v1/payment-users');
  if ((await employer.call<BankAccountDto>('GET', path)).status === 'draft')
    await employer.call('POST', `${path}/submit`, {
      body: { confirmed: true, paymentUserIds: users.data.map((user) => user.id) },
    });
  return path;
}

export async function payTheBill(employer: ApiClient, story: Story): Promise<void> {
  const [bill] = (await employer.call<Page<ReceivableDto>>('GET', '/v1/receivables')).data;
  if (!bill) return;
  const [made] = (await employer.call<Page<PaymentDto>>('GET', '/v1/payments')).data;
  const { id, paymentDate, amount } =
    made ?? (await employer.call<PaymentDto>('POST', '/v1/payments', { body: { lines: [{ receivableId: bill.id }] } }));
  if (!made || made.status === 'draft') await employer.call('POST', `/v1/payments/${id}/submit`);
  const status = await story.waitWhile(`/v1/payments/${id}`, 'scheduled', 'sent');
  const { balance } = await employer.call<ReceivableDto>('GET', `/v1/receivables/${bill.id}`);
  console.log(
    `Its ACH payment of ${grouped(amount)} on ${paymentDate}, through the simulated bank, is ${status}. The balance is ${grouped(balance)}.\n`,
  );
}
