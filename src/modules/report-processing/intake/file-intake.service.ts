import { Injectable } from '@nestjs/common';
import { hash } from 'node:crypto';
import { DataSource } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { SsnVault } from '../../../common/crypto/ssn-vault';
import type { Transaction } from '../../../common/database/sql';
import { FileStore } from '../../../common/files/file-store';
import { ReportSource } from '../../../common/files/report-source';
import type { SealedSpool } from '../../../common/files/sealed-spool';
import type { Upload } from '../../../common/http/upload';
import { type Write, Writes } from '../../../common/http/writes';
import { newId } from '../../../common/ids';
import { JobQueue } from '../../../common/jobs/job-queue';
import { fieldInvalid } from '../../../common/messages/field-messages';
import { isRejection, type Message, quote } from '../../../common/messages/message';
import { conflict, Problem } from '../../../common/messages/problem';
import { UnreadableFile } from '../../../common/text/text-file';
import { compareText, distinct } from '../../../common/values/collections';
import type { Month } from '../../../common/values/dates';
import { dueDateOf, type ReportingGroup, Rulebook } from '../../../rulebooks/model';
import { groupUnknown, ReportingGroups } from '../../employers';
import { ledgerPosition } from '../../member-accounts';
import { Notices } from '../../notifications';
import { addThoseLeftOut, monthPaid, restatedLines } from '../drafts/starting-lines';
import { UploadQuery } from '../dto/report.dto';
import { EDIT_REPORT, queueReport } from '../editing/job-types';
import { ReportFileEntity } from '../entities/report-file.entity';
import { ReportEntity, type ReportReading } from '../entities/report.entity';
import { noticeOfRefusal } from '../report-notices';
import { allTaken, type FileTotals, sumOfPay, tiedToLines, withCause } from '../tie-out/tie-out';
import { FileReaders } from './file-readers.service';
import { FileStaging } from './file-staging';
import type { OpenedFile } from './opened-file';
import { describeRepeat, versionFor } from './repeats';
import { keyOf, type ReportTally } from './report-tally';

export const LARGEST_FILE_MB = 200;

const byLine = (messages: Message[]): Message[] => messages.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));

const refusal = (messages: Message[]): Problem =>
  new Problem(422, 'file-refused', 'The file was refused, and nothing was stored. See its messages.', byLine(messages));

export const refusingUnreadable = <T>(work: () => Promise<T>): Promise<T> =>
  work().catch((error: unknown) => {
    throw error instanceof UnreadableFile ? refusal(error.messages) : error;
  });

interface StagedReport {
  tally: ReportTally;
  group: ReportingGroup;
  reading: ReportReading;
}

/** The file's totals, less what its other reports take. */
function totalsFor(tally: ReportTally, all: ReportTally[], totals: FileTotals | undefined): FileTotals {
  if (!totals) return allTaken(tally.reported);
  const others = sumOfPay(all.filter((other) => other !== tally).map(({ reported }) => reported));
  const own = withCause(totals, 'other-report', 'In the file’s reports for other months or groups', others);
  return tiedToLines(own, tally.reported);
}

