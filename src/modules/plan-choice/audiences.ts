import type { EntityManager } from 'typeorm';
import { query } from '../../common/database/sql';
import type { CalendarDate } from '../../common/values/dates';
import { type Audience, fullName, type Name } from '../../rulebooks/model';
import { PublicationEntity } from '../parameters';

/** SQL for the jobs `j` in which the member of a membership contributes on a date. */
export const contributingJobs = (membershipId: string, memberId: string, date: string): string =>
  `employments j JOIN memberships s ON s.id = j.membership_id AND s.plan = j.plan
    WHERE j.member_id = ${memberId} AND j.membership_id = ${membershipId} AND coalesce(j.end_date >= ${date}, true)`;

/** Who is told about each of these memberships, by its id. `muted` members want no reminders. */
export async function audiencesOf(
  db: EntityManager,
  membershipIds: string[],
  today: CalendarDate,
): Promise<Map<string, Audience & { muted: boolean }>> {
  if (membershipIds.length === 0) return new Map();
  const publications = await db.find(PublicationEntity);
  const rows = await query<
    Name & { id: string; memberId: string; employerIds: string[]; employersWithoutRate: string[]; muted: boolean }
  >(
    db,
    `SELECT ms.id, m.id AS "memberId", m.first_name AS "firstName", m.middle_name AS "middleName", m.last_name AS "lastName", m.name_extension AS "nameExtension",
            ARRAY(SELECT DISTINCT j.employer_id FROM ${contributingJobs('ms.id', 'm.id', '$2')}) AS "employerIds",
            ARRAY(SELECT DISTINCT j.employer_id FROM ${contributingJobs('ms.id', 'm.id', '$2')} AND j.rate_option IS NULL) AS "employersWithoutRate",
            EXISTS (SELECT FROM reminder_stops WHERE member_id = m.id) AS muted
       FROM memberships ms JOIN members m ON m.id = ms.member_id WHERE ms.id = ANY($1)`,
    [membershipIds, today],
  );
  return new Map(
    rows.map(({ id, memberId, employerIds, employersWithoutRate, muted, ...name }) => [
      id,
      { memberId, name: fullName(name), employerIds, employersWithoutRate, publications, muted },
    ]),
  );
}
