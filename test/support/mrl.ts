// Writes MRL files without any of the product's code, so that a fault in the layout cannot hide itself.

/** A record without its heading: the type letter, then the fields from the SSN on. */
export type Row = string[];

let people = 0;
export const newSsn = () => String(900_500_000 + 37 * ++people);

/** A name of its own for each number, so that no two people look like duplicates. */
export const firstNameFor = (ssn: string) =>
  `Pat${ssn.slice(-5).replace(/\d/g, (digit) => 'abcdefghij'[Number(digit)]!)}`;

export function M(ssn: string, given: Record<string, string> = {}): Row {
  const {
    last = 'Yarrow',
    first = firstNameFor(ssn),
    gender = 'F',
    born = '19850314',
    street = '1 Example St',
    city = 'Olympia',
  } = given;
  const { nameFlag = 'Y', addressFlag = 'Y', title = '', state = 'WA', zip = '98501' } = given;
  return [
    'M',
    ssn,
    nameFlag,
    last,
    first,
    '',
    '',
    title,
    '',
    addressFlag,
    street,
    '',
    '',
    city,
    state,
    zip,
    '',
    gender,
    born,
  ];
}

export const E = (ssn: string, { system = 'P', plan = '2', type = '05', begin = '20250101', end = '' } = {}): Row => [
  'E',
  ssn,
  system,
  plan,
  type,
  begin,
  end,
];

/** By default 5,000.00 for October 2026, at that month's PERS 2 rates of 5.58% and 5.38%. */
export function B(ssn: string, given: Record<string, string> = {}): Row {
  const {
    system = 'P',
    plan = '2',
    type = '05',
    period = '202610',
    hours = '160.0',
    days = '0.0',
    status = 'A1',
  } = given;
  const { pay = '5000.00', employer = '279.00', member = '269.00' } = given;
  return ['B', ssn, system, plan, type, period, '', hours, days, pay, employer, member, status];
}

export const REVERSED = { hours: '-160.0', pay: '-5000.00', employer: '-279.00', member: '-269.00' };

export const C = (
  ssn: string,
  { system = 'P', amount = '250.00', taxed = '', program = 'WSIB', option = 'A' } = {},
): Row => ['C', ssn, system, amount, taxed, program, option];

export const T = (ssn: string, { system = 'P', date = '20250101', choice = '3C' } = {}): Row => [
  'T',
  ssn,
  system,
  date,
  choice,
];

export const hire = (ssn: string, employment = {}): Row[] => [M(ssn), E(ssn, employment)];

/** The summary is line 1, so the first row is line 2. */
export function mrl(rows: Row[], { group = '2210', period = '202610', type = 'R', version = '01', summary = {} } = {}) {
  const cents = (letter: string, column: number) =>
    rows.filter((row) => row[0] === letter).reduce((sum, row) => sum + (Math.round(Number(row[column]) * 100) || 0), 0);
  const show = (total: number) => (total / 100).toFixed(2);
  const totals = {
    compensation: show(cents('B', 9)),
    member: show(cents('B', 11) + cents('C', 3)),
    employer: show(cents('B', 10)),
    hours: show(cents('B', 7)),
    records: String(rows.length),
    days: show(cents('B', 8)),
    ...summary,
  };
  return [['S', '01', ...Object.values(totals)], ...rows]
    .map(([letter, ...fields]) => `${[letter, group, period, type, version, ...fields].join('\t')}\r\n`)
    .join('');
}
