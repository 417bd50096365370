import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DataSource, LessThan } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import { query, type Transaction } from '../../../common/database/sql';
import { newId } from '../../../common/ids';
import { Settings } from '../../../config/settings';
import { recordEvent } from '../../audit';
import { NightlyJobs } from '../../nightly';
import { hashSecret, newSecret } from '../secrets';
import { UserLinkEntity } from '../users/user.entity';
import type { Session } from './session';
import { SessionEntity } from './session.entity';

export const SESSION_PREFIX = 'era_session_';

/** Activity is noted no more often than this, so that reading does not always cost a write. */
const SEEN_EVERY_MINUTES = 0.5;

type Row = Omit<Session, 'nextStep'> & { lastSeenAt: Date; secondFactorShown: boolean; hasSecondFactor: boolean };

@Injectable()
export class Sessions implements OnModuleInit {
  constructor(
    private readonly dataSource: DataSource,
    private readonly clock: Clock,
    private readonly settings: Settings,
    private readonly nightly: NightlyJobs,
  ) {}

  onModuleInit(): void {
    this.nightly.register({
      name: 'forget-expired-sessions',
      run: async (tx) => {
        await tx.delete(UserLinkEntity, { expiresAt: LessThan(this.clock.now()) });
        const { affected } = await tx.delete(SessionEntity, { createdAt: LessThan(this.oldestLiving()) });
        return `Forgot ${affected ?? 0} expired sessions.`;
      },
    });
  }

  /** Returns the session's token, of which only a hash is kept. */
  async open(
    tx: Transaction,
    userId: string,
    how: { method: 'password' | 'oidc'; secondFactorShown: boolean; request: Caller['request'] },
  ): Promise<string> {
    const { method, secondFactorShown, request } = how;
    const [token, now] = [newSecret(SESSION_PREFIX), this.clock.now()];
    await tx.insert(SessionEntity, {
      id: newId(),
      userId,
      secretHash: hashSecret(token),
      secondFactorShown,
      createdAt: now,
      lastSeenAt: now,
    });
    await recordEvent(
      tx,
      { id: userId, request },
      { action: 'signed-in', subject: 'user', subjectId: userId, details: { method } },
    );
    return token;
  }

  /** Read afresh for every request, which is why signing out, deactivation and a change of roles take effect at once. */
  async find(token: string): Promise<Session | undefined> {
    const [row] = await query<Row>(
      this.dataSource.manager,
      `SELECT s.id, u.id AS "userId", u.name, s.created_at AS "createdAt", s.last_seen_at AS "lastSeenAt",
              s.second_factor_shown AS "secondFactorShown", u.has_second_factor AS "hasSecondFactor",
              json_agg(json_build_object('employerId', a.employer_id, 'roles', a.roles)) AS access
         FROM sessions s
         JOIN users u ON u.id = s.user_id AND NOT u.suspended
         JOIN user_access a ON a.user_id = u.id AND a.accepted AND NOT a.deactivated
        WHERE s.secret_hash = $1 AND s.created_at > $2 AND s.last_seen_at > $3
        GROUP BY s.id, u.id`,
      [hashSecret(token), this.oldestLiving(), this.clock.minutesFromNow(-this.settings.sessionIdleMinutes)],
    );
    if (!row) return undefined;
    const { lastSeenAt, secondFactorShown, hasSecondFactor, ...session } = row;
    if (lastSeenAt < this.clock.minutesFromNow(-SEEN_EVERY_MINUTES)) {
      await this.dataSource.manager.update(SessionEntity, { id: row.id }, { lastSeenAt: this.clock.now() });
    }
    const withoutFactor = this.settings.requireSecondFactor ? 'set-up-second-factor' : 'none';
    return {
      ...session,
      nextStep: secondFactorShown ? 'none' : hasSecondFactor ? 'verify-second-factor' : withoutFactor,
    };
  }

  expiryOf({ createdAt }: Session): Date {
    return new Date(createdAt.getTime() + this.settings.sessionHours * 3_600_000);
  }

  async close(tx: Transaction, caller: Caller, session: Session): Promise<void> {
    await tx.delete(SessionEntity, { id: session.id });
    await recordEvent(tx, caller, { action: 'signed-out', subject: 'user', subjectId: session.userId });
  }

  private oldestLiving(): Date {
    return this.clock.minutesFromNow(-this.settings.sessionHours * 60);
  }
}
