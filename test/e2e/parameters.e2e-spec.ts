import { shipParameters } from '../../src/modules/parameters';
import { useEra } from '../support/era';
import { B, hire, newSsn } from '../support/mrl';

const era = useEra({ today: '2027-08-05' });
const RATE = {
  system: 'PERS',
  plan: '2',
  effectiveFrom: '2027-07-01',
  knownThrough: '2029-06-30',
  memberRate: '0.06',
  employerRate: '0.07',
  source: 'Invented',
};

it('every shipped figure is loaded', async () => {
  const { rates, limits } = era.installation.rulebook.shipped;
  expect([
    (await era.staff.list('/v1/contribution-rates')).length,
    (await era.staff.list('/v1/limits')).length,
  ]).toEqual([rates.length, limits.length]);
  expect(await era.staff.list('/v1/contribution-rates?system=LEOFF&plan=2&on=2026-10-01')).toMatchObject([
    { memberRate: '0.0853', employerRate: '0.0532', stateRate: '0.0341', knownThrough: '2027-06-30' },
  ]);
});

it('a line beyond the known rates waits for staff to load one, and a rate changed after editing stops the commit', async () => {
  const employer = await era.employer();
  const ssn = newSsn();
  const report = await employer.send(
    employer.file([...hire(ssn), B(ssn, { period: '202707', member: '300.00', employer: '350.00' })], {
      period: '202707',
    }),
  );
  expect(await employer.findings(report)).toEqual([[4, 'rate-missing']]);

  const { id } = await era.staff.post('/v1/contribution-rates', RATE);
  expect(await employer.findings(await employer.post(`/v1/reports/${report.id}/submit`))).toEqual([]);

  await era.staff.put(`/v1/contribution-rates/${id}`, { ...RATE, employerRate: '0.08' });
  expect(await employer.commit(report)).toMatchObject({
    status: 'editing-complete',
    accepted: { employerContributions: '400.00' },
  });
  expect((await employer.commit(report)).status).toBe('accepted');

  await era.staff.ok('DELETE', `/v1/contribution-rates/${id}`);
  expect(await employer.earnings(ssn)).toMatchObject([{ employerRate: '0.0800', employerContribution: '400.00' }]);
});

it.each([
  ['overlaps another by a day', { effectiveFrom: '2027-06-30' }, 409, []],
  [
    'ends before it begins, in a plan that does not exist',
    { knownThrough: '2027-06-30', plan: '9' },
    422,
    ['plan', 'knownThrough'],
  ],
  ['is a percentage, with no source', { memberRate: '5.38', source: '' }, 422, ['memberRate', 'source']],
  ['has no figure', { memberRate: null, employerRate: null }, 422, ['employerRate']],
])('a rate that %s is refused', async (_fault, change, status, fields) => {
  const { body } = await era.staff.request('POST', '/v1/contribution-rates', { ...RATE, ...change });
  expect([body.status, body.messages.map(({ field }: any) => field)]).toEqual([status, fields]);
});

it('[22.3-F3] staff maintain limits, and the next start does not undo their work', async () => {
  const [hours] = await era.staff.list('/v1/limits?code=monthly-hours-warning');
  const { id, ...fields } = hours;
  await era.staff.put(`/v1/limits/${id}`, { ...fields, value: '150' });
  const [old] = await era.staff.list('/v1/limits?code=deferral-limit&on=2008-06-01');
  await era.staff.ok('DELETE', `/v1/limits/${old.id}`);
  await era.staff.post('/v1/limits', {
    code: 'deferral-limit',
    effectiveFrom: '2027-01-01',
    knownThrough: '2027-12-31',
    value: '25000.00',
    source: 'Invented',
  });
  await era.installation.dataSource.transaction((tx) => shipParameters(tx, era.installation.rulebook));

  const deferrals = await era.staff.list('/v1/limits?code=deferral-limit');
  expect([deferrals[0].effectiveFrom, deferrals.at(-1).value]).toEqual(['2009-01-01', '25000.00']);
  const employer = await era.employer();
  const ssn = newSsn();
  expect(await employer.findings(await employer.send(employer.file([...hire(ssn), B(ssn)])))).toEqual([
    [4, 'many-hours'],
  ]);
});
