import { equal } from 'node:assert/strict';
import { ask, AUDIT_TRAIL, type RecordedAnswer } from '../answers';
import { exportedSsn } from '../payroll-export';
import type { Sandbox } from './sandbox';

/**
 * Each list of stored things, and what is asked about each of its items.
 * What ships with a release, such as its help and its code lists, is left out, and so is a PDF made on request.
 */
const LISTS: Record<string, string[]> = {
  employers: [''],
  reports: [
    ...['', '/messages', '/message-groups', '/employees', '/oddities'],
    ...['/rejected-rows', '/discrepancies', '/summary-due'],
  ],
  'data-maps': ['', '/versions'],
  'commit-approvals': [],
  'monthly-totals': [],
  'employee-totals': [],
  'contribution-summaries': [],
  'due-reports': [],
  'overdue-reports': [],
  receivables: [''],
  'journal-entries': [],
  statements: [],
  ageing: [],
  delinquencies: [],
  'bank-accounts': ['', '/history'],
  'payment-users': [],
  payments: [''],
  'ach-files': ['/content'],
  'ach-entries': [],
  'ach-exceptions': [],
  documents: ['', '/content'],
  users: [''],
  notices: [],
  letters: [],
  mail: [],
  'nightly-runs': [],
  'eligibility-assessments': [''],
  'eligibility-reviews': [],
  'open-plan-choices': [],
  'record-keeper-files': [],
  roster: [],
  watches: [],
};

const ABOUT_A_MEMBER = ['', '/earnings', '/earnings-by-year', '/service-credit', '/messages', '/history', '/notes'];

const SEARCHES = [
  ...['900200001', '900200002', '900200003', '900200004', '900200005'].map((ssn) => ({ ssn })),
  { ssn: exportedSsn('9911', 'tomas') },
  { lastName: 'daspen', firstName: 'renee' },
];

async function answersTo(sandbox: Sandbox, caller: string) {
  const client = sandbox.client(caller);
  const answers: RecordedAnswer[] = [];

  /** A refusal is not kept: it means that the question is not for this caller, rulebook or kind of report. */
  async function record(path: string, search?: object) {
    const answer = await ask(client, { caller, path, search });
    if (answer.status >= 500) throw new Error(`${path} failed: ${JSON.stringify(answer.body)}`);
    if (answer.status === 200) answers.push(answer);
    return answer.status === 200 ? answer.body : undefined;
  }

  const itemsOf = async (path: string, search?: object): Promise<any[]> => (await record(path, search))?.data ?? [];

  async function recordFileAndLines({ id, fileId }: any) {
    if (fileId) await record(`/v1/report-files/${fileId}`);
    for (const { number } of await itemsOf(`/v1/reports/${id}/lines?limit=1000`))
      await record(`/v1/reports/${id}/lines/${number}/source`);
  }

  for (const [list, details] of Object.entries(LISTS)) {
    for (const item of await itemsOf(`/v1/${list}?limit=1000`)) {
      // Staff see the same reports as their employers do, so the details are asked for once.
      if (list === 'reports' && caller === 'staff') continue;
      for (const detail of details) await record(`/v1/${list}/${item.id}${detail}`);
      if (list === 'reports') await recordFileAndLines(item);
    }
  }

  const memberIds = new Set<string>();
  for (const search of SEARCHES) for (const { id } of await itemsOf('/v1/members/search', search)) memberIds.add(id);
  for (const id of memberIds) for (const detail of ABOUT_A_MEMBER) await record(`/v1/members/${id}${detail}`);
  return answers;
}

export async function recordAnswers(sandbox: Sandbox) {
  const answers = [];
  // The trail begins with the shipped rates, which can fill its first page, so each employer's part is asked for too.
  const employers = await sandbox.staff.list('/v1/employers');
  for (const path of [AUDIT_TRAIL, ...employers.map(({ id }) => `${AUDIT_TRAIL}&employerId=${id}`)]) {
    const trail = await ask(sandbox.staff, { caller: 'staff', path });
    equal(trail.status, 200);
    answers.push(trail);
  }
  for (const caller of Object.keys(sandbox.work.keys)) answers.push(...(await answersTo(sandbox, caller)));
  return answers;
}
