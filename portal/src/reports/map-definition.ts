import type { Schemas } from '../api/types';

type Definition = Schemas['DataMapDefinition'];
type Column = Schemas['SampleColumn'];
type MapField = Schemas['MapField'];

const OF_PAY: MapField[] = ['compensation', 'hours', 'days'];
/** A line of each kind is read once one of these is mapped. */
const CALLS_FOR: [Schemas['LineKind'], MapField[]][] = [
  ['profile', ['birthDate', 'addressLine1']],
  ['employment', ['beginDate', 'endDate', 'terminationDate']],
  ['leave', ['leaveBeginDate']],
  ['plan-choice', ['choice']],
  ['contribution', ['amount', 'employerAmount', 'rateOption']],
];

const reads = (map: Schemas['FieldMap'], { heading, column, start }: Column): boolean =>
  map.heading === undefined
    ? (map.column ?? map.start) !== undefined && map.column === column && map.start === start
    : map.heading === heading;

/** The map with one column read as another field, or as nothing. Pay goes on a line that lacks it, or on a new one. */
export function remapped(
  definition: Definition,
  column: Column,
  field: MapField | '',
  regularStatus: string,
): Definition {
  const { heading, start, width } = column;
  const source =
    heading === undefined ? (start === undefined ? { column: column.column } : { start, width }) : { heading };
  const fields = definition.fields.filter((map) => !reads(map, column) && map.field !== field);
  const lines = definition.lines.map((line) => ({
    ...line,
    fields: line.fields?.filter((map) => !reads(map, column) && !(field === 'status' && map.field === field)) ?? [],
  }));

  if (field && OF_PAY.includes(field)) {
    const line = lines.find(({ kind, fields: own }) => kind === 'earnings' && !own.some((map) => map.field === field));
    const status = fields.some((map) => map.field === 'status')
      ? []
      : [{ field: 'status', constant: regularStatus } as const];
    if (line) line.fields.push({ field, ...source });
    else lines.push({ kind: 'earnings', fields: [{ field, ...source }, ...status] });
  } else if (field) fields.push({ field, ...source });

  const all = [...fields, ...lines.flatMap((line) => line.fields)].map((map) => map.field);
  const others = CALLS_FOR.filter(([, own]) => own.some((each) => all.includes(each))).map(
    ([kind]) => lines.find((line) => line.kind === kind) ?? { kind },
  );
  const pay = lines.filter((line) => line.kind === 'earnings' && line.fields.some((map) => OF_PAY.includes(map.field)));
  return { ...definition, fields, lines: [...others, ...pay] };
}
