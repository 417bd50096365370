import { patched } from '../../../rulebooks/model';
import {
  allFieldsOf,
  type CodeTranslation,
  type DataMap,
  type FieldMap,
  fieldIn,
  isColumn,
  type LineMap,
  names,
  type Reason,
  type Source,
  sourceOf,
} from './definition';
import type { MapField } from './vocabulary';

// Each function here returns a map with one decision changed. The proposal and the answers to its questions are made of these.

/** A column as a map should name it, and as any map might. */
export interface Target {
  source: Source;
  place: Source;
  formats?: Pick<FieldMap, 'dateFormat' | 'decimalMark' | 'nameOrder' | 'above'>;
}

const NO_SOURCE = { heading: null, column: null, start: null, width: null };
const OF_PAY: MapField[] = ['compensation', 'hours', 'days'];

/** A line of each kind is read once all of one of these lists of fields is mapped. */
const CALLS_FOR: [LineMap['kind'], MapField[][]][] = [
  [
    'profile',
    ['fullName', 'lastName'].flatMap((name) => [
      [name, 'birthDate'],
      [name, 'addressLine1'],
    ]) as MapField[][],
  ],
  ['employment', [['beginDate'], ['endDate'], ['terminationDate']]],
  ['leave', [['leaveBeginDate']]],
  ['plan-choice', [['choice']]],
  ['contribution', [['amount'], ['employerAmount'], ['rateOption']]],
];

const orNull = <Item>(items: Item[] | undefined): Item[] | null => (items?.length ? items : null);

function withFields(map: DataMap, change: (field: FieldMap) => FieldMap | []): DataMap {
  return {
    ...map,
    fields: map.fields.flatMap(change),
    lines: map.lines.map((line) => (line.fields ? { ...line, fields: line.fields.flatMap(change) } : line)),
  };
}

/** Adds the lines that the fields call for, and drops those that have lost what they were made of. */
function withLinesNeeded(map: DataMap, before: DataMap): DataMap {
  const isCalledFor = (kind: LineMap['kind'], fields: FieldMap[]): boolean =>
    (CALLS_FOR.find(([each]) => each === kind)?.[1] ?? OF_PAY.map((field) => [field])).some((needed) =>
      needed.every((name) => fields.some(({ field }) => field === name)),
    );
  const kept = map.lines.filter(({ kind, fields = [] }, index) => {
    const was = [...before.fields, ...(before.lines[index]?.fields ?? [])];
    return isCalledFor(kind, [...map.fields, ...fields]) || !isCalledFor(kind, was);
  });
  const added = CALLS_FOR.map(([kind]) => kind)
    .filter(
      (kind) =>
        isCalledFor(kind, map.fields) && !isCalledFor(kind, before.fields) && !kept.some((line) => line.kind === kind),
    )
    .map((kind) => ({ kind }));
  return {
    ...map,
    lines: [
      ...kept.filter(({ kind }) => kind !== 'earnings'),
      ...added,
      ...kept.filter(({ kind }) => kind === 'earnings'),
    ],
  };
}

/** The map with nothing decided about a column. */
export function withoutColumn(map: DataMap, { place }: Target): DataMap {
  const others = <Of extends Source>(sources: Of[] | undefined): Of[] | undefined =>
    sources?.filter((source) => !names(source, place));
  const changed = withFields(map, (field) => {
    const plus = others(field.plus);
    if (!isColumn(field) || !names(field, place))
      return patched(field, { plus: orNull(plus), holds: orNull(others(field.holds)) });
    const [next, ...rest] = plus ?? [];
    return next ? patched(field, { ...NO_SOURCE, ...sourceOf(next), plus: orNull(rest), holds: null }) : [];
  });
  const employeeNumber = map.employeeNumber && names(map.employeeNumber, place) ? null : undefined;
  return withLinesNeeded(patched(changed, { leftOut: others(map.leftOut), employeeNumber }), map);
}

export function leavingOut(given: DataMap, column: Target, reason: Reason): DataMap {
  const map = withoutColumn(given, column);
  return { ...map, leftOut: [...(map.leftOut ?? []), { ...column.source, reason }] };
}

const statusOf = ({ fields }: LineMap): FieldMap | undefined => fields?.find(({ field }) => field === 'status');

function adding(fields: FieldMap[], field: MapField, { source, formats }: Target): FieldMap[] {
  const first = fields.find((each) => each.field === field);
  if (!first) return [...fields, { field, ...source, ...formats }];
  return fields.map((each) => (each === first ? { ...first, plus: [...(first.plus ?? []), source] } : each));
}

/** Adds a column of pay or time to the line of a status. Regular pay has the status of the row's code, if it has one. */
export function withPay(given: DataMap, column: Target, field: MapField, status: string, regular: string): DataMap {
  const map = withoutColumn(given, column);
  const byCode = status === regular && map.fields.some((each) => each.field === 'status');
  const line = map.lines.find(
    (each) => each.kind === 'earnings' && (byCode ? !statusOf(each) : statusOf(each)?.constant === status),
  );
  if (line && status === regular && map.fields.some((each) => each.field === field))
    return { ...map, fields: adding(map.fields, field, column) };
  if (line)
    return {
      ...map,
      lines: map.lines.map((each) =>
        each === line ? { ...line, fields: adding(line.fields ?? [], field, column) } : each,
      ),
    };

  const fresh: LineMap = {
    kind: 'earnings',
    fields: [...adding([], field, column), ...(byCode ? [] : [{ field: 'status', constant: status } as const])],
  };
  const firstPay = map.lines.findIndex(({ kind }) => kind === 'earnings');
  return {
    ...map,
    lines: map.lines.toSpliced(status === regular && firstPay >= 0 ? firstPay : map.lines.length, 0, fresh),
  };
}

