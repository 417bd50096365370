import { isRejection, type Message } from '../../common/messages/message';
import { firstDayOf, type Month, monthOf, yearAround } from '../../common/values/dates';
import {
  type Account,
  changesBetween,
  type EditContext,
  type Line,
  type Notice,
  type Outcome,
  recordCredit,
  Worksheet,
} from '../model';
import { applyCommonLine } from '../model/common-lines';
import { identityIsSure } from '../model/identity';
import { applyJob } from '../model/jobs';
import { inEditingOrder } from '../model/line-order';
import { allOrNothing } from '../model/outcome';
import { monthsOfPeriod } from '../model/periods-paid';
import { alarmsOf } from './alarms';
import { applyRecord, planFor } from './apply-record';
import { memberPlanFor, OPTIONAL_PLAN_CHOICE, planOf, spelled, SYSTEMS } from './codes';
import { hasContract } from './needs';
import { applyElection } from './optional-plan';
import { explainCredit, JULY } from './service-credit';

function apply(sheet: Worksheet, line: Line): void {
  if (line.kind === 'earnings') applyRecord(sheet, line);
  else if (line.kind === 'plan-choice') applyElection(sheet, line);
  else if (line.kind !== 'employment') applyCommonLine(sheet, line, SYSTEMS, [OPTIONAL_PLAN_CHOICE]);
  else {
    const plan = planFor(sheet, line);
    if (plan) applyJob(sheet, line, memberPlanFor(line.plan, plan));
  }
}

/** Every line is of its group's system, and one that names no plan code is under its job's. */
function completed(line: Line, { employments }: Account, lines: readonly Line[], { group }: EditContext): Line {
  if (line.kind !== 'earnings' && line.kind !== 'employment') return line;
  if (line.plan !== '' && line.plan !== 'STDIS' && line.system === group.system) return line;
  const jobs = [
    ...employments.filter((job) => job.employerId === group.employerId && job.system === group.system),
    ...lines.filter((each) => each.kind === 'employment'),
  ];
  return {
    ...line,
    system: group.system,
    plan: spelled(line.plan) || (jobs.findLast(({ plan }) => plan !== '')?.plan ?? ''),
  };
}

/** Corrections come before the records that may replace what they take back, and pay above the limit after the rest. */
function inOrder(lines: Line[], { parameters }: EditContext): Line[] {
  if (lines.length === 1) return lines;
  const rank = (line: Line): number =>
    line.kind !== 'earnings'
      ? 0
      : line.compensation < 0
        ? 1
        : planOf(line.plan, parameters)?.role === 'over-limit'
          ? 3
          : 2;
  return inEditingOrder(lines).sort((a, b) => rank(a) - rank(b));
}

function creditService(sheet: Worksheet): void {
  const entries = sheet.newEntries;
  const membership = entries[0] && sheet.membershipIn(entries[0].system);
  if (!membership) return;
  const touched = entries.flatMap(monthsOfPeriod).sort();
  // Under a contract, an early month can change what is left of the year for a later one.
  const through = (last: Month): Month =>
    hasContract(sheet.account, sheet.lines, firstDayOf(last))
      ? monthOf(yearAround(firstDayOf(last), JULY).through)
      : last;
  const [first = '', last] = [touched[0], through(touched.at(-1) ?? '')];
  recordCredit(
    sheet,
    membership,
    explainCredit(sheet.account, membership, sheet.context.parameters).filter(
      ({ month }) => first <= month && month <= last,
    ),
  );
}

/** A record in error is held alone: the person's others are edited again without it. */
export function edit(account: Account, given: readonly Line[], context: EditContext): Outcome {
  let lines = inOrder(
    given.map((line) => completed(line, account, given, context)),
    context,
  );
  const [errors, held, alarms]: [Message[], number[], Notice[]] = [[], [], []];
  for (;;) {
    const sheet = new Worksheet(account, lines, context);
    // With the wrong SSN, the lines that are not in error would post to somebody else.
    if (held.length === 0 && !identityIsSure(sheet)) return allOrNothing(sheet, account, lines);
    for (const line of lines) apply(sheet, line);
    if (held.length === 0) alarms.push(...alarmsOf(sheet, account));
    const failed = sheet.messages.filter(isRejection).map(({ line }) => line);
    if (failed.length === 0) {
      creditService(sheet);
      const accepted = lines.map(({ number }) => number).sort((a, b) => a - b);
      return {
        messages: [...errors, ...sheet.messages],
        notices: sheet.notices,
        alarms,
        accepted,
        held,
        changes: changesBetween(account, sheet.account),
      };
    }
    errors.push(...sheet.messages.filter(({ line, severity }) => failed.includes(line) && severity !== 'confirmation'));
    held.push(...lines.map(({ number }) => number).filter((number) => failed.includes(number)));
    lines = lines.filter(({ number }) => !failed.includes(number));
  }
}
