import { inWords, type Message, message } from '../../common/messages/message';
import { formatAmount } from '../../common/values/decimal';
import type { Summary, Totals } from './report';

export const summaryOutOfBalance = message({
  code: 'summary-out-of-balance',
  severity: 'rejection',
  text: 'The summary gives {declared} for {label}, but the lines come to {actual}.',
  remedy: 'Find the line that is missing or wrong, or correct the summary, and send the file again.',
});

const COMPARED = ['lines', 'compensation', 'memberContributions', 'employerContributions', 'hours', 'days'] as const;

export function summaryAgreesWithLines(summary: Summary, reported: Totals): Message[] {
  return COMPARED.filter((field) => summary[field] !== reported[field]).map((field) => {
    const show = field === 'lines' ? String : formatAmount;
    const figures = { declared: show(summary[field]), actual: show(reported[field]) };
    return summaryOutOfBalance({ line: summary.line, field, label: inWords(field), ...figures });
  });
}
