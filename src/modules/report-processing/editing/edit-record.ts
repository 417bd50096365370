import { createHash } from 'node:crypto';
import { copyInto } from '../../../common/database/bulk';
import { query, type Transaction } from '../../../common/database/sql';
import { isRejection, type Message, type Severity } from '../../../common/messages/message';
import {
  addAmounts,
  amountsDiffering,
  amountsOf,
  netOf,
  type Notice,
  noTotals,
  type ReportOutcome,
} from '../../../rulebooks/model';
import { AdjustedLineEntity, HeldLineEntity, ReportMessageEntity } from '../entities/report-line.entity';
import type { MessageCounts, ReportEntity } from '../entities/report.entity';
import type { DetailTotals } from '../summaries/plan-totals';
import type { EditedPerson } from './people';

const MESSAGES_A_WRITE = 1000;

/** The amounts are hashed as they are, since writing them out as text would cost as much as editing the line. */
function essenceOf(people: readonly EditedPerson[]): [numbers: Float64Array, words: string] {
  const [numbers, words]: [number[], string[]] = [[], []];
  for (const { outcome } of people) {
    numbers.push(...outcome.accepted, -1);
    for (const entry of outcome.changes.entries) {
      const { lineNumber, hours, days, compensation, memberContribution, employerContribution, definedContribution } =
        entry;
      numbers.push(
        lineNumber,
        hours,
        days,
        compensation,
        memberContribution,
        employerContribution,
        definedContribution,
      );
      words.push(entry.plan, entry.status ?? '', entry.periodBegin);
    }
  }
  return [Float64Array.from(numbers), words.join()];
}

/** Stores the messages and held lines of one pass over a report, and keeps its running totals. */
export class EditRecord {
  readonly alarms: Notice[] = [];
  /** What a report that is only a summary owes. */
  charged: ReportOutcome['charged'];
  heldLines = 0;
  /** It must come out as the last pass did or be rolled back, so the held and adjusted lines on file stand. */
  repeats = false;
  detail: DetailTotals | null = null;
  /** The report as a whole is rejected. */
  rejected = false;
  /** Something has been said of the report as a whole. */
  doubted = false;
  private readonly messageCounts: MessageCounts = {};
  private readonly outcome = createHash('sha256');
  private readonly unstored: Partial<ReportMessageEntity>[] = [];
  private readonly saidOnce = new Set<string>();
  private messagesKept = 0;

  constructor(
    private readonly tx: Transaction,
    private readonly reportId: string,
    /** The codes of the messages that a report gets only once. */
    private readonly once: readonly string[] = [],
    readonly accepted = noTotals(),
  ) {}

  /** For a pass over only some of the people: takes up the messages that stand about the others. */
  async resume(): Promise<this> {
    const kept = await query<{ severity: Severity; count: number; last: number; once: string[] | null }>(
      this.tx,
      `SELECT severity, count(*), max(position) AS last, array_agg(text) FILTER (WHERE code = ANY($2)) AS once
       FROM report_messages WHERE report_id = $1 GROUP BY severity`,
      [this.reportId, this.once],
    );
    for (const { severity, count, last, once } of kept) {
      this.messageCounts[severity] = count;
      this.messagesKept = Math.max(this.messagesKept, last + 1);
      for (const text of once ?? []) this.saidOnce.add(text);
    }
    return this;
  }

  async addOutcomes(people: readonly EditedPerson[]): Promise<void> {
    const adjusted: Partial<AdjustedLineEntity>[] = [];
    for (const { ssnHash, lines, outcome } of people) {
      const { accepted, changes, messages, alarms } = outcome;
      this.keep(messages, ssnHash);
      this.alarms.push(...alarms);
      this.accepted.lines += accepted.length;
      for (const line of lines) {
        if (!accepted.includes(line.number)) continue;
        const posts = netOf(changes.entries.filter(({ lineNumber }) => lineNumber === line.number));
        addAmounts(this.accepted, posts);
        const differing = this.repeats ? undefined : amountsDiffering(posts, amountsOf(line));
        if (differing) adjusted.push({ number: line.number, posts: differing });
      }
    }
    for (const part of essenceOf(people)) this.outcome.update(part);

    const { reportId } = this;
    const held = people.flatMap(({ outcome }) => outcome.held.map((number) => ({ number })));
    this.heldLines += held.length;
    if (!this.repeats) await copyInto(this.tx, HeldLineEntity, held, { reportId });
    await copyInto(this.tx, AdjustedLineEntity, adjusted, { reportId });
    if (this.unstored.length >= MESSAGES_A_WRITE) await this.store();
  }

  /** About people who are not on the report. They hold it up, and do not reject it. */
  addAbsentees(absentees: readonly { ssnHash: string; message: Message }[]): void {
    for (const { ssnHash, message } of absentees) this.keep([message], ssnHash);
  }

  /** Ends every pass, since it also stores the last of the lines' messages. */
  async addForWholeReport({ messages, charged }: ReportOutcome): Promise<void> {
    this.rejected ||= messages.some(isRejection);
    this.doubted ||= messages.length > 0;
    if (charged) {
      this.charged = charged;
      addAmounts(this.accepted, charged);
      this.outcome.update(JSON.stringify(charged));
    }
    this.keep(messages, null);
    await this.store();
  }

  /** What the report's row is to say of this pass. */
  get result(): Pick<ReportEntity, 'accepted' | 'messageCounts' | 'outcomeHash' | 'detail'> {
    return {
      accepted: this.accepted,
      detail: this.detail,
      messageCounts: this.messageCounts,
      outcomeHash: this.outcome.copy().digest('hex'),
    };
  }

  private keep(messages: Message[], ssnHash: string | null): void {
    for (const { code, severity, line, field, text, remedy } of messages) {
      if (this.once.includes(code)) {
        if (this.saidOnce.has(text)) continue;
        this.saidOnce.add(text);
      }
      this.messageCounts[severity] = (this.messageCounts[severity] ?? 0) + 1;
      this.unstored.push({
        position: this.messagesKept++,
        ssnHash: severity === 'confirmation' ? null : ssnHash,
        code,
        severity,
        line,
        field,
        text,
        remedy,
      });
    }
  }

  private store(): Promise<void> {
    return copyInto(this.tx, ReportMessageEntity, this.unstored.splice(0), { reportId: this.reportId });
  }
}
