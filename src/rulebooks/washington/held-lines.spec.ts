import { B, C, hire, REVERSED, T } from '../../../test/support/mrl';
import { Career, type Circumstances, SSN } from '../../../test/support/washington';

const DRAFT: Circumstances = { origin: 'held' };
const CORRECTION: Circumstances = { origin: 'correction' };
const NEXT_MONTH: Circumstances = { period: '202611' };
const PAY = B(SSN, { hours: '80' });

it.each([
  ['its draft, then a correction file', DRAFT, CORRECTION, 1, ['already-posted-from-draft']],
  ['a correction file, then its draft', CORRECTION, DRAFT, 1, ['already-posted-from-file']],
  ["next month's report, then its draft", NEXT_MONTH, DRAFT, 1, ['already-posted-from-file']],
  [
    "its draft, then equal pay on next month's report, which may be a payroll in arrears",
    DRAFT,
    NEXT_MONTH,
    2,
    ['resembles-held-line'],
  ],
  ["the same month's second payroll, then its draft", {}, DRAFT, 2, []],
  ["two payrolls' drafts", DRAFT, DRAFT, 2, []],
])('a held line that comes by %s', (_route, first, second, entries, codes) => {
  const career = new Career().after(hire(SSN)).after([PAY], first);
  expect(career.report([PAY], second).codes).toEqual(codes);
  expect(career.account.entries).toHaveLength(entries);
});

it('one entry answers for only one of two equal lines', () => {
  const { accepted, entries } = new Career().after(hire(SSN)).after([PAY], CORRECTION).report([PAY, PAY], DRAFT);
  expect([accepted.length, entries.length]).toEqual([1, 1]);
});

it('a line that posted from its draft can still be reversed and entered again', () => {
  const career = new Career().after(hire(SSN)).after([B(SSN)], DRAFT);
  expect(career.report([B(SSN, REVERSED), B(SSN)], CORRECTION)).toMatchObject({ codes: [], accepted: [1, 2] });
});

it("a held contribution is recognized on a later month's correction, but not in the next regular payroll", () => {
  const career = new Career().after([...hire(SSN), T(SSN)]).after([C(SSN)], DRAFT);
  expect(career.report([C(SSN)], { ...CORRECTION, ...NEXT_MONTH }).codes).toEqual(['already-posted-from-draft']);
  expect(career.report([C(SSN)], NEXT_MONTH)).toMatchObject({ codes: [], accepted: [1] });
});
