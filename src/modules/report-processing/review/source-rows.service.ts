import { Injectable, StreamableFile } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { SsnVault } from '../../../common/crypto/ssn-vault';
import { query } from '../../../common/database/sql';
import { FileStore } from '../../../common/files/file-store';
import { pagesOf, type SourcePage } from '../../../common/files/report-source';
import { writeWorkbook, XLSX } from '../../../common/files/workbook';
import { conflict, found } from '../../../common/messages/problem';
import { columnLetter, endsInsideQuotes, splitRow } from '../../../common/text/delimited';
import { maskLongNumbers, maskSsns } from '../../../common/values/ssn';
import { type FileReader, MappedReader, MOST_LINES_A_ROW } from '../../../rulebooks/model';
import { recordEvent } from '../../audit';
import { SourceRowDto } from '../dto/report-message.dto';
import { ReportFileEntity } from '../entities/report-file.entity';
import { ReportLineEntity } from '../entities/report-line.entity';
import { ReportEntity } from '../entities/report.entity';
import { FileReaders } from '../intake/file-readers.service';
import { findReport } from '../report-store';

interface Source {
  page: SourcePage;
  reader: FileReader | undefined;
  delimiter: string | undefined;
  headings: string[];
}

/** Hides the SSN wherever it is, even run together with other digits or short of its zeros. */
const masked = (text: string, ssn: string): string => {
  const digits = String(Number(ssn));
  // If the line's SSN has been corrected, the row holds another, which could be in any run of digits.
  if (!text.replace(/[- ]/g, '').includes(digits)) return maskLongNumbers(text);
  return maskSsns(text.replaceAll(digits, `${'*'.repeat(digits.length - 4)}${ssn.slice(-4)}`));
};

/** Goes back from a report's lines to the file that they came in. */
@Injectable()
export class SourceRows {
  constructor(
    private readonly dataSource: DataSource,
    private readonly files: FileStore,
    private readonly readers: FileReaders,
    private readonly ssns: SsnVault,
  ) {}

  async rowOf(caller: Caller, reportId: string, number: number): Promise<SourceRowDto> {
    const db = this.dataSource.manager;
    const report = await findReport(db, caller, reportId);
    const line = found(await db.findOneBy(ReportLineEntity, { reportId, number }), 'line');
    const row = found(line.row, 'row: the line was keyed');
    const source = await this.open(report);
    const text = masked((await this.textsOf(source, [row])).get(row) ?? '', this.ssns.reveal(line.sealedSsn));
    const cells = source.delimiter === undefined ? [] : splitRow(text, source.delimiter);
    return {
      row,
      text,
      cells: cells.map((value, index) => ({
        column: columnLetter(index),
        heading: source.headings[index] ?? null,
        value,
      })),
    };
  }

  /** Every row of each person who was held, since none of them posted. */
  async rejected(caller: Caller, reportId: string): Promise<StreamableFile> {
    const db = this.dataSource.manager;
    const report = await findReport(db, caller, reportId);
    const source = await this.open(report);
    const held = await query<{ row: number; reason: string | null }>(
      db,
      `SELECT l.row, string_agg(DISTINCT m.text || ' ' || m.remedy, ' ') AS reason
       FROM report_held_lines h JOIN report_lines l USING (report_id, number)
       LEFT JOIN report_messages m ON m.report_id = l.report_id AND m.line = l.number AND m.severity = 'rejection'
       WHERE h.report_id = $1 AND l.row IS NOT NULL GROUP BY l.row ORDER BY l.row`,
      [reportId],
    );
    if (held.length === 0)
      throw conflict('nothing-rejected', 'No row of this report is held, so there is nothing to hand back.');
    if (!source.reader)
      throw conflict(
        'layout-replaced',
        "The agency's layout has changed since this file was sent. Mend its lines in the report instead.",
      );

    const texts = await this.textsOf(
      source,
      held.map(({ row }) => row),
    );
    const lines = source.reader.returnRows(
      held.map(({ row, reason }) => ({
        text: texts.get(row) ?? '',
        reason: reason ?? 'Held with another row of this person.',
      })),
    );
    const { employerId, reportingGroup, period } = report;
    await recordEvent(db, caller, {
      action: 'viewed',
      subject: 'report',
      subjectId: reportId,
      employerId,
      details: { part: 'rejected-rows' },
    });

    const { sheet } = source.page;
    const [extension, type] =
      sheet === null ? (source.delimiter === ',' ? ['csv', 'text/csv'] : ['txt', 'text/plain']) : ['xlsx', XLSX];
    const text = lines.map((line) => `${line}\r\n`).join('');
    // Excel takes a file for UTF-8 only if it begins with the mark.
    const content =
      sheet === null
        ? Buffer.from(/[^\0-\x7F]/.test(text) ? `\uFEFF${text}` : text)
        : await writeWorkbook(
            sheet,
            lines.map((line) => splitRow(line, ',')),
          );
    return new StreamableFile(content, {
      type,
      disposition: `attachment; filename="rejected-${reportingGroup}-${period}.${extension}"`,
    });
  }

  /** A draft of held lines goes back to the file of the report that they were held from. */
  private async open(report: ReportEntity): Promise<Source> {
    const db = this.dataSource.manager;
    if (report.heldFromReportId)
      return this.open(await db.findOneByOrFail(ReportEntity, { id: report.heldFromReportId }));
    const file = found(
      report.fileId ? await db.findOneBy(ReportFileEntity, { id: report.fileId }) : null,
      'file: the report was keyed',
    );
    const { page, reader } = await this.readers.reopen(file, await pagesOf(() => this.files.read(file.id)));
    return {
      page,
      reader,
      delimiter: reader?.delimiter,
      headings: reader instanceof MappedReader ? reader.table.headings : [],
    };
  }

  private async textsOf({ page, reader, delimiter }: Source, rows: number[]): Promise<Map<number, string>> {
    const [wanted, texts, last] = [new Set(rows), new Map<number, string>(), (rows.at(-1) ?? 0) + MOST_LINES_A_ROW];
    let [number, unfinished] = [0, 0];
    for await (const lines of page.lines()) {
      for (const line of lines) {
        number++;
        const row = unfinished || number;
        if (!wanted.has(row)) continue;
        const text = unfinished ? `${texts.get(row) ?? ''} ${line}` : line;
        texts.set(row, text);
        unfinished =
          reader instanceof MappedReader && delimiter !== undefined && endsInsideQuotes(text, delimiter) ? row : 0;
      }
      if (number > last) break;
    }
    return texts;
  }
}
