import { fieldRequired } from '../../common/messages/field-messages';
import { inWords, message, type Message } from '../../common/messages/message';
import { mapNullable } from '../../common/values/collections';
import {
  addDays,
  type CalendarDate,
  type DateRange,
  daysBetween,
  daysOf,
  earlier,
  later,
  LATEST_DATE,
  monthOf,
} from '../../common/values/dates';
import type { EarningsInstruction, ReconciliationRules } from '../model';
import { periodOf } from '../model/periods-paid';
import { lastDayFor, LEAVE_TYPES, PAY_TYPES, REGULAR_PAY } from './codes';

export const activeWithoutPay = message({
  code: 'active-without-pay',
  severity: 'rejection',
  text: '{name} is active between {from} and {through}, and has no pay.',
  remedy: 'A termination date or an unpaid leave was probably not entered. Enter it, or add the pay.',
});

export const inactiveWithPay = message({
  code: 'inactive-with-pay',
  severity: 'rejection',
  field: 'periodBegin',
  text: '{name} has pay from {from}, and their termination date is {terminationDate}.',
  remedy: 'It is probably a payout: move the wages to the last active period. Otherwise correct the termination date.',
});

export const terminationDatesDisagree = message({
  code: 'termination-dates-disagree',
  severity: 'rejection',
  field: 'terminationDate',
  text: "The payroll's termination date for {name} is {sent}, and the service record's is {recorded}.",
  remedy: 'One was probably missed, or is the last day worked instead of the day after it. Set the right one.',
});

const CAUSES: ReconciliationRules['causes'] = new Map([
  [
    activeWithoutPay.template.code,
    [
      { action: 'set-termination-date', cause: 'They have left, and the termination date was missed or is too late.' },
      { action: 'enter-leave', cause: 'They are on unpaid leave that was not entered.' },
      { action: 'add-pay', cause: 'Their pay was left out of the file.' },
    ],
  ],
  [
    inactiveWithPay.template.code,
    [
      { action: 'move-wages', cause: 'It is comp time or contract pay, paid out after they left.' },
      { action: 'set-termination-date', cause: 'The termination date is wrong.' },
    ],
  ],
  [
    terminationDatesDisagree.template.code,
    [
      {
        action: 'set-termination-date',
        cause: 'One date was missed, or is the last day worked instead of the day after it.',
      },
    ],
  ],
]);

/** One day employed and not on leave is enough for pay to be expected. */
export const unpaid: ReconciliationRules['unpaid'] = (job, name, payPeriod) => {
  const [from, through] = [
    later(job.beginDate, payPeriod.from),
    earlier(job.endDate ?? LATEST_DATE, payPeriod.through),
  ];
  let day = from;
  for (const { beginDate, endDate = LATEST_DATE } of job.details.leaves ?? [])
    if (beginDate <= day && day <= endDate) day = addDays(endDate, 1);
  return day <= through ? activeWithoutPay({ name, from, through }) : undefined;
};

/** The half month that holds the day, for pay made twice a month; otherwise its month. */
function periodAround(day: CalendarDate, like: DateRange): DateRange {
  const { from, through } = daysOf(monthOf(day));
  if (daysBetween(like.from, like.through) > 16) return { from, through };
  return day <= `${monthOf(day)}-15`
    ? { from, through: `${monthOf(day)}-15` }
    : { from: `${monthOf(day)}-16`, through };
}

const lacking = (field: string, expected: string): { faults: Message[] } => ({
  faults: [fieldRequired({ field, label: inWords(field), expected })],
});

const resolve: ReconciliationRules['resolve'] = (resolution, { job, lines, payPeriod, paidDate }) => {
  const {
    action,
    terminationDate,
    compensation,
    leaveBeginDate = later(payPeriod.from, job.beginDate),
    leaveEndDate,
  } = resolution;
  const { system, plan, id: employmentId } = job;
  if (action === 'enter-leave')
    return {
      lines: [
        ...lines,
        {
          kind: 'leave',
          system,
          employmentId,
          type: LEAVE_TYPES[0]?.code,
          beginDate: leaveBeginDate,
          endDate: leaveEndDate,
        },
      ],
    };
  if (action === 'add-pay') {
    if (!compensation || compensation < 0) return lacking('compensation', 'the pay for the period');
    const period = { periodBegin: payPeriod.from, periodEnd: payPeriod.through, paidDate };
    return {
      lines: [
        ...lines,
        { kind: 'earnings', system, plan, status: REGULAR_PAY, ...period, hours: 0, days: 0, compensation },
      ],
    };
  }
  if (action === 'set-termination-date') {
    if (terminationDate === undefined)
      return lacking('terminationDate', 'the day after the last day worked, or null if they have not left');
    const endDate = mapNullable(terminationDate, lastDayFor);
    const agreeing = lines
      .filter(({ kind }) => kind !== 'employment')
      .map((line) =>
        line.kind === 'earnings' ? { ...line, job: { ...line.job, endDate: endDate ?? undefined } } : line,
      );
    return { lines: [...agreeing, { kind: 'employment', system, plan, employmentId, endDate }] };
  }
  const ended =
    lines.findLast((line) => line.kind === 'employment')?.endDate ??
    job.endDate ??
    lines.flatMap((line) => (line.kind === 'earnings' ? (line.job?.endDate ?? []) : [])).at(-1);
  if (!ended)
    return lacking('terminationDate', 'it first, with set-termination-date: wages move only for someone who has left');
  const moved = (line: EarningsInstruction): EarningsInstruction => {
    const { from, through } = periodAround(ended, periodOf(line));
    return {
      ...line,
      status: PAY_TYPES[1]?.code ?? line.status,
      periodBegin: from,
      periodEnd: through,
      job: { ...line.job, endDate: ended },
    };
  };
  return { lines: lines.map((line) => (line.kind === 'earnings' && line.periodBegin > ended ? moved(line) : line)) };
};

export const RECONCILIATION: ReconciliationRules = { causes: CAUSES, unpaid, resolve };
