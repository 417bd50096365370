import type { ProtectedSsn, SsnVault } from '../../../common/crypto/ssn-vault';
import { copyInto } from '../../../common/database/bulk';
import { query, type Transaction } from '../../../common/database/sql';
import type { Message } from '../../../common/messages/message';
import { mapInTurns, overlapped } from '../../../common/overlap';
import { fileEmpty, UnreadableFile } from '../../../common/text/text-file';
import type { FileReader, FileRecord, ReportHeading } from '../../../rulebooks/model';
import { MOST_LINES_A_PERSON } from '../editing/people';
import { ReportLineEntity } from '../entities/report-line.entity';
import {
  fileCutOff,
  summaryMissing,
  summaryRepeated,
  tooManyErrors,
  tooManyLinesForOnePerson,
  tooManyReports,
} from '../report-messages';
import { describeReport, keyOf, ReportTally } from './report-tally';

const MOST_ERRORS = 1000;
const MOST_REPORTS = 2000;
const LINES_A_WRITE = 1500;

/** A chunk of a file holds few of a wide format's lines, and each write costs several round trips. */
async function* inLargerBatches(chunks: AsyncIterable<string[]> | Iterable<string[]>): AsyncGenerator<string[]> {
  let lines: string[] = [];
  for await (const chunk of chunks) {
    lines = lines.concat(chunk);
    if (lines.length >= LINES_A_WRITE) yield lines.splice(0);
  }
  yield lines;
}

/** Reads a file into staged lines. Its transaction is rolled back if there turn out to be any errors. */
export class FileStaging {
  readonly errors: Message[] = [];
  private readonly tallies = new Map<string, ReportTally>();
  private linesRead = 0;
  private linesMapped = 0;
  private lastRecord?: { tally: ReportTally; isSummary: boolean };
  private lastPerson?: ProtectedSsn & { ssn: string };

  constructor(
    private readonly tx: Transaction,
    private readonly reader: FileReader,
    private readonly ssns: SsnVault,
    /** Every report in it is then a correction, whatever it says. */
    private readonly restating: boolean,
  ) {}

  get reports(): ReportTally[] {
    return [...this.tallies.values()];
  }

  async stage(file: AsyncIterable<string[]> | Iterable<string[]>): Promise<void> {
    const readChunk = async (texts: string[]): Promise<ReportLineEntity[]> => {
      const rows: ReportLineEntity[] = [];
      await mapInTurns(texts, (text) => this.readLine(text, ++this.linesRead, rows));
      return rows;
    };
    await overlapped(inLargerBatches(file), readChunk, (rows) =>
      copyInto(this.tx, ReportLineEntity, this.errors.length === 0 ? rows : []),
    );
    // Once a line is unreadable, counts and summaries would only echo it.
    if (this.errors.length === 0)
      this.errors.push(...this.faultsOfStructure(), ...(await this.peopleWithTooManyLines()));
  }

  private readLine(text: string, number: number, rows: ReportLineEntity[]): void {
    const record = this.reader.read(text, number);
    if (Array.isArray(record)) this.errors.push(...record);
    else this.take(record, number, rows);
    if (this.errors.length >= MOST_ERRORS)
      throw new UnreadableFile([...this.errors, tooManyErrors({ line: number, most: MOST_ERRORS })]);
  }

  private take(record: FileRecord, number: number, rows: ReportLineEntity[]): void {
    const heading: ReportHeading = this.restating
      ? { ...record.heading, type: 'correction', version: 1 }
      : record.heading;
    const key = keyOf(heading);
    let tally = this.tallies.get(key);
    if (!tally) this.tallies.set(key, (tally = new ReportTally(heading, number)));
    if (this.tallies.size > MOST_REPORTS)
      throw new UnreadableFile([tooManyReports({ line: number, most: MOST_REPORTS })]);
    this.lastRecord = { tally, isSummary: 'summary' in record };

    if ('summary' in record) {
      if (tally.summary)
        this.errors.push(
          summaryRepeated({ line: number, report: describeReport(tally.heading), first: tally.summary.line }),
        );
      tally.summary ??= record.summary;
      return;
    }
    const { ssn, ssnPadded } = record;
    // A person's lines usually come together, and protecting an SSN is the dearest part of reading one.
    if (this.lastPerson?.ssn !== ssn) this.lastPerson = { ssn, ...this.ssns.protect(ssn) };
    const { ssnHash, sealedSsn } = this.lastPerson;
    const row = 'row' in record ? record.row : number;
    for (const instruction of 'row' in record ? record.instructions : [record.instruction]) {
      tally.add(ssnHash, instruction);
      rows.push({
        reportId: tally.id,
        number: 'row' in record ? ++this.linesMapped : row,
        row,
        ssnHash,
        sealedSsn,
        ssnPadded,
        instruction,
      });
    }
  }

  private faultsOfStructure(): Message[] {
    if (!this.lastRecord) return [fileEmpty()];
    if (!this.reader.summarized) return [];
    const { tally: last, isSummary } = this.lastRecord;
    const unsummarized = this.reports.filter(({ summary }) => !summary);
    const faults = unsummarized.map(({ heading, firstLine }) =>
      summaryMissing({ line: firstLine, report: describeReport(heading) }),
    );

    // A summary that follows its lines proves that they all arrived; a short count there is only out of balance.
    const { summary, reported } = last;
    const closedBySummary = isSummary && reported.lines > 0;
    if (summary && faults.length === 0 && !closedBySummary && reported.lines < summary.lines) {
      faults.push(fileCutOff({ line: summary.line, declared: summary.lines, actual: reported.lines }));
    }
    return faults;
  }

  private async peopleWithTooManyLines(): Promise<Message[]> {
    const large = this.reports.filter(({ reported }) => reported.lines > MOST_LINES_A_PERSON).map(({ id }) => id);
    if (large.length === 0) return [];
    const people = await query<{ line: number }>(
      this.tx,
      'SELECT min(number) AS line FROM report_lines WHERE report_id = ANY($1) GROUP BY report_id, ssn_hash HAVING count(*) > $2 LIMIT $3',
      [large, MOST_LINES_A_PERSON, MOST_ERRORS],
    );
    return people.map(({ line }) => tooManyLinesForOnePerson({ line, most: MOST_LINES_A_PERSON }));
  }
}
