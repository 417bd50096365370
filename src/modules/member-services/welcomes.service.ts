import { Injectable, type OnModuleInit } from '@nestjs/common';
import { arrayOf, query, type Transaction } from '../../common/database/sql';
import { addDays, type CalendarDate } from '../../common/values/dates';
import { formatMemberNumber, type MemberServiceRules, type Notice, Rulebook } from '../../rulebooks/model';
import { AccountPoster, MemberEntity } from '../member-accounts';
import { NightlyJobs } from '../nightly';
import { Notices } from '../notifications';

type Addressed = Pick<MemberEntity, 'id' | 'number' | 'firstName' | 'lastName'>;

const WELCOME = 'first membership';

const noticesTo = (members: Addressed[], occasion: string, define: MemberServiceRules['welcome']): Notice[] =>
  members.map(({ id: memberId, number = 0, firstName, lastName }) =>
    define(
      { to: 'member', memberId, occasion },
      { name: `${firstName} ${lastName}`, memberNumber: formatMemberNumber(number) },
    ),
  );

const COLUMNS = 'm.id, m.number, m.first_name AS "firstName", m.last_name AS "lastName"';

/** Writes to each new member once, and again if they have named no beneficiary. */
@Injectable()
export class Welcomes implements OnModuleInit {
  constructor(
    private readonly rulebook: Rulebook,
    private readonly poster: AccountPoster,
    private readonly nightly: NightlyJobs,
    private readonly notices: Notices,
  ) {}

  onModuleInit(): void {
    const rules = this.rulebook.memberServices;
    if (!rules) return;
    this.poster.afterPosting(async (tx, changes, { historical }) => {
      const ids = changes.flatMap(({ memberships, employments }) =>
        employments.length > 0 ? memberships.filter(({ before }) => !before).map(({ after }) => after.memberId) : [],
      );
      if (historical || ids.length === 0) return;
      const members = await query<Addressed>(tx, `SELECT ${COLUMNS} FROM members m WHERE id = ANY($1)`, [arrayOf(ids)]);
      await this.notices.send(
        tx,
        noticesTo(members, WELCOME, (about, member) => rules.welcome(about, member)),
      );
    });
    this.nightly.register({ name: 'beneficiary-reminders', run: (tx, date) => this.remind(tx, date, rules) });
  }

  private async remind(tx: Transaction, today: CalendarDate, rules: MemberServiceRules): Promise<string> {
    const { kind } = rules.welcome({ to: 'member', occasion: WELCOME }, { name: '', memberNumber: '' });
    const members = await query<Addressed>(
      tx,
      `SELECT ${COLUMNS} FROM notices n JOIN members m ON m.id = n.member_id
        WHERE n.kind = $1 AND n.date = $2 AND NOT m.facts ?| '{beneficiaryDesignatedOn,deathDate}'`,
      [kind, addDays(today, -rules.beneficiaryReminderDays)],
    );
    return `Sent ${await this.notices.send(
      tx,
      noticesTo(members, WELCOME, (about, member) => rules.beneficiaryReminder(about, member)),
      today,
    )} reminders.`;
  }
}
