import { Any } from 'typeorm';
import { query, type Transaction } from '../../../common/database/sql';
import { inChunks, mapNullable } from '../../../common/values/collections';
import { isSameData } from '../../../rulebooks/model';
import { ReportLineEntity } from '../entities/report-line.entity';
import type { LineChange, StoredLine } from './line-changes.service';

const LINES_A_READ = 2000;

export type Rewrite = (instruction: StoredLine['instruction']) => StoredLine['instruction'] | null;

/** The lines that a rewrite alters, a batch at a time. */
export async function* rewritten(
  tx: Transaction,
  reportId: string,
  numbers: number[] | undefined,
  rewrite: Rewrite,
): AsyncGenerator<LineChange[]> {
  const all = await query<{ number: number }>(
    tx,
    'SELECT number FROM report_lines WHERE report_id = $1 AND ($2::int[] IS NULL OR number = ANY($2)) ORDER BY ssn_hash',
    [reportId, numbers ?? null],
  );
  for (const chunk of inChunks(all, LINES_A_READ)) {
    const lines = await tx.findBy(ReportLineEntity, { reportId, number: Any(chunk.map(({ number }) => number)) });
    yield lines
      .map((before) => ({
        before,
        after: mapNullable(rewrite(before.instruction), (instruction) => ({ ...before, instruction })),
      }))
      .filter(({ before, after }) => !isSameData(before.instruction, after?.instruction));
  }
}
