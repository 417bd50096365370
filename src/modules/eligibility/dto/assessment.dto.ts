import { ApiSchema } from '@nestjs/swagger';
import {
  BooleanField,
  DateField,
  EnumField,
  IdField,
  ObjectField,
  RecordField,
  SsnField,
  TextField,
} from '../../../common/http/fields';
import { EmployerListQuery, SortField } from '../../../common/http/listing';
import { type Answers, DETERMINATION_STATUSES } from '../../../rulebooks/model';
import { DeterminationDto } from './determination.dto';

const OPTIONAL = { optional: true };
const MAYBE = { nullable: true };

@ApiSchema({ name: 'AnsweredQuestion' })
class AnsweredDto {
  @TextField('The question, as it was put.', 'What is the term of the position?')
  question!: string;

  @TextField('The answer, in words.', 'Permanent')
  answer!: string;
}

@ApiSchema({ name: 'Assessment' })
export class AssessmentDto {
  @IdField("The assessment's id.")
  id!: string;

  @IdField('The employer.')
  employerId!: string;

  @IdField('The assessment that it revises.', MAYBE)
  basedOnId!: string | null;

  @IdField('The member, if the person was on file.', MAYBE)
  memberId!: string | null;

  @TextField("The person's name. Null for a position alone.", 'Maya Alder', MAYBE)
  personName!: string | null;

  @TextField('The last four digits of their SSN.', '0001', MAYBE)
  ssnLastFour!: string | null;

  @IdField('The user or API key that completed it.')
  completedBy!: string;

  @TextField('Their name.', 'Dana Example')
  completedByName!: string;

  @DateField('When.')
  completedOn!: string;

  @ObjectField('The result.', DeterminationDto)
  determination!: DeterminationDto;

  @RecordField('The answers, by question id.')
  answers!: Answers;

  @ObjectField('Every question and its answer, in order.', AnsweredDto, { list: true })
  transcript!: AnsweredDto[];
}

export const ASSESSMENT_SORTS = {
  completedOn: 'assessment.createdAt',
  lastName: 'assessment.foldedLastName',
  position: "assessment.determination #>> '{position,name}'",
};

export class AssessmentQuery extends EmployerListQuery {
  @SortField('AssessmentSort', ASSESSMENT_SORTS)
  sort?: string;

  @TextField('Only this position, by your own number for it.', 'FD-12', OPTIONAL)
  positionId?: string;

  @TextField('Only this job title: its code, or what the position was called.', 'firefighter', OPTIONAL)
  jobTitle?: string;

  @IdField("Only this member's.", OPTIONAL)
  memberId?: string;

  @TextField('Only those completed by this user or key, by id or by name.', 'Dana Example', OPTIONAL)
  completedBy?: string;

  @DateField('Only those completed on or after this day.', OPTIONAL)
  from?: string;

  @DateField('Only those completed on or before this day.', OPTIONAL)
  through?: string;

  @EnumField('Only this result.', 'DeterminationStatus', DETERMINATION_STATUSES, OPTIONAL)
  status?: string;

  @BooleanField('Only eligible, or only ineligible, positions.', OPTIONAL)
  positionEligible?: boolean;
}

@ApiSchema({ name: 'AssessmentSearch' })
export class AssessmentSearchDto extends AssessmentQuery {
  @SsnField("Only this person's.", OPTIONAL)
  ssn?: string;

  @TextField('Only this last name. Case and accents do not matter.', 'Alder', OPTIONAL)
  lastName?: string;

  @TextField('Only this first name.', 'Maya', OPTIONAL)
  firstName?: string;
}
