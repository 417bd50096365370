import { Injectable } from '@nestjs/common';
import { DataSource, In } from 'typeorm';
import { type Caller, reaches } from '../../common/access/caller';
import { filterBy, type Listing, listRows, withinReach } from '../../common/http/listing';
import { found } from '../../common/messages/problem';
import { required } from '../../common/values/collections';
import { noTotals, Rulebook } from '../../rulebooks/model';
import { CommitApprovalsService } from './commit-approvals.service';
import { obstaclesTo } from './commit-gate';
import { presentTotals, REPORT_SORTS, type ReportDto, type ReportFileDto, type ReportQuery } from './dto/report.dto';
import { ReportFileEntity } from './entities/report-file.entity';
import { ReportEntity, ReportProgressEntity } from './entities/report.entity';
import { EmployerFormats } from './intake/employer-formats';
import { isInProgress, STATUS_TEXT } from './report-status';
import { findReport } from './report-store';

@Injectable()
export class ReportViews {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly approvals: CommitApprovalsService,
    private readonly formats: EmployerFormats,
  ) {}

  async report(caller: Caller, id: string): Promise<ReportDto> {
    return required((await this.present([await findReport(this.dataSource.manager, caller, id)]))[0], 'The report');
  }

  reports(caller: Caller, request: ReportQuery): Listing<ReportDto> {
    const rows = filterBy(withinReach(this.dataSource.createQueryBuilder(ReportEntity, 'report'), caller, request), {
      'report.status': request.status,
      'report.type': request.type,
      'report.reportingGroup': request.reportingGroup,
      'report.period': request.period,
    });
    return listRows(rows, request, {
      sorts: REPORT_SORTS,
      defaultSort: '-createdAt',
      present: (page) => this.present(page),
    });
  }

  /** Staff may send one file for many employers, and each of those sees only its own reports in it. */
  async file(caller: Caller, id: string): Promise<ReportFileDto> {
    const db = this.dataSource.manager;
    const all = (await db.findBy(ReportEntity, { fileId: id })).sort((a, b) => (a.firstLine ?? 0) - (b.firstLine ?? 0));
    const reports = all.filter(({ employerId }) => reaches(caller, employerId));
    const { name, bytes, dataMapVersionId } = found(
      reports.length > 0 ? await db.findOneBy(ReportFileEntity, { id }) : null,
      'file',
    );
    const statuses = reports.map(({ status }) => status);
    const status = statuses.includes('submitted') ? 'editing' : statuses.includes('saved') ? 'saved' : 'edited';
    const [map] = (await this.formats.reader.versions(db, dataMapVersionId ? [dataMapVersionId] : [])).values();
    return {
      id,
      status,
      name,
      bytes,
      dataMapId: map?.dataMapId ?? null,
      dataMapVersion: map?.version ?? null,
      reports: await this.present(reports),
    };
  }

  private async present(reports: ReportEntity[]): Promise<ReportDto[]> {
    const db = this.dataSource.manager;
    const working = reports.filter(({ status }) => isInProgress(status)).map(({ id }) => id);
    const accepted = reports.filter(({ status }) => status === 'accepted').map(({ id }) => id);
    const progress = working.length > 0 ? await db.findBy(ReportProgressEntity, { reportId: In(working) }) : [];
    const drafts = accepted.length > 0 ? await db.findBy(ReportEntity, { heldFromReportId: In(accepted) }) : [];

    const obstacles = await obstaclesTo(
      db,
      this.rulebook,
      this.approvals,
      reports.filter(({ status }) => status === 'saved' || status === 'editing-complete'),
    );
    return reports.map((report) => {
      const { id, status, employerId, reportingGroup, period, type, version, revision } = report;
      const {
        confirmation = 0,
        warning = 0,
        changed = 0,
        rejection = 0,
        'special-condition': specialCondition = 0,
      } = report.messageCounts;
      const linesDone = progress.find((row) => row.reportId === id && row.revision === revision)?.linesDone ?? 0;
      return {
        id,
        status,
        employerId,
        reportingGroup,
        period,
        type,
        version,
        reported: presentTotals(report.reported.lines === 0 ? (report.summary ?? report.reported) : report.reported),
        accepted: presentTotals((status === 'rejected' ? null : report.accepted) ?? noTotals()),
        messageCounts: { confirmation, warning, changed, rejection, specialCondition },
        progress: isInProgress(status) ? { linesDone, lines: report.reported.lines } : null,
        dueDate: report.dueDate,
        restates: report.restates,
        statusText: STATUS_TEXT[status],
        commitBlockedBy: obstacles.get(id)?.text ?? null,
        fileId: report.fileId,
        receivableId: report.receivableId,
        heldLinesReportId: drafts.find((draft) => draft.heldFromReportId === id)?.id ?? null,
        heldFromReportId: report.heldFromReportId,
        revision,
        createdAt: report.createdAt.toISOString(),
        committedOn: report.committedOn,
      };
    });
  }
}
