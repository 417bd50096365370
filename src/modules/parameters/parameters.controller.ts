import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import type { Listing } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { ContributionRates } from './contribution-rates.service';
import { Limits } from './limits.service';
import {
  ContributionRateDto,
  ContributionRateQuery,
  LimitDto,
  LimitQuery,
  NewContributionRateDto,
  NewLimitDto,
} from './parameter.dto';

const SAVING = {
  allow: 'parameters.manage',
  dryRun: true,
  problems: { 409: 'Another figure already covers some of those dates.' },
} as const;
const CREATING = { ...SAVING, status: 201, idempotent: true } as const;
const DELETING = { allow: 'parameters.manage', status: 204 } as const;

@ApiTags('Rates and limits')
@Controller('v1')
export class ParametersController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rates: ContributionRates,
    private readonly limits: Limits,
    private readonly writes: Writes,
  ) {}

  @Get('contribution-rates')
  @Operation({
    id: 'listContributionRates',
    summary: 'List contribution rates',
    allow: 'signed-in',
    lists: ContributionRateDto,
  })
  listRates(@Query() request: ContributionRateQuery): Listing<ContributionRateDto> {
    return this.rates.list(this.dataSource.manager, request);
  }

  @Post('contribution-rates')
  @Operation({
    ...CREATING,
    id: 'createContributionRate',
    summary: 'Add a contribution rate',
    returns: ContributionRateDto,
  })
  createRate(@CurrentWrite() write: Write, @Body() rate: NewContributionRateDto): Promise<ContributionRateDto> {
    return this.writes.run(write, (tx) => this.rates.create(tx, rate));
  }

  @Put('contribution-rates/:id')
  @Operation({
    ...SAVING,
    id: 'replaceContributionRate',
    summary: 'Change a contribution rate',
    returns: ContributionRateDto,
  })
  replaceRate(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() rate: NewContributionRateDto,
  ): Promise<ContributionRateDto> {
    return this.writes.run(write, (tx) => this.rates.replace(tx, id, rate));
  }

  @Delete('contribution-rates/:id')
  @Operation({ ...DELETING, id: 'deleteContributionRate', summary: 'Delete a contribution rate' })
  deleteRate(@CurrentWrite() write: Write, @IdParam() id: string): Promise<void> {
    return this.writes.run(write, (tx) => this.rates.delete(tx, id));
  }

  @Get('limits')
  @Operation({ id: 'listLimits', summary: 'List limits and thresholds', allow: 'signed-in', lists: LimitDto })
  listLimits(@Query() request: LimitQuery): Listing<LimitDto> {
    return this.limits.list(this.dataSource.manager, request);
  }

  @Post('limits')
  @Operation({ ...CREATING, id: 'createLimit', summary: 'Add a limit or threshold', returns: LimitDto })
  createLimit(@CurrentWrite() write: Write, @Body() limit: NewLimitDto): Promise<LimitDto> {
    return this.writes.run(write, (tx) => this.limits.create(tx, limit));
  }

  @Put('limits/:id')
  @Operation({ ...SAVING, id: 'replaceLimit', summary: 'Change a limit or threshold', returns: LimitDto })
  replaceLimit(@CurrentWrite() write: Write, @IdParam() id: string, @Body() limit: NewLimitDto): Promise<LimitDto> {
    return this.writes.run(write, (tx) => this.limits.replace(tx, id, limit));
  }

  @Delete('limits/:id')
  @Operation({ ...DELETING, id: 'deleteLimit', summary: 'Delete a limit or threshold' })
  deleteLimit(@CurrentWrite() write: Write, @IdParam() id: string): Promise<void> {
    return this.writes.run(write, (tx) => this.limits.delete(tx, id));
  }
}
