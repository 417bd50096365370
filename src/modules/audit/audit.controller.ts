import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import type { Listing } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { AuditTrail } from './audit-trail.service';
import { AuditEventDto, AuditQuery } from './audit.dto';

@ApiTags('Operations')
@Controller('v1/audit-events')
export class AuditController {
  constructor(private readonly trail: AuditTrail) {}

  @Get()
  @Operation({
    id: 'listAuditEvents',
    summary: 'Search the audit trail',
    description: 'Every sign-in, every look at a member and every change, newest first.',
    allow: 'audit.read',
    lists: AuditEventDto,
  })
  list(@CurrentCaller() caller: Caller, @Query() request: AuditQuery): Listing<AuditEventDto> {
    return this.trail.search(caller, request);
  }
}
