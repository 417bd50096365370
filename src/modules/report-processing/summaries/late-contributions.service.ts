import { Injectable } from '@nestjs/common';
import { SYSTEM } from '../../../common/access/caller';
import type { Transaction } from '../../../common/database/sql';
import type { CalendarDate, Month } from '../../../common/values/dates';
import { type Cents, formatAmount, sumOf } from '../../../common/values/decimal';
import { type ReportingGroup, Rulebook } from '../../../rulebooks/model';
import { Notices } from '../../notifications';
import { loadParameters, offered } from '../../parameters';
import { ReceivableEntity, Receivables } from '../../receivables';
import { contributionsLate } from '../report-notices';

@Injectable()
export class LateContributions {
  constructor(
    private readonly rulebook: Rulebook,
    private readonly receivables: Receivables,
    private readonly notices: Notices,
  ) {}

  async chargedFor(tx: Transaction, { id: reportingGroupId }: ReportingGroup, period: Month): Promise<Cents> {
    return sumOf(
      await tx.findBy(ReceivableEntity, { reportingGroupId, period, kind: 'late-fee' }),
      ({ amount }) => amount,
    );
  }

  /** Bills the fee on a period's contributions, less what has been billed already. */
  async assess(
    tx: Transaction,
    { group, period, dueDate }: { group: ReportingGroup; period: Month; dueDate: CalendarDate },
    contributions: Cents,
    cameOn: CalendarDate,
  ): Promise<void> {
    const fee = offered(this.rulebook, 'summaries').feeFor(contributions, dueDate, cameOn, await loadParameters(tx));
    const amount = (fee?.amount ?? 0) - (await this.chargedFor(tx, group, period));
    if (!fee || amount <= 0) return;
    const occasion = `late-fee ${group.id} ${period} ${fee.amount}`;
    await this.receivables.bill(
      tx,
      { kind: 'late-fee', group, period, dueDate: fee.dueDate, occasion },
      [{ system: group.system, plan: '', fund: 'fee', amount }],
      SYSTEM.id,
    );
    await this.notices.send(tx, [
      contributionsLate(
        { to: 'employer', employerId: group.employerId, occasion },
        { period, dueDate, fee: formatAmount(amount), feeDueDate: fee.dueDate },
      ),
    ]);
  }
}
