import { fieldInvalid } from '../../../common/messages/field-messages';
import { inWords, type Message } from '../../../common/messages/message';
import { type CalendarDate, LATEST_DATE, monthsAfter } from '../../../common/values/dates';
import { dateFarAhead, groupHasAccount } from './account-messages';
import { BankAccountEntity, type BankAccountStatus } from './bank-account.entity';

const MONTHS_BEFORE_A_WARNING = 6;
/** Live entries may begin on the third banking day after a prenote settles. */
export const PRENOTE_WAIT = 3;

export const ACCOUNT_STATUS_TEXT: Record<BankAccountStatus, string> = {
  draft: 'It is saved. Review it and its payment users, and then submit it.',
  P: 'Its prenote is under way. You will be told when you can pay from it.',
  E: 'It is ready for payments.',
  R: 'The bank has rejected it. Correct it, and submit it again.',
  C: 'The agency has corrected it, and it is ready for payments.',
};

export const masked = ({ lastDigits }: Pick<BankAccountEntity, 'lastDigits'>): string => `****${lastDigits}`;

/** Never more than half of a short number. */
export const lastDigitsOf = (number: string): string =>
  number.slice(number.length - Math.min(4, Math.floor(number.length / 2)));

export const isInForce = ({ status, effectiveDate, stopDate }: BankAccountEntity, day: CalendarDate): boolean =>
  status !== 'draft' && effectiveDate <= day && day <= (stopDate ?? day);

export const canBeDebited = (account: BankAccountEntity, day: CalendarDate): boolean =>
  isInForce(account, day) && (account.status === 'E' || account.status === 'C');

export const mayBeEdited = ({ status, effectiveDate }: BankAccountEntity, today: CalendarDate): boolean =>
  status === 'draft' || status === 'R' || (status === 'P' && effectiveDate > today);

export const aboutDate = (field: string, date: CalendarDate, earliest: CalendarDate): Message[] =>
  date < earliest
    ? [fieldInvalid({ field, label: inWords(field), expected: `${earliest} or a later date` })]
    : date > monthsAfter(earliest, MONTHS_BEFORE_A_WARNING)
      ? [dateFarAhead({ field, date, months: MONTHS_BEFORE_A_WARNING })]
      : [];

/** A group has one account at a time. A draft or a rejected account stands in nobody's way. */
export const clashesOf = (account: BankAccountEntity, others: readonly BankAccountEntity[]): Message[] =>
  others
    .filter(({ id, status }) => id !== account.id && status !== 'draft' && status !== 'R')
    .filter(
      ({ effectiveDate, stopDate }) =>
        account.effectiveDate <= (stopDate ?? LATEST_DATE) && effectiveDate <= (account.stopDate ?? LATEST_DATE),
    )
    .flatMap((other) =>
      other.reportingGroups
        .filter((group) => account.reportingGroups.includes(group))
        .map((group) =>
          groupHasAccount({
            group,
            account: masked(other),
            until: other.stopDate ? `through ${other.stopDate}` : 'which has no stop date',
          }),
        ),
    );

const TOLD = [
  'reportingGroups',
  'nickname',
  'accountType',
  'routingNumber',
  'bankName',
  'holderName',
  'effectiveDate',
  'stopDate',
  'status',
  'rejectionReason',
] as const;

export function describeChange(before: BankAccountEntity | null, after: BankAccountEntity): string {
  const change = (label: string, was: string, is: string): string => `${label}: ${before ? `${was} to ` : ''}${is}.`;
  const shown = (account: BankAccountEntity | null, field: (typeof TOLD)[number]): string =>
    String(account?.[field] ?? 'none');
  return [
    ...(before?.sealedNumber.equals(after.sealedNumber)
      ? []
      : [change('account number', masked(before ?? after), masked(after))]),
    ...TOLD.filter((field) => shown(before, field) !== shown(after, field)).map((field) =>
      change(inWords(field), shown(before, field), shown(after, field)),
    ),
  ].join(' ');
}
