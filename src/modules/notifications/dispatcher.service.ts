import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DataSource, In } from 'typeorm';
import { copyInto } from '../../common/database/bulk';
import { lockNamed, query, type Transaction } from '../../common/database/sql';
import { JobQueue } from '../../common/jobs/job-queue';
import { groupBy, required } from '../../common/values/collections';
import { addressLines, Catalogue, fullName, type Team } from '../../rulebooks/model';
import { UserDirectory } from '../auth';
import { type Mail, Outbox } from '../mail';
import { MemberEntity } from '../member-accounts';
import { digestOf, type NoticesOfAKind } from './digest';
import { LetterEntity, NoticePreferencesEntity } from './notice.entity';
import { DISPATCH_NOTICES } from './notices.service';
import { teamsOf, topicsOpenTo } from './readers';

const MEMBER_NOTICES_A_BATCH = 1000;

type InboxRow = NoticesOfAKind & { addressee: 'employer' | Team; employerId: string | null; inbox: string };

/** Turns new notices into email and letters. A transaction's notices appear all at once, so they share a digest. */
@Injectable()
export class Dispatcher implements OnModuleInit {
  constructor(
    private readonly dataSource: DataSource,
    private readonly jobs: JobQueue,
    private readonly directory: UserDirectory,
    private readonly outbox: Outbox,
    private readonly catalogue: Catalogue,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(DISPATCH_NOTICES, async () => {
      await this.inTurn((tx) => this.toInboxes(tx));
      while (await this.inTurn((tx) => this.toMembers(tx)));
    });
  }

  private inTurn<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.dataSource.transaction(async (tx) => {
      await lockNamed(tx, 'era: dispatch');
      return work(tx);
    });
  }

  private async toInboxes(tx: Transaction): Promise<void> {
    const rows = await query<InboxRow>(
      tx,
      `WITH taken AS (
         UPDATE notices SET dispatched = true WHERE NOT dispatched AND addressee <> 'member'
         RETURNING sequence, addressee, kind, topic, subject, body, CASE addressee WHEN 'employer' THEN employer_id END AS employer_id
       )
       SELECT DISTINCT ON (addressee, employer_id, kind) addressee, employer_id AS "employerId", kind, topic, subject, body,
              count(*) OVER (PARTITION BY addressee, employer_id, kind),
              coalesce((SELECT name FROM employers WHERE id = employer_id), 'the ' || addressee || ' team') AS inbox
         FROM taken ORDER BY addressee, employer_id, kind, sequence`,
    );
    for (const kinds of groupBy(rows, ({ inbox, employerId }) => employerId ?? inbox).values()) {
      await this.outbox.add(tx, await this.digestsOf(tx, kinds));
    }
  }

  private async digestsOf(tx: Transaction, kinds: InboxRow[]): Promise<Mail[]> {
    const { addressee, employerId, inbox } = required(kinds[0], 'A notice');
    const recipients = await this.directory.recipients(tx, employerId);
    const preferences = await tx.findBy(NoticePreferencesEntity, { id: In(recipients.map(({ userId }) => userId)) });
    return recipients.flatMap(({ userId, email: to, roles }) => {
      const { email = true, mutedKinds = [] } = preferences.find(({ id }) => id === userId) ?? {};
      const mayRead = ({ topic }: InboxRow): boolean =>
        addressee === 'employer' ? topicsOpenTo(roles).includes(topic) : teamsOf(roles).includes(addressee);
      const wants = ({ kind }: InboxRow): boolean =>
        (email && !mutedKinds.includes(kind)) ||
        (roles.includes('admin') && this.catalogue.notices.some((each) => each.kind === kind && each.insistent));
      const digest = digestOf(
        kinds.filter((row) => mayRead(row) && wants(row)),
        inbox,
      );
      return digest ? [{ to, ...digest }] : [];
    });
  }

  /** Returns whether there may be more. */
  private async toMembers(tx: Transaction): Promise<boolean> {
    const notices = await query<{ id: string; memberId: string; subject: string; body: string }>(
      tx,
      `UPDATE notices SET dispatched = true
        WHERE id IN (SELECT id FROM notices WHERE NOT dispatched AND addressee = 'member' ORDER BY sequence LIMIT $1)
       RETURNING id, member_id AS "memberId", subject, body`,
      [MEMBER_NOTICES_A_BATCH],
    );
    if (notices.length === 0) return false;
    const members = new Map(
      (await tx.findBy(MemberEntity, { id: In(notices.map(({ memberId }) => memberId)) })).map((member) => [
        member.id,
        member,
      ]),
    );

    const [mail, letters]: [Mail[], Partial<LetterEntity>[]] = [[], []];
    for (const { id, memberId, subject, body } of notices) {
      const member = required(members.get(memberId), "A notice's member");
      // A work address stops working when the job ends.
      const email = member.emails.find(({ kind }) => kind === 'home') ?? member.emails[0];
      const address = member.addresses.find(({ kind }) => kind === 'mailing') ?? member.addresses[0];
      if (email) mail.push({ to: email.address, subject, body: `Dear ${fullName(member)},\n\n${body}` });
      else letters.push({ id, memberId, addressLines: [fullName(member), ...(address ? addressLines(address) : [])] });
    }
    await this.outbox.add(tx, mail);
    await copyInto(tx, LetterEntity, letters);
    return notices.length === MEMBER_NOTICES_A_BATCH;
  }
}
