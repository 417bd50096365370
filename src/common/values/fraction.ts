import { divideRounded, formatAmount } from './decimal';

/** An exact ratio of whole numbers, for quantities such as a ninth of a year that no decimal can hold. */
export interface Fraction {
  numerator: number;
  denominator: number;
}

const greatestCommonDivisor = (a: number, b: number): number => (b === 0 ? a : greatestCommonDivisor(b, a % b));

export function fraction(numerator: number, denominator = 1): Fraction {
  const divisor = greatestCommonDivisor(Math.abs(numerator), denominator);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

export const sumFractions = (parts: readonly Fraction[]): Fraction =>
  parts.reduce(
    (a, b) => fraction(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator),
    fraction(0),
  );

export const sameFraction = (a: Fraction, b: Fraction): boolean =>
  a.numerator * b.denominator === b.numerator * a.denominator;

/** To two decimal places, for display. */
export const formatFraction = ({ numerator, denominator }: Fraction): string =>
  formatAmount(Number(divideRounded(BigInt(numerator) * 100n, BigInt(denominator))));
