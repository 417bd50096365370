import { Injectable, type OnModuleInit } from '@nestjs/common';
import { query, type Transaction } from '../../../common/database/sql';
import { newId } from '../../../common/ids';
import { addMonths, type CalendarDate, daysBetween, type Month, monthOf } from '../../../common/values/dates';
import { type Addressee, Rulebook } from '../../../rulebooks/model';
import { NightlyJobs } from '../../nightly';
import { Notices } from '../../notifications';
import { committedOn, OverdueReportEntity } from './overdue-report.entity';
import { reportDue, reportDueSoon, reportOverdue } from './reminder-notices';

interface SilentGroup {
  reportingGroupId: string;
  group: string;
  system: string;
  employerId: string;
  employer: string;
  hasEmployees: boolean;
}

/** What goes out, and to whom, by the number of days since the due date. */
const REMINDERS = new Map<number, { remind: typeof reportOverdue; to: Addressee[] }>([
  [-5, { remind: reportDueSoon, to: ['employer'] }],
  [0, { remind: reportDue, to: ['employer'] }],
  [1, { remind: reportOverdue, to: ['employer', 'employer-support'] }],
]);

@Injectable()
export class ReportReminders implements OnModuleInit {
  constructor(
    private readonly nightly: NightlyJobs,
    private readonly notices: Notices,
    private readonly rulebook: Rulebook,
  ) {}

  onModuleInit(): void {
    this.nightly.register({ name: 'report-reminders', run: (tx, date) => this.run(tx, date) });
  }

  private async run(tx: Transaction, today: CalendarDate): Promise<string> {
    let sent = 0;
    for (const period of [-2, -1, 0].map((months) => addMonths(monthOf(today), months))) {
      const dueDate = this.rulebook.dueDate(period);
      const daysLate = daysBetween(dueDate, today);
      const reminder = REMINDERS.get(daysLate);
      if (!reminder) continue;

      const groups = await this.silentGroups(tx, period, today);
      if (daysLate > 0) await this.listAsOverdue(tx, groups, period, dueDate);
      const notices = groups.flatMap(({ employerId, employer, group }) =>
        reminder.to.map((to) =>
          reminder.remind({ to, employerId, occasion: `${group} ${period}` }, { employer, group, period, dueDate }),
        ),
      );
      sent += await this.notices.send(tx, notices, today);
    }
    return `Sent ${sent} reminders.`;
  }

  /** Groups that owed a report for the period and had committed none when this day began. */
  private async silentGroups(tx: Transaction, period: Month, today: CalendarDate): Promise<SilentGroup[]> {
    const groups = await query<SilentGroup>(
      tx,
      `SELECT g.id AS "reportingGroupId", g.number AS "group", g.system, e.id AS "employerId", e.name AS employer,
              EXISTS (SELECT FROM employments WHERE employer_id = e.id AND reporting_group_id = g.id) AS "hasEmployees"
         FROM reporting_groups g JOIN employers e ON e.id = g.employer_id
        WHERE g.first_period <= $1 AND $1 <= coalesce(g.last_period, $1) AND (${committedOn('g.id', '$1')} < $2) IS NOT TRUE`,
      [period, today],
    );
    return groups.filter((group) => this.rulebook.reportsMonthly(group));
  }

  private async listAsOverdue(
    tx: Transaction,
    groups: SilentGroup[],
    period: Month,
    dueDate: CalendarDate,
  ): Promise<void> {
    const rows = groups.map(({ employerId, reportingGroupId, group }) => ({
      id: newId(),
      employerId,
      reportingGroupId,
      reportingGroup: group,
      period,
      dueDate,
    }));
    if (rows.length > 0)
      await tx.createQueryBuilder().insert().into(OverdueReportEntity).values(rows).orIgnore().execute();
  }
}
