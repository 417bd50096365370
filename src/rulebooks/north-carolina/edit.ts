import { unlessOneOf } from '../../common/messages/field-messages';
import { isRejection, message, type Message } from '../../common/messages/message';
import { firstDayOf, later, type Month, monthOf, yearAround } from '../../common/values/dates';
import { formatAmount } from '../../common/values/decimal';
import {
  type Account,
  changesBetween,
  codesOf,
  type EarningsLine,
  type EditContext,
  type Employment,
  type EmploymentLine,
  fullName,
  isSameData,
  type Line,
  NO_NAME,
  type Notice,
  type Outcome,
  type Particulars,
  patched,
  recordCredit,
  type ReportFacts,
  type ReportOutcome,
  Worksheet,
} from '../model';
import { applyCommonLine, restatingRefused } from '../model/common-lines';
import { rateMissing } from '../model/common-messages';
import { applyJob, jobAsOf } from '../model/jobs';
import { inEditingOrder } from '../model/line-order';
import { paddedSsnIsAnEmployee } from '../model/padded-ssn';
import { contributionsOn, jobOfRecord } from '../model/payroll-record';
import { monthsOfPeriod, periodOf } from '../model/periods-paid';
import { memberPlanFor, OPTIONAL_PLAN_CHOICE, type Plan, planOf, PLANS, spelled, SYSTEMS } from './codes';
import { ratesOn } from './money';
import { hasContract } from './needs';
import { applyElection, planFollowsElection } from './optional-plan';
import { costCalculationNeeded, isLong, PAY_PERIOD_RULES, retroTooOld } from './pay-periods';
import { planOfAnotherSystem, RECORD_RULES } from './record-rules';
import { isRetiredHere, retireeHired, retireeIsReportedAsOne, watchAllowance } from './retirees';
import { explainCredit, JULY } from './service-credit';

export const toleranceExceeded = message({
  code: 'tolerance-exceeded',
  severity: 'rejection',
  text: '{failed} of the {records} records are in error, which is above the tolerance of {percent}%.',
  remedy: 'Correct them, and send the file again.',
});

const RULES = [...PAY_PERIOD_RULES, ...RECORD_RULES, retireeIsReportedAsOne, planFollowsElection];
const WHOLE_YEAR = 12;

/** A known plan code of the reporting group's system. */
function planFor(sheet: Worksheet, line: EarningsLine | EmploymentLine): Plan | undefined {
  const { parameters, group } = sheet.context;
  const plan = planOf(line.plan, parameters);
  if (plan?.system === group.system) return plan;
  const own = codesOf(PLANS.filter(({ system }) => system === group.system));
  sheet.say(
    line,
    plan
      ? planOfAnotherSystem({ plan: line.plan, system: plan.system, own: group.system })
      : unlessOneOf('plan', line.plan, own),
  );
  return undefined;
}

/** The job follows its latest ordinary record. */
function followRecord(sheet: Worksheet, line: EarningsLine, job: Employment, { role }: Plan): void {
  const { adjustment, typeCode = job.typeCode, contractMonths = WHOLE_YEAR, contractEndDate } = line;
  const plan = adjustment || role === 'over-limit' || role === 'disability' ? job.plan : line.plan;
  const contractsThrough =
    contractMonths < WHOLE_YEAR
      ? later(contractEndDate ?? '', job.details.lookBack?.contractsThrough ?? '')
      : undefined;
  const longPeriods = isLong(line) || undefined;
  if (plan === job.plan && typeCode === job.typeCode && !contractsThrough && !longPeriods) return;
  const lookBack =
    contractsThrough || longPeriods
      ? patched(job.details.lookBack ?? {}, { contractsThrough, longPeriods })
      : undefined;
  const after = { ...job, plan, typeCode, details: patched(job.details, { lookBack }) };
  if (!isSameData(after, job)) sheet.putEmployment(after);
}

