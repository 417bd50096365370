import { distinct, groupBy } from '../../../common/values/collections';
import {
  holdsPayCodes,
  isAboutTheJob,
  isCodeHeading,
  isKnownCode,
  isRegularCode,
  meaningOf,
  wordsOf,
} from '../meanings/meanings';
import { datesWithin } from '../meanings/date-meanings';
import { MOST_CODES } from '../reading/tally';
import type { SampleColumn } from './sample';

/** Where a sample says what kind of pay each row is. */
export interface CodeColumns {
  /** Together they are the code of the whole row. */
  ofRow: SampleColumn[];
  /** Its codes are titles, each above its rows. */
  inTitles: SampleColumn | undefined;
  /** A code that is only for the amounts beside it, in a row that also has regular pay. */
  ofAmounts: { code: SampleColumn; amounts: SampleColumn[] }[];
}

const hasFractions = ({ values }: SampleColumn): boolean =>
  values.some((value) => /[.,:$]/.test(value.replace(/\.0$/, '')));

const rowsWith = ({ figures }: SampleColumn): number[] => figures.flatMap((figure, row) => (figure === 0 ? [] : row));

/** One person's check has several rows, and this column tells them apart. */
function variesWithinChecks({ cells }: SampleColumn, checks: readonly string[], payRows: readonly number[]): boolean {
  const several = [...groupBy(payRows, (row) => checks[row]).values()].filter((rows) => rows.length > 1);
  return several.length > 0 && several.every((rows) => distinct(rows.map((row) => cells[row])).length > 1);
}

/** Each value of one column goes with one of the other, as 100 goes with REGULAR. */
function goesOneForOne(column: SampleColumn, codes: SampleColumn, payRows: readonly number[]): boolean {
  const count = (keyOf: (row: number) => string | undefined): number => distinct(payRows.map(keyOf)).length;
  const pairs = count((row) => `${column.cells[row] ?? ''}|${codes.cells[row] ?? ''}`);
  const isOneForOne = pairs === count((row) => column.cells[row]) && pairs === count((row) => codes.cells[row]);
  return isOneForOne && pairs > 1 && pairs < payRows.length && payRows.every((row) => column.cells[row]);
}

export function findCodeColumns(columns: readonly SampleColumn[], checks: readonly string[]): CodeColumns {
  const amounts = columns.filter((column) => column.isNumeric && !isCodeHeading(column.heading));
  const payRows = distinct(amounts.flatMap(rowsWith)).sort((a, b) => a - b);
  const codesOf = ({ cells }: SampleColumn): string[] =>
    distinct(payRows.map((row) => cells[row] ?? '').filter(Boolean));
  const isFew = (column: SampleColumn): boolean =>
    codesOf(column).length <= MOST_CODES && !column.values.some((value) => datesWithin(value).length > 0);
  const texts = columns.filter((column) => !amounts.includes(column) && isFew(column));
  const tellsRowsApart = (column: SampleColumn): boolean =>
    !isAboutTheJob(column.heading) &&
    codesOf(column).length < payRows.length &&
    payRows.every((row) => column.cells[row]) &&
    variesWithinChecks(column, checks, payRows);
  // A register of deductions has codes too, and none of them is pay.
  const mayBePay = (column: SampleColumn): boolean =>
    !/deduct|\bded\b|\btax\b/i.test(column.heading) || codesOf(column).some(isRegularCode);
  const named = texts.filter((column) => holdsPayCodes(column.heading, codesOf(column))).filter(mayBePay);
  const coded = named.length > 0 ? named : texts.filter(tellsRowsApart).filter(mayBePay).slice(0, 1);
  const describes = (column: SampleColumn): boolean =>
    codesOf(column).some(isRegularCode) &&
    coded.some((codes) => !codesOf(codes).some(isKnownCode) && goesOneForOne(column, codes, payRows));
  const found = [...coded, ...texts.filter((column) => !coded.includes(column) && describes(column)).slice(0, 1)];

  const hasRegular = amounts.some(({ heading }) => meaningOf(heading).kind === 'regular');
  // Code, hours and amount, and then code, hours and amount again.
  const nameOf = ({ heading }: SampleColumn): string => wordsOf(heading).replace(/ ?\d+/, '');
  const isRepeated = (code: SampleColumn): boolean =>
    found.some((other) => Math.abs(other.index - code.index) > 1 && nameOf(other) === nameOf(code));
  const ofAmounts = found.flatMap((code) => {
    const isBeside = (column: SampleColumn): boolean =>
      [1, 2].includes(column.index - code.index) &&
      rowsWith(column).length > 0 &&
      rowsWith(column).every((row) => code.cells[row]);
    const own = amounts.filter((column) => isBeside(column) && meaningOf(column.heading).kind !== 'regular');
    const isSparse = payRows.some((row) => !code.cells[row]) || /\d/.test(code.heading);
    return ((hasRegular && isSparse) || isRepeated(code)) && own.length > 0 ? { code, amounts: own } : [];
  });
  const ofRow = found.filter((column) => !ofAmounts.some(({ code }) => code === column));
  const numbered = amounts.filter(
    (column) =>
      !hasFractions(column) &&
      meaningOf(column.heading).unit !== 'hours' &&
      amounts.some(hasFractions) &&
      ofRow.some((codes) => goesOneForOne(column, codes, payRows)),
  );
  const isTitled = (column: SampleColumn): boolean => {
    const titles = distinct(column.cells.filter((cell, row) => cell !== '' && !payRows.includes(row)));
    return titles.some(isRegularCode) && titles.filter(isKnownCode).length * 2 >= titles.length;
  };
  return {
    ofRow: [...ofRow, ...numbered].sort((a, b) => a.index - b.index),
    inTitles: found.length === 0 ? columns.find(isTitled) : undefined,
    ofAmounts,
  };
}
