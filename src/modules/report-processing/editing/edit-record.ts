import { createHash } from 'node:crypto';
import { copyInto } from '../../../common/database/bulk';
import type { Transaction } from '../../../common/database/sql';
import { isRejection, type Message } from '../../../common/messages/message';
import { addAmounts, type LedgerEntry, noTotals, type Outcome } from '../../../rulebooks/model';
import { HeldLineEntity, ReportMessageEntity } from '../entities/report-line.entity';
import type { MessageCounts, ReportEntity } from '../entities/report.entity';

const MESSAGES_A_WRITE = 1000;

const essenceOf = (entry: LedgerEntry): string =>
  `${entry.lineNumber} ${entry.plan} ${entry.status ?? ''} ${entry.periodBegin} ${entry.hours} ${entry.days} ${entry.compensation} ` +
  `${entry.memberContribution} ${entry.employerContribution} ${entry.definedContribution}`;

/** Stores the messages and held lines of one pass over a report, and keeps its running totals. */
export class EditRecord {
  readonly accepted = noTotals();
  heldLines = 0;
  /** The report as a whole is rejected. */
  rejected = false;
  private readonly messageCounts: MessageCounts = {};
  private readonly outcome = createHash('sha256');
  private readonly unstored: Partial<ReportMessageEntity>[] = [];
  private messagesKept = 0;

  constructor(
    private readonly tx: Transaction,
    private readonly reportId: string,
  ) {}

  async addOutcomes(people: readonly { ssnHash: string; outcome: Outcome }[]): Promise<void> {
    let essence = '';
    for (const { ssnHash, outcome } of people) {
      const { accepted, changes, messages } = outcome;
      this.keep(messages, ssnHash);
      this.accepted.lines += accepted.length;
      for (const entry of changes.entries) addAmounts(this.accepted, entry);
      essence += `${accepted.join()}:${changes.entries.map(essenceOf).join()};`;
    }
    this.outcome.update(essence);

    const held = people.flatMap(({ outcome }) => outcome.held.map((number) => ({ reportId: this.reportId, number })));
    this.heldLines += held.length;
    await copyInto(this.tx, HeldLineEntity, held);

    if (this.unstored.length >= MESSAGES_A_WRITE) await this.store();
  }

  /** Ends every pass, since it also stores the last of the lines' messages. */
  async addForWholeReport(messages: Message[]): Promise<void> {
    this.rejected ||= messages.some(isRejection);
    this.keep(messages, null);
    await this.store();
  }

  /** What the report's row is to say of this pass. */
  get result(): Pick<ReportEntity, 'accepted' | 'messageCounts' | 'outcomeHash'> {
    return {
      accepted: this.rejected ? noTotals() : this.accepted,
      messageCounts: this.messageCounts,
      outcomeHash: this.outcome.copy().digest('hex'),
    };
  }

  private keep(messages: Message[], ssnHash: string | null): void {
    for (const { code, severity, line, field, text, remedy } of messages) {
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
