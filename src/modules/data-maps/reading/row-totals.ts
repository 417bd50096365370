import type { Message } from '../../../common/messages/message';
import { formatAmount, sumOf } from '../../../common/values/decimal';
import { rowTotalDiffers } from '../../../rulebooks/model';
import type { PayAndHours } from '../../report-processing';
import type { Reason } from '../definition/definition';
import { meaningOf } from '../meanings/meanings';
import { figureIn } from './cells';
import type { Row, RowLayout } from './row-layout';
import { type Column, describeColumn } from './table';
import { noPay, type Tally } from './tally';

const MOST_PARTS_TRIED = 10;
/** Each part of a total may have been rounded by itself. */
const CENTS_OF_ROUNDING = 2;

/** Some of the amounts that add up to a sum, as a bit for each, or undefined if none do. */
function someAddingUpTo(sum: number, amounts: readonly number[]): number | undefined {
  const count = Math.min(amounts.length, MOST_PARTS_TRIED);
  for (let bits = 2 ** count - 1; bits >= 0; bits--) {
    const chosen = amounts.filter((_amount, index) => bits & (1 << index));
    if (Math.abs(sumOf(chosen, (each) => each) - sum) <= CENTS_OF_ROUNDING) return bits;
  }
  return undefined;
}

/** Holds each row to its own column of totals, and counts the pay in it that is not reportable. */
export class RowTotals {
  private readonly checks: { unit: keyof PayAndHours; total: Column | undefined; parts: Column[] }[];
  private readonly gross: Column | undefined;

  constructor(
    layout: RowLayout,
    private readonly tally: Tally,
  ) {
    const columnsLeftOut = (...reasons: Reason[]): Column[] =>
      (layout.map.leftOut ?? [])
        .filter(({ reason }) => reasons.includes(reason))
        .flatMap((source) => layout.table.indexOf(source) ?? [])
        .map((index) => layout.column(index));
    const isHours = ({ heading }: Column): boolean => meaningOf(heading).unit === 'hours';
    const isMiles = ({ heading }: Column): boolean => /\bmiles\b/i.test(heading);
    [this.gross] = columnsLeftOut('gross-pay');
    const [hoursTotal] = columnsLeftOut('total-hours');
    this.checks = [
      {
        unit: 'compensation',
        total: columnsLeftOut('total-pay')[0],
        parts: columnsLeftOut('not-reportable').filter((column) => !isHours(column) && !isMiles(column)),
      },
      {
        unit: 'hours',
        total: hoursTotal,
        parts: columnsLeftOut('not-reportable', ...(hoursTotal ? (['not-pay'] as const) : [])).filter(isHours),
      },
    ];
  }

  /** `read` is what the map's columns of pay and hours have in the row. */
  check({ cells }: Row, read: PayAndHours): Message[] {
    const figureOf = ({ index }: Column): number => figureIn(cells[index] ?? '') ?? 0;
    const { beyondParts } = this.tally;
    const doubts: Message[] = [];
    const differs = (unit: keyof PayAndHours, total: Column, parts: number): Message =>
      rowTotalDiffers({
        field: unit,
        column: describeColumn(total),
        total: formatAmount(figureOf(total)),
        parts: formatAmount(parts),
      });
    if (this.gross) beyondParts.outranked.compensation += figureOf(this.gross) - read.compensation;
    if (this.gross && read.compensation === 0 && figureOf(this.gross) > 0)
      doubts.push(differs('compensation', this.gross, 0));

    for (const { unit, total, parts } of this.checks) {
      if ((!total && parts.length === 0) || (unit === 'compensation' && this.gross)) continue;
      const given = parts.filter((part) => figureOf(part) !== 0);
      const hasTotal = total !== undefined && Boolean(cells[total.index]);
      const rest = hasTotal ? figureOf(total) - read[unit] : sumOf(given, figureOf);
      const bits = hasTotal ? someAddingUpTo(rest, given.map(figureOf)) : undefined;
      const inTotal = bits === undefined ? given : given.filter((_part, index) => bits & (1 << index));
      for (const part of inTotal) this.tally.addPartLeftOut(part, { ...noPay(), [unit]: figureOf(part) }, true);
      beyondParts.unexplained[unit] += rest - sumOf(inTotal, figureOf);
      if (hasTotal && bits === undefined) doubts.push(differs(unit, total, read[unit] + sumOf(given, figureOf)));
    }
    return doubts;
  }
}
