import { type Cents, type Hundredths, sumOf } from '../../../common/values/decimal';

export interface PayAndHours {
  compensation: Cents;
  hours: Hundredths;
}

/** Why some of a file's pay is not what a report posts. The list may grow. */
export const TIE_OUT_CAUSES = [
  'pay-code',
  'column',
  'sheet',
  'person',
  'not-reportable',
  'other-report',
  'lines-changed',
  'held',
  'edit',
  'unexplained',
] as const;

export interface LeftOut extends PayAndHours {
  cause: (typeof TIE_OUT_CAUSES)[number];
  text: string;
}

/** A column or a sheet that holds no pay, and so is no part of the file's total. */
export interface NotCounted {
  what: string;
  reason: string;
  /** In hundredths of whatever it holds. Null where it has none that can be given. */
  total: number | null;
}

/** A file's pay and hours, added up from its cells. */
export interface FileTotals {
  total: PayAndHours;
  leftOut: LeftOut[];
  notCounted: NotCounted[];
}

export const sumOfPay = (parts: readonly PayAndHours[]): PayAndHours => ({
  compensation: sumOf(parts, ({ compensation }) => compensation),
  hours: sumOf(parts, ({ hours }) => hours),
});

export const less = (whole: PayAndHours, ...parts: PayAndHours[]): PayAndHours => {
  const { compensation, hours } = sumOfPay(parts);
  return { compensation: whole.compensation - compensation, hours: whole.hours - hours };
};

/** One more cause, unless it comes to nothing. */
export const withCause = (totals: FileTotals, cause: LeftOut['cause'], text: string, part: PayAndHours): FileTotals =>
  part.compensation === 0 && part.hours === 0
    ? totals
    : { ...totals, leftOut: [...totals.leftOut, { cause, text, compensation: part.compensation, hours: part.hours }] };

export const remainderOf = ({ total, leftOut }: FileTotals): PayAndHours => less(total, ...leftOut);

export const allTaken = (taken: PayAndHours): FileTotals => ({ total: sumOfPay([taken]), leftOut: [], notCounted: [] });

/** The cells and the lines are added up apart, so pay that was lost between them shows here. */
export const tiedToLines = (totals: FileTotals, lines: PayAndHours): FileTotals =>
  withCause(totals, 'unexplained', 'Not accounted for. Tell the agency.', less(remainderOf(totals), lines));

/** From the file's totals as it was read to what the report will post. */
export function tieOut(
  asRead: FileTotals,
  { reported, held, accepted }: Record<'reported' | 'held' | 'accepted', PayAndHours>,
): FileTotals {
  const changed = withCause(
    asRead,
    'lines-changed',
    'Lines changed, added or deleted since the file was read',
    less(remainderOf(asRead), reported),
  );
  const withHeld = withCause(changed, 'held', 'Lines held for their errors', held);
  return withCause(
    withHeld,
    'edit',
    'Changed by the edit, or already posted in a month that is restated',
    less(reported, held, accepted),
  );
}
