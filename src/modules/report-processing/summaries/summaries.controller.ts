import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import { Listing, listItems, ListQuery } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { IdParam } from '../../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { OnlyWith } from '../../parameters';
import { findReport } from '../report-store';
import { stillToSummarize } from './open-summaries';
import { Summaries } from './summaries.service';
import { NewSummaryDto, PlanTotalsDto, presentPlans, SummaryDto, SummaryQuery } from './summary.dto';

@ApiTags('Contribution summaries')
@OnlyWith('summaries')
@Controller('v1')
export class SummariesController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly summaries: Summaries,
    private readonly writes: Writes,
  ) {}

  @Post('contribution-summaries')
  @Operation({
    id: 'submitSummary',
    summary: 'Submit a contribution summary',
    description: "It is billed at once, and the group's bank account is drafted that night.",
    allow: 'summaries.write',
    status: 201,
    returns: SummaryDto,
    idempotent: true,
    dryRun: true,
  })
  submit(@CurrentWrite() write: Write, @Body() summary: NewSummaryDto): Promise<SummaryDto> {
    return this.writes.run(write, (tx) => this.summaries.submit(tx, write.caller, summary));
  }

  @Get('contribution-summaries')
  @Operation({
    id: 'listSummaries',
    summary: 'List contribution summaries',
    allow: 'receivables.read',
    lists: SummaryDto,
  })
  list(@CurrentCaller() caller: Caller, @Query() request: SummaryQuery): Listing<SummaryDto> {
    return this.summaries.list(caller, request);
  }

  @Get('reports/:id/summary-due')
  @Operation({
    id: 'listSummaryDue',
    summary: "List what an edited report's summaries still lack, by plan",
    allow: 'reports.read',
    lists: PlanTotalsDto,
  })
  async due(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ListQuery,
  ): Promise<Listing<PlanTotalsDto>> {
    const report = await findReport(this.dataSource.manager, caller, id);
    return listItems(
      report.status === 'editing-complete' ? presentPlans(await stillToSummarize(this.dataSource.manager, report)) : [],
      request,
    );
  }
}
