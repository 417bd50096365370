import { Injectable } from '@nestjs/common';
import { Any, DataSource } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { query } from '../../../common/database/sql';
import { filterBy, Listing, listItems, ListQuery, listRows } from '../../../common/http/listing';
import { isRejection, type Message } from '../../../common/messages/message';
import { confirmableIn, Rulebook } from '../../../rulebooks/model';
import {
  MESSAGE_FIELDS,
  MESSAGE_SORTS,
  MessageGroupDto,
  ReportMessageDto,
  ReportMessageQuery,
} from '../dto/report-message.dto';
import { presentMessage } from '../dto/report.dto';
import { ReportLineEntity, ReportMessageEntity } from '../entities/report-line.entity';
import { ReportEntity } from '../entities/report.entity';
import { findReport } from '../report-store';
import { LineViews } from './line-views.service';

const IN_ORDER_OF_LINES = '(coalesce(message.line, 0) * 10000000000 + message.position)';

@Injectable()
export class MessageViews {
  constructor(
    private readonly dataSource: DataSource,
    private readonly lines: LineViews,
    private readonly rulebook: Rulebook,
  ) {}

  async list(caller: Caller, reportId: string, request: ReportMessageQuery): Promise<Listing<ReportMessageDto>> {
    const report = await findReport(this.dataSource.manager, caller, reportId);
    const { contains } = request;
    const messages = this.dataSource
      .createQueryBuilder(ReportMessageEntity, 'message')
      .setParameters({ employerId: report.employerId, contains });
    const rows = filterBy(messages, {
      'message.reportId': reportId,
      'message.severity': request.severity,
      'message.code': request.code,
      'message.line': request.line,
      'message.field': request.field,
      [MESSAGE_FIELDS.row]: request.row,
      [MESSAGE_FIELDS.memberId]: request.memberId,
      [`(strpos(lower(message.text || ' ' || message.remedy), lower(:contains)) > 0)`]: contains && true,
    });
    return listRows(rows, request, {
      sorts: MESSAGE_SORTS,
      unique: IN_ORDER_OF_LINES,
      present: (page) => this.present(report, page),
    });
  }

  /** The most serious first, and then the most frequent. */
  async groups(caller: Caller, reportId: string, request: ListQuery): Promise<Listing<MessageGroupDto>> {
    await findReport(this.dataSource.manager, caller, reportId);
    const groups = await query<Message & { count: number }>(
      this.dataSource.manager,
      `SELECT * FROM (
         SELECT DISTINCT ON (code, severity) *, count(*) OVER (PARTITION BY code, severity) FROM report_messages
         WHERE report_id = $1 ORDER BY code, severity, line
       ) message ORDER BY ${MESSAGE_FIELDS.severity}, count DESC, code`,
      [reportId],
    );
    const confirmable = confirmableIn(this.rulebook);
    return listItems(
      groups.map((group) => ({
        first: presentMessage(group),
        count: group.count,
        confirmable: isRejection(group) && confirmable.includes(group.code),
      })),
      request,
    );
  }

  private async present(report: ReportEntity, messages: ReportMessageEntity[]): Promise<ReportMessageDto[]> {
    const lines = await this.dataSource.manager.findBy(ReportLineEntity, {
      reportId: report.id,
      number: Any(messages.flatMap(({ line }) => line ?? [])),
    });
    const [who, byNumber] = [
      await this.lines.identify(report, lines),
      new Map(lines.map((line) => [line.number, line])),
    ];
    return messages.map((message) => {
      const line = byNumber.get(message.line ?? 0);
      return {
        ...presentMessage(message),
        sheet: line?.source?.sheet,
        row: line?.row ?? null,
        ...(line ? who(line) : { memberId: null, name: null, ssnLastFour: null }),
      };
    });
  }
}
