import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import { type Listing, ListQuery } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { LedgerEntryDto, LedgerEntryQuery } from './dto/ledger-entry.dto';
import { MemberDto } from './dto/member.dto';
import { HistoryEntryDto, MemberMessageDto, NewNoteDto, NoteDto } from './dto/record.dto';
import { MemberMatchDto, MemberSearchDto } from './dto/search.dto';
import { EmployeeTotalsDto, EmployeeTotalsQuery, YearTotalsDto, YearTotalsQuery } from './dto/totals.dto';
import { MemberEarnings } from './member-earnings.service';
import { MemberRecords } from './member-records.service';
import { MemberSearch, MOST_MATCHES } from './member-search.service';
import { MemberView } from './member-view.service';

const OWN = { allow: 'members.read', description: 'An employer sees only its own.' } as const;

@ApiTags('Members')
@Controller('v1')
export class MemberLookupController {
  constructor(
    private readonly finder: MemberSearch,
    private readonly view: MemberView,
    private readonly earnings: MemberEarnings,
    private readonly records: MemberRecords,
    private readonly writes: Writes,
  ) {}

  @Post('members/search')
  @Operation({
    id: 'searchMembers',
    summary: 'Find members',
    description: 'This is a POST so that no SSN or name appears in a URL. An empty list means that nobody matches.',
    allow: 'members.read',
    limit: 'search',
    lists: MemberMatchDto,
    example: { ssn: '900200001' },
    problems: {
      422: `The search names too little, or more than ${MOST_MATCHES} people match it.`,
      429: 'There have been too many searches this minute.',
    },
  })
  search(@CurrentCaller() caller: Caller, @Body() request: MemberSearchDto): Promise<Listing<MemberMatchDto>> {
    return this.finder.search(caller, request);
  }

  @Get('members/:id')
  @Operation({
    id: 'getMember',
    summary: "Get a member's account",
    description: 'What an employer sees depends on whether the person is its current, past or prospective employee.',
    allow: 'members.read',
    returns: MemberDto,
  })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<MemberDto> {
    return this.view.get(caller, id);
  }

  @Get('members/:id/earnings')
  @Operation({ ...OWN, id: 'listMemberEarnings', summary: "List a member's ledger entries", lists: LedgerEntryDto })
  entries(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: LedgerEntryQuery,
  ): Promise<Listing<LedgerEntryDto>> {
    return this.earnings.entries(caller, id, request);
  }

  @Get('members/:id/earnings-by-year')
  @Operation({ ...OWN, id: 'listMemberYears', summary: "Total a member's earnings by year", lists: YearTotalsDto })
  byYear(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: YearTotalsQuery,
  ): Promise<Listing<YearTotalsDto>> {
    return this.earnings.byYear(caller, id, request);
  }

  @Get('employee-totals')
  @Operation({
    ...OWN,
    id: 'listEmployeeTotals',
    summary: "List an employer's people, past and present, with their totals",
    lists: EmployeeTotalsDto,
  })
  byEmployee(@CurrentCaller() caller: Caller, @Query() request: EmployeeTotalsQuery): Listing<EmployeeTotalsDto> {
    return this.earnings.byEmployee(caller, request);
  }

  @Get('members/:id/messages')
  @Operation({
    ...OWN,
    id: 'listMemberMessages',
    summary: 'List the edit messages about a member',
    lists: MemberMessageDto,
  })
  messages(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ListQuery,
  ): Promise<Listing<MemberMessageDto>> {
    return this.records.messages(caller, id, request);
  }

  @Get('members/:id/history')
  @Operation({
    id: 'listMemberHistory',
    summary: 'List who changed what about a member',
    description: 'Newest first.',
    allow: 'members.read',
    lists: HistoryEntryDto,
  })
  history(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ListQuery,
  ): Promise<Listing<HistoryEntryDto>> {
    return this.records.history(caller, id, request);
  }

  @Get('members/:id/notes')
  @Operation({ ...OWN, id: 'listMemberNotes', summary: 'List notes about a member', lists: NoteDto })
  notes(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ListQuery,
  ): Promise<Listing<NoteDto>> {
    return this.records.notes(caller, id, request);
  }

  @Post('members/:id/notes')
  @Operation({
    id: 'addMemberNote',
    summary: 'Add a note about a member',
    description: 'Staff can read it. Other employers cannot.',
    allow: 'members.write',
    status: 201,
    returns: NoteDto,
    idempotent: true,
  })
  addNote(@CurrentWrite() write: Write, @IdParam() id: string, @Body() { text }: NewNoteDto): Promise<NoteDto> {
    return this.writes.run(write, (tx) => this.records.addNote(tx, write.caller, id, text));
  }
}
