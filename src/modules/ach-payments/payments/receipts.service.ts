import { Injectable } from '@nestjs/common';
import { MoreThan } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import type { Transaction } from '../../../common/database/sql';
import { newId } from '../../../common/ids';
import { fieldInvalid } from '../../../common/messages/field-messages';
import { conflict } from '../../../common/messages/problem';
import { monthsAfter } from '../../../common/values/dates';
import { formatAmount } from '../../../common/values/decimal';
import { Employers } from '../../employers';
import { Notices } from '../../notifications';
import { balanceOf, lockMoney } from '../../receivables';
import { AchEntries } from '../bank/ach-entries.service';
import type { Share } from '../bank/ach.entity';
import { LinePostings } from './line-postings.service';
import { PaymentEditor, type PlannedLine } from './payment-editor.service';
import { paymentCollected, paymentReturned } from './payment-messages';
import { linesOf, presentPayment } from './payment-views.service';
import { NewReceiptDto, PaymentDto } from './payment.dto';
import { PaymentEntity, PaymentLineEntity } from './payment.entity';
import { lockPayment, storePayment } from './payments.service';

const sharesOf = (lines: readonly Pick<PaymentLineEntity, 'id' | 'amount'>[]): Share[] =>
  lines.map(({ id, amount }) => ({ lineId: id, amount }));

/** Checks and wires, which staff enter once the money has come. */
@Injectable()
export class Receipts {
  constructor(
    private readonly editor: PaymentEditor,
    private readonly postings: LinePostings,
    private readonly entries: AchEntries,
    private readonly employers: Employers,
    private readonly notices: Notices,
    private readonly clock: Clock,
  ) {}

  async record(
    tx: Transaction,
    caller: Caller,
    { lines: given, receivedOn: date, ...receipt }: NewReceiptDto,
  ): Promise<PaymentDto> {
    await lockMoney(tx);
    const { employerId, method, reference } = receipt;
    await this.employers.find(tx, caller, employerId);
    const twin = await tx.findOneBy(PaymentEntity, { employerId, method, reference, status: 'paid' });
    if (twin)
      throw conflict(
        'receipt-already-entered',
        `That ${method} is already payment ${twin.number}. Check its reference.`,
      );
    const today = this.clock.today();
    const faults =
      date > today || date < monthsAfter(today, -12)
        ? [fieldInvalid({ field: 'receivedOn', label: 'date received', expected: 'a date in the last year' })]
        : [];
    const { lines, messages } = await this.editor.edit(tx, { employerId, date, stage: 'receipt' }, given, faults);
    const payment = await storePayment(
      tx,
      {
        ...receipt,
        id: newId(),
        status: 'paid',
        returnReason: null,
        paymentDate: date,
        revision: 0,
        enteredBy: caller.id,
      },
      lines,
    );
    const { id, number } = payment;
    await this.postings.receive(tx, payment, sharesOf(lines), {
      paymentId: id,
      effectiveDate: date,
      postedOn: today,
      postedBy: caller.id,
    });
    await this.stopDebitsCoveredBy(tx, lines, `a ${method} has paid its bill`);
    await this.notices.send(tx, [
      paymentCollected(
        { to: 'employer', employerId, occasion: id },
        { number, date, amount: formatAmount(payment.amount) },
      ),
    ]);
    return presentPayment(tx, id, messages);
  }

  /** A scheduled payment that would now overpay a bill is stopped whole, and its employer told. */
  private async stopDebitsCoveredBy(tx: Transaction, lines: PlannedLine[], reason: string): Promise<void> {
    for (const receivableId of lines.flatMap((line) => line.receivableId ?? [])) {
      for (const { paymentId } of await tx.findBy(PaymentLineEntity, { receivableId, pending: MoreThan(0) })) {
        const { balance, pending } = await balanceOf(tx, receivableId);
        if (pending > balance)
          await this.entries.cancelQueued(tx, { paymentId }, reason, 'Make a new payment for anything that is left.');
      }
    }
  }

  async reverse(tx: Transaction, caller: Caller, id: string, reason: string): Promise<PaymentDto> {
    const { method, status, employerId, number, paymentDate, revision, amount } = await lockPayment(tx, { caller, id });
    if (method === 'ach')
      throw conflict('wrong-status', 'This is an ACH payment. Record the return of its entry, under /v1/ach-entries.');
    if (status === 'returned') return presentPayment(tx, id);
    await this.postings.takeBack(tx, sharesOf(await linesOf(tx, id)), {
      paymentId: id,
      effectiveDate: paymentDate,
      postedOn: this.clock.today(),
      postedBy: caller.id,
    });
    await tx.update(PaymentEntity, { id }, { status: 'returned', returnReason: reason, revision: revision + 1 });
    await this.postings.reattach(tx, id);
    const values = { number, reason, amount: formatAmount(amount), remedy: 'Make a new payment.' };
    await this.notices.send(tx, [paymentReturned({ to: 'employer', employerId, occasion: id }, values)]);
    return presentPayment(tx, id);
  }
}
