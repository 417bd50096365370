import { unlessOneOf } from '../../common/messages/field-messages';
import { message } from '../../common/messages/message';
import { addDays, daysBetween } from '../../common/values/dates';
import { applyRate, formatAmount, negate } from '../../common/values/decimal';
import { type EarningsLine, type Edit, type Employment, netOf, type PlanChoiceLine, Worksheet } from '../model';
import { notEnrolled, rateMissing } from '../model/common-messages';
import { jobAsOf } from '../model/jobs';
import { OPTIONAL_PLAN_CHOICE } from './codes';
import { ratesOn } from './money';
import type { RecordFactsInHand } from './pay-periods';

export const electionNotOpen = message({
  code: 'optional-plan-not-open',
  severity: 'rejection',
  field: 'date',
  text: 'The Optional Retirement Program cannot be elected: {why}.',
  remedy: 'Check the date. Without an election the member stays in STG.',
});

export const electionRecorded = message({
  code: 'optional-plan-elected',
  severity: 'confirmation',
  text: 'The election is recorded. {member} of member and {employer} of employer contributions are refunded by a credit invoice.',
  remedy: 'Report them as ORPG from the next report.',
});

export const electionDisagrees = message({
  code: 'optional-plan-disagrees',
  severity: 'rejection',
  field: 'plan',
  text: 'They have {elected} the Optional Retirement Program.',
  remedy: 'Report them as STG until their election is recorded, and as ORPG from then on.',
});

const DAYS_TO_ELECT = 60;

export const planFollowsElection: Edit<EarningsLine, RecordFactsInHand> = (
  { system, compensation },
  { sheet, plan, job },
) => {
  if (compensation < 0 || job.employerType !== 'university')
    return plan.role === 'optional' && compensation >= 0 && electionDisagrees({ elected: 'not elected' });
  const elected = sheet.membershipIn(system)?.planChoice === OPTIONAL_PLAN_CHOICE;
  return (
    plan.role === (elected ? 'member' : 'optional') &&
    electionDisagrees({ elected: elected ? 'elected' : 'not elected' })
  );
};

function whyNot({ date }: PlanChoiceLine, job: Employment, { context }: Worksheet): string | undefined {
  // Someone who moves into such a position from another has that day as the job's discovery date.
  const start = job.details.discoveryDate ?? job.beginDate;
  if (job.employerType !== 'university') return 'only universities and community colleges offer it';
  if (date > context.today || date < start) return `the date must be from ${start} to today`;
  return daysBetween(start, date) > DAYS_TO_ELECT
    ? `the ${DAYS_TO_ELECT} days ended on ${addDays(start, DAYS_TO_ELECT)}`
    : undefined;
}

/** Moves the job's pay to ORPG, which keeps only that plan's employer share. The difference becomes a credit. */
export function applyElection(sheet: Worksheet, line: PlanChoiceLine): void {
  const { system, date, choice } = line;
  const [job, membership] = [jobAsOf(sheet, system, date), sheet.membershipIn(system)];
  if (!job || !membership) return sheet.sayUnlessRejected(line, notEnrolled({ system }));
  if (membership.planChoice === choice && job.plan === 'ORPG') return;
  const why = whyNot(line, job, sheet);
  if (
    !sheet.say(line, [
      ...unlessOneOf('choice', choice, [OPTIONAL_PLAN_CHOICE]),
      why !== undefined && electionNotOpen({ why }),
    ])
  )
    return;

  const since = job.details.discoveryDate ?? job.beginDate;
  const made = sheet.newEntries.length;
  for (const entry of sheet
    .entriesHere(system)
    .filter((each) => each.employmentId === job.id && each.plan === 'STG' && each.periodEnd >= since)) {
    const { compensation, periodBegin } = entry;
    const rates = ratesOn('ORPG', periodBegin, sheet.context);
    if (!rates)
      return void sheet.say(line, rateMissing({ system, plan: 'ORPG', rateClass: 'standard', month: periodBegin }));
    sheet.post(line, job, {
      ...entry,
      compensation: negate(compensation),
      memberContribution: negate(entry.memberContribution),
      employerContribution: negate(entry.employerContribution),
    });
    sheet.post(line, job, {
      ...entry,
      plan: 'ORPG',
      memberContribution: 0,
      memberRate: 0,
      employerContribution: applyRate(compensation, rates.employer),
      employerRate: rates.employer,
    });
  }
  sheet.putMembership({ ...membership, plan: 'ORPG', planChoice: choice, planChoiceDate: date });
  sheet.putEmployment({ ...job, plan: 'ORPG' });
  const net = netOf(sheet.newEntries.slice(made));
  sheet.say(
    line,
    electionRecorded({
      member: formatAmount(negate(net.memberContribution)),
      employer: formatAmount(negate(net.employerContribution)),
    }),
  );
}
