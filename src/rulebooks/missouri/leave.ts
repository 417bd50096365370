import { datesOutOfOrder, unlessOneOf } from '../../common/messages/field-messages';
import { message } from '../../common/messages/message';
import { compareText } from '../../common/values/collections';
import { addDays } from '../../common/values/dates';
import { codesOf, type EarningsLine, type Employment, type LeaveLine, Worksheet } from '../model';
import { notEnrolled } from '../model/common-messages';
import { jobAsOf } from '../model/jobs';
import { LEAVE_TYPES, REGULAR_PAY } from './codes';

export const leaveEnded = message({
  code: 'leave-ended',
  severity: 'changed',
  text: 'They have regular pay from {from}, so their leave is ended on the day before.',
  remedy: 'Nothing, if they are back. Otherwise report the pay as a PAYOUT.',
});

/** Regular pay for a later period shows that someone is back from a leave that was left open. */
export function endOpenLeave(sheet: Worksheet, line: EarningsLine, job: Employment): void {
  const { leaves = [] } = job.details;
  const open = leaves.find(({ beginDate, endDate }) => endDate === undefined && beginDate < line.periodBegin);
  if (!open || line.status !== REGULAR_PAY || line.compensation <= 0) return;
  const ended = leaves.map((leave) => (leave === open ? { ...leave, endDate: addDays(line.periodBegin, -1) } : leave));
  sheet.putEmployment({ ...job, details: { ...job.details, leaves: ended } });
  sheet.say(line, leaveEnded({ from: line.periodBegin }));
}

export function applyUnpaidLeave(sheet: Worksheet, line: LeaveLine): void {
  const { system, type = '', beginDate, endDate, cancel } = line;
  const job = line.employmentId
    ? sheet.employmentsHere(system).find(({ id }) => id === line.employmentId)
    : jobAsOf(sheet, system, beginDate);
  if (!job) return sheet.sayUnlessRejected(line, notEnrolled({ system }));
  const faults = [
    ...unlessOneOf('type', type, codesOf(LEAVE_TYPES)),
    endDate !== undefined &&
      endDate < beginDate &&
      datesOutOfOrder({ field: 'endDate', begin: beginDate, end: endDate }),
  ];
  if (!cancel && !sheet.say(line, faults)) return;
  const others = (job.details.leaves ?? []).filter((leave) => leave.beginDate !== beginDate);
  const leaves = cancel
    ? others
    : [...others, { type, beginDate, endDate }].sort((a, b) => compareText(a.beginDate, b.beginDate));
  sheet.putEmployment({ ...job, details: { ...job.details, leaves } });
}
