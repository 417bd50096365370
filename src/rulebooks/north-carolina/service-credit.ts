import { distinct } from '../../common/values/collections';
import { type CalendarDate, EARLIEST_DATE, LATEST_DATE, type Month, monthOf, yearOf } from '../../common/values/dates';
import { fraction, sumFractions } from '../../common/values/fraction';
import { type Account, type CreditedMonth, type LedgerEntry, type Membership, Parameters } from '../model';
import { monthsOfPeriod, periodsPaid } from '../model/periods-paid';
import { planOf, WHOLE_YEAR } from './codes';

export const JULY = 7;

const earnsService = ({ status, plan }: LedgerEntry, parameters: Parameters): boolean => {
  const known = planOf(plan, parameters);
  return (
    parameters.likeWhich('status', status ?? '') === 'REG' &&
    (known?.role === 'member' || (known?.role === 'over-limit' && known.code !== 'ORPMAX'))
  );
};

/** The shortest contract under which the month was worked, or undefined if it was outside them all. */
function contractIn(month: Month, paid: readonly LedgerEntry[]): number | undefined {
  const lengths = paid.flatMap((entry) => {
    const {
      contractMonths = WHOLE_YEAR,
      contractBeginDate = EARLIEST_DATE,
      contractEndDate = LATEST_DATE,
    } = entry.particulars ?? {};
    const within = (from: CalendarDate, through: CalendarDate): boolean =>
      monthOf(from) <= month && month <= monthOf(through);
    return within(entry.periodBegin, entry.periodEnd) && within(contractBeginDate, contractEndDate)
      ? [contractMonths]
      : [];
  });
  return lengths.length > 0 ? Math.min(...lengths) : undefined;
}

/** A month of regular pay earns one Nth of a year under an N-month contract, up to a year from each July to June. */
export function explainCredit(
  { entries }: Account,
  { system }: Pick<Membership, 'system'>,
  parameters: Parameters,
): CreditedMonth[] {
  const own = entries.filter((entry) => entry.system === system);
  const paid = periodsPaid(own.filter((entry) => earnsService(entry, parameters)));
  let [year, earned] = [0, fraction(0)];
  return distinct(own.flatMap(monthsOfPeriod))
    .sort()
    .map((month) => {
      const fiscalYear = yearOf(month) - Number(Number(month.slice(5)) < JULY);
      if (fiscalYear !== year) [year, earned] = [fiscalYear, fraction(0)];
      const months = contractIn(month, paid);
      if (months === undefined)
        return {
          month,
          ...fraction(0),
          rule: 'no-service-pay',
          explain: () => 'No regular pay under a contributing plan fell within the contract.',
        };
      const left = fraction(WHOLE_YEAR * earned.denominator - earned.numerator, earned.denominator);
      const capped = left.numerator * months < WHOLE_YEAR * left.denominator;
      const credit = capped ? left : fraction(WHOLE_YEAR, months);
      earned = sumFractions([earned, credit]);
      const explain = (): string =>
        capped
          ? 'No more than a year is earned from July to June.'
          : `Regular pay under a ${months}-month contract earns 1/${months} of a year.`;
      return { month, ...credit, rule: capped ? 'one-year-at-most' : 'contract-month', explain };
    });
}
