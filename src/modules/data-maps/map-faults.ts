import { fieldInvalid, fieldRequired } from '../../common/messages/field-messages';
import { type Message, oneOf } from '../../common/messages/message';
import { distinct } from '../../common/values/collections';
import { LATEST_DATE } from '../../common/values/dates';
import type { Instruction } from '../../rulebooks/model';
import { readCell } from './reading/cells';
import { Unreadable } from './reading/unreadable';
import { type DataMap, type FieldMap, isColumn, type Source } from './definition/definition';
import { type MapField, NAME_FIELDS, VOCABULARY } from './definition/vocabulary';

/** `others` counts the ways, besides a column, in which it says where its value is. */
function faultInSource(
  source: Source,
  others: number,
  format: DataMap['format'],
  field: string,
  what: string,
): Message | false {
  const { heading, column, start, width } = source;
  const own = (format === 'table' ? [heading, column] : [start && width]).filter((each) => each !== undefined);
  const strays = (format === 'table' ? [start, width] : [heading, column]).some((each) => each !== undefined);
  const expected =
    format === 'table' ? 'exactly one of heading, column and constant' : 'either start and width, or a constant';
  return (own.length + others !== 1 || strays) && fieldInvalid({ field, label: `source of ${what}`, expected });
}

function faultsInField(given: FieldMap, format: DataMap['format'], field: string): (Message | false)[] {
  const { constant, caption, above, plus = [], holds = [], codes = [] } = given;
  const { type } = VOCABULARY[given.field];
  const others = [constant, caption, above && !isColumn(given) ? above : undefined].filter(
    (each) => each !== undefined,
  );
  const value = constant === undefined ? '' : readCell(constant, { field: given.field }, LATEST_DATE);
  const onlyFor = (property: string, fields: string): Message =>
    fieldInvalid({ field: `${field}.${property}`, label: `use of ${property}`, expected: `it only for ${fields}` });
  return [
    faultInSource(given, others.length, format, field, given.field),
    ...plus.map((source, index) => faultInSource(source, 0, format, `${field}.plus[${index}]`, given.field)),
    ...holds.map((source, index) => faultInSource(source, 0, format, `${field}.holds[${index}]`, given.field)),
    value instanceof Unreadable &&
      fieldInvalid({ field: `${field}.constant`, label: `constant for ${given.field}`, expected: value.expected }),
    holds.length > 0 && !['compensation', 'hours'].includes(given.field) && onlyFor('holds', 'compensation and hours'),
    caption !== undefined && type !== 'date' && onlyFor('caption', 'a date'),
    above === true && type === 'amount' && onlyFor('above', 'a field that is not an amount'),
    codes.some(({ leftOut }) => leftOut) &&
      !['status', 'plan'].includes(given.field) &&
      onlyFor('codes', 'status and plan, when a code is left out'),
  ];
}

/** What each kind of line cannot do without: one of each list. */
const NEEDS: Record<Instruction['kind'], MapField[][]> = {
  profile: [['lastName', 'fullName']],
  employment: [['beginDate', 'endDate', 'terminationDate']],
  leave: [['leaveBeginDate'], ['leaveType']],
  earnings: [['status']],
  contribution: [['amount', 'employerAmount', 'rateOption']],
  'plan-choice': [['choice'], ['choiceDate']],
};

/** The fields that must still be mapped before the map can be used. */
export function unmappedIn(map: DataMap): string[] {
  const { fields, lines, employeeNumber } = map;
  const knowsWho = ({ field, constant }: FieldMap): boolean =>
    (field === 'ssn' || NAME_FIELDS.includes(field)) && constant === undefined;
  const pay = lines.filter(({ kind }) => kind === 'earnings');
  const lacks = (own: FieldMap[], choices: MapField[]): boolean =>
    ![...fields, ...own].some(({ field }) => choices.includes(field));
  return distinct([
    ...(employeeNumber || fields.some(knowsWho) ? [] : ['ssn']),
    ...(lines.length === 0 || (pay.length > 0 && pay.every((line) => lacks(line.fields ?? [], ['compensation'])))
      ? ['compensation']
      : []),
    ...lines.flatMap(({ kind, fields: own = [] }) => NEEDS[kind].filter((choices) => lacks(own, choices)).map(oneOf)),
  ]);
}

export function faultsInMap(map: DataMap): Message[] {
  const lists = [
    ['fields', map.fields] as const,
    ...map.lines.map(({ fields = [] }, index) => [`lines[${index}].fields`, fields] as const),
  ];
  return [
    ...lists.flatMap(([place, fields]) => [
      ...fields.flatMap((field, index) => faultsInField(field, map.format, `definition.${place}[${index}]`)),
      distinct(fields.map(({ field }) => field)).length < fields.length &&
        fieldInvalid({ field: `definition.${place}`, label: 'list of fields', expected: 'each field once' }),
    ]),
    ...(map.leftOut ?? []).map((omission, index) =>
      faultInSource(
        omission,
        Number(omission.sheet !== undefined),
        map.format,
        `definition.leftOut[${index}]`,
        'what is left out',
      ),
    ),
    map.employeeNumber !== undefined &&
      faultInSource(map.employeeNumber, 0, map.format, 'definition.employeeNumber', 'the employee number'),
    ...unmappedIn(map).map((field) =>
      fieldRequired({ field: 'definition', label: `mapping of ${field}`, expected: 'a column for it' }),
    ),
  ].filter((fault) => fault !== false);
}
