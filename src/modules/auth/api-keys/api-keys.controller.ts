import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import type { Listing } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { IdParam } from '../../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { ApiKeyDto, ApiKeyQuery, IssuedApiKeyDto, NewApiKeyDto } from './api-key.dto';
import { ApiKeys } from './api-keys.service';

@ApiTags('Access')
@Controller('v1/api-keys')
export class ApiKeysController {
  constructor(
    private readonly keys: ApiKeys,
    private readonly writes: Writes,
  ) {}

  @Post()
  @Operation({
    id: 'createApiKey',
    summary: 'Create an API key',
    allow: 'access.manage',
    status: 201,
    returns: IssuedApiKeyDto,
    idempotent: true,
  })
  create(@CurrentWrite() write: Write, @Body() key: NewApiKeyDto): Promise<IssuedApiKeyDto> {
    return this.writes.run(write, (tx) => this.keys.issue(tx, write.caller, key));
  }

  @Get()
  @Operation({ id: 'listApiKeys', summary: 'List API keys', allow: 'access.read', lists: ApiKeyDto })
  list(@CurrentCaller() caller: Caller, @Query() request: ApiKeyQuery): Listing<ApiKeyDto> {
    return this.keys.list(caller, request);
  }

  @Delete(':id')
  @Operation({
    id: 'revokeApiKey',
    summary: 'Revoke an API key',
    description: 'It stops working at once.',
    allow: 'access.manage',
    status: 204,
  })
  revoke(@CurrentWrite() write: Write, @IdParam() id: string): Promise<void> {
    return this.writes.run(write, (tx) => this.keys.revoke(tx, write.caller, id));
  }
}
