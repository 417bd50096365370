import { quote } from '../../../common/messages/message';
import { readDate } from '../../../common/text/written-values';
import { distinct } from '../../../common/values/collections';
import { type CalendarDate, daysBetween, monthOf } from '../../../common/values/dates';
import { formatAmount } from '../../../common/values/decimal';
import { withSheet } from '../definition/changes';
import { type DataMap, NAME_ORDERS, PERIOD_LENGTHS } from '../definition/definition';
import type { MappedFile, SheetFound } from '../reading/mapped-file';
import { isSheetNamed } from '../reading/sheets';
import { type AnswerContext, asWarning, type Choice, type Question } from './question';
import { nameOrderUndecided, periodUndecided, rowsUndecided, sheetUndecided } from './question-messages';

/** An earlier sheet that has most of this one's people. Sheets for different paydays of one month do not count. */
function sheetRepeatedBy(sheet: SheetFound, read: SheetFound[]): SheetFound | undefined {
  const dates = read.flatMap(({ people }) => [...people.values()].flatMap((each) => [...each]));
  const months = distinct(
    distinct(dates).map((date) => monthOf(readDate(date) ?? readDate(date.replace(/\d\d$/, '20$&')) ?? '')),
  );
  const goesByDate = months.length === 1 && months[0] !== '';
  return read.slice(0, read.indexOf(sheet)).find((earlier) => {
    const shared = [...sheet.people].filter(([person, own]) => {
      const others = earlier.people.get(person);
      return others !== undefined && (!goesByDate || [...own].some((date) => others.has(date)));
    });
    return shared.length * 2 > Math.min(sheet.people.size, earlier.people.size);
  });
}

function doubtAbout(sheet: SheetFound, file: MappedFile): string | undefined {
  const pay = `${formatAmount(sheet.pay.compensation)} of pay`;
  if (sheet.use === 'other-headings') return 'has people on it, under other headings than the map’s, so it is not read';
  if (sheet.pay.compensation === 0 && sheet.pay.hours === 0) return undefined;
  if (sheet.use === 'not-named') return `has ${pay}, and the map reads only the sheet ${quote(file.map.sheet ?? '')}`;
  if (sheet.use !== 'read' || file.sheetsRead.length === 1 || isSheetNamed(file.map.sheets ?? [], sheet.page))
    return undefined;
  if (sheet.page.hidden) return `is hidden, and has ${pay}`;
  const earlier = sheetRepeatedBy(
    sheet,
    file.sheetsRead.filter(({ page }) => !page.hidden),
  );
  return (
    earlier &&
    `has ${pay} for the same people as the sheet ${quote(earlier.page.sheet ?? '')}, which has ${formatAmount(earlier.pay.compensation)}`
  );
}

export function sheetQuestions(file: MappedFile): Question[] {
  const sheets = file.sheets.filter(({ use }) => use !== 'no-people');
  if (sheets.length < 2) return [];
  return sheets.map((sheet) => {
    const name = sheet.page.sheet ?? '';
    const doubt = doubtAbout(sheet, file);
    const read: Choice = { id: 'read', label: 'Read it', apply: (map) => withSheet(map, name, undefined) };
    const leave: Choice = { id: 'leave-out', label: 'Leave it out', apply: (map) => withSheet(map, name, 'not-pay') };
    const message = doubt === undefined ? undefined : sheetUndecided({ name: quote(name), doubt });
    // A map that accounts for nothing has always passed over such a sheet.
    const isOnlyTold = file.map.leftOut === undefined && sheet.use !== 'read';
    return {
      id: `sheet:${name}`,
      topic: 'sheet',
      subject: name,
      amount: sheet.fit > 0 ? sheet.pay.compensation : undefined,
      hours: sheet.fit > 0 ? sheet.pay.hours : undefined,
      choices: sheet.fit > 0 ? [read, leave] : [leave],
      answer: message ? undefined : sheet.use === 'read' ? read.id : leave.id,
      message: message && isOnlyTold ? asWarning(message) : message,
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
