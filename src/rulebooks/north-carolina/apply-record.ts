import { unlessOneOf } from '../../common/messages/field-messages';
import { later, monthOf } from '../../common/values/dates';
import {
  codesOf,
  type EarningsLine,
  type Employment,
  type EmploymentLine,
  isSameData,
  type Particulars,
  patched,
  Worksheet,
} from '../model';
import { rateMissing } from '../model/common-messages';
import { applyJob, jobAsOf } from '../model/jobs';
import { contributionsOn, jobOfRecord } from '../model/payroll-record';
import { memberPlanFor, type Plan, planOf, PLANS, WHOLE_YEAR } from './codes';
import { ratesOn } from './money';
import { planFollowsElection } from './optional-plan';
import { isLong, PAY_PERIOD_RULES } from './pay-periods';
import { planOfAnotherSystem, RECORD_RULES } from './record-rules';
import { retireeIsReportedAsOne, watchAllowance } from './retirees';

const RULES = [...PAY_PERIOD_RULES, ...RECORD_RULES, retireeIsReportedAsOne, planFollowsElection];

/** A known plan code of the reporting group's system. */
export function planFor(sheet: Worksheet, line: EarningsLine | EmploymentLine): Plan | undefined {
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

export function applyRecord(sheet: Worksheet, line: EarningsLine): void {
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
