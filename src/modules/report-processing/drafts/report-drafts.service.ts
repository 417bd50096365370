import { Injectable } from '@nestjs/common';
import type { Caller } from '../../../common/access/caller';
import { SsnVault } from '../../../common/crypto/ssn-vault';
import type { Transaction } from '../../../common/database/sql';
import { newId } from '../../../common/ids';
import { fieldInvalid } from '../../../common/messages/field-messages';
import { invalidRequest } from '../../../common/messages/problem';
import { compareText, mapNullable } from '../../../common/values/collections';
import { lastDayOf, monthsBetween } from '../../../common/values/dates';
import { amount } from '../../../common/values/decimal';
import { dueDateOf, noTotals, Rulebook, type Summary } from '../../../rulebooks/model';
import { ReportingGroups } from '../../employers';
import { ledgerPosition } from '../../member-accounts';
import { NewReportDto, ReportChangeDto, SummaryTotalsDto } from '../dto/draft.dto';
import { ReportEntity } from '../entities/report.entity';
import { type Action, lockToChange, refuseRepeat } from '../report-store';
import { LineChanges } from './line-changes.service';
import { rewritten } from './rewritten';
import { linesCarriedForward, monthPaid, restatedLines, shifted } from './starting-lines';

const summaryOf = ({ compensation = '0', employerContributions = '0' }: SummaryTotalsDto): Summary => ({
  ...noTotals(),
  line: 0,
  expectedReports: 1,
  compensation: amount(compensation),
  employerContributions: amount(employerContributions),
});

/** Reports that are keyed in, and changes to the heading of any that has not been committed. */
@Injectable()
export class ReportDrafts {
  constructor(
    private readonly changes: LineChanges,
    private readonly groups: ReportingGroups,
    private readonly rulebook: Rulebook,
    private readonly ssns: SsnVault,
  ) {}

  /** Returns the new report's id. */
  async create(tx: Transaction, caller: Caller, given: NewReportDto): Promise<string> {
    const { start, restates = null } = given;
    const group = await this.groups.named(tx, caller, given.reportingGroup);
    const period = (restates && (await monthPaid(tx, group, restates))) ?? given.period;
    const type = restates ? 'correction' : (given.type ?? 'regular');
    const heading = {
      reportingGroup: group.number,
      period,
      type,
      version: type === 'regular' ? (given.version ?? 1) : 1,
    };
    const id = newId();
    await tx
      .insert(ReportEntity, {
        id,
        ...heading,
        restates,
        restatedAt: restates ? await ledgerPosition(tx) : null,
        employerId: group.employerId,
        reportingGroupId: group.id,
        dueDate: dueDateOf(this.rulebook, group, heading),
        status: 'saved',
        reported: noTotals(),
        accepted: noTotals(),
        revision: 0,
        createdBy: caller.id,
      })
      .catch(refuseRepeat);

    const lines = restates
      ? await restatedLines(tx, this.rulebook, group, restates, period)
      : start === 'last-report'
        ? await linesCarriedForward(tx, this.rulebook, group, period)
        : [];
    if (this.rulebook.reporting.linesAreWholeRecords) {
      const ssns = new Map(lines.map((line) => [line, this.ssns.reveal(line.sealedSsn)]));
      lines.sort((a, b) => compareText(ssns.get(a) ?? '', ssns.get(b) ?? ''));
    }
    const added = lines.map((line, index) => ({
      before: null,
      after: { ...line, number: index + 1, row: null, ssnPadded: false, source: null },
    }));
    await this.changes.apply(tx, caller, await tx.findOneByOrFail(ReportEntity, { id }), added, {
      summary: mapNullable(given.summary, summaryOf),
    });
    return id;
  }

  async changeHeading(tx: Transaction, action: Action, given: ReportChangeDto): Promise<void> {
    const report = await lockToChange(tx, action);
    const { period = report.period, type = report.type } = given;
    if (type !== report.type && (report.restates ?? report.hold))
      throw invalidRequest([
        fieldInvalid({
          field: 'type',
          label: 'type',
          expected: 'correction, for a restatement or a draft of held lines',
        }),
      ]);
    if (period !== report.period && report.restates)
      throw invalidRequest([
        fieldInvalid({
          field: 'period',
          label: 'period',
          expected: `${report.period}, in which the pay being restated was paid`,
        }),
      ]);
    const heading = { period, type, version: type === 'regular' ? (given.version ?? report.version) : 1 };
    const dueDate = dueDateOf(this.rulebook, await this.groups.withId(tx, report.reportingGroupId), heading);

    // A file says in which month its pay was earned. A keyed line took that from its report.
    const months = report.fileId || report.hold ? 0 : monthsBetween(report.period, period);
    const moved = rewritten(tx, report.id, period === report.period ? [] : undefined, (line) => {
      if (!('paidDate' in line) || line.paidDate !== lastDayOf(report.period)) return line;
      const earned = line.kind === 'earnings' && {
        periodBegin: shifted(line.periodBegin, months),
        periodEnd: shifted(line.periodEnd, months),
      };
      return { ...line, ...earned, paidDate: lastDayOf(period) };
    });
    await this.changes.apply(tx, action.caller, report, moved, {
      ...heading,
      dueDate,
      summary: mapNullable(given.summary, summaryOf) ?? report.summary,
    });
  }
}
