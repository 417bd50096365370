import fc from 'fast-check';
import { washington } from '..';
import { factsFor, having, retiree } from '../../../../test/support/eligibility';
import { emptyAccount, isOfferedTo, type Question } from '../../model';

const DATES = ['1976-03-01', '1992-06-01', '2005-06-01', '2012-06-01', '2019-06-03', '2023-06-01', '2026-11-02'];
const TEXTS: Record<string, string> = { state: 'WA', zip: '98501', phone: '3605550142', email: 'pat@example.com' };
const old = { born: '19500101' };
const ACCOUNTS = [
  emptyAccount(),
  ...['PERS 1', 'PERS 3', 'SERS 2', 'TRS 1', 'TRS 2', 'PSERS 2', 'LEOFF 1', 'LEOFF 2', 'WSPRS 1', 'JRS 1'].flatMap(
    (where) => [
      having({ [where]: { entered: '1975-01-06', years: 20 } }, old),
      having({ [where]: { entered: '1975-01-06', workingFor: 'here' } }, old),
      having(
        { [where]: { entered: '1975-01-06', workingFor: 'elsewhere' } },
        { ...old, officialDecisions: [{ employerId: 'here', optedIn: true, responseDate: '2000-01-03' }] },
      ),
      retiree(where, { earlyRetirementChoice: '2008-factors' }),
    ],
  ),
];

/** A valid answer, chosen by `pick`. */
function answerTo(id: string, question: Question, pick: <T>(options: readonly T[]) => T): unknown {
  const { type, choices = [], range: [least, most] = [0, 0], columns = {} } = question;
  if (type === 'yes-no') return pick([true, true, false]);
  if (type === 'number') return Math.min(most, pick([1, 5, 70, 160, 900]));
  if (type === 'date') return id === 'birthDate' ? '1950-01-01' : pick(DATES);
  if (type === 'choice') return pick(choices).code;
  if (type === 'choices') return [pick([choices[0]!, pick(choices)]).code];
  if (type === 'rows')
    return Array.from({ length: least }, () =>
      Object.fromEntries(Object.entries(columns).map(([key, column]) => [key, answerTo(key, column, pick)])),
    );
  return TEXTS[id] ?? 'Example';
}

it.each(washington.employerTypes.map(({ code }) => code))(
  '[18.0-R1] every path for every title of a %s ends, and gives its reasons',
  (type) => {
    const titles = washington.shipped.jobTitles.filter((title) => isOfferedTo(title, { name: '', type }));
    const starts = [
      { scope: 'person' },
      { contractor: true },
      ...titles.map(({ code }) => ({ contractor: false, scope: 'position-and-person', jobTitle: code })),
    ];
    let determined = 0;

    for (const [seed, start] of starts.entries()) {
      const walk = fc.property(fc.constantFrom(...ACCOUNTS), fc.gen(), (account, generate) => {
        const pick = <T>(options: readonly T[]) => options[generate(fc.nat, options.length - 1)]!;
        const answers: Record<string, unknown> = { ...start };
        for (;;) {
          const { questions, faults, result } = washington.eligibility.interview(answers, factsFor(type, account));
          // Answers picked at random may contradict each other, but none of them is invalid by itself.
          if (faults.length > 0) return expect(faults.map(({ code }) => code)).toEqual(['answers-conflict']);
          if (result) {
            determined++;
            expect(
              result.reasons.filter(({ text, citation }) => !text.endsWith('.') || !/^(RCW|WAC|Agency)/.test(citation)),
            ).toEqual([]);
            expect(result.reasons).not.toEqual([]);
            const plans = washington.systems.find(({ code }) => code === result.system)?.plans ?? [];
            return expect(plans.includes(result.plan ?? '')).toBe(result.status === 'reportable');
          }
          // Each step asks something new, and there are only so many questions.
          const fresh = Object.entries(questions).filter(([id]) => !(id in answers));
          expect(fresh.filter(([, { optional }]) => !optional)).not.toEqual([]);
          for (const [id, question] of fresh) answers[id] = answerTo(id, question, pick);
        }
      });
      fc.assert(walk, { seed, numRuns: 40 });
    }
    expect(determined).toBeGreaterThan(starts.length * 20);
  },
);
