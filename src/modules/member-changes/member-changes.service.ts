import { Injectable } from '@nestjs/common';
import type { Caller } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import { type ProtectedSsn, SsnVault } from '../../common/crypto/ssn-vault';
import type { Transaction } from '../../common/database/sql';
import { RefusedWithRecord } from '../../common/http/writes';
import { newId } from '../../common/ids';
import { unlessOneOf } from '../../common/messages/field-messages';
import type { Message } from '../../common/messages/message';
import { invalidRequest } from '../../common/messages/problem';
import { required } from '../../common/values/collections';
import { monthOf } from '../../common/values/dates';
import {
  type Account,
  type AccountNeeds,
  type AgencyInstruction,
  confirmableIn,
  dueDateOf,
  type Employment,
  emptyAccount,
  fullName,
  type Instruction,
  type LedgerEntry,
  type Line,
  type Member,
  Parameters,
  type ReportingGroup,
  Rulebook,
  THE_AGENCY,
  withChanges,
} from '../../rulebooks/model';
import { ReportingGroups } from '../employers';
import { AccountPoster, loadAccounts, lockPeople, markLookalikes, MemberEntity } from '../member-accounts';
import { Notices } from '../notifications';
import { loadParameters } from '../parameters';
import { Charges, Receivables } from '../receivables';
import { memberEnrolled, memberUpdated } from './change-notices';
import { DirectPostingEntity } from './direct-posting.entity';

export interface ChangeRequest {
  caller: Caller;
  /** Null when the SSN that was sent could not be read; the rest is then judged as a new person's. */
  person: ProtectedSsn | null;
  /** Null when the agency speaks for itself. */
  group: ReportingGroup | null;
  instructions: (Instruction | AgencyInstruction)[];
  /** What is already known to be wrong with the request's fields. */
  faults?: Message[];
  confirmed?: string[];
  /** Staff use the agency's own powers, although in a group's name. */
  asAgency?: boolean;
  /** The change brings a notice of its own. */
  quiet?: boolean;
}

export interface ChangeResult {
  member: Member;
  account: Account;
  messages: Message[];
}

const topOf = ({ field }: Message): string | undefined => field?.split(/[.[]/)[0];

/** Takes one API call down the path that a report's lines take: lock, load, edit, post. */
@Injectable()
export class MemberChanges {
  constructor(
    private readonly rulebook: Rulebook,
    private readonly poster: AccountPoster,
    private readonly ssns: SsnVault,
    private readonly notices: Notices,
    private readonly receivables: Receivables,
    private readonly groups: ReportingGroups,
    private readonly clock: Clock,
  ) {}

  /** A change to the holder of a job, in the name of its reporting group. */
  async applyToJob(
    tx: Transaction,
    { memberId, reportingGroupId }: Pick<Employment, 'memberId' | 'reportingGroupId'>,
    request: Omit<ChangeRequest, 'person' | 'group'>,
  ): Promise<ChangeResult> {
    const person = await tx.findOneByOrFail(MemberEntity, { id: memberId });
    return this.apply(tx, { ...request, person, group: await this.groups.withId(tx, reportingGroupId) });
  }

  /** Throws a 422 that holds every message if anything is rejected. */
  async apply(tx: Transaction, request: ChangeRequest): Promise<ChangeResult> {
    const { caller, person, group, instructions, confirmed = [] } = request;
    const unconfirmable = confirmed.flatMap((code) => unlessOneOf('confirm', code, confirmableIn(this.rulebook)));
    const faults = [...(request.faults ?? []), ...unconfirmable.slice(0, 1)];
    const lines = instructions.map((each, index): Line => ({
      ...each,
      number: index + 1,
      origin: 'direct',
      confirmed: unconfirmable.length > 0 ? [] : confirmed,
    }));

    const parameters = await loadParameters(tx);
    const before = person ? await this.lockedAccount(tx, person, group, lines, parameters) : emptyAccount();
    const context = {
      source: group && !request.asAgency ? 'employer' : 'staff',
      group: group ?? THE_AGENCY,
      today: this.clock.today(),
      parameters,
      newId,
    } as const;
    const outcome = this.rulebook.edit(before, lines, context);
    // A field that could not be read was left out, and the rules would only call it missing.
    const messages = outcome.messages
      .filter((message) => !faults.some((fault) => topOf(fault) === topOf(message)))
      .map((message) => ({ ...message, line: null }));
    if (!person || faults.length > 0 || outcome.held.length > 0) {
      const problem = invalidRequest([...faults, ...messages.filter(({ severity }) => severity !== 'confirmation')]);
      throw outcome.alarms.length > 0
        ? new RefusedWithRecord(problem, (after) => this.notices.send(after, outcome.alarms))
        : problem;
    }

    const sourceId = newId();
    if (outcome.changes.entries.length > 0) await tx.insert(DirectPostingEntity, { id: sourceId });
    await this.poster.post(tx, [{ changes: outcome.changes, ssn: person }], { sourceId, postedBy: caller.id });
    await this.notices.send(tx, [...outcome.notices, ...outcome.alarms]);
    if (group) await this.bill(tx, caller, group, outcome.changes.entries);
    const account = withChanges(before, outcome.changes);
    const result = { member: required(account.member, 'The member'), account, messages };
    if (group && !request.quiet)
      await this.tellEmployer(tx, caller, group, result, account.employments.length > before.employments.length);
    return result;
  }

  private async lockedAccount(
    tx: Transaction,
    { ssnHash, sealedSsn }: ProtectedSsn,
    group: ReportingGroup | null,
    lines: Line[],
    parameters: Parameters,
  ): Promise<Account> {
    await lockPeople(tx, [ssnHash]);
    const needs = this.rulebook.needs(lines, parameters);
    const refine = (outline: Account): AccountNeeds => ({ ...(needs.refine?.(outline) ?? needs), enrollment: true });
    const [account = emptyAccount()] = await loadAccounts(tx, [{ ssnHash, needs: { ...needs, refine } }]);
    if (group)
      await markLookalikes(tx, this.ssns, group.employerId, [
        { account, lines, sealedSsn: () => Promise.resolve(sealedSsn) },
      ]);
    return account;
  }

  private async bill(tx: Transaction, caller: Caller, group: ReportingGroup, entries: LedgerEntry[]): Promise<void> {
    const period = monthOf(this.clock.today());
    const dueDate = dueDateOf(this.rulebook, group, { period, type: 'correction', version: 1 });
    await this.receivables.bill(
      tx,
      { kind: 'adjustment', group, period, dueDate },
      new Charges().addEntries(entries).list(),
      caller.id,
    );
  }

  private async tellEmployer(
    tx: Transaction,
    caller: Caller,
    { employerId }: ReportingGroup,
    { member, messages }: ChangeResult,
    hired: boolean,
  ): Promise<void> {
    const changes = messages
      .filter(({ severity }) => severity === 'confirmation')
      .map(({ text }) => text)
      .join(' ');
    if (changes === '') return;
    const about = { to: 'employer', employerId, memberId: member.id, occasion: newId() } as const;
    await this.notices.send(tx, [
      (hired ? memberEnrolled : memberUpdated)(about, { name: fullName(member), changes, by: caller.name }),
    ]);
  }
}
