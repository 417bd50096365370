import fc from 'fast-check';
import { doubtsIn, payByPerson, proposedFor, readMapped } from '../../../../test/support/data-maps';
import { workbook } from '../../../../test/support/workbook';
import { remainderOf } from '../../report-processing';
import { faultsInMap } from '../map-faults';

// Writes one payroll in many shapes. Whatever the shape, the proposed map reads it right, or something is asked.

const NAMES = ['Alder, Maya', 'Birch, Tomas', 'Cedar, Wen', 'Hazel, Dee', 'Laurel, Sam', 'Rowan, Ada'];

const person = fc.record({
  rate: fc.integer({ min: 18, max: 70 }).map((dollars) => dollars * 100),
  regular: fc.constantFrom(40, 80, 80, 160, 168, 176),
  leave: fc.constantFrom(0, 0, 8, 16),
  overtime: fc.constantFrom(0, 0, 2, 10),
  mileage: fc.constantFrom(0, 0, 87_50, 150_00),
});

const HEADINGS = {
  name: ['Employee Name', 'Name', 'Worker'],
  ssn: ['SSN', 'Soc Sec No', 'Tax ID', 'Ident'],
  date: ['Check Date', 'Pay Date', 'Date'],
  regularPay: ['Regular Pay', 'Reg Earnings', 'Base Wages', 'Straight Time Amt', 'Hrly'],
  leavePay: ['Vacation Pay', 'PTO Amount', 'Time Off (Amount)', 'AL $'],
  overtimePay: ['Overtime Pay', 'O/T Earnings', 'OT Amt', 'T&H Pay'],
  mileage: ['Mileage', 'Reimbursements', 'MLG'],
  regularHours: ['Regular Hours', 'Reg Hrs'],
  leaveHours: ['Vacation Hours', 'PTO Hrs', 'AL Hrs'],
  overtimeHours: ['Overtime Hours', 'OT Hrs'],
  gross: ['Gross Pay', 'Total Earnings', 'Gross', 'Current Gross'],
  reportable: ['Reportable Wages', 'PERS Wages', 'Pensionable Earnings'],
  pay: ['Pay', 'Earnings', 'Wages', 'Amount'],
  allHours: ['Total Hours', 'Hours', 'Hrs Paid'],
  code: ['Pay Code', 'Earning', 'Payroll Item', 'Cd'],
};

const CODES = {
  regular: ['REG', 'Regular', 'Hourly', '100'],
  leave: ['VAC', 'Holiday', 'Sick Leave', '300'],
  overtime: ['OT', 'Overtime', '200'],
  mileage: ['MILEAGE', 'Travel Reimb', '850'],
  tax: ['FICA', 'Federal Tax', '901'],
};

const oneOfEach = <Key extends string>(lists: Record<Key, string[]>) =>
  fc.record(
    Object.fromEntries(Object.entries<string[]>(lists).map(([key, list]) => [key, fc.constantFrom(...list)])),
  ) as fc.Arbitrary<Record<Key, string>>;

const DECOYS = {
  'YTD Gross': (pay: number) => pay * 9,
  'Running Tot': (pay: number) => pay * 9 + 12_34,
  'Net Pay': (pay: number) => Math.round(pay * 0.76),
  'Federal Tax': (pay: number) => Math.round(pay * 0.12),
  'Medicare Wages': (pay: number) => pay - 50_00,
  'Annual Salary': (_pay: number, rate: number) => rate * 2080,
  Salary: (_pay: number, rate: number) => Math.round((rate * 2080) / 12),
  Rate: (_pay: number, rate: number) => rate,
  '457': () => 200_00,
  'Vacation Balance': () => 112_50,
  'ER Contribution': (pay: number) => Math.round(pay * 0.0558),
  'Zz 9': (pay: number) => Math.round(pay * 0.031),
};

