import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import type { Listing } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/validation';
import { ReceivableDto, ReceivableQuery } from './receivable.dto';
import { Receivables } from './receivables.service';

@ApiTags('Receivables')
@Controller('v1/receivables')
export class ReceivablesController {
  constructor(private readonly receivables: Receivables) {}

  @Get()
  @Operation({ id: 'listReceivables', summary: 'List what is owed', allow: 'receivables.read', lists: ReceivableDto })
  list(@CurrentCaller() caller: Caller, @Query() request: ReceivableQuery): Listing<ReceivableDto> {
    return this.receivables.list(caller, request);
  }

  @Get(':id')
  @Operation({ id: 'getReceivable', summary: 'Get a receivable', allow: 'receivables.read', returns: ReceivableDto })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<ReceivableDto> {
    return this.receivables.get(caller, id);
  }
}
