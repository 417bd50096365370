import fc from 'fast-check';
import iconv from 'iconv-lite';
import { pagesIn, proposedFor, readMapped } from '../../../../test/support/data-maps';
import { B, hire, mrl } from '../../../../test/support/mrl';
import { DATE_STYLE, sheetXml, workbook } from '../../../../test/support/workbook';
import { UnreadableFile } from '../../../common/text/text-file';
import { amountsOf } from '../../../rulebooks/model';
import { washington } from '../../../rulebooks/washington';
import type { DataMap, FieldMap } from '../definition/definition';
import type { MapField } from '../definition/vocabulary';
import { faultsInMap, unmappedIn } from '../map-faults';
import { readCell } from './cells';
import { splitName } from './full-names';

const column = (field: string, heading: string, more = {}) => ({ field, heading, ...more }) as FieldMap;
const MAP: DataMap = {
  format: 'table',
  fields: [column('ssn', 'SSN'), column('fullName', 'Name'), column('paidDate', 'Pay Date')],
  lines: [
    { kind: 'profile' },
    {
      kind: 'earnings',
      fields: [column('hours', 'Hours'), column('compensation', 'Pay'), { field: 'status', constant: 'A1' }],
    },
  ],
};

async function read(file: string | Buffer, map = MAP, context = {}) {
  const { records, messages } = await readMapped(file, map, context);
  const plain = ({ row, lines, ...record }: any) => ({
    ...record,
    instructions: lines.map((line: any) => line.instruction),
  });
  return { messages, records: records.map(plain) };
}

async function readMrl(file: string | Buffer) {
  try {
    const [page] = await pagesIn(file);
    const reader = washington.openFile(page!, new Map());
    const results = page!.head.map((text, index) => reader?.read(text, index + 1) ?? []);
    return {
      messages: results.filter((each) => Array.isArray(each)).flat(),
      records: results.filter((each) => !Array.isArray(each)) as any[],
    };
  } catch (error) {
    if (error instanceof UnreadableFile) return { messages: error.messages, records: [] };
    throw error;
  }
}

const HEADINGS = ['SSN', 'Name', 'Pay Date', 'Hours', 'Pay'];
const ROWS = [
  ['900200001', 'Núñez, José', '2026-10-30', '176', '1234.50'],
  ['900200002', 'Alder, Maya', '2026-10-30', '0', '-12.00'],
];
const csv = (rows: string[][] = [HEADINGS, ...ROWS], delimiter = ',', ending = '\r\n') =>
  rows
    .map((cells) => cells.map((cell) => (/[,;\n]/.test(cell) ? `"${cell}"` : cell)).join(delimiter) + ending)
    .join('');
const withColumn = (index: number, ...values: string[]) =>
  csv([HEADINGS, ...ROWS.map((row, each) => row.with(index, values[each] ?? values[0]!))]);

it('reads a clean file', async () => {
  const pay = {
    kind: 'earnings',
    system: 'PERS',
    status: 'A1',
    periodBegin: '2026-10-01',
    periodEnd: '2026-10-31',
    paidDate: '2026-10-30',
  };
  expect(await read(csv())).toMatchObject({
    messages: [],
    records: [
      {
        ssn: '900200001',
        heading: { reportingGroup: '2210', period: '2026-10' },
        instructions: [
          { name: { firstName: 'José', lastName: 'Núñez' } },
          { ...pay, hours: 176_00, compensation: 1234_50 },
        ],
      },
      { ssn: '900200002', instructions: [{}, { compensation: -12_00 }] },
    ],
  });
});

