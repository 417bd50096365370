import { type Message, message } from '../../common/messages/message';
import { addMonths, type CalendarDate, type Month, monthOf } from '../../common/values/dates';
import type { ReportFacts } from '../model';
import { summaryAgreesWithLines } from '../model/summary-totals';
import { isSavingsProgram } from './codes';

export const reportingPeriodAhead = message({
  code: 'reporting-period-ahead',
  severity: 'warning',
  field: 'reportingPeriod',
  text: 'The reporting period, {period}, has not begun.',
  remedy: 'Check it: the reporting period is the month in which the pay was paid.',
});

export const editReport = ({ period, summary, reported, today }: ReportFacts): Message[] => [
  ...(summary ? summaryAgreesWithLines(summary, reported) : []),
  ...(period > monthOf(today) ? [reportingPeriodAhead({ period, line: summary?.line })] : []),
];

/** The 15th of the next month, even when that is a weekend or a holiday (RCW 41.50.120). */
export const dueDate = (period: Month): CalendarDate => `${addMonths(period, 1)}-15`;

/** A savings program's group lies idle until its first participant is enrolled. */
export const reportsMonthly = ({ system, hasEmployees }: { system: string; hasEmployees: boolean }): boolean =>
  hasEmployees || !isSavingsProgram(system);
