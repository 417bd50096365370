import { notice } from '../../../rulebooks/model';

export const reportDueSoon = notice({
  kind: 'report-due-soon',
  topic: 'reports',
  subject: 'Your {period} report for group {group} is due on {dueDate}',
  body: 'No regular report has been committed for {period} yet. Send and commit it by {dueDate}.',
});

export const reportDue = notice({
  kind: 'report-due',
  topic: 'reports',
  subject: 'Your {period} report for group {group} is due today',
  body: 'No regular report has been committed for {period}. Send and commit it today, {dueDate}. If nobody was paid, send a report with no lines.',
});

export const reportOverdue = notice({
  kind: 'report-overdue',
  topic: 'reports',
  subject: 'The {period} report of {employer}, group {group}, is overdue',
  body: 'It was due on {dueDate}, and no regular report had been committed by then.',
});