const excelDate = { xml: `${DATE_STYLE}><v>46325</v></c>` };
it.each<[string, string | Buffer]>([
  ['a byte-order mark', `\uFEFF${csv()}`],
  ['UTF-16', iconv.encode(csv(), 'utf-16le', { addBOM: true })],
  ['big-endian UTF-16', iconv.encode(csv(), 'utf-16be', { addBOM: true })],
  ['Windows-1252', iconv.encode(csv(), 'windows-1252')],
  ['decomposed accents', csv().normalize('NFD')],
  ['Unix line endings', csv(undefined, ',', '\n')],
  ['old Mac line endings', csv(undefined, ',', '\r')],
  ['no last line ending', csv().trimEnd()],
  ['semicolons', csv(undefined, ';')],
  ['a declared delimiter', `sep=;\r\n${csv(undefined, ';')}`],
  ['tabs', csv(undefined, '\t')],
  ['pipes', csv(undefined, '|')],
  ['title rows', csv([['City of Example, October 2026'], ['Run', '11/02/2026'], [], HEADINGS, ...ROWS])],
  ['blank rows', csv([HEADINGS, [], ROWS[0]!, ['', '', '', '', ''], ROWS[1]!, []])],
  ['a totals row', csv([HEADINGS, ...ROWS, ['Total', '', '', '176', '1,222.50']])],
  [
    'an unlabelled totals row, and a footer',
    csv([HEADINGS, ...ROWS, ['', '', '', '176', '1222.50'], ['Printed 11/02/2026 by payroll']]),
  ],
  [
    'subtotals, and headings on each page',
    csv([
      HEADINGS,
      ROWS[0]!,
      ['', 'Parks total', '', '176', '1234.50'],
      HEADINGS,
      ROWS[1]!,
      ['', 'Water total', '', '', '-12'],
    ]),
  ],
  ['headings in another case', csv([['ssn', 'NAME', 'pay_date', ' hours', 'PAY:'], ...ROWS])],
  ['a heading on two lines', csv([HEADINGS.with(2, 'Pay\nDate'), ...ROWS])],
  ['columns in another order', csv([HEADINGS, ...ROWS].map((row) => row.toReversed()))],
  ['extra columns, one on two lines', csv([['Note', ...HEADINGS, ''], ...ROWS.map((row) => ['Ask\nHR', ...row, ''])])],
  ['stray spaces', csv([HEADINGS, ...ROWS.map((row) => row.map((cell) => `\u00A0${cell} `))])],
  ['dollar signs and parentheses', withColumn(4, '$1,234.50', '(12.00)')],
  ['SSNs with dashes', withColumn(0, '900-20-0001', '900 20 0002')],
  ['SSNs guarded from a spreadsheet', withColumn(0, '="900200001"', "'900200002")],
  ['US dates', withColumn(2, '10/30/2026')],
  ['dates with times', withColumn(2, '10/30/2026 12:00:00 AM', '2026-10-30T00:00:00')],
  ['named months', withColumn(2, '30-Oct-2026', 'October 30, 2026')],
  ['two-digit years', withColumn(2, '10/30/26', '30-Oct-26')],
  ['hours and minutes', withColumn(3, '176:00', '0:00')],
  ['Excel day numbers', withColumn(2, '46325')],
  [
    'a workbook, with numbers, dates and the results of formulas',
    workbook({
      Payroll: `${sheetXml([['October'], HEADINGS, [900200001, 'Núñez, José', excelDate, 176, { xml: '><f>D3*7.014</f><v>1234.4999999999998</v></c>' }], [900200002, 'Alder, Maya', excelDate, 0, -12]])}<row r="1048576"><c r="XFD1048576" s="1"/></row>`,
    }),
  ],
])('%s gives the same as the clean file', async (_form, file) => expect(await read(file)).toEqual(await read(csv())));

describe('fixed width', () => {
  const at = (field: string, start: number, width: number, more = {}) => ({ field, start, width, ...more }) as FieldMap;
  const map: DataMap = {
    format: 'fixed-width',
    fields: [
      at('ssn', 1, 9),
      at('paidDate', 10, 8, { dateFormat: 'MMDDYYYY' }),
      at('fullName', 33, 20, { nameOrder: 'first-last' }),
    ],
    lines: [
      { kind: 'profile' },
      {
        kind: 'earnings',
        fields: [
          at('hours', 18, 5, { impliedDecimals: 1 }),
          at('compensation', 23, 9, { impliedDecimals: 2 }),
          at('status', 32, 1, { codes: [{ from: 'r', to: 'A1' }] }),
        ],
      },
    ],
  };
  const lines = ['9002000011030202601760000123450RJosé Núñez', '900200002103020260000000001200-RMaya Alder'];

  it.each([
    ['trimmed', 0],
    ['padded', 80],
  ])('%s, with implied decimals, codes and a title, gives the same too', async (_form, width) =>
    expect(await read(['PAYROLL', ...lines].map((line) => line.padEnd(width)).join('\n'), map)).toEqual(
      await read(csv()),
    ),
  );
});

