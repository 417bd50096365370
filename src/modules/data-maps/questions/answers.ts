import { fieldInvalid } from '../../../common/messages/field-messages';
import { oneOf } from '../../../common/messages/message';
import { invalidRequest } from '../../../common/messages/problem';
import { type Target, withFieldsFrom, withoutColumn, withPay, withPayCode, withStatuses } from '../definition/changes';
import type { DataMap } from '../definition/definition';
import { MAP_FIELDS } from '../definition/vocabulary';
import type { MappedFile } from '../reading/mapped-file';
import { idOfColumn, targetOf } from './column-questions';
import type { AnswerContext, Question } from './question';

export interface Answer {
  question: string;
  choice: string;
}

export const EMPLOYEE_NUMBER = 'employeeNumber';
export const UNUSED = 'unused';

/** Any column may be said to hold any field, whether or not it was asked about. */
function asField(
  map: DataMap,
  target: Target,
  choice: string,
  { regular, rulebook }: AnswerContext,
): DataMap | undefined {
  if (choice === UNUSED) return withoutColumn(map, target);
  if (choice === EMPLOYEE_NUMBER) return { ...withoutColumn(map, target), employeeNumber: target.source };
  const field = MAP_FIELDS.find((each) => each === choice);
  if (field === 'status') return withPayCode(map, target);
  if (field === 'compensation' || field === 'hours' || field === 'days')
    return withPay(map, target, field, regular, regular);
  return field && withFieldsFrom(map, target, [field], rulebook.reporting.reportsByMonthEarned);
}

/** The map of a file that has been read, with some answers put into it. */
export function answered(
  { file, questions }: { file: MappedFile; questions: readonly Question[] },
  answers: readonly Answer[],
  context: AnswerContext,
): DataMap {
  const columns = file.sheetsRead.flatMap(({ table }) => table.columns);
  const map = answers.reduce((before, { question: id, choice }, index) => {
    const question = questions.find((each) => each.id === id);
    const column = columns.find((each) => idOfColumn(each) === id);
    const after =
      question?.choices.find((each) => each.id === choice)?.apply(before) ??
      (column && asField(before, targetOf(column), choice, context));
    if (after) return after;
    const expected = question
      ? oneOf(question.choices.slice(0, 12).map((each) => each.id))
      : column
        ? 'the name of a field'
        : 'the id of a question or a column of this file';
    const part = (question ?? column) ? 'choice' : 'question';
    throw invalidRequest([fieldInvalid({ field: `answers.choices[${index}].${part}`, label: part, expected })]);
  }, file.map);
  return withStatuses(map, context.regular);
}
