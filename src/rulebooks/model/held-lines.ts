import { type Message, message } from '../../common/messages/message';
import { addMonths, type DateRange, firstDayOf, LATEST_DATE, monthOf } from '../../common/values/dates';
import type { LedgerEntry } from './account';
import type { ContributionLine, EarningsLine } from './line';

// A held line can come back by two routes: on the draft that took it, or sent again in a file. Whichever
// comes second finds the entry that the first posted, its twin, and is left out.

export const alreadyPostedFromDraft = message({
  code: 'already-posted-from-draft',
  severity: 'changed',
  text: 'This line was held from an earlier report, and has since posted from its correction draft. It is left out.',
  remedy: 'Nothing, if it is the same money. If it is more, send it on your next regular report.',
});

export const alreadyPostedFromFile = message({
  code: 'already-posted-from-file',
  severity: 'changed',
  text: 'This held line was sent again on another report, and posted from there. It is left out.',
  remedy: 'Nothing, if it is the same money. If it is more, send it on a correction report.',
});

export const resemblesHeldLine = message({
  code: 'resembles-held-line',
  severity: 'warning',
  text: 'Equal pay for this period was held from an earlier report, and has since posted from its correction draft.',
  remedy: 'If this is the same pay, take it out of the file before you commit.',
});

type MoneyLine = EarningsLine | ContributionLine;

const MONTHS_A_CONTRIBUTION_IS_REMEMBERED = 12;

/** A contribution has no earning period, so its twin may have been paid in another month. */
export function datesOfTwins(line: ContributionLine): DateRange | null {
  if (line.origin === 'regular') return null;
  return {
    from: firstDayOf(addMonths(monthOf(line.paidDate), -MONTHS_A_CONTRIBUTION_IS_REMEMBERED)),
    through: LATEST_DATE,
  };
}

const isEqual = (line: MoneyLine, entry: LedgerEntry): boolean =>
  line.kind === 'earnings'
    ? entry.compensation === line.compensation && entry.hours === line.hours && entry.days === line.days
    : entry.definedContribution === line.amount;

/** Equal pay on another regular report of the same period is a second payroll, and no twin. */
function cameByTheOtherRoute(line: MoneyLine, entry: LedgerEntry): boolean {
  if (line.origin === 'correction') return entry.origin === 'held';
  if (line.origin === 'regular')
    return entry.origin === 'held' && line.kind === 'earnings' && entry.paidDate < line.paidDate;
  if (entry.origin === 'correction') return entry.paidDate >= line.paidDate;
  return entry.origin === 'regular' && line.kind === 'earnings' && entry.paidDate > line.paidDate;
}

/** Pairs lines with their twins. One entry answers for one line, so two equal lines need two twins. */
export class Twins {
  readonly leftOut = new Set<number>();
  private readonly paired = new Set<LedgerEntry>();

  /** `candidates` are this employer's standing entries of the line's kind, and for earnings its period and status. */
  check(line: MoneyLine, candidates: readonly LedgerEntry[]): Message | undefined {
    const twin = candidates.find(
      (entry) => cameByTheOtherRoute(line, entry) && isEqual(line, entry) && !this.paired.has(entry),
    );
    if (!twin) return undefined;
    this.paired.add(twin);
    // A payroll that runs in arrears really does pay equal halves of one month on two months' reports.
    if (line.origin === 'regular') return resemblesHeldLine();
    this.leftOut.add(line.number);
    return line.origin === 'held' ? alreadyPostedFromFile() : alreadyPostedFromDraft();
  }
}
