import { doubtsIn, payByPerson, proposedFor, readMapped } from '../../../../test/support/data-maps';
import { sheetXml, workbook } from '../../../../test/support/workbook';

// In these files "#1" stands for the SSN that ends in 1. Results are in cents and hundredths of an hour.

const fileOf = (rows: string[]) => rows.join('\r\n').replaceAll('#', '900-20-000');

async function read(file: string | Buffer, answers: Record<string, string> = {}) {
  const { map, asked, questions } = await proposedFor(file, { answers });
  const { records, messages } = await readMapped(file, map, { period: '2026-10' });
  const said = [...messages.map(({ code }) => code), ...doubtsIn(records)];
  return { asked, questions, said, records, pay: payByPerson(records) };
}

/** The first person has 4,800.00 for 160 hours. The second has 4,000.00 for 160, and 150.00 for 4 of overtime. */
const PAYROLL = { '1 A1': [4800_00, 160_00], '2 A1': [4000_00, 160_00], '2 A2': [150_00, 4_00] };

it.each<[string, string[]]>([
  [
    'a gross that holds the overtime',
    ['SSN,Total Hours,OT Hours,OT Pay,Gross Pay', '#1,160,,,4800.00', '#2,164,4,150.00,4150.00'],
  ],
  [
    'parts that add up to a gross, with mileage',
    [
      'SSN,Reg Hours,Vacation Hours,OT Hours,Reg Pay,Vacation Pay,OT Pay,Mileage,Gross',
      '#1,144,16,,4320.00,480.00,,87.50,4887.50',
      '#2,160,,4,4000.00,,150.00,,4150.00',
    ],
  ],
  [
    'reportable wages beside a larger gross',
    [
      'SSN,Reg Hours,OT Hours,Gross Pay,OT Pay,PERS Wages',
      '#1,160,,5300.00,,4800.00',
      '#2,160,4,4150.00,150.00,4150.00',
    ],
  ],
  [
    'year-to-date figures, a salary rate, taxes and net pay, all before the pay',
    [
      'SSN,YTD Gross,Annual Salary,Net Pay,Federal Tax,Reg Hours,OT Hours,Reg Pay,OT Pay',
      '#1,48000.00,57600.00,3700.00,610.00,160,,4800.00,',
      '#2,41000.00,48000.00,3300.00,480.00,160,4,4000.00,150.00',
    ],
  ],
  [
    'a code, hours and an amount twice in each row',
    ['SSN,Code,Hours,Amount,Code,Hours,Amount', '#1,REG,160,4800.00,MILEAGE,,90.00', '#2,REG,160,4000.00,OT,4,150.00'],
  ],
  [
    'rows grouped under each pay code',
    [
      'SSN,Hours,Amount',
      'Pay Code: Regular',
      '#1,160,4800.00',
      'Page 2 of 2',
      '#2,160,4000.00',
      'Pay Code: Overtime',
      '#2,4,150.00',
      'Pay Code: Mileage',
      '#1,,85.00',
    ],
  ],
  [
    'SSNs under a heading that does not say so',
    ['Ident,Reg Hours,OT Hours,Reg Pay,OT Pay', '#1,160:00,,4800.00,', '#2,160:00,4:00,4000.00,150.00'],
  ],
  [
    'headings on two rows',
    [',Regular,,Overtime,', 'SSN,Hours,Amount,Hours,Amount', '#1,160,4800.00,,', '#2,160,4000.00,4,150.00'],
  ],
  [
    'pay codes, taxes and subtotals, with each SSN once',
    [
      'Name,SSN,Pay Code,Hours,Amount',
      '"Alder, Maya",#1,Regular,152,4560.00',
      ',,Holiday,8,240.00',
      ',,FICA,,297.60',
      '"Birch, Tomas",#2,Regular,160,4000.00',
      ',,Overtime,4,150.00',
      ',,Employee Total,164,4150.00',
    ],
  ],
  [
    'rows grouped under each person',
    [
      'Earning,Hours,Amount',
      'Employee: Maya Alder  SSN: #1,,',
      'Regular,160,4800.00',
      'Employee: Tomas Birch  SSN: #2,,',
      'Regular,160,4000.00',
      'Overtime,4,150.00',
      'Report Total,324,8950.00',
    ],
  ],
  [
    'a department called Total Rewards, and a grand total with no label',
    [
      'SSN,Dept,Reg Hours,OT Hours,Reg Pay,OT Pay',
      '#1,Total Rewards,160,,4800.00,',
      '#2,Parks,160,4,4000.00,150.00',
      ',,320,4,8800.00,150.00',
    ],
  ],
  [
    'a date that cannot be read, in a column that no line needs',
    ['SSN,Last Review,Reg Hours,OT Hours,Reg Pay,OT Pay', '#1,00/00/0000,160,,4800.00,', '#2,n/a,160,4,4000.00,150.00'],
  ],
])('%s: read right with nothing asked', async (_shape, rows) =>
  expect(await read(fileOf(rows)).then(({ asked, said, pay }) => ({ asked, said, pay }))).toEqual({
    asked: [],
    said: [],
    pay: PAYROLL,
  }),
);

