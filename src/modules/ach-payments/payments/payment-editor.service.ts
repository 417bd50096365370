import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../../common/database/sql';
import { newId } from '../../../common/ids';
import { fieldInvalid, fieldRequired, unlessOneOf } from '../../../common/messages/field-messages';
import { isRejection, type Message, quote } from '../../../common/messages/message';
import { refuseIfAny } from '../../../common/messages/problem';
import { distinct, required } from '../../../common/values/collections';
import type { CalendarDate } from '../../../common/values/dates';
import { amount, type Cents, formatAmount } from '../../../common/values/decimal';
import { type ReportingGroup, Rulebook } from '../../../rulebooks/model';
import { groupUnknown, ReportingGroups } from '../../employers';
import { amountOverBalance } from '../../receivables';
import { canBeDebited, isInForce } from '../accounts/account-rules';
import { BankAccountEntity } from '../accounts/bank-account.entity';
import { type Target, targetOfBill, targetOfPeriod, targetOfReport } from './line-targets';
import { accountNotReady, paidAfterDueDate, periodAlreadyPaid, receiptOverBalance } from './payment-messages';
import { NewPaymentLineDto } from './payment.dto';
import { PaymentLineEntity } from './payment.entity';

export type PlannedLine = Omit<PaymentLineEntity, 'paymentId'>;

interface Request {
  employerId: string;
  date: CalendarDate;
  /** A draft may await its account's prenote. Money that has already come cannot be refused for being too much. */
  stage: 'draft' | 'submission' | 'receipt';
}

interface Edit extends Request {
  groups: ReportingGroup[];
  accounts: BankAccountEntity[];
  /** What the lines before have taken of each target. */
  taken: Map<string, Cents>;
  say: (...messages: Message[]) => void;
}

/** A stored line as it would be asked for, so that it can be checked afresh. */
export function asRequested(line: PaymentLineEntity): NewPaymentLineDto {
  const { receivableId, reportId, reportingGroup, period } = line;
  const toward = receivableId && !line.ahead ? { receivableId } : reportId ? { reportId } : { reportingGroup, period };
  const named = (['plan', 'fund', 'investmentProgram', 'purpose', 'bankAccountId'] as const).filter(
    (field) => line[field] !== null,
  );
  return {
    ...toward,
    ...Object.fromEntries(named.map((field) => [field, line[field]])),
    amount: formatAmount(line.amount),
  };
}

function accountFor(
  { bankAccountId }: NewPaymentLineDto,
  group: string,
  { accounts, date, stage, say }: Edit,
): string | null {
  const inForce = accounts
    .filter((each) => isInForce(each, date))
    .sort((a, b) => Number(canBeDebited(b, date)) - Number(canBeDebited(a, date)));
  const usual =
    inForce.find(({ reportingGroups }) => reportingGroups.includes(group)) ??
    (inForce.length === 1 ? inForce[0] : undefined);
  const account = bankAccountId ? accounts.find(({ id }) => id === bankAccountId) : usual;
  if (bankAccountId && !account)
    say(
      fieldInvalid({ field: 'bankAccountId', label: 'bank account', expected: 'the id of one of your bank accounts' }),
    );
  else if (stage === 'submission' && !(account && canBeDebited(account, date)))
    say(accountNotReady({ field: 'bankAccountId', group, date }));
  return account?.id ?? null;
}

function amountFor(
  given: NewPaymentLineDto,
  { key, what, available, pending }: Target,
  { taken, stage, say }: Edit,
): Cents {
  const before = taken.get(key) ?? 0;
  const left = available === null ? null : Math.max(available - before, 0);
  const cents = given.amount === undefined ? (left ?? 0) : amount(given.amount);
  taken.set(key, before + cents);
  if (cents <= 0 && (given.amount !== undefined || left === null))
    say(fieldInvalid({ field: 'amount', label: 'amount', expected: 'an amount above zero' }));
  else if (left !== null && Math.max(cents, 1) > left) {
    const fault = stage === 'receipt' && cents > 0 ? receiptOverBalance : amountOverBalance;
    say(fault({ field: 'amount', what, available: formatAmount(left), pending: formatAmount(pending + before) }));
  }
  return cents;
}

/** Checks the lines of a payment. Its caller holds the money lock. */
@Injectable()
export class PaymentEditor {
  constructor(
    private readonly groups: ReportingGroups,
    private readonly rulebook: Rulebook,
  ) {}

