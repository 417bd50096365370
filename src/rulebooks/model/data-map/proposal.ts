import { bareCell, delimiterOf, splitRow } from '../../../common/text/delimited';
import { distinct, mapNullable } from '../../../common/values/collections';
import { codesOf } from '../code';
import { patched } from '../facts';
import type { FilePage } from '../file';
import { Rulebook } from '../rulebook';
import type { DataMap, FieldMap, LineMap } from './definition';
import { joinedRows } from './table';
import { foldHeading, MAP_FIELDS, type MapField, OVERTIME_HEADINGS, VOCABULARY } from './vocabulary';

/** A column of a sample, and where a map would find it. */
export interface SampleColumn {
  source: Pick<FieldMap, 'heading' | 'column' | 'start' | 'width'>;
  values: string[];
}

const MOST_CODES = 30;

const isSsn = (cell: string): boolean => /^\d{3}[- ]?\d\d[- ]?\d{4}$/.test(cell);
const fieldHeaded = (heading = ''): MapField | undefined =>
  MAP_FIELDS.find((field) => VOCABULARY[field].headings?.test(foldHeading(heading)));
const looksLikeHeadings = (cells: string[]): boolean => !cells.some(isSsn) && cells.filter(fieldHeaded).length >= 2;

function delimitedColumns(head: string[], delimiter: string): SampleColumn[] {
  const rows = joinedRows(head, delimiter).map(({ text }) => splitRow(text, delimiter).map(bareCell));
  const firstPerson = rows.findIndex((cells) => cells.some(isSsn));
  const above = rows.slice(0, Math.max(firstPerson, 0)).findLast((cells) => cells.filter(Boolean).length > 1);
  const headings = rows.find(looksLikeHeadings) ?? above;
  const data =
    firstPerson < 0
      ? rows.slice(rows.indexOf(headings ?? []) + 1)
      : rows.filter((cells) => cells.some((cell) => isSsn(cell) || /^\d{7,8}$/.test(cell)));
  return Array.from({ length: Math.min(200, (headings ?? data[0] ?? []).length) }, (_, index) => {
    const heading = headings?.[index] ?? '';
    const isUnique =
      foldHeading(heading) !== '' &&
      heading.length <= 200 &&
      headings?.filter((other) => foldHeading(other) === foldHeading(heading)).length === 1;
    return {
      source: isUnique ? { heading } : { column: index + 1 },
      values: data.map((cells) => cells[index] ?? '').filter(Boolean),
    };
  });
}

/** A column begins wherever every row has two blanks before it, or one beside a figure. */
function fixedWidthColumns(head: string[]): (SampleColumn & { name: string })[] {
  const data = head.filter((line) => /\d{3}-?\d\d-?\d{4}/.test(line));
  const headings = head.find((line) => looksLikeHeadings(line.split(/\s{2,}/))) ?? '';
  const mask = Array.from({ length: Math.min(2000, Math.max(0, ...data.map(({ length }) => length))) }, (_, index) => {
    const used = [...data, headings].map((line) => line[index] ?? ' ').filter((character) => character !== ' ');
    return used.length === 0 ? ' ' : used.some((character) => /\d/.test(character)) ? '9' : 'x';
  }).join('');
  const runs = [...mask.matchAll(/(?:x x|\S)+/g)];
  return runs.map(({ index, 0: run }, each) => {
    // Figures grow to the left, and words to the right.
    const from =
      run.endsWith('9') && runs[each - 1]?.[0].endsWith('9')
        ? (runs[each - 1]?.index ?? 0) + (runs[each - 1]?.[0].length ?? 0)
        : index;
    const to = run.endsWith('9') ? index + run.length : (runs[each + 1]?.index ?? index + run.length + 1) - 1;
    return {
      name: headings.slice(from, to).trim(),
      source: { start: from + 1, width: to - from },
      values: data.map((line) => line.slice(from, to).trim()).filter(Boolean),
    };
  });
}

/** Only what cannot be mistaken is recognized by its values alone. */
function fieldShownBy(values: string[]): MapField | undefined {
  const all = (test: (value: string) => boolean): boolean => values.length > 0 && values.every(test);
  if (all(isSsn)) return 'ssn';
  if (all((value) => /^\p{L}[\p{L}' -]+, ?\p{L}[\p{L}'. -]*$/u.test(value))) return 'fullName';
  return all((value) => /^(m|f|male|female)$/i.test(value)) && distinct(values).length > 1 ? 'gender' : undefined;
}

/** What a proposal may say: the state's systems, and its two usual statuses as this employer sends them. */
export interface Vocabulary {
  systems: Rulebook['systems'];
  statuses: Pick<Rulebook['statuses'], 'regular' | 'overtime'>;
}

