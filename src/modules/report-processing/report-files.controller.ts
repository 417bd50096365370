import { Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import { LongWork } from '../../common/http/long-work';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { UploadBody, uploadIn } from '../../common/http/upload';
import { CurrentWrite, type Write } from '../../common/http/writes';
import { ReportFileDto, UploadQuery } from './dto/report.dto';
import { FileIntake, LARGEST_FILE_MB } from './intake/file-intake.service';
import { ReportViews } from './report-views.service';

@ApiTags('Reports')
@Controller('v1/report-files')
export class ReportFilesController {
  constructor(
    private readonly intake: FileIntake,
    private readonly views: ReportViews,
    private readonly longWork: LongWork,
  ) {}

  @Post()
  @UploadBody('A payroll report file.')
  @Operation({
    id: 'uploadReportFile',
    summary: 'Upload a report file',
    description:
      "Reads the file, in the agency's format or by one of your data maps, and edits each report in it. Nothing posts until a report is committed.",
    allow: 'reports.write',
    status: 201,
    returns: ReportFileDto,
    upload: true,
    idempotent: true,
    longRunning: true,
    problems: {
      409: 'It holds a report that was already sent.',
      413: `It is larger than ${LARGEST_FILE_MB} MB.`,
      422: "It cannot be read, or names another employer's reporting group. The messages give every line and field at fault.",
    },
  })
  async upload(
    @CurrentWrite() write: Write,
    @Query() options: UploadQuery,
    @Res({ passthrough: true }) response: Response,
  ): Promise<ReportFileDto> {
    const id = await this.intake.receive(write, await uploadIn(response.req, LARGEST_FILE_MB), options);
    response.location(`/v1/report-files/${id}`);
    return this.longWork.answer(
      response,
      () => this.views.file(write.caller, id),
      ({ status }) => status !== 'editing',
    );
  }

  @Get(':id')
  @Operation({
    id: 'getReportFile',
    summary: 'Get an uploaded file and its reports',
    allow: 'reports.read',
    returns: ReportFileDto,
  })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<ReportFileDto> {
    return this.views.file(caller, id);
  }
}
