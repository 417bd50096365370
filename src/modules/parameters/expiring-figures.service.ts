import { Injectable, type OnModuleInit } from '@nestjs/common';
import { query, type Transaction } from '../../common/database/sql';
import type { CalendarDate } from '../../common/values/dates';
import { notice } from '../../rulebooks/model';
import { NightlyJobs } from '../nightly';
import { Notices } from '../notifications';

export const figuresExpiring = notice({
  kind: 'figures-expiring',
  topic: 'agency',
  subject: 'Rates or limits run out on {date}',
  body: 'Nothing is on file after {date} for: {names}. Load the next figures before employers report later pay.',
});

const DAYS_OF_WARNING = 60;

/** Warns staff while there is still time to load the figure that comes next. */
@Injectable()
export class ExpiringFigures implements OnModuleInit {
  constructor(
    private readonly nightly: NightlyJobs,
    private readonly notices: Notices,
  ) {}

  onModuleInit(): void {
    this.nightly.register({ name: 'expiring-figures', run: (tx, date) => this.warn(tx, date) });
  }

  private async warn(tx: Transaction, today: CalendarDate): Promise<string> {
    const endings = await query<{ date: CalendarDate; names: string }>(
      tx,
      `WITH figures AS (
         SELECT format('%s plan %s (%s)', system, plan, rate_class) AS name, effective_from, known_through FROM contribution_rates
         UNION ALL SELECT code, effective_from, known_through FROM limits
       )
       SELECT known_through AS date, string_agg(name, ', ' ORDER BY name) AS names FROM figures f
        WHERE known_through BETWEEN $1 AND $1::date + $2::int
          AND NOT EXISTS (SELECT FROM figures WHERE name = f.name AND effective_from = f.known_through + 1)
        GROUP BY known_through`,
      [today, DAYS_OF_WARNING],
    );
    const sent = await this.notices.send(
      tx,
      endings.map((ending) => figuresExpiring({ to: 'employer-support', occasion: ending.date }, ending)),
      today,
    );
    return `Sent ${sent} warnings.`;
  }
}
