import { query, type Transaction } from '../../../common/database/sql';
import { newId } from '../../../common/ids';
import type { Severity } from '../../../common/messages/message';
import { addAmounts, amountsOf, noTotals } from '../../../rulebooks/model';
import { ledgerPosition } from '../../member-accounts';
import { ReportEntity } from '../entities/report.entity';
import { peopleIn } from './people';

/** Starts a correction draft from a report's held lines. They keep their numbers, and bring their messages. Returns its id. */
export async function draftHeldLines(tx: Transaction, from: ReportEntity, createdBy: string): Promise<string> {
  const id = newId();
  const held = 'SELECT number FROM report_held_lines WHERE report_id = $2';
  await query(
    tx,
    `INSERT INTO report_lines (report_id, number, row, ssn_hash, sealed_ssn, ssn_padded, instruction, source)
     SELECT $1, number, row, ssn_hash, sealed_ssn, ssn_padded, instruction, source FROM report_lines WHERE report_id = $2 AND number IN (${held})`,
    [id, from.id],
  );
  const counts = await query<{ severity: Severity; count: number }>(
    tx,
    `WITH copied AS (
       INSERT INTO report_messages (report_id, position, ssn_hash, line, code, severity, field, text, remedy)
       SELECT $1, position, ssn_hash, line, code, severity, field, text, remedy FROM report_messages WHERE report_id = $2 AND line IN (${held})
       RETURNING severity
     )
     SELECT severity, count(*) FROM copied GROUP BY severity`,
    [id, from.id],
  );

  const reported = noTotals();
  for await (const people of peopleIn(tx, { ...from, id })) {
    for (const line of people.flatMap(({ lines }) => lines)) {
      reported.lines++;
      addAmounts(reported, amountsOf(line));
    }
  }
  const { employerId, reportingGroupId, reportingGroup, period, dueDate, restates, restatedAt } = from;
  await query(
    tx,
    'INSERT INTO report_held_lines (report_id, number) SELECT $1, number FROM report_held_lines WHERE report_id = $2',
    [id, from.id],
  );
  await tx.insert(ReportEntity, {
    id,
    employerId,
    reportingGroupId,
    reportingGroup,
    period,
    dueDate,
    restates,
    restatedAt,
    type: 'correction',
    version: 1,
    heldFromReportId: from.id,
    hold: from.hold ?? { origin: from.type, heldAt: await ledgerPosition(tx) },
    status: 'saved',
    reported,
    accepted: noTotals(),
    messageCounts: Object.fromEntries(counts.map(({ severity, count }) => [severity, count])),
    createdBy,
  });
  return id;
}
