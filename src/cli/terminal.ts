import type { Message } from '../common/messages/message';
import type { ReportDto } from '../modules/report-processing';

/** "4968.49" becomes "4,968.49". */
export const grouped = (figure: string | number): string => String(figure).replace(/\B(?=(\d{3})+(\.|$))/g, ',');

export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

export function formatMessage({ line, severity, text, remedy }: Message): string {
  const label = `  ${(line === null ? '' : `line ${line}`).padEnd(8)} ${severity.padEnd(9)}  `;
  return `${label}${text}\n${' '.repeat(label.length)}${remedy}`;
}

export function formatTotals({ reported, accepted }: ReportDto): string {
  const row = (label: string, cells: string[]): string =>
    `  ${label.padEnd(9)}${cells.map((cell, index) => cell.padStart(index === 0 ? 9 : 18)).join('')}`;
  const figures = ({
    lines,
    compensation,
    memberContributions,
    employerContributions,
  }: ReportDto['reported']): string[] => [lines, compensation, memberContributions, employerContributions].map(grouped);
  return [
    row('', ['lines', 'compensation', 'member', 'employer']),
    row('reported', figures(reported)),
    row('accepted', figures(accepted)),
  ].join('\n');
}

const BAR_WIDTH = 30;

/** Draws on standard error, and only for a person watching. Call it with no figures to clear it. */
export function showProgress(label?: string, done = 0, total = 1): void {
  if (!process.stderr.isTTY) return;
  const filled = Math.round((done / Math.max(total, 1)) * BAR_WIDTH);
  const bar = `${label ?? ''} [${'#'.repeat(filled).padEnd(BAR_WIDTH)}] ${grouped(done)} of ${grouped(total)}`;
  process.stderr.write(`\r\x1B[K${label === undefined ? '' : bar}`);
}
