import { ApiSchema } from '@nestjs/swagger';
import { BooleanField, DateField, SsnField, TextField } from '../../common/http/fields';
import { EmploymentDetailsDto, MembershipFactsDto, ProfileDto } from '../member-accounts';

const OPTIONAL = { optional: true };
const CLEARABLE = { optional: true, nullable: true };

@ApiSchema({ name: 'EmploymentChange', description: 'What is left out stays as it is, and null clears.' })
export class EmploymentChangeDto extends EmploymentDetailsDto {
  @DateField('A corrected first day.', { ...OPTIONAL, example: '2026-10-01' })
  beginDate?: string;

  @DateField('The last day employed, which separates the member. Null takes a separation back.', CLEARABLE)
  endDate?: string | null;

  @TextField(
    'Corrects a job that was entered under plan 0 and should not have been, or the reverse. No pay may stand on it.',
    '0',
    OPTIONAL,
  )
  plan?: string;

  @TextField('The kind of employer or work.', '05', OPTIONAL)
  typeCode?: string;

  @TextField("A Plan 3 member's investment program: WSIB or SELF.", 'SELF', OPTIONAL)
  investmentProgram?: string;

  @TextField('The codes of rejections that you have checked and overrule.', 'returned-too-soon', {
    optional: true,
    list: true,
  })
  confirm?: string[];
}

@ApiSchema({ name: 'NewMember' })
export class NewMemberDto extends ProfileDto {
  @SsnField('Their SSN.')
  ssn!: string;
}

@ApiSchema({ name: 'SsnCorrection' })
export class SsnCorrectionDto {
  @SsnField('The right number.')
  ssn!: string;
}

@ApiSchema({ name: 'MembershipChange', description: 'What is left out stays as it is, and null clears.' })
export class MembershipChangeDto extends MembershipFactsDto {
  @TextField('The plan.', '2', OPTIONAL)
  plan?: string;

  @DateField('When the membership began.', { ...OPTIONAL, example: '2004-09-01' })
  entryDate?: string;

  @TextField('The plan choice on record.', '2C', { ...CLEARABLE, maxLength: 2 })
  planChoice?: string | null;

  @DateField('When it was made.', CLEARABLE)
  planChoiceDate?: string | null;
}

@ApiSchema({ name: 'NewMembership' })
export class NewMembershipDto extends MembershipChangeDto {
  @TextField('The retirement system.', 'PERS')
  system!: string;

  @BooleanField(
    "The account holds a share of someone else's pension under a legal order, and is not the person's own membership.",
    OPTIONAL,
  )
  legalOrderPayee?: boolean;
}
