import { Injectable } from '@nestjs/common';
import { Clock } from '../../common/clock';
import { query, type Transaction } from '../../common/database/sql';
import { newId } from '../../common/ids';
import { JobQueue, JobType } from '../../common/jobs/job-queue';
import { compareText } from '../../common/values/collections';
import type { CalendarDate } from '../../common/values/dates';
import type { Notice } from '../../rulebooks/model';

export const DISPATCH_NOTICES = new JobType<Record<string, never>>('dispatch-notices', 'background');

const keyOf = ({ kind, to, employerId = '', memberId = '', occasion }: Notice): string =>
  `${kind} ${to} ${employerId} ${memberId} ${occasion}`;

@Injectable()
export class Notices {
  constructor(
    private readonly jobs: JobQueue,
    private readonly clock: Clock,
  ) {}

  /**
   * Writes notices in the transaction that causes them, to be delivered once it commits. One that already exists is
   * passed over. Returns how many were new.
   */
  async send(tx: Transaction, notices: readonly Notice[], date: CalendarDate = this.clock.today()): Promise<number> {
    if (notices.length === 0) return 0;
    const rows = notices
      .map((notice) => ({ ...notice, id: newId(), key: keyOf(notice) }))
      .sort((a, b) => compareText(a.key, b.key));
    const written = await query(
      tx,
      `INSERT INTO notices (id, key, kind, topic, addressee, employer_id, member_id, report_id, subject, body, date)
       SELECT n.*, $2 FROM json_to_recordset($1)
           AS n (id uuid, key text, kind text, topic text, "to" text, "employerId" uuid, "memberId" uuid, "reportId" uuid, subject text, body text)
       ON CONFLICT (key) DO NOTHING RETURNING 1`,
      [JSON.stringify(rows), date],
    );
    if (written.length > 0) await this.jobs.add(tx, DISPATCH_NOTICES, {});
    return written.length;
  }
}