it.each([
  ['the day first', withColumn(2, '30/10/2026'), 'C', 'day before the month'],
  ['eight digits that do not begin with the year', withColumn(2, '10302026'), 'C', 'either order'],
  ['a decimal comma', withColumn(4, '1.234,50', '-12,00'), 'E', 'decimal comma'],
  ['rounded SSNs', withColumn(0, '9.002E+08'), 'A', 'rounded by a spreadsheet'],
  ['formulas', withColumn(4, '=1200+34.5'), 'E', 'formula'],
  [
    'formulas that were saved with no result',
    workbook({ Payroll: [HEADINGS, ...ROWS.map((row) => [...row.slice(0, 4), { xml: '><f>1+1</f></c>' }])] }),
    'E',
    'formula',
  ],
  [
    'errors',
    workbook({
      Payroll: [HEADINGS, ...ROWS.map((row) => [...row.slice(0, 4), { xml: 't="e"><f>1/0</f><v>#DIV/0!</v></c>' }])],
    }),
    'E',
    'formula',
  ],
])('a column with %s gets one message that names the cause', async (_form, file, letter, cause) =>
  expect(await read(file)).toMatchObject({
    records: [],
    messages: [{ code: 'column-unclear', line: 2, column: letter, text: expect.stringContaining(cause) }],
  }),
);

it('reads such a column once the map says how', async () => {
  const map = structuredClone(MAP);
  Object.assign(map.fields[2]!, { dateFormat: 'DD/MM/YY' });
  Object.assign(map.lines[1]!.fields![1]!, { decimalMark: 'comma' });
  expect(
    await read(
      csv(
        [HEADINGS, ...ROWS.map((row, index) => row.with(2, '30.10.26').with(4, ['1.234,50', '-12,00'][index]!))],
        ';',
      ),
      map,
    ),
  ).toEqual(await read(csv()));
});

it.each([
  [
    'all errors, with row, column and heading',
    csv([HEADINGS, ROWS[0]!.with(3, 'lots').with(2, '2/30/2026'), ROWS[1]!.with(4, '1.234')]),
    ['2 C Pay Date', '2 D Hours', '3 E Pay'],
  ],
  ['a person with no SSN', withColumn(0, '', '900200002'), ['2 A SSN']],
  ['a total that is not the total', csv([HEADINGS, ...ROWS, ['Total', '', '', '176', '9999.00']]), ['4 E Pay']],
])('gives %s', async (_what, file, places) =>
  expect((await read(file)).messages.map(({ line, column, heading }) => `${line} ${column} ${heading}`)).toEqual(
    places,
  ),
);

it.each([
  [csv([HEADINGS.with(4, 'Gross'), ...ROWS]), 'heading-missing'],
  [csv([[...HEADINGS, 'PAY'], ...ROWS]), 'heading-repeated'],
  [csv().replace('1234.50', '1,234.50'), 'row-misshapen'],
  [csv().replace('"Alder, Maya"', '"Alder, Maya'), 'row-misshapen'],
  [csv().replace(/,0,-12.00\s*$/, ''), 'row-misshapen'],
])('refuses a misshapen file: %#', async (file, code) => expect((await read(file)).messages).toMatchObject([{ code }]));

