import { groupBy, required } from '../../../common/values/collections';
import { negate } from '../../../common/values/decimal';
import { type Membership, netOf, type PlanChoiceLine, type Worksheet } from '../../model';
import { contributingJobs } from '../standing/membership-status';

/** Moves the member's own money, with every employer, to the other plan's account. Nothing posted is altered, and nobody is billed. */
export function convertAccount(sheet: Worksheet, line: PlanChoiceLine, membership: Membership, plan: string): void {
  // What was refunded on a withdrawal is no longer there to move.
  const refundedThrough = membership.facts.withdrawalDate ?? '';
  for (const job of contributingJobs(membership, sheet.account)) {
    const entries = sheet.account.entries.filter(
      (entry) => entry.employmentId === job.id && entry.periodBegin > refundedThrough,
    );
    for (const inPeriod of groupBy(entries, ({ periodBegin, taxed }) => `${periodBegin} ${String(taxed)}`).values()) {
      const net = netOf(inPeriod);
      const toInvested = plan === '3' ? net.memberContribution : negate(net.definedContribution);
      const { periodBegin, periodEnd, paidDate, taxed } = required(inPeriod[0], 'An entry');
      if (toInvested === 0) continue;
      sheet.post(line, job, {
        kind: 'transfer',
        plan,
        periodBegin,
        periodEnd,
        paidDate,
        taxed,
        memberContribution: negate(toInvested),
        definedContribution: toInvested,
      });
    }
    sheet.putEmployment({ ...job, plan, rateOption: null, investmentProgram: null });
  }
}
