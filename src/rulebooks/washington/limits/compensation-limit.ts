import { message } from '../../../common/messages/message';
import { groupBy } from '../../../common/values/collections';
import { type CalendarDate, yearOf } from '../../../common/values/dates';
import { applyRate, type Cents, formatAmount, negate, sumOf } from '../../../common/values/decimal';
import {
  type Account,
  type Employment,
  isCurrent,
  type LedgerEntry,
  type LimitStanding,
  type Line,
  netOf,
  notice,
  paidWith,
  Parameters,
  Worksheet,
} from '../../model';
import { isSavingsProgram, NON_CONTRIBUTING } from '../codes';
import type { Part } from '../earnings/dues';
import { optionRate } from '../plan-choice/options';
import { compensationStanding, isGrandfathered, pensionPayIn, WARNING_PERCENT } from '../standing/yearly-limits';

export const contributionOverLimit = message({
  code: 'contribution-over-limit',
  severity: 'special-condition',
  text: "{excess} of this pay is above the {year} compensation limit, so the member's contribution was cut from {sent} to {due}. The rest posts.",
  remedy:
    'Refund the difference to the member, and withhold no more this year. If this pay was paid in another year, give the line that date.',
});

export const compensationLimitLevel = message({
  code: 'compensation-limit-level',
  severity: 'special-condition',
  text: 'With all employers, {used} has been paid in {year}, which is {level} the compensation limit of {limit}.',
  remedy:
    "Withhold the member's contribution on no more than {remaining} more this year. Go on reporting all pay, hours and employer contributions.",
});

export const limitNoLongerReached = message({
  code: 'limit-no-longer-reached',
  severity: 'special-condition',
  text: 'This brings the pay that bears contributions in {year} below the limit, while {excess} still stands as above it.',
  remedy:
    "Restate the months whose earnings show excess compensation, so that the member's contributions on it are collected.",
});

export const compensationLimitNotice = notice({
  kind: 'compensation-limit',
  topic: 'members',
  subject: "{name}'s pay is {level} the {year} compensation limit",
  body: "With all employers, {used} has been paid against a limit of {limit}. Withhold the member's contribution on no more than {remaining} more this year.",
});

const LEVELS = { warning: 'at least 80% of', approaching: 'at least 90% of', exceeded: 'over' };

/** A limit's figures, in words. Null while it is far off. */
export const wordsFor = (
  standing: LimitStanding | null,
): Record<'year' | 'level' | 'used' | 'limit' | 'remaining', string> | null =>
  standing === null || standing.level === 'within'
    ? null
    : {
        year: String(standing.year),
        level: LEVELS[standing.level],
        used: formatAmount(standing.used),
        limit: formatAmount(standing.limit),
        remaining: formatAmount(Math.max(0, standing.limit - standing.used)),
      };

/** A quick test that never says no wrongly, since it adds up every year and takes nothing back. */
export function mayNearTheLimit(
  { paid }: Account,
  lines: readonly Line[],
  firstYear: number,
  parameters: Parameters,
): boolean {
  const added = sumOf(lines, (line) => (line.kind === 'earnings' ? Math.max(line.compensation, 0) : 0));
  if (added === 0 && paid.length === 0) return false;
  // The limit has never fallen.
  const limit = parameters.yearlyLimit('compensation-limit', firstYear) ?? 0;
  return (added + sumOf(paid, ({ compensation }) => Math.max(compensation, 0))) * 100 >= limit * WARNING_PERCENT;
}

/** Taking back pay of an earlier year, and putting other pay in its place, leaves this year's total alone. */
export function paidDateOf({ line, posted, reversed }: Part, sheet: Worksheet): CalendarDate {
  const earlierPay = reversed[0] ?? posted.find(({ sequence, compensation }) => sequence === null && compensation < 0);
  if (!earlierPay || yearOf(earlierPay.paidDate) >= yearOf(line.paidDate)) return line.paidDate;
  const reversal = reversed[0] ? line : sheet.lineOf(earlierPay);
  return 'paidDate' in reversal && reversal.paidDate === line.paidDate ? earlierPay.paidDate : line.paidDate;
}

