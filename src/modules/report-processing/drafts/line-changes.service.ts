import { Injectable } from '@nestjs/common';
import { Any } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { copyInto } from '../../../common/database/bulk';
import type { Transaction } from '../../../common/database/sql';
import { invalidRequest } from '../../../common/messages/problem';
import { distinct, inChunks } from '../../../common/values/collections';
import { addAmounts, amountsOf, type LineSource, noTotals, type Totals } from '../../../rulebooks/model';
import { type AuditEvent, recordEvent } from '../../audit';
import { forgetLines, postedBy } from '../editing/line-results';
import { MOST_LINES_A_PERSON, somePeopleIn } from '../editing/people';
import { ReportEditor } from '../editing/report-editor.service';
import { ReportLineEntity } from '../entities/report-line.entity';
import { ReportEntity } from '../entities/report.entity';
import { tooManyLinesForOnePerson } from '../report-messages';
import { moveReport } from '../report-store';

export type StoredLine = Omit<ReportLineEntity, 'reportId'>;

/** A line as it was, or null if it is new, and as it is to be, or null if it is deleted. */
export interface LineChange {
  before: StoredLine | null;
  after: StoredLine | null;
}

/** A line that a person has rewritten means its dates as they stand. Whom its row named still matters. */
export const onceRetyped = (source: LineSource | null | undefined): LineSource | null =>
  source ? { sheet: source.sheet, name: source.name, withheld: source.withheld, doubts: source.doubts } : null;

const LINES_AT_A_TIME = 2000;

/** Changes a draft's lines, and edits the people they are about, so that its messages and totals are always current. */
@Injectable()
export class LineChanges {
  constructor(private readonly editor: ReportEditor) {}

  /** The report is locked. It returns to `saved`, and from here on its totals are computed and not its file's. */
  async apply(
    tx: Transaction,
    caller: Caller,
    locked: ReportEntity,
    changes: AsyncIterable<LineChange[]> | LineChange[],
    heading: Partial<ReportEntity> = {},
  ): Promise<void> {
    const edited = locked.accepted ?? (await this.editor.edit(tx, locked)).accepted;
    const accepted = locked.reported.lines === 0 ? noTotals() : { ...edited };
    const report = { ...locked, summary: null, ...heading, reported: { ...locked.reported }, accepted };
    const context = await this.editor.contextOf(tx, report);

    for await (const batch of Array.isArray(changes) ? inChunks(changes, LINES_AT_A_TIME) : changes) {
      const hashes = distinct(
        batch.flatMap(({ before, after }) => [before?.ssnHash ?? [], after?.ssnHash ?? []].flat()),
      );
      await this.withdraw(tx, report, hashes);
      await this.store(tx, caller, report, batch);
      const people = await somePeopleIn(tx, report, hashes);
      if (people.some(({ lines }) => lines.length > MOST_LINES_A_PERSON))
        throw invalidRequest([tooManyLinesForOnePerson({ most: MOST_LINES_A_PERSON })]);
      const record = await this.editor.newRecord(tx, report, accepted).resume();
      await record.addOutcomes(await this.editor.editPeople(tx, report, people, context));
      await record.addForWholeReport({ messages: [] });
    }

    await forgetLines(tx, report.id, []);
    const record = await this.editor.newRecord(tx, report, accepted).resume();
    await record.addForWholeReport(await this.editor.editWhole(tx, report, context));
    const { summary, reported } = report;
    await moveReport(tx, locked, 'saved', {
      ...heading,
      ...record.result,
      summary,
      reported,
      outcomeHash: null,
      contentHash: null,
    });
  }

  /** Takes these people out of the accepted totals, and forgets their messages. */
  private async withdraw(
    tx: Transaction,
    report: ReportEntity & { accepted: Totals },
    hashes: string[],
  ): Promise<void> {
    const lines = (await somePeopleIn(tx, report, hashes)).flatMap((person) => person.lines);
    for (const amounts of (await postedBy(tx, report, lines)).values()) {
      report.accepted.lines--;
      addAmounts(report.accepted, amounts, -1);
    }
    await forgetLines(
      tx,
      report.id,
      lines.map(({ number }) => number),
    );
  }

  private async store(
    tx: Transaction,
    caller: Caller,
    { id: reportId, employerId, reported }: ReportEntity,
    changes: LineChange[],
  ): Promise<void> {
    const [old, fresh] = [changes.flatMap(({ before }) => before ?? []), changes.flatMap(({ after }) => after ?? [])];
    await tx.delete(ReportLineEntity, { reportId, number: Any(old.map(({ number }) => number)) });
    const rows = fresh.map(({ number, row, ssnHash, sealedSsn, ssnPadded, instruction, source }) => ({
      number,
      row,
      ssnHash,
      sealedSsn,
      ssnPadded,
      instruction,
      source,
    }));
    await copyInto(tx, ReportLineEntity, rows, { reportId });

    reported.lines += fresh.length - old.length;
    for (const { instruction } of old) addAmounts(reported, amountsOf(instruction), -1);
    for (const { instruction } of fresh) addAmounts(reported, amountsOf(instruction));

    const events = changes.map(({ before, after }): AuditEvent => ({
      action: before ? (after ? 'changed' : 'deleted') : 'created',
      subject: 'report-line',
      subjectId: reportId,
      employerId,
      details: {
        line: (before ?? after)?.number,
        before: before?.instruction ?? null,
        after: after?.instruction ?? null,
      },
    }));
    await recordEvent(tx, caller, ...events);
  }
}
