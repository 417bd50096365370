import { inBatches, type Transaction } from '../../../common/database/sql';
import type { Instruction, Line } from '../../../rulebooks/model';
import type { ReportEntity } from '../entities/report.entity';

const LINES_A_BATCH = 2000;

/** One person's lines in a report. */
export interface Person {
  ssnHash: string;
  lines: Line[];
}

interface Row {
  ssnHash: string;
  number: number;
  ssnPadded: boolean;
  instruction: Instruction;
}

/** A report's people, a batch at a time, in ascending order of SSN hash: the order in which they must be locked. */
export async function* peopleIn(tx: Transaction, report: ReportEntity): AsyncGenerator<Person[]> {
  const { origin = report.type, heldAt } = report.hold ?? {};
  const sql = `SELECT ssn_hash AS "ssnHash", number, ssn_padded AS "ssnPadded", instruction
                 FROM report_lines WHERE report_id = $1 ORDER BY ssn_hash`;
  let people: Person[] = [];
  for await (const rows of inBatches<Row>(tx, sql, [report.id], LINES_A_BATCH)) {
    for (const { ssnHash, number, ssnPadded, instruction } of rows) {
      const line = instruction as Line;
      line.number = number;
      line.origin = origin;
      line.heldAt = heldAt;
      line.ssnPadded = ssnPadded;
      const last = people.at(-1);
      if (last?.ssnHash === ssnHash) last.lines.push(line);
      else people.push({ ssnHash, lines: [line] });
    }
    if (rows.length < LINES_A_BATCH || people.length < 2) continue;
    // The last person may have more lines in the next batch.
    yield people.slice(0, -1);
    people = people.slice(-1);
  }
  if (people.length > 0) yield people;
}
