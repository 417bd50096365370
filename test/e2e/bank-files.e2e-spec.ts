import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { BANKING_DAYS } from '../../src/common/values/banking-days';
import { bankFrom } from '../../src/config/bank';
import { addAccount, balanceOf, billOf, brokenGuarantees, independentlyRead, pay, returnFile } from '../support/bank';
import { runEra, useFolder } from '../support/command';
import { Employer, useEra } from '../support/era';
import { startSftp } from '../support/sftp';

const [outbox, inbox] = [useFolder(), useFolder()];
let [sftp, returns]: Awaited<ReturnType<typeof startSftp>>[] = [];
const era = useEra({
  settings: async () => {
    [sftp, returns] = [await startSftp(outbox), await startSftp(inbox)];
    return {
      bank: bankFrom(
        { dataDir: '', agencyName: 'Département of Retirement', bankOutbox: sftp.url, bankInbox: returns.url },
        true,
      ),
    };
  },
});
afterAll(() => [sftp, returns].forEach((server) => server!.stop()));

let city: Employer;
const today = () => era.installation.clock.today();
const bankingDays = (days: number) => era.advanceTo(BANKING_DAYS.plus(today(), days));
/** The bank takes what it finds, as read by a parser that is not ours. */
const takeFiles = () =>
  readdirSync(outbox)
    .filter((name) => !name.startsWith('.'))
    .map((name) => {
      const text = readFileSync(join(outbox, name), 'latin1');
      rmSync(join(outbox, name));
      return { text, ...independentlyRead(text) };
    });
const amountsTaken = () =>
  takeFiles().flatMap(({ batches }) => batches.flatMap(({ entries }: any) => entries.map(({ amount }: any) => amount)));
const payNew = async (cents: number) => {
  const receivableId = await billOf(era, city, cents, '2027-06-15');
  return { ...(await pay(city, [{ receivableId }])), receivableId };
};
const open = async () => (await era.staff.list('/v1/ach-exceptions')).map(({ kind }) => kind);
const decide = async (received: boolean) => {
  for (const { id } of await era.staff.list('/v1/ach-files?status=uncertain'))
    await era.staff.post(`/v1/ach-files/${id}/resolution`, { received });
  await era.idle();
};
const entriesOf = (payment: any) => era.staff.list(`/v1/ach-entries?paymentId=${payment.id}`);

afterEach(async () => expect(await brokenGuarantees(era)).toEqual([]));

it('a prenote, with an accented and over-long name, is read back', async () => {
  city = await era.employer();
  await era.sql('UPDATE employers SET name = $1', ['Peñasco–Straße “Łąka” Water and Sewer District 漢']);
  await addAccount(city, '00120034', { accountType: 'savings' });
  await bankingDays(1);
  const [file] = takeFiles();
  expect(file.text).toMatch(/^([ -~]{94}\n){10}$/);
  expect(file).toMatchObject({
    file: {
      destination: ' 990000013',
      origin: '1000000000',
      creationDate: '261106',
      idModifier: 'A',
      footer: { batchCount: 1, blockCount: 1, entryHash: 99000002, totalDebit: 0 },
    },
    batches: [
      {
        ...{
          serviceClassCode: 225,
          companyName: 'DEPARTEMENT OF R',
          entryClassCode: 'CCD',
          effectiveDate: '261109',
          originatorStatusCode: '1',
        },
        entries: [
          {
            transactionCode: '38',
            receivingDFIIdentification: 99000002,
            checkDigit: 6,
            dfiAccount: '00120034',
            amount: 0,
            receivingCompanyName: "PENASCO-STRASSE 'LAKA'",
            traceNumber: 990000010000001,
          },
        ],
      },
    ],
  });
  await bankingDays(4);
});

it('a payment over the entry limit is split, and one part can be returned and retried alone', async () => {
  const payment = await payNew(250_000_000_00);
  await bankingDays(2);
  const [{ file, batches, text }] = takeFiles();
  expect(batches[0].entries.map(({ amount, identificationNumber }: any) => [amount, identificationNumber])).toEqual([
    [99_999_999_99, '1-1'],
    [99_999_999_99, '1-2'],
    [50_000_000_02, '1-3'],
  ]);
  expect(file.footer).toMatchObject({ totalDebit: 250_000_000_00, entryHash: 297000006, entryAndAddendaCount: 3 });
  expect(String(await era.staff.get(`/v1/ach-files/${(await entriesOf(payment))[0].fileId}/content`))).toBe(text);
  expect(await era.everythingStored()).not.toContain('00120034');

  writeFileSync(
    join(inbox, 'r1.ach'),
    returnFile([{ code: 'R01', trace: '990000010000004', account: '00120034', cents: 50_000_000_02 }]),
  );
  await bankingDays(1);
  expect([(await city.get(`/v1/payments/${payment.id}`)).status, await balanceOf(city, payment.receivableId)]).toEqual([
    'partly-paid',
    '50000000.02',
  ]);
  await city.post(`/v1/payments/${payment.id}/retry`, {});
  await payNew(1_00);
  await bankingDays(2);
  expect(takeFiles()[0].batches.map(({ description, entries }: any) => [description, entries[0].amount])).toEqual([
    ['RETRY PYMT', 50_000_000_02],
    ['RETIREMENT', 1_00],
  ]);
});

