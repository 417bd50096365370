import { Body, Controller, Delete, Get, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import { Operation } from '../../../common/http/operation';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { Settings } from '../../../config/settings';
import { OidcSignIn } from '../oidc/oidc-sign-in.service';
import { UserDirectory } from '../users/user-directory.service';
import { SecondFactors } from './second-factors.service';
import { CurrentSession, type Session } from './session';
import { setSessionCookie, usesCookie } from './session-cookie';
import {
  CredentialsDto,
  OpenedSessionDto,
  SecondFactorCodeDto,
  SecondFactorSecretDto,
  SessionDto,
  SignInOptionsDto,
  SingleSignOnQuery,
} from './session.dto';
import { Sessions } from './sessions.service';
import { SignIn, signInFailed } from './sign-in.service';

const SIGNING_IN = { allow: 'public', limit: 'sign-in' } as const;

@ApiTags('Signing in')
@Controller('v1')
export class SessionsController {
  constructor(
    private readonly sessions: Sessions,
    private readonly signIn: SignIn,
    private readonly oidc: OidcSignIn,
    private readonly factors: SecondFactors,
    private readonly directory: UserDirectory,
    private readonly writes: Writes,
    private readonly settings: Settings,
  ) {}

  @Get('sign-in-options')
  @Operation({
    id: 'getSignInOptions',
    summary: 'See whose installation this is, and how to sign in',
    allow: 'public',
    returns: SignInOptionsDto,
  })
  options(): SignInOptionsDto {
    const { agencyName, oidc, sandbox } = this.settings;
    return { agencyName, singleSignOn: oidc !== undefined, sandbox };
  }

  @Post('sessions')
  @Operation({
    ...SIGNING_IN,
    id: 'signIn',
    summary: 'Sign in with a password',
    description:
      'A browser that sends `Era-Credential: cookie`, now and with each later request, gets an HttpOnly cookie instead of the token.',
    status: 201,
    returns: OpenedSessionDto,
    problems: { 401: 'It failed. The answer never says why.' },
  })
  async open(
    @Res({ passthrough: true }) response: Response,
    @Body() _checked: CredentialsDto,
  ): Promise<OpenedSessionDto> {
    return this.opened(await this.signIn.withPassword(response.req), usesCookie(response.req) && response);
  }

  @Get('oidc/start')
  @Operation({
    ...SIGNING_IN,
    id: 'startSingleSignOn',
    summary: "Sign in through the agency's provider",
    description: 'Open this in a browser. It redirects to the provider.',
    status: 302,
  })
  async startOidc(
    @Res({ passthrough: true }) response: Response,
    @Query() { portal = false }: SingleSignOnQuery,
  ): Promise<void> {
    response.location(await this.oidc.start(response, portal));
  }

  @Get('oidc/callback')
  @Operation({
    ...SIGNING_IN,
    id: 'finishSingleSignOn',
    openQuery: true,
    summary: "Return from the agency's provider",
    description: 'The provider sends the browser here, with `code` and `state` in the query.',
    returns: OpenedSessionDto,
    redirects: 'To the portal, if the sign-in began there.',
    problems: { 401: 'The provider did not vouch for anyone who has been invited.' },
  })
  async finishOidc(@Res({ passthrough: true }) response: Response): Promise<OpenedSessionDto> {
    const { token, portal } = await this.oidc.finish(response);
    if (portal) response.status(303).location('/');
    return this.opened(token, portal && response);
  }

  @Get('sessions/current')
  @Operation({
    id: 'getSession',
    summary: 'See who is signed in, and for whom they work',
    allow: 'signing-in',
    returns: SessionDto,
  })
  async current(@CurrentSession() session: Session): Promise<SessionDto> {
    const user = await this.directory.get({ employerId: null }, session.userId);
    // A password alone does not show whom someone works for.
    const access = session.nextStep === 'none' ? user.access.filter(({ status }) => status === 'active') : [];
    return {
      user: { ...user, access },
      nextStep: session.nextStep,
      expiresAt: this.sessions.expiryOf(session).toISOString(),
    };
  }

  @Delete('sessions/current')
  @Operation({
    id: 'signOut',
    summary: 'Sign out',
    description: 'The token stops working at once.',
    allow: 'signing-in',
    status: 204,
  })
  close(
    @CurrentWrite() write: Write,
    @CurrentSession() session: Session,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    if (usesCookie(response.req)) setSessionCookie(response, this.settings, null);
    return this.writes.run(write, (tx) => this.sessions.close(tx, write.caller, session));
  }

  @Post('me/second-factor')
  @Operation({
    id: 'setUpSecondFactor',
    summary: 'Begin setting up a second factor',
    description: 'Within 15 minutes of signing in. Verify a code to finish.',
    allow: 'signing-in',
    status: 201,
    returns: SecondFactorSecretDto,
    problems: { 409: 'You already have one.' },
  })
  setUpFactor(@CurrentWrite() write: Write, @CurrentSession() session: Session): Promise<SecondFactorSecretDto> {
    return this.writes.run(write, (tx) => this.factors.begin(tx, session));
  }

  @Post('sessions/current/second-factor')
  @Operation({
    id: 'verifySecondFactor',
    summary: 'Verify a code from your second factor',
    allow: 'signing-in',
    returns: SessionDto,
  })
  async verifyFactor(
    @CurrentCaller() caller: Caller,
    @CurrentSession() session: Session,
    @Body() { code }: SecondFactorCodeDto,
  ): Promise<SessionDto> {
    await this.factors.verify(caller, session, code);
    return this.current({ ...session, nextStep: 'none' });
  }

  private async opened(token: string, browser: Response | false): Promise<OpenedSessionDto> {
    const session = await this.sessions.find(token);
    if (!session) throw signInFailed();
    if (browser) setSessionCookie(browser, this.settings, token);
    return { token: browser ? null : token, ...(await this.current(session)) };
  }
}
