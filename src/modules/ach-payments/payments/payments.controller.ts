import { Body, Controller, Delete, Get, Post, Put, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import { Listing } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { IdParam } from '../../../common/http/path-params';
import { IfMatch, type Precondition } from '../../../common/http/revisions';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { PaymentViews } from './payment-views.service';
import {
  NewPaymentDto,
  NewReceiptDto,
  PaymentDateDto,
  PaymentDto,
  PaymentQuery,
  ReceiptReturnDto,
} from './payment.dto';
import { Payments } from './payments.service';
import { Receipts } from './receipts.service';

const CHANGING = {
  allow: 'payments.write',
  conditional: true,
  dryRun: true,
  returns: PaymentDto,
  problems: { 409: "The payment's status does not allow this." },
} as const;
const EXAMPLE = { lines: [{ reportingGroup: '2210', period: '2026-11', plan: '2', amount: '100.00' }] };

@ApiTags('Payments')
@Controller('v1')
export class PaymentsController {
  constructor(
    private readonly payments: Payments,
    private readonly receipts: Receipts,
    private readonly views: PaymentViews,
    private readonly writes: Writes,
  ) {}

  @Post('payments')
  @Operation({
    id: 'createPayment',
    summary: 'Save a payment as a draft',
    description: 'Nothing is reserved or debited until it is submitted.',
    allow: 'payments.write',
    status: 201,
    returns: PaymentDto,
    idempotent: true,
    dryRun: true,
    example: EXAMPLE,
  })
  create(@CurrentWrite() write: Write, @Body() payment: NewPaymentDto): Promise<PaymentDto> {
    return this.writes.run(write, (tx) => this.payments.create(tx, write.caller, payment));
  }

  @Get('payments')
  @Operation({ id: 'listPayments', summary: 'List payments', allow: 'receivables.read', lists: PaymentDto })
  list(@CurrentCaller() caller: Caller, @Query() request: PaymentQuery): Listing<PaymentDto> {
    return this.views.list(caller, request);
  }

  @Get('payments/:id')
  @Operation({ id: 'getPayment', summary: 'Get a payment', allow: 'receivables.read', returns: PaymentDto })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<PaymentDto> {
    return this.views.get(caller, id);
  }

  @Get('payments/:id/advice')
  @Operation({
    id: 'getPaymentAdvice',
    summary: 'Download the payment advice',
    allow: 'receivables.read',
    downloads: ['application/pdf'],
  })
  advice(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<StreamableFile> {
    return this.views.advice(caller, id);
  }

  @Put('payments/:id')
  @Operation({ ...CHANGING, id: 'replacePayment', summary: 'Change a draft payment', example: EXAMPLE })
  replace(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @IfMatch() precondition: Precondition,
    @Body() payment: NewPaymentDto,
  ): Promise<PaymentDto> {
    return this.writes.run(write, (tx) =>
      this.payments.replace(tx, { caller: write.caller, id, precondition }, payment),
    );
  }

  @Delete('payments/:id')
  @Operation({
    id: 'deletePayment',
    summary: 'Delete a draft payment',
    allow: 'payments.write',
    conditional: true,
    status: 204,
    problems: CHANGING.problems,
  })
  remove(@CurrentWrite() write: Write, @IdParam() id: string, @IfMatch() precondition: Precondition): Promise<void> {
    return this.writes.run(write, (tx) => this.payments.remove(tx, { caller: write.caller, id, precondition }));
  }

  @Post('payments/:id/submit')
  @Operation({
    ...CHANGING,
    id: 'submitPayment',
    summary: 'Submit a payment',
    description: 'It is checked again, and then reserves its part of each bill.',
  })
  submit(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @IfMatch() precondition: Precondition,
  ): Promise<PaymentDto> {
    return this.writes.run(write, (tx) => this.payments.submit(tx, { caller: write.caller, id, precondition }));
  }

  @Post('payments/:id/stop')
  @Operation({
    ...CHANGING,
    id: 'stopPayment',
    summary: 'Stop a payment that has not gone to the bank',
    allow: 'balances.adjust',
  })
  stop(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @IfMatch() precondition: Precondition,
  ): Promise<PaymentDto> {
    return this.writes.run(write, (tx) => this.payments.stop(tx, { caller: write.caller, id, precondition }));
  }

  @Post('payments/:id/retry')
  @Operation({
    ...CHANGING,
    id: 'retryPayment',
    summary: 'Retry a payment that was returned for lack of funds',
    description: 'Twice at most, within 180 days, for the same amount.',
    idempotent: true,
    example: {},
  })
  retry(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @IfMatch() precondition: Precondition,
    @Body() given: PaymentDateDto,
  ): Promise<PaymentDto> {
    return this.writes.run(write, (tx) => this.payments.retry(tx, { caller: write.caller, id, precondition }, given));
  }

  @Post('receipts')
  @Operation({
    id: 'recordReceipt',
    summary: 'Enter a check or a wire',
    allow: 'trust.manage',
    status: 201,
    returns: PaymentDto,
    idempotent: true,
    dryRun: true,
    problems: { 409: 'It has already been entered.' },
  })
  record(@CurrentWrite() write: Write, @Body() receipt: NewReceiptDto): Promise<PaymentDto> {
    return this.writes.run(write, (tx) => this.receipts.record(tx, write.caller, receipt));
  }

  @Post('receipts/:id/return')
  @Operation({
    id: 'returnReceipt',
    summary: 'Reverse a check or a wire',
    allow: 'trust.manage',
    returns: PaymentDto,
    problems: { 409: 'It is an ACH payment.' },
  })
  reverse(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() { reason }: ReceiptReturnDto,
  ): Promise<PaymentDto> {
    return this.writes.run(write, (tx) => this.receipts.reverse(tx, write.caller, id, reason));
  }
}
