import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runEra, useFolder } from '../support/command';
import { useEra } from '../support/era';
import { writeImport } from '../support/import';
import { B, mrl, REVERSED } from '../support/mrl';

const era = useEra();
const dataDir = useFolder();
const [NOOR, WREN] = ['900300001', '900300003'];

function eraImport(folder: string, ...flags: string[]) {
  const { databaseUrl, masterKey } = era.installation.settings;
  writeFileSync(join(dataDir, 'demo.json'), JSON.stringify({ databaseUrl }));
  const env = { ERA_MASTER_KEY: masterKey.export().toString('base64') };
  return runEra(['import', folder, '--cut-over', '2026-10', '--sandbox', '--data-dir', dataDir, ...flags], env);
}
const example = (...flags: string[]) => eraImport('examples/import', '--refused', join(dataDir, 'refused'), ...flags);
const stored = () => era.everythingStored(['job_workers', 'person_locks']);

describe('the example folder', () => {
  const town = async () =>
    era.as(['admin'], (await era.staff.list('/v1/employers')).find(({ name }) => name === 'Town of Sample').id);

  it('is checked whole by a dry run, which stores nothing', async () => {
    const before = await stored();
    const { status, output } = await example('--dry-run');
    expect(output).toContain('earnings.csv: 4 to load, 0 unchanged, 0 refused');
    expect([status, await stored()]).toEqual([0, before]);
  });

  it('loads accounts, with their opening service and facts, and bills only the opening balances', async () => {
    expect((await example()).status).toBe(0);
    const employer = await town();
    expect(await employer.member(NOOR)).toMatchObject({
      memberships: [
        { system: 'PERS', status: 'active', planChoice: '2C', serviceCreditMonths: '241.00' },
        { system: 'DCP' },
      ],
      employments: [{ positionTitle: 'Town Clerk' }, { system: 'DCP' }],
      firstClassCityHistory: [{ city: 'Tacoma' }],
      deferrals: { monthlyAmount: '200.00', yearToDate: { used: '200.00' } },
    });
    expect(await employer.member(WREN)).toMatchObject({
      retireeHours: { used: '80.00' },
      alerts: [{ code: 'retired-early-2008' }],
    });
    expect((await employer.list('/v1/receivables')).map(({ kind, amount }) => `${kind} ${amount}`).sort()).toEqual([
      'opening-balance 269.00',
      'opening-balance 279.00',
    ]);
    expect(await employer.list('/v1/notices')).toEqual([]);
  });

  it('changes nothing the second time', async () => {
    const before = await stored();
    const { status, output } = await example();
    expect([status, output.match(/: 0 loaded, \d unchanged, 0 refused/g)?.length]).toEqual([0, 9]);
    expect(await stored()).toBe(before);
  });

  it('has earnings that an employer can correct, for a credit', async () => {
    const employer = await town();
    const report = await employer.sendAndCommit(
      mrl([B(NOOR, { ...REVERSED, period: '202608' })], { group: '7701', type: 'C' }),
    );
    expect((await employer.get(`/v1/receivables/${report.receivableId}`)).amount).toBe('-548.00');
    expect((await employer.member(NOOR)).memberships[0].serviceCreditMonths).toBe('240.00');
    expect((await example()).output).toContain('earnings.csv: 0 loaded, 4 unchanged');
  });

  it('makes no report overdue from before the cut-over', async () => {
    await era.advanceTo('2026-11-17');
    expect(new Set((await era.staff.list('/v1/overdue-reports')).map(({ period }) => period))).toEqual(
      new Set(['2026-10']),
    );
  });
});

