import { Injectable } from '@nestjs/common';
import * as client from 'openid-client';
import { Logger } from '../../../common/logging/logger';
import { Problem } from '../../../common/messages/problem';
import { Settings } from '../../../config/settings';

/** What ties the provider's answer to the request that this browser made. */
export interface Challenge {
  state: string;
  nonce: string;
  verifier: string;
}

export interface Identity {
  issuer: string;
  subject: string;
  name: string | undefined;
  /** Only if the provider has verified it. */
  email: string | undefined;
  usedSecondFactor: boolean;
}

/** The agency's OpenID Connect provider: the authorization code flow, with PKCE. */
@Injectable()
export class OidcProvider {
  private discovered?: client.Configuration;

  constructor(
    private readonly settings: Settings,
    private readonly logger: Logger,
  ) {}

  private get redirectUri(): string {
    return `${this.settings.publicUrl}/v1/oidc/callback`;
  }

  async begin(): Promise<{ url: string; challenge: Challenge }> {
    const challenge = {
      state: client.randomState(),
      nonce: client.randomNonce(),
      verifier: client.randomPKCECodeVerifier(),
    };
    const url = client.buildAuthorizationUrl(await this.configuration(), {
      redirect_uri: this.redirectUri,
      scope: 'openid email profile',
      state: challenge.state,
      nonce: challenge.nonce,
      code_challenge: await client.calculatePKCECodeChallenge(challenge.verifier),
      code_challenge_method: 'S256',
    });
    return { url: url.href, challenge };
  }

  /** Whom the provider vouches for, given the query it sent the browser back with; or nobody. */
  async identify(search: string, { state, nonce, verifier }: Challenge): Promise<Identity | undefined> {
    const configuration = await this.configuration();
    try {
      const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
      const tokens = await client.authorizationCodeGrant(configuration, new URL(this.redirectUri + search), checks);
      const claims = tokens.claims();
      if (!claims) return undefined;
      // Many providers keep the profile out of the ID token.
      const { name, email, email_verified } =
        'email' in claims ? claims : await client.fetchUserInfo(configuration, tokens.access_token, claims.sub);
      return {
        issuer: claims.iss,
        subject: claims.sub,
        name: typeof name === 'string' ? name : undefined,
        email: typeof email === 'string' && email_verified === true ? email.toLowerCase() : undefined,
        usedSecondFactor: Array.isArray(claims.amr) && claims.amr.includes('mfa'),
      };
    } catch (error) {
      this.logger.warn({ error }, "The sign-in provider's answer was refused");
      return undefined;
    }
  }

  private async configuration(): Promise<client.Configuration> {
    const { oidc } = this.settings;
    if (!oidc)
      throw new Problem(404, 'single-sign-on-off', 'This agency has no single sign-on. Sign in with your password.');
    const issuer = new URL(oidc.issuer);
    const execute = [client.enableNonRepudiationChecks];
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- the settings allow plain HTTP only to this machine.
    if (issuer.protocol === 'http:') execute.push(client.allowInsecureRequests);
    this.discovered ??= await client
      .discovery(issuer, oidc.clientId, oidc.clientSecret, undefined, { execute, timeout: 10 })
      .catch((error: unknown) => {
        this.logger.error({ error }, 'The sign-in provider cannot be reached');
        throw new Problem(503, 'unavailable', "The agency's sign-in provider cannot be reached. Try again shortly.");
      });
    return this.discovered;
  }
}
