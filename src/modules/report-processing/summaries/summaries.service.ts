import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import type { Transaction } from '../../../common/database/sql';
import { filterBy, Listing, listRows, withinReach } from '../../../common/http/listing';
import { fieldInvalid, fieldRequired } from '../../../common/messages/field-messages';
import { type Message, quote } from '../../../common/messages/message';
import { invalidRequest, refuseIfAny } from '../../../common/messages/problem';
import { mapNullable } from '../../../common/values/collections';
import { addMonths, firstDayOf } from '../../../common/values/dates';
import { amount, applyRate, formatAmount } from '../../../common/values/decimal';
import { type PlanTotals, Rulebook } from '../../../rulebooks/model';
import { ReportingGroups } from '../../employers';
import { loadParameters, offered } from '../../parameters';
import { lockMoney, ReceivableEntity } from '../../receivables';
import { ReportEntity } from '../entities/report.entity';
import { summaryAlreadySent, summaryDiffers, summaryEmployerTotalWrong } from '../report-messages';
import { describePlans, openSummaries } from './open-summaries';
import { byPlan, contributionsIn, shortfall } from './plan-totals';
import { type Billed, SummaryBills } from './summary-bills.service';
import { NewSummaryDto, presentPlans, SummaryDto, SummaryQuery } from './summary.dto';
import { SummaryEntity } from './summary.entity';

const present = ({ reportingGroupId, plans, ...summary }: SummaryEntity): SummaryDto => ({
  ...summary,
  plans: presentPlans(plans),
});

/** The summaries that employers submit for their regular reports. */
@Injectable()
export class Summaries {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly groups: ReportingGroups,
    private readonly bills: SummaryBills,
  ) {}

  list(caller: Caller, request: SummaryQuery): Listing<SummaryDto> {
    const rows = filterBy(withinReach(this.dataSource.createQueryBuilder(SummaryEntity, 'summary'), caller, request), {
      'summary.period': request.period,
    });
    return listRows(rows.andWhere('summary.submittedOn IS NOT NULL'), request, {
      sorts: { period: 'summary.period' },
      defaultSort: '-period',
      present: (page) => page.map(present),
    });
  }

  async submit(
    tx: Transaction,
    caller: Caller,
    { period, ahead, applyCredits, ...given }: NewSummaryDto,
  ): Promise<SummaryDto> {
    const group = await this.groups.named(tx, caller, given.reportingGroup);
    await lockMoney(tx);
    const plans = byPlan(
      given.plans.map((each) => ({
        plan: each.plan.toUpperCase(),
        compensation: amount(each.compensation),
        memberContributions: amount(each.memberContributions),
        employerContributions: amount(each.employerContributions),
      })),
    );
    if (plans.length === 0)
      throw invalidRequest([
        fieldRequired({ field: 'plans', label: 'list of plans', expected: 'the totals of at least one' }),
      ]);
    const where = { employerId: group.employerId, reportingGroupId: group.id, period };
    const earlier = (await openSummaries(tx, { ...where, id: null, type: 'regular' })).flatMap(
      (summary) => summary.plans,
    );
    const report = ahead
      ? null
      : await tx.findOneBy(ReportEntity, { ...where, type: 'regular', status: 'editing-complete' });
    if (report && contributionsIn([...earlier, ...plans]) < 0)
      throw invalidRequest([
        fieldInvalid({
          field: 'plans',
          label: 'summary',
          expected:
            'none for a report that takes back more than it adds: commit it, and the credit comes when it posts',
        }),
      ]);
    if (report)
      refuseIfAny(
        shortfall(report.detail?.all ?? [], [...earlier, ...plans]).map((each) =>
          summaryDiffers({ difference: describePlans([each]) }),
        ),
      );
    else refuseIfAny(await this.faultsWithoutDetail(tx, { group, period }, plans, earlier));
    return present(await this.bills.bill(tx, { group, period, reportId: null }, plans, caller.id, applyCredits));
  }

  /** Pay periods may have begun in the month before, at that month's rates. */
  private async faultsWithoutDetail(
    tx: Transaction,
    { group, period }: Omit<Billed, 'reportId'>,
    plans: PlanTotals[],
    earlier: PlanTotals[],
  ): Promise<Message[]> {
    const context = { group, parameters: await loadParameters(tx) };
    const everBilled = await tx.existsBy(ReceivableEntity, { reportingGroupId: group.id, period, kind: 'report' });
    if (everBilled && contributionsIn(plans) > 0) return [summaryAlreadySent({ period })];
    if (
      byPlan([...earlier, ...plans]).some(
        (each) => Math.min(each.compensation, each.memberContributions, each.employerContributions) < 0,
      )
    )
      return [
        fieldInvalid({
          field: 'plans',
          label: 'list of plans',
          expected: 'no more taken back than earlier summaries hold, or else the detail first',
        }),
      ];
    return plans.flatMap(({ plan, compensation, employerContributions: sent }) => {
      const dues = [period, addMonths(period, -1)].flatMap(
        (month) =>
          mapNullable(offered(this.rulebook, 'summaries').ratesOn(plan, firstDayOf(month), context), ({ employer }) =>
            applyRate(compensation, employer),
          ) ?? [],
      );
      // Each record may have been rounded, and a record is seldom for less than a thousand dollars.
      const slack = Math.ceil(Math.abs(compensation) / 2000_00);
      if (dues.length === 0)
        return fieldInvalid({
          field: 'plans',
          label: `plan ${quote(plan)}`,
          expected: `a plan code of ${group.system} that has a rate for ${period}`,
        });
      return sent < Math.min(...dues) - slack || sent > Math.max(...dues) + slack
        ? summaryEmployerTotalWrong({ plan, sent: formatAmount(sent), due: formatAmount(dues[0] ?? 0) })
        : [];
    });
  }
}
