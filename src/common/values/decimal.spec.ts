import fc from 'fast-check';
import { applyRate, formatAmount, formatRate, parseAmount, rate } from './decimal';

describe('applying a rate', () => {
  it.each([
    ['[22.1-D46] 200.0159 rounds to 200.02', 400_031_80, '0.0005', 200_02],
    ['an exact product', 5200_00, '0.0538', 279_76],
    ['half a cent rounds up', 25_00, '0.0538', 1_35],
    ['half a cent below zero rounds away from it', -25_00, '0.0538', -1_35],
    ['[22.1-D47] 0.004968 is 0.0050 at four places, and so a cent', 1_15, '0.00432', 1],
    ['0.004925 is 0.0049 at four places, and so nothing', 1_14, '0.00432', 0],
    ['the largest line stays exact', 9_999_999_99, '0.999999', 9_999_989_99],
  ])('%s', (_title, cents, by, expected) => expect(applyRate(cents, rate(by))).toBe(expected));
});

describe('decimal text', () => {
  it.each([
    ['+0005200.00', 5200_00],
    ['-0.00', 0],
    ['.5', 50],
    ['12', 12_00],
    ['1.2300', 1_23],
    ['1.234', undefined],
    ['1e3', undefined],
    ['', undefined],
    ['-', undefined],
    ['99999999999999999999', undefined],
  ])('%j reads as %p', (text, cents) => expect(parseAmount(text)).toBe(cents));

  it('reads back whatever it writes', () => {
    fc.assert(
      fc.property(fc.integer({ min: -1e15, max: 1e15 }), (cents) => parseAmount(formatAmount(cents)) === cents),
      { seed: 1 },
    );
  });

  it('shows a rate to at least four places', () => {
    expect([53_800, 4320, 60_000, 0, 1].map(formatRate)).toEqual(['0.0538', '0.00432', '0.0600', '0.0000', '0.000001']);
  });
});