it('sets bad rows aside with every reason, loads the rest, and takes them once mended', async () => {
  const folder = writeImport(dataDir, {
    members: [
      'SSN,Last Name,gender,birth date,phone',
      '900310001,Good,F,3/14/1985,',
      '900310002,Bad,Q,,+33199001234',
      '90031,=Short(),F,1985-03-14,',
    ],
    employments: [
      'ssn,reportingGroup,plan,beginDate',
      '900310001,7701,2,2020-01-06',
      '900310002,7701,2,2020-01-06',
      '900310001,9999,2,2020-01-06',
    ],
    earnings: [
      'ssn,reportingGroup,period,status,compensation',
      '900310001,7701,2026-09,A1,"$1,000.00"',
      '900310001,7701,2026-09,A1,5.00',
      '900310001,7701,2026-10,A1,5.00',
      '900310001,7701,2019-01,A1,5.00',
    ],
  });
  const { status, output } = await eraImport(folder);
  expect([status, ...output.split('\n').slice(0, 3)]).toEqual([
    1,
    'members.csv: 1 loaded, 0 unchanged, 2 refused',
    'employments.csv: 1 loaded, 0 unchanged, 2 refused',
    'earnings.csv: 1 loaded, 0 unchanged, 3 refused',
  ]);
  const path = join(folder, 'refused', 'members.csv');
  const refused = readFileSync(path, 'utf8');
  expect(refused).toMatch(
    /Line 3\. birthDate: .* gender: .*,900310002,Bad,Q,,.*\r\n"Line 4\. ssn: .*,90031,"'=Short\(\)"/,
  );
  expect(statSync(path).mode & 0o777).toBe(0o600);
  expect(readFileSync(join(folder, 'refused', 'earnings.csv'), 'utf8')).toMatch(
    /already been imported.*\r\n.*cut-over.*\r\n.*no employment/,
  );

  writeFileSync(path, refused.replace('Bad,Q,', 'Mended,F,1985-03-14'));
  expect((await eraImport(join(folder, 'refused'))).output).toContain(
    'members.csv: 1 loaded, 0 unchanged, 1 refused\nemployments.csv: 1 loaded',
  );
  expect(await era.staff.member('900310002')).toMatchObject({
    lastName: 'Mended',
    phones: [{ number: '+33199001234' }],
    employments: [{}],
  });
});

it('keeps refusing a row that is repeated, is someone else, has a stray comma or is impossible', async () => {
  const folder = writeImport(dataDir, {
    members: [
      'ssn,firstName,gender,birthDate',
      '900340001,Ann,F,1970-03-04',
      '900-34-0001,Bob,M,1985-01-01',
      '900340002,"Ida,F,1970-03-04',
    ],
    earnings: [
      'ssn,reportingGroup,period,status,hours,compensation',
      `${NOOR},7701,2026-05,A1,160,5,000.00`,
      `${NOOR},7701,2026-04,A1,-160,-5000`,
      `${NOOR},7701,2026-03,A1,99999,5000`,
    ],
  });
  expect((await eraImport(folder)).output).toContain(
    'members.csv: 1 loaded, 0 unchanged, 2 refused\nearnings.csv: 0 loaded, 0 unchanged, 3 refused',
  );
  expect((await eraImport(join(folder, 'refused'))).output).toContain(
    'members.csv: 0 loaded, 0 unchanged, 2 refused\nearnings.csv: 0 loaded, 0 unchanged, 3 refused',
  );
  expect((await era.staff.member('900340001')).firstName).toBe('Ann');
});

it('reads whole numbers that a spreadsheet has given a point', async () => {
  const members = [
    'ssn,lastName,gender,birthDate,addressLine1,city,state,zip',
    '900320002.0,Ives,F,19850314.0,1 Example St,Olympia,WA,98501.0',
  ];
  const memberships = ['ssn,system,plan,entryDate', '900320002.0,PERS,2.0,2020-01-01'];
  expect((await eraImport(writeImport(dataDir, { members, memberships }))).status).toBe(0);
  expect(await era.staff.member('900320002')).toMatchObject({
    birthDate: '1985-03-14',
    addresses: [{ zip: '98501' }],
    memberships: [{ plan: '2' }],
  });
});

it('reads a file as a spreadsheet saves it', async () => {
  const text = '\uFEFFsep=;\r\nBirth Date;LASTNAME;ssn;Gender;;\r\n;;;;;\r\n03/14/1985; Peña ;900-32-0001;f;;\r\n';
  expect((await eraImport(writeImport(dataDir, { members: Buffer.from(text, 'utf16le') }))).status).toBe(0);
  expect(await era.staff.member('900320001')).toMatchObject({ lastName: 'Peña', gender: 'F', birthDate: '1985-03-14' });
});

it.each([
  [
    'a misspelled heading',
    { employments: ['ssn,reportingGroup,plan,beginDate,endDat'] },
    'there is no column "endDat"',
  ],
  ['a missing column', { employments: ['ssn,plan'] }, 'needs a column for reportingGroup and beginDate'],
  ['a misnamed file', { employment: ['ssn'] }, 'employment.csv is not an import file'],
])('loads nothing from a folder with %s', async (_title, files, complaint) => {
  const folder = writeImport(dataDir, {
    members: ['ssn,lastName,gender,birthDate', '900330001,Never,F,1985-03-14'],
    ...files,
  });
  expect(await eraImport(folder)).toEqual({ status: 2, output: expect.stringContaining(complaint) });
  expect([await era.staff.member('900330001'), existsSync(join(folder, 'refused'))]).toEqual([undefined, false]);
});
