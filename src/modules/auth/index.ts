import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { EmployersModule } from '../employers';
import { AccessGuard } from './access.guard';
import { ApiKeyEntity } from './api-keys/api-key.entity';
import { ApiKeysController } from './api-keys/api-keys.controller';
import { ApiKeys } from './api-keys/api-keys.service';
import { BearerStrategy } from './bearer.strategy';

export { ApiKeys };
export type { IssuedApiKeyDto } from './api-keys/api-key.dto';
export const authEntities = [ApiKeyEntity];

@Module({
  imports: [EmployersModule],
  controllers: [ApiKeysController],
  providers: [ApiKeys, BearerStrategy, { provide: APP_GUARD, useClass: AccessGuard }],
  exports: [ApiKeys],
})
export class AuthModule {}
