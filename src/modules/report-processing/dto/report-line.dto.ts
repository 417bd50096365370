import { ApiSchema } from '@nestjs/swagger';
import { BooleanField, EnumField, IntegerField, TextField } from '../../../common/http/fields';
import { ListQuery, SortField } from '../../../common/http/listing';
import { SEVERITIES, type Severity } from '../../../common/messages/message';
import { type Instruction, LINE_KINDS } from '../../../rulebooks/model';
import { InstructionDto } from '../../member-accounts';

@ApiSchema({
  name: 'ReportLine',
  description: 'One instruction about one person, as it was sent. The field that its kind names holds the details.',
})
export class ReportLineDto extends InstructionDto {
  @IntegerField('Its line in the file, which messages refer to.', 4)
  number!: number;

  @EnumField('What kind of instruction it is.', 'LineKind', LINE_KINDS, { example: 'earnings' })
  kind!: Instruction['kind'];

  @TextField("The last four digits of the person's SSN.", '0001')
  ssnLastFour!: string;

  @BooleanField('The latest edit kept it from posting, for its own fault or for another line of the same person.')
  held!: boolean;

  @TextField('The codes of the rejections that the employer has overruled.', 'held-line-already-posted', { list: true })
  confirmed!: readonly string[];
}

@ApiSchema({ name: 'LineConfirmation' })
export class LineConfirmationDto {
  @TextField('The code of a rejection whose remedy offers confirming it.', 'held-line-already-posted')
  code!: string;
}

export const LINE_SORTS = { number: 'line.number' };

export class ReportLineQuery extends ListQuery {
  @SortField('ReportLineSort', LINE_SORTS)
  sort?: string;

  @IntegerField('Only this line.', 4, { optional: true })
  number?: number;

  @EnumField('Only lines of this kind.', 'LineKind', LINE_KINDS, { optional: true })
  kind?: Instruction['kind'];

  @BooleanField('Only lines that are, or are not, held.', { optional: true })
  held?: boolean;
}

export const MESSAGE_SORTS = {
  line: 'coalesce(message.line, 0)',
  severity: `array_position(ARRAY['rejection', 'special-condition', 'changed', 'warning', 'confirmation'], message.severity)`,
  code: 'message.code',
  field: `coalesce(message.field, '')`,
};

export class ReportMessageQuery extends ListQuery {
  @SortField('ReportMessageSort', MESSAGE_SORTS)
  sort?: string;

  @EnumField('Only messages of this severity.', 'Severity', SEVERITIES, { optional: true })
  severity?: Severity;

  @TextField('Only messages with this code.', 'not-enrolled', { optional: true })
  code?: string;

  @IntegerField('Only messages about this line.', 30, { optional: true })
  line?: number;
}
