import { datesOutOfOrder, fieldInvalid } from '../../common/messages/field-messages';
import { message } from '../../common/messages/message';
import {
  addDays,
  type CalendarDate,
  daysBetween,
  daysOf,
  EARLIEST_DATE,
  firstDayOf,
  lastDayOf,
  type Month,
  monthOf,
  overlaps,
} from '../../common/values/dates';
import {
  type EarningsInstruction,
  type EarningsLine,
  type Edit,
  type Employment,
  type LedgerEntry,
  netOf,
  notice,
  Worksheet,
} from '../model';
import { notPostedAlready } from '../model/held-lines';
import { entriesLike } from '../model/payroll-record';
import { periodOf, periodsPaid } from '../model/periods-paid';
import { unreversed } from '../model/reversals';
import { type Plan, planOf } from './codes';

export const payPeriodOutOfReach = message({
  code: 'pay-period-out-of-reach',
  severity: 'rejection',
  text: 'The pay period {why}.',
  remedy: 'Correct its dates, or report it in the right month.',
});

export const payPeriodsOverlap = message({
  code: 'pay-periods-overlap',
  severity: 'rejection',
  field: 'periodBegin',
  text: 'Line {other} has {status} for a pay period that overlaps this one.',
  remedy: 'Send one record for each pay type and period, or correct the dates.',
});

export const payPeriodPosted = message({
  code: 'pay-period-posted',
  severity: 'rejection',
  confirmable: true,
  field: 'periodBegin',
  text: '{status} for {from} to {through} has already posted.',
  remedy:
    'To change it, send the difference as a PRIOR adjustment. If this is a further payment, confirm this message.',
});

export const priorMatchesNothing = message({
  code: 'prior-matches-nothing',
  severity: 'rejection',
  field: 'adjustment',
  text: 'No {status} has posted for exactly this pay period, or less than this takes back.',
  remedy: 'Give the dates, pay type and plan code of the original record. Pay that was never reported is RETRO.',
});

export const retroTooOld = message({
  code: 'retro-too-old',
  severity: 'rejection',
  field: 'adjustment',
  text: 'This pay period began more than 90 days before the report month.',
  remedy: "Delete the record. The agency's staff have been asked for a cost calculation.",
});

export const costCalculationNeeded = notice({
  kind: 'cost-calculation-needed',
  topic: 'members',
  subject: 'Omitted service of {name} needs a cost calculation',
  body: 'Group {group} reported {compensation} for {from} to {through}, which is too old for a retroactive adjustment.',
});

export const DAYS_BACK = 90;
export const LONGEST_PAY_PERIOD = 31;

const earliestDays = new Map<Month, CalendarDate>();

export function earliestFor(period: Month): CalendarDate {
  if (!earliestDays.has(period)) earliestDays.set(period, addDays(firstDayOf(period), -DAYS_BACK));
  return earliestDays.get(period) ?? EARLIEST_DATE;
}

export const isLong = ({ periodBegin, periodEnd }: EarningsInstruction): boolean =>
  monthOf(periodBegin) !== monthOf(periodEnd) && daysBetween(periodBegin, periodEnd) >= LONGEST_PAY_PERIOD;

export interface RecordFactsInHand {
  sheet: Worksheet;
  job: Employment;
  plan: Plan;
  /** The built-in pay type whose rules apply. */
  payType: string;
  period: Month;
}

type Rule = Edit<EarningsLine, RecordFactsInHand>;

/** A bonus or longevity paid long after termination is reported for the last month worked. */
const isLatePayout = (line: EarningsLine, { job: { endDate }, payType }: RecordFactsInHand): boolean =>
  payType !== 'REG' && endDate !== null && overlaps(periodOf(line), daysOf(monthOf(endDate)));

const withinReach: Rule = (line, facts) => {
  const { periodBegin: begin, periodEnd: end, adjustment } = line;
  const isOld = begin < earliestFor(facts.period) && adjustment !== 'PRIOR' && !isLatePayout(line, facts);
  return [
    end < begin && datesOutOfOrder({ field: 'periodEnd', begin, end }),
    end > lastDayOf(facts.period) &&
      payPeriodOutOfReach({ field: 'periodEnd', why: `ends after the report month, ${facts.period}` }),
    isOld &&
      (adjustment === 'RETRO'
        ? retroTooOld()
        : payPeriodOutOfReach({
            field: 'periodBegin',
            why: `begins more than ${DAYS_BACK} days before the report month`,
          })),
    adjustment === 'RETRO' &&
      isLong(line) &&
      payPeriodOutOfReach({
        field: 'periodEnd',
        why: 'is longer than a month, and a RETRO adjustment covers only one',
      }),
  ];
};

/** The month in which the yearly limit is passed has two records, one on each side of it. */
const onTheSameSide = (code: string, { plan, sheet }: RecordFactsInHand): boolean =>
  (planOf(code, sheet.context.parameters)?.role === 'over-limit') === (plan.role === 'over-limit');

const overlapsNothing: Rule = (line, facts) => {
  if (line.adjustment === 'PRIOR') return undefined;
  const { status, system } = line;
  const clashes = (other: EarningsLine | LedgerEntry): boolean =>
    other.status === status && overlaps(periodOf(other), periodOf(line)) && onTheSameSide(other.plan, facts);
  const other = facts.sheet.lines.find(
    (each) => each.number !== line.number && each.kind === 'earnings' && each.adjustment !== 'PRIOR' && clashes(each),
  );
  if (other) return payPeriodsOverlap({ other: other.number, status });
  const [posted] = periodsPaid(facts.sheet.entriesHere(system).filter(clashes));
  return posted && payPeriodPosted({ status, ...periodOf(posted) });
};

const priorMatches: Rule = (line, { sheet }) => {
  const { adjustment, compensation, status, periodBegin, periodEnd, plan, system } = line;
  if (adjustment !== 'PRIOR')
    return (
      compensation < 0 &&
      fieldInvalid({ field: 'adjustment', label: 'adjustment code', expected: 'PRIOR, for a negative salary' })
    );
  const same = sheet
    .entriesHere(system)
    .filter((entry) => entry.periodBegin === periodBegin && entry.periodEnd === periodEnd && entry.status === status);
  return (
    (!same.some(({ sequence }) => sequence !== null) ||
      netOf(same.filter((entry) => entry.plan === plan)).compensation + compensation < 0) &&
    priorMatchesNothing({ status })
  );
};

/** An adjustment may overlap what has posted, so nothing else would notice a held one that comes back twice. */
const priorPostsOnce: Rule = (line, { sheet }) => {
  if (line.adjustment !== 'PRIOR') return undefined;
  const posted = entriesLike(sheet, line);
  return notPostedAlready(line, line.compensation < 0 ? posted : unreversed(posted), sheet);
};

export const PAY_PERIOD_RULES = [withinReach, overlapsNothing, priorMatches, priorPostsOnce];
