import type { EntityManager } from 'typeorm';
import type { Actor } from '../../common/database/actor';
import { query } from '../../common/database/sql';
import type { AuditAction } from './audit-event.entity';

export interface AuditEvent {
  action: AuditAction;
  subject: string;
  subjectId?: string | null;
  memberId?: string | null;
  employerId?: string | null;
  /** Never a secret: the trail is kept for ever. */
  details?: object;
}

/** Records what no trigger can see: a look, a sign-in, a refusal. */
export async function recordEvent(db: EntityManager, actor: Partial<Actor>, ...events: AuditEvent[]): Promise<void> {
  if (events.length === 0) return;
  await query(
    db,
    `INSERT INTO audit_events (actor_id, actor_employer_id, request_id, address, action, subject, subject_id, member_id, employer_id, after)
     SELECT $1, $2, $3, $4, e.*
       FROM json_to_recordset($5) e (action text, subject text, "subjectId" uuid, "memberId" uuid, "employerId" uuid, details jsonb)`,
    [actor.id, actor.employerId, actor.request?.id, actor.request?.address, JSON.stringify(events)],
  );
}

/** Written before the answer is sent, so that nothing is ever seen without a trace. */
export const recordMemberView = (db: EntityManager, actor: Actor, memberId: string, part: string): Promise<void> =>
  recordEvent(db, actor, { action: 'viewed', subject: 'member', subjectId: memberId, memberId, details: { part } });
