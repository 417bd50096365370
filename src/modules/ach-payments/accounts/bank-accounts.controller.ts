import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { buffer } from 'node:stream/consumers';
import { DataSource } from 'typeorm';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import { EmployerListQuery, Listing, listItems, ListQuery } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { IdParam } from '../../../common/http/path-params';
import { IfMatch, type Precondition } from '../../../common/http/revisions';
import { UploadBody, uploadIn } from '../../../common/http/upload';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { refuseIfAny } from '../../../common/messages/problem';
import { recordEvent } from '../../audit';
import {
  BankAccountChangeDto,
  BankAccountCorrectionDto,
  BankAccountDto,
  BankAccountHistoryEntryDto,
  BankAccountStopDto,
  BankAccountSubmissionDto,
  BankDirectoryDto,
  BankDto,
  NewBankAccountDto,
  PaymentUserDto,
} from './bank-account.dto';
import { BankAccounts } from './bank-accounts.service';
import { LARGEST_DIRECTORY_MEGABYTES, lookUpBank, replaceDirectory } from './bank-directory';

const CHANGING = {
  allow: 'payments.write',
  conditional: true,
  dryRun: true,
  returns: BankAccountDto,
  problems: { 409: "The account's status does not allow this." },
} as const;

@ApiTags('Bank accounts')
@Controller('v1')
export class BankAccountsController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly accounts: BankAccounts,
    private readonly writes: Writes,
  ) {}

  @Post('bank-accounts')
  @Operation({
    id: 'createBankAccount',
    summary: 'Save a bank account as a draft',
    allow: 'payments.write',
    status: 201,
    returns: BankAccountDto,
    idempotent: true,
    dryRun: true,
    example: {
      accountType: 'checking',
      routingNumber: '990000026',
      accountNumber: '0012345678',
      accountNumberAgain: '0012345678',
    },
  })
  create(@CurrentWrite() write: Write, @Body() account: NewBankAccountDto): Promise<BankAccountDto> {
    return this.writes.run(write, (tx) => this.accounts.create(tx, write.caller, account));
  }

  @Get('bank-accounts')
  @Operation({
    id: 'listBankAccounts',
    summary: 'List bank accounts',
    allow: 'bank-accounts.read',
    lists: BankAccountDto,
  })
  list(@CurrentCaller() caller: Caller, @Query() request: EmployerListQuery): Listing<BankAccountDto> {
    return this.accounts.list(caller, request);
  }

  @Get('bank-accounts/:id')
  @Operation({
    id: 'getBankAccount',
    summary: 'Get a bank account',
    allow: 'bank-accounts.read',
    returns: BankAccountDto,
  })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<BankAccountDto> {
    return this.accounts.get(caller, id);
  }

  @Get('bank-accounts/:id/history')
  @Operation({
    id: 'listBankAccountChanges',
    summary: "List a bank account's changes",
    allow: 'bank-accounts.read',
    lists: BankAccountHistoryEntryDto,
  })
  async history(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ListQuery,
  ): Promise<Listing<BankAccountHistoryEntryDto>> {
    return listItems(await this.accounts.history(caller, id), request);
  }

  @Patch('bank-accounts/:id')
  @Operation({
    ...CHANGING,
    id: 'updateBankAccount',
    summary: 'Change a bank account',
    description:
      'For a draft, a rejected account, or one whose effective date has not come. Submit it again afterwards.',
    example: { nickname: 'General fund' },
  })
  update(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @IfMatch() precondition: Precondition,
    @Body() changes: BankAccountChangeDto,
  ): Promise<BankAccountDto> {
    return this.writes.run(write, (tx) => this.accounts.update(tx, write.caller, id, precondition, changes));
  }

  @Delete('bank-accounts/:id')
  @Operation({
    id: 'deleteBankAccount',
    summary: 'Delete a draft bank account',
    allow: 'payments.write',
    conditional: true,
    status: 204,
    problems: CHANGING.problems,
  })
  remove(@CurrentWrite() write: Write, @IdParam() id: string, @IfMatch() precondition: Precondition): Promise<void> {
    return this.writes.run(write, (tx) => this.accounts.remove(tx, write.caller, id, precondition));
  }

  @Post('bank-accounts/:id/submit')
  @Operation({ ...CHANGING, id: 'submitBankAccount', summary: 'Confirm a bank account, and start its prenote' })
  submit(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @IfMatch() precondition: Precondition,
    @Body() given: BankAccountSubmissionDto,
  ): Promise<BankAccountDto> {
    return this.writes.run(write, (tx) => this.accounts.submit(tx, write.caller, id, precondition, given));
  }

  @Post('bank-accounts/:id/stop')
  @Operation({
    ...CHANGING,
    id: 'stopBankAccount',
    summary: 'Give a bank account a stop date',
    problems: { 409: 'It is a draft, or a payment is to come out of it on or after that date.' },
  })
  stop(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @IfMatch() precondition: Precondition,
    @Body() { stopDate }: BankAccountStopDto,
  ): Promise<BankAccountDto> {
    return this.writes.run(write, (tx) => this.accounts.stop(tx, write.caller, id, precondition, stopDate));
  }

  @Post('bank-accounts/:id/correction')
  @Operation({
    ...CHANGING,
    id: 'correctBankAccount',
    summary: 'Correct a rejected account, with no second prenote',
    allow: 'trust.manage',
  })
  correct(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @IfMatch() precondition: Precondition,
    @Body() given: BankAccountCorrectionDto,
  ): Promise<BankAccountDto> {
    return this.writes.run(write, (tx) => this.accounts.markCorrected(tx, write.caller, id, precondition, given));
  }

  @Get('payment-users')
  @Operation({
    id: 'listPaymentUsers',
    summary: 'List who can make payments',
    allow: 'bank-accounts.read',
    lists: PaymentUserDto,
  })
  async users(@CurrentCaller() caller: Caller, @Query() request: ListQuery): Promise<Listing<PaymentUserDto>> {
    return listItems(await this.accounts.paymentUsers(caller), request);
  }

  @Get('banks/:routingNumber')
  @Operation({
    id: 'getBank',
    summary: 'Check a routing number, and name its bank',
    allow: 'bank-accounts.read',
    returns: BankDto,
  })
  async bank(@Param('routingNumber') routingNumber: string): Promise<BankDto> {
    const { name, faults } = await lookUpBank(this.dataSource.manager, routingNumber);
    refuseIfAny(faults);
    return { routingNumber, name };
  }

  @Put('bank-directory')
  @UploadBody(`The FedACH directory, of up to ${LARGEST_DIRECTORY_MEGABYTES} MB.`)
  @Operation({
    id: 'replaceBankDirectory',
    summary: 'Import the FedACH directory',
    allow: 'trust.manage',
    upload: true,
    returns: BankDirectoryDto,
  })
  async importDirectory(@CurrentWrite() write: Write, @Req() request: Request): Promise<BankDirectoryDto> {
    const file = await buffer((await uploadIn(request, LARGEST_DIRECTORY_MEGABYTES)).content);
    return this.writes.run(write, async (tx) => {
      const banks = await replaceDirectory(tx, file);
      await recordEvent(tx, write.caller, { action: 'changed', subject: 'bank-directory', details: { banks } });
      return { banks };
    });
  }
}
