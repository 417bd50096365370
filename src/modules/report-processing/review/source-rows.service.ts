import { Injectable, StreamableFile } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { SsnVault } from '../../../common/crypto/ssn-vault';
import { query } from '../../../common/database/sql';
import { FileStore } from '../../../common/files/file-store';
import { pagesOf } from '../../../common/files/report-source';
import { writeWorkbook, XLSX } from '../../../common/files/workbook';
import { conflict, found } from '../../../common/messages/problem';
import { columnLetter, splitRow } from '../../../common/text/delimited';
import { maskLongNumbers, maskSsns } from '../../../common/values/ssn';
import { recordEvent } from '../../audit';
import { SourceRowDto } from '../dto/report-message.dto';
import { ReportFileEntity } from '../entities/report-file.entity';
import { ReportLineEntity } from '../entities/report-line.entity';
import { ReportEntity } from '../entities/report.entity';
import { FileReaders } from '../intake/file-readers.service';
import type { ReopenedFile, RowPlace } from '../intake/opened-file';
import { findReport } from '../report-store';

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
    const sheet = line.source?.sheet ?? null;
    const { text: whole, headings } = await source.rowAt({ sheet, row });
    const text = masked(whole, this.ssns.reveal(line.sealedSsn));
    const cells = source.delimiter === undefined ? [] : splitRow(text, source.delimiter);
    return {
      sheet,
      row,
      text,
      cells: cells.map((value, index) => ({
        column: columnLetter(index),
        heading: headings[index] ?? null,
        value,
      })),
    };
  }

  /** Every row of each person who was held, since none of them posted. */
  async rejected(caller: Caller, reportId: string): Promise<StreamableFile> {
    const db = this.dataSource.manager;
    const report = await findReport(db, caller, reportId);
    const source = await this.open(report);
    const held = await query<RowPlace & { reason: string | null }>(
      db,
      `SELECT l.source ->> 'sheet' AS sheet, l.row, string_agg(DISTINCT m.text || ' ' || m.remedy, ' ') AS reason
       FROM report_held_lines h JOIN report_lines l USING (report_id, number)
       LEFT JOIN report_messages m ON m.report_id = l.report_id AND m.line = l.number AND m.severity = 'rejection'
       WHERE h.report_id = $1 AND l.row IS NOT NULL GROUP BY 1, 2 ORDER BY min(l.number)`,
      [reportId],
    );
    if (held.length === 0)
      throw conflict('nothing-rejected', 'No row of this report is held, so there is nothing to hand back.');
    const pages = await source.returnRows(
      held.map(({ sheet, row, reason }) => ({ sheet, row, reason: reason ?? 'Held with another row of this person.' })),
    );
    if (!pages)
      throw conflict(
        'layout-replaced',
        "The agency's layout has changed since this file was sent. Mend its lines in the report instead.",
      );

    const { employerId, reportingGroup, period } = report;
    await recordEvent(db, caller, {
      action: 'viewed',
      subject: 'report',
      subjectId: reportId,
      employerId,
      details: { part: 'rejected-rows' },
    });

    const { sheet = null, lines = [] } = pages[0] ?? {};
    const [extension, type] =
      sheet === null ? (source.delimiter === ',' ? ['csv', 'text/csv'] : ['txt', 'text/plain']) : ['xlsx', XLSX];
    const text = lines.map((line) => `${line}\r\n`).join('');
    // Excel takes a file for UTF-8 only if it begins with the mark.
    const content =
      sheet === null
        ? Buffer.from(/[^\0-\x7F]/.test(text) ? `\uFEFF${text}` : text)
        : await writeWorkbook(
            pages.map((page) => ({ name: page.sheet ?? sheet, rows: page.lines.map((line) => splitRow(line, ',')) })),
          );
    return new StreamableFile(content, {
      type,
      disposition: `attachment; filename="rejected-${reportingGroup}-${period}.${extension}"`,
    });
  }

  /** A draft of held lines goes back to the file of the report that they were held from. */
  private async open(report: ReportEntity): Promise<ReopenedFile> {
    const db = this.dataSource.manager;
    if (report.heldFromReportId)
      return this.open(await db.findOneByOrFail(ReportEntity, { id: report.heldFromReportId }));
    const file = found(
      report.fileId ? await db.findOneBy(ReportFileEntity, { id: report.fileId }) : null,
      'file: the report was keyed',
    );
    return this.readers.reopen(file, await pagesOf(() => this.files.read(file.id)));
  }
}
