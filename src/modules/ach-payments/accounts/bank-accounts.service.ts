import { Injectable } from '@nestjs/common';
import { DataSource, In, MoreThanOrEqual } from 'typeorm';
import { type Caller, employerOf, ownedBy } from '../../../common/access/caller';
import { PERMISSIONS } from '../../../common/access/roles';
import { Clock } from '../../../common/clock';
import type { Transaction } from '../../../common/database/sql';
import { EmployerListQuery, Listing, listRows, withinReach } from '../../../common/http/listing';
import type { Precondition } from '../../../common/http/revisions';
import { newId } from '../../../common/ids';
import { fieldInvalid, fieldRequired } from '../../../common/messages/field-messages';
import { isRejection, type Message, quote } from '../../../common/messages/message';
import { conflict, Problem, refuseIfAny } from '../../../common/messages/problem';
import { BANKING_DAYS } from '../../../common/values/banking-days';
import { distinct } from '../../../common/values/collections';
import { addDays, type CalendarDate, later, LATEST_DATE } from '../../../common/values/dates';
import { Settings } from '../../../config/settings';
import { UserDirectory } from '../../auth';
import { groupUnknown, ReportingGroups } from '../../employers';
import { lockMoney } from '../../receivables';
import { AchEntries } from '../bank/ach-entries.service';
import { AchEntryEntity, UNDER_WAY } from '../bank/ach.entity';
import { bankOf } from '../bank/configured-bank';
import { accountNumbersDiffer, bankAccountStopped, bankAccountSubmitted } from './account-messages';
import { aboutDate, ACCOUNT_STATUS_TEXT, clashesOf, masked, mayBeEdited, PRENOTE_WAIT } from './account-rules';
import { AccountStore } from './account-store.service';
import {
  BankAccountChangeDto,
  BankAccountCorrectionDto,
  BankAccountDto,
  BankAccountHistoryEntryDto,
  BankAccountSubmissionDto,
  NewBankAccountDto,
  PaymentUserDto,
} from './bank-account.dto';
import { BankAccountChangeEntity, BankAccountEntity } from './bank-account.entity';
import { lookUpBank } from './bank-directory';

const present = (
  { sealedNumber, lastDigits, holderName, prenoteId, ...account }: BankAccountEntity,
  messages: Message[] = [],
): BankAccountDto => ({
  ...account,
  accountNumberMasked: masked({ lastDigits }),
  statusText: account.stopDate
    ? `It is stopped: nothing is debited after ${account.stopDate}.`
    : ACCOUNT_STATUS_TEXT[account.status],
  messages,
});

const wrongStatus = ({ status }: BankAccountEntity, what: string): Problem =>
  conflict('wrong-status', `The account cannot be ${what}. ${ACCOUNT_STATUS_TEXT[status]}`);

