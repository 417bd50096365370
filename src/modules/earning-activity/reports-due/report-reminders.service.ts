import { Injectable, type OnModuleInit } from '@nestjs/common';
import { query, type Transaction } from '../../../common/database/sql';
import { newId } from '../../../common/ids';
import { inChunks, required } from '../../../common/values/collections';
import { addMonths, type CalendarDate, daysBetween, type Month, monthOf } from '../../../common/values/dates';
import { type Addressee, type Notice, Rulebook } from '../../../rulebooks/model';
import { ReportingGroups } from '../../employers';
import { NightlyJobs } from '../../nightly';
import { Notices } from '../../notifications';
import { OverdueReportEntity } from './overdue-report.entity';
import { reportDue, reportDueSoon, reportOverdue } from './reminder-notices';

interface Standing {
  id: string;
  employer: string;
  hasEmployees: boolean;
  /** Regular reports committed before today, and how many the employer has said to expect. */
  committed: number;
  expected: number;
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
    private readonly groups: ReportingGroups,
    private readonly rulebook: Rulebook,
  ) {}

  onModuleInit(): void {
    this.nightly.register({ name: 'report-reminders', run: (tx, date) => this.run(tx, date) });
  }

  private async run(tx: Transaction, today: CalendarDate): Promise<string> {
    const notices: Notice[] = [];
    const overdue: OverdueReportEntity[] = [];
    for (const period of [-2, -1, 0].map((months) => addMonths(monthOf(today), months))) {
      const standings = await this.standings(tx, period, today);
      for (const group of await this.groups.openIn(tx, period)) {
        const { employer, hasEmployees, committed, expected } = required(standings.get(group.id), 'A group');
        if (!this.rulebook.reportsMonthly({ system: group.system, hasEmployees })) continue;
        const { id: reportingGroupId, employerId, number } = group;

        for (const { version, dueDate, timelyThrough } of this.rulebook
          .reportsDue(group, period, expected)
          .slice(committed)) {
          const daysLate = daysBetween(dueDate, today);
          const reminder = REMINDERS.get(daysLate);
          if (!reminder) continue;
          if (daysLate > 0)
            overdue.push({
              id: newId(),
              employerId,
              reportingGroupId,
              reportingGroup: number,
              period,
              version,
              dueDate,
              timelyThrough,
            });
          const values = { employer, group: number, period, dueDate, version };
          notices.push(
            ...reminder.to.map((to) =>
              reminder.remind({ to, employerId, occasion: `${number} ${period} ${dueDate}` }, values),
            ),
          );
        }
      }
    }
    for (const rows of inChunks(overdue, 1000))
      await tx.createQueryBuilder().insert().into(OverdueReportEntity).values(rows).orIgnore().execute();
    return `Sent ${await this.notices.send(tx, notices, today)} reminders.`;
  }

  private async standings(tx: Transaction, period: Month, today: CalendarDate): Promise<Map<string, Standing>> {
    const rows = await query<Standing>(
      tx,
      `SELECT g.id, e.name AS employer, sent.*,
         EXISTS (SELECT FROM employments WHERE employer_id = e.id AND reporting_group_id = g.id) AS "hasEmployees"
       FROM reporting_groups g JOIN employers e ON e.id = g.employer_id, LATERAL (
         SELECT count(*) AS committed, coalesce((array_agg(expected_reports ORDER BY version) FILTER (WHERE expected_reports > 0))[1], 1) AS expected FROM reports
         WHERE employer_id = e.id AND period = $1 AND reporting_group_id = g.id AND type = 'regular' AND status <> 'rejected' AND committed_on < $2
       ) sent`,
      [period, today],
    );
    return new Map(rows.map((row) => [row.id, row]));
  }
}