it('tells the member’s share from the employer’s by the rates, and leaves a 457 deferral out', async () => {
  const { asked, records } = await read(
    fileOf(['SSN,Hours,Gross Pay,Retirement A,Retirement B,457', '#1,160,5000.00,279.00,269.00,200.00']),
  );
  expect([asked, records[0].lines.map(({ instruction }: any) => instruction)]).toMatchObject([
    [],
    [{ kind: 'earnings', memberContribution: 269_00, employerContribution: 279_00 }],
  ]);
});

it('translates plans as a payroll system names them, and asks about another system’s', async () => {
  const file = fileOf(['SSN,Ret Plan,Hours,Gross Pay', '#1,PERS 2,160,4800.00', '#2,LEOFF 2,160,7000.00']);
  const { asked } = await read(file);
  expect(asked).toEqual([expect.stringContaining('LEOFF 2')]);
  const { records } = await read(file, { [asked[0]!]: 'not-a-member' });
  expect(records).toMatchObject([{ lines: [{ instruction: { plan: '2', compensation: 4800_00 } }] }]);
});

it('asks about a column that could be pay, and gives the total of each reading', async () => {
  const file = fileOf(['SSN,Hours,Regular Pay,Stipend', '#1,160,4800.00,300.00', '#2,160,4000.00,']);
  const { asked, said, questions } = await read(file);
  expect([asked, said]).toEqual([['column:stipend'], ['column-undecided']]);
  expect(questions.find(({ id }) => id === asked[0])!.choices).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ id: 'pay', compensation: 9100_00 }),
      expect.objectContaining({ id: 'not-reportable-in-pay', compensation: 8500_00 }),
    ]),
  );
  expect((await read(file, { 'column:stipend': 'pay' })).pay['1 A1']).toEqual([5100_00, 160_00]);
  expect((await read(file, { 'column:stipend': 'not-reportable' })).pay['1 A1']).toEqual([4800_00, 160_00]);
});

it('asks whether a gross on each of a check’s rows counts once', async () => {
  const file = fileOf([
    'SSN,Check Date,Fund,Hours,Gross Pay',
    '#1,10/30/2026,General,160,4800.00',
    '#1,10/30/2026,Streets,160,4800.00',
  ]);
  const { asked } = await read(file);
  expect(asked.sort()).toEqual(['repeats:grosspay', 'repeats:hours']);
  const { said, pay } = await read(file, { 'repeats:grosspay': 'once', 'repeats:hours': 'once' });
  expect([said, pay]).toEqual([[], { '1 A1': [4800_00, 160_00] }]);
});

it('reads a sheet for each department, and asks about one that repeats them', async () => {
  const sheet = (...ssns: number[]) => [
    ['SSN', 'Hours', 'Gross Pay'],
    ...ssns.map((last) => [`900-20-000${last}`, 160, 4000]),
  ];
  const both = { '1 A1': [4000_00, 160_00], '2 A1': [4000_00, 160_00] };
  expect(await read(workbook({ Parks: sheet(1), Water: sheet(2) }))).toMatchObject({ said: [], pay: both });
  const file = workbook({ Parks: sheet(1), Water: sheet(2), All: sheet(1, 2) });
  expect(await read(file, { 'sheet:All': 'leave-out' })).toMatchObject({ asked: ['sheet:All'], said: [], pay: both });
});

