import { quote } from '../../../common/messages/message';
import { type FileTotals, type LeftOut, type NotCounted, type PayAndHours, sumOfPay } from '../../report-processing';
import { allFieldsOf, names, type Omission, REASONS, sourcesOf } from '../definition/definition';
import { isLabelColumn, meaningOf, NEVER_PAY } from '../meanings/meanings';
import type { MappedFile } from '../reading/mapped-file';
import { describeColumn, placeOf } from '../reading/table';
import { type CodeTally, keyOfColumn } from '../reading/tally';

const UNDECIDED = 'the map does not say what it is';
const MOST_PEOPLE_LISTED = 20;

const part = (cause: LeftOut['cause'], text: string, { compensation, hours }: PayAndHours): LeftOut => ({
  cause,
  text,
  compensation,
  hours,
});

function ofCode(found: CodeTally): LeftOut[] {
  const { field, code, translation } = found;
  const name = `${field.field === 'plan' ? 'Plan' : 'Pay code'} ${quote(code)}`;
  if (!translation) return [part('pay-code', `${name}: ${UNDECIDED}`, found)];
  if (translation.leftOut) return [part('pay-code', `${name}: ${REASONS[translation.leftOut]}`, found)];
  if (translation.withheld) return [part('pay-code', `${name}: it is the member’s contribution, and not pay`, found)];
  const hours = { compensation: 0, hours: found.hours };
  return translation.withoutHours ? [part('pay-code', `${name}: its hours are on another row`, hours)] : [];
}

function ofPeople({ tally }: MappedFile): LeftOut[] {
  const people = [...tally.peopleLeftOut.values()];
  const why = 'not a member in this reporting group';
  if (people.length > MOST_PEOPLE_LISTED)
    return [part('person', `${people.length} people: each is ${why}`, sumOfPay(people))];
  return people.map((person) => part('person', `${person.label}: ${why}`, person));
}

function notCountedIn({ map, tally, sheets }: MappedFile, assumed: readonly Omission[]): NotCounted[] {
  const read = allFieldsOf(map).flatMap(sourcesOf);
  const contributions = allFieldsOf(map)
    .filter(({ field }) => /Contribution$|^amount$|^employerAmount$/.test(field))
    .flatMap(sourcesOf);
  const columns = [...tally.columns.values()].flatMap(({ column, total, holdsAmounts, hasFractions }) => {
    const place = placeOf(column);
    if (contributions.some((source) => names(source, place)))
      return { what: describeColumn(column), reason: 'it is read as a contribution', total };
    const reason =
      [...(map.leftOut ?? []), ...assumed].find((source) => names(source, place))?.reason ??
      NEVER_PAY[meaningOf(column.heading).kind];
    const isCounted = read.some((source) => names(source, place)) || tally.partsLeftOut.has(keyOfColumn(column));
    if (
      !holdsAmounts ||
      isCounted ||
      isLabelColumn(column.heading, hasFractions) ||
      /^(total|gross)-/.test(reason ?? '')
    )
      return [];
    return {
      what: describeColumn(column),
      reason: reason ? REASONS[reason] : UNDECIDED,
      total: reason === 'rate' ? null : total,
    };
  });
  const rows = (count: number, kind: string, reason: string): NotCounted[] =>
    count === 0 ? [] : [{ what: `${count} ${count === 1 ? 'row' : 'rows'} of ${kind}`, reason, total: null }];
  const unread = sheets.filter(({ use, fit }) => use !== 'read' && fit <= 0);
  return [
    ...columns,
    ...rows(tally.passedOver.total, 'totals', 'other rows add up to each'),
    ...rows(tally.passedOver['year-to-date'], 'year-to-date figures', 'they are not this period’s pay'),
    ...unread.map(({ page, use }) => ({
      what: `Sheet ${quote(page.sheet ?? '')}`,
      reason:
        use === 'no-people' ? 'it has nobody’s pay' : use === 'left-out' ? REASONS['not-pay'] : 'it has other headings',
      total: null,
    })),
  ];
}

/** What a file that has been read adds up to, and what of that no line takes. `assumed` is for a map that leaves nothing out itself. */
export function totalsOf(file: MappedFile, assumed: readonly Omission[] = []): FileTotals {
  const { tally, sheets } = file;
  const parts = [...tally.partsLeftOut.values()];
  const { outranked, unexplained } = tally.beyondParts;
  const otherSheets = sheets.filter(({ use }) => use !== 'read');
  const leftOut = [
    ...[...tally.codes.values()].flatMap(ofCode),
    ...parts.map((each) => part('column', `${describeColumn(each.column)}: ${REASONS['not-reportable']}`, each)),
    part('not-reportable', 'Gross pay that is not in the reportable wages', outranked),
    part('column', 'In a column of totals, and in none of the columns that it adds up', unexplained),
    ...ofPeople(file),
    ...otherSheets.map(({ page, pay }) =>
      part('sheet', `Sheet ${quote(page.sheet ?? '')}: the map does not read it`, pay),
    ),
  ];
  return {
    total: sumOfPay([
      tally.read,
      ...parts.filter(({ isAdded }) => isAdded),
      outranked,
      unexplained,
      ...otherSheets.map(({ pay }) => pay),
    ]),
    leftOut: leftOut.filter(({ compensation, hours }) => compensation !== 0 || hours !== 0),
    notCounted: notCountedIn(file, assumed),
  };
}
