import { sumOf } from '../../../common/values/decimal';
import { wordsOf } from '../meanings/meanings';
import { type Candidate, ofKind, type PayTests, type Use, usedAs, type Uses, withAmounts } from './candidates';
import { areEqual, type Figures, fitsWithin, isNear, isProduct, median, partsOf } from './figures';

/** Above this, a check's hours are the year's so far, or they are not hours. */
const MOST_HUNDREDTHS_A_CHECK = 320_00;
/** Everyone may have had the same holidays. */
const MOST_TIMES_THE_REGULAR_HOURS = 1.15;
/** Leave is paid at about the regular rate. */
const LEAST_SHARE_OF_THE_RATE = 0.75;
const OVERTIME_PREMIUM = 1.5;

export const couldBeHours = ({ figures }: Candidate): boolean => median(figures) <= MOST_HUNDREDTHS_A_CHECK;

const at = (columns: readonly Candidate[], row: number): number => sumOf(columns, ({ figures }) => figures[row] ?? 0);

export interface PayFound {
  figures: Figures;
  /** Its columns of money, and of rates. */
  columns: readonly Candidate[];
  uses: Uses;
}

/** The hourly rate of a row: from a column of rates, or from its leave or its overtime. */
function rateIn(row: number, hours: readonly Candidate[], pay: PayFound, tests: PayTests): number | undefined {
  const rates = [...ofKind(tests.columns, 'rate'), ...usedAs(pay.uses, 'rate')];
  const given = rates.find(
    ({ figures, heading }) => figures[row] && median(figures) < 500_00 && !/\bot\b|over/i.test(heading),
  );
  if (given) return given.figures[row];
  const implied = (kind: 'leave' | 'overtime', premium: number): number | undefined => {
    const time = at(ofKind(hours, kind), row);
    const paid = at(ofKind(pay.columns, kind), row);
    return time && paid ? (paid * 100) / time / premium : undefined;
  };
  return implied('leave', 1) ?? implied('overtime', OVERTIME_PREMIUM);
}

/** Whether a column headed only "Hours" holds the overtime, and the leave: the one reading that gives each row's pay. */
function heldIn(
  base: Candidate,
  extras: readonly Candidate[],
  pay: PayFound,
  tests: PayTests,
): { overtime: boolean; leave: boolean } | undefined {
  const overtime = withAmounts(ofKind(extras, 'overtime'));
  const leave = withAmounts(ofKind(extras, 'leave'));
  const choices = (columns: Candidate[]): boolean[] => (columns.length > 0 ? [false, true] : [false]);
  const rows = base.figures.flatMap((_figure, row) => {
    const rate = at(extras, row) === 0 ? undefined : rateIn(row, extras, pay, tests);
    return rate ? { row, rate } : [];
  });
  const readings = choices(overtime).flatMap((holdsOvertime) =>
    choices(leave).map((holdsLeave) => ({ overtime: holdsOvertime, leave: holdsLeave })),
  );
  const borneOut = readings.filter((reading) =>
    rows.every(({ row, rate }) => {
      const paidHours =
        at([base], row) +
        at(overtime, row) * (OVERTIME_PREMIUM - Number(reading.overtime)) +
        (reading.leave ? 0 : at(leave, row));
      return isNear((rate * paidHours) / 100, pay.figures[row] ?? 0);
    }),
  );
  return borneOut.length === 1 ? borneOut[0] : undefined;
}

/** Hours of leave beside the regular hours may be balances. Their own pay, or else the rate or their size, must bear them out. */
function leaveIsPaid(regular: Candidate, extras: readonly Candidate[], pay: PayFound, tests: PayTests): boolean {
  const leave = withAmounts(ofKind(extras, 'leave'));
  const leavePay = withAmounts(ofKind(pay.columns, 'leave'));
  const longest = Math.max(...regular.figures);
  return regular.figures.every((worked, row) => {
    const hours = worked + at(leave, row);
    const rate = rateIn(row, extras, pay, tests);
    if (hours === worked) return true;
    if (leavePay.length > 0) {
      const regularPay = (pay.figures[row] ?? 0) - at(ofKind(pay.columns, 'leave', 'overtime'), row);
      return at(leavePay, row) * worked >= regularPay * at(leave, row) * LEAST_SHARE_OF_THE_RATE;
    }
    if (!rate) return hours <= longest * MOST_TIMES_THE_REGULAR_HOURS;
    const overtime = at(ofKind(extras, 'overtime'), row) * OVERTIME_PREMIUM;
    return isNear((rate * (hours + overtime)) / 100, pay.figures[row] ?? 0);
  });
}

