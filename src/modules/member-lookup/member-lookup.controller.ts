import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import type { Listing } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/validation';
import { LedgerEntryDto, LedgerEntryQuery } from './ledger-entry.dto';
import { MemberLookup } from './member-lookup.service';
import { MemberDto, MemberMatchDto, MemberSearchDto } from './member.dto';

@ApiTags('Members')
@Controller('v1/members')
export class MemberLookupController {
  constructor(private readonly lookup: MemberLookup) {}

  @Post('search')
  @Operation({
    id: 'searchMembers',
    summary: 'Find members',
    description: 'This is a POST so that no SSN or name appears in a URL.',
    allow: 'members.read',
    lists: MemberMatchDto,
    limit: 'search',
    example: { ssn: '900200001' },
  })
  search(@CurrentCaller() caller: Caller, @Body() request: MemberSearchDto): Listing<MemberMatchDto> {
    return this.lookup.search(caller, request);
  }

  @Get(':id')
  @Operation({ id: 'getMember', summary: "Get a member's account", allow: 'members.read', returns: MemberDto })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<MemberDto> {
    return this.lookup.get(caller, id);
  }

  @Get(':id/earnings')
  @Operation({
    id: 'listMemberEarnings',
    summary: "List a member's ledger entries",
    description: 'An employer sees only what it reported.',
    allow: 'members.read',
    lists: LedgerEntryDto,
  })
  earnings(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: LedgerEntryQuery,
  ): Promise<Listing<LedgerEntryDto>> {
    return this.lookup.earnings(caller, id, request);
  }
}
