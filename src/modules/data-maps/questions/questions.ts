import { type Message, quote } from '../../../common/messages/message';
import { distinct } from '../../../common/values/collections';
import { formatAmount } from '../../../common/values/decimal';
import { remainderOf } from '../../report-processing';
import { names, type Omission } from '../definition/definition';
import type { MappedFile } from '../reading/mapped-file';
import type { Unlinked } from '../reading/people';
import { placeOf } from '../reading/table';
import { MOST_CODES } from '../reading/tally';
import { codeQuestions } from './code-questions';
import { columnQuestions, idOfColumn } from './column-questions';
import { dateQuestions } from './date-questions';
import { nameQuestions, periodQuestions, repeatQuestions, rowQuestions } from './file-questions';
import { totalsOf } from './file-totals';
import { type AnswerContext, asWarning, isOpen, type Question } from './question';
import { allLeftOut, columnAbsent, personUnlinked, tooManyCodes } from './question-messages';
import { sheetQuestions } from './sheet-questions';
import { signQuestions } from './sign-questions';
import { titleQuestions } from './title-questions';

export const MOST_PEOPLE_ASKED_ABOUT = 200;

/** Everything in a file that has been read which its map decides, or has yet to. */
export function questionsAbout(file: MappedFile, context: AnswerContext): Question[] {
  const taken = remainderOf(totalsOf(file));
  return [
    ...sheetQuestions(file),
    ...rowQuestions(file, taken.compensation),
    ...columnQuestions(file, taken, context),
    ...(file.tally.codes.size > MOST_CODES ? [] : codeQuestions(file.tally, context)),
    ...titleQuestions(file),
    ...repeatQuestions(file),
    ...signQuestions(file, taken.compensation),
    ...dateQuestions(file, context),
    ...periodQuestions(file, context),
    ...nameQuestions(file),
  ];
}

function whyUnlinked({ isAmbiguous, matches: [match] }: Unlinked): string {
  if (isAmbiguous) return 'more than one of your people has that name';
  return match
    ? `you have not yet confirmed that it is ${quote(`${match.firstName} ${match.lastName}`)}`
    : 'is not linked to one';
}

/** A column of totals, where the map has one, already shows whether anything is missing. */
function absentColumns({ map, sheetsRead }: MappedFile): Message[] {
  const isChecked = sheetsRead.every(({ table }) =>
    map.leftOut?.some((source) => source.reason === 'total-pay' && table.indexOf(source) !== undefined),
  );
  const absent = isChecked ? [] : distinct(sheetsRead.flatMap(({ table }) => table.absent));
  return absent.map((heading) => columnAbsent({ heading: quote(heading) }));
}

/**
 * What the sender of a file is told of its open questions. A map with no list of what it leaves out has always read
 * files with other columns, so those only draw a warning, unless they are among the `assumed`.
 */
export function messagesAbout(
  file: MappedFile,
  questions: readonly Question[],
  assumed: readonly Omission[] = [],
): Message[] {
  const { map, tally } = file;
  const passed = [...tally.columns.values()]
    .filter(({ column }) => assumed.some((source) => names(source, placeOf(column))))
    .map(({ column }) => idOfColumn(column));
  const open = questions.filter(isOpen).flatMap(({ id, topic, message, suggested }) => {
    if (topic !== 'column' || map.leftOut !== undefined) return message;
    return suggested !== undefined || passed.includes(id) ? [] : asWarning(message);
  });
  const isAllLeftOut =
    open.length + tally.unlinked.size + tally.records + tally.faults === 0 && tally.read.compensation !== 0;
  const people = [...tally.unlinked.values()].slice(0, MOST_PEOPLE_ASKED_ABOUT);
  return [
    ...(tally.codes.size > MOST_CODES ? [tooManyCodes()] : []),
    ...open,
    ...people.map((person) => personUnlinked({ line: person.line, person: person.label, why: whyUnlinked(person) })),
    ...absentColumns(file),
    ...(isAllLeftOut ? [allLeftOut({ compensation: formatAmount(tally.read.compensation) })] : []),
  ];
}
