import { ApiSchema } from '@nestjs/swagger';
import {
  BooleanField,
  DateField,
  EnumField,
  IdField,
  IntegerField,
  MonthField,
  ObjectField,
  SsnField,
  TextField,
} from '../../../common/http/fields';
import { ListQuery, SortField } from '../../../common/http/listing';
import { MessageDto } from '../../../common/http/problem.dto';
import { type Instruction, LINE_KINDS } from '../../../rulebooks/model';
import { InstructionDto } from '../../member-accounts';
import { ReportDto, TotalsDto } from './report.dto';

@ApiSchema({ name: 'LinePerson' })
export class LinePersonDto {
  @IdField('The member, if they are one of your people.', { nullable: true })
  memberId!: string | null;
  @TextField('Their name, from your own records or from this report.', 'Maya Alder', { nullable: true })
  name!: string | null;
  @TextField("The last four digits of the person's SSN.", '0001')
  ssnLastFour!: string;
}

@ApiSchema({
  name: 'ReportLine',
  description: 'One instruction about one person, as it was sent. The field that its kind names holds the details.',
})
export class ReportLineDto extends InstructionDto implements LinePersonDto {
  @IntegerField('Its number, which messages refer to.', 4)
  number!: number;
  @TextField('The sheet that it came from, if more than one was read.', 'Parks', { optional: true })
  sheet?: string;
  @IntegerField('The row of the file that it came from.', 4, { nullable: true })
  row!: number | null;
  @EnumField('What kind of instruction it is.', 'LineKind', LINE_KINDS, { example: 'earnings' })
  kind!: Instruction['kind'];
  @IdField('The member, if they are one of your people.', { nullable: true })
  memberId!: string | null;
  @TextField('Their name, from your own records or from this report.', 'Maya Alder', { nullable: true })
  name!: string | null;
  @TextField("The last four digits of the person's SSN.", '0001')
  ssnLastFour!: string;
  @BooleanField('The latest edit kept it from posting, for its own fault or for another line of the same person.')
  held!: boolean;
  @ObjectField(
    'What it will post, or did, with contributions computed. Null if it is held or has not been edited.',
    TotalsDto,
    { nullable: true },
  )
  accepted!: TotalsDto | null;
  @ObjectField('What the latest edit said about it.', MessageDto, { list: true })
  messages!: MessageDto[];
  @TextField('The codes of the rejections that the employer has overruled.', 'held-line-already-posted', { list: true })
  confirmed!: readonly string[];
}

@ApiSchema({
  name: 'NewReportLine',
  description:
    'Name the person by `ssn` or `memberId`, and give one instruction. Replacing a line that names nobody keeps its person.',
})
export class NewReportLineDto extends InstructionDto {
  @SsnField("The person's SSN.", { optional: true })
  ssn?: string;
  @IdField('Or the id of one of your people.', { optional: true })
  memberId?: string;
}

@ApiSchema({ name: 'SavedLine' })
export class SavedLineDto {
  @ObjectField('The line, edited.', ReportLineDto)
  line!: ReportLineDto;
  @ObjectField('Its report, with the new totals.', ReportDto)
  report!: ReportDto;
}

@ApiSchema({ name: 'LineValues', description: 'Each is set on those of the lines that have such a field.' })
export class LineValuesDto {
  @TextField('The plan.', '2', { optional: true })
  plan?: string;
  @TextField('The type code.', '05', { optional: true })
  typeCode?: string;
  @TextField('The status.', 'A1', { optional: true })
  status?: string;
  @MonthField('The month in which the pay was earned.', { optional: true })
  earningPeriod?: string;
  @DateField('When it was paid.', { optional: true })
  paidDate?: string;
  @BooleanField('True drops the contributions that were sent, so that they are computed.', { optional: true })
  computeContributions?: boolean;
}

@ApiSchema({
  name: 'LinesChange',
  description: 'Choose the lines by `numbers` or `messageCode`, or give neither to change them all.',
})
export class LinesChangeDto {
  @IntegerField('These lines.', 4, { optional: true, list: true })
  numbers?: number[];
  @TextField('The lines that have this message.', 'status-unknown', { optional: true })
  messageCode?: string;
  @ObjectField('The values to give them.', LineValuesDto, { optional: true })
  set?: LineValuesDto;
  @TextField('A rejection to overrule on each of them.', 'held-line-already-posted', { optional: true })
  confirm?: string;
  @BooleanField('True deletes them.', { optional: true })
  delete?: boolean;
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
  @IntegerField('Only the lines of the person that this line is about.', 4, { optional: true })
  samePersonAs?: number;
  @EnumField('Only lines of this kind.', 'LineKind', LINE_KINDS, { optional: true })
  kind?: Instruction['kind'];
  @BooleanField('Only lines that are, or are not, held.', { optional: true })
  held?: boolean;
}
