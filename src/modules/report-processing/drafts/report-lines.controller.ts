import { Body, Controller, Delete, Get, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import { Listing } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { IdParam, NumberParam } from '../../../common/http/path-params';
import { IfMatch, type Precondition } from '../../../common/http/revisions';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { found } from '../../../common/messages/problem';
import {
  LineConfirmationDto,
  LinesChangeDto,
  NewReportLineDto,
  ReportLineDto,
  ReportLineQuery,
  SavedLineDto,
} from '../dto/report-line.dto';
import { ReportDto } from '../dto/report.dto';
import type { Action } from '../report-store';
import { ReportViews } from '../report-views.service';
import { CHANGING } from '../reports.controller';
import { LineViews } from '../review/line-views.service';
import { DraftLines } from './draft-lines.service';

export const BACK_TO_SAVED =
  'The people concerned are edited at once, and the report returns to `saved`, to be submitted again.';

const SAVING = {
  ...CHANGING,
  description: `A line is saved even if the edit rejects it, except where the rulebook keys whole records. ${BACK_TO_SAVED}`,
  returns: SavedLineDto,
  example: { ssn: '900200001', earnings: { status: 'A1', hours: '176.00', compensation: '5200.00' } },
};

@ApiTags('Reports')
@Controller('v1/reports/:id/lines')
export class ReportLinesController {
  constructor(
    private readonly reports: ReportViews,
    private readonly lines: LineViews,
    private readonly drafts: DraftLines,
    private readonly writes: Writes,
  ) {}

  @Get()
  @Operation({ id: 'listReportLines', summary: "List a report's lines", allow: 'reports.read', lists: ReportLineDto })
  list(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ReportLineQuery,
  ): Promise<Listing<ReportLineDto>> {
    return this.lines.list(caller, id, request);
  }

  @Post()
  @Operation({ ...SAVING, id: 'addReportLine', summary: 'Add a line', status: 201, idempotent: true })
  add(
    @CurrentWrite() write: Write,
    @IdParam() reportId: string,
    @IfMatch() precondition: Precondition,
    @Body() line: NewReportLineDto,
  ): Promise<SavedLineDto> {
    return this.save(write, { caller: write.caller, reportId, precondition }, line);
  }

  @Put(':number')
  @Operation({ ...SAVING, id: 'replaceReportLine', summary: 'Replace a line' })
  replace(
    @CurrentWrite() write: Write,
    @IdParam() reportId: string,
    @NumberParam('number') number: number,
    @IfMatch() precondition: Precondition,
    @Body() line: NewReportLineDto,
  ): Promise<SavedLineDto> {
    return this.save(write, { caller: write.caller, reportId, precondition }, line, number);
  }

  @Patch()
  @Operation({
    ...CHANGING,
    id: 'changeReportLines',
    summary: 'Change, confirm or delete many lines at once',
    description: BACK_TO_SAVED,
    returns: ReportDto,
    example: { messageCode: 'status-unknown', set: { status: 'A1' } },
  })
  async change(
    @CurrentWrite() write: Write,
    @IdParam() reportId: string,
    @IfMatch() precondition: Precondition,
    @Body() change: LinesChangeDto,
  ): Promise<ReportDto> {
    await this.writes.run(write, (tx) =>
      this.drafts.changeLines(tx, { caller: write.caller, reportId, precondition }, change),
    );
    return this.reports.report(write.caller, reportId);
  }

  @Post(':number/confirm')
  @Operation({
    ...CHANGING,
    id: 'confirmReportLine',
    summary: 'Confirm that a rejected line is right',
    description: `Turns a rejection that only the employer can decide into a warning. ${BACK_TO_SAVED}`,
    status: 204,
  })
  async confirm(
    @CurrentWrite() write: Write,
    @IdParam() reportId: string,
    @NumberParam('number') number: number,
    @IfMatch() precondition: Precondition,
    @Body() { code }: LineConfirmationDto,
  ): Promise<void> {
    await this.change(write, reportId, precondition, { numbers: [number], confirm: code });
  }

  @Delete(':number')
  @Operation({ ...CHANGING, id: 'deleteReportLine', summary: 'Delete a line', description: BACK_TO_SAVED, status: 204 })
  async delete(
    @CurrentWrite() write: Write,
    @IdParam() reportId: string,
    @NumberParam('number') number: number,
    @IfMatch() precondition: Precondition,
  ): Promise<void> {
    await this.change(write, reportId, precondition, { numbers: [number], delete: true });
  }

  private async save(write: Write, action: Action, given: NewReportLineDto, replacing?: number): Promise<SavedLineDto> {
    const { caller, reportId } = action;
    const number = await this.writes.run(write, (tx) => this.drafts.saveLine(tx, action, given, replacing));
    const { data } = await (await this.lines.list(caller, reportId, { number })).firstPage();
    return { line: found(data[0], 'line'), report: await this.reports.report(caller, reportId) };
  }
}
