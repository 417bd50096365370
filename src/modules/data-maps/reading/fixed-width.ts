import type { Source } from '../definition/definition';
import { fieldHeaded } from '../definition/vocabulary';

const WIDEST_RECORD = 2000;

export interface Range extends Source {
  start: number;
  width: number;
  /** What stands above it in a row of headings, if there is one. */
  title: string;
}

export const hasAnSsn = (line: string): boolean => /\d{3}-?\d\d-?\d{4}/.test(line);

export const textIn = (line: string, { start = 1, width = 0 }: Source): string =>
  line.slice(start - 1, start - 1 + width).trim();

/** A column begins wherever every row has two blanks before it, or one beside a figure. */
export function rangesIn(head: readonly string[]): Range[] {
  const data = head.filter(hasAnSsn);
  const headings =
    head.find(
      (line) => !hasAnSsn(line) && line.split(/\s{2,}/).filter(fieldHeaded).length > 0 && /\S\s{2,}\S/.test(line),
    ) ?? '';
  const length = Math.min(WIDEST_RECORD, Math.max(0, ...data.map((line) => line.length)));
  const mask = Array.from({ length }, (_, index) => {
    const used = [...data, headings].map((line) => line[index] ?? ' ').filter((character) => character !== ' ');
    return used.length === 0 ? ' ' : used.some((character) => /\d/.test(character)) ? '9' : 'x';
  }).join('');
  const runs = [...mask.matchAll(/(?:x x|\S)+/g)];
  return runs.map(({ index, 0: run }, each) => {
    const before = runs[each - 1];
    // Figures grow to the left, and words to the right.
    const from = run.endsWith('9') && before?.[0].endsWith('9') ? before.index + before[0].length : index;
    const to = run.endsWith('9') ? index + run.length : (runs[each + 1]?.index ?? index + run.length + 1) - 1;
    return { title: headings.slice(from, to).trim(), start: from + 1, width: to - from };
  });
}
