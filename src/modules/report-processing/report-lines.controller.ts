import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import type { Listing } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IfMatch, type Precondition } from '../../common/http/revisions';
import { IdParam, NumberParam } from '../../common/http/validation';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { unlessOneOf } from '../../common/messages/field-messages';
import { refuseIfAny } from '../../common/messages/problem';
import { distinct } from '../../common/values/collections';
import { confirmableIn, Rulebook } from '../../rulebooks/model';
import { LineConfirmationDto, ReportLineDto, ReportLineQuery } from './dto/report-line.dto';
import { ReportActions } from './report-actions.service';
import { ReportViews } from './report-views.service';
import { CHANGING } from './reports.controller';

const BACK_TO_SAVED = 'The report returns to `saved`, to be submitted again.';

@ApiTags('Reports')
@Controller('v1/reports/:id/lines')
export class ReportLinesController {
  constructor(
    private readonly views: ReportViews,
    private readonly actions: ReportActions,
    private readonly rulebook: Rulebook,
    private readonly writes: Writes,
  ) {}

  @Get()
  @Operation({ id: 'listReportLines', summary: "List a report's lines", allow: 'reports.read', lists: ReportLineDto })
  list(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ReportLineQuery,
  ): Promise<Listing<ReportLineDto>> {
    return this.views.lines(caller, id, request);
  }

  @Post(':number/confirm')
  @Operation({
    ...CHANGING,
    id: 'confirmReportLine',
    summary: 'Confirm that a rejected line is right',
    description: `Turns a rejection that only the employer can decide into a warning. ${BACK_TO_SAVED}`,
    status: 204,
  })
  confirm(
    @CurrentWrite() write: Write,
    @IdParam() reportId: string,
    @NumberParam('number') number: number,
    @IfMatch() precondition: Precondition,
    @Body() { code }: LineConfirmationDto,
  ): Promise<void> {
    refuseIfAny(unlessOneOf('code', code, confirmableIn(this.rulebook)));
    return this.writes.run(write, (tx) =>
      this.actions.changeLine(tx, { caller: write.caller, reportId, precondition }, number, ({ instruction }) => ({
        ...instruction,
        confirmed: distinct([...(instruction.confirmed ?? []), code]),
      })),
    );
  }

  @Delete(':number')
  @Operation({ ...CHANGING, id: 'deleteReportLine', summary: 'Delete a line', description: BACK_TO_SAVED, status: 204 })
  delete(
    @CurrentWrite() write: Write,
    @IdParam() reportId: string,
    @NumberParam('number') number: number,
    @IfMatch() precondition: Precondition,
  ): Promise<void> {
    return this.writes.run(write, (tx) =>
      this.actions.changeLine(tx, { caller: write.caller, reportId, precondition }, number, () => null),
    );
  }
}
