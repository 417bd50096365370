import { type Message, message } from '../../../common/messages/message';
import { type DateRange, earlier, later, monthOf, overlaps } from '../../../common/values/dates';
import { apportion, type Cents, sumOf } from '../../../common/values/decimal';
import type { EarningsLine, Line } from '../line';
import { periodOf } from '../periods-paid';

export const shareMoved = message({
  code: 'share-moved',
  severity: 'changed',
  field: 'earningPeriod',
  text: 'This is the {month} share of a pay period. They were not employed then, so it posts to {worked}.',
  remedy: 'Nothing, if the dates of their employment are right.',
});

/** Pay that is taken back beside other pay takes back its share. The first line has the odd cents. */
function signedShares(total: Cents, pay: readonly Cents[]): Cents[] {
  const net = BigInt(sumOf(pay, (each) => each));
  const others = pay.slice(1).map((each) => (net === 0n ? 0 : Number((BigInt(total) * BigInt(each)) / net)));
  return [total - sumOf(others, (each) => each), ...others];
}

/** A contribution that is given once for several lines, shared among them by their pay. */
export function sharedByPay(total: Cents, lines: readonly { compensation: Cents }[]): Cents[] {
  const pay = lines.map(({ compensation }) => compensation);
  const isMixed = pay.some((each) => each < 0) && pay.some((each) => each > 0);
  return isMixed ? signedShares(total, pay) : apportion(total, pay);
}

/** A pay period that was divided between two months belongs whole to the one in which the person was employed. */
export function withSharesInEmployment(
  lines: readonly Line[],
  employed: readonly DateRange[],
): { lines: Line[]; messages: Message[] } {
  const messages: Message[] = [];
  const moved = lines.map((line) => {
    const payPeriod = line.source?.payPeriod;
    if (line.kind !== 'earnings' || !payPeriod || employed.some((span) => overlaps(span, periodOf(line)))) return line;
    const span = employed.find((each) => overlaps(each, payPeriod));
    if (!span) return line;
    const periodBegin = later(span.from, payPeriod.from);
    const periodEnd = earlier(span.through, payPeriod.through);
    messages.push(shareMoved({ line: line.number, month: monthOf(line.periodBegin), worked: monthOf(periodBegin) }));
    return { ...line, periodBegin, periodEnd };
  });
  return { lines: moved, messages };
}

/** Puts what was withheld on rows of its own on the lines of pay, where it is checked against the rate. */
export function withContributionsOnPay(lines: readonly Line[]): Line[] {
  const withheld = lines.filter((line) => line.kind === 'contribution').filter(({ source }) => source?.withheld);
  const pay = lines.filter((line) => line.kind === 'earnings');
  if (withheld.length === 0 || pay.length === 0) return [...lines];
  const total =
    sumOf(withheld, ({ amount = 0 }) => amount) + sumOf(pay, ({ memberContribution = 0 }) => memberContribution);
  const shares = sharedByPay(total, pay);
  const withShare = (line: EarningsLine): Line => ({ ...line, memberContribution: shares[pay.indexOf(line)] });
  return lines
    .filter((line) => line.kind !== 'contribution' || !withheld.includes(line))
    .map((line) => (line.kind === 'earnings' ? withShare(line) : line));
}
