import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { Clock } from '../../../common/clock';
import { SsnVault } from '../../../common/crypto/ssn-vault';
import type { Transaction } from '../../../common/database/sql';
import { newId } from '../../../common/ids';
import { mapInTurns, overlapped } from '../../../common/overlap';
import { mapNullable } from '../../../common/values/collections';
import { sumOf } from '../../../common/values/decimal';
import {
  type Account,
  codesOf,
  type EditContext,
  editExported,
  emptyAccount,
  type ReportOutcome,
  Rulebook,
  type Totals,
} from '../../../rulebooks/model';
import { ReportingGroups } from '../../employers';
import { EmploymentEntity, loadAccounts, lockPeople, markLookalikes, markMisnamed } from '../../member-accounts';
import { loadParameters } from '../../parameters';
import { ReportLineEntity, ReportMessageEntity } from '../entities/report-line.entity';
import { ReportEntity, ReportProgressEntity } from '../entities/report.entity';
import { absenteesOf, payPeriodOf } from '../reconciliation/absentees';
import { forgetEdit } from '../report-store';
import { DetailTally } from '../summaries/detail-tally';
import { EditRecord } from './edit-record';
import { fileRemarks, givesTime } from './file-remarks';
import { belongsToAnother, repeatsAnother } from './mix-ups';
import { type EditedPerson, peopleIn, type Person } from './people';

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
    const context = await this.contextOf(tx, report);
    const record = this.newRecord(tx, report);
    record.repeats = post !== undefined;
    await (post ? tx.delete(ReportMessageEntity, { reportId: report.id }) : forgetEdit(tx, report.id));

    const tally = mapNullable(this.rulebook.summaries, (rules) => new DetailTally(rules, context));
    record.detail = tally?.totals ?? null;
    let [linesDone, people, employees] = [0, 0, 0];
    const established = await tx.existsBy(EmploymentEntity, { employerId: report.employerId });
    const editBatch = async (batch: Batch): Promise<EditedPerson[]> => {
      const accounts = await batch.loading;
      people += accounts.length;
      employees += accounts.filter(({ employments }) =>
        employments.some(({ employerId }) => employerId === report.employerId),
      ).length;
      return this.editLoaded(report, batch.people, accounts, context);
    };
    await overlapped(this.load(tx, report, context, post !== undefined), editBatch, async (batch) => {
      tally?.add(batch);
      await record.addOutcomes(batch);
      await post?.(batch);
      const before = linesDone;
      linesDone += sumOf(batch, ({ lines }) => lines.length);
      if (Math.floor(linesDone / PROGRESS_STEP) > Math.floor(before / PROGRESS_STEP))
        this.showProgress(report, linesDone);
    });
    const { reconciliation } = this.rulebook;
    if (reconciliation && context.payPeriod)
      record.addAbsentees(await absenteesOf(tx, report, reconciliation, context.payPeriod));
    await record.addForWholeReport(await this.editWhole(tx, { ...report, accepted: record.accepted }, context));
    // A first report is all new people, and so says nothing of whose it is.
    await record.addForWholeReport({
      messages: [
        ...(established && report.type !== 'feed' ? belongsToAnother(people, employees) : []),
        ...(await repeatsAnother(tx, report)),
      ],
    });
    return record;
  }

  /** Edits some people, and stores nothing. */
  async editPeople(
    db: EntityManager,
    report: ReportEntity,
    people: Person[],
    context: EditContext,
  ): Promise<EditedPerson[]> {
    return this.editLoaded(report, people, await this.accountsOf(db, report, people, context), context);
  }

  async editWhole(db: EntityManager, report: ReportEntity, context: EditContext): Promise<ReportOutcome> {
    const { employerId, reportingGroupId, summary, reported } = report;
    const earlier =
      summary && reported.lines === 0
        ? await db.findBy(ReportEntity, { employerId, reportingGroupId, status: 'accepted' })
        : [];
    const { messages, charged } = this.rulebook.editReport(
      {
        ...report,
        acceptedLines: report.accepted?.lines ?? 0,
        billedBefore: sumOf(earlier, ({ accepted }) => accepted?.employerContributions ?? 0),
      },
      context,
    );
    return { messages: [...fileRemarks(report, this.rulebook, context.group), ...messages], charged };
  }

  async contextOf(db: EntityManager, report: ReportEntity): Promise<EditContext> {
    const { reportingGroupId, period } = report;
    const payPeriod = this.rulebook.reconciliation && (await payPeriodOf(db, report, this.rulebook));
    const [group, parameters] = [await this.groups.withId(db, reportingGroupId), await loadParameters(db)];
    return { source: 'employer', today: this.clock.today(), group, parameters, period, payPeriod, newId };
  }

  newRecord(tx: Transaction, { id }: ReportEntity, accepted?: Totals): EditRecord {
    return new EditRecord(tx, id, codesOf(this.rulebook.messages.filter(({ once }) => once)), accepted);
  }

  private editLoaded(
    report: ReportEntity,
    people: Person[],
    accounts: Account[],
    context: EditContext,
  ): Promise<EditedPerson[]> {
    const hoursAreGiven = givesTime(report) && this.rulebook.reporting.hoursCountIn(context.group.system);
    const withHours = { ...context, hoursAreGiven };
    return mapInTurns(people, ({ ssnHash, lines }, index) => ({
      ssnHash,
      lines,
      outcome: editExported(this.rulebook, accounts[index] ?? emptyAccount(), lines, withHours),
    }));
  }

  /**
   * Accounts are read on other connections, while this one writes. That sees all there is to see: a person is in
   * only one batch, and is locked before they are read.
   */
  private async *load(
    tx: Transaction,
    report: ReportEntity,
    context: EditContext,
    locking: boolean,
  ): AsyncGenerator<Batch> {
    for await (const people of peopleIn(tx, report)) {
      if (locking)
        await lockPeople(
          tx,
          people.map(({ ssnHash }) => ssnHash),
        );
      const loading = this.accountsOf(this.dataSource.manager, report, people, context);
      // A failure is thrown where the accounts are awaited, which is a turn or more away.
      loading.catch(() => undefined);
      yield { people, loading };
    }
  }

  private async accountsOf(
    db: EntityManager,
    { id: reportId, employerId }: ReportEntity,
    people: Person[],
    { parameters }: EditContext,
  ): Promise<Account[]> {
    const accounts = await loadAccounts(
      db,
      people.map(({ ssnHash, lines }) => ({
        ssnHash,
        needs: this.rulebook.needs(lines, parameters),
        withName: lines.some(({ source }) => source?.name),
      })),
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
    await markMisnamed(
      db,
      employerId,
      people.map(({ lines }, index) => ({ account: accounts[index], lines })),
    );
    return accounts;
  }

  /** On another connection, so that it is seen at once. It is only a courtesy, so the work neither waits nor fails for it. */
  private showProgress({ id: reportId, revision }: ReportEntity, linesDone: number): void {
    this.dataSource.manager
      .upsert(ReportProgressEntity, { reportId, revision, linesDone }, ['reportId'])
      .catch(() => undefined);
  }
}