function particularsOf({
  contractMonths = WHOLE_YEAR,
  contractBeginDate,
  contractEndDate,
  vacationHours,
}: EarningsLine): Particulars | null {
  const contract = contractMonths < WHOLE_YEAR && { contractMonths, contractBeginDate, contractEndDate };
  return contract || vacationHours ? { ...contract, vacationHours } : null;
}

function applyRecord(sheet: Worksheet, line: EarningsLine): void {
  const plan = planFor(sheet, line);
  let job = plan && jobOfRecord(sheet, line, memberPlanFor(line.plan, plan));
  if (!plan || !job) return;
  const { number, origin, system, status, periodBegin, periodEnd, paidDate, compensation, typeCode } = line;
  if (line.job?.endDate && line.job.endDate !== job.endDate) {
    applyJob(
      sheet,
      { kind: 'employment', number, origin, system, plan: job.plan, employmentId: job.id, endDate: line.job.endDate },
      job.plan,
    );
    job = jobAsOf(sheet, system, job.beginDate) ?? job;
  }
  const { context } = sheet;
  const facts = {
    sheet,
    job,
    plan,
    payType: context.parameters.likeWhich('status', status),
    period: context.period ?? monthOf(paidDate),
  };
  const rates = ratesOn(line.plan, periodBegin, context);
  if (!sheet.check(line, RULES, facts)) return;
  if (!rates)
    return void sheet.say(
      line,
      rateMissing({ field: 'periodBegin', system, plan: line.plan, rateClass: 'standard', month: periodBegin }),
    );
  const { memberContribution, employerContribution, memberRate, employerRate } = contributionsOn(sheet, line, rates);
  sheet.post(line, job, {
    kind: 'earnings',
    plan: line.plan,
    typeCode,
    status,
    periodBegin,
    periodEnd,
    paidDate,
    compensation,
    memberContribution,
    employerContribution,
    memberRate,
    employerRate,
    particulars: particularsOf(line),
  });
  followRecord(sheet, line, job, plan);
  watchAllowance(sheet, line, plan);
}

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

function alarmsOf(sheet: Worksheet, before: Account): Notice[] {
  const { group } = sheet.context;
  const memberId = before.member?.id;
  return sheet.lines.flatMap((line) => {
    if (line.kind !== 'earnings') return [];
    const name = (): string => fullName(sheet.account.member ?? NO_NAME);
    const hired =
      isRetiredHere(sheet, line) &&
      !before.employments.some(
        (job) => job.employerId === group.employerId && job.beginDate === (line.job?.beginDate ?? job.beginDate),
      );
    const tooOld = sheet.messages.some(
      ({ code, line: number }) => code === retroTooOld.template.code && number === line.number,
    );
    const { employerId } = group;
    return [
      ...(hired
        ? [
            retireeHired(
              { to: 'employer', employerId, memberId, occasion: line.job?.beginDate ?? '' },
              { name: name(), system: line.system },
            ),
          ]
        : []),
      ...(tooOld
        ? [
            costCalculationNeeded(
              { to: 'retirement-services', employerId, memberId, occasion: `${line.periodBegin} ${line.compensation}` },
              { name: name(), group: group.number, compensation: formatAmount(line.compensation), ...periodOf(line) },
            ),
          ]
        : []),
    ];
  });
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
    for (const line of lines)
      if (sheet.say(line, paddedSsnIsAnEmployee(line, sheet.employmentsHere()))) apply(sheet, line);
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

/** Exactly the tolerance passes. A draft of held records is all errors, and has none. */
export function editReport(report: ReportFacts): ReportOutcome {
  const {
    type,
    reported: { lines: records },
    acceptedLines,
  } = report;
  const [failed, percent] = [records - acceptedLines, records < 100 ? 10 : records <= 1000 ? 5 : 2];
  const fails = type === 'regular' && failed * 100 > records * percent;
  return {
    messages: [
      ...(fails ? [toleranceExceeded({ failed, records, percent })] : []),
      ...restatingRefused(report, 'PRIOR adjustments instead'),
    ],
  };
}
