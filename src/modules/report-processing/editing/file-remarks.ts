import type { Message } from '../../../common/messages/message';
import type { ReportingGroup, Rulebook } from '../../../rulebooks/model';
import type { ReportEntity } from '../entities/report.entity';
import { reportHasNoHours, reportHasNoPay } from '../report-messages';

export const givesTime = ({ reported }: ReportEntity): boolean => reported.hours !== 0 || reported.days !== 0;

/**
 * What reading an employer's own file left to say, and whether the report lacks pay or hours. A file in the agency's
 * format declares its totals, so a zero there is meant.
 */
export function fileRemarks(report: ReportEntity, rulebook: Rulebook, group: ReportingGroup): Message[] {
  const { reading, type, reported } = report;
  if (!reading?.isMapped) return [];
  if (type !== 'regular') return reading.warnings;
  const hasMoney = [reported.compensation, reported.memberContributions, reported.employerContributions].some(Boolean);
  const lacksHours = reported.compensation > 0 && !givesTime(report) && rulebook.reporting.hoursCountIn(group.system);
  return [...reading.warnings, ...(hasMoney ? [] : [reportHasNoPay()]), ...(lacksHours ? [reportHasNoHours()] : [])];
}
