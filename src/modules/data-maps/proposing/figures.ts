import { applyRate, type Rate, sumOf } from '../../../common/values/decimal';

// Tests on the columns of a sample. Each column is a figure for each row, in hundredths.

export type Figures = readonly number[];

const MOST_COLUMNS_SUMMED = 16;
/** Each part of a sum, and each product, may have been rounded by itself. */
const CENTS_OF_ROUNDING = 2;

export const totalOf = (figures: Figures): number => sumOf(figures, (figure) => figure);
export const isEmpty = (figures: Figures): boolean => figures.every((figure) => figure === 0);
export const areEqual = (a: Figures, b: Figures): boolean => a.every((figure, row) => figure === b[row]);
export const neverShareARow = (a: Figures, b: Figures): boolean =>
  a.every((figure, row) => figure === 0 || b[row] === 0);

export const added = (first: Figures, ...more: Figures[]): number[] =>
  first.map((figure, row) => figure + sumOf(more, (figures) => figures[row] ?? 0));
export const subtracted = (whole: Figures, ...parts: Figures[]): number[] =>
  whole.map((figure, row) => figure - sumOf(parts, (figures) => figures[row] ?? 0));

/** No row has more of the part than of the whole, unless the whole is blank there. */
export const fitsWithin = (part: Figures, whole: Figures): boolean =>
  part.every((figure, row) => !whole[row] || Math.abs(figure) <= Math.abs(whole[row]));

export function median(figures: Figures): number {
  const given = figures.filter((figure) => figure !== 0).sort((a, b) => a - b);
  return given[Math.floor(given.length / 2)] ?? 0;
}

/** One figure over another, for each row that has both. */
export const ratios = (a: Figures, b: Figures): number[] =>
  a.flatMap((figure, row) => (figure !== 0 && b[row] ? figure / b[row] : []));

/** The most columns that add up to a total in every row, or undefined if none do. */
export function partsOf<Column extends { figures: Figures }>(
  total: Figures,
  candidates: readonly Column[],
): Column[] | undefined {
  const columns = candidates.filter(({ figures }) => !isEmpty(figures)).slice(0, MOST_COLUMNS_SUMMED);
  // One row rules out nearly every choice, so the rest are tried only for those that pass it.
  const probe = total.findIndex((figure) => figure !== 0);
  let best: Column[] | undefined;
  const search = (next: number, chosen: Column[], left: number): void => {
    const column = columns[next];
    if (column) {
      search(next + 1, [...chosen, column], left - (column.figures[probe] ?? 0));
      search(next + 1, chosen, left);
    } else if (Math.abs(left) <= CENTS_OF_ROUNDING && chosen.length > (best?.length ?? 0)) {
      const rest = subtracted(total, ...chosen.map(({ figures }) => figures));
      if (rest.every((figure) => Math.abs(figure) <= CENTS_OF_ROUNDING)) best = chosen;
    }
  };
  if (probe >= 0) search(0, [], total[probe] ?? 0);
  return best;
}

/** Of the rows that have a contribution, the share in which it is the pay at one of the rates. */
export function shareAtRates(contribution: Figures, pay: Figures, rates: readonly Rate[]): number {
  const rows = contribution.flatMap((figure, row) => (figure === 0 ? [] : { figure, pay: pay[row] ?? 0 }));
  const isAtRate = (row: (typeof rows)[number]): boolean =>
    rates.some((rate) => Math.abs(applyRate(row.pay, rate) - row.figure) <= CENTS_OF_ROUNDING);
  return rows.length === 0 ? 0 : rows.filter(isAtRate).length / rows.length;
}

export const isNear = (a: number, b: number): boolean =>
  Math.abs(a - b) <= Math.max(CENTS_OF_ROUNDING, Math.abs(b) / 1000);

/** In most rows that have all three, the pay is the rate times the hours. */
export function isProduct(rate: Figures, hours: Figures, pay: Figures): boolean {
  const rows = pay.flatMap((figure, row) =>
    figure && rate[row] && hours[row] ? isNear((rate[row] * hours[row]) / 100, figure) : [],
  );
  return rows.filter(Boolean).length * 2 > rows.length;
}
