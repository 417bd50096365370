import { mentionsPension, wordsOf } from '../meanings/meanings';
import { type Candidate, type PayTests, type Use, usedAs, type Uses, withAmounts } from './candidates';
import { type Figures, isEmpty, median, neverShareARow, ratios } from './figures';

const SHARE_AT_THE_RATE = 0.6;
/** No member's or employer's rate is above this, Missouri's judges aside. */
const LARGEST_SHARE_OF_PAY = 0.65;

/** Whose contribution a column is. The rates outrank a heading that does not say, and one that they contradict is a question. */
function useOf(column: Candidate, pay: Figures, tests: PayTests, hasOwnAmounts: boolean): Use | undefined {
  const { kind, heading, figures } = column;
  const { member, employer } = tests.sharesAtRates(figures, pay);
  const byRate =
    Math.max(member, employer) < SHARE_AT_THE_RATE || member === employer
      ? undefined
      : member > employer
        ? 'member-contribution'
        : 'employer-contribution';
  if (kind === 'member-contribution' && hasOwnAmounts && /\b3\b/.test(wordsOf(heading))) return 'own-contribution';
  if (kind !== 'member-contribution' && kind !== 'employer-contribution') return byRate;
  if (byRate) return byRate === kind ? kind : undefined;
  const isPlausible = median(ratios(tests.byCheck(figures), tests.byCheck(pay))) < LARGEST_SHARE_OF_PAY;
  // "Employee Contribution" may be to a health plan.
  return isPlausible && (mentionsPension(heading) || Math.max(member, employer) > 0) ? kind : undefined;
}

/** Decides which columns are contributions, given the pay. */
export function proposeContributions(
  columns: readonly Candidate[],
  pay: Figures,
  tests: PayTests,
  hasOwnAmounts: boolean,
): Uses {
  const uses: Uses = new Map();
  if (isEmpty(pay)) return uses;
  for (const column of withAmounts(columns)) {
    const use = useOf(column, pay, tests, hasOwnAmounts);
    // Each plan may have a column of its own, but a second for the same person may be a copy or a part of the first.
    if (use && usedAs(uses, use).every(({ figures }) => neverShareARow(figures, column.figures))) uses.set(column, use);
  }
  return uses;
}
