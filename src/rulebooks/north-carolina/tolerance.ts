import { message } from '../../common/messages/message';
import type { ReportFacts, ReportOutcome } from '../model';
import { restatingRefused } from '../model/common-lines';

export const toleranceExceeded = message({
  code: 'tolerance-exceeded',
  severity: 'rejection',
  text: '{failed} of the {records} records are in error, which is above the tolerance of {percent}%.',
  remedy: 'Correct them, and send the file again.',
});

/** Exactly the tolerance passes. A draft of held records is all errors, and has none. */
export function editReport(report: ReportFacts): ReportOutcome {
  const {
    type,
    reported: { lines: records },
    acceptedLines,
  } = report;
  const [failed, percent] = [records - acceptedLines, records < 100 ? 10 : records <= 1000 ? 5 : 2];
  const fails = type === 'regular' && failed * 100 > records * percent;
  return {
    messages: [
      ...(fails ? [toleranceExceeded({ failed, records, percent })] : []),
      ...restatingRefused(report, 'PRIOR adjustments instead'),
    ],
  };
}
