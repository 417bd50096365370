import { Body, Controller, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Operation } from '../../../common/http/operation';
import { IdParam } from '../../../common/http/path-params';
import { IfMatch, type Precondition } from '../../../common/http/revisions';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { NewReportDto, ReportChangeDto } from '../dto/draft.dto';
import { ReportDto } from '../dto/report.dto';
import { ReportViews } from '../report-views.service';
import { CHANGING } from '../reports.controller';
import { ReportDrafts } from './report-drafts.service';
import { BACK_TO_SAVED } from './report-lines.controller';

@ApiTags('Reports')
@Controller('v1/reports')
export class ReportDraftsController {
  constructor(
    private readonly drafts: ReportDrafts,
    private readonly views: ReportViews,
    private readonly writes: Writes,
  ) {}

  @Post()
  @Operation({
    id: 'createReport',
    summary: 'Start a report without a file',
    description: 'Add and change its lines, each of which is saved and edited at once. Then submit and commit it.',
    allow: 'reports.write',
    status: 201,
    returns: ReportDto,
    idempotent: true,
    example: { reportingGroup: '2210', period: '2026-11', start: 'last-report' },
    problems: { 409: 'The group already has that report.' },
  })
  async create(@CurrentWrite() write: Write, @Body() given: NewReportDto): Promise<ReportDto> {
    return this.views.report(
      write.caller,
      await this.writes.run(write, (tx) => this.drafts.create(tx, write.caller, given)),
    );
  }

  @Patch(':id')
  @Operation({
    ...CHANGING,
    id: 'updateReport',
    summary: "Change a report's period, type, version or summary",
    description: BACK_TO_SAVED,
    returns: ReportDto,
    example: { version: 2 },
  })
  async update(
    @CurrentWrite() write: Write,
    @IdParam() reportId: string,
    @IfMatch() precondition: Precondition,
    @Body() given: ReportChangeDto,
  ): Promise<ReportDto> {
    await this.writes.run(write, (tx) =>
      this.drafts.changeHeading(tx, { caller: write.caller, reportId, precondition }, given),
    );
    return this.views.report(write.caller, reportId);
  }
}
