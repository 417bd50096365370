import { type Message, message, quote } from '../../../common/messages/message';
import { distinct, groupBy } from '../../../common/values/collections';
import { monthOf, overlaps } from '../../../common/values/dates';
import type { Account } from '../account';
import type { EarningsLine, Line } from '../line';
import { periodOf } from '../periods-paid';
import { unreversed } from '../reversals';
import { compareNames } from './compare-names';

export const nameIsAnothers = message({
  code: 'name-not-of-ssn',
  severity: 'rejection',
  confirmable: true,
  field: 'ssn',
  text: 'The row names {written}, but its SSN or employee number is that of {onFile}.',
  remedy: 'Correct the SSN: two may have been swapped. If it is the same person, confirm this message.',
});

export const nameDiffers = message({
  code: 'name-differs',
  severity: 'warning',
  field: 'ssn',
  text: 'The row names {written}, and its SSN or employee number is that of {onFile}.',
  remedy:
    'If that is someone else, correct the SSN. If it is the same person, change their name on file, or link this spelling to them and it will not be questioned again.',
});

export const checkAlreadyPosted = message({
  code: 'check-already-posted',
  severity: 'rejection',
  confirmable: true,
  text: 'The same pay and hours, paid on {paidDate}, have already posted for this person.',
  remedy:
    'If the file repeats an earlier payroll, delete the lines that have this message. If it is a further payment, confirm it.',
});

export const payWithoutHours = message({
  code: 'pay-without-hours',
  severity: 'warning',
  field: 'hours',
  text: 'This person has regular pay and no hours for {month}, so it earns no service credit.',
  remedy: 'If they worked, give their hours. Payroll systems often leave out those of salaried staff.',
});

export const rowVoid = message({
  code: 'row-void',
  severity: 'rejection',
  confirmable: true,
  text: 'The row is marked as void, and its pay is not taken back by another row.',
  remedy: 'Delete this line. If the check was paid after all, confirm this message.',
});

export const rowMarkedCredit = message({
  code: 'row-marked-credit',
  severity: 'rejection',
  confirmable: true,
  text: '{column} marks the row {value}, which may take pay back, but its amounts are not negative.',
  remedy: 'If it takes pay back, make its pay and hours negative. If it is a payment, confirm this message.',
});

export const rowInDays = message({
  code: 'row-in-days',
  severity: 'rejection',
  confirmable: true,
  field: 'hours',
  text: '{column} says that the row’s time is in {value}, and the map reads it as hours.',
  remedy: 'Change this line’s hours to the hours that were paid, and confirm this message.',
});

export const rowSaysLeft = message({
  code: 'row-says-left',
  severity: 'warning',
  field: 'endDate',
  text: '{column} has {value}, but the map reads no last day for this person, so their employment stays open.',
  remedy: 'Report the end of their employment, and check that none of this pay is dated after it.',
});

export const rowHidden = message({
  code: 'row-hidden',
  severity: 'warning',
  text: 'The row is hidden in the workbook, or filtered out, and is read like any other.',
  remedy: 'If it should not be reported, delete this line.',
});

export const rowRepeated = message({
  code: 'row-repeated',
  severity: 'warning',
  text: 'The row is the same as row {row}, its date included, and both are read as pay.',
  remedy: 'If it was paid only once, delete this line.',
});

export const rowMayBeTotal = message({
  code: 'row-may-be-total',
  severity: 'rejection',
  confirmable: true,
  text: 'The row’s amounts are the sum of this person’s rows above it, so it may be their total and not more pay.',
  remedy: 'If it is a total, delete this line. If it is more pay, confirm this message.',
});

export const rowTotalDiffers = message({
  code: 'row-total-differs',
  severity: 'warning',
  text: '{column} has {total}, but the columns that the map reads or leaves out come to {parts}.',
  remedy: 'Find what the difference is. If it is reportable, add it to this line, and export its column in future.',
});

/** Nothing is said of someone who does not work for the employer, whose name is not the employer's to learn. */
function nameDoubts(lines: readonly Line[], { name, namesOfOthers }: Account, employed: boolean): Message[] {
  if (!name || !employed) return [];
  return distinct(lines.flatMap(({ source }) => source?.name ?? [])).flatMap((written) => {
    const match = compareNames(written, name);
    const isAnothers = match === 'neither' || namesOfOthers?.includes(written);
    if (match === 'both' && !isAnothers) return [];
    const values = { written: quote(written), onFile: quote(`${name.firstName} ${name.lastName}`.trim()) };
    const line = Math.min(...lines.filter(({ source }) => source?.name === written).map(({ number }) => number));
    return (isAnothers ? nameIsAnothers : nameDiffers)({ ...values, line });
  });
}

/** An export of the month so far repeats the payrolls that have been sent. */
function repeatedChecks(pay: readonly EarningsLine[], { entries }: Account, employerId: string): Message[] {
  if (entries.length === 0) return [];
  return pay.flatMap((line) => {
    const { number, origin, source, paidDate, compensation, hours } = line;
    if (origin !== 'regular' || source?.paidDate !== paidDate || compensation <= 0) return [];
    const posted = entries.filter(
      (entry) =>
        entry.employerId === employerId && entry.system === line.system && overlaps(periodOf(entry), periodOf(line)),
    );
    const isTwin = unreversed(posted).some(
      (entry) => entry.paidDate === paidDate && entry.compensation === compensation && entry.hours === hours,
    );
    return isTwin ? checkAlreadyPosted({ line: number, paidDate }) : [];
  });
}

/** `regularStatus` is as the employer sends it. A correction may rightly change pay alone. */
export function hoursLacking(pay: readonly EarningsLine[], regularStatus: string): Message[] {
  if (pay.every(({ hours, days }) => hours !== 0 || days !== 0)) return [];
  return [...groupBy(pay, ({ periodBegin }) => monthOf(periodBegin))].flatMap(([month, own]) => {
    const paid = own.find(
      (line) => line.origin === 'regular' && line.status === regularStatus && line.compensation > 0,
    );
    const hasTime = own.some((line) => line.status === regularStatus && (line.hours !== 0 || line.days !== 0));
    return paid && !hasTime ? payWithoutHours({ line: paid.number, month }) : [];
  });
}

/** What reading each row left in doubt. A void check that another row takes back is no longer in doubt. */
function doubtsOfReading(lines: readonly Line[], pay: readonly EarningsLine[], hasOpenJob: boolean): Message[] {
  const staysOn = hasOpenJob && !lines.some((line) => line.kind === 'employment' && line.endDate);
  const isTakenBack = (line: Line): boolean =>
    line.kind === 'earnings' && pay.some(({ compensation }) => compensation + line.compensation === 0);
  return lines.flatMap((line) =>
    (line.source?.doubts ?? [])
      .filter(({ code }) => code !== rowVoid.template.code || !isTakenBack(line))
      .filter(({ code }) => code !== rowSaysLeft.template.code || staysOn)
      .map((doubt) => ({ ...doubt, line: line.number })),
  );
}

/** What there is to question in one person's rows, before any rule of the state is applied. */
export function doubtsAbout(lines: readonly Line[], account: Account, employerId: string): Message[] {
  const pay = lines.filter((line) => line.kind === 'earnings');
  const jobs = account.employments.filter((job) => job.employerId === employerId);
  return [
    ...nameDoubts(lines, account, jobs.length > 0),
    ...doubtsOfReading(
      lines,
      pay,
      jobs.some(({ endDate }) => endDate === null),
    ),
    ...repeatedChecks(pay, account, employerId),
  ];
}