function codesFor(field: MapField, values: string[], rulebook: Vocabulary): FieldMap['codes'] {
  const { systems, statuses } = rulebook;
  const meanings: Partial<Record<MapField, (value: string) => string | undefined>> = {
    plan: (value) =>
      systems
        .flatMap(({ plans }) => plans)
        .find((plan) => value.toUpperCase() === plan || new RegExp(`\\D${plan}$`).test(value)),
    system: (value) => codesOf(systems).find((code) => value.toUpperCase().startsWith(code)),
    status: (value) =>
      /^(reg|base|sal)/i.test(value)
        ? statuses.regular
        : /^(ot$|overtime)/i.test(value)
          ? statuses.overtime
          : undefined,
  };
  const codes = distinct(values)
    .slice(0, MOST_CODES)
    .flatMap((from) => mapNullable(meanings[field]?.(from), (to) => ({ from, to })) ?? []);
  return codes.some(({ from, to }) => from !== to) ? codes : undefined;
}

/** Sets what the sample proves. What it leaves open stays unset, so that the preview asks about it. */
function formatsOf(field: MapField, values: string[], rulebook: Vocabulary): Partial<FieldMap> {
  const { type } = VOCABULARY[field];
  const dayFirst =
    values.some((value) => /^(1[3-9]|[23]\d)\/\d\d?\/\d{4}$/.test(value)) &&
    !values.some((value) => /^\d\d?\/(1[3-9]|[23]\d)\//.test(value));
  return patched(
    {},
    {
      codes: codesFor(field, values, rulebook),
      dateFormat: (type === 'date' || type === 'month') && dayFirst ? 'DD/MM/YYYY' : undefined,
      decimalMark: type === 'amount' && values.some((value) => /\d,\d\d?\)?$/.test(value)) ? 'comma' : undefined,
    },
  );
}

const ON_A_LINE_OF_PAY: MapField[] = ['hours', 'days', 'compensation', 'status'];

/** A map from a sample's headings and values, with the columns that it saw. */
export function proposeMap(
  { head, sheet }: Pick<FilePage, 'head' | 'sheet'>,
  rulebook: Vocabulary,
): { map: DataMap; columns: SampleColumn[] } {
  const delimiter = sheet === null ? delimiterOf(head) : ',';
  const isTable =
    delimiter !== undefined &&
    (sheet !== null ||
      delimitedColumns(head, delimiter).some(
        ({ values, source }) => values.some(isSsn) || fieldHeaded(source.heading),
      ));
  const columns: (SampleColumn & { name?: string })[] = isTable
    ? delimitedColumns(head, delimiter)
    : fixedWidthColumns(head);
  const nameOf = ({ name, source }: (typeof columns)[number]): string => name ?? source.heading ?? '';

  const found = new Map<MapField, FieldMap>();
  const take = (field: MapField | undefined, { source, values }: SampleColumn): void => {
    if (field && !found.has(field)) found.set(field, { field, ...source, ...formatsOf(field, values, rulebook) });
  };
  const overtime = (['hours', 'compensation'] as const).flatMap((field) =>
    columns
      .filter((column) => OVERTIME_HEADINGS[field].test(foldHeading(nameOf(column))))
      .slice(0, 1)
      .map(({ source, values }) => ({ field, ...source, ...formatsOf(field, values, rulebook) })),
  );
  // A gross or a total already holds the overtime, and may hold pay that is not reportable, so it is the last resort.
  const isTotal = (column: SampleColumn): boolean => /^(gross|total)/.test(foldHeading(nameOf(column)));
  for (const column of columns.filter((each) => !isTotal(each))) take(fieldHeaded(nameOf(column)), column);
  const hasBasePay = found.has('compensation');
  for (const column of columns.filter(isTotal))
    if (!hasBasePay || overtime.length === 0) take(fieldHeaded(nameOf(column)), column);
  for (const column of columns) if (!fieldHeaded(nameOf(column))) take(fieldShownBy(column.values), column);
  if (found.has('lastName')) found.delete('fullName');

  const has = (...fields: MapField[]): boolean => fields.some((field) => found.has(field));
  const status = (constant: string): FieldMap => ({ field: 'status', constant });
  const pay = [
    ...ON_A_LINE_OF_PAY.flatMap((field) => found.get(field) ?? []),
    ...(has('status') ? [] : [status(rulebook.statuses.regular)]),
  ];
  const lines: (LineMap | false)[] = [
    has('lastName', 'fullName') && has('birthDate', 'addressLine1') && { kind: 'profile' },
    has('beginDate', 'endDate', 'terminationDate') && { kind: 'employment' },
    has('leaveBeginDate') && { kind: 'leave' },
    has('choice') && { kind: 'plan-choice' },
    has('compensation', 'hours') && { kind: 'earnings', fields: pay },
    hasBasePay &&
      overtime.length > 0 && { kind: 'earnings', fields: [...overtime, status(rulebook.statuses.overtime)] },
    has('amount', 'employerAmount', 'rateOption') && { kind: 'contribution' },
  ];
  const fields = [...found.values()].filter(({ field }) => !ON_A_LINE_OF_PAY.includes(field));
  return {
    map: { format: isTable ? 'table' : 'fixed-width', fields, lines: lines.filter((line) => line !== false) },
    columns,
  };
}
