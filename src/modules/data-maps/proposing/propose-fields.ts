import { readMonth } from '../../../common/text/written-values';
import { distinct } from '../../../common/values/collections';
import { daysBetween, LATEST_DATE } from '../../../common/values/dates';
import { wordsOfName } from '../../../rulebooks/model';
import { type Target, withField } from '../definition/changes';
import { type DataMap, type FieldMap, fieldIn } from '../definition/definition';
import { fieldHeaded, type MapField, VOCABULARY } from '../definition/vocabulary';
import { datesWithin, fieldsOfDates, isRange } from '../meanings/date-meanings';
import { isAboutTheJob, wordsOf } from '../meanings/meanings';
import { planNamed } from '../questions/code-questions';
import type { AnswerContext } from '../questions/question';
import { dateIn } from '../reading/date-cells';
import { SSN_WITHIN } from '../reading/row-labels';
import { datesAfter } from '../reading/titles';
import { type Evidence, ssnIn } from './evidence';
import { isLastCommaFirst, isSsn, type Sample, type SampleColumn } from './sample';

// Proposes the fields that are not amounts: who each row is about, and its dates.

const most = ({ values }: SampleColumn, test: (value: string) => boolean): boolean =>
  values.filter(test).length * 2 > values.length;

const NOT_AN_SSN = /routing|account|acct|bank|\b(ein|fein|aba|phone|check|zip|member)\b|spouse|beneficiary/;
const EMPLOYEE_NUMBER =
  /^(?:emp|empl|employee|worker|file|staff|person|personnel|badge|payroll|ee|associate) ?(?:number|no|num|nbr|id|code)(?: number)?$|^id$/;
const NOT_THEIR_NAME = /supervisor|manager|contact|beneficiary|spouse|agency|company|employer|approv|prepared/;

function ssnScore(column: SampleColumn, { employees }: Evidence): number {
  const { heading, values } = column;
  const isHeaded = fieldHeaded(heading) === 'ssn' || /\bssn\b/.test(wordsOf(heading));
  if (NOT_AN_SSN.test(wordsOf(heading)) && fieldHeaded(heading) !== 'ssn') return 0;
  if (values.some((value) => employees.has(ssnIn(value) ?? '')) && most(column, (value) => ssnIn(value) !== undefined))
    return 4;
  // "Social Security" also heads a tax.
  if (isHeaded)
    return values.length === 0 || most(column, (value) => /^[^.]*\d{4}(\.0)?$|E\+?\d+$/i.test(value)) ? 3 : 0;
  if (most(column, (value) => /^[\dX*]{3}-[\dX*]{2}-\d{4}$/i.test(value))) return 2;
  return Number(
    most(column, isSsn) && !EMPLOYEE_NUMBER.test(wordsOf(heading)) && distinct(values).length * 3 > values.length,
  );
}

const dateOf = (value: string): string | undefined => {
  const date = dateIn(value, { field: 'periodEnd' }, LATEST_DATE.replace('2199', '2090'));
  return typeof date === 'string' ? date : undefined;
};

const isDateLike = (value: string): boolean => datesWithin(value).length > 0 || /^(\d{5}|\d{8})(\.0)?$/.test(value);

function formatsOf(field: MapField, { values }: SampleColumn): Target['formats'] {
  const { type } = VOCABULARY[field];
  const dayFirst =
    values.some((value) => /^(1[3-9]|[23]\d)[-/.]\d\d?[-/.]\d{4}$/.test(value)) &&
    !values.some((value) => /^\d\d?[-/.](1[3-9]|[23]\d)[-/.]/.test(value));
  return (type === 'date' || type === 'month') && dayFirst ? { dateFormat: 'DD/MM/YYYY' } : {};
}

/** A heading is believed only where the values agree with it: "State" also heads a tax, and "Plan" a health plan. */
function fits(field: MapField, column: SampleColumn, context: AnswerContext): boolean {
  const { values, heading } = column;
  const { type } = VOCABULARY[field];
  if (values.length === 0) return field !== 'paidDate' && field !== 'plan' && field !== 'system';
  if (field === 'plan') return values.some((value) => planNamed(value, context) !== undefined);
  if (field === 'system')
    return values.every((value) => [context.system, ...context.otherSystems].includes(value.toUpperCase()));
  if (field === 'reportingGroup')
    return values.some((value) => context.groups.some(({ number }) => number === value.toUpperCase()));
  if (type === 'date') return values.some(isDateLike) && !most(column, isRange);
  if (type === 'month')
    return most(
      column,
      (value) =>
        readMonth(value) !== undefined || (isDateLike(value) && !isRange(value) && wordsOf(heading) !== 'period'),
    );
  if (type === 'adjustment') return values.every((value) => /^(prior|retro)$/i.test(value));
  if (type === 'count') return most(column, (value) => /^\d\d?(\.0)?$/.test(value));
  return (
    !most(column, (value) => /^[-($]*[\d,]*\.\d\d\)?$/.test(value)) &&
    !(column.isNumeric && /Name$|^state$|^city$|^taxed$/.test(field))
  );
}

