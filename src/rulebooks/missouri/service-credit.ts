import { distinct } from '../../common/values/collections';
import { fraction } from '../../common/values/fraction';
import type { Account, CreditedMonth, Membership } from '../model';
import { monthsOfPeriod, periodsPaid } from '../model/periods-paid';
import { REGULAR_PAY } from './codes';

/** The agency's rule is not published. Ours gives a month for any month with regular pay. */
export const explainCredit = ({ entries }: Account, { system }: Pick<Membership, 'system'>): CreditedMonth[] => {
  const own = entries.filter((entry) => entry.system === system);
  const paid = periodsPaid(own.filter(({ status }) => status === REGULAR_PAY)).flatMap(monthsOfPeriod);
  return distinct(own.flatMap(monthsOfPeriod))
    .sort()
    .map((month) =>
      paid.includes(month)
        ? { month, ...fraction(1), rule: 'month-with-pay', explain: () => 'A month with regular pay earns a month.' }
        : { month, ...fraction(0), rule: 'no-service-pay', explain: () => 'There is no regular pay.' },
    );
};
