import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Clock } from '../../../common/clock';
import type { Transaction } from '../../../common/database/sql';
import { newId } from '../../../common/ids';
import { emptyAccount, type Outcome, Rulebook } from '../../../rulebooks/model';
import { ReportingGroups } from '../../employers';
import { loadAccounts, lockPeople } from '../../member-accounts';
import { loadParameters } from '../../parameters';
import { type ReportEntity, ReportProgressEntity } from '../entities/report.entity';
import { forgetEdit } from '../report-store';
import { EditRecord } from './edit-record';
import { peopleIn, type Person } from './people';

export type EditedPerson = Person & { outcome: Outcome };

/** The one computation behind both a report's preview and its posting. */
@Injectable()
export class ReportEditor {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly groups: ReportingGroups,
    private readonly clock: Clock,
  ) {}

  /** Edits every line, replacing the stored messages. Given `post`, it locks each batch first and hands it over after. */
  async edit(
    tx: Transaction,
    report: ReportEntity,
    post?: (batch: EditedPerson[]) => Promise<void>,
  ): Promise<EditRecord> {
    const { rulebook } = this;
    const context = {
      today: this.clock.today(),
      group: await this.groups.withId(tx, report.reportingGroupId),
      parameters: await loadParameters(tx),
      newId,
    };
    const record = new EditRecord(tx, report.id);
    await forgetEdit(tx, report.id);

    let linesDone = 0;
    for await (const people of peopleIn(tx, report)) {
      if (post)
        await lockPeople(
          tx,
          people.map(({ ssnHash }) => ssnHash),
        );
      const accounts = await loadAccounts(
        tx,
        people.map(({ ssnHash, lines }) => ({ ssnHash, history: rulebook.historyNeeded(lines) })),
      );
      const batch = people.map(({ ssnHash, lines }) => {
        linesDone += lines.length;
        return { ssnHash, lines, outcome: rulebook.edit(accounts.get(ssnHash) ?? emptyAccount(), lines, context) };
      });
      await record.addOutcomes(batch.map(({ outcome }) => outcome));
      await post?.(batch);
      if (linesDone < report.reported.lines) this.showProgress(report, linesDone);
    }
    await record.addForWholeReport(
      rulebook.editReport({
        period: report.period,
        summary: report.summary,
        reported: report.reported,
        today: context.today,
      }),
    );
    return record;
  }

  /** On another connection, so that it is seen at once. It is only a courtesy, so the work neither waits nor fails for it. */
  private showProgress({ id: reportId, revision }: ReportEntity, linesDone: number): void {
    this.dataSource.manager
      .upsert(ReportProgressEntity, { reportId, revision, linesDone }, ['reportId'])
      .catch(() => undefined);
  }
}