const shapes = fc.record({
  people: fc.array(person, { minLength: 2, maxLength: NAMES.length }),
  headings: oneOfEach(HEADINGS),
  codes: oneOfEach(CODES),
  layout: fc.constantFrom(
    'parts',
    'parts and gross',
    'gross',
    'gross and extras',
    'reportable',
    'pay and overtime',
    'codes',
    'codes and taxes',
    'two checks',
  ),
  decoys: fc.subarray(Object.keys(DECOYS) as (keyof typeof DECOYS)[], { maxLength: 4 }),
  order: fc.array(fc.nat(), { minLength: 20, maxLength: 20 }),
  isDated: fc.boolean(),
  namesOnce: fc.boolean(),
  personTotals: fc.constantFrom(undefined, undefined, 'Employee Total', ''),
  groupTotals: fc.constantFrom(undefined, 'Dept Total', ''),
  grandTotal: fc.constantFrom(undefined, 'Grand Total', ''),
  titles: fc.constantFrom([], [['City of Example'], ['Payroll register'], []]),
  sheets: fc
    .integer({ min: 0, max: 49 })
    .map((number) => (number === 0 ? 'by department' : number === 1 ? 'repeated' : 'none')),
});

type Shape = typeof shapes extends fc.Arbitrary<infer Value> ? Value : never;
type Row = Record<string, string | number>;

function payOf({ rate, regular, leave, overtime }: Shape['people'][number]) {
  const parts = { regular: rate * regular, leave: rate * leave, overtime: rate * overtime * 1.5 };
  return { ...parts, all: parts.regular + parts.leave + parts.overtime, hours: (regular + leave + overtime) * 100 };
}

/** One person's rows. Numbers are in hundredths. */
function rowsOf(who: Shape['people'][number], { layout, headings: h, codes }: Shape): Row[] {
  const pay = payOf(who);
  const parts = {
    [h.regularPay]: pay.regular,
    [h.leavePay]: pay.leave,
    [h.overtimePay]: pay.overtime,
    [h.regularHours]: who.regular * 100,
    [h.leaveHours]: who.leave * 100,
    [h.overtimeHours]: who.overtime * 100,
  };
  const coded = (code: string, amount: number, hours = 0): Row[] =>
    amount ? [{ [h.code]: code, [h.allHours]: hours * 100, [h.pay]: amount }] : [];
  const earnings = [
    ...coded(codes.regular, pay.regular, who.regular),
    ...coded(codes.leave, pay.leave, who.leave),
    ...coded(codes.overtime, pay.overtime, who.overtime),
    ...coded(codes.mileage, who.mileage),
  ];
  const half = { [h.gross]: pay.all / 2, [h.allHours]: pay.hours / 2 };
  const whole = { [h.allHours]: pay.hours };
  return {
    parts: [{ ...parts, [h.mileage]: who.mileage }],
    'parts and gross': [{ ...parts, [h.mileage]: who.mileage, [h.gross]: pay.all + who.mileage, ...whole }],
    gross: [{ [h.gross]: pay.all, ...whole }],
    'gross and extras': [
      { [h.gross]: pay.all + who.mileage, [h.overtimePay]: pay.overtime, [h.mileage]: who.mileage, ...whole },
    ],
    reportable: [
      { [h.gross]: pay.all + who.mileage, [h.reportable]: pay.all, [h.overtimePay]: pay.overtime, ...whole },
    ],
    'pay and overtime': [
      {
        [h.pay]: pay.all - pay.overtime,
        [h.overtimePay]: pay.overtime,
        Hours: pay.hours - who.overtime * 100,
        [h.overtimeHours]: who.overtime * 100,
      },
    ],
    codes: earnings,
    'codes and taxes': [...earnings, ...coded(codes.tax, Math.round(pay.all * 0.062))],
    'two checks': [half, half],
  }[layout];
}

function totalOf(rows: Row[], label: string | undefined, { headings }: Shape): Row[] {
  const total: Row = { [headings.name]: label ?? '' };
  for (const [heading, value] of rows.flatMap((row) => Object.entries(row)))
    if (typeof value === 'number') total[heading] = Number(total[heading] ?? 0) + value;
  return label === undefined ? [] : [total];
}

