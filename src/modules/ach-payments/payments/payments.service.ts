import { Injectable } from '@nestjs/common';
import { type Caller, ownedBy } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import type { Transaction } from '../../../common/database/sql';
import type { Precondition } from '../../../common/http/revisions';
import { newId } from '../../../common/ids';
import type { Message } from '../../../common/messages/message';
import { conflict, Problem, refuseIfAny } from '../../../common/messages/problem';
import { groupBy, required } from '../../../common/values/collections';
import { type Cents, formatAmount } from '../../../common/values/decimal';
import { Settings } from '../../../config/settings';
import { Rulebook } from '../../../rulebooks/model';
import { Notices } from '../../notifications';
import { lockMoney, totalOf } from '../../receivables';
import { AchEntries } from '../bank/ach-entries.service';
import { AchEntryEntity } from '../bank/ach.entity';
import { bankOf } from '../bank/configured-bank';
import { asRequested, PaymentEditor, type PlannedLine } from './payment-editor.service';
import { paymentScheduled, paymentSubmitted, periodAlreadyPaid } from './payment-messages';
import {
  debitsFor,
  earliestPaymentDate,
  faultsInDate,
  latestAttempts,
  stoppableThrough,
  whyNoRetry,
} from './payment-rules';
import { linesOf, presentPayment } from './payment-views.service';
import { NewPaymentDto, PaymentDateDto, PaymentDto } from './payment.dto';
import { PaymentEntity, PaymentLineEntity } from './payment.entity';

interface Action {
  caller: Caller;
  id: string;
  precondition: Precondition;
}

const wrongStatus = ({ status }: PaymentEntity, what: string, remedy: string): Problem =>
  conflict('wrong-status', `The payment is ${status}, so it cannot be ${what}. ${remedy}`);

export async function lockPayment(
  tx: Transaction,
  { caller, id }: Omit<Action, 'precondition'>,
): Promise<PaymentEntity> {
  await lockMoney(tx);
  return ownedBy(caller, await tx.findOneBy(PaymentEntity, { id }), 'payment');
}

export async function storePayment(
  tx: Transaction,
  payment: Omit<PaymentEntity, 'number' | 'amount'>,
  lines: PlannedLine[],
): Promise<PaymentEntity> {
  const { id } = payment;
  const changed = { ...payment, amount: totalOf(lines), revision: payment.revision + 1 };
  if (payment.revision === 0) await tx.insert(PaymentEntity, changed);
  else await tx.update(PaymentEntity, { id }, changed);
  await tx.delete(PaymentLineEntity, { paymentId: id });
  await tx.insert(
    PaymentLineEntity,
    lines.map((line) => ({ ...line, paymentId: id })),
  );
  return tx.findOneByOrFail(PaymentEntity, { id });
}

/** An employer's own payments, which are collected by ACH. */
@Injectable()
export class Payments {
  constructor(
    private readonly editor: PaymentEditor,
    private readonly entries: AchEntries,
    private readonly notices: Notices,
    private readonly settings: Settings,
    private readonly rulebook: Rulebook,
    private readonly clock: Clock,
  ) {}

  async create(tx: Transaction, caller: Pick<Caller, 'id' | 'employerId'>, given: NewPaymentDto): Promise<PaymentDto> {
    await lockMoney(tx);
    const employerId = required(caller.employerId, "A payment user's employer");
    const blank = {
      id: newId(),
      employerId,
      method: 'ach',
      reference: null,
      status: 'draft',
      returnReason: null,
      revision: 0,
      enteredBy: caller.id,
    } as const;
    return this.save(tx, blank, given);
  }

  async replace(tx: Transaction, action: Action, given: NewPaymentDto): Promise<PaymentDto> {
    return this.save(tx, { ...(await this.draft(tx, action, 'changed')), enteredBy: action.caller.id }, given);
  }

  async remove(tx: Transaction, action: Action): Promise<void> {
    await tx.delete(PaymentEntity, { id: (await this.draft(tx, action, 'deleted')).id });
  }

  /** Submitting a second time changes nothing. */
  async submit(tx: Transaction, action: Action): Promise<PaymentDto> {
    const { status, id } = await lockPayment(tx, action);
    if (status === 'scheduled' || status === 'sent' || status === 'paid') return presentPayment(tx, id);
    return this.schedule(tx, { ...(await this.draft(tx, action, 'submitted')), enteredBy: action.caller.id });
  }

  /** Drafts what is left of a bill. Returns null if that is nothing, or if no account is ready. */
  async draftAtOnce(
    tx: Transaction,
    by: Pick<Caller, 'id' | 'employerId'>,
    receivableId: string,
  ): Promise<string | null> {
    const drafting = async (inner: Transaction): Promise<string> => {
      const { id } = await this.create(inner, by, { lines: [{ receivableId }] });
      return (await this.schedule(inner, await inner.findOneByOrFail(PaymentEntity, { id }))).id;
    };
    return tx.transaction(drafting).catch((error: unknown) => {
      if (error instanceof Problem) return null;
      throw error;
    });
  }

  /** Stops a payment that is not yet in a bank file, and says whether it was. */
  async withdraw(tx: Transaction, id: string): Promise<boolean> {
    if (!(await tx.existsBy(PaymentEntity, { id, status: 'scheduled' }))) return false;
    await this.entries.cancelQueued(tx, { paymentId: id }, null);
    return true;
  }

