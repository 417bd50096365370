import type { BankAnswer } from './nacha-file';
import { isRoutingNumber } from './routing-number';

export const ACCOUNT_TYPES = ['checking', 'savings'] as const;
export type AccountType = (typeof ACCOUNT_TYPES)[number];

export const TRANSACTION_CODES = {
  checking: { debit: '27', prenote: '28', answer: '26' },
  savings: { debit: '37', prenote: '38', answer: '36' },
} as const;

/** What must happen before the account is debited again. */
type Remedy = 'retry' | 'new-payment' | 'mend-account' | 'ask-agency';

const RETURNS: Record<string, [reason: string, remedy: Remedy] | undefined> = {
  R01: ['there were not enough funds (NSF)', 'retry'],
  R02: ['the account is closed', 'mend-account'],
  R03: ['the account was not found', 'mend-account'],
  R04: ['the account number is not valid', 'mend-account'],
  R05: ["it is a consumer's account, and the debit was not authorized", 'mend-account'],
  R06: ["the agency's bank asked for it back", 'ask-agency'],
  R07: ['the authorization was revoked', 'mend-account'],
  R08: ['payment was stopped at the bank', 'new-payment'],
  R09: ['the funds were not yet collected', 'retry'],
  R10: ['the account holder says it was not authorized', 'mend-account'],
  R11: ['the account holder says it differs from what was authorized', 'ask-agency'],
  R12: ['the account has moved to another bank', 'mend-account'],
  R13: ['that bank does not take ACH entries', 'mend-account'],
  R16: ['the account is frozen', 'mend-account'],
  R17: ['the bank could not process it, or questioned it', 'ask-agency'],
  R18: ['its effective date was not acceptable', 'ask-agency'],
  R19: ['its amount was not acceptable', 'ask-agency'],
  R20: ['the account does not take ACH debits', 'mend-account'],
  R24: ['the bank took it for a duplicate', 'ask-agency'],
  R25: ['its addenda were wrong', 'ask-agency'],
  R26: ['a required field was wrong', 'ask-agency'],
  R27: ['its trace number was wrong', 'ask-agency'],
  R28: ["the routing number's check digit is wrong", 'mend-account'],
  R29: ["it was not authorized, which often means that a debit block lacks the agency's company id", 'mend-account'],
  R31: ['the two banks agreed on a late return', 'ask-agency'],
  R32: ['that bank cannot settle', 'ask-agency'],
  R34: ["that bank's use of ACH is restricted", 'ask-agency'],
};

/** Undefined for a code that only a person can act on, dishonored returns among them. */
export function returnMeant(code: string): { reason: string; remedy: Remedy } | undefined {
  const known = Object.hasOwn(RETURNS, code) ? RETURNS[code] : undefined;
  return known && { reason: `${known[0]} (${code})`, remedy: known[1] };
}

export const isDishonor = (code: string): boolean => /^R(6[12789]|7[0-7])$/.test(code);

export interface AccountCorrection {
  routingNumber?: string;
  accountNumber?: string;
  accountType?: AccountType;
  holderName?: string;
}

// Some banks push the last value to the right edge, and an account number can hold spaces.
const CHANGES = new Map([
  ['C01', /^(?<account>.+)$/],
  ['C02', /^(?<routing>\d{9})$/],
  ['C03', /^(?<routing>\d{9})(?<account>.+)$/],
  ['C04', /^(?<name>.{1,22})$/],
  ['C05', /^(?<code>\d\d)$/],
  ['C06', /^(?<account>.{17}) *(?<code>\d\d)$/],
  ['C07', /^(?<routing>\d{9})(?<account>.{17}) *(?<code>\d\d)$/],
]);

/** Undefined unless the change is one that can be applied as it stands. */
export function correctionIn({ code: changeCode, data }: BankAnswer): AccountCorrection | undefined {
  const groups = CHANGES.get(changeCode)?.exec(data.slice(0, 29).trimEnd())?.groups;
  if (!groups) return undefined;
  const { routing: routingNumber, account, code, name: holderName } = groups as Partial<typeof groups>;
  const accountNumber = account?.trim();
  const accountType = ACCOUNT_TYPES.find((type) => code?.[0] === TRANSACTION_CODES[type].debit[0]);
  if (routingNumber !== undefined && !isRoutingNumber(routingNumber)) return undefined;
  if (accountNumber !== undefined && !/^[\dA-Za-z -]{1,17}$/.test(accountNumber)) return undefined;
  if (code !== undefined && !accountType) return undefined;
  return {
    ...(routingNumber && { routingNumber }),
    ...(accountNumber && { accountNumber }),
    ...(accountType && { accountType }),
    ...(holderName && { holderName }),
  };
}
