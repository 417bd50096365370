import { Controller, Get, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import { XLSX } from '../../../common/files/workbook';
import { Listing, ListQuery } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { IdParam, NumberParam } from '../../../common/http/path-params';
import { MessageGroupDto, ReportMessageDto, ReportMessageQuery, SourceRowDto } from '../dto/report-message.dto';
import { OddityDto, ReportEmployeeDto, RestatementDto } from '../dto/review.dto';
import { TieOutDto } from '../tie-out/tie-out.dto';
import { TieOutService } from '../tie-out/tie-out.service';
import { MessageViews } from './message-views.service';
import { ReportReview } from './report-review.service';
import { SourceRows } from './source-rows.service';

@ApiTags('Reports')
@Controller('v1/reports/:id')
export class ReportReviewController {
  constructor(
    private readonly review: ReportReview,
    private readonly messages: MessageViews,
    private readonly rows: SourceRows,
    private readonly tieOuts: TieOutService,
  ) {}

  @Get('messages')
  @Operation({
    id: 'listReportMessages',
    summary: "List a report's messages",
    allow: 'reports.read',
    lists: ReportMessageDto,
  })
  listMessages(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ReportMessageQuery,
  ): Promise<Listing<ReportMessageDto>> {
    return this.messages.list(caller, id, request);
  }

  @Get('message-groups')
  @Operation({
    id: 'listMessageGroups',
    summary: "Count a report's messages by cause",
    description: 'The most serious first.',
    allow: 'reports.read',
    lists: MessageGroupDto,
  })
  groups(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ListQuery,
  ): Promise<Listing<MessageGroupDto>> {
    return this.messages.groups(caller, id, request);
  }

  @Get('lines/:number/source')
  @Operation({
    id: 'getSourceRow',
    summary: 'Get the row of the file that a line came from',
    allow: 'reports.read',
    returns: SourceRowDto,
  })
  source(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @NumberParam('number') number: number,
  ): Promise<SourceRowDto> {
    return this.rows.rowOf(caller, id, number);
  }

  @Get('rejected-rows')
  @Operation({
    id: 'downloadRejectedRows',
    summary: 'Download the rows that are held, with their reasons',
    description:
      'They are in the layout that they came in, with whole SSNs. Mend them and send the file back: it is taken as a correction.',
    allow: 'reports.write',
    downloads: ['text/csv', 'text/plain', XLSX],
    problems: { 409: 'No row is held.' },
  })
  rejected(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<StreamableFile> {
    return this.rows.rejected(caller, id);
  }

  @Get('tie-out')
  @Operation({
    id: 'getTieOut',
    summary: "Tie a report's file to what will post",
    description: 'Look at this before committing.',
    allow: 'reports.read',
    returns: TieOutDto,
    problems: { 409: 'The report has not been edited.' },
  })
  tieOut(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<TieOutDto> {
    return this.tieOuts.of(caller, id);
  }

  @Get('employees')
  @Operation({
    id: 'listReportEmployees',
    summary: 'Total a report by employee',
    allow: 'reports.read',
    lists: ReportEmployeeDto,
  })
  employees(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ListQuery,
  ): Promise<Listing<ReportEmployeeDto>> {
    return this.review.employees(caller, id, request);
  }

  @Get('oddities')
  @Operation({
    id: 'listReportOddities',
    summary: 'List who is missing since the last report, and whose pay is unusual',
    description:
      'Look at this before committing. Pay is unusual when it differs from the usual by half, and by 500.00 or more.',
    allow: 'reports.read',
    lists: OddityDto,
  })
  oddities(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ListQuery,
  ): Promise<Listing<OddityDto>> {
    return this.review.oddities(caller, id, request);
  }

  @Get('restatement')
  @Operation({
    id: 'listRestatement',
    summary: "Show a restatement's correcting lines, with each person's before and after",
    allow: 'reports.read',
    lists: RestatementDto,
  })
  restatement(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ListQuery,
  ): Promise<Listing<RestatementDto>> {
    return this.review.restatement(caller, id, request);
  }
}
