import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { DataSource, In } from 'typeorm';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import type { Transaction } from '../../../common/database/sql';
import { Listing, ListQuery, listRows } from '../../../common/http/listing';
import { LongWork } from '../../../common/http/long-work';
import { Operation } from '../../../common/http/operation';
import { IdParam } from '../../../common/http/path-params';
import { IfMatch, type Precondition } from '../../../common/http/revisions';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { found, invalidRequest } from '../../../common/messages/problem';
import { mapNullable } from '../../../common/values/collections';
import { daysOf, lastDayOf } from '../../../common/values/dates';
import { amount } from '../../../common/values/decimal';
import { Rulebook } from '../../../rulebooks/model';
import { EmploymentEntity, MemberEntity } from '../../member-accounts';
import { offered, OnlyWith } from '../../parameters';
import { type LineChange, LineChanges, onceRetyped } from '../drafts/line-changes.service';
import { presentMessage, ReportDto } from '../dto/report.dto';
import { ReportLineEntity, ReportMessageEntity } from '../entities/report-line.entity';
import { ReportEntity } from '../entities/report.entity';
import { ReportActions } from '../report-actions.service';
import { isInProgress } from '../report-status';
import { findReport, lockToChange } from '../report-store';
import { ReportViews } from '../report-views.service';
import { CHANGING } from '../reports.controller';
import { payPeriodOf } from './absentees';
import { DiscrepancyDto, ResolutionDto } from './discrepancy.dto';

@ApiTags('Reports')
@OnlyWith('reconciliation')
@Controller('v1/reports/:id')
export class DiscrepanciesController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly changes: LineChanges,
    private readonly actions: ReportActions,
    private readonly views: ReportViews,
    private readonly longWork: LongWork,
    private readonly writes: Writes,
  ) {}

  @Get('discrepancies')
  @Operation({
    id: 'listDiscrepancies',
    summary: 'List where a payroll and the service records disagree',
    allow: 'reports.read',
    lists: DiscrepancyDto,
  })
  async list(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ListQuery,
  ): Promise<Listing<DiscrepancyDto>> {
    const db = this.dataSource.manager;
    await findReport(db, caller, id);
    const { causes } = offered(this.rulebook, 'reconciliation');
    const rows = db
      .createQueryBuilder(ReportMessageEntity, 'said')
      .where('said.reportId = :id AND said.code = ANY(:codes)', { id, codes: [...causes.keys()] });
    const present = async (page: ReportMessageEntity[]): Promise<DiscrepancyDto[]> => {
      const members = await db.findBy(MemberEntity, { ssnHash: In(page.map(({ ssnHash }) => ssnHash)) });
      return page.map((said) => ({
        ...presentMessage(said),
        memberId: members.find(({ ssnHash }) => ssnHash === said.ssnHash)?.id ?? null,
        causes: causes.get(said.code) ?? [],
      }));
    };
    return listRows(rows, request, { sorts: { position: 'said.position' }, unique: 'said.position', present });
  }

  @Post('resolutions')
  @Operation({
    ...CHANGING,
    id: 'resolveDiscrepancy',
    summary: 'Resolve a discrepancy',
    description: "It changes the person's lines, which post with the rest, and submits the report again.",
    returns: ReportDto,
    longRunning: true,
    idempotent: true,
  })
  async resolve(
    @CurrentWrite() write: Write,
    @IdParam() reportId: string,
    @IfMatch() precondition: Precondition,
    @Body() given: ResolutionDto,
    @Res({ passthrough: true }) response: Response,
  ): Promise<ReportDto> {
    const { caller } = write;
    await this.writes.run(write, async (tx) => {
      await this.rewrite(tx, caller, await lockToChange(tx, { caller, reportId, precondition }), given);
      await this.actions.submit(tx, { caller, reportId, precondition: () => undefined });
      return reportId;
    });
    return this.longWork.answer(
      response,
      () => this.views.report(caller, reportId),
      ({ status }) => !isInProgress(status),
    );
  }

  private async rewrite(
    tx: Transaction,
    caller: Caller,
    report: ReportEntity,
    { memberId, compensation, ...resolution }: ResolutionDto,
  ): Promise<void> {
    const { id: reportId, employerId, reportingGroupId, period } = report;
    const job = found(
      await tx.findOne(EmploymentEntity, {
        where: { memberId, employerId, reportingGroupId },
        order: { beginDate: 'DESC' },
      }),
      'member of this group',
    );
    const { ssnHash, sealedSsn } = await tx.findOneByOrFail(MemberEntity, { id: memberId });
    const stored = await tx.find(ReportLineEntity, { where: { reportId, ssnHash }, order: { number: 'ASC' } });
    const { paidDate, ...payPeriod } = (await payPeriodOf(tx, report, this.rulebook)) ?? {
      ...daysOf(period),
      paidDate: lastDayOf(period),
    };
    const result = offered(this.rulebook, 'reconciliation').resolve(
      { ...resolution, compensation: mapNullable(compensation, amount) ?? undefined },
      { job, lines: stored.map(({ instruction }) => instruction), payPeriod, paidDate },
    );
    if ('faults' in result) throw invalidRequest(result.faults);
    const last = (await tx.maximum(ReportLineEntity, 'number', { reportId })) ?? 0;
    const changes = Array.from({ length: Math.max(stored.length, result.lines.length) }, (_, index): LineChange => {
      const before = stored[index] ?? null;
      const place = before ?? {
        number: last + 1 + index - stored.length,
        row: null,
        ssnHash,
        sealedSsn,
        ssnPadded: false,
        source: null,
      };
      return {
        before,
        after: mapNullable(result.lines[index], (instruction) => ({
          ...place,
          instruction,
          source: onceRetyped(place.source),
        })),
      };
    });
    await this.changes.apply(tx, caller, report, changes);
  }
}
