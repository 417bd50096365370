import type { EntityManager } from 'typeorm';
import { query } from '../../common/database/sql';
import { mapNullable } from '../../common/values/collections';
import { Rulebook } from '../../rulebooks/model';
import type { AutoCommit } from '../employers';
import type { CommitApprovalsService, Wait } from './commit-approvals.service';
import { ReportEntity } from './entities/report.entity';
import { describePlans, stillToSummarize } from './summaries/open-summaries';

export interface Obstacle {
  code: 'commit-restricted' | 'previous-report-unpaid' | 'summary-needed' | 'errors-unresolved';
  text: string;
}

/** A feed's errors must not keep the rest of its terminations from posting. */
export const isHeldUp = (
  rulebook: Rulebook,
  { type, messageCounts }: Pick<ReportEntity, 'type' | 'messageCounts'>,
): boolean => rulebook.reconciliation !== null && type !== 'feed' && (messageCounts.rejection ?? 0) > 0;

async function obstacleIn(db: EntityManager, rulebook: Rulebook, report: ReportEntity): Promise<Obstacle | undefined> {
  if (report.status !== 'editing-complete') return undefined;
  if (isHeldUp(rulebook, report))
    return { code: 'errors-unresolved', text: 'Every error and discrepancy must be resolved first.' };
  if (!rulebook.summaries) return undefined;
  if (report.accepted?.lines === 0 && report.reported.lines > 0)
    return { code: 'errors-unresolved', text: 'Every record is in error, so nothing can post.' };
  const lacking = await stillToSummarize(db, report);
  return lacking.length > 0
    ? { code: 'summary-needed', text: `A contribution summary must first be submitted for: ${describePlans(lacking)}.` }
    : undefined;
}

const awaitingApproval = ({ reasons }: Wait): Obstacle => ({
  code: 'commit-restricted',
  text: `${reasons.join(' ')} The report is kept, and is in the agency's queue for approval.`,
});

/** Why each of these reports cannot be committed. */
export async function obstaclesTo(
  db: EntityManager,
  rulebook: Rulebook,
  approvals: CommitApprovalsService,
  reports: readonly ReportEntity[],
): Promise<Map<string, Obstacle>> {
  const waits = await approvals.waitsOf(db, reports);
  const obstacles = await unpaidReportsBefore(db, rulebook, reports);
  for (const report of reports) {
    const obstacle =
      mapNullable(waits.get(report.id), awaitingApproval) ??
      obstacles.get(report.id) ??
      (await obstacleIn(db, rulebook, report));
    if (obstacle) obstacles.set(report.id, obstacle);
  }
  return obstacles;
}

async function unpaidReportsBefore(
  db: EntityManager,
  rulebook: Rulebook,
  reports: readonly ReportEntity[],
): Promise<Map<string, Obstacle>> {
  if (reports.length === 0) return new Map();
  const rows = await query<{ id: string; unpaid: string | null }>(
    db,
    `SELECT r.id, (
       SELECT b.period || ' report, version ' || b.version FROM reports b
       WHERE g.system = $2 AND r.type = 'regular' AND b.employer_id = r.employer_id AND b.reporting_group_id = g.id AND b.type = 'regular' AND (b.period, b.version) < (r.period, r.version)
         AND (b.status = 'committed' OR (SELECT sum(amount_cents) FROM journal_entries WHERE receivable_id = b.receivable_id) > 0)
       ORDER BY b.period, b.version LIMIT 1
     ) AS unpaid
     FROM reports r JOIN reporting_groups g ON g.id = r.reporting_group_id WHERE r.id = ANY($1)`,
    [reports.map(({ id }) => id), rulebook.deferralSystem],
  );
  const obstacles = new Map<string, Obstacle>();
  for (const { id, unpaid } of rows) {
    if (unpaid === null) continue;
    const text = `The ${unpaid}, must be paid before this one can be committed.`;
    obstacles.set(id, { code: 'previous-report-unpaid', text });
  }
  return obstacles;
}

/** An employer's preference never overrides an obstacle, or a doubt about the report as a whole. */
export function wantsAutoCommit(
  preference: AutoCommit,
  { type, messageCounts, restates, accepted, reported }: ReportEntity,
  doubted: boolean,
): boolean {
  const { rejection = 0, warning = 0, changed = 0, 'special-condition': special = 0 } = messageCounts;
  if (type === 'feed') return true;
  if (doubted || restates !== null || (accepted?.lines === 0 && reported.lines > 0)) return false;
  return {
    never: false,
    'no-messages': rejection + warning + changed + special === 0,
    'no-rejections': rejection === 0,
    always: true,
  }[preference];
}