/** Takes in a report file whole, or refuses it and changes nothing. */
@Injectable()
export class FileIntake {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly groups: ReportingGroups,
    private readonly readers: FileReaders,
    private readonly files: FileStore,
    private readonly ssns: SsnVault,
    private readonly writes: Writes,
    private readonly jobs: JobQueue,
    private readonly notices: Notices,
  ) {}

  /** Returns the file's id. `alongside` is done in the transaction that takes it. */
  async receive(
    write: Write,
    upload: Upload,
    options: UploadQuery,
    alongside?: (tx: Transaction, fileId: string) => Promise<void>,
  ): Promise<string> {
    const source = new ReportSource();
    const { caller } = write;
    const take = async (spool: SealedSpool): Promise<string> => {
      const file = await this.readers.open(caller, await source.pages(() => spool.content()), options);
      return this.writes.run({ ...write, content: write.content + spool.fingerprint }, async (tx) => {
        const reports = await this.read(tx, caller, file, options);
        const [fileId, { sheet, dataMapVersionId }] = [newId(), file];
        await tx.insert(ReportFileEntity, {
          id: fileId,
          name: upload.name,
          bytes: spool.bytes,
          sheet,
          dataMapVersionId,
          uploadedBy: caller.id,
        });
        await this.files.keep(tx, fileId, spool);
        await this.createReports(tx, caller, fileId, reports, options);
        await alongside?.(tx, fileId);
        return fileId;
      });
    };
    try {
      return await this.files.receive(source.inspect(upload.content), take);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      const problem = refusal(error.messages);
      const occasion = hash('sha256', JSON.stringify([upload.name, problem.messages]));
      const notices = caller.employerId
        ? [noticeOfRefusal(caller.employerId, upload.name, problem.messages, occasion)]
        : [];
      await this.dataSource.transaction((tx) => this.notices.send(tx, notices));
      throw problem;
    }
  }

  private async read(
    tx: Transaction,
    caller: Caller,
    file: OpenedFile,
    { restates }: UploadQuery,
  ): Promise<StagedReport[]> {
    const staging = new FileStaging(tx, file, this.ssns, restates !== undefined);
    await staging.stage();
    const groups = await this.groups.numbered(
      tx,
      caller,
      distinct(staging.reports.map(({ heading }) => heading.reportingGroup)),
    );

    const remarks = file.finish(groups);
    const errors = [...staging.errors, ...remarks.filter(isRejection)];
    if (errors.length === 0 || file.summarized) errors.push(...(await staging.faultsOfReports()));
    const totals = file.totals();
    const reports = staging.reports.flatMap((tally): StagedReport[] => {
      const group = groups.find(({ number }) => number === tally.heading.reportingGroup);
      if (!group) errors.push(groupUnknown({ line: tally.firstLine, group: quote(tally.heading.reportingGroup) }));
      const reading = {
        isMapped: file.dataMapVersionId !== null,
        totals: totalsFor(tally, staging.reports, totals),
        warnings: remarks,
      };
      return group ? [{ tally, group, reading }] : [];
    });
    if (errors.length > 0) throw new UnreadableFile(errors);
    return reports;
  }

  private async completeRestatement(
    tx: Transaction,
    tally: ReportTally,
    group: ReportingGroup,
    earned: Month,
  ): Promise<void> {
    const { period } = tally.heading;
    const paid = (await monthPaid(tx, group, earned)) ?? period;
    if (paid !== period)
      throw new UnreadableFile([
        fieldInvalid({
          line: tally.firstLine,
          field: 'reportingPeriod',
          label: 'reporting period',
          expected: `${paid}, in which the pay for ${earned} was paid`,
        }),
      ]);
    await addThoseLeftOut(tx, tally, await restatedLines(tx, this.rulebook, group, earned, period));
  }

  private async createReports(
    tx: Transaction,
    caller: Caller,
    fileId: string,
    reports: StagedReport[],
    { submit = true, restates }: UploadQuery,
  ): Promise<void> {
    const repeats: Message[] = [];
    // In a fixed order, so that two files with the same reports wait for each other instead of deadlocking.
    const inOrder = reports.toSorted((a, b) => compareText(keyOf(a.tally.heading), keyOf(b.tally.heading)));
    for (const { tally, group, reading } of inOrder) {
      if (restates) await this.completeRestatement(tx, tally, group, restates);
      const { id, summary, reported, contentHash, payday } = tally;
      const heading = { ...tally.heading, version: tally.heading.version || (await versionFor(tx, group, tally)) };
      const report = {
        id,
        ...heading,
        employerId: group.employerId,
        reportingGroupId: group.id,
        dueDate: dueDateOf(this.rulebook, group, heading),
        fileId,
        reading,
        payday,
        firstLine: tally.firstLine,
        expectedReports: summary?.expectedReports ?? null,
        restates: restates ?? null,
        restatedAt: restates ? await ledgerPosition(tx) : null,
        // Restating again posts nothing more, so it is no repeat.
        contentHash: restates ? null : contentHash,
        summary,
        reported,
        createdBy: caller.id,
        ...(submit ? ({ status: 'submitted', submissions: 1 } as const) : ({ status: 'saved' } as const)),
      };
      const { raw } = (await tx
        .createQueryBuilder()
        .insert()
        .into(ReportEntity)
        .values(report)
        .orIgnore()
        .execute()) as { raw: unknown[] };
      if (raw.length === 0) repeats.push(await describeRepeat(tx, heading, tally, group));
      else if (submit) await queueReport(this.jobs, tx, EDIT_REPORT, report);
    }
    if (repeats.length > 0)
      throw conflict(
        'report-already-sent',
        'The file holds a report that was already sent, and nothing was stored.',
        byLine(repeats),
      );
  }
}
