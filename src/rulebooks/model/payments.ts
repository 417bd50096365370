import type { CalendarDate } from '../../common/values/dates';
import { type Cents, sumOf } from '../../common/values/decimal';
import { Parameters } from './parameters';

/** A bill, as interest sees it. */
export interface Debt {
  dueDate: CalendarDate;
  /** Interest up to this day is not this system's to charge. */
  settledThrough: CalendarDate;
  /** Each change in what is owed, interest aside. It counts from the day after its date. */
  changes: readonly { date: CalendarDate; amount: Cents }[];
}

export interface PaymentRules {
  /** Every debit goes to the bank on the night it is submitted, and cannot be dated ahead. */
  debitsImmediately: boolean;
  /** The programs of which one must be named for members' defined contributions to this plan. */
  investmentPrograms(plan: { system: string; plan: string }): readonly string[];
  /** All the interest on a debt through a day. Null where none is charged; undefined while a day's rate is not on file. */
  interest: ((debt: Debt, through: CalendarDate, parameters: Parameters) => Cents | undefined) | null;
}

export const owedOn = ({ changes }: Debt, day: CalendarDate): Cents =>
  sumOf(changes, ({ date, amount }) => (date < day ? amount : 0));
