import { washington } from '.';
import { Parameters } from '../model';

const SHIPPED = new Parameters(washington.shipped);
const interest = (payments: [string, number][], through = '2026-06-30', parameters = SHIPPED) =>
  washington.payments.interest!(
    {
      dueDate: '2026-06-15',
      settledThrough: '1900-01-01',
      changes: [
        { date: '1900-01-01', amount: 10_000_00 },
        ...payments.map(([date, cents]) => ({ date, amount: -cents })),
      ],
    },
    through,
    parameters,
  );

it.each<[string, [string, number][], number]>([
  ['paid on the last day of grace', [['2026-06-18', 10_000_00]], 0],
  ['paid a day after it, from the due date', [['2026-06-19', 10_000_00]], 13_15],
  ['paid ten days late', [['2026-06-25', 10_000_00]], 32_88],
  ['half paid on time', [['2026-06-15', 5_000_00]], 24_66],
  ['overpaid ten days late', [['2026-06-25', 20_000_00]], 32_88],
])('interest on 10,000.00 %s', (_title, payments, cents) => expect(interest(payments)).toBe(cents));

it('interest is simple, and 12% over a year', () => expect(interest([], '2027-06-15')).toBe(1_200_00));

it('a missing rate is not zero', () =>
  expect(interest([], '2026-06-30', new Parameters({ ...washington.shipped, limits: [] }))).toBeUndefined());
