import { Not } from 'typeorm';
import type { Transaction } from '../../../common/database/sql';
import type { Message } from '../../../common/messages/message';
import { required } from '../../../common/values/collections';
import type { ReportHeading, ReportingGroup } from '../../../rulebooks/model';
import { ReportEntity } from '../entities/report.entity';
import { alreadySent } from '../report-messages';
import { describeReport, ReportTally } from './report-tally';

/**
 * For a file that does not number its payrolls. A pay date that is new to the month is the next; the same date, or
 * none but the month's end, is a repeat of the report that has it.
 */
export async function versionFor(
  tx: Transaction,
  group: ReportingGroup,
  { heading, payday }: ReportTally,
): Promise<number> {
  const sent = await tx.findBy(ReportEntity, {
    employerId: group.employerId,
    reportingGroupId: group.id,
    period: heading.period,
    type: 'regular',
    status: Not('rejected'),
  });
  // Only another mapped file has a date that can be compared.
  const same = sent.find(
    (report) => report.payday === payday || report.fileId === null || report.expectedReports !== null,
  );
  return same?.version ?? Math.max(0, ...sent.map(({ version }) => version)) + 1;
}

export async function describeRepeat(
  tx: Transaction,
  heading: ReportHeading,
  { contentHash, summary }: ReportTally,
  group: ReportingGroup,
): Promise<Message> {
  const { period, type, version } = heading;
  const same = contentHash === null ? { version } : { contentHash };
  const earlier = await tx.findOneBy(ReportEntity, {
    reportingGroupId: group.id,
    period,
    type,
    status: Not('rejected'),
    ...same,
  });
  const { id, status } = required(earlier, 'The earlier report');
  const report = describeReport(heading) + (contentHash === null ? '' : ', with these same lines');
  return alreadySent({ line: summary?.line, report, id, status });
}
