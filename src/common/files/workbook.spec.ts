import { utils, write } from '@e965/xlsx';
import iconv from 'iconv-lite';
import { Readable } from 'node:stream';
import { type Cell, DATE_STYLE, shownAs, workbook } from '../../../test/support/workbook';
import { pagesOf } from './report-source';

const rowsOf = async (file: Buffer | string) =>
  (await pagesOf(() => Readable.from([Buffer.from(file)]))).flatMap(({ head }) => head);
const refusalOf = (file: Buffer | string) => rowsOf(file).catch((error: unknown) => (error as any).messages[0].text);
const [CENTS, DURATION, CLOCK, SSN, WHOLE, ACCOUNTING] = [0, 1, 2, 3, 4, 5];

it('reads each cell as it is shown, and keeps cents that its format hides', async () => {
  const cells: [Cell, string][] = [
    [shownAs(CENTS, 284.064), '284.06'],
    [shownAs(CENTS, 1.005), '1.01'],
    [shownAs(CENTS, -0.004), '0.00'],
    [shownAs(ACCOUNTING, -4775.0051), '-4775.01'],
    [shownAs(WHOLE, 5280.49), '5280.49'],
    [284.064, '284.064'],
    [1234.4999999999998, '1234.5'],
    [shownAs(DURATION, 176.5 / 24), '176:30'],
    [shownAs(CLOCK, 80.25 / 24), '80:15'],
    [shownAs(SSN, 10200001), '010200001'],
    [{ xml: `${DATE_STYLE}><v>46325.75</v></c>` }, '2026-10-30'],
    [{ xml: '><f>1+1</f></c>' }, '#FORMULA'],
    [{ xml: '><f>1+1</f><v></v></c>' }, '#FORMULA'],
    [{ xml: 't="str"><f>""</f><v></v></c>' }, ''],
    [{ xml: 't="e"><f>1/0</f><v>#DIV/0!</v></c>' }, '#ERROR'],
  ];
  const [row] = await rowsOf(workbook({ Cells: [cells.map(([cell]) => cell)] }));
  expect(row!.split(',')).toEqual(cells.map(([, text]) => text));
});

it.each(['1', 'true'])('counts days from 1904 when the flag is %s', async (flag) =>
  expect(await rowsOf(workbook({ Days: [[{ xml: `${DATE_STYLE}><v>44863</v></c>` }]] }, `date1904="${flag}"`))).toEqual(
    ['2026-10-30'],
  ),
);

it('finds the styles of a workbook that does not declare them', async () =>
  expect(await rowsOf(workbook({ Days: [[{ xml: `${DATE_STYLE}><v>46325</v></c>` }]] }, '', false))).toEqual([
    '2026-10-30',
  ]));

it('places cells and rows that have no address, empty ones included', async () =>
  expect(
    await rowsOf(
      workbook({ Bare: '<row><c><v>1</v></c><c/><c><v>3</v></c></row><row><c s="1"/><c><f>A1</f></c></row>' }),
    ),
  ).toEqual(['1,,3', ',#FORMULA,']));

const EXPECTED = ['Name,SSN,Pay', '"Núñez, José",010200001,1234.5'];

it.each(['biff8', 'ods', 'fods', 'xlml', 'xlsb'] as const)('reads a workbook saved as %s', async (bookType) => {
  const sheet = utils.aoa_to_sheet([
    ['Name', 'SSN', 'Pay'],
    ['Núñez, José', '010200001', 1234.5],
  ]);
  expect(await rowsOf(write(utils.book_new(sheet, 'Payroll'), { type: 'buffer', bookType }))).toEqual(EXPECTED);
});

const HEADINGS = '<tr><th>Name</th><th>SSN</th><th>Pay</th></tr>';
const ROW = '<tr><td>Núñez, José</td><td>010200001</td><td>1234.5</td></tr>';
it.each<[string, string | Buffer]>([
  ['a table', `<html><body><table>${HEADINGS}${ROW}</table></body></html>`],
  ['Windows-1252', iconv.encode(`<table>${HEADINGS}${ROW}</table>`, 'windows-1252')],
  ['UTF-16', iconv.encode(`<table>${HEADINGS}${ROW}</table>`, 'utf-16le', { addBOM: true })],
  ['a table for each row', `<div><table>${HEADINGS}</table><p>Page 2</p><table>${ROW}</table></div>`],
  [
    'entities, tags in cells and no closing tags',
    `\r\n<?xml version="1.0"?><TABLE>${HEADINGS}<TR><!-- 1 --><TD><b>N&#250;&#xF1;ez,</b>&nbsp;Jos&eacute;<TD x:str>010200001<TD>1234.5</TABLE>`,
  ],
])('reads HTML with %s', async (_form, page) => expect(await rowsOf(page)).toEqual(EXPECTED));

it.each<[string | Buffer, string]>([
  ['<?xml version="1.0"?><payroll><person/></payroll>', 'is HTML or XML, but not a workbook'],
  [
    Buffer.from('\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1 and no more', 'latin1'),
    'is an Office 97-2003 document, but not a workbook',
  ],
  [workbook({ Sparse: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }), 'spans more than 5,000,000 cells'],
  [`<html>${' '.repeat(21 * 1024 * 1024)}`, 'is larger than 20 MB'],
])('names what it cannot read: %#', async (file, cause) => expect(await refusalOf(file)).toContain(cause));
