import { ApiSchema } from '@nestjs/swagger';
import {
  BooleanField,
  DateField,
  EnumField,
  IdField,
  IntegerField,
  TextField,
  TimestampField,
} from '../../common/http/fields';
import { EmployerListQuery } from '../../common/http/listing';
import { CHOICE_RIGHTS, type ChoiceForm, FORM_STATUSES, type OpenChoice } from '../../rulebooks/model';

const OPTIONAL = { optional: true };
const MAYBE = { nullable: true };

@ApiSchema({ name: 'NewPlanChoice' })
export class NewPlanChoiceDto {
  @TextField('2C or 3C for a choice, 2D or 3D for a default, 3X for a January transfer.', '3C')
  choice!: string;

  @DateField('When the member chose, which may be in the past; today unless given.', OPTIONAL)
  date?: string;

  @TextField('For Plan 3, the contribution rate, from A to F; A unless given.', 'A', OPTIONAL)
  rateOption?: string;

  @TextField('For Plan 3, WSIB or SELF; SELF unless given.', 'WSIB', OPTIONAL)
  investmentProgram?: string;
}

@ApiSchema({ name: 'OpenPlanChoice' })
export class OpenChoiceDto implements OpenChoice {
  @IdField('The membership.')
  membershipId!: string;

  @IdField('The member.')
  memberId!: string;

  @TextField('Their name.', 'Maya Alder')
  name!: string;

  @TextField('The retirement system.', 'PERS')
  system!: string;

  @EnumField('What they may choose.', 'ChoiceRightKind', CHOICE_RIGHTS)
  kind!: OpenChoice['kind'];

  @DateField('When their time began.', { example: '2026-10-01' })
  startDate!: string;

  @DateField('The last day to choose. A January transfer has none.', { ...MAYBE, example: '2026-12-30' })
  deadline!: string | null;

  @TextField('What to enter if they do not.', '2D', MAYBE)
  defaultChoice!: string | null;

  @BooleanField('They and their employers are being reminded.', { example: true })
  reminders!: boolean;
}

export class OpenChoiceQuery extends EmployerListQuery {
  @EnumField('Only this kind.', 'ChoiceRightKind', CHOICE_RIGHTS, OPTIONAL)
  kind?: string;

  @DateField('Only those due on or before this day.', OPTIONAL)
  dueBy?: string;

  @IdField("Only this member's.", OPTIONAL)
  memberId?: string;
}

@ApiSchema({ name: 'PlanChoiceReminders' })
export class RemindersDto {
  @BooleanField('Whether the member and their employers are reminded of a choice or a January transfer.')
  enabled!: boolean;
}

@ApiSchema({ name: 'NewMemberInformationForm' })
export class NewFormDto {
  @IdField('The membership that it chooses a plan for.')
  membershipId!: string;

  @IdField('The form, already uploaded as a document.')
  documentId!: string;
}

@ApiSchema({ name: 'MemberInformationForm' })
export class FormDto extends NewFormDto {
  @IdField("The form's id.")
  id!: string;

  @IdField('The member.')
  memberId!: string;

  @IdField('The employer that sent it, or null if it came straight to the agency.', MAYBE)
  employerId!: string | null;

  @EnumField('`on-file` is waiting for staff.', 'MemberInformationFormStatus', FORM_STATUSES)
  status!: ChoiceForm['status'];

  @DateField('When staff looked at it.', MAYBE)
  reviewedOn!: string | null;

  @TextField('What it says, or what it lacks.', 'choice 2C, dated 2026-10-12', MAYBE)
  finding!: string | null;

  @TimestampField('When it was put on file.')
  createdAt!: string;
}

export class FormQuery extends EmployerListQuery {
  @EnumField('Only this status.', 'MemberInformationFormStatus', FORM_STATUSES, OPTIONAL)
  status?: string;

  @IdField("Only this member's.", OPTIONAL)
  memberId?: string;
}

@ApiSchema({ name: 'FormReturn' })
export class FormReturnDto {
  @TextField('What is missing or wrong. The member and their employers are told.', 'It is not signed.', {
    maxLength: 2000,
    multiline: true,
  })
  missing!: string;
}

@ApiSchema({ name: 'RecordKeeperFile' })
export class RecordKeeperFileDto {
  @IdField("The file's id.")
  id!: string;

  @TextField('Its name.', 'plan-3-choices-2026-11-05.csv')
  name!: string;

  @IntegerField('How many records it holds.', 12)
  records!: number;

  @TimestampField('When it was delivered.', MAYBE)
  deliveredAt!: string | null;

  @TextField('Why the last attempt failed.', 'connect ECONNREFUSED', MAYBE)
  lastError!: string | null;
}
