import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { templatesIn } from '../../common/messages/message';
import { EmployersModule } from '../employers';
import { MailModule } from '../mail';
import { NightlyModule } from '../nightly';
import { AccessGuard } from './access.guard';
import { ApiKeyEntity } from './api-keys/api-key.entity';
import { ApiKeysController } from './api-keys/api-keys.controller';
import { ApiKeys } from './api-keys/api-keys.service';
import { BearerStrategy } from './bearer.strategy';
import { OidcProvider } from './oidc/oidc-provider.service';
import { OidcSignIn } from './oidc/oidc-sign-in.service';
import * as passwordPolicy from './passwords/password-policy';
import { PasswordsController } from './passwords/passwords.controller';
import { Passwords } from './passwords/passwords.service';
import { Lockout } from './sessions/lockout.service';
import { SecondFactors } from './sessions/second-factors.service';
import { SessionEntity } from './sessions/session.entity';
import { SessionsController } from './sessions/sessions.controller';
import { Sessions } from './sessions/sessions.service';
import { SignIn } from './sessions/sign-in.service';
import { Links } from './users/links.service';
import { UserDirectory } from './users/user-directory.service';
import { UserAccessEntity, UserEntity, UserLinkEntity } from './users/user.entity';
import { UsersController } from './users/users.controller';
import { Users } from './users/users.service';

export type { IssuedApiKeyDto } from './api-keys/api-key.dto';

export type { NewUserDto } from './users/user.dto';
export { ApiKeys, Passwords, UserDirectory, UserEntity, Users };
export const authEntities = [ApiKeyEntity, SessionEntity, UserAccessEntity, UserEntity, UserLinkEntity];
export const authMessages = templatesIn(passwordPolicy);

@Module({
  imports: [EmployersModule, MailModule, NightlyModule],
  controllers: [SessionsController, PasswordsController, UsersController, ApiKeysController],
  providers: [
    ApiKeys,
    BearerStrategy,
    Links,
    Lockout,
    OidcProvider,
    OidcSignIn,
    Passwords,
    SecondFactors,
    Sessions,
    SignIn,
    UserDirectory,
    Users,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
  exports: [ApiKeys, UserDirectory],
})
export class AuthModule {}
