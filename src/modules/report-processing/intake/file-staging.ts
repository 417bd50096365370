import type { ProtectedSsn, SsnVault } from '../../../common/crypto/ssn-vault';
import { copyInto } from '../../../common/database/bulk';
import { query, type Transaction } from '../../../common/database/sql';
import type { Message } from '../../../common/messages/message';
import { mapInTurns, overlapped } from '../../../common/overlap';
import { fileEmpty, UnreadableFile } from '../../../common/text/text-file';
import type { FileRecord, ReportHeading } from '../../../rulebooks/model';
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
import type { OpenedFile, PageReader } from './opened-file';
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
  private linesMapped = 0;
  private lastRecord?: { tally: ReportTally; isSummary: boolean };
  private lastPerson?: ProtectedSsn & { ssn: string };

  constructor(
    private readonly tx: Transaction,
    private readonly file: OpenedFile,
    private readonly ssns: SsnVault,
    /** Every report in it is then a correction, whatever it says. */
    private readonly restating: boolean,
  ) {}

  get reports(): ReportTally[] {
    return [...this.tallies.values()];
  }

  async stage(): Promise<void> {
    for (const reader of this.file.pages) await this.stagePage(reader);
  }

  /** What is wrong with the reports as a whole. Once a line is unreadable, counts and summaries would only echo it. */
  async faultsOfReports(): Promise<Message[]> {
    return this.errors.length > 0 ? [] : [...this.faultsOfStructure(), ...(await this.peopleWithTooManyLines())];
  }

  private async stagePage(reader: PageReader): Promise<void> {
    let number = 0;
    const write = (rows: ReportLineEntity[]): Promise<void> =>
      copyInto(this.tx, ReportLineEntity, this.errors.length === 0 ? rows : []);
    const readChunk = async (texts: string[]): Promise<ReportLineEntity[]> => {
      const rows: ReportLineEntity[] = [];
      await mapInTurns(texts, (text) => this.sort(reader.read(text, ++number), number, rows));
      return rows;
    };
    await overlapped(inLargerBatches(reader.page.lines()), readChunk, write);
    const last: ReportLineEntity[] = [];
    this.sort(reader.end(), number, last);
    await write(last);
  }

  private sort(found: readonly (FileRecord | Message)[], number: number, rows: ReportLineEntity[]): void {
    for (const each of found) {
      if ('code' in each) this.errors.push(each);
      else this.take(each, 'row' in each ? each.row : number, rows);
    }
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
    const lines = 'row' in record ? record.lines : [{ instruction: record.instruction, source: null }];
    for (const { instruction, source } of lines) {
      tally.add(ssnHash, instruction);
      rows.push({
        reportId: tally.id,
        number: 'row' in record ? ++this.linesMapped : number,
        row: number,
        ssnHash,
        sealedSsn,
        ssnPadded,
        instruction,
        source,
      });
    }
  }

  private faultsOfStructure(): Message[] {
    if (!this.lastRecord) return [fileEmpty()];
    if (!this.file.summarized) return [];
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
