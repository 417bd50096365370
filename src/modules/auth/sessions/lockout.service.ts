import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import type { Transaction } from '../../../common/database/sql';
import { recordEvent } from '../../audit';
import { Outbox } from '../../mail';
import { lockUser, UserEntity } from '../users/user.entity';

const MOST_FAILURES = 5;
const LOCK_MINUTES = 15;

/** `partly` is a right password from someone who has a second factor still to show. */
export type Verdict = 'right' | 'partly' | 'wrong';

/** Counts wrong passwords and wrong codes together, and stops all guessing for a while after five in a row. */
@Injectable()
export class Lockout {
  constructor(
    private readonly dataSource: DataSource,
    private readonly clock: Clock,
    private readonly outbox: Outbox,
  ) {}

  /** Judges one guess under the user's lock, so that guesses sent all at once are still counted one by one. */
  attempt(
    userId: string,
    request: Caller['request'],
    judge: (user: UserEntity, tx: Transaction) => Verdict | Promise<Verdict>,
  ): Promise<boolean> {
    return this.dataSource.transaction(async (tx) => {
      const user = await lockUser(tx, userId);
      const locked = user.lockedUntil !== null && user.lockedUntil > this.clock.now();
      const verdict = locked ? 'wrong' : await judge(user, tx);
      if (verdict === 'right') await tx.update(UserEntity, { id: userId }, { failedAttempts: 0, lockedUntil: null });
      if (verdict !== 'wrong') return true;

      await recordEvent(
        tx,
        { request },
        { action: 'sign-in-failed', subject: 'user', subjectId: userId, details: { locked } },
      );
      if (!locked) await this.countFailure(tx, user, request);
      return false;
    });
  }

  private async countFailure(
    tx: Transaction,
    { id, email, failedAttempts }: UserEntity,
    request: Caller['request'],
  ): Promise<void> {
    if (failedAttempts + 1 < MOST_FAILURES) {
      await tx.update(UserEntity, { id }, { failedAttempts: failedAttempts + 1 });
      return;
    }
    await tx.update(UserEntity, { id }, { failedAttempts: 0, lockedUntil: this.clock.minutesFromNow(LOCK_MINUTES) });
    await recordEvent(tx, { request }, { action: 'locked', subject: 'user', subjectId: id });
    const body = `After ${MOST_FAILURES} failed attempts to sign in, your account is locked for ${LOCK_MINUTES} minutes. If they were not yours, tell your administrator.`;
    await this.outbox.add(tx, [{ to: email, subject: 'Your account is locked', body }]);
  }
}
