import { Injectable } from '@nestjs/common';
import { Secret, TOTP } from 'otpauth';
import type { Caller } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import { Keyring } from '../../../common/crypto/keyring';
import { actAs } from '../../../common/database/actor';
import type { Transaction } from '../../../common/database/sql';
import { conflict, Problem } from '../../../common/messages/problem';
import { Settings } from '../../../config/settings';
import { Outbox } from '../../mail';
import { lockUser, UserEntity } from '../users/user.entity';
import { Lockout } from './lockout.service';
import type { Session } from './session';
import { endSessions, SessionEntity } from './session.entity';

const STEP_MS = 30_000;
/** A factor can be added only this soon after signing in, so that a stolen session cannot lock its owner out. */
const FRESH_MINUTES = 15;

const IF_NOT_YOU = 'If you did not ask for this, tell your administrator at once.';

/** Time-based one-time codes (RFC 6238), from any authenticator app. */
@Injectable()
export class SecondFactors {
  constructor(
    private readonly keyring: Keyring,
    private readonly clock: Clock,
    private readonly settings: Settings,
    private readonly lockout: Lockout,
    private readonly outbox: Outbox,
  ) {}

  /** The secret counts for nothing until a code from it has been verified. */
  async begin(tx: Transaction, session: Session): Promise<{ secret: string; uri: string }> {
    const user = await lockUser(tx, session.userId);
    if (user.hasSecondFactor)
      throw conflict(
        'second-factor-exists',
        "You already have a second factor. If it is lost, the agency's administrator can remove it.",
      );
    if (session.createdAt < this.clock.minutesFromNow(-FRESH_MINUTES))
      throw new Problem(403, 'sign-in-again', 'Sign in again, and then set up your second factor.');
    const secret = new Secret({ size: 20 });
    await tx.update(UserEntity, { id: user.id }, { sealedTotpSecret: this.keyring.seal('totp', secret.base32) });
    return {
      secret: secret.base32,
      uri: new TOTP({ issuer: this.settings.agencyName, label: user.email, secret }).toString(),
    };
  }

  async verify(caller: Caller, session: Session, code: string): Promise<void> {
    const passed = await this.lockout.attempt(session.userId, caller.request, async (user, tx) => {
      const totpLastStep = this.stepOf(user, code);
      if (totpLastStep === undefined || totpLastStep <= user.totpLastStep) return 'wrong';
      await actAs(tx, caller);
      await tx.update(UserEntity, { id: user.id }, { totpLastStep, hasSecondFactor: true });
      await tx.update(SessionEntity, { id: session.id }, { secondFactorShown: true });
      if (!user.hasSecondFactor) {
        await this.outbox.add(tx, [
          {
            to: user.email,
            subject: 'A second factor was added',
            body: `A second factor was added to your account. ${IF_NOT_YOU}`,
          },
        ]);
      }
      return 'right';
    });
    if (!passed)
      throw new Problem(
        403,
        'code-wrong',
        'The code is wrong or has been used. Wait for the next one. After five failures an account is locked for 15 minutes.',
      );
  }

  async remove(tx: Transaction, { id, email }: { id: string; email: string }): Promise<void> {
    await tx.update(UserEntity, { id }, { hasSecondFactor: false, sealedTotpSecret: null });
    await endSessions(tx, id);
    await this.outbox.add(tx, [
      {
        to: email,
        subject: 'Your second factor was removed',
        body: `The second factor was removed from your account. ${IF_NOT_YOU}`,
      },
    ]);
  }

  /** The time step that the code belongs to, allowing one either way for a slow hand or clock. */
  private stepOf({ sealedTotpSecret }: UserEntity, code: string): number | undefined {
    if (!sealedTotpSecret) return undefined;
    const timestamp = this.clock.now().getTime();
    const secret = Secret.fromBase32(this.keyring.unseal('totp', sealedTotpSecret).toString());
    const drift = new TOTP({ secret }).validate({ token: code, timestamp, window: 1 });
    return drift === null ? undefined : Math.floor(timestamp / STEP_MS) + drift;
  }
}
