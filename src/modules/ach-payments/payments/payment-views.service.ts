import { Injectable, StreamableFile } from '@nestjs/common';
import { DataSource, type EntityManager, In } from 'typeorm';
import { type Caller, ownedBy } from '../../../common/access/caller';
import { type Block, pdfOf } from '../../../common/files/pdf';
import { filterBy, Listing, listRows, withinReach } from '../../../common/http/listing';
import type { Message } from '../../../common/messages/message';
import { groupBy } from '../../../common/values/collections';
import { formatAmount, sumOf } from '../../../common/values/decimal';
import { Settings } from '../../../config/settings';
import { EmployerEntity } from '../../employers';
import { type Earmark, type Fund, ReceivableViews } from '../../receivables';
import { masked } from '../accounts/account-rules';
import { BankAccountEntity } from '../accounts/bank-account.entity';
import { stoppableThrough } from './payment-rules';
import { PAYMENT_SORTS, PaymentDto, PaymentLineDto, PaymentQuery } from './payment.dto';
import { PaymentEntity, PaymentLineEntity } from './payment.entity';

const FUND_NAMES: Record<Fund, string> = {
  member: 'member contributions',
  employer: 'employer contributions',
  'defined-contribution': 'defined contributions',
  fee: 'fees',
  interest: 'interest',
  unapplied: 'unapplied',
};

const describeEarmark = ({ plan, fund, investmentProgram }: Earmark): string[] =>
  [plan && `plan ${plan}`, fund && FUND_NAMES[fund], investmentProgram].flatMap((part) => (part ? [part] : []));

export const linesOf = (db: EntityManager, ...paymentIds: string[]): Promise<PaymentLineEntity[]> =>
  db.find(PaymentLineEntity, { where: { paymentId: In(paymentIds) }, order: { position: 'ASC' } });

const present = (
  { enteredBy, dateChosen, ...payment }: PaymentEntity,
  lines: PaymentLineEntity[],
  messages: Message[],
): PaymentDto => ({
  ...payment,
  stoppableThrough: payment.status === 'scheduled' ? stoppableThrough(payment.paymentDate) : null,
  amount: formatAmount(payment.amount),
  paid: formatAmount(sumOf(lines, ({ paid }) => paid)),
  lines: lines.map(({ id, paymentId, position, reportingGroupId, ahead, pending, ...line }) => ({
    ...line,
    amount: formatAmount(line.amount),
    paid: formatAmount(line.paid),
  })),
  messages,
});

export const presentPayment = async (db: EntityManager, id: string, messages: Message[] = []): Promise<PaymentDto> =>
  present(await db.findOneByOrFail(PaymentEntity, { id }), await linesOf(db, id), messages);

@Injectable()
export class PaymentViews {
  constructor(
    private readonly dataSource: DataSource,
    private readonly receivables: ReceivableViews,
    private readonly settings: Settings,
  ) {}

  async get(caller: Caller, id: string): Promise<PaymentDto> {
    ownedBy(caller, await this.dataSource.manager.findOneBy(PaymentEntity, { id }), 'payment');
    return presentPayment(this.dataSource.manager, id);
  }

  list(caller: Caller, request: PaymentQuery): Listing<PaymentDto> {
    const rows = filterBy(withinReach(this.dataSource.createQueryBuilder(PaymentEntity, 'payment'), caller, request), {
      'payment.status': request.status,
    });
    if (request.receivableId)
      rows.andWhere('payment.id IN (SELECT payment_id FROM payment_lines WHERE receivable_id = :bill)', {
        bill: request.receivableId,
      });
    return listRows(rows, request, {
      sorts: PAYMENT_SORTS,
      defaultSort: '-number',
      present: async (page) => {
        const lines = groupBy(
          await linesOf(this.dataSource.manager, ...page.map(({ id }) => id)),
          ({ paymentId }) => paymentId,
        );
        return page.map((payment) => present(payment, lines.get(payment.id) ?? [], []));
      },
    });
  }

  async advice(caller: Caller, id: string): Promise<StreamableFile> {
    const { number, employerId, status, paymentDate, method, reference, amount, lines } = await this.get(caller, id);
    const { name } = await this.dataSource.manager.findOneByOrFail(EmployerEntity, { id: employerId });
    const blocks: Block[] = [];
    for (const line of lines) blocks.push({ space: 1 }, ...(await this.describe(caller, line)));
    const title = `Payment advice ${number}`;
    return pdfOf(title, [
      { heading: `${this.settings.agencyName}: ${title}` },
      { label: 'Employer', value: name },
      {
        label: 'Payment',
        value: `${amount} on ${paymentDate}, by ${method === 'ach' ? 'ACH debit' : `${method} ${reference ?? ''}`}`,
      },
      { label: 'Status', value: status },
      ...blocks,
    ]);
  }

  private async describe(caller: Caller, line: PaymentLineDto): Promise<Block[]> {
    const bill = line.receivableId ? await this.receivables.get(caller, line.receivableId) : null;
    const account =
      line.bankAccountId && (await this.dataSource.manager.findOneBy(BankAccountEntity, { id: line.bankAccountId }));
    const toward = [
      `Group ${line.reportingGroup}`,
      line.period,
      ...(bill ? [`bill ${bill.number}`] : []),
      ...describeEarmark(line),
    ];
    return [
      { label: toward.join(', '), value: line.amount },
      ...(line.purpose ? [{ text: line.purpose }] : []),
      ...(account
        ? [{ text: `From ${account.bankName ?? account.routingNumber}, ${account.accountType} ${masked(account)}` }]
        : []),
      ...(bill?.charges ?? []).map((charge) => ({
        text: `Billed: ${[charge.system, ...describeEarmark(charge)].join(', ')}: ${charge.amount}`,
      })),
    ];
  }
}
