import { readFileSync } from 'node:fs';
import { orbit, readOrbit, record } from '../../../test/support/north-carolina';

const [HEADER, DETAIL, FOOTER] = orbit('39901', '2008-09', [record('2008-09')]).split('\r\n') as [
  string,
  string,
  string,
];
const withAt = (text: string, column: number, value: string) =>
  text.slice(0, column - 1) + value + text.slice(column - 1 + value.length);

it('puts the published fields in their published columns', () => {
  expect([
    HEADER.slice(0, 15),
    DETAIL.slice(0, 25),
    DETAIL.slice(34, 84).trimEnd(),
    DETAIL.slice(203, 253).trimEnd(),
  ]).toEqual(['H39901200809001', 'D39901STG       900300001', 'Ada', '1 Example St']);
});

it('[NC-9] takes a header and footer padded with spaces, or with none', () => {
  const clean = readOrbit([HEADER.trimEnd(), DETAIL, FOOTER].join('\n'));
  expect([clean.faults, clean.records.length]).toEqual([[], 2]);
  expect(readOrbit([HEADER, DETAIL, FOOTER].map((row) => row.padEnd(470)).join('\n'))).toEqual(clean);
});

it("[NC-9] reads the footer's signs as those of the totals", () => {
  const file = orbit('39901', '2008-10', [record('2008-09', { adjustment: 'PRIOR', salary: -1000_00 })]);
  expect(readOrbit(file).records[1].summary).toMatchObject({ compensation: -1000_00, memberContributions: -60_00 });
  expect(readOrbit(file.replace(/-\r\n$/, '+')).faults).toMatchObject([
    { code: 'footer-differs', line: 3, column: '48' },
  ]);
});

it.each([
  ['[NC-9] no header', [DETAIL, FOOTER], 'record-out-of-place', 1, '1'],
  ['[NC-9] no footer', [HEADER, DETAIL], 'record-out-of-place', 1, '1'],
  ['a record too many', [HEADER, DETAIL, DETAIL, FOOTER], 'footer-differs', 4, '24'],
  ["[NC-10] another agency's record", [HEADER, withAt(DETAIL, 2, '39902'), FOOTER], 'record-out-of-place', 2, '2'],
  ['an SSN of one digit', [HEADER, withAt(DETAIL, 17, '111111111'), FOOTER], 'field-unreadable', 2, '17'],
  ['an impossible birth date', [HEADER, withAt(DETAIL, 196, '19700231'), FOOTER], 'field-unreadable', 2, '196'],
  ['[NC-40] no job classification', [HEADER, withAt(DETAIL, 340, '   '), FOOTER], 'field-required', 2, '340'],
])('%s refuses the file, by line and column', (_title, rows, code, line, column) => {
  expect(readOrbit(rows.join('\n')).faults[0]).toMatchObject({ code, line, column });
});

it('reads the example file', () => {
  const { faults, records } = readOrbit(readFileSync('examples/north-carolina-report.CNT', 'utf8'));
  expect([faults, records.at(-1).summary]).toMatchObject([[], { lines: 6, compensation: 22_982_00 }]);
});
