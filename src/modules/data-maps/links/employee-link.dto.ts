import { ApiSchema } from '@nestjs/swagger';
import { IdField, ObjectField, SsnField, TextField, TimestampField } from '../../../common/http/fields';

@ApiSchema({
  name: 'NewEmployeeLink',
  description:
    'Say how the files name the person: by `employeeNumber`, by `name`, or by the `key` and `label` from a proposal. Then give one of `ssn`, `memberId` and `leftOutOf`.',
})
export class NewEmployeeLinkDto {
  @TextField('Their number in your payroll system. Leading zeros do not matter.', '000101', {
    optional: true,
    maxLength: 100,
  })
  employeeNumber?: string;
  @TextField('Or their name as the files write it.', 'Alder, Maya J', { optional: true, maxLength: 200 })
  name?: string;
  @TextField('With a name, the digits that a masked SSN shows, if the files have one.', '0001', {
    optional: true,
    format: { pattern: /^\d{4}$/, expected: 'four digits' },
  })
  ssnLastFour?: string;
  @IdField('Or the key that a proposal gives for them.', { optional: true })
  key?: string;
  @TextField('With a key, the label that came with it.', 'Employee 101', { optional: true, maxLength: 200 })
  label?: string;
  @SsnField('Their SSN.', { optional: true })
  ssn?: string;
  @IdField('Or the id of one of your people.', { optional: true })
  memberId?: string;
  @TextField(
    'Or the reporting group in which they are not a member, so that their rows are left out of its reports.',
    '2210',
    { optional: true },
  )
  leftOutOf?: string;
}

@ApiSchema({ name: 'NewEmployeeLinks' })
export class NewEmployeeLinksDto {
  @ObjectField('Each replaces any earlier link for the same number or name.', NewEmployeeLinkDto, { list: true })
  links!: NewEmployeeLinkDto[];
}

@ApiSchema({ name: 'EmployeeLink' })
export class EmployeeLinkDto {
  @IdField("The link's id.")
  id!: string;
  @IdField('The employer whose files it is for.')
  employerId!: string;
  @TextField('How the files name the person.', 'Employee 101')
  label!: string;
  @IdField('The member, if they are one of your people.', { nullable: true })
  memberId!: string | null;
  @TextField('Their name on file.', 'Maya Alder', { nullable: true })
  name!: string | null;
  @TextField('The last four digits of the SSN that it is linked to.', '0001', { nullable: true })
  ssnLastFour!: string | null;
  @TextField('Or the reporting group whose reports leave them out.', '2210', { nullable: true })
  leftOutOf!: string | null;
  @TimestampField('When it was made.')
  createdAt!: string;
}

@ApiSchema({ name: 'EmployeeLinks' })
export class EmployeeLinksDto {
  @ObjectField('The links, in the order given.', EmployeeLinkDto, { list: true })
  links!: EmployeeLinkDto[];
}