/** Says that the first column of pay or hours already holds another. With no status, that part is not reportable. */
export function withHeldPart(given: DataMap, column: Target, field: MapField, status: string | undefined): DataMap {
  const map = withoutColumn(given, column);
  const whole = fieldIn(map, field);
  const part = patched<Source & { status?: string }>(column.source, { status });
  return withFields(map, (each) => (each === whole ? { ...each, holds: [...(each.holds ?? []), part] } : each));
}

/** Reads all the pay, or all the hours, from one column. What was read under another status becomes a part of it. */
export function withWhole(given: DataMap, column: Target, field: MapField, regular: string): DataMap {
  const parts = given.lines.flatMap((line) =>
    (line.fields ?? [])
      .filter((each) => each.field === field && isColumn(each))
      .flatMap((each) =>
        [each, ...(each.plus ?? [])].map((source) => ({ source, status: statusOf(line)?.constant ?? regular })),
      ),
  );
  const held = (fieldIn(given, field)?.holds ?? []).map((source) => ({ source, status: source.status }));
  const targetOf = (source: Source): Target => ({ source: sourceOf(source), place: sourceOf(source) });
  const others = [...parts, ...held].filter(({ source }) => !names(source, column.place));
  const cleared = others.reduce((map, { source }) => leavingOut(map, targetOf(source), 'already-counted'), given);
  return others
    .filter(({ status }) => status !== regular)
    .reduce(
      (map, { source, status }) => withHeldPart(map, targetOf(source), field, status),
      withPay(cleared, column, field, regular, regular),
    );
}

/** Adds a column to the amounts that all of a row's lines share. */
export function withSharedAmount(given: DataMap, column: Target, field: MapField): DataMap {
  const map = withoutColumn(given, column);
  return withLinesNeeded({ ...map, fields: adding(map.fields, field, column) }, map);
}

/** Reads a field from a column, in place of wherever it was read from. */
export function withField(given: DataMap, column: Target, field: MapField, more: Partial<FieldMap> = {}): DataMap {
  const map = withoutColumn(given, column);
  const fields = [
    ...map.fields.filter((each) => each.field !== field),
    { field, ...column.source, ...column.formats, ...more },
  ];
  return withLinesNeeded({ ...map, fields }, map);
}

/** The first line of pay goes by the row's code, so it gives up its own status. */
function withRowCode(map: DataMap, change: (fields: FieldMap[]) => FieldMap[]): DataMap {
  const firstPay = map.lines.find(({ kind }) => kind === 'earnings');
  const lines = map.lines.map((line) =>
    line === firstPay ? { ...line, fields: line.fields?.filter(({ field }) => field !== 'status') } : line,
  );
  const others = map.fields.filter(({ field, constant }) => field !== 'status' || constant === undefined);
  return { ...map, lines, fields: change(others) };
}

/** Makes a column the pay code of each row, or one more part of that code. */
export const withPayCode = (map: DataMap, column: Target): DataMap =>
  withRowCode(withoutColumn(map, column), (fields) =>
    adding(fields, 'status', column).map((each) => (each.field === 'status' ? patched(each, { codes: null }) : each)),
  );

export const withPayCodeInTitles = (map: DataMap): DataMap =>
  withRowCode(patched(map, { titlesAreLabels: null }), (fields) => [...fields, { field: 'status', above: true }]);

/** A first line of pay that has lost its column of codes is regular pay again. */
export function withStatuses(map: DataMap, regular: string): DataMap {
  if (map.fields.some(({ field }) => field === 'status')) return map;
  const constant = { field: 'status', constant: regular } as const;
  const lines = map.lines.map((line) =>
    line.kind === 'earnings' && !statusOf(line) ? { ...line, fields: [...(line.fields ?? []), constant] } : line,
  );
  return { ...map, lines };
}

/** `isSame` tells whether a code in the map is the one being decided. */
export function withCode(
  map: DataMap,
  of: FieldMap,
  translation: CodeTranslation,
  isSame: (from: string) => boolean,
): DataMap {
  const place = (field: FieldMap): string => JSON.stringify([field.field, sourceOf(field)]);
  const target = allFieldsOf(map).find((field) => place(field) === place(of) && field.constant === undefined);
  return withFields(map, (field) => {
    if (field !== target) return field;
    const codes = field.codes ?? [];
    const index = codes.findIndex(({ from }) => isSame(from));
    return { ...field, codes: index < 0 ? [...codes, translation] : codes.with(index, translation) };
  });
}

export function withSheet(map: DataMap, sheet: string, reason: Reason | undefined): DataMap {
  const leftOut = (map.leftOut ?? []).filter((omission) => omission.sheet !== sheet);
  const sheets = (map.sheets ?? []).filter((name) => name !== sheet);
  if (reason) return patched(map, { leftOut: [...leftOut, { sheet, reason }], sheets: orNull(sheets) });
  return patched(map, { leftOut, sheets: [...sheets, sheet], sheet: null });
}

/** Reads one field, or both ends of a pay period, from a column. `splits` is for a state that reports by the month earned. */
export function withFieldsFrom(given: DataMap, column: Target, fields: readonly MapField[], splits: boolean): DataMap {
  const map = fields.reduce(
    (each, field) => withField(each, { ...column, place: {} }, field),
    withoutColumn(given, column),
  );
  return splits && fields.includes('periodBegin') ? { ...map, splitPeriods: true } : map;
}

export const withRepeats = (map: DataMap, { source, place }: Target, once: boolean): DataMap => ({
  ...map,
  repeats: [...(map.repeats ?? []).filter((each) => !names(each, place)), { ...source, once }],
});
