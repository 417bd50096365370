import { Body, Controller, Get, Post, Put, Query, Req, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { buffer } from 'node:stream/consumers';
import { DataSource } from 'typeorm';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import { filterBy, Listing, listRows, withinReach } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { IdParam } from '../../../common/http/path-params';
import { UploadBody, uploadIn } from '../../../common/http/upload';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { LARGEST_BANK_FILE_MEGABYTES } from '../../../common/nacha/read-nacha';
import { formatAmount } from '../../../common/values/decimal';
import { Settings } from '../../../config/settings';
import { recordEvent } from '../../audit';
import { AchExceptions } from './ach-exceptions.service';
import { AchFiles } from './ach-files.service';
import {
  AchDeliveryDto,
  AchEntryDto,
  AchEntryQuery,
  AchExceptionDto,
  AchExceptionQuery,
  AchExceptionResolutionDto,
  AchFileDto,
  AchFileQuery,
  AchFileResolutionDto,
  AchReturnDto,
  NewAchDeliveryDto,
} from './ach.dto';
import { AchEntryEntity } from './ach.entity';
import { BankSchedule } from './bank-schedule.service';
import { bankOf } from './configured-bank';
import { Delivery } from './delivery.service';
import { Returns } from './returns.service';

const presentEntry = ({ shares, part, accountHash, ...entry }: AchEntryEntity): AchEntryDto => ({
  ...entry,
  amount: formatAmount(entry.amount),
});

@ApiTags('ACH')
@Controller('v1')
export class AchController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly files: AchFiles,
    private readonly delivery: Delivery,
    private readonly returns: Returns,
    private readonly exceptions: AchExceptions,
    private readonly schedule: BankSchedule,
    private readonly settings: Settings,
    private readonly writes: Writes,
  ) {}

  @Get('ach-files')
  @Operation({
    id: 'listAchFiles',
    summary: 'List bank files',
    description: 'Latest first.',
    allow: 'trust.read',
    lists: AchFileDto,
  })
  listFiles(@Query() request: AchFileQuery): Listing<AchFileDto> {
    return this.files.list(request);
  }

  @Get('ach-files/:id/content')
  @Operation({
    id: 'downloadAchFile',
    summary: 'Download a bank file',
    description: 'It holds whole account numbers, so the download is audited.',
    allow: 'trust.manage',
    downloads: ['application/octet-stream'],
  })
  async download(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<StreamableFile> {
    const content = await this.files.contentOf(id);
    await recordEvent(this.dataSource.manager, caller, { action: 'viewed', subject: 'ach-file', subjectId: id });
    return new StreamableFile(content, { disposition: 'attachment' });
  }

  @Post('ach-files')
  @UploadBody(`A file of returns and notifications of change, of up to ${LARGEST_BANK_FILE_MEGABYTES} MB.`)
  @Operation({
    id: 'uploadAchFile',
    summary: 'Post a file from the bank',
    description: 'One with any fault is kept as `refused`, and posts nothing. The same file twice posts once.',
    allow: 'trust.manage',
    upload: true,
    returns: AchFileDto,
  })
  async upload(@CurrentWrite() write: Write, @Req() request: Request): Promise<AchFileDto> {
    const { name, content } = await uploadIn(request, LARGEST_BANK_FILE_MEGABYTES);
    const bytes = await buffer(content);
    return this.writes.run(write, (tx) => this.returns.receive(tx, name ?? 'upload', bytes, write.caller));
  }

  @Post('ach-files/:id/resolution')
  @Operation({
    id: 'resolveAchFile',
    summary: 'Say whether the bank has an uncertain file',
    allow: 'trust.manage',
    returns: AchFileDto,
    problems: { 409: 'The file is not uncertain.' },
  })
  resolveFile(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() { received }: AchFileResolutionDto,
  ): Promise<AchFileDto> {
    return this.writes.run(write, async (tx) => {
      const file = await this.delivery.resolve(tx, id, received);
      await this.schedule.exchangeSoon(tx);
      return file;
    });
  }

  @Get('ach-entries')
  @Operation({ id: 'listAchEntries', summary: 'List debits and prenotes', allow: 'trust.read', lists: AchEntryDto })
  listEntries(@CurrentCaller() caller: Caller, @Query() request: AchEntryQuery): Listing<AchEntryDto> {
    const rows = filterBy(withinReach(this.dataSource.createQueryBuilder(AchEntryEntity, 'entry'), caller, request), {
      'entry.fileId': request.fileId,
      'entry.paymentId': request.paymentId,
      'entry.trace': request.trace,
    });
    return listRows(rows, request, {
      sorts: { effectiveDate: 'entry.effectiveDate' },
      present: (page) => page.map(presentEntry),
    });
  }

  @Post('ach-entries/:id/return')
  @Operation({
    id: 'returnAchEntry',
    summary: 'Record a return that no file has posted',
    allow: 'trust.manage',
    returns: AchEntryDto,
    problems: { 409: 'The entry has not been sent, or is already returned.' },
  })
  returnEntry(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() { code }: AchReturnDto,
  ): Promise<AchEntryDto> {
    return this.writes.run(write, async (tx) => {
      await this.returns.recordByHand(tx, write.caller, id, code);
      return presentEntry(await tx.findOneByOrFail(AchEntryEntity, { id }));
    });
  }

  @Get('ach-exceptions')
  @Operation({
    id: 'listAchExceptions',
    summary: 'List what needs a decision',
    allow: 'trust.read',
    lists: AchExceptionDto,
  })
  listExceptions(@Query() request: AchExceptionQuery): Listing<AchExceptionDto> {
    return this.exceptions.list(request);
  }

  @Post('ach-exceptions/:id/resolution')
  @Operation({
    id: 'resolveAchException',
    summary: 'Close an exception with a note',
    allow: 'trust.manage',
    returns: AchExceptionDto,
    problems: { 409: 'A note is not enough to close it.' },
  })
  resolveException(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() { resolution }: AchExceptionResolutionDto,
  ): Promise<AchExceptionDto> {
    return this.writes.run(write, (tx) => this.exceptions.resolve(tx, id, resolution));
  }

  @Get('ach-delivery')
  @Operation({
    id: 'getAchDelivery',
    summary: 'See whether delivery is paused',
    allow: 'trust.read',
    returns: AchDeliveryDto,
  })
  async getDelivery(): Promise<AchDeliveryDto> {
    const reason = await this.dataSource.transaction((tx) => this.delivery.pausedBecause(tx));
    return { paused: reason !== null, reason };
  }

  @Put('ach-delivery')
  @Operation({
    id: 'setAchDelivery',
    summary: 'Pause or release delivery',
    description: 'On release, what fell due meanwhile is put in uncertain files, for you to check with the bank.',
    allow: 'trust.manage',
    returns: AchDeliveryDto,
  })
  setDelivery(@CurrentWrite() write: Write, @Body() { paused }: NewAchDeliveryDto): Promise<AchDeliveryDto> {
    bankOf(this.settings);
    return this.writes.run(write, (tx) => this.delivery.setPaused(tx, write.caller, paused));
  }
}
