import { ApiSchema } from '@nestjs/swagger';
import {
  BooleanField,
  EmailField,
  EnumField,
  ObjectField,
  SecretField,
  TextField,
  TimestampField,
} from '../../../common/http/fields';
import { UserDto } from '../users/user.dto';
import { NEXT_STEPS, type Session } from './session';

@ApiSchema({ name: 'Credentials' })
export class CredentialsDto {
  @EmailField('Your email address.')
  email!: string;

  @SecretField('Your password.')
  password!: string;
}

@ApiSchema({ name: 'Session' })
export class SessionDto {
  @ObjectField('Who is signed in.', UserDto)
  user!: UserDto;

  @EnumField('What must be done before the session can be used for anything else.', 'SignInStep', NEXT_STEPS)
  nextStep!: Session['nextStep'];

  @TimestampField('When the session ends, if it has not already ended by being left idle.')
  expiresAt!: string;
}

@ApiSchema({ name: 'OpenedSession' })
export class OpenedSessionDto extends SessionDto {
  @TextField('Send this as `Authorization: Bearer`. Null when a cookie carries it.', 'era_session_…', {
    nullable: true,
  })
  token!: string | null;
}

@ApiSchema({ name: 'SecondFactorSecret' })
export class SecondFactorSecretDto {
  @TextField('To type into an authenticator app.', 'JBSWY3DPEHPK3PXP')
  secret!: string;

  @TextField('The same, to show as a QR code.', 'otpauth://totp/…')
  uri!: string;
}

@ApiSchema({ name: 'SecondFactorCode' })
export class SecondFactorCodeDto {
  @TextField('The code that your authenticator app shows now.', '492039', {
    format: { pattern: /^\d{6}$/, expected: 'six digits, as a string' },
  })
  code!: string;
}

@ApiSchema({ name: 'SignInOptions' })
export class SignInOptionsDto {
  @TextField('The agency.', 'Example Retirement') agencyName!: string;
  @BooleanField('People may sign in through its provider.') singleSignOn!: boolean;
  @BooleanField('Nothing here is real.') sandbox!: boolean;
}

export class SingleSignOnQuery {
  @BooleanField('End in the portal, with a cookie, instead of with a token.', { optional: true }) portal?: boolean;
}