it.each([
  [
    'Van Laurel Jr, Sam Lee',
    undefined,
    { lastName: 'Van Laurel', firstName: 'Sam', middleName: 'Lee', nameExtension: 'Jr' },
  ],
  [
    'Ana María de la Cruz, III',
    'first-last',
    { lastName: 'de la Cruz', firstName: 'Ana', middleName: 'María', nameExtension: 'III' },
  ],
  ['Alder Maya J', 'last-first', { lastName: 'Alder', firstName: 'Maya', middleName: 'J' }],
  ['Teller', undefined, { lastName: 'Teller' }],
] as const)('splits the name %s', (full, order, name) => expect(splitName(full, order)).toEqual(name));

it('proposes positions for fixed width, and says what it could not tell', async () => {
  const head = [
    'SSN        Name            Hours   Reg Pay',
    '900200001  Núñez, José    176.00  11234.50',
    '900200002  Alder, Maya      8.00     12.00',
  ];
  const { map } = await proposedFor(head.join('\n'));
  const { records } = await read(head.join('\n'), map, { period: '2026-10' });
  expect(records).toMatchObject([
    { instructions: [{ hours: 176_00, compensation: 11234_50 }] },
    { instructions: [{ hours: 8_00, compensation: 12_00 }] },
  ]);

  const bare = (await proposedFor(csv(ROWS))).map;
  expect([bare.fields, unmappedIn(bare)]).toEqual([
    [
      { field: 'ssn', column: 1 },
      { field: 'fullName', column: 2 },
      { field: 'paidDate', column: 3 },
    ],
    ['compensation'],
  ]);
});

describe('MRL', () => {
  const rows = [...hire('900200001'), B('900200001')];
  const withoutLines = async (file: string | Buffer) =>
    JSON.stringify(await readMrl(file), (key, value) => (key === 'line' ? undefined : value));
  const cells = mrl(rows)
    .trim()
    .split('\r\n')
    .map((line) => line.split('\t'));

  it.each<[string, string | Buffer]>([
    ['titles and headings', `sep=;\r\nSummary of October\r\nType;Group;Period\r\n${mrl(rows).replaceAll('\t', ';')}`],
    ['whole numbers that end in .0', mrl(rows).replace(/(?<=\t)\d+(?=\t|\r)/g, '$&.0')],
    ['a totals row', `${mrl(rows)}\r\nTotals\t\t5000.00\r\n`],
    [
      'months and dates that a spreadsheet has rewritten',
      mrl(rows).replaceAll('202610', '10/1/2026').replace('20250101', '45658'),
    ],
    [
      'a workbook',
      workbook({ Sheet1: cells.map((row) => row.map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell))) }),
    ],
  ])('with %s gives the same as the clean file', async (_form, file) =>
    expect(await withoutLines(file)).toEqual(await withoutLines(mrl(rows))),
  );
});

describe('damaged input gives lines or messages, and never a crash', () => {
  const damage = fc.array(
    fc.tuple(
      fc.nat(),
      fc.nat(6),
      fc.oneof(
        fc.uint8Array({ maxLength: 4 }),
        fc.constantFrom(
          ...['"', ',', '\n', '\t', '-', '=', '99999999999', '<c', '</row>'].map((text) => Buffer.from(text)),
        ),
      ),
    ),
    { minLength: 1, maxLength: 5 },
  );
  const damaged = (file: Buffer, cuts: [number, number, Uint8Array][]) =>
    cuts.reduce(
      (bytes, [at, length, put]) =>
        Buffer.concat([
          bytes.subarray(0, at % (bytes.length + 1)),
          put,
          bytes.subarray((at % (bytes.length + 1)) + length),
        ]),
      file,
    );
  const fixed: DataMap = {
    ...MAP,
    format: 'fixed-width',
    fields: [
      { field: 'ssn', start: 1, width: 9 },
      { field: 'paidDate', start: 25, width: 10 },
    ],
    lines: [{ kind: 'earnings', fields: [{ field: 'compensation', start: 40, width: 8 }] }],
  };
  const readAsProposed = async (file: Buffer) => {
    const map = await proposedFor(file).then(
      (proposal) => proposal.map,
      (error: unknown) => (error instanceof UnreadableFile ? MAP : Promise.reject(error as Error)),
    );
    return read(file, faultsInMap(map).length === 0 ? map : MAP);
  };
  const sheet = sheetXml([HEADINGS, ...ROWS]);

  it.each<[string, number, (cuts: any) => ReturnType<typeof read>]>([
    ['delimited text', 400, (cuts) => read(damaged(Buffer.from(csv()), cuts))],
    ['fixed width', 200, (cuts) => read(damaged(Buffer.from(csv()), cuts), fixed)],
    ['a sample for a proposal', 200, (cuts) => readAsProposed(damaged(Buffer.from(csv()), cuts))],
    ['MRL', 200, (cuts) => readMrl(damaged(Buffer.from(mrl([...hire('900200001'), B('900200001')])), cuts))],
    ["a workbook's archive", 12, (cuts) => read(damaged(workbook({ Payroll: sheet }), cuts))],
    ["a workbook's cells", 12, (cuts) => read(workbook({ Payroll: damaged(Buffer.from(sheet), cuts).toString() }))],
  ])('%s', (_reader, numRuns, attempt) =>
    fc.assert(
      fc.asyncProperty(damage, async (cuts) => {
        const { records, messages } = await attempt(cuts);
        expect(JSON.stringify(messages)).not.toMatch(/undefined|NaN|90020000\d/);
        for (const line of records.flatMap((record) => record.instructions ?? []))
          expect(Object.values(amountsOf(line)).every(Number.isSafeInteger)).toBe(true);
      }),
      { seed: 23, numRuns },
    ),
  );
});

