import type { EntityManager } from 'typeorm';
import { query } from '../../../common/database/sql';
import type { Message } from '../../../common/messages/message';
import { ReportEntity } from '../entities/report.entity';
import { fewEmployees, mayRepeatReport } from '../report-messages';

const [LEAST_PEOPLE, SHARE_EXPECTED] = [5, 0.5];

export const belongsToAnother = (people: number, employees: number): Message[] =>
  people >= LEAST_PEOPLE && employees < people * SHARE_EXPECTED ? [fewEmployees({ people, employees })] : [];

/** Two payrolls can be equal to the cent, so this only warns, and only when there was a reason to send the first again. */
export async function repeatsAnother(
  db: EntityManager,
  { id, employerId, reportingGroupId, period, type, version, reported }: ReportEntity,
): Promise<Message[]> {
  if (type !== 'regular' || version === 1) return [];
  const earlier = await query<{ earlier: number; same: number }>(
    db,
    `SELECT r.version AS earlier, (
       SELECT count(*) FROM (
         SELECT ssn_hash, instruction::text FROM report_lines WHERE report_id = $1
         INTERSECT ALL SELECT ssn_hash, instruction::text FROM report_lines WHERE report_id = r.id
       ) alike) AS same
     FROM reports r
     WHERE employer_id = $2 AND reporting_group_id = $3 AND period = $4 AND type = 'regular' AND version < $5 AND status = 'accepted'
       AND coalesce(expected_reports, 1) < $5 AND EXISTS (SELECT FROM report_held_lines WHERE report_id = r.id)`,
    [id, employerId, reportingGroupId, period, version],
  );
  return earlier
    .filter(({ same }) => same > reported.lines * SHARE_EXPECTED)
    .map((found) => mayRepeatReport({ ...found, version, lines: reported.lines }));
}
