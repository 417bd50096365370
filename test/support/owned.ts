import { EXAMPLE_MAP } from '../../src/modules/data-maps/dto/data-map.dto';
import { accountOf } from './bank';
import { Era } from './era';
import { B, hire, newSsn } from './mrl';
import { A_PDF } from './pdf';

/** An employer with one of everything. `owned` has their ids, by the path segment that comes before each. */
export async function everythingOwnedBy(era: Era) {
  const owner = await era.employer({ settings: { firstPeriod: '2026-10' } });
  const ssn = newSsn();
  const posted = await owner.report([...hire(ssn), B(ssn)], { type: 'C' });
  const draft = await owner.send(owner.file([B(ssn), B(ssn, { hours: '1' })], { period: '202609' }));
  const member = await owner.member(ssn);
  const left = newSsn();
  await owner.report(hire(left), { type: 'C' });
  await era.staff.patch(`/v1/members/${(await owner.member(left)).id}/facts`, { deathDate: '2025-03-01' });
  await era.advanceTo('2026-11-16');
  const restatement = await owner.post('/v1/reports', {
    reportingGroup: owner.group,
    period: '2026-10',
    restates: '2026-10',
  });
  const schedule = {
    hoursPerMonth: 160,
    monthsPerYear: 12,
    term: 'permanent',
    fullyCompensated: true,
    newPosition: true,
  };
  const assessment = await owner.post('/v1/eligibility-assessments', {
    answers: { scope: 'position', beginDate: '2026-12-01', contractor: false, jobTitle: 'firefighter', ...schedule },
  });
  const owned: Record<string, string> = {
    'api-keys': (await owner.post('/v1/api-keys', { name: 'Spare', roles: ['viewer'] })).id,
    'bank-accounts': (await owner.post('/v1/bank-accounts', accountOf())).id,
    payments: (await owner.post('/v1/payments', { lines: [{ receivableId: posted.receivableId }] })).id,
    'data-maps': (await owner.post('/v1/data-maps', EXAMPLE_MAP)).id,
    documents: (await owner.post(`/v1/documents?kind=form&memberId=${member.id}`, A_PDF)).id,
    'eligibility-assessments': assessment.id,
    'eligibility-reviews': (await owner.list('/v1/eligibility-reviews'))[0].id,
    'employee-links': (await owner.post('/v1/employee-links', { links: [{ employeeNumber: '7', ssn }] })).links[0].id,
    employers: owner.id,
    employments: member.employments[0].id,
    leaves: '2026-10-05',
    lines: '2',
    members: member.id,
    memberships: member.memberships[0].id,
    notices: (await owner.list('/v1/notices'))[0].id,
    receivables: posted.receivableId,
    'report-files': posted.fileId,
    'reporting-groups': owner.groupId,
    reports: draft.id,
    restatements: restatement.id,
    watches: (await owner.list('/v1/watches'))[0].id,
    users: (await era.user(['hr'], owner.id)).id,
  };
  return { owner, owned, posted };
}

export const withIds = (path: string, idFor: (kind: string) => string) =>
  path.replace(/([\w-]+)\/\{\w+\}/g, (_all, kind: string) => `${kind}/${idFor(kind)}`);
