import { ApiSchema } from '@nestjs/swagger';
import { type Message, SEVERITIES, type Severity } from '../messages/message';
import { EnumField, IntegerField, ObjectField, TextField } from './fields';

@ApiSchema({ name: 'Message' })
export class MessageDto implements Message {
  @TextField('Names the kind of message, and never changes.', 'not-enrolled')
  code!: string;

  @EnumField(
    'A rejection keeps data from posting. `changed` means that it posts with a correction. The rest only inform.',
    'Severity',
    SEVERITIES,
    { example: 'rejection' },
  )
  severity!: Severity;

  @IntegerField('The line of the file or report, or null when the message is about the whole.', 30, { nullable: true })
  line!: number | null;

  @TextField('The field at fault, if it is one field.', 'ssn', { nullable: true })
  field!: string | null;

  @TextField('What was found.', 'This person is not enrolled in PERS with this employer.')
  text!: string;

  @TextField('What to do about it.', 'Add their name, birth date and date of hire to the report, or correct the SSN.')
  remedy!: string;
  @TextField('The sheet that it is about, if more than one was read.', 'Parks', { optional: true })
  sheet?: string;
  @TextField("For a cell that a data map could not read, its column's letter, or its position in fixed width.", 'D', {
    optional: true,
  })
  column?: string;
  @TextField("And the column's heading.", 'Regular Pay', { optional: true })
  heading?: string;
}

@ApiSchema({ name: 'Problem', description: 'Why a request was refused, as RFC 9457 problem details.' })
export class ProblemDto {
  @TextField('The code, as a URI.', 'urn:era:problem:invalid-request')
  type!: string;

  @TextField('The meaning of the HTTP status.', 'Unprocessable Entity')
  title!: string;

  @IntegerField('The HTTP status.', 422)
  status!: number;

  @TextField('Names the kind of problem, and never changes.', 'invalid-request')
  code!: string;

  @TextField('The cause and the remedy.', 'The request has errors, and nothing was stored. See its messages.')
  detail!: string;

  @TextField("Finds this request in the agency's logs.", '6f1c1f0e-3d0b-4f55-8d5e-0a4c9a7b2e13')
  requestId!: string;

  @ObjectField('Every field and rule that failed.', MessageDto, { list: true })
  messages!: readonly MessageDto[];
}
