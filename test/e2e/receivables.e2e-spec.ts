import { balanceOf, billOf, brokenGuarantees, noticesOf, refusalOf } from '../support/bank';
import { Employer, useEra } from '../support/era';
import { textOfPdf } from '../support/pdf';

const era = useEra({ today: '2026-06-10' });
let city: Employer, late: string, unpaid: string, credit: string;
const check = (receivableId: string, receivedOn: string, amount: string, reference = '1001') =>
  era.staff.request('POST', '/v1/receipts', {
    employerId: city.id,
    method: 'check',
    reference,
    receivedOn,
    lines: [{ receivableId, amount }],
  });
const interestOn = async (id: string) => (await city.get(`/v1/receivables/${id}`)).interest;

beforeAll(async () => {
  city = await era.employer();
  [late, unpaid, credit] = [
    await billOf(era, city, 10_000_00, '2026-06-15'),
    await billOf(era, city, 3_650_00, '2026-06-15'),
    await billOf(era, city, -1_000_00, '2026-06-15'),
  ];
  await era.advanceTo('2026-06-29');
});

it('a check counts from the day it came, and is entered once', async () => {
  expect([
    (await check(late, '2026-06-25', '10000.00')).status,
    refusalOf(await check(unpaid, '2026-06-25', '1.00')),
  ]).toEqual([201, 'receipt-already-entered']);
  await era.advanceTo('2026-07-01');
  expect(await balanceOf(city, late)).toBe('32.88');
});

it('interest goes by each bill and not by the net account, and is posted once', async () => {
  for (const { id } of await era.staff.list('/v1/nightly-runs?job=interest&businessDate=2026-07-01'))
    await era.staff.post(`/v1/nightly-runs/${id}/rerun`);
  // 3,650.00 at 12% is 1.20 a day.
  expect([
    await interestOn(unpaid),
    await interestOn(credit),
    (await noticesOf(city, 'interest-billed')).length,
  ]).toEqual(['18.00', '0.00', 2]);
});

it('a statement adds up', async () => {
  expect([...(await city.list('/v1/statements?month=2026-06')), ...(await city.list('/v1/statements'))]).toMatchObject([
    { openingBalance: '0.00', charges: '12650.00', payments: '-10000.00', interest: '0.00', closingBalance: '2650.00' },
    { openingBalance: '2650.00', charges: '0.00', interest: '50.88', closingBalance: '2700.88' },
  ]);
  expect(textOfPdf(await city.get(`/v1/reporting-groups/${city.groupId}/statement?month=2026-06`))).toMatch(
    /2026-06-29\s+payment on bill 1 .*-10000.00[^]*2650.00/,
  );
});

it('a bounced check brings back its interest, which bears none itself', async () => {
  const [{ id }] = await city.list(`/v1/payments?receivableId=${late}`);
  await era.staff.post(`/v1/receipts/${id}/return`, { reason: 'the check was not honored' });
  await era.advanceTo('2026-08-01');
  // 46 days on each.
  expect([await interestOn(late), await interestOn(unpaid)]).toEqual(['151.23', '55.20']);
});

it('ageing and the delinquency list show what is overdue, apart from credits', async () => {
  const prompt = await era.employer();
  await billOf(era, prompt, 5_00);
  expect(await era.staff.list('/v1/delinquencies')).toMatchObject([
    {
      reportingGroup: city.group,
      upTo30Days: '0.00',
      upTo60Days: '13856.43',
      credits: '-1000.00',
      balance: '12856.43',
      overdueSince: '2026-06-15',
    },
  ]);
  expect(await prompt.list('/v1/ageing')).toMatchObject([{ notDue: '5.00', overdue: '0.00' }]);
});

it('a credit is moved on request, and no more than there is', async () => {
  const move = (body: object) =>
    city.request('POST', `/v1/receivables/${credit}/transfers`, { toReceivableId: unpaid, ...body });
  expect(refusalOf(await move({ amount: '1000.01' }))).toEqual(['amount credit-too-small']);
  expect(refusalOf(await move({ toReceivableId: await billOf(era, await era.employer(), 5_00) }))).toBe('not-found');
  await move({});
  expect([await balanceOf(city, credit), await balanceOf(city, unpaid)]).toEqual(['0.00', '2705.20']);
  expect((await check(unpaid, '2026-08-01', '3000.00', '1002')).body.messages).toMatchObject([
    { code: 'receipt-over-balance' },
  ]);
  expect([await balanceOf(city, unpaid), await brokenGuarantees(era)]).toEqual(['-294.80', []]);
});

it('verifying finds what was changed behind its back', async () => {
  await era.sql(`UPDATE receivables SET amount_cents = amount_cents + 1 WHERE id = $1`, [late]);
  await era.sql('ALTER TABLE journal_entries DISABLE TRIGGER append_only');
  await era.sql(`DELETE FROM journal_entries WHERE kind = 'transfer' AND amount_cents > 0`);
  expect((await brokenGuarantees(era)).map((text) => text.split(' ').slice(0, 2).join(' '))).toEqual([
    'The ledger,',
    "Each bill's",
    'Each transfer',
    "Each employer's",
  ]);
});