function fileOf(shape: Shape) {
  const { people, headings: h, layout, decoys, isDated, namesOnce } = shape;
  const blocks = people.map((who, index) =>
    rowsOf(who, shape).map((row, place): Row => ({
      ...(place === 0 || !namesOnce ? { [h.name]: NAMES[index]!, [h.ssn]: `900-20-000${index + 1}` } : {}),
      ...(isDated && { [h.date]: layout === 'two checks' && place === 0 ? '10/15/2026' : '10/30/2026' }),
      ...row,
      ...(place === 0 &&
        Object.fromEntries(
          decoys.map((decoy) => [decoy, DECOYS[decoy](payOf(who).all / (layout === 'two checks' ? 2 : 1), who.rate)]),
        )),
    })),
  );
  const columns = [...new Set(blocks.flat().flatMap(Object.keys))]
    .map((heading, index) => ({ heading, place: shape.order[index] ?? 0 }))
    .sort((a, b) => a.place - b.place)
    .map(({ heading }) => heading);
  const cellOf = (value: string | number = '') =>
    typeof value === 'string' ? value : value === 0 ? '' : (value / 100).toFixed(2);
  const table = (rows: Row[]) => [
    ...shape.titles,
    columns,
    ...rows.map((row) => columns.map((heading) => cellOf(row[heading]))),
  ];
  const department = (own: Row[][]) => [
    ...own.flatMap((rows) => [...rows, ...totalOf(rows, shape.personTotals, shape)]),
    ...totalOf(own.flat(), shape.groupTotals, shape),
  ];
  const parks = department(blocks.slice(0, Math.ceil(blocks.length / 2)));
  const water = department(blocks.slice(Math.ceil(blocks.length / 2)));
  const all = table([...parks, ...water, ...totalOf(blocks.flat(), shape.grandTotal, shape)]);
  if (shape.sheets === 'none')
    return all.map((cells) => cells.map((cell) => (cell.includes(',') ? `"${cell}"` : cell)).join()).join('\r\n');
  return workbook({ ...(shape.sheets === 'repeated' && { All: all }), Parks: table(parks), Water: table(water) });
}

it('a payroll in any shape is either read right or questioned', async () => {
  const outcomes = { right: 0, questioned: 0 };
  await fc.assert(
    fc.asyncProperty(shapes, async (shape) => {
      const file = fileOf(shape);
      const { map } = await proposedFor(file);
      const { records, messages, totals } = await readMapped(file, map, { period: '2026-10' });
      if (faultsInMap(map).length + messages.length + doubtsIn(records).length > 0) {
        outcomes.questioned++;
        return;
      }

      const read = payByPerson(records);
      const expected = shape.people.map(payOf);
      const totalFor = (index: number, part: number) =>
        (read[`${index + 1} A1`]?.[part] ?? 0) + (read[`${index + 1} A2`]?.[part] ?? 0);
      expect(expected.map((_pay, index) => [totalFor(index, 0), totalFor(index, 1)])).toEqual(
        expected.map(({ all, hours }) => [all, hours]),
      );
      // Where the file has overtime apart, under a heading that says so, it is reported apart.
      if (!['gross', 'two checks'].includes(shape.layout) && shape.headings.overtimePay !== 'T&H Pay')
        expect(expected.map((_pay, index) => read[`${index + 1} A2`]?.[0] ?? 0)).toEqual(
          expected.map(({ overtime }) => overtime),
        );
      expect(remainderOf(totals!).compensation).toBe(expected.reduce((sum, { all }) => sum + all, 0));
      outcomes.right++;
    }),
    { seed: Number(process.env.SEED ?? 17), numRuns: Number(process.env.ROUNDS ?? 300) },
  );
  // A proposal that asked about everything would pass the rest.
  expect(outcomes.right).toBeGreaterThan(outcomes.questioned / 4);
});
