import { Body, Controller, Delete, Get, Post, Put, Query, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import { EmployerListQuery, Listing, ListQuery } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { etagOf, IfMatch, type Precondition } from '../../common/http/revisions';
import { UploadBody, uploadIn } from '../../common/http/upload';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { LARGEST_FILE_MB } from '../report-processing';
import { DataMapDto, EXAMPLE_MAP, NewDataMapDto } from './dto/data-map.dto';
import { ProposalDto, ProposalQuery } from './dto/proposal.dto';
import { DataMapsService } from './data-maps.service';
import { ProposalsService } from './proposals.service';

const RESTRICTS = 'A report that it reads cannot be committed until the agency has approved it.';

@ApiTags('Data maps')
@Controller('v1')
export class DataMapsController {
  constructor(
    private readonly maps: DataMapsService,
    private readonly proposals: ProposalsService,
    private readonly writes: Writes,
  ) {}

  @Post('data-map-proposals')
  @UploadBody('A sample of your payroll export.', {
    definition: 'A map to try on it instead, as JSON.',
    answers: 'Answers to put into the map, as JSON: `{"choices": [{"question": "column:bonus", "choice": "pay"}]}`.',
  })
  @Operation({
    id: 'proposeDataMap',
    summary: 'Get a proposed map for a sample file, with its questions and a tie-out',
    description: 'Nothing is stored.',
    allow: 'reports.write',
    returns: ProposalDto,
    upload: true,
  })
  async propose(
    @CurrentCaller() caller: Caller,
    @Req() request: Request,
    @Query() options: ProposalQuery,
  ): Promise<ProposalDto> {
    return this.proposals.propose(caller, await uploadIn(request, LARGEST_FILE_MB), options);
  }

  @Post('data-maps')
  @Operation({
    id: 'createDataMap',
    summary: 'Save a data map',
    description: `Later uploads find it by themselves. ${RESTRICTS}`,
    allow: 'reports.write',
    status: 201,
    returns: DataMapDto,
    idempotent: true,
    example: EXAMPLE_MAP,
  })
  create(@CurrentWrite() write: Write, @Body() given: NewDataMapDto): Promise<DataMapDto> {
    return this.writes.run(write, (tx) => this.maps.create(tx, write.caller, given));
  }

  @Get('data-maps')
  @Operation({ id: 'listDataMaps', summary: 'List data maps', allow: 'reports.read', lists: DataMapDto })
  list(@CurrentCaller() caller: Caller, @Query() request: EmployerListQuery): Listing<DataMapDto> {
    return this.maps.list(caller, request);
  }

  @Get('data-maps/:id')
  @Operation({ id: 'getDataMap', summary: 'Get a data map', allow: 'reports.read', returns: DataMapDto })
  async get(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Res({ passthrough: true }) response: Response,
  ): Promise<DataMapDto> {
    const map = await this.maps.get(caller, id);
    response.set('ETag', etagOf(map.version));
    return map;
  }

  @Get('data-maps/:id/versions')
  @Operation({
    id: 'listDataMapVersions',
    summary: "List a data map's versions",
    description: 'Newest first.',
    allow: 'reports.read',
    lists: DataMapDto,
  })
  versions(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ListQuery,
  ): Promise<Listing<DataMapDto>> {
    return this.maps.versions(caller, id, request);
  }

  @Put('data-maps/:id')
  @Operation({
    id: 'replaceDataMap',
    summary: 'Save the next version of a data map',
    description: RESTRICTS,
    allow: 'reports.write',
    returns: DataMapDto,
    conditional: true,
    example: EXAMPLE_MAP,
  })
  replace(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @IfMatch() precondition: Precondition,
    @Body() given: NewDataMapDto,
  ): Promise<DataMapDto> {
    return this.writes.run(write, (tx) => this.maps.replace(tx, write.caller, id, precondition, given));
  }

  @Delete('data-maps/:id')
  @Operation({ id: 'deleteDataMap', summary: 'Stop using a data map', allow: 'reports.write', status: 204 })
  async delete(@CurrentWrite() write: Write, @IdParam() id: string): Promise<void> {
    await this.writes.run(write, (tx) => this.maps.retire(tx, write.caller, id));
  }
}