  private async schedule(tx: Transaction, draft: PaymentEntity): Promise<PaymentDto> {
    const { id, employerId } = draft;
    const date = draft.dateChosen ? draft.paymentDate : earliestPaymentDate(this.clock.today());
    const { entryLimit } = bankOf(this.settings);
    const requested = (await linesOf(tx, id)).map(asRequested);
    const { lines, messages } = await this.editor.edit(
      tx,
      { employerId, date, stage: 'submission' },
      requested,
      faultsInDate(date, this.clock.today(), this.rulebook.payments),
    );
    const payment = await storePayment(tx, { ...draft, paymentDate: date }, lines);
    await this.entries.queueDebits(
      tx,
      payment,
      debitsFor(lines, entryLimit).map((debit, index) => ({ ...debit, part: index + 1, attempt: 1 })),
    );
    return this.confirm(tx, payment, payment.amount, messages);
  }

  async stop(tx: Transaction, action: Action): Promise<PaymentDto> {
    const payment = await lockPayment(tx, action);
    if (payment.status === 'stopped') return presentPayment(tx, payment.id);
    action.precondition(payment.revision);
    if (payment.status !== 'scheduled')
      throw wrongStatus(
        payment,
        'stopped',
        payment.status === 'draft'
          ? 'Delete it instead.'
          : `It could be stopped through ${stoppableThrough(payment.paymentDate)}.`,
      );
    await this.entries.cancelQueued(tx, { paymentId: payment.id }, null);
    return presentPayment(tx, payment.id);
  }

  /** Sends again, for the same amounts, whatever was returned for lack of funds. */
  async retry(tx: Transaction, action: Action, given: PaymentDateDto): Promise<PaymentDto> {
    const before = await lockPayment(tx, action);
    const { id, employerId, status } = before;
    action.precondition(before.revision);
    if (status !== 'returned' && status !== 'partly-paid')
      throw wrongStatus(before, 'retried', 'Only a returned debit can be.');
    const { paymentDate: date = earliestPaymentDate(this.clock.today()) } = given;
    const tried = await tx.findBy(AchEntryEntity, { paymentId: id });
    const failed = latestAttempts(tried).filter((entry) => entry.status !== 'settled');
    const obstacle = ({ part }: Pick<AchEntryEntity, 'part'>): string | undefined =>
      whyNoRetry(
        tried.filter((entry) => entry.part === part),
        date,
      );
    const again = failed.filter((entry) => !obstacle(entry));
    if (again.length === 0)
      throw conflict('retry-not-allowed', `${obstacle(failed[0] ?? { part: 0 }) ?? ''} Make a new payment.`);

    // The bills may have been paid, or have appeared, since.
    const stored = await linesOf(tx, id);
    const shares = groupBy(
      again.flatMap((entry) => entry.shares),
      ({ lineId }) => lineId,
    );
    const owed = stored.filter((line) => shares.has(line.id));
    const requested = owed.map((line) => asRequested({ ...line, amount: totalOf(shares.get(line.id) ?? []) }));
    const { lines, messages } = await this.editor.edit(
      tx,
      { employerId, date, stage: 'submission' },
      requested,
      faultsInDate(date, this.clock.today(), this.rulebook.payments),
    );
    refuseIfAny(
      messages
        .filter(({ code }) => code === periodAlreadyPaid.template.code)
        .map((said) => ({ ...said, severity: 'rejection', remedy: 'If more is owed, make a new payment.' })),
    );
    for (const [index, { receivableId, ahead }] of lines.entries())
      if (!ahead && owed[index]?.paid === 0)
        await tx.update(PaymentLineEntity, { id: owed[index].id }, { receivableId, ahead });

    await tx.update(PaymentEntity, { id }, { paymentDate: date });
    const payment = { ...before, paymentDate: date };
    await this.entries.queueDebits(
      tx,
      payment,
      again.map(({ bankAccountId, shares: own, part, attempt }) => ({
        bankAccountId,
        shares: own,
        part,
        attempt: attempt + 1,
      })),
    );
    return this.confirm(tx, payment, totalOf(again), messages);
  }

  private async confirm(
    tx: Transaction,
    { id, employerId, number, paymentDate: date, revision }: PaymentEntity,
    cents: Cents,
    messages: Message[],
  ): Promise<PaymentDto> {
    const values = { number, date, amount: formatAmount(cents), stoppableThrough: stoppableThrough(date) };
    await this.notices.send(tx, [
      paymentScheduled({ to: 'employer', employerId, occasion: `${id} ${revision}` }, values),
    ]);
    return presentPayment(tx, id, [paymentSubmitted(values), ...messages]);
  }

  private async draft(tx: Transaction, action: Action, what: string): Promise<PaymentEntity> {
    const payment = await lockPayment(tx, action);
    action.precondition(payment.revision);
    if (payment.status !== 'draft')
      throw wrongStatus(payment, what, 'Make a new payment, after stopping this one if it is scheduled.');
    return payment;
  }

  private async save(
    tx: Transaction,
    draft: Omit<PaymentEntity, 'number' | 'amount' | 'paymentDate'>,
    given: NewPaymentDto,
  ): Promise<PaymentDto> {
    const today = this.clock.today();
    const { paymentDate: date = earliestPaymentDate(today) } = given;
    const { lines, messages } = await this.editor.edit(
      tx,
      { employerId: draft.employerId, date, stage: 'draft' },
      given.lines,
      faultsInDate(date, today, this.rulebook.payments),
    );
    await storePayment(tx, { ...draft, paymentDate: date, dateChosen: given.paymentDate !== undefined }, lines);
    return presentPayment(tx, draft.id, messages);
  }
}
