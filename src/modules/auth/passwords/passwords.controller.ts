import { Body, Controller, Post, Put } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { setTimeout as sleep } from 'node:timers/promises';
import { DataSource } from 'typeorm';
import { type Caller, CurrentRequest } from '../../../common/access/caller';
import { Keyring } from '../../../common/crypto/keyring';
import { EmailField, SecretField } from '../../../common/http/fields';
import { Operation } from '../../../common/http/operation';
import { RateLimiter } from '../../../common/http/rate-limiter';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { CurrentSession, type Session } from '../sessions/session';
import { SignIn } from '../sessions/sign-in.service';
import { lockUser } from '../users/user.entity';
import { Users } from '../users/users.service';
import { Passwords } from './passwords.service';

const POLICY = 'At least 12 characters, of three kinds; not your name, a common password or one of your last four.';

class LinkDto {
  @SecretField('The token at the end of the emailed link.', { example: 'Zk3…' })
  token!: string;
}

@ApiSchema({ name: 'InvitationAcceptance' })
class InvitationAcceptanceDto extends LinkDto {
  @SecretField(`Only for someone who has no way to sign in yet. ${POLICY}`, { optional: true })
  password?: string;
}

@ApiSchema({ name: 'PasswordResetRequest' })
class PasswordResetRequestDto {
  @EmailField('The address you sign in with.')
  email!: string;
}

@ApiSchema({ name: 'PasswordReset' })
class PasswordResetDto extends LinkDto {
  @SecretField(POLICY)
  password!: string;
}

@ApiSchema({ name: 'PasswordChange' })
class PasswordChangeDto {
  @SecretField('Your password now.')
  currentPassword!: string;

  @SecretField(POLICY)
  newPassword!: string;
}

const BY_LINK = {
  allow: 'public',
  limit: 'sign-in',
  status: 204,
  problems: { 410: 'The link has been used or has expired.' },
} as const;

const MOST_RESETS_AN_HOUR = 5;
/** Far longer than the work takes, so that the time shows nothing of whether there was any. */
const RESET_ANSWER_MS = 250;

@ApiTags('Signing in')
@Controller('v1')
export class PasswordsController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly users: Users,
    private readonly passwords: Passwords,
    private readonly signIn: SignIn,
    private readonly limiter: RateLimiter,
    private readonly keyring: Keyring,
    private readonly writes: Writes,
  ) {}

  @Post('invitations/accept')
  @Operation({ ...BY_LINK, id: 'acceptInvitation', summary: 'Accept an invitation' })
  accept(
    @CurrentRequest() request: Caller['request'],
    @Body() { token, password }: InvitationAcceptanceDto,
  ): Promise<void> {
    return this.dataSource.transaction((tx) => this.users.acceptInvitation(tx, token, password, request));
  }

  @Post('password-resets')
  @Operation({
    id: 'requestPasswordReset',
    summary: 'Ask for a password reset link',
    description: 'The answer is the same whether or not the address has an account.',
    allow: 'public',
    limit: 'sign-in',
    status: 204,
  })
  async requestReset(@Body() { email }: PasswordResetRequestDto): Promise<void> {
    const answerTime = sleep(RESET_ANSWER_MS);
    const tooMany = await this.limiter.use(this.keyring.hash('reset', email), MOST_RESETS_AN_HOUR, 3600);
    if (tooMany === undefined) await this.dataSource.transaction((tx) => this.passwords.sendResetLink(tx, email));
    await answerTime;
  }

  @Post('password-resets/complete')
  @Operation({ ...BY_LINK, id: 'completePasswordReset', summary: 'Choose a new password from a reset link' })
  completeReset(
    @CurrentRequest() request: Caller['request'],
    @Body() { token, password }: PasswordResetDto,
  ): Promise<void> {
    return this.dataSource.transaction((tx) => this.passwords.reset(tx, token, password, request));
  }

  @Put('me/password')
  @Operation({
    id: 'changePassword',
    summary: 'Change your password',
    description: 'Your other sessions end.',
    allow: 'user',
    status: 204,
  })
  async change(
    @CurrentWrite() write: Write,
    @CurrentSession() session: Session,
    @Body() change: PasswordChangeDto,
  ): Promise<void> {
    await this.signIn.confirmPassword(write.caller, change.currentPassword);
    await this.writes.run(write, async (tx) => {
      const user = await lockUser(tx, session.userId);
      await this.passwords.set(tx, user, change.newPassword, 'newPassword', session.id);
    });
  }
}
