import { Any, type EntityManager } from 'typeorm';
import { query, type Transaction } from '../../../common/database/sql';
import { type Amounts, amountsOf, type Instruction, type Line } from '../../../rulebooks/model';
import { AdjustedLineEntity, HeldLineEntity } from '../entities/report-line.entity';
import { ReportEntity } from '../entities/report.entity';

/** What each of these lines posts, as of the latest edit. A line that is held has no entry. */
export async function postedBy(
  db: EntityManager,
  report: ReportEntity,
  lines: readonly (Instruction & { number: number })[] | readonly Line[],
): Promise<Map<number, Amounts>> {
  if (report.accepted === null) return new Map();
  const where = { reportId: report.id, number: Any(lines.map(({ number }) => number)) };
  const held = new Set((await db.findBy(HeldLineEntity, where)).map(({ number }) => number));
  const adjusted = new Map((await db.findBy(AdjustedLineEntity, where)).map(({ number, posts }) => [number, posts]));
  return new Map(
    lines
      .filter(({ number }) => !held.has(number))
      .map((line) => [line.number, { ...amountsOf(line), ...adjusted.get(line.number) }]),
  );
}

/** Removes what the latest edit said of these lines, and of the report as a whole. */
export async function forgetLines(tx: Transaction, reportId: string, numbers: number[]): Promise<void> {
  await tx.delete(HeldLineEntity, { reportId, number: Any(numbers) });
  await tx.delete(AdjustedLineEntity, { reportId, number: Any(numbers) });
  await query(
    tx,
    `DELETE FROM report_messages m WHERE report_id = $1
     AND (line = ANY($2) OR ssn_hash IS NULL AND NOT EXISTS (SELECT FROM report_lines WHERE report_id = $1 AND number = m.line))`,
    [reportId, numbers],
  );
}