/** For each month of a line, the pay that is above the limit of the year it was paid in (IRC 401(a)(17)). */
export function excessOf(parts: readonly Part[], paidDate: CalendarDate, sheet: Worksheet): Cents[] {
  const year = yearOf(paidDate);
  const limit = sheet.context.parameters.yearlyLimit('compensation-limit', year) ?? Infinity;
  const earlierPay = [
    ...pensionPayIn(sheet.account.paid, year),
    ...sheet.newEntries.filter((entry) => entry.plan !== NON_CONTRIBUTING && yearOf(entry.paidDate) === year),
  ];
  let above = sumOf(earlierPay, (each) => each.excessCompensation);
  let within = sumOf(earlierPay, (each) => each.compensation) - above;

  return parts.map(({ line: { compensation, plan }, reversed }) => {
    let excess = 0;
    if (reversed.length > 0) excess = negate(sumOf(reversed, (entry) => entry.excessCompensation));
    else if (plan === NON_CONTRIBUTING) return 0;
    // The last pay of the year is the first to go.
    else if (compensation < 0) excess = Math.max(compensation, negate(Math.max(above, 0)));
    else if (within + compensation > limit && !isGrandfathered(sheet.account))
      excess = Math.min(compensation, within + compensation - limit);
    above += excess;
    within += compensation - excess;
    return excess;
  });
}

const HIGHEST_OPTION = 'F';

/** The most that a Plan 3 member may still put in from these lines' pay. There is no most unless some of it is above the limit. */
export function plan3Room(
  sheet: Worksheet,
  job: Employment,
  paidDate: CalendarDate,
  pending: Pick<LedgerEntry, 'compensation' | 'excessCompensation'>[] = [],
): { room: Cents; excess: Cents } {
  const made = sheet.newEntries.filter(({ plan, kind }) => plan === '3' && kind !== 'transfer');
  const excess = sumOf([...made, ...pending], (each) => each.excessCompensation);
  const { member } = sheet.account;
  if (excess <= 0 || !member) return { room: Infinity, excess };
  const rate = optionRate(job.rateOption ?? HIGHEST_OPTION, member.birthDate, paidDate) ?? 0;
  const within = sumOf([...made, ...pending], (each) => each.compensation) - excess;
  return { room: Math.max(0, applyRate(within, rate) - netOf(made).definedContribution), excess };
}

/** Every current employer is told, since each must stop withholding. */
export function watchCompensation(sheet: Worksheet, newEntries: readonly LedgerEntry[]): void {
  const { account, context } = sheet;
  // The profile is loaded for everyone who may be near the limit.
  if (!account.member) return;
  const money = newEntries.filter(
    ({ kind, plan, system }) => kind !== 'transfer' && plan !== NON_CONTRIBUTING && !isSavingsProgram(system),
  );
  const after = { ...account, paid: paidWith(account.paid, newEntries) };
  const jobs = account.employments.filter(
    (job) => isCurrent(job, context.today) && job.plan !== NON_CONTRIBUTING && !isSavingsProgram(job.system),
  );

  for (const [year, entries] of groupBy(money, ({ paidDate }) => yearOf(paidDate))) {
    const standing = compensationStanding(after, year, context.parameters);
    const excess = sumOf(pensionPayIn(after.paid, year), (each) => each.excessCompensation);
    const takenBack = entries.find(({ compensation }) => compensation < 0);
    if (standing && takenBack && excess > 0 && standing.used - excess < standing.limit)
      sheet.say(sheet.lineOf(takenBack), limitNoLongerReached({ year, excess: formatAmount(excess) }));

    const words = wordsFor(standing);
    const last =
      entries.findLast(({ compensation }) => compensation > 0) ??
      entries.findLast(({ definedContribution }) => definedContribution > 0);
    if (!words || !last) continue;
    sheet.say(sheet.lineOf(last), compensationLimitLevel(words));
    sheet.tell(
      (about, name) => compensationLimitNotice(about, { ...words, name }),
      `${year} ${words.level}`,
      ['employer'],
      jobs,
    );
  }
}
