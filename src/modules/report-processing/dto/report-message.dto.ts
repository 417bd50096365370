import { ApiSchema } from '@nestjs/swagger';
import { BooleanField, EnumField, IdField, IntegerField, ObjectField, TextField } from '../../../common/http/fields';
import { ListQuery, SortField } from '../../../common/http/listing';
import { MessageDto } from '../../../common/http/problem.dto';
import { SEVERITIES, type Severity } from '../../../common/messages/message';

@ApiSchema({ name: 'ReportMessage' })
export class ReportMessageDto extends MessageDto {
  @IntegerField('The row of the file that its line came from.', 12, { nullable: true })
  row!: number | null;
  @IdField('The member, if they are one of your people.', { nullable: true })
  memberId!: string | null;
  @TextField('Whom it is about.', 'Maya Alder', { nullable: true })
  name!: string | null;
  @TextField('The last four digits of their SSN.', '0001', { nullable: true })
  ssnLastFour!: string | null;
}

@ApiSchema({ name: 'MessageGroup', description: 'The messages that share a cause.' })
export class MessageGroupDto {
  @ObjectField('The first of them.', MessageDto)
  first!: MessageDto;
  @IntegerField('How many there are.', 14)
  count!: number;
  @BooleanField('The employer may overrule it.')
  confirmable!: boolean;
}

@ApiSchema({ name: 'SourceCell' })
class SourceCellDto {
  @TextField("The column's letter.", 'D')
  column!: string;
  @TextField('Its heading.', 'Regular Pay', { nullable: true })
  heading!: string | null;
  @TextField('What the row has there.', '$5,200.00')
  value!: string;
}

@ApiSchema({ name: 'SourceRow', description: 'A row as it was sent, with its SSN masked.' })
export class SourceRowDto {
  @TextField('Its sheet, if more than one was read.', 'Parks', { nullable: true })
  sheet!: string | null;
  @IntegerField('Its line in the file, or its row in the sheet.', 12)
  row!: number;
  @TextField('The whole of it.', '*****0001,"Alder, Maya",176,"$5,200.00"')
  text!: string;
  @ObjectField('Its cells, if it is delimited.', SourceCellDto, { list: true })
  cells!: SourceCellDto[];
}

const OF_ITS_LINE = 'FROM report_lines own WHERE own.report_id = message.report_id AND own.number = message.line';
const ITS_EMPLOYEE = `FROM members WHERE ssn_hash = (SELECT own.ssn_hash ${OF_ITS_LINE})
  AND EXISTS (SELECT FROM employments WHERE member_id = members.id AND employer_id = :employerId)`;

export const MESSAGE_FIELDS = {
  row: `(SELECT own.row ${OF_ITS_LINE})`,
  memberId: `(SELECT id ${ITS_EMPLOYEE})`,
  severity: `array_position(ARRAY['rejection', 'special-condition', 'changed', 'warning', 'confirmation'], message.severity)`,
};

export const MESSAGE_SORTS = {
  line: 'coalesce(message.line, 0)',
  severity: MESSAGE_FIELDS.severity,
  code: 'message.code',
  field: `coalesce(message.field, '')`,
  text: 'message.text',
  remedy: 'message.remedy',
  row: `coalesce(${MESSAGE_FIELDS.row}, 0)`,
  name: `coalesce((SELECT folded_last_name || ' ' || folded_first_name ${ITS_EMPLOYEE}), '')`,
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
  @IntegerField('Only messages about this row of the file.', 12, { optional: true })
  row?: number;
  @TextField('Only messages about this field.', 'ssn', { optional: true })
  field?: string;
  @IdField('Only messages about this member.', { optional: true })
  memberId?: string;
  @TextField('Only messages whose text or remedy holds these words, in any case.', 'enrolled', { optional: true })
  contains?: string;
}