  /** Refuses with every fault at once, `faults` among them. Otherwise returns the lines and any warnings. */
  async edit(
    tx: Transaction,
    request: Request,
    given: readonly NewPaymentLineDto[],
    faults: Message[],
  ): Promise<{ lines: PlannedLine[]; messages: Message[] }> {
    const { employerId } = request;
    const [groups, accounts] = [
      await this.groups.ofEmployer(tx, employerId),
      await tx.findBy(BankAccountEntity, { employerId }),
    ];
    const messages = [
      ...faults,
      ...(given.length === 0
        ? [fieldRequired({ field: 'lines', label: 'list of lines', expected: 'at least one' })]
        : []),
    ];
    const [lines, taken] = [[] as PlannedLine[], new Map<string, Cents>()];
    for (const [position, line] of given.entries()) {
      const placed = (said: Message): Message =>
        said.field === 'paymentDate'
          ? said
          : { ...said, field: `lines[${position}]${said.field ? `.${said.field}` : ''}` };
      const edit: Edit = { ...request, groups, accounts, taken, say: (...said) => messages.push(...said.map(placed)) };
      const target = await this.targetOf(tx, line, edit);
      if (target) lines.push({ ...this.plan(line, target, edit), position });
    }
    refuseIfAny(messages.filter(isRejection));
    return { lines, messages };
  }

  private async targetOf(
    tx: Transaction,
    line: NewPaymentLineDto,
    { employerId, groups, stage, say }: Edit,
  ): Promise<Target | undefined> {
    const { receivableId, reportId, reportingGroup, period, plan } = line;
    const refuse = (field: string | null, label: string, expected: string): Target | undefined => {
      say(fieldInvalid({ field, label, expected }));
      return undefined;
    };
    if ([receivableId, reportId, reportingGroup ?? period].filter(Boolean).length !== 1)
      return refuse(
        null,
        'line',
        'what it is for: a receivableId, or a reportId, or a reportingGroup with a period and a plan',
      );
    if (receivableId)
      return (
        (await targetOfBill(tx, employerId, receivableId)) ??
        refuse('receivableId', 'bill', 'the id of one of your bills')
      );
    if (reportId)
      return (
        (await targetOfReport(tx, employerId, reportId)) ??
        refuse('reportId', 'report', 'the id of a report that you have submitted')
      );

    const group = groups.find(({ number }) => number === reportingGroup?.toUpperCase());
    if (!group) say(groupUnknown({ group: quote(reportingGroup ?? '') }));
    if (!period)
      say(fieldRequired({ field: 'period', label: 'period', expected: 'the month of the report that it is for' }));
    if (!plan) say(fieldRequired({ field: 'plan', label: 'plan', expected: 'the plan that it is for' }));
    return group && period ? targetOfPeriod(tx, group, period, stage === 'receipt') : undefined;
  }

  private plan(given: NewPaymentLineDto, target: Target, edit: Edit): Omit<PlannedLine, 'position'> {
    const { reportingGroupId, period, receivableId, reportId, ahead, dueDate, what } = target;
    const { number: reportingGroup, system } = required(
      edit.groups.find(({ id }) => id === reportingGroupId),
      'The group',
    );
    const { plan = null, fund = null, investmentProgram = null, purpose = null } = given;
    edit.say(...this.faultsInEarmark(system, given));
    if (dueDate && edit.date > dueDate && edit.stage !== 'receipt')
      edit.say(
        paidAfterDueDate({ what, dueDate, cost: this.rulebook.payments.interest ? 'interest accrues' : 'it is late' }),
      );
    if (target.available === null && target.pending > 0) edit.say(periodAlreadyPaid({ group: reportingGroup, period }));
    return {
      ...{
        id: newId(),
        reportingGroupId,
        reportingGroup,
        period,
        receivableId,
        reportId,
        ahead,
        plan,
        fund,
        investmentProgram,
        purpose,
      },
      ...{ amount: amountFor(given, target, edit), pending: 0, paid: 0 },
      bankAccountId: edit.stage === 'receipt' ? null : accountFor(given, reportingGroup, edit),
    };
  }

  /** Where a plan has investment programs, money named for it must say whether it is members', and then whose program. */
  private faultsInEarmark(system: string, { plan, fund, investmentProgram }: NewPaymentLineDto): Message[] {
    const plans = this.rulebook.systems.find(({ code }) => code === system)?.plans ?? [];
    const programsOf = (each: string): readonly string[] =>
      this.rulebook.payments.investmentPrograms({ system, plan: each });
    const programs = distinct((plan ? [plan] : fund ? plans : []).flatMap(programsOf));
    const isMembers = fund === 'defined-contribution' || (fund === 'member' && plan !== undefined);
    const faults = plan ? unlessOneOf('plan', plan, plans) : [];
    if (programs.length > 0 && !fund)
      return [
        ...faults,
        fieldRequired({
          field: 'fund',
          label: 'fund',
          expected: `employer or defined-contribution, for plan ${plan ?? ''}`,
        }),
      ];
    if (programs.length > 0 && isMembers)
      return [...faults, ...unlessOneOf('investmentProgram', investmentProgram ?? '', programs)];
    if (investmentProgram)
      faults.push(
        fieldInvalid({
          field: 'investmentProgram',
          label: 'investment program',
          expected: "one only with members' defined contributions",
        }),
      );
    return faults;
  }
}