/** A start and an end that are never more than a month apart are a pay period's, whatever they are headed. */
function periodColumns(columns: readonly SampleColumn[]): [SampleColumn, SampleColumn] | undefined {
  const headed = (pattern: RegExp): SampleColumn | undefined =>
    columns.find(({ heading }) => pattern.test(wordsOf(heading)));
  const begin = headed(/^(pay |earnings? )?(start|begin|beginning|from)( date| dt)?$/);
  const end = headed(/^(pay |earnings? )?(end|ending|to|through|thru)( date| dt)?$/);
  const isPeriod = (from: string | undefined, to: string | undefined): boolean =>
    from !== undefined && to !== undefined && from <= to && daysBetween(from, to) <= 31;
  if (!begin?.values.length || !end) return undefined;
  return begin.cells.every((cell, row) => cell === '' || isPeriod(dateOf(cell), dateOf(end.cells[row] ?? '')))
    ? [begin, end]
    : undefined;
}

const CAPTIONS: [RegExp, MapField[]][] = [
  [/\b(pay ?day|pay date|check date|payment date)\b/i, ['paidDate']],
  [/\bperiod (begin\w*|start\w*)\b/i, ['periodBegin']],
  [/\bperiod end\w*\b/i, ['periodEnd']],
  [/\bperiod\b/i, ['periodBegin', 'periodEnd']],
];

/** The dates that only the titles give, such as "Pay day: 10/30/2026". */
function withCaptions(given: DataMap, { titles, columns }: Sample): DataMap {
  const paid = fieldIn(given, 'paidDate');
  const paydays = columns.find(({ heading }) => heading === paid?.heading)?.values ?? [];
  // A period in the title of several paydays is that of the report, and not of its pay.
  if (distinct(paydays).length > 1) return given;
  let { fields } = given;
  for (const [pattern, wanted] of CAPTIONS) {
    for (const title of titles.map((cells) => cells.join(' '))) {
      const caption = pattern.exec(title)?.[0];
      const dates = (caption ? datesAfter(caption, title) : []).flatMap((date) => dateOf(date) ?? []);
      const isMapped = fields.some(
        ({ field }) => wanted.includes(field) || (field === 'earningPeriod' && !wanted.includes('paidDate')),
      );
      const isShort = daysBetween(dates[0] ?? LATEST_DATE, dates.at(-1) ?? LATEST_DATE) <= 31;
      if (dates.length === wanted.length && isShort && !isMapped)
        fields = [...fields, ...wanted.map((field) => ({ field, caption }))];
    }
  }
  return { ...given, fields };
}

/** The order in which the employer's own people are written, if any of them are in the sample. */
function nameOrderIn(
  names: SampleColumn,
  ssns: SampleColumn | undefined,
  { employees }: Evidence,
): FieldMap['nameOrder'] {
  const orders = names.cells.flatMap((name, row) => {
    const known = employees.get(ssnIn(ssns?.cells[row] ?? '') ?? '');
    const [first] = wordsOfName(name);
    if (!known || name.includes(',')) return [];
    return first === wordsOfName(known.firstName)[0]
      ? 'first-last'
      : first === wordsOfName(known.lastName)[0]
        ? 'last-first'
        : [];
  });
  return distinct(orders).length === 1 ? orders[0] : undefined;
}

/** Whether a column's values that pass a test are all on rows that have no amounts, while it has others that do. */
function isInTitleRows(
  column: SampleColumn,
  isTitle: (row: number) => boolean,
  test: (value: string) => boolean,
): boolean {
  const rows = column.cells.flatMap((cell, row) => (test(cell) ? row : []));
  return rows.length > 0 && rows.every(isTitle);
}

export interface Described {
  map: DataMap;
  /** The columns that are left, to be tried as pay codes and amounts. */
  rest: SampleColumn[];
  /** The same for each row of one person's check, and empty for a title. */
  checks: string[];
  ssns: SampleColumn | undefined;
}

