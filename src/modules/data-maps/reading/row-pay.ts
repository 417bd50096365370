import { overlaps } from '../../../common/values/dates';
import { sumOf } from '../../../common/values/decimal';
import { type EarningsInstruction, type Instruction, type LineSource, sharedByPay } from '../../../rulebooks/model';
import type { DataMap } from '../definition/definition';
import { dividedByMonth } from './pay-periods';
import { instructionOf, type RowDefaults, type RowValues } from './row-lines';
import type { PartValue } from './row-values';

export interface MappedLine {
  instruction: Instruction;
  source: LineSource;
}

const isPay = (line: MappedLine): line is MappedLine & { instruction: EarningsInstruction } =>
  line.instruction.kind === 'earnings';

export const payIn = (lines: readonly MappedLine[]): EarningsInstruction[] =>
  lines.filter(isPay).map(({ instruction }) => instruction);

export const totalOf = (lines: readonly MappedLine[], field: 'compensation' | 'hours'): number =>
  sumOf(lines, ({ instruction }) => (instruction.kind === 'earnings' ? instruction[field] : 0));

/** Puts a part that has a status of its own, such as the overtime in a gross, on the row's line of that status. */
export function addPart(
  lines: MappedLine[],
  part: PartValue & { status: string },
  row: RowValues,
  defaults: RowDefaults,
): void {
  const { field, value, status } = part;
  const line = payIn(lines).find((each) => each.status === status);
  if (line) line[field] += value;
  else {
    const own = {
      ...row,
      hours: 0,
      days: 0,
      compensation: 0,
      memberContribution: undefined,
      employerContribution: undefined,
    };
    const instruction = instructionOf('earnings', { ...own, status, [field]: value }, defaults, true);
    if (instruction) lines.push({ instruction, source: {} });
  }
}

/** Divides each pay period that spans two months, counting only the days between the row's own hire and end dates. */
export function withPeriodsDivided(
  lines: MappedLine[],
  map: DataMap,
  isSpread: (status: string) => boolean,
): MappedLine[] {
  if (!map.splitPeriods) return lines;
  const job = lines.map(({ instruction }) => instruction).find((each) => each.kind === 'employment');
  return lines.flatMap((line) => {
    const { instruction } = line;
    if (instruction.kind !== 'earnings' || isSpread(instruction.status)) return line;
    const payPeriod = { from: instruction.periodBegin, through: instruction.periodEnd };
    if (payPeriod.from.slice(0, 7) >= payPeriod.through.slice(0, 7)) return line;
    const within = (date: string | null | undefined): string | undefined =>
      date && overlaps(payPeriod, { from: date, through: date }) ? date : undefined;
    const periodBegin = within(job?.beginDate) ?? payPeriod.from;
    const periodEnd = within(job?.endDate) ?? payPeriod.through;
    const worked = periodBegin <= periodEnd ? { ...instruction, periodBegin, periodEnd } : instruction;
    return dividedByMonth(worked).map((share) => ({ instruction: share, source: { ...line.source, payPeriod } }));
  });
}

/** A contribution that is given once for a row is shared among its lines of pay. */
export function shareContributions(lines: readonly MappedLine[], shared: RowValues): void {
  const pay = payIn(lines);
  for (const field of ['memberContribution', 'employerContribution'] as const) {
    const total = shared[field];
    if (total === undefined || pay.length === 0) continue;
    const shares = sharedByPay(total, pay);
    for (const [index, line] of pay.entries()) line[field] = shares[index];
  }
}