@Injectable()
export class BankAccounts {
  constructor(
    private readonly dataSource: DataSource,
    private readonly store: AccountStore,
    private readonly entries: AchEntries,
    private readonly groups: ReportingGroups,
    private readonly users: UserDirectory,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  async get(caller: Caller, id: string): Promise<BankAccountDto> {
    return present(ownedBy(caller, await this.dataSource.manager.findOneBy(BankAccountEntity, { id }), 'bank account'));
  }

  list(caller: Caller, request: EmployerListQuery): Listing<BankAccountDto> {
    const rows = withinReach(this.dataSource.createQueryBuilder(BankAccountEntity, 'account'), caller, request);
    return listRows(rows, request, {
      sorts: { effectiveDate: 'account.effectiveDate' },
      present: (page) => page.map((each) => present(each)),
    });
  }

  async history(caller: Caller, id: string): Promise<BankAccountHistoryEntryDto[]> {
    await this.get(caller, id);
    const changes = await this.dataSource.manager.find(BankAccountChangeEntity, {
      where: { bankAccountId: id },
      order: { sequence: 'ASC' },
    });
    return changes.map(({ action, description, changedBy, changedByName, changedAt }) => ({
      action,
      description,
      changedBy,
      changedByName,
      changedAt: changedAt.toISOString(),
    }));
  }

  async paymentUsers(caller: Caller, db = this.dataSource.manager): Promise<PaymentUserDto[]> {
    const holders = await this.users.holdersOf(db, employerOf(caller), PERMISSIONS['payments.write']);
    return holders.map((holder) => ({ ...holder, href: `/v1/${holder.kind}s/${holder.id}` }));
  }

  async create(tx: Transaction, caller: Caller, given: NewBankAccountDto): Promise<BankAccountDto> {
    await lockMoney(tx);
    const employerId = employerOf(caller);
    const groups = await this.groups.ofEmployer(tx, employerId);
    const blank: BankAccountEntity = {
      ...{
        id: newId(),
        employerId,
        status: 'draft',
        revision: 0,
        effectiveDate: this.clock.today(),
        accountType: given.accountType,
      },
      ...{
        routingNumber: '',
        nickname: null,
        bankName: null,
        holderName: null,
        stopDate: null,
        rejectionReason: null,
        prenoteId: null,
      },
      ...this.store.sealed(given.accountNumber),
      reportingGroups: groups.length === 1 ? groups.map(({ number }) => number) : [],
    };
    const [account, messages] = await this.changed(tx, blank, given);
    return present(await this.store.save(tx, null, account, { action: 'saved', by: caller }), messages);
  }

  /** It is a draft again afterwards, so that what is submitted is always what was confirmed. */
  async update(
    tx: Transaction,
    caller: Caller,
    id: string,
    precondition: Precondition,
    given: BankAccountChangeDto,
  ): Promise<BankAccountDto> {
    const before = await this.locked(tx, caller, id, precondition);
    const today = this.clock.today();
    if (!mayBeEdited(before, today))
      throw conflict('wrong-status', 'An account that is in force cannot be changed. Stop it, and enter a new one.');
    const draft = {
      ...before,
      status: 'draft',
      stopDate: null,
      prenoteId: null,
      effectiveDate: later(before.effectiveDate, today),
    } as const;
    const [account, messages] = await this.changed(tx, draft, given);
    await this.entries.cancelQueued(tx, { bankAccountId: id }, 'the account was changed');
    return present(await this.store.save(tx, before, account, { action: 'changed', by: caller }), messages);
  }

  async remove(tx: Transaction, caller: Caller, id: string, precondition: Precondition): Promise<void> {
    const account = await this.locked(tx, caller, id, precondition);
    if (await tx.existsBy(AchEntryEntity, { bankAccountId: id }))
      throw conflict('wrong-status', 'An account that has been submitted is kept. Stop it instead.');
    await this.store.save(tx, account, account, { action: 'deleted', by: caller });
  }

  async submit(
    tx: Transaction,
    caller: Caller,
    id: string,
    precondition: Precondition,
    given: BankAccountSubmissionDto,
  ): Promise<BankAccountDto> {
    const before = await this.locked(tx, caller, id, precondition);
    if (before.status === 'P') return present(before);
    if (before.status !== 'draft' && before.status !== 'R') throw wrongStatus(before, 'submitted');
    bankOf(this.settings);
    const today = this.clock.today();
    const [account] = await this.changed(
      tx,
      { ...before, stopDate: null, effectiveDate: later(before.effectiveDate, today) },
      {},
    );
    const users = await this.paymentUsers(caller, tx);
    const reviewed =
      distinct(given.paymentUserIds).sort().join() ===
      users
        .map((user) => user.id)
        .sort()
        .join();
    refuseIfAny(
      [
        !given.confirmed &&
          fieldInvalid({
            field: 'confirmed',
            label: 'confirmation',
            expected: 'true, once you have reviewed the account',
          }),
        !reviewed &&
          fieldInvalid({
            field: 'paymentUserIds',
            label: 'list of payment users',
            expected: 'the ids that /v1/payment-users lists now, after removing anyone who should not pay',
          }),
      ].filter((fault) => fault !== false),
    );
    const sentOn = BANKING_DAYS.onOrAfter(later(account.effectiveDate, addDays(today, 1)));
    const prenoteId = await this.entries.queuePrenote(tx, account, BANKING_DAYS.plus(sentOn, 1));
    const remark = `Payment users confirmed: ${users.map(({ name }) => name).join(', ')}.`;
    const saved = await this.store.save(
      tx,
      before,
      { ...account, status: 'P', rejectionReason: null, prenoteId },
      { action: 'submitted', by: caller, remark },
    );
    return present(saved, [bankAccountSubmitted({ sentOn, readyOn: BANKING_DAYS.plus(sentOn, 1 + PRENOTE_WAIT) })]);
  }

  async stop(
    tx: Transaction,
    caller: Caller,
    id: string,
    precondition: Precondition,
    stopDate: CalendarDate,
  ): Promise<BankAccountDto> {
    const before = await this.locked(tx, caller, id, precondition);
    if (before.status === 'draft') throw wrongStatus(before, 'stopped');
    const messages = aboutDate('stopDate', stopDate, this.clock.today());
    if (stopDate > (before.stopDate ?? LATEST_DATE))
      messages.push(
        fieldInvalid({
          field: 'stopDate',
          label: 'stop date',
          expected: `a date no later than the one already given, ${before.stopDate ?? ''}`,
        }),
      );
    refuseIfAny(messages.filter(isRejection));
    const pending = await tx.findOneBy(AchEntryEntity, {
      bankAccountId: id,
      kind: 'debit',
      status: In(UNDER_WAY),
      effectiveDate: MoreThanOrEqual(stopDate),
    });
    if (pending)
      throw conflict(
        'payment-pending',
        `A payment is to come out of this account on ${pending.effectiveDate}. Wait until it has been processed, stop it, or choose a later date.`,
      );
    await this.entries.cancelQueued(
      tx,
      { bankAccountId: id, effectiveDate: MoreThanOrEqual(stopDate) },
      'the account was stopped',
    );
    const saved = await this.store.save(
      tx,
      before,
      { ...before, stopDate },
      { action: 'stopped', by: caller, remark: 'A new account can now be entered.' },
    );
    return present(saved, [bankAccountStopped({ stopDate }), ...messages]);
  }

  /** For staff who have confirmed the details with the bank, so that no second prenote is needed. */
  async markCorrected(
    tx: Transaction,
    caller: Caller,
    id: string,
    precondition: Precondition,
    given: BankAccountCorrectionDto,
  ): Promise<BankAccountDto> {
    const before = await this.locked(tx, caller, id, precondition);
    if (before.status !== 'R') throw wrongStatus(before, 'marked as corrected');
    const [account] = await this.changed(tx, before, given);
    return present(
      await this.store.save(
        tx,
        before,
        { ...account, status: 'C', rejectionReason: null, prenoteId: null },
        { action: 'corrected', by: caller },
      ),
    );
  }

  private async locked(
    tx: Transaction,
    caller: Caller,
    id: string,
    precondition: Precondition,
  ): Promise<BankAccountEntity> {
    await lockMoney(tx);
    const account = ownedBy(caller, await tx.findOneBy(BankAccountEntity, { id }), 'bank account');
    precondition(account.revision);
    return account;
  }

  /** The account with these changes, and any warnings; or a refusal with every fault. */
  private async changed(
    tx: Transaction,
    before: BankAccountEntity,
    changes: BankAccountChangeDto,
  ): Promise<[BankAccountEntity, Message[]]> {
    const { accountNumber, accountNumberAgain, ...given } = changes;
    const account = { ...before, ...given, ...(accountNumber && this.store.sealed(accountNumber)) };
    account.reportingGroups = distinct(account.reportingGroups.map((number) => number.toUpperCase())).sort();
    const bank = await lookUpBank(tx, account.routingNumber);
    if (account.routingNumber !== before.routingNumber) account.bankName = given.bankName ?? bank.name;
    const own = (await this.groups.ofEmployer(tx, account.employerId)).map(({ number }) => number);
    const messages = [
      ...(account.reportingGroups.length === 0
        ? [
            fieldRequired({
              field: 'reportingGroups',
              label: 'list of reporting groups',
              expected: `some of ${own.join(', ')}`,
            }),
          ]
        : []),
      ...account.reportingGroups
        .filter((group) => !own.includes(group))
        .map((group) => groupUnknown({ field: 'reportingGroups', group: quote(group) })),
      ...bank.faults,
      ...(accountNumber === accountNumberAgain ? [] : [accountNumbersDiffer()]),
      ...(given.effectiveDate ? aboutDate('effectiveDate', given.effectiveDate, this.clock.today()) : []),
      ...clashesOf(account, await tx.findBy(BankAccountEntity, { employerId: account.employerId })),
    ];
    refuseIfAny(messages.filter(isRejection));
    return [account, messages];
  }
}
