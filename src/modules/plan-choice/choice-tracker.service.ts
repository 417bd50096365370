import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Any } from 'typeorm';
import { Clock } from '../../common/clock';
import { copyInto } from '../../common/database/bulk';
import { query, type Transaction } from '../../common/database/sql';
import { newId } from '../../common/ids';
import { distinct } from '../../common/values/collections';
import {
  type Account,
  type Change,
  type Changes,
  isCurrent,
  type Membership,
  netOf,
  type OpenChoice,
  Rulebook,
} from '../../rulebooks/model';
import { AccountPoster, loadAccounts, type PostingSource } from '../member-accounts';
import { Notices } from '../notifications';
import { offered } from '../parameters';
import { audiencesOf } from './audiences';
import { ChoiceReminders } from './choice-reminders.service';
import { OpenChoiceEntity, RecordKeeperItemEntity } from './plan-choice.entity';

/** Follows every change to an account, however it came, in the transaction that makes it. */
@Injectable()
export class ChoiceTracker implements OnModuleInit {
  constructor(
    private readonly poster: AccountPoster,
    private readonly rulebook: Rulebook,
    private readonly reminders: ChoiceReminders,
    private readonly notices: Notices,
    private readonly clock: Clock,
  ) {}

  onModuleInit(): void {
    if (!this.rulebook.planChoice) return;
    this.poster.afterPosting((tx, all, source) => this.follow(tx, all, source));
  }

  private async follow(tx: Transaction, all: readonly Changes[], { historical }: PostingSource): Promise<void> {
    const memberIds = distinct(
      all.flatMap(({ members, memberships, employments }) => [
        ...members.flatMap(({ before, after }) => (before && before.facts !== after.facts ? [after.id] : [])),
        ...[...memberships, ...employments].map(({ after }) => after.memberId),
      ]),
    );
    if (memberIds.length === 0) return;
    const today = this.clock.today();
    const people = await query<{ ssnHash: string }>(
      tx,
      'SELECT ssn_hash AS "ssnHash" FROM members WHERE id = ANY($1)',
      [memberIds],
    );
    const accounts = await loadAccounts(
      tx,
      people.map(({ ssnHash }) => ({ ssnHash, needs: { enrollment: true, history: null } })),
    );
    const lapsedBefore = await tx.findBy(OpenChoiceEntity, { memberId: Any(memberIds), lapsed: true });
    const hasLapsed = ({ membershipId, startDate, deadline }: OpenChoice): boolean =>
      (historical === true && (deadline ?? today) < today) ||
      lapsedBefore.some((old) => old.membershipId === membershipId && old.startDate === startDate);
    const choices = accounts.flatMap((account) =>
      offered(this.rulebook, 'planChoice')
        .openChoices(account, today)
        .map((choice) => ({ ...choice, memberId: account.member?.id, lapsed: hasLapsed(choice) })),
    );
    await query(tx, 'DELETE FROM open_choices WHERE member_id = ANY($1)', [memberIds]);
    await copyInto(tx, OpenChoiceEntity, choices);
    if (historical) return;
    await this.reminders.send(
      tx,
      choices.filter(({ lapsed }) => !lapsed),
      today,
    );
    await this.announce(tx, all, new Map(accounts.map((account) => [account.member?.id, account])));
  }

  /** Confirms each new choice, and queues what the record keeper must hear of. */
  private async announce(
    tx: Transaction,
    all: readonly Changes[],
    accounts: Map<string | undefined, Account>,
  ): Promise<void> {
    const planChoice = offered(this.rulebook, 'planChoice');
    const today = this.clock.today();
    const jobsIn = ({ id, memberId }: Membership): Account['employments'] =>
      accounts.get(memberId)?.employments.filter((job) => job.membershipId === id && isCurrent(job, today)) ?? [];
    const isChosen = ({ before, after }: Change<Membership>): boolean =>
      (before?.planChoice ?? null) !== after.planChoice;
    const chosen = all.flatMap(({ memberships }) => memberships.filter(isChosen).map(({ after }) => after));
    const audiences = await audiencesOf(
      tx,
      chosen.map(({ id }) => id),
      today,
    );
    await this.notices.send(
      tx,
      chosen.flatMap((membership) => {
        const audience = audiences.get(membership.id);
        const jobs = accounts.get(membership.memberId)?.employments.filter((job) => isCurrent(job, today)) ?? [];
        // Every current employer is told, whichever system it reports them in.
        const employerIds = distinct(jobs.map(({ employerId }) => employerId));
        return audience ? planChoice.confirmations(membership, { ...audience, employerIds }, jobsIn(membership)) : [];
      }),
    );

    const items = all.flatMap(({ memberships, entries }) =>
      memberships.flatMap(({ before, after }) => {
        const invested = planChoice.isInvested(after);
        // An old membership that staff put on file already has its account.
        if (
          invested === (before !== null && planChoice.isInvested(before)) ||
          (!before && !accounts.get(after.memberId)?.employments.some((job) => job.membershipId === after.id))
        )
          return [];
        const { rateOption = null, investmentProgram = null } = jobsIn(after).find((job) => job.rateOption) ?? {};
        const transferred = netOf(
          entries.filter(({ kind, system }) => kind === 'transfer' && system === after.system),
        ).definedContribution;
        const { memberId, system, planChoice: choice, planChoiceDate: choiceDate } = after;
        return [
          {
            id: newId(),
            action: invested ? 'open' : 'reverse',
            memberId,
            system,
            choice,
            choiceDate,
            rateOption,
            investmentProgram,
            transferred,
            fileId: null,
          } as const,
        ];
      }),
    );
    await copyInto(tx, RecordKeeperItemEntity, items);
  }
}
