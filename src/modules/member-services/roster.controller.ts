import { Controller, Get, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import { Listing } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { OnlyWith } from '../parameters';
import { RosterEntryDto, RosterQuery } from './member-services.dto';
import { Roster } from './roster.service';

@ApiTags('Member services')
@OnlyWith('memberServices')
@Controller('v1')
export class RosterController {
  constructor(private readonly roster: Roster) {}

  @Get('roster')
  @Operation({
    id: 'listRoster',
    summary: 'List active members, with their Member IDs',
    allow: 'members.read',
    lists: RosterEntryDto,
  })
  list(@CurrentCaller() caller: Caller, @Query() request: RosterQuery): Listing<RosterEntryDto> {
    return this.roster.list(caller, request);
  }

  @Get('roster/file')
  @Operation({
    id: 'downloadRoster',
    summary: 'Download Member IDs, with SSNs, at fixed length',
    allow: 'members.write',
    downloads: ['text/plain'],
  })
  download(@CurrentCaller() caller: Caller, @Query() filter: RosterQuery): Promise<StreamableFile> {
    return this.roster.asFile(caller, filter);
  }
}
