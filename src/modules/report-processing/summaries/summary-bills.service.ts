import { Injectable, type OnModuleInit } from '@nestjs/common';
import { In } from 'typeorm';
import { Clock } from '../../../common/clock';
import type { Transaction } from '../../../common/database/sql';
import { newId } from '../../../common/ids';
import { JobQueue, JobType } from '../../../common/jobs/job-queue';
import { later, type Month } from '../../../common/values/dates';
import { negate, sumOf } from '../../../common/values/decimal';
import { dueDateOf, NO_AMOUNTS, type PlanTotals, type ReportingGroup, Rulebook } from '../../../rulebooks/model';
import { Payments } from '../../ach-payments';
import { ReportingGroups } from '../../employers';
import {
  balanceOf,
  balancesOf,
  Charges,
  Journal,
  JournalEntryEntity,
  lockMoney,
  type Posting,
  ReceivableEntity,
  Receivables,
} from '../../receivables';
import { ReportEntity } from '../entities/report.entity';
import { LateContributions } from './late-contributions.service';
import { lackingFor, openSummaries } from './open-summaries';
import { byPlan, contributionsIn, negated, shortfall } from './plan-totals';
import { SummaryEntity } from './summary.entity';

export const RELEASE_REPORT = new JobType<{ reportId: string }>('release-report');

export interface Billed {
  group: ReportingGroup;
  period: Month;
  /** Set for a correction's money, which no other report may use. */
  reportId: string | null;
}

/** Where the money comes first: bills and drafts each summary, and squares it with what its report comes to post. */
@Injectable()
export class SummaryBills implements OnModuleInit {
  constructor(
    private readonly rulebook: Rulebook,
    private readonly groups: ReportingGroups,
    private readonly receivables: Receivables,
    private readonly journal: Journal,
    private readonly payments: Payments,
    private readonly late: LateContributions,
    private readonly jobs: JobQueue,
    private readonly clock: Clock,
  ) {}

  onModuleInit(): void {
    if (this.rulebook.summaries) this.journal.afterPaid((tx, bill, paidOn) => this.whenPaid(tx, bill, paidOn));
  }

  /** For a report that is being committed, and that `obstaclesTo` has passed. A credit waits until it has posted. */
  async claimFor(tx: Transaction, report: ReportEntity, by: string): Promise<string | null> {
    await lockMoney(tx);
    const lacking = await lackingFor(tx, report, report.detail?.payable ?? []);
    if (contributionsIn(lacking) > 0) await this.billFor(tx, report, lacking, by);
    const summaries = await openSummaries(tx, report);
    await tx.update(SummaryEntity, { id: In(summaries.map(({ id }) => id)) }, { reportId: report.id });
    return summaries.findLast(({ receivableId }) => receivableId)?.receivableId ?? null;
  }

  async isPaid(tx: Transaction, reportId: string): Promise<boolean> {
    const bills = (await tx.findBy(SummaryEntity, { reportId })).flatMap(({ receivableId }) => receivableId ?? []);
    const balances = await balancesOf(tx, bills);
    return sumOf(bills, (id) => balances(id).balance) <= 0;
  }

  /** As a report posts: passes its held records' money to their draft, and credits what is over. Returns that credit. */
  async settle(tx: Transaction, report: ReportEntity, draftId: string | null, by: string): Promise<string | null> {
    const { id: reportId, employerId, reportingGroupId, reportingGroup, period, detail } = report;
    await lockMoney(tx);
    const over = shortfall(detail?.payable ?? [], await this.plansOf(tx, reportId));
    const credit = over.length > 0 ? await this.billFor(tx, report, over, by, reportId) : null;
    const [shared, held] = [{ employerId, reportingGroupId, reportingGroup, period }, byPlan(detail?.held ?? [])];
    if (held.length > 0)
      await tx.insert(SummaryEntity, [
        { ...shared, id: newId(), plans: negated(held), reportId },
        { ...shared, id: newId(), plans: held, reportId: draftId },
      ]);
    return credit?.receivableId ?? null;
  }

  /** A deleted correction's money comes back as a credit. A regular report's waits for the one that replaces it. */
  async release(tx: Transaction, report: ReportEntity, by: string): Promise<void> {
    if (report.type === 'regular') return;
    await lockMoney(tx);
    const paid = byPlan(await this.plansOf(tx, report.id));
    if (paid.length > 0) await this.billFor(tx, report, negated(paid), by);
  }

