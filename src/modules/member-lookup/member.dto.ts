import { ApiSchema } from '@nestjs/swagger';
import { AmountField, DateField, IdField, ObjectField, SsnField, TextField } from '../../common/http/fields';
import { ListQuery, SortField } from '../../common/http/listing';

export const MEMBER_SORTS = {
  lastName: 'member.foldedLastName',
  firstName: 'member.foldedFirstName',
  birthDate: 'member.birthDate',
};

@ApiSchema({
  name: 'MemberSearch',
  description: 'Give an SSN, or a last name with either a first name or the last four digits.',
})
export class MemberSearchDto extends ListQuery {
  @SsnField('The whole SSN.', { optional: true })
  ssn?: string;

  @TextField('The whole last name. Case, accents and punctuation do not matter.', 'Alder', {
    optional: true,
    maxLength: 100,
  })
  lastName?: string;

  @TextField('The whole first name.', 'Maya', { optional: true, maxLength: 100 })
  firstName?: string;

  @TextField('The last four digits of the SSN.', '0001', {
    optional: true,
    format: { pattern: /^\d{4}$/, expected: 'four digits, as a string' },
  })
  ssnLastFour?: string;

  @DateField('Narrows any of the searches.', { optional: true, example: '1985-03-14' })
  birthDate?: string;

  @SortField('MemberSort', MEMBER_SORTS)
  sort?: string;
}

@ApiSchema({ name: 'MemberMatch' })
export class MemberMatchDto {
  @IdField("The member's id.")
  id!: string;

  @TextField('The first name. Any part of a name may be empty.', 'Maya')
  firstName!: string;

  @TextField('The middle name.', 'June')
  middleName!: string;

  @TextField('The last name.', 'Alder')
  lastName!: string;

  @DateField('The date of birth.', { example: '1985-03-14' })
  birthDate!: string;

  @TextField('The last four digits of the SSN.', '0001')
  ssnLastFour!: string;
}

@ApiSchema({ name: 'Membership' })
export class MembershipDto {
  @TextField('The retirement system.', 'PERS')
  system!: string;

  @TextField('The plan.', '2')
  plan!: string;

  @DateField('When the member first entered the system.', { example: '2026-10-01' })
  entryDate!: string;

  @TextField('The plan choice on record.', '2C', { nullable: true })
  planChoice!: string | null;

  @DateField('When that choice was made.', { nullable: true })
  planChoiceDate!: string | null;

  @AmountField('The months of service credit, with all employers.', { example: '1.00' })
  serviceCreditMonths!: string;
}

@ApiSchema({ name: 'Employment' })
export class EmploymentDto {
  @IdField("The employment's id.")
  id!: string;

  @IdField('The employer.')
  employerId!: string;

  @TextField('The retirement system.', 'PERS')
  system!: string;

  @TextField('The plan that this job is reported under.', '2')
  plan!: string;

  @TextField('The kind of employer or work.', '05', { nullable: true })
  typeCode!: string | null;

  @DateField('The first day employed.', { example: '2026-10-01' })
  beginDate!: string;

  @DateField('The last day employed.', { nullable: true })
  endDate!: string | null;

  @TextField('The contribution rate a Plan 3 member chose.', 'A', { nullable: true })
  rateOption!: string | null;

  @TextField('The investment program a Plan 3 member chose.', 'WSIB', { nullable: true })
  investmentProgram!: string | null;
}

@ApiSchema({ name: 'Member' })
export class MemberDto extends MemberMatchDto {
  @ObjectField('One for each retirement system the person has been in.', MembershipDto, { list: true })
  memberships!: MembershipDto[];

  @ObjectField('An employer sees only its own.', EmploymentDto, { list: true })
  employments!: EmploymentDto[];
}
