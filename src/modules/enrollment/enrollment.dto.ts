import { ApiSchema } from '@nestjs/swagger';
import { DateField, IdField, ObjectField, SsnField, TextField } from '../../common/http/fields';
import { PositionDto, ProfileDto } from '../member-accounts';
import { MemberChangeResultDto } from '../member-changes';

const OPTIONAL = { optional: true };

@ApiSchema({ name: 'Position' })
class NewPositionDto extends PositionDto {}

@ApiSchema({
  name: 'NewEnrollment',
  description:
    'For someone already on file, give their name or birth date to confirm who they are. What is left out stays as it is.',
})
export class NewEnrollmentDto extends ProfileDto {
  @IdField(
    'An eligibility assessment, which supplies the person, group, plan, type code, position and begin date. Without one, `ssn`, `reportingGroup`, `plan` and `beginDate` are required.',
    OPTIONAL,
  )
  assessmentId?: string;

  @SsnField('The number on their Social Security card.', OPTIONAL)
  ssn?: string;

  @TextField('The reporting group, which decides the employer and the system.', '2210', OPTIONAL)
  reportingGroup?: string;

  @TextField('The plan. It is 0 for a working retiree or a substitute.', '2', OPTIONAL)
  plan?: string;

  @TextField('The kind of employer or work.', '05', OPTIONAL)
  typeCode?: string;

  @DateField('The first day of the job. For DCP, the first payday with a deferral.', {
    ...OPTIONAL,
    example: '2026-10-01',
  })
  beginDate?: string;

  @DateField('The last day, if it is already known.', OPTIONAL)
  endDate?: string;

  @ObjectField('The position.', NewPositionDto, OPTIONAL)
  position?: NewPositionDto;

  @TextField('A choice of plan that the member has already made.', '3C', OPTIONAL)
  planChoice?: string;

  @DateField('When they made it; the begin date unless given.', OPTIONAL)
  planChoiceDate?: string;

  @TextField("A Plan 3 member's contribution rate, from A to F.", 'A', OPTIONAL)
  rateOption?: string;

  @TextField("A Plan 3 member's investment program: WSIB or SELF.", 'WSIB', OPTIONAL)
  investmentProgram?: string;

  @TextField('The codes of rejections that you have checked and overrule.', 'likely-duplicate', {
    optional: true,
    list: true,
  })
  confirm?: string[];
}

@ApiSchema({ name: 'Enrollment' })
export class EnrollmentDto extends MemberChangeResultDto {
  @IdField("The employment's id.")
  employmentId!: string;
}
