import type { EntityManager } from 'typeorm';
import { arrayOf, inBatches, query, type Transaction } from '../../../common/database/sql';
import type { Instruction, Line, LineSource, Outcome } from '../../../rulebooks/model';
import type { ReportEntity } from '../entities/report.entity';

const LINES_A_BATCH = 2000;

/** Editing a person compares their lines with one another, so its cost grows faster than their number. */
export const MOST_LINES_A_PERSON = 500;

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
  source: LineSource | null;
}

const LINES =
  'SELECT ssn_hash AS "ssnHash", number, ssn_padded AS "ssnPadded", instruction, source FROM report_lines WHERE report_id = $1';

/** Adds rows, in order of SSN hash, to the people that they belong to. */
function gather(people: Person[], rows: Row[], report: ReportEntity): Person[] {
  const { origin = report.type, heldAt } = report.hold ?? {};
  for (const { ssnHash, number, ssnPadded, instruction, source } of rows) {
    const line = instruction as Line;
    line.number = number;
    line.origin = origin;
    line.heldAt = heldAt;
    line.ssnPadded = ssnPadded;
    if (source) line.source = source;
    // The edit fills this in on a copy of the line, and adding a property to a copy is slow.
    if (line.kind === 'earnings') line.typeCode ??= undefined;
    if (report.restates) Object.assign(line, { restates: report.restates, restatedAt: report.restatedAt });
    const last = people.at(-1);
    if (last?.ssnHash === ssnHash) last.lines.push(line);
    else people.push({ ssnHash, lines: [line] });
  }
  return people;
}

/** A report's people, a batch at a time, in ascending order of SSN hash: the order in which they must be locked. */
export async function* peopleIn(tx: Transaction, report: ReportEntity): AsyncGenerator<Person[]> {
  let people: Person[] = [];
  for await (const rows of inBatches<Row>(tx, `${LINES} ORDER BY ssn_hash`, [report.id], LINES_A_BATCH)) {
    gather(people, rows, report);
    if (rows.length < LINES_A_BATCH || people.length < 2) continue;
    // The last person may have more lines in the next batch.
    yield people.slice(0, -1);
    people = people.slice(-1);
  }
  if (people.length > 0) yield people;
}

export const somePeopleIn = async (
  db: EntityManager,
  report: ReportEntity,
  ssnHashes: readonly string[],
): Promise<Person[]> =>
  gather(
    [],
    await query<Row>(db, `${LINES} AND ssn_hash = ANY($2) ORDER BY ssn_hash`, [report.id, arrayOf(ssnHashes)]),
    report,
  );

export type EditedPerson = Person & { outcome: Outcome };
