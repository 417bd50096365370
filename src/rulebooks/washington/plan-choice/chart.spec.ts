import { assess, having, type Past } from '../../../../test/support/eligibility';

// What each history gives someone hired into an eligible position in each system.
// A digit is a plan with no choice. C is 90 days to choose, J the January transfer, and R Plan 3 with 90 days to pick a rate.

const SYSTEMS = ['PERS', 'SERS', 'TRS', 'PSERS', 'WSPRS', 'LEOFF'];
const EMPLOYERS: Record<string, string> = { SERS: 'school-district', TRS: 'school-district', WSPRS: 'state-agency' };
const [plan1, old, chosen] = [{ entered: '1976-01-05' }, { entered: '1995-09-05' }, { planChoice: '2C' }];

const CHART: [history: string, Record<string, Past>, cells: string][] = [
  ['none', {}, 'C C C 2 2 2'],
  ['PERS 1', { 'PERS 1': plan1 }, '1 PERS:1 C PERS:1 2 2'],
  ['PERS 2', { 'PERS 2': old }, 'J C C 2 2 2'],
  ['PERS 2, chosen', { 'PERS 2': chosen }, '2 C C 2 2 2'],
  ['[21.0b-B20] PERS 2, converted to SERS', { 'PERS 2': { ...old, convertedToSers: true } }, 'C C C 2 2 2'],
  ['PERS 3', { 'PERS 3': {} }, 'R C C 2 2 2'],
  ['PERS, no choice made', { 'PERS 2': {} }, 'C C C 2 2 2'],
  ['SERS 2', { 'SERS 2': old }, 'C J C 2 2 2'],
  ['SERS 2, chosen', { 'SERS 2': chosen }, 'C 2 C 2 2 2'],
  ['SERS 3', { 'SERS 3': {} }, 'C R C 2 2 2'],
  ['SERS, no choice made', { 'SERS 2': {} }, 'C C C 2 2 2'],
  ['TRS 1, withdrawn', { 'TRS 1': { ...plan1, withdrawalDate: '1980-01-02' } }, 'C C 1 2 2 2'],
  ['TRS 1', { 'TRS 1': plan1 }, 'C TRS:1 1 2 2 2'],
  ['TRS 2', { 'TRS 2': old }, 'C C J 2 2 2'],
  ['TRS 2, chosen', { 'TRS 2': chosen }, 'C C 2 2 2 2'],
  ['TRS 3', { 'TRS 3': {} }, 'C C R 2 2 2'],
  ['TRS, no choice made', { 'TRS 2': {} }, 'C C C 2 2 2'],
  ['PSERS 2', { 'PSERS 2': {} }, 'C C C 2 2 2'],
  ['LEOFF 1', { 'LEOFF 1': plan1 }, 'C C C 2 2 1'],
  ['LEOFF 2', { 'LEOFF 2': {} }, 'C C C 2 2 2'],
  ['WSPRS 1', { 'WSPRS 1': old }, 'C C C 2 1 2'],
  ['WSPRS 2', { 'WSPRS 2': {} }, 'C C C 2 2 2'],
];

const LETTERS: Record<string, string> = { '2 plan-2-or-3': 'C', '2 january-transfer': 'J', '3 rate-option': 'R' };

function cell(history: Record<string, Past>, system: string, at = EMPLOYERS[system]) {
  const who = having(history, {
    born: Object.values(history).some(({ entered }) => entered === plan1.entered) ? '19570101' : '19750101',
  });
  const { result } = assess({ at, who, scope: 'person', system, positionEligible: true, awayOverSixMonths: false });
  const { system: placed, plan, choiceRight } = result!;
  return `${placed === system ? '' : `${placed}:`}${choiceRight ? LETTERS[`${plan} ${choiceRight.kind}`] : plan}`;
}

describe.each(CHART)('with the history %s', (_name, history, cells) => {
  it.each(SYSTEMS.map((system, index) => [system, cells.split(' ')[index]]))(
    'a hire into %s gives %s',
    (system, expected) => expect(cell(history, system)).toBe(expected),
  );
});

it.each(['PERS', 'PSERS'])("a TRS 1 member in the state's %s job stays in TRS 1", (system) =>
  expect(cell({ 'TRS 1': plan1 }, system, 'state-agency')).toBe('TRS:1'),
);

it.each([
  ['2009-07-31', 'J'],
  ['2009-08-01', 'C'],
])('[21.0b-B19] [21.0b-B21] a PERS 2 member who joined SERS on %s has %s', (entered, expected) =>
  expect(cell({ 'PERS 2': old, 'SERS 2': { entered } }, 'SERS')).toBe(expected),
);
