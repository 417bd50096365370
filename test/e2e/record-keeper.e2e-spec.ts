import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deliver, parseDestination } from '../../src/common/files/destination';
import { eventually, withoutIdsOrTimes } from '../support/client';
import { useFolder } from '../support/command';
import { useEra } from '../support/era';
import { B, C, hire, M, E, newSsn, T } from '../support/mrl';
import { startSftp } from '../support/sftp';

const folder = useFolder();
let sftp: Awaited<ReturnType<typeof startSftp>>;
const era = useEra({
  settings: async () => ({
    enterPlanDefaults: true,
    recordKeeper: parseDestination((sftp = await startSftp(folder)).url),
  }),
});
afterAll(() => sftp.stop());

const recordsOf = (date: string) =>
  readFileSync(join(folder, `plan-3-choices-${date}.csv`), 'utf8')
    .trim()
    .split('\r\n')
    .map((row) => row.replace(/^[\da-f-]{36},/, ''));

it('[21.0b-B16] [21.0b-M1b] gets each Plan 3 choice once, by SFTP, although its server is down for a night', async () => {
  const [city, county] = [await era.employer(), await era.employer()];
  const [chooser, stayer, defaulter] = [newSsn(), newSsn(), newSsn()];
  const profile = M(chooser, { first: 'Ana', last: '=Yew' });
  await county.report([profile, E(chooser, { begin: '20261001' }), B(chooser)]);
  const report = await city.report([
    ...[
      profile,
      E(chooser, { begin: '20261001' }),
      T(chooser, { date: '20261015' }),
      C(chooser, { amount: '100.00', option: 'D' }),
    ],
    ...[...hire(stayer, { begin: '20261001' }), T(stayer, { choice: '2C', date: '20261015' })],
    ...[M(defaulter, { first: 'Dov' }), E(defaulter, { begin: '20200601' })],
  ]);
  // The county's 269.00 moves with the account, and is no part of the city's bill or totals.
  expect([
    report.accepted.memberContributions,
    (await city.get(`/v1/receivables/${report.receivableId}`)).amount,
  ]).toEqual(['100.00', '100.00']);
  expect(
    withoutIdsOrTimes([await city.earnings(chooser), await city.get(`/v1/receivables/${report.receivableId}`)]),
  ).not.toContain('269');

  sftp.refusing = true;
  await era.advanceTo('2026-11-06');
  await eventually(async () =>
    expect(await era.staff.list('/v1/record-keeper-files')).toMatchObject([
      { deliveredAt: null, lastError: expect.stringContaining('authentication') },
    ]),
  );
  expect((await city.member(defaulter)).memberships).toMatchObject([
    { plan: '3', planChoice: '3D', planChoiceDate: '2026-11-06' },
  ]);

  sftp.refusing = false;
  const [{ id }] = (await city.member(chooser)).memberships;
  await era.staff.post(`/v1/memberships/${id}/plan-choice`, { choice: '2C', date: '2026-10-15' });
  await era.advanceTo('2026-11-08');
  for (const run of await era.staff.list('/v1/nightly-runs?job=record-keeper-file'))
    await era.staff.post(`/v1/nightly-runs/${run.id}/rerun`);
  await eventually(() =>
    expect(readdirSync(folder)).toEqual(['plan-3-choices-2026-11-06.csv', 'plan-3-choices-2026-11-07.csv']),
  );

  const person = (ssn: string, name: string) => `${ssn},${name},1985-03-14,"1 Example St, Olympia WA 98501",,PERS`;
  expect([...recordsOf('2026-11-06'), ...recordsOf('2026-11-07').slice(1)]).toEqual([
    'recordId,action,ssn,firstName,lastName,birthDate,address,email,system,choice,choiceDate,rateOption,investmentProgram,transferred',
    `open,${person(chooser, `Ana,"'=Yew"`)},3C,2026-10-15,D,WSIB,269.00`,
    `open,${person(defaulter, 'Dov,Yarrow')},3D,2026-11-06,A,SELF,0.00`,
    `reverse,${person(chooser, `Ana,"'=Yew"`)},2C,2026-10-15,,,-369.00`,
  ]);
  expect((await county.earnings(chooser)).at(-1)).toMatchObject({
    kind: 'transfer',
    reportId: null,
    memberContribution: '269.00',
  });
  expect(await era.everythingStored()).not.toContain(chooser);
});

it('never defaults a member whose deadline passed before they were imported', async () => {
  const [city, ssn] = [await era.employer(), newSsn()];
  await era.import(
    {
      members: ['ssn,lastName,gender,birthDate', `${ssn},Old,F,1970-01-01`],
      employments: ['ssn,reportingGroup,plan,beginDate', `${ssn},${city.group},2,2006-01-02`],
    },
    '2026-11',
  );
  await city.patch(`/v1/employments/${(await city.member(ssn)).employments[0].id}`, { positionTitle: 'Clerk' });
  await era.advanceTo('2026-11-10');
  expect([(await city.member(ssn)).memberships, await city.list('/v1/open-plan-choices')]).toMatchObject([
    [{ plan: '2', planChoice: null }],
    [],
  ]);
});

it('signs in with a key file', async () => {
  const keyFile = join(era.installation.settings.dataDir, 'sftp.key');
  writeFileSync(keyFile, sftp.clientKey);
  await deliver(
    parseDestination(`${sftp.url.replace(/era:.*@/, 'era@')}&keyFile=${keyFile}`)!,
    'keyed.csv',
    Buffer.from('x'),
  );
  expect(readFileSync(join(folder, 'keyed.csv'), 'utf8')).toBe('x');
});

it('sends nothing to a server with another key', async () => {
  const impostor = parseDestination(sftp.url.replace(/SHA256:.*/, 'SHA256:AAAA'))!;
  await expect(deliver(impostor, 'never.csv', Buffer.from('x'))).rejects.toThrow(/verification failed/);
  expect(parseDestination('sftp://era@127.0.0.1/in')).toBeUndefined();
});

it('delivers to a folder, leaving one whole copy', async () => {
  const place = join(era.installation.settings.dataDir, 'out');
  for (let attempt = 0; attempt < 2; attempt++) await deliver(parseDestination(place)!, 'a.csv', Buffer.from('x'));
  expect(readdirSync(place)).toEqual(['a.csv']);
});
