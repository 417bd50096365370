import type { Cents, Hundredths } from '../../common/values/decimal';

export interface Amounts {
  hours: Hundredths;
  days: Hundredths;
  compensation: Cents;
  /** Toward the defined benefit. */
  memberContribution: Cents;
  employerContribution: Cents;
  /** Toward the member's own investment account. */
  definedContribution: Cents;
}

export const NO_AMOUNTS: Readonly<Amounts> = {
  hours: 0,
  days: 0,
  compensation: 0,
  memberContribution: 0,
  employerContribution: 0,
  definedContribution: 0,
};

export function netOf(entries: readonly Amounts[]): Amounts {
  const net = { ...NO_AMOUNTS };
  for (const entry of entries) {
    net.hours += entry.hours;
    net.days += entry.days;
    net.compensation += entry.compensation;
    net.memberContribution += entry.memberContribution;
    net.employerContribution += entry.employerContribution;
    net.definedContribution += entry.definedContribution;
  }
  return net;
}

export const sameAmounts = (a: Amounts, b: Amounts): boolean =>
  a.hours === b.hours &&
  a.days === b.days &&
  a.compensation === b.compensation &&
  a.memberContribution === b.memberContribution &&
  a.employerContribution === b.employerContribution &&
  a.definedContribution === b.definedContribution;

/** Those of the first that are not as in the second, or undefined if none. */
export function amountsDiffering(a: Amounts, b: Amounts): Partial<Amounts> | undefined {
  if (sameAmounts(a, b)) return undefined;
  const differing: Partial<Amounts> = {};
  for (const name of Object.keys(NO_AMOUNTS) as (keyof Amounts)[]) if (a[name] !== b[name]) differing[name] = a[name];
  return differing;
}
