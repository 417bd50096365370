import { Controller, Delete, Get, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import type { Listing } from '../../common/http/listing';
import { LongWork } from '../../common/http/long-work';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { etagOf, IfMatch, type Precondition } from '../../common/http/revisions';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { ReportDto, ReportQuery } from './dto/report.dto';
import { ReportActions } from './report-actions.service';
import { isInProgress } from './report-status';
import { ReportViews } from './report-views.service';

export const CHANGING = {
  allow: 'reports.write',
  conditional: true,
  problems: { 409: "The report's status does not allow this." },
} as const;

@ApiTags('Reports')
@Controller('v1/reports')
export class ReportsController {
  constructor(
    private readonly views: ReportViews,
    private readonly actions: ReportActions,
    private readonly writes: Writes,
    private readonly longWork: LongWork,
  ) {}

  @Get()
  @Operation({
    id: 'listReports',
    summary: 'List reports',
    description: 'Newest first.',
    allow: 'reports.read',
    lists: ReportDto,
  })
  list(@CurrentCaller() caller: Caller, @Query() request: ReportQuery): Listing<ReportDto> {
    return this.views.reports(caller, request);
  }

  @Get(':id')
  @Operation({ id: 'getReport', summary: 'Get a report', allow: 'reports.read', returns: ReportDto })
  async get(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Res({ passthrough: true }) response: Response,
  ): Promise<ReportDto> {
    const report = await this.views.report(caller, id);
    response.set('ETag', etagOf(report.revision));
    return report;
  }

  @Post(':id/submit')
  @Operation({
    ...CHANGING,
    id: 'submitReport',
    summary: 'Submit a report for editing',
    description: "Checks every line against members' accounts as they now stand. Nothing posts.",
    returns: ReportDto,
    longRunning: true,
  })
  async submit(
    @CurrentWrite() write: Write,
    @IdParam() reportId: string,
    @IfMatch() precondition: Precondition,
    @Res({ passthrough: true }) response: Response,
  ): Promise<ReportDto> {
    await this.writes.run(write, (tx) => this.actions.submit(tx, { caller: write.caller, reportId, precondition }));
    return this.follow(write.caller, reportId, response);
  }

  @Post(':id/commit')
  @Operation({
    ...CHANGING,
    id: 'commitReport',
    summary: 'Commit a report',
    description:
      'Posts the accepted lines and bills them, once however often it is called. Held lines move to a correction draft. ' +
      'If the result would differ from what editing showed, nothing posts and the report returns to `editing-complete`.',
    returns: ReportDto,
    longRunning: true,
    problems: {
      409: "The report's status does not allow this, the employer is restricted from committing, or the report before it must be paid first.",
    },
  })
  async commit(
    @CurrentWrite() write: Write,
    @IdParam() reportId: string,
    @IfMatch() precondition: Precondition,
    @Res({ passthrough: true }) response: Response,
  ): Promise<ReportDto> {
    await this.writes.run(write, (tx) => this.actions.commit(tx, { caller: write.caller, reportId, precondition }));
    return this.follow(write.caller, reportId, response);
  }

  @Delete(':id')
  @Operation({ ...CHANGING, id: 'deleteReport', summary: 'Delete a report that has not been committed', status: 204 })
  delete(
    @CurrentWrite() write: Write,
    @IdParam() reportId: string,
    @IfMatch() precondition: Precondition,
  ): Promise<void> {
    return this.writes.run(write, (tx) => this.actions.delete(tx, { caller: write.caller, reportId, precondition }));
  }

  private follow(caller: Caller, id: string, response: Response): Promise<ReportDto> {
    return this.longWork.answer(
      response,
      () => this.get(caller, id, response),
      ({ status }) => !isInProgress(status),
    );
  }
}