it('a return posts once, only when its file adds up and its amount and account match', async () => {
  const payment = await payNew(40_00);
  await bankingDays(2);
  takeFiles();
  const item = { code: 'R09', trace: (await entriesOf(payment))[0].trace, account: '00120034', cents: 40_00 };
  const send = async (file: string) => [
    (await era.staff.post('/v1/ach-files', file)).status,
    await balanceOf(city, payment.receivableId),
  ];
  expect(await send(returnFile([item], { debits: 40_01 }))).toEqual(['refused', '0.00']);
  expect(
    await send(
      returnFile([
        { ...item, cents: 4_00 },
        { ...item, account: '1' },
        { ...item, code: 'R68' },
      ]),
    ),
  ).toEqual(['posted', '0.00']);
  for (const time of ['0600', '0600', '0700'])
    expect(await send(returnFile([item], { time }))).toEqual(['posted', '40.00']);
  expect((await open()).sort()).toEqual(['refused-file', 'unknown-item', 'unmatched-item', 'unmatched-item']);
  for (const { id } of await era.staff.list('/v1/ach-exceptions'))
    await era.staff.post(`/v1/ach-exceptions/${id}/resolution`, { resolution: 'Seen.' });
});

it('a bank that cannot be reached gets the file later, and nothing settles meanwhile', async () => {
  const payment = await payNew(2_00);
  sftp!.refusing = true;
  await bankingDays(3);
  expect([await open(), await balanceOf(city, payment.receivableId)]).toEqual([['bank-unreachable'], '2.00']);
  sftp!.refusing = false;
  await bankingDays(2);
  expect([amountsTaken(), await open(), await balanceOf(city, payment.receivableId)]).toEqual([[2_00], [], '0.00']);
});

it.each([
  ['rename', true, [3_00], []],
  ['write', false, [], [3_00]],
] as const)('a connection lost at the %s leaves the file to staff', async (step, received, first, second) => {
  const payment = await payNew(3_00);
  sftp!.hangUpAfter = step;
  await bankingDays(1);
  sftp!.hangUpAfter = undefined;
  expect(amountsTaken()).toEqual(first);
  await bankingDays(2);
  expect([amountsTaken(), await open()]).toEqual([[], ['uncertain-delivery']]);
  expect(
    (await era.staff.request('POST', `/v1/ach-entries/${(await entriesOf(payment))[0].id}/return`, { code: 'R08' }))
      .status,
  ).toBe(409);
  await decide(received);
  await bankingDays(1);
  expect([amountsTaken(), await open(), await balanceOf(city, payment.receivableId)]).toEqual([second, [], '0.00']);
});

it('a restored database sends nothing until it is released, and then asks about what it may have sent', async () => {
  const payment = await payNew(4_00);
  const { settings } = era.installation;
  const [name, server] = [new URL(settings.databaseUrl).pathname.slice(1), new pg.Client(process.env.ERA_TEST_SERVER)];
  const restart = async (date: string, ...statements: string[]) => {
    await era.app.stop();
    for (const statement of statements) await server.query(statement);
    await era.start(settings, date);
    city = await era.as(['admin'], city.id).then((client) => Object.assign(city, client));
  };
  await server.connect();
  await restart(today(), `CREATE DATABASE ${name}_backup TEMPLATE ${name}`);
  await bankingDays(1);
  expect(amountsTaken()).toEqual([4_00]);

  await restart(today(), `DROP DATABASE ${name} WITH (FORCE)`, `ALTER DATABASE ${name}_backup RENAME TO ${name}`);
  await server.end();
  await bankingDays(1);
  expect([amountsTaken(), await open(), (await era.staff.get('/v1/ach-delivery')).paused]).toEqual([
    [],
    ['delivery-paused'],
    true,
  ]);
  await era.staff.put('/v1/ach-delivery', { paused: false });
  await bankingDays(1);
  expect([amountsTaken(), await open()]).toEqual([[], ['uncertain-delivery']]);
  await decide(true);
  await payNew(5_00);
  await bankingDays(2);
  expect([amountsTaken(), await balanceOf(city, payment.receivableId)]).toEqual([[5_00], '0.00']);
});

it('`era ach inspect` prints a file, and fails on one that does not add up', async () => {
  const items = [{ code: 'R02', trace: '990000010000004', account: '00120034', cents: 1234_56 }];
  const inspect = (text: string) => {
    writeFileSync(join(outbox, '.inspect'), text);
    return runEra(['ach', 'inspect', join(outbox, '.inspect')]);
  };
  expect(await inspect(returnFile(items))).toEqual({
    status: 0,
    output: expect.stringMatching(/1,234.56.*ending 0034[^]*R02 of 990000010000004: the account is closed/),
  });
  expect(await inspect(returnFile(items, { debits: 1 }))).toEqual({
    status: 1,
    output: expect.stringContaining('Line 5: its debit total is 1'),
  });
});
