import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { Request } from 'express';
import passport from 'passport';
import { Strategy as LocalStrategy } from 'passport-local';
import { DataSource } from 'typeorm';
import { type Caller, requestOf } from '../../../common/access/caller';
import { Problem } from '../../../common/messages/problem';
import { recordEvent } from '../../audit';
import { Passwords } from '../passwords/passwords.service';
import { IN_FORCE, UserAccessEntity, UserEntity } from '../users/user.entity';
import { Lockout } from './lockout.service';
import { Sessions } from './sessions.service';

/** Every failure is answered after this long, so that its time shows no more of its cause than its words do. */
const REFUSAL_MS = 300;

const LOCK_HINT = 'After five failures an account is locked for 15 minutes.';

export const signInFailed = (): Problem =>
  new Problem(
    401,
    'sign-in-failed',
    `The email address or password is wrong, or the account cannot be used. ${LOCK_HINT}`,
  );

@Injectable()
export class SignIn {
  constructor(
    private readonly dataSource: DataSource,
    private readonly passwords: Passwords,
    private readonly lockout: Lockout,
    private readonly sessions: Sessions,
  ) {}

  /** Passport is called here rather than from a guard, because the body is read only after the guards have passed. */
  async withPassword(request: Request): Promise<string> {
    const refusalTime = sleep(REFUSAL_MS);
    // One for each request: Passport writes a request's callbacks onto the strategy that it is handed.
    const strategy = new LocalStrategy({ usernameField: 'email' }, (email, password, done) => {
      this.userWith(email.trim().toLowerCase(), password, requestOf(request)).then(
        (match) => done(null, match ?? false),
        done,
      );
    });
    const user = await new Promise<UserEntity | false>((resolve, reject) => {
      const settle = (error: Error | null, result: UserEntity | false): void =>
        error ? reject(error) : resolve(result);
      (passport.authenticate(strategy, settle) as (...args: unknown[]) => void)(request, request.res, reject);
    });
    if (!user) return refusalTime.then(() => Promise.reject(signInFailed()));
    const how = { method: 'password', secondFactorShown: false, request: requestOf(request) } as const;
    return this.dataSource.transaction((tx) => this.sessions.open(tx, user.id, how));
  }

  /** Asked for again before a change that someone at an unattended screen must not be able to make. */
  async confirmPassword({ id, request }: Caller, password: string): Promise<void> {
    const right = await this.passwords.isRight(await this.dataSource.manager.findOneBy(UserEntity, { id }), password);
    if (await this.lockout.attempt(id, request, () => (right ? 'right' : 'wrong'))) return;
    throw new Problem(403, 'password-wrong', `That is not your current password. ${LOCK_HINT}`);
  }

  private async userWith(email: string, password: string, request: Caller['request']): Promise<UserEntity | undefined> {
    const db = this.dataSource.manager;
    const user = await db.findOneBy(UserEntity, { email });
    const right = await this.passwords.isRight(user, password);
    if (!user || user.suspended || !(await db.existsBy(UserAccessEntity, { userId: user.id, ...IN_FORCE }))) {
      // What was typed is not kept: people put their password in the wrong box.
      await recordEvent(db, { request }, { action: 'sign-in-failed', subject: 'user', subjectId: user?.id });
      return undefined;
    }
    const passed = await this.lockout.attempt(user.id, request, ({ passwordHashes, hasSecondFactor }) =>
      right && passwordHashes[0] === user.passwordHashes[0] ? (hasSecondFactor ? 'partly' : 'right') : 'wrong',
    );
    return passed ? user : undefined;
  }
}