  async bill(
    tx: Transaction,
    { group, period, reportId }: Billed,
    plans: PlanTotals[],
    by: string,
    applyCredits = false,
  ): Promise<SummaryEntity> {
    const [id, today, { system, employerId, id: reportingGroupId }] = [newId(), this.clock.today(), group];
    const isFirst =
      reportId === null && !(await tx.existsBy(ReceivableEntity, { reportingGroupId, period, kind: 'report' }));
    const charges = new Charges();
    for (const { plan, memberContributions: memberContribution, employerContributions: employerContribution } of plans)
      charges.add({ ...NO_AMOUNTS, system, plan, memberContribution, employerContribution });
    const dueDate = dueDateOf(this.rulebook, group, { period, type: 'regular', version: 1 });
    const bill = {
      kind: isFirst ? 'report' : 'correction',
      group,
      period,
      dueDate: isFirst ? dueDate : later(dueDate, today),
      occasion: `summary ${id}`,
    } as const;
    const receivableId = await this.receivables.bill(tx, bill, charges.list(), by);
    const isOwed = receivableId !== null && contributionsIn(plans) > 0;
    if (isOwed && applyCredits) await this.receivables.applyCredits(tx, receivableId, by);
    const paymentId = isOwed ? await this.payments.draftAtOnce(tx, { id: by, employerId }, receivableId) : null;
    const summary = {
      id,
      employerId,
      reportingGroupId,
      reportingGroup: group.number,
      period,
      plans,
      submittedOn: today,
      receivableId,
      paymentId,
      reportId,
    };
    await tx.insert(SummaryEntity, summary);

    if (receivableId !== null && contributionsIn(plans) < 0 && reportId === null)
      await this.lessenDrafts(tx, { group, period }, receivableId, by);

    // A first summary that was on time excuses those that complete it.
    if (isOwed && reportId === null && (isFirst || (await this.late.chargedFor(tx, group, period)) > 0)) {
      const all = await openSummaries(tx, { id: null, type: 'regular', reportingGroupId, period });
      await this.late.assess(tx, { group, period, dueDate }, contributionsIn(all.flatMap((each) => each.plans)), today);
    }
    return summary;
  }

  /** What is taken back before the bank has been asked for it is not drafted at all. */
  private async lessenDrafts(
    tx: Transaction,
    { group, period }: Omit<Billed, 'reportId'>,
    creditId: string,
    by: string,
  ): Promise<void> {
    const summaries = await openSummaries(tx, { id: null, type: 'regular', reportingGroupId: group.id, period });
    for (const { id, receivableId, paymentId, submittedOn } of summaries.toReversed()) {
      const credit = negate((await balanceOf(tx, creditId)).balance);
      if (credit <= 0 || !receivableId || !paymentId || !submittedOn) continue;
      if (!(await this.payments.withdraw(tx, paymentId))) continue;
      const moved = Math.min(credit, (await balanceOf(tx, receivableId)).available);
      const posting = { effectiveDate: submittedOn, postedOn: this.clock.today(), postedBy: by };
      if (moved > 0) await this.journal.transfer(tx, creditId, receivableId, moved, {}, posting);
      const redrafted = await this.payments.draftAtOnce(tx, { id: by, employerId: group.employerId }, receivableId);
      await tx.update(SummaryEntity, { id }, { paymentId: redrafted });
    }
  }

  private async billFor(
    tx: Transaction,
    report: ReportEntity,
    plans: PlanTotals[],
    by: string,
    reportId = report.type === 'regular' ? null : report.id,
  ): Promise<SummaryEntity> {
    return this.bill(
      tx,
      { group: await this.groups.withId(tx, report.reportingGroupId), period: report.period, reportId },
      plans,
      by,
      true,
    );
  }

  private async plansOf(tx: Transaction, reportId: string): Promise<PlanTotals[]> {
    return (await tx.findBy(SummaryEntity, { reportId })).flatMap(({ plans }) => plans);
  }

  /** A draft counts from the day of its summary. Money that comes any other way counts from when it does. */
  private async whenPaid(
    tx: Transaction,
    bill: ReceivableEntity,
    { effectiveDate, paymentId }: Posting,
  ): Promise<void> {
    const summary = await tx.findOneBy(SummaryEntity, { receivableId: bill.id });
    if (summary?.reportId) await this.jobs.add(tx, RELEASE_REPORT, { reportId: summary.reportId });
    const wasReturned = await tx.existsBy(JournalEntryEntity, { receivableId: bill.id, kind: 'return' });
    if (summary && bill.kind === 'report' && (wasReturned || paymentId !== summary.paymentId))
      await this.late.assess(
        tx,
        { ...bill, group: await this.groups.withId(tx, bill.reportingGroupId) },
        bill.amount,
        effectiveDate,
      );
  }
}
