import { inWords, quote } from '../../../common/messages/message';
import { leavingOut, withFieldsFrom } from '../definition/changes';
import { type DataMap, fieldIn, names } from '../definition/definition';
import type { MapField } from '../definition/vocabulary';
import { fieldsOfDates, holdsDates, isOtherDate, isRange } from '../meanings/date-meanings';
import type { MappedFile } from '../reading/mapped-file';
import { describeColumn, placeOf } from '../reading/table';
import { idOfColumn, placeInFile, targetOf } from './column-questions';
import type { AnswerContext, Choice, Question } from './question';
import { datesUndecided } from './question-messages';

/** The dates that change what posts, each with the others that would make it needless. */
const MATTERS: [MapField, label: string, givenBy: MapField[]][] = [
  ['earningPeriod', 'When the pay was earned', ['earningPeriod', 'periodBegin', 'periodEnd']],
  ['periodBegin', 'The first day of the pay period', ['earningPeriod', 'periodBegin']],
  ['periodEnd', 'The last day of the pay period', ['earningPeriod', 'periodEnd']],
  ['paidDate', 'The date paid', ['paidDate']],
  ['terminationDate', 'The termination date', ['terminationDate', 'endDate']],
  ['endDate', 'The last day employed', ['terminationDate', 'endDate']],
];

const OF_THE_PERIOD: MapField[] = ['earningPeriod', 'periodBegin', 'periodEnd'];

/** One for each column of dates that the map does not read, and that could say when pay was earned or who has left. */
export function dateQuestions({ map, tally }: MappedFile, { rulebook }: AnswerContext): Question[] {
  const wanted = MATTERS.filter(([, , givenBy]) => !fieldIn(map, ...givenBy));
  const splits = rulebook.reporting.reportsByMonthEarned;
  return [...tally.columns.values()].flatMap(({ column, values: all }) => {
    const values = [...all];
    if (!holdsDates(column.heading, values) || map.leftOut?.some((source) => names(source, placeOf(column)))) return [];
    const [field] = fieldsOfDates(column.heading, values);
    const isWanted = (name: MapField): boolean => wanted.some(([each]) => each === name);
    // A second pay period, such as the one that back pay is for, may outrank the first.
    const isSecond =
      field !== undefined && OF_THE_PERIOD.includes(field) && !fieldIn(map, 'earningPeriod') && !isWanted(field);
    if (
      field
        ? !isWanted(field) && !isSecond
        : isOtherDate(column.heading) || !(isWanted('earningPeriod') || isWanted('periodEnd'))
    )
      return [];

    const target = targetOf(column);
    const choices = MATTERS.filter(([name]) => isWanted(name) || (isSecond && OF_THE_PERIOD.includes(name)))
      .filter(([name]) => name !== 'earningPeriod' || !values.some(isRange))
      .map(([name, label]): Choice => {
        const fields: MapField[] = name === 'periodBegin' && values.every(isRange) ? [name, 'periodEnd'] : [name];
        return {
          id: name,
          label: fields.length > 1 ? 'The pay period' : label,
          apply: (each: DataMap) => withFieldsFrom(each, target, fields, splits),
        };
      });
    const about = {
      column: describeColumn(column),
      example: quote(values[0] ?? ''),
      meaning: field ? `the ${inWords(field)}` : 'when the pay was earned',
    };
    return {
      id: idOfColumn(column),
      topic: 'column',
      subject: column.heading || describeColumn(column),
      choices: [
        ...choices,
        { id: 'not-pay', label: 'Leave it out', apply: (each) => leavingOut(each, target, 'not-pay') },
      ],
      suggested: isSecond ? undefined : field,
      message: { ...datesUndecided(about), ...placeInFile(column) },
    };
  });
}
