import { quote } from '../../../common/messages/message';
import { readDate } from '../../../common/text/written-values';
import { distinct } from '../../../common/values/collections';
import { monthOf } from '../../../common/values/dates';
import { formatAmount, sumOf } from '../../../common/values/decimal';
import { withSheet } from '../definition/changes';
import type { MappedFile, SheetFound } from '../reading/mapped-file';
import { isSheetNamed } from '../reading/sheets';
import { asWarning, type Choice, type Question } from './question';
import { sheetUndecided } from './question-messages';

const nameOf = ({ page }: SheetFound): string => page.sheet ?? '';

/** The sheets that have most of this one's people, or whose people it mostly has. Different paydays of one month do not count. */
function sheetsRepeatedBy(sheet: SheetFound, others: SheetFound[]): SheetFound[] {
  const dates = distinct([sheet, ...others].flatMap(({ people }) => [...people.values()].flatMap((each) => [...each])));
  const months = distinct(
    dates.map((date) => monthOf(readDate(date) ?? readDate(date.replace(/\d\d$/, '20$&')) ?? '')),
  );
  const goesByDate = months.length === 1 && months[0] !== '';
  return others.filter((other) => {
    const shared = [...sheet.people].filter(([person, own]) => {
      const paid = other.people.get(person);
      return paid !== undefined && (!goesByDate || [...own].some((date) => paid.has(date)));
    });
    return shared.length * 2 > Math.min(sheet.people.size, other.people.size);
  });
}

/** Why a sheet is a question, if it is one, and the sheets that it may take the place of. */
function doubtAbout(
  sheet: SheetFound,
  { map, sheetsRead }: MappedFile,
): { doubt: string; rivals: SheetFound[] } | undefined {
  const pay = `${formatAmount(sheet.pay.compensation)} of pay`;
  if (sheet.use === 'other-headings')
    return { doubt: 'has people on it, under other headings than the map’s, so it is not read', rivals: [] };
  if (sheet.pay.compensation === 0 && sheet.pay.hours === 0) return undefined;
  if (sheet.use === 'not-named')
    return { doubt: `has ${pay}, and the map reads only the sheet ${quote(map.sheet ?? '')}`, rivals: sheetsRead };
  const isDecided = ({ page }: SheetFound): boolean => isSheetNamed(map.sheets ?? [], page);
  if (sheet.use !== 'read' || sheetsRead.length === 1 || isDecided(sheet)) return undefined;
  if (sheet.page.hidden) return { doubt: `is hidden, and has ${pay}`, rivals: [] };
  const settled = sheetsRead.filter(
    (other, index) => isDecided(other) || (index < sheetsRead.indexOf(sheet) && !other.page.hidden),
  );
  const rivals = sheetsRepeatedBy(sheet, settled);
  const theirs = formatAmount(sumOf(rivals, (rival) => rival.pay.compensation));
  const names = rivals.map((rival) => quote(nameOf(rival))).join(' and ');
  return rivals.length > 0
    ? { doubt: `has ${pay}, largely for people who also have ${theirs} on ${names}`, rivals }
    : undefined;
}

export function sheetQuestions(file: MappedFile): Question[] {
  const sheets = file.sheets.filter(({ use }) => use !== 'no-people');
  if (sheets.length < 2) return [];
  const payOf = (some: SheetFound[]): number => sumOf(some, ({ pay }) => pay.compensation);
  return sheets.map((sheet) => {
    const name = nameOf(sheet);
    const { doubt, rivals = [] } = doubtAbout(sheet, file) ?? {};
    const without = payOf(file.sheetsRead.filter((other) => other !== sheet));
    const read: Choice = {
      id: 'read',
      label: rivals.length > 0 ? 'Read it as well' : 'Read it',
      compensation: without + payOf([sheet]),
      apply: (map) => withSheet(map, name, undefined),
    };
    const instead: Choice = {
      id: 'instead',
      label: `Read it instead of ${rivals.map(nameOf).join(' and ')}`,
      compensation: without + payOf([sheet]) - payOf(rivals),
      apply: (map) =>
        rivals.reduce((each, rival) => withSheet(each, nameOf(rival), 'not-pay'), withSheet(map, name, undefined)),
    };
    const leave: Choice = {
      id: 'leave-out',
      label: 'Leave it out',
      compensation: without,
      apply: (map) => withSheet(map, name, 'not-pay'),
    };
    const message = doubt === undefined ? undefined : sheetUndecided({ name: quote(name), doubt });
    // A map with no list of what it leaves out has always passed over such a sheet.
    const isOnlyTold = file.map.leftOut === undefined && sheet.use !== 'read';
    return {
      id: `sheet:${name}`,
      topic: 'sheet',
      subject: name,
      amount: sheet.fit > 0 ? sheet.pay.compensation : undefined,
      hours: sheet.fit > 0 ? sheet.pay.hours : undefined,
      choices: sheet.fit > 0 ? [...(rivals.length > 0 ? [instead] : []), read, leave] : [leave],
      answer: message ? undefined : sheet.use === 'read' ? read.id : leave.id,
      message: message && isOnlyTold ? asWarning(message) : message,
    };
  });
}
