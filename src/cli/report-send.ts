import { openAsBlob, statSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '../common/http/listing';
import type { Message } from '../common/messages/message';
import { OperatorError } from '../common/messages/problem';
import type { ReceivableDto } from '../modules/receivables';
import type {
  OddityDto,
  PlanTotalsDto,
  ReportDto,
  ReportFileDto,
  SummaryDto,
  TieOutDto,
} from '../modules/report-processing';
import { ApiClient, Refusal } from './api-client';
import { counted, formatMessage, formatTotals, grouped, showProgress } from './terminal';

const WAIT_BRIEFLY = { Prefer: 'wait=2' };
const POLL_MS = 250;

async function finished(client: ApiClient, started: ReportDto, label: string): Promise<ReportDto> {
  let report = started;
  while (report.progress) {
    showProgress(label, report.progress.linesDone, report.progress.lines);
    await sleep(POLL_MS);
    report = await client.call('GET', `/v1/reports/${report.id}`);
  }
  showProgress();
  return report;
}

async function showEdit(client: ApiClient, report: ReportDto): Promise<void> {
  const { type, period, reportingGroup, id, messageCounts } = report;
  console.log(`The ${type} report for ${period}, group ${reportingGroup} (${id})`);
  for await (const message of client.list<Message>(`/v1/reports/${id}/messages`)) {
    if (message.severity !== 'confirmation') console.log(formatMessage(message));
  }
  if (messageCounts.confirmation > 0)
    console.log(`  ${counted(messageCounts.confirmation, 'confirmation')}, such as enrollments`);
  for await (const { kind, name, usual, reported } of client.list<OddityDto>(`/v1/reports/${id}/oddities`)) {
    const what =
      kind === 'missing'
        ? 'was on the last report, and is not on this one'
        : `is paid ${grouped(reported)}, and usually ${grouped(usual)}`;
    console.log(`  ${name ?? 'Someone'} ${what}.`);
  }
  console.log(formatTotals(report));
}

async function showTieOut(client: ApiClient, { id }: ReportDto): Promise<void> {
  const { file, leftOut, posts } = await client.call<TieOutDto>('GET', `/v1/reports/${id}/tie-out`);
  const figures = ({ compensation, hours }: TieOutDto['file']): string =>
    `${grouped(compensation)} and ${grouped(hours)} hours`;
  console.log(`  The file has ${figures(file)}.`);
  for (const part of leftOut) console.log(`    Less ${figures(part)}. ${part.text}.`);
  console.log(`  That leaves ${figures(posts)} to post.`);
}

async function commit(client: ApiClient, seen: ReportDto): Promise<ReportDto> {
  const headers = { ...WAIT_BRIEFLY, 'If-Match': `"${seen.revision}"` };
  const report = await finished(
    client,
    await client.call('POST', `/v1/reports/${seen.id}/commit`, { headers }),
    'Posting',
  );
  if (report.status === 'awaiting-payment') {
    console.log('Committed. It posts once its contributions have been paid.');
    return report;
  }
  if (report.status !== 'accepted') {
    await showEdit(client, report);
    console.log(`Nothing was posted. The report is ${report.status}.`);
    return report;
  }
  const bill =
    report.receivableId && (await client.call<ReceivableDto>('GET', `/v1/receivables/${report.receivableId}`));
  const owed = !bill
    ? 'Nothing is owed'
    : bill.amount.startsWith('-')
      ? `You have a credit of ${grouped(bill.amount.slice(1))}`
      : `You owe ${grouped(bill.amount)}, due ${bill.dueDate}`;
  console.log(`Accepted: ${counted(report.accepted.lines, 'line')} posted. ${owed}.`);
  if (report.heldLinesReportId) console.log(`Held lines wait in correction draft ${report.heldLinesReportId}.`);
  return report;
}

/** Submits, as the employer's own, the totals that the report's summaries lack. */
async function summarize(client: ApiClient, { id, reportingGroup, period }: ReportDto): Promise<ReportDto> {
  const { data: plans } = await client.call<Page<PlanTotalsDto>>('GET', `/v1/reports/${id}/summary-due`);
  if (plans.length > 0) {
    const { paymentId } = await client.call<SummaryDto>('POST', '/v1/contribution-summaries', {
      body: { reportingGroup, period, plans },
    });
    for (const { plan, compensation, memberContributions, employerContributions } of plans)
      console.log(
        `Summary for ${plan}: salary ${grouped(compensation)}, member ${grouped(memberContributions)}, employer ${grouped(employerContributions)}.`,
      );
    console.log(paymentId ? 'Your bank account is drafted tonight.' : 'No draft was made.');
  }
  return client.call('GET', `/v1/reports/${id}`);
}

export interface SendOptions {
  summarize?: boolean;
  commit?: boolean;
}

/** Takes an edited report as far as was asked. */
export async function carryOn(client: ApiClient, edited: ReportDto, options: SendOptions): Promise<ReportDto> {
  if (edited.status === 'rejected') {
    console.log('The report is rejected. Mend the file and send it again.');
    return edited;
  }
  const report = options.summarize ? await summarize(client, edited) : edited;
  if (report.commitBlockedBy) console.log(`Not committed. ${report.commitBlockedBy}`);
  // A report that its employer's preference has committed already is only waited for.
  else if (options.commit || report.status !== 'editing-complete') return commit(client, report);
  else console.log(`Not committed. To post it: POST /v1/reports/${report.id}/commit`);
  return report;
}

/** Uploads a file, prints what became of it, and returns its reports. */
export async function sendReportFile(
  client: ApiClient,
  path: string,
  options: SendOptions,
  headers = {},
): Promise<ReportDto[]> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new OperatorError(`There is no file ${path}.`);
  const body = new FormData();
  body.set('file', await openAsBlob(path), basename(path));
  const file = await client.call<ReportFileDto>('POST', '/v1/report-files', {
    body,
    headers: { ...WAIT_BRIEFLY, ...headers },
  });

  const reports = [];
  for (const uploaded of file.reports) {
    const report = await finished(client, uploaded, 'Editing');
    await showEdit(client, report);
    if (file.dataMapId && report.status !== 'saved') await showTieOut(client, report);
    reports.push(await carryOn(client, report, options));
  }
  return reports;
}

export async function reportSend(path: string, options: SendOptions & { url: string; key: string }): Promise<void> {
  const wentThrough = ({ messageCounts, committedOn }: ReportDto): boolean =>
    messageCounts.rejection === 0 && (!options.commit || committedOn !== null);
  try {
    if (!(await sendReportFile(new ApiClient(options.url, options.key), path, options)).every(wentThrough))
      process.exitCode = 1;
  } catch (error) {
    if (!(error instanceof Refusal) || error.problem.messages.length === 0) throw error;
    console.log([error.message, ...error.problem.messages.map(formatMessage)].join('\n'));
    process.exitCode = 1;
  }
}
