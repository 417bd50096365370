import { ApiSchema } from '@nestjs/swagger';
import {
  AmountField,
  BooleanField,
  EnumField,
  IdField,
  IntegerField,
  MonthField,
  ObjectField,
  OpenEnumField,
  TextField,
} from '../../../common/http/fields';
import { MessageDto } from '../../../common/http/problem.dto';
import { InstructionDto } from '../../member-accounts';
import { PayAndHoursDto, TieOutDto } from '../../report-processing';
import { MAP_FIELDS, type MapField } from '../definition/vocabulary';
import { TOPICS } from '../questions/question';
import { DefinitionDto, SourceDto } from './data-map.dto';

export class ProposalQuery {
  @BooleanField('True starts from the saved map that fits the file, if one does.', { optional: true })
  saved?: boolean;
  @IdField('Or the saved map to start from.', { optional: true })
  dataMapId?: string;
  @TextField('The reporting group that the file is for, if you have several.', '2210', { optional: true })
  reportingGroup?: string;
  @MonthField('The month in which the pay was paid, if the file does not say.', { optional: true })
  period?: string;
}

class AnswerDto {
  @TextField('The id of a question, a decision or a column.', 'column:vacationpay')
  question!: string;
  @TextField('The id of one of its choices. For a column, also a `MapField`, `employeeNumber` or `unused`.', 'pay')
  choice!: string;
}

export class AnswersDto {
  @ObjectField('The answers, which are applied in order.', AnswerDto, { optional: true, list: true })
  choices?: AnswerDto[];
  @IdField('The keys of the people to leave out of this preview.', { optional: true, list: true })
  peopleLeftOut?: string[];
}

@ApiSchema({ name: 'SampleColumn' })
class SampleColumnDto extends SourceDto {
  @TextField('Names it in an answer.', 'column:regularpay')
  id!: string;
  @TextField('Its first few values, with SSNs masked.', '5,200.00', { list: true })
  values!: string[];
  @EnumField('What the map reads from it. Empty if it is not used.', 'MapField', MAP_FIELDS, { list: true })
  fields!: MapField[];
  @BooleanField('The map reads the employee number from it.')
  isEmployeeNumber!: boolean;
}

@ApiSchema({ name: 'SampleRow' })
class SampleRowDto {
  @IntegerField('Its line in the file, or its row in the sheet.', 2)
  row!: number;
  @TextField('A cell for each of the columns, with SSNs masked.', '5,200.00', { list: true })
  cells!: string[];
}

@ApiSchema({ name: 'PreviewLine' })
class PreviewLineDto extends InstructionDto {
  @IntegerField('The row that gives it.', 2)
  row!: number;
  @TextField("The last four digits of the person's SSN. Zeros for someone who has yet to be linked.", '0001')
  ssnLastFour!: string;
}

@ApiSchema({ name: 'MapChoice' })
class ChoiceDto {
  @TextField('Send this as the `choice` of an answer.', 'pay')
  id!: string;
  @TextField('What it means.', 'Regular pay or paid leave')
  label!: string;
  @AmountField("The file's pay, if this is chosen.", { optional: true })
  compensation?: string;
  @AmountField('Its hours, if this is chosen.', { optional: true })
  hours?: string;
}

@ApiSchema({ name: 'MapQuestion', description: 'Something in the file that its map must decide.' })
export class QuestionDto {
  @TextField('Send this as the `question` of an answer.', 'column:vacationpay')
  id!: string;
  @OpenEnumField('What it is about.', TOPICS)
  topic!: string;
  @TextField('The column, code or sheet.', 'Vacation Pay')
  subject!: string;
  @TextField('The question in words, while it is open.', 'Column E adds up to 800.00.', { nullable: true })
  text!: string | null;
  @AmountField('What the column adds up to, or the pay of the code or sheet.', { nullable: true })
  amount!: string | null;
  @AmountField('The hours of the code or sheet.', { nullable: true })
  hours!: string | null;
  @ObjectField('The answers that it can have.', ChoiceDto, { list: true })
  choices!: ChoiceDto[];
  @TextField('The choice that the map has made.', 'pay', { nullable: true })
  answer!: string | null;
  @TextField('A choice that is very likely right.', 'pay', { nullable: true })
  suggested!: string | null;
}

@ApiSchema({ name: 'PersonMatch' })
class PersonMatchDto {
  @IdField("The member's id.")
  memberId!: string;
  @TextField('Their name on file.', 'Maya Alder')
  name!: string;
  @TextField('The last four digits of their SSN.', '0001')
  ssnLastFour!: string;
}

@ApiSchema({ name: 'UnlinkedPerson', description: 'Someone whom the file names without a whole SSN.' })
class UnlinkedPersonDto extends PayAndHoursDto {
  @IdField('Send this, with the label, to link them.')
  key!: string;
  @TextField('How the file names them.', 'Employee 101')
  label!: string;
  @ObjectField('The only one of your people whom that could mean. Confirm it by linking them.', PersonMatchDto, {
    nullable: true,
  })
  match!: PersonMatchDto | null;
  @BooleanField('Several of your people have the name, so the file needs an SSN or an employee number.')
  isAmbiguous!: boolean;
}

@ApiSchema({ name: 'ProposedMonth' })
class ProposedMonthDto extends PayAndHoursDto {
  @MonthField('The month in which the pay was paid. Null if neither the file nor the request says.', { nullable: true })
  period!: string | null;
}

@ApiSchema({ name: 'DataMapProposal' })
export class ProposalDto {
  @ObjectField('The map, to be changed if need be and then saved.', DefinitionDto)
  definition!: DefinitionDto;
  @IdField('The saved map that it started from. Save it as the next version of that.', { nullable: true })
  dataMapId!: string | null;
  @TextField('The fields that must still be mapped before it can be saved.', 'compensation', { list: true })
  unmappedFields!: string[];
  @ObjectField('What must be answered before the file can be read.', QuestionDto, { list: true })
  questions!: QuestionDto[];
  @ObjectField(
    'What the map has decided of each column of amounts, code and sheet. Any can be answered again.',
    QuestionDto,
    { list: true },
  )
  decisions!: QuestionDto[];
  @ObjectField('The first 200 people who must be linked before the file can be read.', UnlinkedPersonDto, {
    list: true,
  })
  people!: UnlinkedPersonDto[];
  @ObjectField("The file's columns.", SampleColumnDto, { list: true })
  columns!: SampleColumnDto[];
  @ObjectField('Its first rows.', SampleRowDto, { list: true })
  rows!: SampleRowDto[];
  @ObjectField('The lines that its first rows give.', PreviewLineDto, { list: true })
  preview!: PreviewLineDto[];
  @ObjectField('A report would be made for each of these.', ProposedMonthDto, { list: true })
  months!: ProposedMonthDto[];
  @MonthField('The months in which its pay was earned.', { list: true })
  monthsEarned!: string[];
  @ObjectField('The whole file, tied to what the map would take from it.', TieOutDto)
  tieOut!: TieOutDto;
  @ObjectField('What could not be read, and each open question and unlinked person.', MessageDto, { list: true })
  messages!: MessageDto[];
}
