import { fieldInvalid } from '../../common/messages/field-messages';
import { message } from '../../common/messages/message';
import { firstDayOf, monthOf } from '../../common/values/dates';
import { applyRate, formatAmount, formatRate } from '../../common/values/decimal';
import { type EditContext, NO_AMOUNTS, type ReportFacts, type ReportOutcome, type Summary } from '../model';
import { rateMissing } from '../model/common-messages';
import { summaryAgreesWithLines } from '../model/summary-totals';
import { negativeBalance } from './earnings/balances';
import { doesNotApply } from './enrollment/employment-details';

export const reportingPeriodAhead = message({
  code: 'reporting-period-ahead',
  severity: 'warning',
  field: 'reportingPeriod',
  text: 'The reporting period, {period}, has not begun.',
  remedy: 'Check it: the reporting period is the month in which the pay was paid.',
});

export const supplementDiffers = message({
  code: 'herp-contribution-differs',
  severity: 'warning',
  field: 'employerContributions',
  text: 'The supplemental contribution is {sent}, but {compensation} × {rate} is {due}. It is billed as sent.',
  remedy: 'Check both totals, and send any difference on a correction report.',
});

/** The HERP supplemental fund is paid on an institution's whole payroll, so its report need name nobody. */
function editSupplement(
  { line, compensation, employerContributions: sent, memberContributions }: Summary,
  { period, restates, billedBefore }: ReportFacts,
  { group, parameters }: EditContext,
): ReportOutcome {
  const key = { system: 'HERP', plan: '1', rateClass: group.rateClass ?? 'standard' };
  const rate = parameters.rateOn(key, firstDayOf(period))?.employerRate ?? null;
  const due = rate === null || compensation === 0 ? sent : applyRate(compensation, rate);
  const figures = {
    sent: formatAmount(sent),
    due: formatAmount(due),
    compensation: formatAmount(compensation),
    rate: formatRate(rate ?? 0),
  };
  return {
    charged: { ...NO_AMOUNTS, plan: key.plan, compensation, employerContribution: sent || due },
    messages: [
      restates !== null &&
        fieldInvalid({
          line,
          field: 'restates',
          label: 'restatement',
          expected: 'a correction report with the difference instead: a summary cannot be restated',
        }),
      billedBefore + (sent || due) < 0 &&
        negativeBalance({
          line,
          field: 'employerContributions',
          label: 'employer contributions',
          month: 'all periods',
          net: formatAmount(billedBefore + (sent || due)),
        }),
      memberContributions !== 0 &&
        doesNotApply({
          line,
          field: 'memberContributions',
          label: 'member contribution',
          whom: 'systems other than HERP',
        }),
      sent === 0 && compensation !== 0 && rate === null && rateMissing({ ...key, line, month: period }),
      sent !== 0 && Math.abs(sent - due) > 1 && supplementDiffers({ line, ...figures }),
    ].filter((found) => found !== false),
  };
}

export function editReport(report: ReportFacts, context: EditContext): ReportOutcome {
  const { period, summary, reported } = report;
  const { messages, charged }: ReportOutcome =
    summary && context.group.system === 'HERP' && reported.lines === 0
      ? editSupplement(summary, report, context)
      : { messages: summary ? summaryAgreesWithLines(summary, reported) : [] };
  const ahead = period > monthOf(context.today) ? [reportingPeriodAhead({ period, line: summary?.line })] : [];
  return { messages: [...messages, ...ahead], charged };
}
