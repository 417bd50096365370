import type { Cents, Hundredths } from '../../common/values/decimal';
import type { LedgerEntry } from './account';
import { netOf } from './amounts';

interface Pay {
  compensation: Cents;
  hours: Hundredths;
}

function matching(standing: readonly LedgerEntry[], { compensation, hours }: Pay): LedgerEntry[] {
  if (compensation >= 0) return [];
  if (netOf(standing).compensation + compensation === 0) return [...standing];
  const equalPay = standing.filter((entry) => entry.compensation + compensation === 0);
  const match = equalPay.findLast((entry) => entry.hours + hours === 0) ?? equalPay.at(-1);
  return match ? [match] : [];
}

/** Of one employer's entries for one period and status, in the order posted, those that have not been taken back. */
export function unreversed(entries: readonly LedgerEntry[]): LedgerEntry[] {
  let standing: LedgerEntry[] = [];
  for (const entry of entries) {
    const reversed = matching(standing, entry);
    if (reversed.length === 0) standing.push(entry);
    else standing = standing.filter((other) => !reversed.includes(other));
  }
  return standing;
}

/** The entries that negative pay takes back: one that it equals, or all of them. None when it is only a difference. */
export const reversedBy = (pay: Pay, entries: readonly LedgerEntry[]): LedgerEntry[] =>
  pay.compensation < 0 ? matching(unreversed(entries), pay) : [];
