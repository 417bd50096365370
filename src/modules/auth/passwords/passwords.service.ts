import { Injectable } from '@nestjs/common';
import { hash, verify } from '@node-rs/argon2';
import { randomUUID } from 'node:crypto';
import { IsNull } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { actAs } from '../../../common/database/actor';
import type { Transaction } from '../../../common/database/sql';
import { refuseIfAny } from '../../../common/messages/problem';
import { Outbox } from '../../mail';
import { endSessions } from '../sessions/session.entity';
import { LINK_MINUTES, Links, linkSpent } from '../users/links.service';
import { IN_FORCE, lockUser, UserAccessEntity, UserEntity, UserLinkEntity } from '../users/user.entity';
import { faultsInPassword, passwordReused, PASSWORDS_REMEMBERED } from './password-policy';

/** OWASP's recommended cost for Argon2id, which is the library's default algorithm. */
const COST = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };

/** The same password can reach us as different code points from different keyboards. */
const hashPassword = (password: string): Promise<string> => hash(password.normalize('NFKC'), COST);
const matches = (stored: string, password: string): Promise<boolean> => verify(stored, password.normalize('NFKC'));

@Injectable()
export class Passwords {
  private readonly nobodysHash = hashPassword(randomUUID());

  constructor(
    private readonly links: Links,
    private readonly outbox: Outbox,
  ) {}

  /** Takes as long for an unknown user as for a known one. */
  async isRight(user: UserEntity | null, password: string): Promise<boolean> {
    return matches(user?.passwordHashes[0] ?? (await this.nobodysHash), password);
  }

  /** Signs the user out everywhere, except for the session that is making the change. */
  async set(tx: Transaction, user: UserEntity, password: string, field: string, keepSessionId?: string): Promise<void> {
    const reused = (await Promise.all(user.passwordHashes.map((old) => matches(old, password)))).includes(true);
    refuseIfAny(
      [...faultsInPassword(password, user), ...(reused ? [passwordReused()] : [])].map((fault) => ({
        ...fault,
        field,
      })),
    );

    const passwordHashes = [await hashPassword(password), ...user.passwordHashes].slice(0, PASSWORDS_REMEMBERED);
    await tx.update(UserEntity, { id: user.id }, { passwordHashes });
    await tx.delete(UserLinkEntity, { userId: user.id, accessId: IsNull() });
    await endSessions(tx, user.id, keepSessionId);
    if (user.passwordHashes.length === 0) return;
    const body = 'Your password was changed just now. If you did not change it, tell your administrator at once.';
    await this.outbox.add(tx, [{ to: user.email, subject: 'Your password was changed', body }]);
  }

  /** Someone who signs in only through the agency's provider gets no link: a password would be a way around it. */
  async sendResetLink(tx: Transaction, email: string): Promise<void> {
    const user = await tx.findOneBy(UserEntity, { email, suspended: false });
    if (!user?.passwordHashes.length || !(await tx.existsBy(UserAccessEntity, { userId: user.id, ...IN_FORCE })))
      return;
    const link = await this.links.issue(tx, user.id, null);
    const body = `Open this link within ${LINK_MINUTES.reset} minutes to choose a new password.\n\n${link}\n\nIf you did not ask for this, ignore it. Your password has not changed.`;
    await this.outbox.add(tx, [{ to: email, subject: 'Reset your password', body }]);
  }

  async reset(tx: Transaction, token: string, password: string, request: Caller['request']): Promise<void> {
    const { userId: id } = await this.links.spend(tx, token, 'reset');
    const user = await lockUser(tx, id);
    if (user.suspended) throw linkSpent();
    await actAs(tx, { id, employerId: null, request });
    await this.set(tx, user, password, 'password');
    // With a second factor the lock stays, or whoever held the mailbox could guess at codes without end.
    if (!user.hasSecondFactor) await tx.update(UserEntity, { id }, { failedAttempts: 0, lockedUntil: null });
  }
}