it('reads whole numbers that were saved with a point, and leaves amounts alone', () => {
  const read = (field: MapField, cell: string) => readCell(cell, { field }, '2026-11-05');
  expect([
    read('plan', '2.0'),
    read('ssn', '900200001.0'),
    read('paidDate', '20261031.0'),
    read('compensation', '12.0'),
  ]).toEqual(['2', '900200001', '2026-10-31', 12_00]);
});

it("shares a row's contribution between pay and pay that is taken back", async () => {
  const pay = (heading: string, constant: string) => ({
    kind: 'earnings' as const,
    fields: [column('compensation', heading), { field: 'status' as const, constant }],
  });
  const map: DataMap = {
    format: 'table',
    fields: [column('ssn', 'SSN'), column('paidDate', 'Paid'), column('memberContribution', 'Member')],
    lines: [pay('Base', 'A1'), pay('OT', 'A2')],
  };
  const { records } = await read('SSN,Paid,Base,OT,Member\n900200001,2026-10-30,4000,-100,195\n', map);
  expect(records[0].instructions).toMatchObject([{ memberContribution: 200_00 }, { memberContribution: -5_00 }]);
});

it.each<[MapField, string, unknown]>([
  ['hours', '176:30', 176_50],
  ['hours', '7:20:00', 7_33],
  ['hours', '-0:40', -67],
  ['compensation', '176:30', expect.objectContaining({ expected: expect.stringContaining('a number') })],
  ['beginDate', '6/15/98', '1998-06-15'],
  ['beginDate', '1/4/27', '2027-01-04'],
  ['birthDate', '4/12/05', '2005-04-12'],
  ['birthDate', '4/12/30', '1930-04-12'],
  ['birthDate', '4/12/25', expect.objectContaining({ expected: expect.stringContaining('either century') })],
  ['periodBegin', '09/20/2026 - 10/03/2026', '2026-09-20'],
  ['periodEnd', '09/20/2026 - 10/03/2026', '2026-10-03'],
])('reads the %s %s', (field, cell, value) => expect(readCell(cell, { field }, '2026-11-05')).toEqual(value));

it('asks the order of a name only where a line needs the name', async () => {
  const file = withColumn(1, 'Maya Alder');
  expect((await read(file)).messages).toMatchObject([{ code: 'name-order-undecided', line: 2 }]);
  const payAlone = { ...MAP, lines: MAP.lines.slice(1) };
  expect((await read(file, payAlone)).messages).toEqual([]);
  expect((await read(csv([HEADINGS, ...ROWS].map((row) => row.toSpliced(1, 1))), payAlone)).messages).toEqual([]);
});
