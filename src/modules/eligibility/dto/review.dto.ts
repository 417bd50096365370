import { ApiSchema } from '@nestjs/swagger';
import { BooleanField, DateField, EnumField, IdField, TextField, TimestampField } from '../../../common/http/fields';
import { EmployerListQuery } from '../../../common/http/listing';
import { TYPE_CODE } from '../../../rulebooks/model';
import { REVIEW_STATUSES, type ReviewEntity } from '../assessment.entity';

const OPTIONAL = { optional: true };
const MAYBE = { nullable: true };

@ApiSchema({ name: 'EligibilityReview' })
export class ReviewDto {
  @IdField("The review's id.")
  id!: string;

  @IdField('The assessment that called for it.')
  assessmentId!: string;

  @IdField('The employer.')
  employerId!: string;

  @TextField("`official`, `referral`, or a required document's code.", 'official')
  kind!: string;

  @TextField('What is to be decided.', 'Whether and how to report Maya Alder, Mayor')
  subject!: string;

  @EnumField('Where it stands.', 'EligibilityReviewStatus', REVIEW_STATUSES)
  status!: ReviewEntity['status'];

  @IdField('The document that the employer sent.', MAYBE)
  documentId!: string | null;

  @DateField('The date of the decision. For an official, the day of their response.', MAYBE)
  decidedOn!: string | null;

  @TextField('Who recorded it.', 'Dana Example', MAYBE)
  decidedByName!: string | null;

  @TextField("The agency's explanation.", 'Application approved.', MAYBE)
  note!: string | null;

  @TextField('The system that the agency gave.', 'PERS', MAYBE)
  system!: string | null;

  @TextField('The plan.', '2', MAYBE)
  plan!: string | null;

  @TextField('The type code.', '11', MAYBE)
  typeCode!: string | null;

  @TimestampField('When it was opened.')
  createdAt!: string;
}

export class ReviewQuery extends EmployerListQuery {
  @EnumField('Only this status.', 'EligibilityReviewStatus', REVIEW_STATUSES, OPTIONAL)
  status?: string;

  @TextField('Only this kind.', 'official', OPTIONAL)
  kind?: string;

  @IdField("Only this assessment's.", OPTIONAL)
  assessmentId?: string;
}

@ApiSchema({ name: 'ReviewDocument' })
export class ReviewDocumentDto {
  @IdField('A document that you have uploaded.')
  documentId!: string;
}

@ApiSchema({ name: 'ReviewDecision' })
export class ReviewDecisionDto {
  @BooleanField('The official opted in, the person or position is reportable, or the document passes.', {
    example: true,
  })
  approved!: boolean;

  @DateField('When it was decided, or the official responded; today unless given.', OPTIONAL)
  date?: string;

  @TextField('An explanation for the employer.', 'Application approved.', {
    ...OPTIONAL,
    maxLength: 2000,
    multiline: true,
  })
  note?: string;

  @TextField(
    "The system to report in. An approved referral needs it, unless it is an official's PERS.",
    'PERS',
    OPTIONAL,
  )
  system?: string;

  @TextField('The plan. An approved referral about a person needs it.', '2', OPTIONAL)
  plan?: string;

  @TextField("The type code; the assessment's unless given.", '11', {
    ...OPTIONAL,
    format: TYPE_CODE,
  })
  typeCode?: string;
}
