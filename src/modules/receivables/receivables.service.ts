import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { type Caller, ownedBy } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import type { Transaction } from '../../common/database/sql';
import { newId } from '../../common/ids';
import { fieldInvalid } from '../../common/messages/field-messages';
import { message } from '../../common/messages/message';
import { conflict, found, refuseIfAny } from '../../common/messages/problem';
import type { CalendarDate } from '../../common/values/dates';
import { amount, type Cents, formatAmount, negate } from '../../common/values/decimal';
import { maskSsns } from '../../common/values/ssn';
import type { ReportingGroup } from '../../rulebooks/model';
import { recordEvent } from '../audit';
import { byPocket, type Charge, reversed, totalOf } from './allocation';
import { balanceOf, balancesOf, lockMoney } from './balances';
import { Journal } from './journal.service';
import { CreditTransferDto, NewCreditTransferDto } from './receivable.dto';
import { JournalEntryEntity, ReceivableEntity, REPORT_BILLS } from './receivable.entity';

interface Bill extends Pick<ReceivableEntity, 'kind' | 'period' | 'dueDate' | 'occasion'> {
  group: Pick<ReportingGroup, 'id' | 'number' | 'employerId'>;
  reportId?: string;
  /** Today, unless a night is being caught up. */
  billedOn?: CalendarDate;
}

type Listener = (tx: Transaction, receivable: ReceivableEntity, billedBy: string) => Promise<void>;

export const creditTooSmall = message({
  code: 'credit-too-small',
  severity: 'rejection',
  field: 'amount',
  text: 'Bill {number} has a credit of {credit}.',
  remedy: 'Transfer no more than that, from a bill whose balance is negative.',
});

export const amountOverBalance = message({
  code: 'amount-over-balance',
  severity: 'rejection',
  field: 'amount',
  text: '{what} has {available} left to pay, after {pending} in payments that are under way or made ahead.',
  remedy: 'Pay no more than that, or stop the other payment first.',
});

@Injectable()
export class Receivables {
  private readonly whenBilled: Listener[] = [];

  constructor(
    private readonly journal: Journal,
    private readonly clock: Clock,
  ) {}

  /** Called in the transaction that makes a report's bill. */
  afterBilling(listener: Listener): void {
    this.whenBilled.push(listener);
  }

  /** Returns the new receivable's id, or null when nothing is charged. The database refuses a report's second bill. */
  async bill(tx: Transaction, bill: Bill, charges: Charge[], postedBy: string): Promise<string | null> {
    if (charges.length === 0) return null;
    const receivable = await this.open(tx, bill, totalOf(charges));
    const { id, billedOn, kind } = receivable;
    await this.journal.post(tx, id, 'charge', charges, { effectiveDate: billedOn, postedOn: billedOn, postedBy });
    if (REPORT_BILLS.includes(kind)) for (const listener of this.whenBilled) await listener(tx, receivable, postedBy);
    return id;
  }

  async open(
    tx: Transaction,
    { group, billedOn = this.clock.today(), ...bill }: Bill,
    amount: Cents,
  ): Promise<ReceivableEntity> {
    const id = newId();
    await tx.insert(ReceivableEntity, {
      id,
      ...bill,
      employerId: group.employerId,
      reportingGroupId: group.id,
      reportingGroup: group.number,
      amount,
      billedOn,
    });
    return tx.findOneByOrFail(ReceivableEntity, { id });
  }

  billedFor(tx: Transaction, occasion: string): Promise<ReceivableEntity | null> {
    return tx.findOneBy(ReceivableEntity, { occasion });
  }

  /** Moves the group's credits to a bill, oldest first, for as long as any of it is left to pay. */
  async applyCredits(tx: Transaction, id: string, postedBy: string): Promise<void> {
    const { employerId, reportingGroupId } = await tx.findOneByOrFail(ReceivableEntity, { id });
    const others = await tx.find(ReceivableEntity, {
      where: { employerId, reportingGroupId },
      order: { number: 'ASC' },
    });
    const [balances, today] = [
      await balancesOf(
        tx,
        others.map((each) => each.id),
      ),
      this.clock.today(),
    ];
    let left = balances(id).available;
    for (const other of others) {
      const moved = Math.min(negate(balances(other.id).balance), left);
      if (moved <= 0) continue;
      await this.journal.transfer(tx, other.id, id, moved, {}, { effectiveDate: today, postedOn: today, postedBy });
      left -= moved;
    }
  }

  /** A fee that has already been paid becomes a credit. */
  async waive(tx: Transaction, caller: Caller, id: string, reason: string): Promise<void> {
    await lockMoney(tx);
    const { kind, employerId } = ownedBy(caller, await tx.findOneBy(ReceivableEntity, { id }), 'receivable');
    if (kind !== 'late-fee') throw conflict('wrong-status', 'Only a late fee can be waived.');
    if ((await balanceOf(tx, id)).pending > 0)
      throw conflict(
        'payment-pending',
        'A payment of this fee is under way. Stop it, or wait until it has been processed.',
      );
    const [fee, today] = [
      byPocket(await tx.findBy(JournalEntryEntity, { receivableId: id, kind: In(['charge', 'waiver']) })),
      this.clock.today(),
    ];
    await this.journal.post(tx, id, 'waiver', reversed(fee), {
      effectiveDate: today,
      postedOn: today,
      postedBy: caller.id,
    });
    if (fee.length > 0)
      await recordEvent(tx, caller, {
        action: 'changed',
        subject: 'receivable',
        subjectId: id,
        employerId,
        details: { waived: maskSsns(reason) },
      });
  }

  async transferCredit(
    tx: Transaction,
    caller: Caller,
    fromId: string,
    request: NewCreditTransferDto,
  ): Promise<CreditTransferDto> {
    await lockMoney(tx);
    const from = ownedBy(caller, await tx.findOneBy(ReceivableEntity, { id: fromId }), 'receivable');
    const to = found(
      await tx.findOneBy(ReceivableEntity, { id: request.toReceivableId, employerId: from.employerId }),
      'receivable of the same employer',
    );
    const credit = Math.max(negate((await balanceOf(tx, from.id)).balance), 0);
    const { available, pending } = await balanceOf(tx, to.id);
    const moved = request.amount === undefined ? Math.min(credit, available) : amount(request.amount);
    refuseIfAny(
      [
        request.amount !== undefined &&
          moved <= 0 &&
          fieldInvalid({ field: 'amount', label: 'amount', expected: 'more than zero' }),
        Math.max(moved, 1) > credit && creditTooSmall({ number: from.number, credit: formatAmount(credit) }),
        Math.max(moved, 1) > available &&
          amountOverBalance({
            what: `Bill ${to.number}`,
            available: formatAmount(available),
            pending: formatAmount(pending),
          }),
      ].filter((fault) => fault !== false),
    );
    const today = this.clock.today();
    const id = await this.journal.transfer(
      tx,
      from.id,
      to.id,
      moved,
      {},
      { effectiveDate: today, postedOn: today, postedBy: caller.id },
    );
    return { id, fromReceivableId: from.id, toReceivableId: to.id, amount: formatAmount(moved) };
  }
}
