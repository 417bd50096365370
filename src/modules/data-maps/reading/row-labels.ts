// The words by which a payroll report marks a row as something other than one payment.

const MAY_BE_LABELLED = /total|summary|[ymq]td|to.date|void/i;
const TOTAL_WORD = /\b(?:sub-?)?totals?\b|^summary$|^mtd$|^month.to.date$/i;
const TOTAL_LABEL =
  /^[*\s]*(?:(?:employee|emp|ee|check|person|worker|grand|period|pay|month|monthly) )?(?:sub-?)?totals?(?: (?:for\b.*|earnings|gross|gross pay|pay|wages|deductions|taxes))?[:*\s]*$|\d total$|^summary$|^mtd$|^month.to.date$/i;
const YEAR_TO_DATE = /^[*\s]*(?:\w+ )?(?:f?[yq]td|(?:year|quarter).to.date)(?: \w+)?[:*\s]*$/i;
const VOID = /^(?!.*(?:replac|reissu|not void)).*\bvoid(?:ed)?\b/i;

export type RowLabel = 'year-to-date' | 'total' | 'mentions-total' | 'void';

/** A department can be called "Total Rewards", so a cell that merely has the word is weaker than a label. */
export function labelOf(text: string, cells: readonly string[]): RowLabel | undefined {
  if (!MAY_BE_LABELLED.test(text)) return undefined;
  const has = (pattern: RegExp): boolean => cells.some((cell) => pattern.test(cell));
  if (has(YEAR_TO_DATE)) return 'year-to-date';
  if (has(TOTAL_LABEL)) return 'total';
  if (has(VOID)) return 'void';
  return has(TOTAL_WORD) ? 'mentions-total' : undefined;
}

export const mentionsTotal = (text: string): boolean => TOTAL_WORD.test(text);

export const SSN_WITHIN = /(?<![\d-])(?:\d{3}-\d\d-\d{4}|\d{9}|[X*]{3}-[X*]{2}-\d{4})(?![\d-])/i;

/** A cell that was meant as an SSN, though it may be masked, rounded or short. */
export const isMeantAsSsn = (cell: string): boolean =>
  /\d{4}|\d\.\d+E/i.test(cell) && !/\p{L}{4}/u.test(cell.replace(/x/gi, '')) && !/\d\/\d/.test(cell);

/** For a column that says which checks are void, the test of its cells. */
export function voidTestFor(heading: string): RegExp | undefined {
  if (/void|cancel/i.test(heading)) return /^(?!(?:n|no|false|f|[-0/. ]*)$)/i;
  return /status/i.test(heading) && !/marital|filing/i.test(heading)
    ? /^(?:v|vd|cancel\w*|stopped|stop pay\w*)$/i
    : undefined;
}
