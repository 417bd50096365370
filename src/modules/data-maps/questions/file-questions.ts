import { quote } from '../../../common/messages/message';
import { type CalendarDate, daysBetween } from '../../../common/values/dates';
import { formatAmount } from '../../../common/values/decimal';
import { withRepeats } from '../definition/changes';
import { type DataMap, NAME_ORDERS, names, PERIOD_LENGTHS } from '../definition/definition';
import type { MappedFile } from '../reading/mapped-file';
import { describeColumn } from '../reading/table';
import { keyOfColumn } from '../reading/tally';
import { targetOf } from './column-questions';
import { type AnswerContext, asWarning, type Choice, type Question } from './question';
import { nameOrderUndecided, periodUndecided, repeatsUndecided, rowsUndecided } from './question-messages';

/** One for each column that has a check's amount on most of the check's later rows, and each that the map says does. */
export function repeatQuestions({ map, tally }: MappedFile): Question[] {
  return [...tally.columns.values()].flatMap(({ column, total, repeats }) => {
    const target = targetOf(column);
    const once = map.repeats?.find((source) => names(source, target.place))?.once;
    if (once === undefined && (repeats.rows === 0 || repeats.rows < repeats.others)) return [];
    const figures = { each: formatAmount(total), once: formatAmount(total - repeats.total) };
    const message = repeatsUndecided({ line: repeats.line, column: describeColumn(column), ...figures });
    return {
      id: `repeats:${keyOfColumn(column)}`,
      topic: 'repeats',
      subject: `An amount that is repeated in ${column.heading || describeColumn(column)}`,
      choices: [
        {
          id: 'once',
          label: 'It is the whole check’s, so count it once',
          apply: (each) => withRepeats(each, target, true),
        },
        {
          id: 'each',
          label: 'It is each row’s share, so add them up',
          apply: (each) => withRepeats(each, target, false),
        },
      ],
      answer: once === undefined ? undefined : once ? 'once' : 'each',
      message: once === undefined ? (map.leftOut ? message : asWarning(message)) : undefined,
    };
  });
}

export function rowQuestions({ map, tally }: MappedFile, takenPay: number): Question[] {
  const { line, count, asPay, asTotals } = tally.unclearRows;
  const answer = map.rowsWithoutPerson;
  if (count === 0 && !answer) return [];
  const setting = (id: NonNullable<DataMap['rowsWithoutPerson']>, label: string, compensation: number): Choice => ({
    id,
    label,
    compensation: answer ? undefined : compensation,
    apply: (each) => ({ ...each, rowsWithoutPerson: id }),
  });
  const message = rowsUndecided({
    line,
    count,
    compensation: formatAmount(asPay.compensation + asTotals.compensation),
  });
  // With a name beside each SSN, rows that lack both and add up to nothing are the person's other checks or codes.
  const hasNames = map.fields.some(({ field }) => field === 'fullName' || field === 'lastName');
  const isPattern = asTotals.rows === 0 && [asPay.rows > 1, hasNames, tally.codes.size > 0].filter(Boolean).length >= 2;
  return [
    {
      id: 'rows-without-person',
      topic: 'rows-without-person',
      subject: 'Rows with no SSN or name',
      amount: asPay.compensation + asTotals.compensation,
      choices: [
        setting('same-person', 'More pay for the person above', takenPay + asTotals.compensation),
        setting('totals', 'Totals of the rows above', takenPay - asPay.compensation),
      ],
      answer,
      suggested: isPattern ? 'same-person' : undefined,
      message: answer ? undefined : map.leftOut === undefined && asPay.rows === 0 ? asWarning(message) : message,
    },
  ];
}

const LENGTHS: Record<NonNullable<DataMap['periodLength']>, string> = {
  week: 'One week',
  'two-weeks': 'Two weeks',
  'half-month': 'Half a month',
  month: 'A month',
};

const DAYS_OF_TWO_WEEKS = 14;

function lengthShownBy(
  ends: CalendarDate[],
  hasMonthEnds: boolean,
  { payrollWeeks }: AnswerContext,
): string | undefined {
  if (hasMonthEnds && ends.every((end) => end.endsWith('-15'))) return 'half-month';
  const gaps = ends.slice(1).map((end, index) => daysBetween(ends[index] ?? end, end));
  const weeks = gaps.length > 0 && gaps.every((gap) => gap % 7 === 0) ? Math.min(...gaps) / 7 : payrollWeeks;
  // A week's gap may be an extra check in a payroll of two weeks, so only the calendar can say that a period is one.
  return weeks === 2 ? 'two-weeks' : weeks === 1 && (payrollWeeks === 1 || gaps.length > 2) ? 'week' : undefined;
}

export function periodQuestions({ map, tally }: MappedFile, context: AnswerContext): Question[] {
  const ends = [...tally.periodEnds].sort();
  const early = ends.find((end) => Number(end.slice(8)) < DAYS_OF_TWO_WEEKS);
  const end = early ?? ends[0];
  const { reportsByMonthEarned } = context.rulebook.reporting;
  // A map that accounts for nothing takes a period to begin with its month, which matters only if it began before.
  const answer = map.periodLength;
  if (!answer && (!end || (map.leftOut === undefined && !early))) return [];
  const message = periodUndecided({ end: end ?? '' });
  return [
    {
      id: 'period-length',
      topic: 'period-length',
      subject: 'The length of a pay period',
      choices: PERIOD_LENGTHS.map((id) => ({
        id,
        label: LENGTHS[id],
        apply: (each) => ({ ...each, periodLength: id, ...(reportsByMonthEarned && { splitPeriods: true }) }),
      })),
      answer,
      suggested: answer ? undefined : lengthShownBy(ends, tally.hasMonthEnds, context),
      message: answer ? undefined : map.leftOut === undefined ? asWarning(message) : message,
    },
  ];
}

export function nameQuestions({ tally }: MappedFile): Question[] {
  if (!tally.unorderedName) return [];
  const { line, name } = tally.unorderedName;
  const withOrder = (map: DataMap, nameOrder: (typeof NAME_ORDERS)[number]): DataMap => {
    const changed = (fields: DataMap['fields']): DataMap['fields'] =>
      fields.map((field) => (field.field === 'fullName' ? { ...field, nameOrder } : field));
    return {
      ...map,
      fields: changed(map.fields),
      lines: map.lines.map((each) => (each.fields ? { ...each, fields: changed(each.fields) } : each)),
    };
  };
  return [
    {
      id: 'name-order',
      topic: 'name-order',
      subject: 'The order of a name',
      choices: NAME_ORDERS.map((id) => ({
        id,
        label: id === 'first-last' ? 'The first name comes first' : 'The last name comes first',
        apply: (map) => withOrder(map, id),
      })),
      message: nameOrderUndecided({ line, name: quote(name) }),
    },
  ];
}
