import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '../../common/http/listing';
import { IssuedApiKeyDto } from '../../modules/auth';
import { EmployerDto } from '../../modules/employers';
import { MemberDto, MemberMatchDto } from '../../modules/member-lookup';
import { ReportDto } from '../../modules/report-processing';
import { ApiClient } from '../api-client';
import { payTheBill, submitBankAccount } from './pay-the-bill';
import { step, Story } from './story';
/** An invented employer of one state, and what it reports. */
export interface Example {
  employer: { name: string; type: string; reportingGroups: { number: string; system: string }[] };
  /** The name of the file that is left for the reader to upload. */
  nextReport: string;
  /** Writes the example files, and takes last month's as far as its bill. */
  report(employer: ApiClient, story: Story): Promise<void>;
}

async function showService(employer: ApiClient): Promise<void> {
  const body = { lastName: 'daspen', firstName: 'renee' };
  for (const { id } of (await employer.call<Page<MemberMatchDto>>('POST', '/v1/members/search', { body })).data) {
    const { firstName, lastName, memberships } = await employer.call<MemberDto>('GET', `/v1/members/${id}`);
    for (const { system, plan, serviceCreditMonths } of memberships)
      console.log(
        `${firstName ?? ''} ${lastName ?? ''} now has ${serviceCreditMonths} months of service in ${system} plan ${plan}.\n`,
      );
  }
}

/** Takes an example report through the whole path over the public API, as it prints. Returns the employer's key. */
export async function walkThrough(example: Example, story: Story): Promise<string> {
  const { staff } = story;
  const { id: employerId, name } = await staff.call<EmployerDto>('POST', '/v1/employers', {
    body: example.employer,
    headers: step('employer'),
  });
  await staff.call('PUT', `/v1/employers/${employerId}/commit-restriction`, { body: { restricted: false } });
  const key = { name: 'Payroll office', employerId, roles: ['admin'] };
  const { secret } = await staff.call<IssuedApiKeyDto>('POST', '/v1/api-keys', { body: key, headers: step('key') });
  console.log(`Staff set up ${name}, an invented employer. It adds a bank account and uploads last month's payroll.\n`);

  const employer = new ApiClient(staff.url, secret);
  await story.waitWhile(await submitBankAccount(employer), 'P');
  await example.report(employer, story);
  await payTheBill(employer, story);
  await story.moveTo(story.ending);
  // Where the money comes first, its arrival sets the posting off.
  for await (const report of employer.list<ReportDto>('/v1/reports?type=regular'))
    await untilPosted(employer, report.id);
  await showService(employer);
  return secret;
}

async function untilPosted(employer: ApiClient, id: string): Promise<void> {
  for (let tries = 0; tries < 100; tries++) {
    if ((await employer.call<ReportDto>('GET', `/v1/reports/${id}`)).status === 'accepted') return;
    await sleep(100);
  }
}