export function proposeFields(empty: DataMap, sample: Sample, evidence: Evidence, context: AnswerContext): Described {
  const { columns } = sample;
  let map = empty;
  const used = new Map<SampleColumn, string>();
  const take = (column: SampleColumn, fields: MapField[], more: Partial<FieldMap> = {}): void => {
    if (used.has(column) || fields.length === 0 || fieldIn(map, ...fields)) return;
    used.set(column, fields[0] ?? '');
    // A column that gives two fields must not be taken from the first when it is given to the second.
    for (const field of fields)
      map = withField(map, { source: column.source, place: {}, formats: formatsOf(field, column) }, field, more);
  };
  const hasMoney = (row: number): boolean =>
    columns.some(({ cells, figures }) => figures[row] !== 0 && /[.,:]/.test(cells[row] ?? ''));
  const isTitle = (row: number): boolean =>
    !hasMoney(row) && columns.filter(({ figures }) => figures[row] !== 0).length < 2;

  // A title is alone in its row, and falls in the first column, which may be that of the SSNs.
  const isAlone = (cell: string, row: number): boolean =>
    !SSN_WITHIN.test(cell) && columns.filter(({ cells }) => cells[row]).length === 1;
  const scores = columns.map((column, index) =>
    ssnScore(
      index === 0 ? { ...column, values: column.cells.filter((cell, row) => cell && !isAlone(cell, row)) } : column,
      evidence,
    ),
  );
  const ssns = Math.max(0, ...scores) > 0 ? columns[scores.indexOf(Math.max(...scores))] : undefined;
  const hasBanners = !ssns && columns.some((column) => isInTitleRows(column, isTitle, (cell) => SSN_WITHIN.test(cell)));
  if (ssns) take(ssns, ['ssn']);
  if (hasBanners)
    map = {
      ...map,
      fields: [
        { field: 'ssn', above: true },
        { field: 'fullName', above: true },
      ],
    };

  // The date that made someone a member outranks the date that they were last hired, and that the first.
  const rank = ({ heading }: SampleColumn): number =>
    /eligib|member/i.test(heading) ? 0 : /orig/i.test(heading) ? 2 : 1;
  for (const column of columns.toSorted((a, b) => rank(a) - rank(b))) {
    const field = fieldHeaded(column.heading);
    if (!field || field === 'ssn' || !fits(field, column, context)) continue;
    if (field === 'fullName' && columns.some(({ heading }) => fieldHeaded(heading) === 'lastName')) continue;
    take(column, [field], field === 'fullName' ? { nameOrder: nameOrderIn(column, ssns, evidence) } : {});
  }
  const [begin, end] = periodColumns(columns) ?? [];
  if (begin && end && !fieldIn(map, 'periodBegin', 'periodEnd')) {
    take(begin, ['periodBegin']);
    take(end, ['periodEnd']);
  }
  for (const column of columns) {
    const words = wordsOf(column.heading);
    const mayName =
      !fieldIn(map, 'lastName') &&
      !NOT_THEIR_NAME.test(words) &&
      (!isAboutTheJob(column.heading) || /name|employee/.test(words));
    if (mayName && most(column, isLastCommaFirst)) take(column, ['fullName']);
    else if (
      most(column, (value) => /^(m|f|male|female)$/i.test(value)) &&
      distinct(column.values).length > 1 &&
      words === ''
    )
      take(column, ['gender']);
    else take(column, fieldsOfDates(column.heading, column.values));
  }
  const number = columns.find(
    (column) => !used.has(column) && column.values.length > 0 && EMPLOYEE_NUMBER.test(wordsOf(column.heading)),
  );
  if (number) {
    used.set(number, 'employeeNumber');
    map = { ...map, employeeNumber: number.source };
  }
  const titled = fieldIn(map, 'ssn', 'fullName', 'lastName')
    ? undefined
    : columns.find((column) => isInTitleRows(column, isTitle, isLastCommaFirst));
  if (titled) map = { ...map, fields: [...map.fields, { field: 'fullName', ...titled.source, above: true }] };
  map = withCaptions(map, sample);
  if (fieldIn(map, 'periodBegin') && context.rulebook.reporting.reportsByMonthEarned)
    map = { ...map, splitPeriods: true };

  const columnsOf = (...fields: string[]): SampleColumn[] =>
    [...used].filter(([, field]) => fields.includes(field)).map(([column]) => column);
  const identity = [...columnsOf('ssn', 'employeeNumber'), ...columnsOf('fullName', 'lastName')].slice(0, 1);
  const dates = columnsOf('paidDate', 'periodBegin', 'periodEnd', 'earningPeriod');
  let [person, dated] = ['', ''];
  const checks = Array.from({ length: sample.rowCount }, (_, row) => {
    const named = hasBanners || titled ? (isTitle(row) ? String(row) : '') : identity[0]?.cells[row];
    person = named === '' || named === undefined ? person : named;
    if (dates.some(({ cells }) => cells[row])) dated = dates.map(({ cells }) => cells[row]).join('|');
    return `${person}|${dated}`;
  });
  // A column that titles use for the person may hold something else in the rows of pay.
  const inPayRows = (column: SampleColumn): SampleColumn => {
    const cells = column.cells.map((cell, row) => (isTitle(row) && (hasBanners || titled) ? '' : cell));
    return { ...column, cells, values: cells.filter(Boolean) };
  };
  return { map, rest: columns.filter((column) => !used.has(column)).map(inPayRows), checks, ssns };
}