it('asks about a sheet that is named for a kind of pay, and can take the name as its pay code', async () => {
  const headings = ['SSN', 'Hours', 'Gross Pay'];
  const file = workbook({
    Parks: [headings, ['900-20-0001', 160, 4800]],
    Overtime: [headings, ['900-20-0002', 4, 150]],
  });
  expect((await read(file)).said).toEqual(['titles-undecided']);
  const { questions } = await read(file, { titles: 'pay-code' });
  const answers = Object.fromEntries(
    questions.filter(({ topic }) => topic === 'pay-code').map(({ id, suggested }) => [id, suggested ?? 'A1']),
  );
  expect(await read(file, { titles: 'pay-code', ...answers })).toMatchObject({
    said: [],
    pay: { '1 A1': [4800_00, 160_00], '2 A2': [150_00, 4_00] },
  });
});

it('asks about contributions with a minus sign, and can read them as withheld', async () => {
  const file = fileOf(['SSN,Hours,Gross Pay,PERS 3 EE,Federal Tax', '#1,160,4000.00,-200.00,-400.00']);
  expect((await read(file)).said).toEqual(['sign-undecided']);
  const { said, records } = await read(file, { sign: 'withheld' });
  const amounts = records[0].lines.flatMap(({ instruction }: any) => instruction.amount ?? []);
  expect([said, amounts]).toEqual([[], [200_00]]);
});

it('counts a date that has lost its format from 1904, where the workbook does', async () => {
  const rows = [
    ['SSN', 'Pay Date', 'Hours', 'Gross Pay'],
    ['900-20-0001', 44863, 160, 4800],
  ];
  const { records } = await read(workbook({ Parks: rows }, 'date1904="1"'));
  expect(records[0].lines).toMatchObject([{ instruction: { paidDate: '2026-10-30' } }]);
});

it('warns of a row that the workbook hides', async () => {
  const rows = sheetXml([
    ['SSN', 'Hours', 'Gross Pay'],
    ['900-20-0001', 160, 4800],
    ['900-20-0002', 160, 4000],
  ]);
  expect((await read(workbook({ Parks: rows.replace('<row r="3"', '$& hidden="1"') }))).said).toEqual(['3 row-hidden']);
});

it.each([
  ['September', '2026-09-01'],
  ['Dec', '2026-12-01'],
  ['January', '2026-01-01'],
])('in November 2026, the month worked %s begins on %s', async (month, periodBegin) => {
  const { records } = await read(fileOf(['SSN,Month Worked,Hours,Gross Pay', `#1,${month},160,4800.00`]));
  expect(records[0].lines).toMatchObject([{ instruction: { periodBegin } }]);
});

it('posts a day’s work to its own month, and does not divide it', async () => {
  const { records } = await read(
    fileOf(['SSN,Period Start,Period End,Date Worked,Hours,Gross Pay', '#1,10/25/2026,11/07/2026,10/26/2026,8,160.00']),
  );
  expect(records[0].lines).toMatchObject([
    { instruction: { periodBegin: '2026-10-25', periodEnd: '2026-10-31', compensation: 160_00 } },
  ]);
});

