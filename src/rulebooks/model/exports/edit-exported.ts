import { isRejection, type Message } from '../../../common/messages/message';
import { type DateRange, LATEST_DATE } from '../../../common/values/dates';
import { type Account, type Employment, spanOf } from '../account';
import { changesBetween } from '../changes';
import type { Line } from '../line';
import type { EditContext, Outcome, Rulebook } from '../rulebook';
import { withJobsMerged } from './exported-jobs';
import { withContributionsOnPay, withSharesInEmployment } from './exported-pay';
import { doubtsAbout, hoursLacking } from './row-doubts';

const inOrder = (numbers: number[]): number[] => numbers.sort((a, b) => a - b);

/** The employments on file and those that the lines begin, each cut short by an end that the lines give it. */
function timeEmployed(jobs: readonly Employment[], lines: readonly Line[]): DateRange[] {
  const changes = lines.filter((line) => line.kind === 'employment');
  const hires = changes.flatMap(({ beginDate, endDate = null }) => (beginDate ? spanOf({ beginDate, endDate }) : []));
  const ends = changes.flatMap(({ endDate }) => endDate ?? []).sort();
  return [...jobs.map(spanOf), ...hires].map(({ from, through }) => ({
    from,
    through: through === LATEST_DATE ? (ends.find((end) => end >= from) ?? through) : through,
  }));
}

/** An employment line that is left with nothing to say would still be edited, and could be refused for an old plan. */
const saysNothing = (line: Line): boolean =>
  line.kind === 'employment' &&
  line.source !== undefined &&
  (line.beginDate ?? line.endDate ?? line.typeCode) === undefined &&
  Object.keys(line.details ?? {}).length === 0;

/** The lines as the agency's own format would have them, and what there is to say of the difference. */
function inTheAgencysTerms(
  rulebook: Rulebook,
  account: Account,
  given: readonly Line[],
  { group, today }: EditContext,
): { lines: Line[]; messages: Message[] } {
  const jobs = account.employments.filter((job) => job.employerId === group.employerId && job.system === group.system);
  const memberPlans = rulebook.systems.find(({ code }) => code === group.system)?.memberPlans ?? [];
  const plansAgree = (a: string, b: string): boolean =>
    a === '' || b === '' || a === b || (memberPlans.includes(a) && memberPlans.includes(b));
  const merged = withJobsMerged(given, { jobs, today, plansAgree });
  const dated = withSharesInEmployment(merged.lines, timeEmployed(jobs, merged.lines));

  const plans = [...jobs, ...given.filter((line) => line.kind === 'employment')];
  const setsOwnAmount = plans.some(({ plan }) => rulebook.reporting.membersSetTheirAmount(group.system, plan));
  const lines = setsOwnAmount ? dated.lines : withContributionsOnPay(dated.lines);
  return { lines: lines.filter((line) => !saysNothing(line)), messages: [...merged.messages, ...dated.messages] };
}

const needsNoTranslating = (line: Line): boolean => line.kind === 'earnings' && !line.source?.payPeriod;

/**
 * Edits one person's lines, of which some may be rows of the employer's own export. Those are first questioned, and
 * put in the agency's terms. `hoursAreGiven` is false when the whole report has none, which is said once.
 */
export function editExported(
  rulebook: Rulebook,
  account: Account,
  given: readonly Line[],
  context: EditContext & { hoursAreGiven: boolean },
): Outcome {
  if (!given.some(({ source }) => source)) return rulebook.edit(account, given, context);
  const { group, hoursAreGiven } = context;
  const confirmed = ({ code, line }: Message): boolean =>
    given.some((each) => each.number === line && each.confirmed?.includes(code));
  const doubts = doubtsAbout(given, account, group.employerId).map((doubt): Message =>
    confirmed(doubt) ? { ...doubt, severity: 'warning' } : doubt,
  );
  if (doubts.some(isRejection)) {
    const held = inOrder(given.map(({ number }) => number));
    return { messages: doubts, accepted: [], held, changes: changesBetween(account, account), notices: [], alarms: [] };
  }

  const { lines, messages }: { lines: readonly Line[]; messages: Message[] } = given.every(needsNoTranslating)
    ? { lines: given, messages: [] }
    : inTheAgencysTerms(rulebook, account, given, context);
  if (hoursAreGiven) {
    const pay = lines.filter((line) => line.kind === 'earnings');
    doubts.push(...hoursLacking(pay, rulebook.statuses.asSent(rulebook.statuses.regular, group)));
  }
  const outcome = rulebook.edit(account, lines, context);
  outcome.messages.unshift(...doubts, ...messages);
  if (lines.length === given.length) return outcome;

  // A line that was folded into the others goes where they go.
  const folded = given.map(({ number }) => number).filter((number) => !lines.some((line) => line.number === number));
  const place = outcome.held.length > 0 ? 'held' : 'accepted';
  return { ...outcome, [place]: inOrder([...outcome[place], ...folded]) };
}