/** The total of the hours and the columns that it adds up, which may be headed only "Regular" or "Overtime". */
export function hoursThatAddUp(columns: readonly Candidate[]): { total: Candidate; parts: Candidate[] } | undefined {
  const candidates = columns.filter(
    (column) => (column.unit === 'hours' || column.unit === undefined) && couldBeHours(column),
  );
  for (const total of withAmounts(ofKind(candidates, 'gross', 'plain')).filter(({ unit }) => unit === 'hours')) {
    const parts = partsOf(
      total.figures,
      candidates.filter(({ kind }, index) => kind !== 'gross' && candidates[index] !== total && kind !== 'reportable'),
    );
    if (parts && ofKind(parts, 'regular', 'plain').length > 0 && (parts.length > 1 || parts[0]?.kind === 'regular'))
      return { total, parts };
  }
  return undefined;
}

/** Decides which columns are the hours. `columns` are those that are known to hold hours. */
export function proposeHours(columns: readonly Candidate[], pay: PayFound, tests: PayTests): Uses {
  const uses: Uses = new Map();
  const open = (...kinds: Candidate['kind'][]): Candidate[] =>
    ofKind(columns, ...kinds).filter((column) => !uses.has(column));
  const set = (some: readonly Candidate[], use: Use): void => some.forEach((column) => uses.set(column, use));
  const only = (rivals: Candidate[]): Candidate | undefined => {
    const [first, ...others] = withAmounts(rivals).filter(couldBeHours);
    if (!first || !others.every(({ figures }) => areEqual(figures, first.figures))) return undefined;
    set(others, 'already-counted');
    return first;
  };
  const takeParts = (parts: readonly Candidate[]): void => {
    set(ofKind(parts, 'regular', 'plain', 'leave'), 'regular');
    set(ofKind(parts, 'overtime'), 'overtime');
  };
  const takeWhole = (whole: Candidate): void => {
    set([whole], 'regular');
    const within = open('overtime', 'regular', 'leave', 'plain', 'gross').filter(
      ({ figures }) => whole.kind === 'reportable' || fitsWithin(figures, whole.figures),
    );
    set(within, 'already-counted');
    set(
      ofKind(within, 'overtime').filter(({ figures }) => fitsWithin(figures, whole.figures)),
      'overtime-held',
    );
  };
  const unpaid = open('not-pay', 'not-reportable');

  const reportable = only(open('reportable'));
  const sum = hoursThatAddUp(columns);
  const total = only(open('gross').filter(({ heading }) => !wordsOf(heading).includes('worked')));
  const regular = withAmounts(open('regular'));
  // Unpaid hours may be inside a plain "Hours" or a total, and only its parts can show that they are not.
  if (reportable ?? sum ?? regular[0]) set(unpaid, 'not-pay');
  if (reportable) takeWhole(reportable);
  else if (sum) {
    set([sum.total], 'total-hours');
    takeParts([
      ...sum.parts,
      ...columns.filter((column) => withAmounts([column]).length === 0 && column.kind === 'overtime'),
    ]);
  } else if (regular.length > 0) {
    const base = only(regular);
    const isPaid = base !== undefined && leaveIsPaid(base, open('leave', 'overtime'), pay, tests);
    if (base) takeParts(open('regular', 'overtime', ...(isPaid ? (['leave'] as const) : [])).filter(couldBeHours));
  } else if (total) takeWhole(total);
  else {
    const rivals = open('plain', 'gross');
    const paid = rivals.filter(({ figures }) =>
      ofKind(tests.columns, 'rate').some((rate) => isProduct(rate.figures, figures, pay.figures)),
    );
    const base =
      only(rivals) ?? only(paid) ?? (rivals.length === 1 && withAmounts(rivals).length === 0 ? rivals[0] : undefined);
    const extras = withAmounts(open('leave', 'overtime'));
    const held = base && extras.length > 0 ? heldIn(base, extras, pay, tests) : undefined;
    if (base) set([base], 'regular');
    if (held) {
      set(ofKind(extras, 'leave'), held.leave ? 'already-counted' : 'regular');
      set(ofKind(extras, 'overtime'), held.overtime ? 'overtime-held' : 'overtime');
    }
  }
  return uses;
}
