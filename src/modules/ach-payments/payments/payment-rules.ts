import { fieldInvalid } from '../../../common/messages/field-messages';
import type { Message } from '../../../common/messages/message';
import { returnMeant } from '../../../common/nacha/bank-answers';
import { BANKING_DAYS } from '../../../common/values/banking-days';
import { groupBy, required } from '../../../common/values/collections';
import { addDays, type CalendarDate, daysBetween, later } from '../../../common/values/dates';
import type { Cents } from '../../../common/values/decimal';
import type { PaymentRules } from '../../../rulebooks/model';
import { AchEntryEntity, type Share } from '../bank/ach.entity';
import { PaymentLineEntity, type PaymentStatus } from './payment.entity';

const MOST_RETRIES = 2;
const DAYS_TO_RETRY = 180;
const DAYS_AHEAD = 366;

/** An entry goes into the file that is written as the banking day before its own begins. */
export const filedOn = (effectiveDate: CalendarDate): CalendarDate => BANKING_DAYS.plus(effectiveDate, -1);

export const stoppableThrough = (paymentDate: CalendarDate): CalendarDate => addDays(filedOn(paymentDate), -1);

/** Tonight's file, or the next if the banks are closed tomorrow, settles on this day. */
export const earliestPaymentDate = (today: CalendarDate): CalendarDate => BANKING_DAYS.plus(today, 2);

export function faultsInDate(date: CalendarDate, today: CalendarDate, { debitsImmediately }: PaymentRules): Message[] {
  const [first, last] = [earliestPaymentDate(today), addDays(today, DAYS_AHEAD)];
  if (debitsImmediately)
    return date === first
      ? []
      : [
          fieldInvalid({
            field: 'paymentDate',
            label: 'payment date',
            expected: `${first}, or none: a payment cannot be dated ahead`,
          }),
        ];
  if (date >= first && date <= last && BANKING_DAYS.isOpen(date)) return [];
  const suggested = BANKING_DAYS.onOrAfter(date > last ? first : later(date, first));
  return [
    fieldInvalid({
      field: 'paymentDate',
      label: 'payment date',
      expected: `a banking day from ${first} to ${last}, such as ${suggested}`,
    }),
  ];
}

/** The debits for some lines: one for each account, or several where the limit on an entry is passed. */
export function debitsFor(
  lines: readonly Pick<PaymentLineEntity, 'id' | 'bankAccountId' | 'amount'>[],
  limit: Cents,
): { bankAccountId: string; shares: Share[] }[] {
  return [...groupBy(lines, ({ bankAccountId }) => required(bankAccountId, 'An account'))].flatMap(
    ([bankAccountId, own]) => {
      const debits: Share[][] = [];
      let room = 0;
      for (const line of own) {
        for (let left = line.amount; left > 0;) {
          if (room === 0) {
            debits.push([]);
            room = limit;
          }
          const share = Math.min(left, room);
          debits.at(-1)?.push({ lineId: line.id, amount: share });
          [left, room] = [left - share, room - share];
        }
      }
      return debits.map((shares) => ({ bankAccountId, shares }));
    },
  );
}

/** Of each part of a payment, the entry that was tried last. */
export const latestAttempts = (entries: readonly AchEntryEntity[]): AchEntryEntity[] =>
  entries.filter((entry) => !entries.some(({ part, attempt }) => part === entry.part && attempt > entry.attempt));

export function statusOf(entries: readonly AchEntryEntity[]): PaymentStatus {
  const latest = latestAttempts(entries).map(({ status }) => status);
  if (latest.includes('sent')) return 'sent';
  if (latest.includes('queued')) return 'scheduled';
  if (latest.includes('settled')) return latest.every((status) => status === 'settled') ? 'paid' : 'partly-paid';
  return entries.some(({ status }) => status === 'returned') ? 'returned' : 'stopped';
}

/** Why one part of a payment, given all its attempts, may not be sent again for that date. */
export function whyNoRetry(attempts: readonly AchEntryEntity[], date: CalendarDate): string | undefined {
  const returned = attempts.filter(({ status }) => status === 'returned');
  const [first] = returned.map(({ effectiveDate }) => effectiveDate).sort();
  if (first === undefined || !returned.every(({ returnCode }) => returnMeant(returnCode ?? '')?.remedy === 'retry'))
    return 'Only a debit returned for lack of funds can be retried.';
  if (returned.length > MOST_RETRIES) return 'It has been retried twice, which is the most that the ACH rules allow.';
  return daysBetween(first, date) > DAYS_TO_RETRY
    ? `A retry must come within ${DAYS_TO_RETRY} days of the first attempt.`
    : undefined;
}
