import { Body, Controller, Get, Post, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import { Listing, listItems } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { ReceivableViews } from './receivable-views.service';
import {
  CreditTransferDto,
  GroupListQuery,
  JournalEntryDto,
  JournalQuery,
  NewCreditTransferDto,
  ReceivableDto,
  ReceivableQuery,
  WaiverDto,
} from './receivable.dto';
import { Receivables } from './receivables.service';
import { AgeingDto, StatementDto, StatementMonth, StatementQuery } from './statement.dto';
import { Statements } from './statements.service';

const allow = 'receivables.read';

@ApiTags('Receivables')
@Controller('v1')
export class ReceivablesController {
  constructor(
    private readonly receivables: Receivables,
    private readonly views: ReceivableViews,
    private readonly statements: Statements,
    private readonly writes: Writes,
  ) {}

  @Get('receivables')
  @Operation({ id: 'listReceivables', summary: 'List bills', allow, lists: ReceivableDto })
  list(@CurrentCaller() caller: Caller, @Query() request: ReceivableQuery): Listing<ReceivableDto> {
    return this.views.list(caller, request);
  }

  @Get('receivables/:id')
  @Operation({ id: 'getReceivable', summary: 'Get a bill', allow, returns: ReceivableDto })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<ReceivableDto> {
    return this.views.get(caller, id);
  }

  @Post('receivables/:id/transfers')
  @Operation({
    id: 'transferCredit',
    summary: "Move a bill's credit to another bill",
    description: 'Credits are not refunded.',
    allow: 'balances.adjust',
    status: 201,
    returns: CreditTransferDto,
    idempotent: true,
    dryRun: true,
  })
  transfer(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() request: NewCreditTransferDto,
  ): Promise<CreditTransferDto> {
    return this.writes.run(write, (tx) => this.receivables.transferCredit(tx, write.caller, id, request));
  }

  @Post('receivables/:id/waiver')
  @Operation({
    id: 'waiveFee',
    summary: 'Waive a late fee',
    allow: 'trust.manage',
    returns: ReceivableDto,
    problems: { 409: 'It is not a fee, or a payment of it is under way.' },
  })
  async waive(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() { reason }: WaiverDto,
  ): Promise<ReceivableDto> {
    await this.writes.run(write, (tx) => this.receivables.waive(tx, write.caller, id, reason));
    return this.views.get(write.caller, id);
  }

  @Get('journal-entries')
  @Operation({
    id: 'listJournalEntries',
    summary: 'List the journal',
    description: 'In the order of posting.',
    allow,
    lists: JournalEntryDto,
  })
  journal(@CurrentCaller() caller: Caller, @Query() request: JournalQuery): Listing<JournalEntryDto> {
    return this.views.journal(caller, request);
  }

  @Get('statements')
  @Operation({ id: 'listStatements', summary: "List a month's statements", allow, lists: StatementDto })
  async listStatements(
    @CurrentCaller() caller: Caller,
    @Query() request: StatementQuery,
  ): Promise<Listing<StatementDto>> {
    return listItems(await this.statements.ofMonth(caller, request), request);
  }

  @Get('reporting-groups/:id/statement')
  @Operation({ id: 'getStatementPdf', summary: "Download a group's statement", allow, downloads: ['application/pdf'] })
  statement(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() { month }: StatementMonth,
  ): Promise<StreamableFile> {
    return this.statements.asPdf(caller, id, month);
  }

  @Get('ageing')
  @Operation({
    id: 'listAgeing',
    summary: 'List balances by age',
    description: 'The most overdue first.',
    allow,
    lists: AgeingDto,
  })
  async ageing(@CurrentCaller() caller: Caller, @Query() request: GroupListQuery): Promise<Listing<AgeingDto>> {
    return listItems(await this.statements.ageing(caller, request), request);
  }

  @Get('delinquencies')
  @Operation({
    id: 'listDelinquencies',
    summary: 'List the groups with an overdue bill',
    description: 'The most overdue first.',
    allow: 'operations.read',
    lists: AgeingDto,
  })
  async delinquencies(@CurrentCaller() caller: Caller, @Query() request: GroupListQuery): Promise<Listing<AgeingDto>> {
    return listItems(
      (await this.statements.ageing(caller, request)).filter(({ overdueSince }) => overdueSince !== null),
      request,
    );
  }
}
