import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Any, DataSource, type EntityManager } from 'typeorm';
import type { Transaction } from '../../common/database/sql';
import { newId } from '../../common/ids';
import { distinct, groupBy, required } from '../../common/values/collections';
import type { CalendarDate } from '../../common/values/dates';
import { CommitRestrictions, EmployerEntity } from '../employers';
import { Notices } from '../notifications';
import { CommitApprovalDto } from './dto/commit-approval.dto';
import { ReportFileEntity } from './entities/report-file.entity';
import { ReportEntity } from './entities/report.entity';
import { EmployerFormats } from './intake/employer-formats';
import { commitAllowed } from './report-notices';

export interface Wait {
  reasons: string[];
  since: CalendarDate;
}

/** Knows which reports the agency must approve: all of a restricted employer's, and those read by a new data map. */
@Injectable()
export class CommitApprovalsService implements OnModuleInit {
  constructor(
    private readonly dataSource: DataSource,
    private readonly restrictions: CommitRestrictions,
    private readonly formats: EmployerFormats,
    private readonly notices: Notices,
  ) {}

  onModuleInit(): void {
    this.restrictions.beforeLifting((tx, employerId) => this.approve(tx, employerId));
  }

  /** By report id. A report that needs no approval has no entry. */
  async waitsOf(db: EntityManager, reports: readonly ReportEntity[]): Promise<Map<string, Wait>> {
    if (reports.length === 0) return new Map();
    const employers = await db.findBy(EmployerEntity, {
      id: Any(distinct(reports.map(({ employerId }) => employerId))),
    });
    const files = await db.findBy(ReportFileEntity, { id: Any(reports.flatMap(({ fileId }) => fileId ?? [])) });
    const mapOfFile = new Map(files.map(({ id, dataMapVersionId }) => [id, dataMapVersionId]));
    const maps = await this.formats.reader.versions(db, distinct(files.flatMap((file) => file.dataMapVersionId ?? [])));

    const waits = new Map<string, Wait>();
    for (const { id, employerId, fileId } of reports) {
      const { commitRestriction: reason, restrictedOn: since } = employers.find((each) => each.id === employerId) ?? {};
      const ofMap = maps.get(mapOfFile.get(fileId ?? '') ?? '')?.awaitsApproval;
      const causes = [...(reason && since ? [{ reason, since }] : []), ...(ofMap ? [ofMap] : [])];
      if (causes[0]) waits.set(id, { reasons: causes.map((cause) => cause.reason), since: causes[0].since });
    }
    return waits;
  }

  /** The longest wait comes first. */
  async list(employerId: string | null): Promise<CommitApprovalDto[]> {
    const db = this.dataSource.manager;
    const edited = await this.edited(db, employerId);
    const waits = await this.waitsOf(db, edited);
    const byEmployer = groupBy(
      edited.filter(({ id }) => waits.has(id)),
      (report) => report.employerId,
    );
    const employers = await db.findBy(EmployerEntity, { id: Any([...byEmployer.keys()]) });
    return [...byEmployer].map(([id, reports]) => {
      const own = reports.flatMap((report) => waits.get(report.id) ?? []);
      return {
        employerId: id,
        employerName: employers.find((employer) => employer.id === id)?.name ?? '',
        reason: distinct(own.flatMap(({ reasons }) => reasons)).join(' '),
        restrictedOn: required(own.map(({ since }) => since).sort()[0], 'The first wait'),
        reportIds: reports.map((report) => report.id),
      };
    });
  }

  private edited(db: EntityManager, employerId: string | null): Promise<ReportEntity[]> {
    return db.find(ReportEntity, {
      where: { status: 'editing-complete', ...(employerId !== null && { employerId }) },
      order: { createdAt: 'ASC', id: 'ASC' },
    });
  }

  private async approve(tx: Transaction, employerId: string): Promise<void> {
    const waits = await this.waitsOf(tx, await this.edited(tx, employerId));
    await this.formats.reader.approve(tx, employerId);
    if (waits.size > 0)
      await this.notices.send(tx, [commitAllowed({ to: 'employer', employerId, occasion: newId() }, {})]);
  }
}
