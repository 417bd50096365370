import { Injectable } from '@nestjs/common';
import type { ProtectedSsn } from '../../../common/crypto/ssn-vault';
import { query, type Transaction } from '../../../common/database/sql';
import { required } from '../../../common/values/collections';
import { Rulebook } from '../../../rulebooks/model';
import { ReportingGroups } from '../../employers';
import { AccountPoster, investedBy } from '../../member-accounts';
import { Notices } from '../../notifications';
import { Charges, dividedByProgram, Receivables } from '../../receivables';
import { isHeldUp } from '../commit-gate';
import type { ReportEntity } from '../entities/report.entity';
import { nothingToPost } from '../report-messages';
import { moveReport } from '../report-store';
import { SummaryBills } from '../summaries/summary-bills.service';
import { draftHeldLines } from './held-draft';
import type { EditedPerson } from './people';
import { ReportEditor } from './report-editor.service';

/** Posting would not give what the employer saw. Throwing this rolls it all back. */
export class OutcomeChanged extends Error {}

async function ssnsOfNewMembers(
  tx: Transaction,
  reportId: string,
  batch: EditedPerson[],
): Promise<Map<string, ProtectedSsn>> {
  const newcomers = batch.filter(({ outcome }) => outcome.changes.members.some(({ before }) => !before));
  if (newcomers.length === 0) return new Map();
  const ssns = await query<ProtectedSsn>(
    tx,
    'SELECT ssn_hash AS "ssnHash", sealed_ssn AS "sealedSsn" FROM report_lines WHERE report_id = $1 AND number = ANY($2)',
    [reportId, newcomers.map(({ lines }) => lines[0]?.number)],
  );
  return new Map(ssns.map((ssn) => [ssn.ssnHash, ssn]));
}

@Injectable()
export class ReportPoster {
  constructor(
    private readonly editor: ReportEditor,
    private readonly accounts: AccountPoster,
    private readonly receivables: Receivables,
    private readonly groups: ReportingGroups,
    private readonly notices: Notices,
    private readonly summaries: SummaryBills,
    private readonly rulebook: Rulebook,
  ) {}

  /** Edits a locked, committed report again, and posts it and any bill, all in the caller's one transaction. */
  async post(tx: Transaction, report: ReportEntity): Promise<void> {
    const paysFirst = this.rulebook.summaries !== null;
    if (paysFirst && !(await this.summaries.isPaid(tx, report.id))) return moveReport(tx, report, 'awaiting-payment');
    const source = { sourceId: report.id, postedBy: required(report.committedBy, 'The committer') };
    const charges = new Charges();
    const record = await this.editor.edit(tx, report, async (batch) => {
      const ssns = await ssnsOfNewMembers(tx, report.id, batch);
      const postings = batch.map(({ ssnHash, outcome }) => ({ changes: outcome.changes, ssn: ssns.get(ssnHash) }));
      for (const { changes } of postings) charges.addEntries(changes.entries);
      await this.accounts.post(tx, postings, source);
      await this.notices.send(
        tx,
        batch.flatMap(({ outcome }) => outcome.notices),
      );
    });
    if (
      record.rejected ||
      isHeldUp(this.rulebook, { ...report, ...record.result }) ||
      record.result.outcomeHash !== report.outcomeHash
    )
      throw new OutcomeChanged();

    // Rejecting it frees its version number, so that the mended file can simply be sent again.
    if (record.accepted.lines === 0 && record.heldLines > 0) {
      await record.addForWholeReport({ messages: [nothingToPost()] });
      return moveReport(tx, report, 'rejected', record.result);
    }
    const draftId = record.heldLines > 0 ? await draftHeldLines(tx, report, source.postedBy) : null;

    if (paysFirst) {
      const credit = await this.summaries.settle(tx, { ...report, ...record.result }, draftId, source.postedBy);
      return moveReport(tx, report, 'accepted', { ...record.result, receivableId: report.receivableId ?? credit });
    }
    const group = await this.groups.withId(tx, report.reportingGroupId);
    if (record.charged) charges.add({ ...record.charged, system: group.system });
    const { id: reportId, type, period, dueDate } = report;
    const bill = { kind: type === 'regular' ? 'report' : 'correction', reportId, group, period, dueDate } as const;
    const shares = charges.list().some(({ fund }) => fund === 'defined-contribution')
      ? await investedBy(tx, reportId)
      : [];
    const receivableId = await this.receivables.bill(
      tx,
      bill,
      dividedByProgram(charges.list(), shares),
      source.postedBy,
    );
    await moveReport(tx, report, 'accepted', { ...record.result, receivableId });
  }
}
