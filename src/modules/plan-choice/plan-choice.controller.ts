import { Body, Controller, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import { type Listing, ListQuery } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { CHANGING_A_MEMBER, type MemberChangeResultDto } from '../member-changes';
import { OnlyWith } from '../parameters';
import { Forms } from './forms.service';
import {
  FormDto,
  FormQuery,
  FormReturnDto,
  NewFormDto,
  NewPlanChoiceDto,
  OpenChoiceDto,
  OpenChoiceQuery,
  RecordKeeperFileDto,
  RemindersDto,
} from './plan-choice.dto';
import { PlanChoices } from './plan-choices.service';
import { RecordKeeper } from './record-keeper.service';

const REVIEWING = {
  allow: 'eligibility.decide',
  returns: FormDto,
  problems: { 409: 'It has already been reviewed.' },
} as const;
const A_CHOICE = { choice: '3C', date: '2026-10-12', rateOption: 'B', investmentProgram: 'WSIB' };

@ApiTags('Plan choice')
@OnlyWith('planChoice')
@Controller('v1')
export class PlanChoiceController {
  constructor(
    private readonly choices: PlanChoices,
    private readonly forms: Forms,
    private readonly recordKeeper: RecordKeeper,
    private readonly writes: Writes,
  ) {}

  @Get('open-plan-choices')
  @Operation({
    id: 'listOpenPlanChoices',
    summary: 'List who still has to choose',
    description: 'Earliest deadline first.',
    allow: 'members.read',
    lists: OpenChoiceDto,
  })
  listOpen(@CurrentCaller() caller: Caller, @Query() request: OpenChoiceQuery): Listing<OpenChoiceDto> {
    return this.choices.listOpen(caller, request);
  }

  @Post('memberships/:id/plan-choice')
  @Operation({
    ...CHANGING_A_MEMBER,
    id: 'enterPlanChoice',
    summary: 'Enter a plan choice, default or transfer',
    description: 'An employer may correct Plan 2 to Plan 3. Only staff may go back.',
    allow: 'members.write',
    idempotent: true,
    example: A_CHOICE,
  })
  enter(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() choice: NewPlanChoiceDto,
  ): Promise<MemberChangeResultDto> {
    return this.writes.run(write, (tx) => this.choices.enter(tx, write.caller, id, choice));
  }

  @Put('members/:id/plan-choice-reminders')
  @Operation({
    id: 'setPlanChoiceReminders',
    summary: "Switch a member's reminders off or on",
    allow: 'members.write',
    status: 204,
  })
  setReminders(@CurrentWrite() write: Write, @IdParam() id: string, @Body() { enabled }: RemindersDto): Promise<void> {
    return this.writes.run(write, (tx) => this.choices.setReminders(tx, write.caller, id, enabled));
  }

  @Post('member-information-forms')
  @Operation({
    id: 'fileMemberInformationForm',
    summary: 'Put a Member Information Form on file',
    description: 'This does not enter the choice.',
    allow: 'documents.write',
    status: 201,
    returns: FormDto,
    idempotent: true,
  })
  file(@CurrentWrite() write: Write, @Body() form: NewFormDto): Promise<FormDto> {
    return this.writes.run(write, (tx) => this.forms.file(tx, write.caller, form));
  }

  @Get('member-information-forms')
  @Operation({
    id: 'listMemberInformationForms',
    summary: 'List Member Information Forms',
    allow: 'documents.read',
    lists: FormDto,
  })
  listForms(@CurrentCaller() caller: Caller, @Query() request: FormQuery): Listing<FormDto> {
    return this.forms.list(caller, request);
  }

  @Post('member-information-forms/:id/validate')
  @Operation({
    ...REVIEWING,
    id: 'validateMemberInformationForm',
    summary: 'Record what a complete form says',
    description: 'The employer is asked to enter it.',
    example: A_CHOICE,
  })
  validate(@CurrentWrite() write: Write, @IdParam() id: string, @Body() choice: NewPlanChoiceDto): Promise<FormDto> {
    return this.writes.run(write, (tx) => this.forms.validate(tx, write.caller, id, choice));
  }

  @Post('member-information-forms/:id/return')
  @Operation({ ...REVIEWING, id: 'returnMemberInformationForm', summary: 'Return a form that is not complete' })
  sendBack(@CurrentWrite() write: Write, @IdParam() id: string, @Body() { missing }: FormReturnDto): Promise<FormDto> {
    return this.writes.run(write, (tx) => this.forms.sendBack(tx, id, missing));
  }

  @Get('record-keeper-files')
  @Operation({
    id: 'listRecordKeeperFiles',
    summary: "List the record keeper's files, and whether each was delivered",
    allow: 'operations.read',
    lists: RecordKeeperFileDto,
  })
  listFiles(@Query() request: ListQuery): Listing<RecordKeeperFileDto> {
    return this.recordKeeper.list(request);
  }
}
