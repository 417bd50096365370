import { fieldInvalid, fieldRequired } from '../../../common/messages/field-messages';
import { type Message, oneOf } from '../../../common/messages/message';
import { distinct } from '../../../common/values/collections';
import { LATEST_DATE } from '../../../common/values/dates';
import type { Instruction } from '../line';
import { readCell, Unreadable } from './cells';
import type { DataMap, FieldMap } from './definition';
import type { MapField } from './vocabulary';

function faultsInField(given: FieldMap, format: DataMap['format'], field: string): (Message | false)[] {
  const { heading, column, start, width, constant } = given;
  const sources = [constant, ...(format === 'table' ? [heading, column] : [start && width])].filter(
    (source) => source !== undefined,
  );
  const strays = (format === 'table' ? [start, width] : [heading, column]).some((source) => source !== undefined);
  const expected =
    format === 'table' ? 'exactly one of heading, column and constant' : 'either start and width, or a constant';
  const value = constant === undefined ? '' : readCell(constant, { field: given.field }, LATEST_DATE);
  return [
    (sources.length !== 1 || strays) && fieldInvalid({ field, label: `source of ${given.field}`, expected }),
    value instanceof Unreadable &&
      fieldInvalid({ field: `${field}.constant`, label: `constant for ${given.field}`, expected: value.expected }),
  ];
}

/** What each kind of line cannot do without: one of each list. */
const NEEDS: Record<Instruction['kind'], MapField[][]> = {
  profile: [['lastName', 'fullName']],
  employment: [['beginDate', 'endDate', 'terminationDate']],
  leave: [['leaveBeginDate'], ['leaveType']],
  earnings: [['compensation'], ['status']],
  contribution: [['amount', 'employerAmount', 'rateOption']],
  'plan-choice': [['choice'], ['choiceDate']],
};

/** The fields that must still be mapped before the map can be used. */
export function unmappedIn({ fields, lines }: DataMap): string[] {
  const lacks = (own: FieldMap[], choices: MapField[]): boolean =>
    ![...fields, ...own].some(({ field }) => choices.includes(field));
  return distinct([
    ...(fields.some(({ field, constant }) => field === 'ssn' && constant === undefined) ? [] : ['ssn']),
    ...(lines.length === 0 ? ['compensation'] : []),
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
    ...unmappedIn(map).map((field) =>
      fieldRequired({ field: 'definition', label: `mapping of ${field}`, expected: 'a column for it' }),
    ),
  ].filter((fault) => fault !== false);
}
