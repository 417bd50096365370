import { isRejection, type Message } from '../../common/messages/message';
import type { Account, Employment, LedgerEntry, Member, Membership, MembershipPeriod, ServiceCredit } from './account';
import { sameCreditMonth, sameId } from './changes';
import type { Line } from './line';
import type { EditContext } from './rulebook';

/** What a rule has to say: nothing, one message or several. */
export type Findings = Message | undefined | false | readonly (Message | undefined | false)[];

/** A rule: a pure function of one line and the facts it is judged by. */
export type Edit<Of extends Line, Facts> = (line: Of, facts: Facts) => Findings;

function withRecord<Record>(records: Record[], record: Record, isSame: (a: Record, b: Record) => boolean): Record[] {
  const index = records.findIndex((other) => isSame(other, record));
  return index < 0 ? [...records, record] : records.with(index, record);
}

/** One person's account as it stands part-way through their lines. The account it began from is never altered. */
export class Worksheet {
  readonly account: Account;
  readonly messages: Message[] = [];

  constructor(
    original: Account,
    readonly lines: readonly Line[],
    readonly context: EditContext,
  ) {
    this.account = { ...original, entries: [...original.entries] };
  }

  /** Records findings against a line, and tells whether the line is still acceptable. */
  say(line: Line, findings: Findings): boolean {
    if (!findings) return true;
    const found = ('code' in findings ? [findings] : findings).filter((finding) => typeof finding === 'object');
    for (const finding of found) this.messages.push({ ...finding, line: line.number });
    return !found.some(isRejection);
  }

  /** Runs every edit, never stopping at the first failure, and tells whether the line passed. */
  check<Of extends Line, Facts>(line: Of, edits: readonly Edit<Of, Facts>[], facts: Facts): boolean {
    let passed = true;
    for (const edit of edits) passed = this.say(line, edit(line, facts)) && passed;
    return passed;
  }

  /** This person's employments with the reporting employer, in one system or in any. */
  employmentsHere(system?: string): Employment[] {
    const { employerId } = this.context.group;
    return this.account.employments.filter(
      (job) => job.employerId === employerId && (system ?? job.system) === job.system,
    );
  }

  entriesHere(system: string): LedgerEntry[] {
    const { employerId } = this.context.group;
    return this.account.entries.filter((entry) => entry.employerId === employerId && entry.system === system);
  }

  membershipIn(system: string): Membership | undefined {
    return this.account.memberships.find((membership) => membership.system === system);
  }

  putMember(member: Member): void {
    this.account.member = member;
  }

  putMembership(membership: Membership): void {
    this.account.memberships = withRecord(this.account.memberships, membership, sameId);
  }

  putPeriod(period: MembershipPeriod): void {
    this.account.periods = withRecord(this.account.periods, period, sameId);
  }

  putEmployment(employment: Employment): void {
    this.account.employments = withRecord(this.account.employments, employment, sameId);
  }

  putCredit(credit: ServiceCredit): void {
    this.account.credits = withRecord(this.account.credits, credit, sameCreditMonth);
  }

  post(entry: LedgerEntry): void {
    this.account.entries.push(entry);
  }
}
