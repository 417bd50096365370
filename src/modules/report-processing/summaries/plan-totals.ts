import { compareText, groupBy } from '../../../common/values/collections';
import { type Cents, negate, sumOf } from '../../../common/values/decimal';
import type { PlanTotals } from '../../../rulebooks/model';

export interface PlanDetail extends PlanTotals {
  records: number;
}

/** A report's detail by plan. */
export interface DetailTotals {
  all: PlanDetail[];
  /** All but held records that take money back, which earn no credit until they post. */
  payable: PlanDetail[];
  /** The part of that which is held. */
  held: PlanDetail[];
}

export const contributionsIn = (plans: readonly PlanTotals[]): Cents =>
  sumOf(plans, (each) => each.memberContributions + each.employerContributions);

export const negated = (plans: readonly PlanTotals[]): PlanTotals[] =>
  plans.map(({ plan, compensation, memberContributions, employerContributions }) => ({
    plan,
    compensation: negate(compensation),
    memberContributions: negate(memberContributions),
    employerContributions: negate(employerContributions),
  }));

/** Added up by plan, leaving out any that comes to nothing. */
export const byPlan = (plans: readonly PlanTotals[]): PlanTotals[] =>
  [...groupBy(plans, ({ plan }) => plan)]
    .map(([plan, same]) => ({
      plan,
      compensation: sumOf(same, (each) => each.compensation),
      memberContributions: sumOf(same, (each) => each.memberContributions),
      employerContributions: sumOf(same, (each) => each.employerContributions),
    }))
    .filter((each) => each.compensation !== 0 || each.memberContributions !== 0 || each.employerContributions !== 0)
    .sort((a, b) => compareText(a.plan, b.plan));

/** What the summaries lack. An employer may round each record or only the total, so half a cent a record is no difference. */
export const shortfall = (detail: readonly PlanDetail[], summaries: readonly PlanTotals[]): PlanTotals[] =>
  byPlan([...detail, ...negated(summaries)]).filter(
    ({ plan, compensation, memberContributions, employerContributions }) =>
      compensation !== 0 ||
      memberContributions !== 0 ||
      Math.abs(employerContributions) > Math.ceil((detail.find((each) => each.plan === plan)?.records ?? 0) / 2),
  );
