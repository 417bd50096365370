import { applyRate } from '../../../common/values/decimal';
import type { Amounts, EditContext, SummaryRules } from '../../../rulebooks/model';
import type { EditedPerson } from '../editing/people';
import type { DetailTotals } from './plan-totals';

/** Adds up a report as it is edited. A held record counts as it was sent, since the money for it comes with the rest. */
export class DetailTally {
  readonly totals: DetailTotals = { all: [], payable: [], held: [] };

  constructor(
    private readonly rules: SummaryRules,
    private readonly context: EditContext,
  ) {}

  add(people: readonly EditedPerson[]): void {
    for (const { lines, outcome } of people) {
      for (const entry of outcome.changes.entries)
        for (const part of ['all', 'payable'] as const) this.addTo(part, entry.plan, entry);
      for (const line of lines) {
        if (line.kind !== 'earnings' || !outcome.held.includes(line.number)) continue;
        const { plan, compensation, periodBegin } = line;
        const { member = 0, employer = 0 } = this.rules.ratesOn(plan, periodBegin, this.context) ?? {};
        const amounts = {
          compensation,
          memberContribution: line.memberContribution ?? applyRate(compensation, member),
          employerContribution: applyRate(compensation, employer),
        };
        this.addTo('all', plan, amounts);
        if (Math.min(compensation, amounts.memberContribution) >= 0)
          for (const part of ['payable', 'held'] as const) this.addTo(part, plan, amounts);
      }
    }
  }

  private addTo(
    part: keyof DetailTotals,
    plan: string,
    amounts: Pick<Amounts, 'compensation' | 'memberContribution' | 'employerContribution'>,
  ): void {
    let total = this.totals[part].find((each) => each.plan === plan);
    if (!total)
      this.totals[part].push(
        (total = { plan, records: 0, compensation: 0, memberContributions: 0, employerContributions: 0 }),
      );
    total.records++;
    total.compensation += amounts.compensation;
    total.memberContributions += amounts.memberContribution;
    total.employerContributions += amounts.employerContribution;
  }
}
