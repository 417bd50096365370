import { B, C, hire, REVERSED, T } from '../../../test/support/mrl';
import { Career, type Circumstances, SSN } from '../../../test/support/washington';

const DRAFT: Circumstances = { heldAt: 0 };
const CORRECTION: Circumstances = { origin: 'correction' };
const NEXT_MONTH: Circumstances = { period: '202611' };
const PAY = B(SSN, { hours: '80' });
const POSTED = ['held-line-already-posted'];

it.each([
  ['its draft, then a correction file', DRAFT, CORRECTION],
  ["its draft, then the month's next version", DRAFT, {}],
  ["its draft, then next month's report", DRAFT, NEXT_MONTH],
  ['a correction file, then its draft', CORRECTION, DRAFT],
  ["the month's next version, then its draft", {}, DRAFT],
  ["next month's report, then its draft", NEXT_MONTH, DRAFT],
  ['its draft, then the draft of a correction that was held too', DRAFT, { ...CORRECTION, heldAt: 1 }],
])('a held line that comes by %s posts once', (_route, first, second) => {
  const career = new Career().after(hire(SSN)).after([PAY], first);
  expect([career.report([PAY], second).codes, career.account.entries.length]).toEqual([POSTED, 1]);
});

it('equal pay that posted before the line was held is another payroll', () => {
  expect(new Career().after([...hire(SSN), PAY]).report([PAY], { heldAt: 1 }).codes).toEqual([]);
});

it('two equal lines on one draft both post', () => {
  expect(new Career().after(hire(SSN)).report([PAY, PAY], DRAFT).entries).toHaveLength(2);
});

it('a held reversal and its replacement post once', () => {
  const restated = [B(SSN, REVERSED), B(SSN, { pay: '5200.00', member: '279.76', employer: '290.16' })];
  const career = new Career().after([...hire(SSN), B(SSN)]).after(restated, { heldAt: 1 });
  expect(career.report(restated, CORRECTION)).toMatchObject({ accepted: [], codes: [...POSTED, ...POSTED] });
});

it('a line that posted from its draft can still be reversed and entered again', () => {
  const career = new Career().after(hire(SSN)).after([B(SSN)], DRAFT);
  expect(career.report([B(SSN, REVERSED), B(SSN)], CORRECTION)).toMatchObject({ codes: [], accepted: [1, 2] });
});

describe('a contribution that posted from its draft', () => {
  const career = () => new Career().after([...hire(SSN), T(SSN)]).after([C(SSN)], DRAFT);

  it("is recognized alone on a later month's correction", () => {
    expect(career().report([C(SSN)], { ...CORRECTION, ...NEXT_MONTH }).codes).toEqual(POSTED);
  });

  it("does not hold up next month's equal contribution", () => {
    const november = [B(SSN, { period: '202611', plan: '3', member: '0' }), C(SSN)];
    expect(
      [NEXT_MONTH, { ...CORRECTION, ...NEXT_MONTH }].map((report) => career().report(november, report).codes),
    ).toEqual([[], []]);
  });
});
