import { inWords, message } from '../../../common/messages/message';
import { groupBy } from '../../../common/values/collections';
import { monthOf } from '../../../common/values/dates';
import { formatAmount } from '../../../common/values/decimal';
import { amountsOf, type EarningsLine, type Line, netOf, type Worksheet } from '../../model';
import { earnsService } from './status-codes';

export const negativeBalance = message({
  code: 'negative-balance',
  severity: 'rejection',
  text: 'This would leave {net} in {label} for {month}: more is taken back than this employer reported.',
  remedy: 'Check the earning period, the status and the amount against what was posted for this member.',
});

export const negativeContributions = message({
  code: 'negative-defined-contributions',
  severity: 'rejection',
  field: 'amount',
  text: 'This would leave {net} in defined contributions: more is taken back than this employer reported.',
  remedy: 'Check the amount against what was posted for this member.',
});

export const manyHours = message({
  code: 'many-hours',
  severity: 'warning',
  field: 'hours',
  text: '{hours} hours in {month} is more than {threshold}.',
  remedy: 'Check the hours. If some were worked in another month, report them for that month.',
});

const BALANCES = ['compensation', 'hours', 'days', 'memberContribution', 'employerContribution'] as const;

/** Only this employer's own entries count, so that no message reveals another's. */
function checkPeriod(sheet: Worksheet, lines: EarningsLine[]): void {
  const [first] = lines;
  if (!first) return;
  const { system, periodBegin } = first;
  const month = monthOf(periodBegin);
  const entries = sheet.entriesHere(system).filter((entry) => entry.periodBegin === periodBegin);
  const net = netOf(entries);

  for (const entry of sheet.newEntries) {
    const line = lines.find(({ number }) => number === entry.lineNumber);
    if (!line || !BALANCES.some((field) => entry[field] < 0)) continue;
    // A lump sum may lower the month's pay, but time must go back the way it came, or its service credit would stay.
    const { hours, days } = netOf(entries.filter((other) => earnsService(other) === earnsService(entry)));
    const left = { ...net, hours, days };
    const field = BALANCES.find((each) => entry[each] < 0 && left[each] < 0);
    sheet.say(line, field && negativeBalance({ field, label: inWords(field), month, net: formatAmount(left[field]) }));
  }
  const threshold = sheet.context.parameters.limitOn('monthly-hours-warning', periodBegin);
  if (threshold !== undefined && net.hours > threshold) {
    const longest = lines.reduce((a, b) => (b.hours > a.hours ? b : a));
    sheet.say(
      longest,
      longest.hours > 0 && manyHours({ month, hours: formatAmount(net.hours), threshold: formatAmount(threshold) }),
    );
  }
}

/** Tests the net result of the lines that made entries, so that a reversal and its replacement can come in any order. */
export function checkBalances(sheet: Worksheet, lines: readonly Line[]): void {
  const earnings = lines.filter((line) => line.kind === 'earnings');
  for (const samePeriod of groupBy(earnings, (line) => line.system + line.periodBegin).values())
    checkPeriod(sheet, samePeriod);

  for (const line of lines) {
    if (!('system' in line) || !takesBackDefinedContributions(line)) continue;
    const net = netOf(sheet.entriesHere(line.system)).definedContribution;
    sheet.say(line, net < 0 && negativeContributions({ net: formatAmount(net) }));
  }
}

export const takesBackDefinedContributions = (line: Line): boolean =>
  line.kind === 'earnings'
    ? line.plan === '3' && (line.memberContribution < 0 || line.compensation < 0)
    : amountsOf(line).definedContribution < 0;
