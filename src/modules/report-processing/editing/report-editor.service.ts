import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Clock } from '../../../common/clock';
import { SsnVault } from '../../../common/crypto/ssn-vault';
import type { Transaction } from '../../../common/database/sql';
import { newId } from '../../../common/ids';
import { mapInTurns, overlapped } from '../../../common/overlap';
import { sumOf } from '../../../common/values/decimal';
import { type Account, type EditContext, emptyAccount, type Outcome, Rulebook } from '../../../rulebooks/model';
import { ReportingGroups } from '../../employers';
import { loadAccounts, lockPeople, markLookalikes } from '../../member-accounts';
import { loadParameters } from '../../parameters';
import { ReportLineEntity } from '../entities/report-line.entity';
import { type ReportEntity, ReportProgressEntity } from '../entities/report.entity';
import { forgetEdit } from '../report-store';
import { EditRecord } from './edit-record';
import { peopleIn, type Person } from './people';

export type EditedPerson = Person & { outcome: Outcome };

interface Batch {
  people: Person[];
  loading: Promise<Account[]>;
}

const PROGRESS_STEP = 5000;

/** The one computation behind both a report's preview and its posting. */
@Injectable()
export class ReportEditor {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly groups: ReportingGroups,
    private readonly clock: Clock,
    private readonly ssns: SsnVault,
  ) {}

  /** Edits every line, replacing the stored messages. Given `post`, it locks each batch first and hands it over after. */
  async edit(
    tx: Transaction,
    report: ReportEntity,
    post?: (batch: EditedPerson[]) => Promise<void>,
  ): Promise<EditRecord> {
    const { rulebook } = this;
    const context: EditContext = {
      source: 'employer',
      today: this.clock.today(),
      group: await this.groups.withId(tx, report.reportingGroupId),
      parameters: await loadParameters(tx),
      newId,
    };
    const record = new EditRecord(tx, report.id);
    await forgetEdit(tx, report.id);

    let linesDone = 0;
    const editBatch = async ({ people, loading }: Batch): Promise<EditedPerson[]> => {
      const accounts = await loading;
      return mapInTurns(people, ({ ssnHash, lines }, index) => ({
        ssnHash,
        lines,
        outcome: rulebook.edit(accounts[index] ?? emptyAccount(), lines, context),
      }));
    };
    await overlapped(this.load(tx, report, post !== undefined), editBatch, async (batch) => {
      await record.addOutcomes(batch);
      await post?.(batch);
      const before = linesDone;
      linesDone += sumOf(batch, ({ lines }) => lines.length);
      if (Math.floor(linesDone / PROGRESS_STEP) > Math.floor(before / PROGRESS_STEP))
        this.showProgress(report, linesDone);
    });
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

  /**
   * Accounts are read on other connections, while this one writes. That sees all there is to see: a person is in
   * only one batch, and is locked before they are read.
   */
  private async *load(tx: Transaction, report: ReportEntity, locking: boolean): AsyncGenerator<Batch> {
    for await (const people of peopleIn(tx, report)) {
      if (locking)
        await lockPeople(
          tx,
          people.map(({ ssnHash }) => ssnHash),
        );
      const loading = this.accountsOf(report, people);
      // A failure is thrown where the accounts are awaited, which is a turn or more away.
      loading.catch(() => undefined);
      yield { people, loading };
    }
  }

  private async accountsOf({ id: reportId, employerId }: ReportEntity, people: Person[]): Promise<Account[]> {
    const db = this.dataSource.manager;
    const accounts = await loadAccounts(
      db,
      people.map(({ ssnHash, lines }) => ({ ssnHash, needs: this.rulebook.needs(lines) })),
    );
    const newcomers = people.flatMap(({ lines }, index) => {
      const account = accounts[index];
      if (!account || account.memberships.length > 0) return [];
      return [
        {
          account,
          lines,
          sealedSsn: async () =>
            (await db.findOneByOrFail(ReportLineEntity, { reportId, number: lines[0]?.number ?? 0 })).sealedSsn,
        },
      ];
    });
    await markLookalikes(db, this.ssns, employerId, newcomers);
    return accounts;
  }

  /** On another connection, so that it is seen at once. It is only a courtesy, so the work neither waits nor fails for it. */
  private showProgress({ id: reportId, revision }: ReportEntity, linesDone: number): void {
    this.dataSource.manager
      .upsert(ReportProgressEntity, { reportId, revision, linesDone }, ['reportId'])
      .catch(() => undefined);
  }
}
