import { Injectable, type OnModuleInit } from '@nestjs/common';
import { SYSTEM } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import type { Transaction } from '../../../common/database/sql';
import { required } from '../../../common/values/collections';
import type { CalendarDate } from '../../../common/values/dates';
import { negate } from '../../../common/values/decimal';
import { balanceOf, Journal, type Posting, ReceivableEntity, Receivables, REPORT_BILLS } from '../../receivables';
import type { Share } from '../bank/ach.entity';
import { linesAhead } from './line-targets';
import { PaymentEntity, PaymentLineEntity } from './payment.entity';

/** Carries what happens to a payment's lines into the journal. Its caller holds the money lock. */
@Injectable()
export class LinePostings implements OnModuleInit {
  constructor(
    private readonly receivables: Receivables,
    private readonly journal: Journal,
    private readonly clock: Clock,
  ) {}

  onModuleInit(): void {
    this.receivables.afterBilling((tx, bill, billedBy) => this.attachTo(tx, bill, billedBy));
  }

  async reserve(tx: Transaction, shares: readonly Share[], sign: 1 | -1): Promise<void> {
    for (const { lineId, amount } of shares)
      await tx.increment(PaymentLineEntity, { id: lineId }, 'pending', sign * amount);
  }

  /** A bill that a stop or a return has reopened takes whatever was still waiting for it. */
  async reattach(tx: Transaction, paymentId: string): Promise<void> {
    for (const { receivableId } of await tx.findBy(PaymentLineEntity, { paymentId, ahead: false })) {
      const bill = receivableId ? await tx.findOneBy(ReceivableEntity, { id: receivableId }) : null;
      if (bill && REPORT_BILLS.includes(bill.kind))
        await this.attachTo(tx, { ...bill, billedOn: this.clock.today() }, SYSTEM.id);
    }
  }

  async receive(
    tx: Transaction,
    payment: PaymentEntity,
    shares: readonly Share[],
    posting: Required<Posting>,
  ): Promise<void> {
    for (const { lineId: id, amount } of shares) {
      const line = await tx.findOneByOrFail(PaymentLineEntity, { id });
      const receivableId = line.receivableId ?? (await this.holdingFor(tx, payment, line, posting.postedOn));
      await tx.update(PaymentLineEntity, { id }, { receivableId, paid: line.paid + amount });
      await this.journal.apply(tx, receivableId, amount, line, posting);
    }
  }

  async takeBack(tx: Transaction, shares: readonly Share[], posting: Required<Posting>): Promise<void> {
    for (const { lineId: id, amount } of shares) {
      const { receivableId, paid } = await tx.findOneByOrFail(PaymentLineEntity, { id });
      await tx.update(PaymentLineEntity, { id }, { paid: paid - amount });
      await this.journal.takeBack(tx, required(receivableId, "A paid line's receivable"), amount, posting);
    }
  }

  private async holdingFor(
    tx: Transaction,
    { employerId }: PaymentEntity,
    line: PaymentLineEntity,
    today: CalendarDate,
  ): Promise<string> {
    const group = { id: line.reportingGroupId, number: line.reportingGroup, employerId };
    const holding = {
      kind: 'prepayment',
      group,
      period: line.period,
      dueDate: today,
      billedOn: today,
      occasion: `prepayment ${line.id}`,
    } as const;
    return (await this.receivables.open(tx, holding, 0)).id;
  }

  /** Gives a new bill the payments that were made ahead of it, each whole, for as long as any of it is left to pay. */
  private async attachTo(tx: Transaction, bill: ReceivableEntity, postedBy: string): Promise<void> {
    for (const line of await linesAhead(tx, bill)) {
      if ((await balanceOf(tx, bill.id)).available === 0) return;
      const { id, receivableId: holding, paid, paymentId } = line;
      // The employer may have moved the credit elsewhere.
      if (holding && (await balanceOf(tx, holding)).balance !== negate(paid)) continue;
      await tx.update(PaymentLineEntity, { id }, { receivableId: bill.id, ahead: false });
      const { paymentDate: effectiveDate } = await tx.findOneByOrFail(PaymentEntity, { id: paymentId });
      if (holding && paid > 0)
        await this.journal.transfer(tx, holding, bill.id, paid, line, {
          effectiveDate,
          postedOn: bill.billedOn,
          postedBy,
          paymentId,
        });
    }
  }
}
