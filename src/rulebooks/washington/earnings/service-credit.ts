import { distinct } from '../../../common/values/collections';
import { type Month, monthOf } from '../../../common/values/dates';
import { amount, type Hundredths } from '../../../common/values/decimal';
import { type Fraction, fraction, sameFraction } from '../../../common/values/fraction';
import { type Account, type LedgerEntry, type Membership, netOf, type Worksheet } from '../../model';
import { NON_CONTRIBUTING } from '../codes';
import { earnsService } from './status-codes';

const [NONE, QUARTER, HALF, FULL] = [fraction(0), fraction(1, 4), fraction(1, 2), fraction(1)];

/** The chart below has been the law since this date. */
const CHART_BEGINS = '1991-09-01';
const FULL_TIME_HOURS: Hundredths = amount('90');
const PART_TIME_HOURS: Hundredths = amount('70');

type Row = readonly [from90Hours: Fraction, from70Hours: Fraction, withAnyPay: Fraction];
const USUAL: Row = [FULL, HALF, QUARTER];

/** The credit for one month (RCW 41.40.010, 41.32.010, 41.35.180). A plan with no row earns none by the month. */
const MONTHLY_CREDIT: Record<string, Row | undefined> = {
  'PERS 1': [FULL, FULL, QUARTER],
  'PERS 2': USUAL,
  'PERS 3': USUAL,
  'SERS 2': USUAL,
  'SERS 3': USUAL,
  'TRS 2': USUAL,
  'TRS 3': USUAL,
  'PSERS 2': USUAL,
  'LEOFF 1': [FULL, FULL, NONE],
  'LEOFF 2': USUAL,
  'WSPRS 1': [FULL, FULL, NONE],
  'WSPRS 2': [FULL, FULL, NONE],
};

/** Hours with every employer are added first, so no month earns more than one month. */
function creditFor(system: string, plan: string, entries: readonly LedgerEntry[]): Fraction {
  const [from90Hours, from70Hours, withAnyPay] = MONTHLY_CREDIT[`${system} ${plan}`] ?? [NONE, NONE, NONE];
  const { hours, compensation } = netOf(entries.filter(earnsService));
  if (compensation <= 0 || netOf(entries).compensation <= 0) return NONE;
  return hours >= FULL_TIME_HOURS ? from90Hours : hours >= PART_TIME_HOURS ? from70Hours : withAnyPay;
}

const countsFor = (entry: LedgerEntry, { id }: Membership, { employments }: Account): boolean =>
  entry.kind === 'earnings' &&
  entry.plan !== NON_CONTRIBUTING &&
  entry.periodBegin >= CHART_BEGINS &&
  employments.some((job) => job.id === entry.employmentId && job.membershipId === id);

export const monthlyCredit = (account: Account, membership: Membership, month: Month): Fraction =>
  creditFor(
    membership.system,
    membership.plan,
    account.entries.filter((entry) => entry.periodBegin.startsWith(month) && countsFor(entry, membership, account)),
  );

/** Works out afresh, from the whole ledger, each month that the new entries touch. */
export function creditService(sheet: Worksheet, newEntries: readonly LedgerEntry[]): void {
  const { account } = sheet;
  for (const membership of account.memberships) {
    const { id: membershipId, memberId } = membership;
    for (const month of distinct(
      newEntries.filter((entry) => countsFor(entry, membership, account)).map((entry) => monthOf(entry.periodBegin)),
    )) {
      const earned = monthlyCredit(account, membership, month);
      const current = account.credits.find((credit) => credit.membershipId === membershipId && credit.month === month);
      if (!sameFraction(earned, current ?? NONE))
        sheet.putCredit({
          memberId,
          membershipId,
          month,
          numerator: earned.numerator,
          denominator: earned.denominator,
        });
    }
  }
}
