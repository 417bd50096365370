import type { EntityManager } from 'typeorm';
import { selectList } from '../../../common/database/bulk';
import { query } from '../../../common/database/sql';
import type { PlanTotals } from '../../../rulebooks/model';
import { ReportEntity } from '../entities/report.entity';
import { contributionsIn, type PlanDetail, shortfall } from './plan-totals';
import { presentPlans } from './summary.dto';
import { SummaryEntity } from './summary.entity';

/** Those that a report can be committed against: its own, and for a regular one those of its period that are free. */
export const openSummaries = (
  db: EntityManager,
  {
    id,
    type,
    reportingGroupId,
    period,
  }: Pick<ReportEntity, 'type' | 'reportingGroupId' | 'period'> & { id: string | null },
): Promise<SummaryEntity[]> =>
  query(
    db,
    `SELECT ${selectList(db, SummaryEntity, 's')} FROM contribution_summaries s
      WHERE reporting_group_id = $1 AND (report_id = $3 OR $4 AND period = $2 AND NOT EXISTS (
        SELECT FROM reports WHERE id = s.report_id AND (type <> 'regular' OR committed_on IS NOT NULL AND status <> 'rejected')))
      ORDER BY id`,
    [reportingGroupId, period, id, type === 'regular'],
  );

export const lackingFor = async (
  db: EntityManager,
  report: ReportEntity,
  detail: readonly PlanDetail[],
): Promise<PlanTotals[]> =>
  shortfall(
    detail,
    (await openSummaries(db, report)).flatMap(({ plans }) => plans),
  );

/** A file's summary is the employer's own statement. That of anything keyed or corrected, or of a credit, is computed. */
export const stillToSummarize = async (db: EntityManager, report: ReportEntity): Promise<PlanTotals[]> =>
  report.fileId !== null && report.type === 'regular' && contributionsIn(report.detail?.all ?? []) >= 0
    ? lackingFor(db, report, report.detail?.all ?? [])
    : [];

export const describePlans = (plans: readonly PlanTotals[]): string =>
  presentPlans(plans)
    .map(
      (each) =>
        `${each.plan} salary ${each.compensation}, member ${each.memberContributions}, employer ${each.employerContributions}`,
    )
    .join('; ');
