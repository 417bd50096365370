import { addDays, type CalendarDate, later } from '../../common/values/dates';
import { type Cents, divideRounded } from '../../common/values/decimal';
import { codesOf, type Debt, owedOn, Parameters, type PaymentRules } from '../model';
import { timelyDateFor } from './due-dates';
import { INVESTMENT_PROGRAMS } from './plan-choice/options';

/** The rule gives 12% a year and a daily balance, but not the length of the year. */
const DAYS_A_YEAR = 365n;
const HUNDREDTHS_OF_A_PERCENT = 10_000n;

/** Simple interest on each day's debit balance, from the due date, on a bill not paid within its grace (WAC 415-114-400). */
function interest(debt: Debt, through: CalendarDate, parameters: Parameters): Cents | undefined {
  const timelyThrough = timelyDateFor(debt.dueDate);
  if (through <= timelyThrough || owedOn(debt, addDays(timelyThrough, 1)) <= 0) return 0;
  let total = 0n;
  for (let day = addDays(later(debt.dueDate, debt.settledThrough), 1); day <= through; day = addDays(day, 1)) {
    const owed = owedOn(debt, day);
    if (owed <= 0) continue;
    const yearly = parameters.limitOn('interest-rate', day);
    if (yearly === undefined) return undefined;
    total += BigInt(owed) * BigInt(yearly);
  }
  return Number(divideRounded(total, DAYS_A_YEAR * HUNDREDTHS_OF_A_PERCENT));
}

export const PAYMENTS: PaymentRules = {
  debitsImmediately: false,
  investmentPrograms: ({ plan }) => (plan === '3' ? codesOf(INVESTMENT_PROGRAMS) : []),
  interest,
};
