import { type Message, quote } from '../../../common/messages/message';
import { rowInDays, rowMarkedCredit, rowSaysLeft } from '../../../rulebooks/model';
import type { PayAndHours } from '../../report-processing';
import { wordsOf } from '../meanings/meanings';
import { type Column, describeColumn } from './table';

/** A word in a column that no map reads, which says that a row's figures do not mean what they seem to. */
interface Mark {
  heading: RegExp;
  cell: RegExp;
  matters: (read: PayAndHours) => boolean;
  doubt: (about: { column: string; value: string }) => Message;
}

const MARKS: Mark[] = [
  {
    heading: /\bdr ?cr\b|\bcr ?dr\b|debit|^d ?c$|^sign$/,
    cell: /^(?:c|cr|credit|-)$/i,
    matters: ({ compensation }) => compensation > 0,
    doubt: rowMarkedCredit,
  },
  {
    heading: /\b(?:units?|uom|measure)\b/,
    cell: /^(?:d|dy|days?|shifts?|weeks?)$/i,
    matters: ({ hours }) => hours !== 0,
    doubt: rowInDays,
  },
  {
    heading: /^(?:(?:emp|employee|employment|job|hr) )?status$/,
    cell: /^(?:term|termed|terminated|separated|resigned|retired|deceased)$/i,
    matters: () => true,
    doubt: rowSaysLeft,
  },
];

/** Returns what a row's marks leave in doubt. `read` is what the map's columns of pay and hours have in it. */
export function marksUnder(columns: readonly Column[]): (cells: readonly string[], read: PayAndHours) => Message[] {
  const marked = columns.flatMap((column) =>
    MARKS.filter(({ heading }) => heading.test(wordsOf(column.heading))).map((mark) => ({ ...mark, column })),
  );
  return (cells, read) =>
    marked.flatMap(({ column, cell, matters, doubt }) => {
      const value = cells[column.index] ?? '';
      return cell.test(value) && matters(read) ? doubt({ column: describeColumn(column), value: quote(value) }) : [];
    });
}
