import { ApiSchema } from '@nestjs/swagger';
import { BooleanField, EnumField, IdField, ObjectField, RecordField, TextField } from '../../../common/http/fields';
import { type Answers, expectedOf, type Question, QUESTION_TYPES, type Questions } from '../../../rulebooks/model';
import { DeterminationDto, PositionFindingDto } from './determination.dto';

const OPTIONAL = { optional: true };

@ApiSchema({ name: 'InterviewAnswers' })
export class InterviewAnswersDto {
  @RecordField("Every answer so far, by its question's id. One that nothing calls for is passed over.", {
    ...OPTIONAL,
    example: { scope: 'position', beginDate: '2026-11-02', contractor: false },
  })
  answers?: Answers;

  @IdField('The person, if you have already looked them up. Their SSN is then not asked for.', OPTIONAL)
  memberId?: string;

  @IdField('An earlier assessment to start from. Your answers replace its answers, and null takes one back.', OPTIONAL)
  basedOnId?: string;
}

@ApiSchema({ name: 'InterviewChoice' })
class ChoiceDto {
  @TextField('What to answer with.', 'permanent')
  code!: string;

  @TextField('What to show.', 'Permanent')
  meaning!: string;
}

@ApiSchema({ name: 'QuestionColumn' })
class ColumnDto {
  @TextField('The key of its answer.', 'term')
  id!: string;

  @EnumField(
    '`choice` takes one code, `choices` a list of them, and `rows` a list of objects.',
    'QuestionType',
    QUESTION_TYPES,
  )
  type!: Question['type'];

  @TextField('The question.', 'What is the term of the position?')
  text!: string;

  @TextField('Its help text.', 'Answer for the position, and not for the person in it.')
  help!: string;

  @TextField('What a valid answer is.', 'permanent, project, seasonal or temporary')
  expected!: string;

  @BooleanField('It may be left unanswered.')
  optional!: boolean;

  @ObjectField('What may be chosen.', ChoiceDto, { list: true })
  choices!: ChoiceDto[];
}

@ApiSchema({ name: 'Question' })
class QuestionDto extends ColumnDto {
  @ObjectField('For `rows`, what each row holds.', ColumnDto, { list: true })
  columns!: ColumnDto[];
}

function presentColumn([id, question]: [string, Question]): ColumnDto {
  const { type, text, help, optional = false, choices = [] } = question;
  return { id, type, text, help, expected: expectedOf(question), optional, choices: [...choices] };
}

export const presentQuestions = (questions: Questions): QuestionDto[] =>
  Object.entries(questions).map((entry) => ({
    ...presentColumn(entry),
    columns: Object.entries(entry[1].columns ?? {}).map(presentColumn),
  }));

@ApiSchema({ name: 'InterviewStep', description: 'It has either questions or a determination.' })
export class InterviewStepDto {
  @ObjectField('What to ask next.', QuestionDto, { list: true })
  questions!: QuestionDto[];

  @RecordField('The answers that have counted so far, prefilled ones included. The SSN is never among them.')
  answers!: Answers;

  @ObjectField("What the position's test found, as soon as that is known.", PositionFindingDto, { nullable: true })
  position!: PositionFindingDto | null;

  @ObjectField('The result, once nothing is left to ask.', DeterminationDto, { nullable: true })
  determination!: DeterminationDto | null;
}
