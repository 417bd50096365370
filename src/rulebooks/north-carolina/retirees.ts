import { message } from '../../common/messages/message';
import { earlier, LATEST_DATE, yearOf } from '../../common/values/dates';
import { formatAmount, sumOf } from '../../common/values/decimal';
import { type EarningsLine, type Edit, isRetired, notice, paidWith, Worksheet } from '../model';
import { type Plan, planOf } from './codes';
import type { RecordFactsInHand } from './pay-periods';

export const isARetiree = message({
  code: 'is-a-retiree',
  severity: 'rejection',
  field: 'plan',
  text: 'This person is retired from {system}.',
  remedy: 'Report them under a plan code for rehired retirees, with salary and no contribution.',
});

export const notARetiree = message({
  code: 'not-a-retiree',
  severity: 'rejection',
  field: 'plan',
  text: 'This person is not retired from {system}.',
  remedy: 'Report them as an ordinary member, even if they are retired from another system.',
});

export const allowanceUnknown = message({
  code: 'retiree-allowance-missing',
  severity: 'warning',
  once: true,
  text: 'No earnings allowance for retirees is on file for {year}, so their pay is posted without being checked.',
  remedy: "Tell the agency's staff.",
});

export const retireeHired = notice({
  kind: 'retiree-hired',
  topic: 'members',
  subject: '{name}, whom you have hired, is retired from {system}',
  body: 'Report their pay each month under a plan code for rehired retirees, with no contribution.',
});

export const allowancePassed = notice({
  kind: 'allowance-passed',
  topic: 'members',
  subject: '{name} has earned more than the {year} allowance for retirees',
  body: 'The fixed allowance is {allowance}. The agency will check whether half of their pay before retirement is more, and otherwise stop the pension.',
});

const WATCHED = ['STRS', 'LOCRS'];

export const isRetiredHere = (
  sheet: Worksheet,
  { system, periodEnd }: Pick<EarningsLine, 'system' | 'periodEnd'>,
): boolean => {
  const membership = sheet.membershipIn(system);
  return membership !== undefined && isRetired(membership, periodEnd);
};

/** A late payout for a job from before the retirement is still a member's pay. */
export const retireeIsReportedAsOne: Edit<EarningsLine, RecordFactsInHand> = (line, { sheet, plan, job }) => {
  const { system, compensation } = line;
  if (compensation < 0) return undefined;
  if (plan.role === 'retiree') return !isRetiredHere(sheet, line) && notARetiree({ system });
  return (
    isRetiredHere(sheet, { system, periodEnd: earlier(line.periodBegin, job.endDate ?? LATEST_DATE) }) &&
    isARetiree({ system })
  );
};

export function watchAllowance(sheet: Worksheet, line: EarningsLine, plan: Plan): void {
  if (!WATCHED.includes(plan.code)) return;
  const [year, { parameters }] = [yearOf(line.paidDate), sheet.context];
  const allowance = parameters.limitOn('retiree-allowance', line.paidDate);
  if (allowance === undefined) return void sheet.say(line, allowanceUnknown({ year }));
  const earned = sumOf(paidWith(sheet.account.paid, sheet.newEntries), (each) =>
    each.year === year && planOf(each.plan, parameters) === plan ? each.compensation : 0,
  );
  if (earned > allowance)
    sheet.tell(
      (about, name) => allowancePassed(about, { name, year, allowance: formatAmount(allowance) }),
      String(year),
      ['employer', 'member', 'retirement-services'],
    );
}
