import { Injectable } from '@nestjs/common';
import type { CookieOptions, Response } from 'express';
import { DataSource, IsNull } from 'typeorm';
import { type Caller, requestOf } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import { Keyring } from '../../../common/crypto/keyring';
import { actAs } from '../../../common/database/actor';
import { query, type Transaction } from '../../../common/database/sql';
import { Problem } from '../../../common/messages/problem';
import { isEmailAddress } from '../../../common/values/email';
import { Settings } from '../../../config/settings';
import { recordEvent } from '../../audit';
import { cookieIn } from '../sessions/session-cookie';
import { Sessions } from '../sessions/sessions.service';
import { IN_FORCE, UserAccessEntity, UserEntity } from '../users/user.entity';
import { type Challenge, type Identity, OidcProvider } from './oidc-provider.service';

const COOKIE = 'era_oidc';
const CHALLENGE_MINUTES = 10;

type Pending = Challenge & { portal: boolean; until: number };

/** Signs in people whom the provider vouches for and who have been invited. It never creates a user. */
@Injectable()
export class OidcSignIn {
  constructor(
    private readonly dataSource: DataSource,
    private readonly provider: OidcProvider,
    private readonly sessions: Sessions,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
    private readonly settings: Settings,
  ) {}

  private get cookieOptions(): CookieOptions {
    return { httpOnly: true, sameSite: 'lax', secure: this.settings.publicUrl.startsWith('https:'), path: '/v1/oidc' };
  }

  /** The challenge travels in a sealed cookie, so any process can finish what this one starts. */
  async start(response: Response, portal: boolean): Promise<string> {
    const { url, challenge } = await this.provider.begin();
    const sealed = this.keyring.seal(
      COOKIE,
      JSON.stringify({ ...challenge, portal, until: this.clock.minutesFromNow(CHALLENGE_MINUTES).getTime() }),
    );
    response.cookie(COOKIE, sealed.toString('base64url'), {
      ...this.cookieOptions,
      maxAge: CHALLENGE_MINUTES * 60_000,
    });
    return url;
  }

  /** Returns the new session's token, and whether the portal is waiting for it. */
  async finish(response: Response): Promise<Pick<Pending, 'portal'> & { token: string }> {
    const { req: request } = response.clearCookie(COOKIE, this.cookieOptions);
    const challenge = this.challengeIn(cookieIn(request, COOKIE) ?? '');
    const identity = challenge && (await this.provider.identify(request.originalUrl.replace(/^[^?]*/, ''), challenge));
    const token = identity && (await this.dataSource.transaction((tx) => this.admit(tx, identity, requestOf(request))));
    if (token) return { token, portal: challenge.portal };
    await recordEvent(
      this.dataSource.manager,
      { request: requestOf(request) },
      { action: 'sign-in-failed', subject: 'user', details: { method: 'oidc' } },
    );
    throw new Problem(
      401,
      'sign-in-failed',
      'The provider did not vouch for anyone who has access here. Start again, or ask your administrator to invite you.',
    );
  }

  private challengeIn(cookie: string): Pending | undefined {
    try {
      const sealed = Buffer.from(cookie, 'base64url');
      const challenge = JSON.parse(this.keyring.unseal(COOKIE, sealed).toString()) as Pending;
      return challenge.until > this.clock.now().getTime() ? challenge : undefined;
    } catch {
      return undefined;
    }
  }

  private async admit(tx: Transaction, identity: Identity, request: Caller['request']): Promise<string | undefined> {
    const link = { oidcIssuer: identity.issuer, oidcSubject: identity.subject };
    const email = identity.email && isEmailAddress(identity.email) ? identity.email : undefined;
    // An address finds a user only the first time. After that the provider's id does, since addresses get reassigned.
    const user =
      (await tx.findOneBy(UserEntity, link)) ??
      (email ? await tx.findOneBy(UserEntity, { email, oidcSubject: IsNull() }) : null);
    if (!user || user.suspended) return undefined;
    await actAs(tx, { id: user.id, employerId: null, request });

    if (email === user.email) await this.acceptInvitations(tx, user.id);
    if (!(await tx.existsBy(UserAccessEntity, { userId: user.id, ...IN_FORCE }))) return undefined;
    const name = identity.name?.replace(/[\p{Cc}\p{Cs}]/gu, '').trim() ?? '';
    const emailIsFree = email !== undefined && !(await tx.existsBy(UserEntity, { email }));
    await tx.update(
      UserEntity,
      { id: user.id },
      { ...link, ...(name !== '' && { name }), ...(emailIsFree && { email }) },
    );
    return this.sessions.open(tx, user.id, { method: 'oidc', secondFactorShown: identity.usedSecondFactor, request });
  }

  /** A verified address proves all that the emailed link would have. */
  private async acceptInvitations(tx: Transaction, userId: string): Promise<void> {
    await query(
      tx,
      `WITH spent AS (DELETE FROM user_links WHERE user_id = $1 AND access_id IS NOT NULL AND expires_at > $2 RETURNING access_id)
       UPDATE user_access SET accepted = true WHERE id IN (SELECT access_id FROM spent) AND NOT deactivated`,
      [userId, this.clock.now()],
    );
  }
}