it.each<[string, string[], string[]]>([
  [
    'a total that is not one',
    ['SSN,Hours,Gross Pay', '#1,160,4800.00', '#2,160,4000.00', 'Total,480,12800.00'],
    ['totals-row-differs'],
  ],
  [
    'a void check',
    ['SSN,Check Date,Status,Hours,Gross Pay', '#1,10/30/2026,Cleared,160,4800.00', '#2,10/30/2026,V,160,4000.00'],
    ['3 row-void'],
  ],
  [
    'a row that is there twice',
    ['SSN,Check Date,Hours,Gross Pay', '#1,10/30/2026,160,4800.00', '#1,10/30/2026,160,4800.00'],
    ['3 row-repeated'],
  ],
  [
    'a pay code with hours that is named like a reimbursement',
    ['SSN,Pay Code,Hours,Amount', '#1,Regular,156,4680.00', '#1,Travel Time,4,120.00'],
    ['code-undecided'],
  ],
  ...[
    'Vacation Paid at Termination',
    'Comp Time Paid Out',
    'Unused Vacation',
    'Third Party Sick',
    'Sick Pool',
    'VAC PO',
    'SICK XQ',
    'OT Banked',
  ].map((code): [string, string[], string[]] => [
    `the pay code ${code}`,
    ['SSN,Pay Code,Hours,Amount', '#1,Regular,160,4800.00', `#1,${code},40,1200.00`],
    ['code-undecided'],
  ]),
  [
    'a cash-out that only the kind of check shows',
    ['SSN,Check Type,Hours,Gross Pay', '#1,Regular,160,4800.00', '#2,Leave Cashout,40,1000.00'],
    ['code-column-undecided'],
  ],
  [
    'a row marked as not pensionable',
    ['SSN,Pensionable,Hours,Gross Pay', '#1,Y,160,4800.00', '#2,N,40,1000.00'],
    ['code-column-undecided'],
  ],
  [
    'unpaid hours that the hours may hold',
    ['SSN,Hours,LWOP Hours,Gross Pay', '#1,160,,4800.00', '#2,160,80,2000.00'],
    ['column-undecided'],
  ],
  [
    'hours that are not paid',
    ['SSN,Pay Code,Hours,Amount', '#1,REG,144,4320.00', '#1,REG XQ,16,0.00'],
    ['code-undecided'],
  ],
  [
    'hours of leave that the rate shows were not paid',
    ['SSN,Rate,Reg Hours,Vac Hours,Gross Pay', '#1,30.00,160,12,4800.00', '#2,25.00,160,20,4000.00'],
    ['column-undecided'],
  ],
  [
    'a second pay period',
    ['SSN,Period Start,Period End,Original Period End,Hours,Gross Pay', '#1,10/01/2026,10/31/2026,09/30/2026,8,240.00'],
    ['dates-undecided'],
  ],
  [
    'a block of corrections',
    ['SSN,Hours,Gross Pay', '#1,160,4800.00', 'September corrections', '#2,8,200.00'],
    ['titles-undecided'],
  ],
  [
    'pay that is written oddly, beside another number',
    ['SSN,Hours,Pay,Gross Earnings', '#1,160,100,4.8E+03', '#2,160,200,USD 4000.00'],
    ['cell-unreadable', 'cell-unreadable', 'column-undecided'],
  ],
  [
    'hours of leave that are too many for their pay',
    ['SSN,Reg Hours,Vac Hours,Reg Pay,Vac Pay,Gross Pay', '#1,152,64,4560.00,240.00,4800.00'],
    ['column-undecided'],
  ],
  ['a credit', ['SSN,Hours,Gross Pay,Dr/Cr', '#1,160,4800.00,DR', '#2,8,200.00,CR'], ['3 row-marked-credit']],
  ['time in days', ['SSN,Units,Unit Type,Gross Pay', '#1,160,Hours,4800.00', '#2,20,Days,4000.00'], ['3 row-in-days']],
  [
    'a separation that only a status shows',
    ['SSN,Status,Hours,Gross Pay', '#1,Active,160,4800.00', '#2,Terminated,24,480.00'],
    ['3 row-says-left'],
  ],
])('%s is not passed in silence', async (_what, rows, expected) =>
  expect((await read(fileOf(rows))).said).toEqual(expected),
);

it('names a report with a column for each person', async () => {
  const rows = [
    ',"Alder, Maya","Birch, Tomas","Cedar, Wen",TOTAL',
    'Hourly,4800.00,4000.00,5000.00,13800.00',
    'Overtime,0.00,150.00,0.00,150.00',
    'Total Gross Pay,4800.00,4150.00,5000.00,13950.00',
  ];
  expect((await proposedFor(fileOf(rows))).remarks).toMatchObject([{ code: 'people-across-columns' }]);
});
