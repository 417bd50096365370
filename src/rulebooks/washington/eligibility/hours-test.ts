import type { Inquiry, Position } from './inquiry';
import { hoursPerMonth, monthsPerYear, term, twoConsecutiveYears } from './questions';

export const [LEAST_HOURS, LEAST_MONTHS] = [70, 5];

const TESTS: Record<string, [span: string, citation: string] | undefined> = {
  PERS: ['in each of two years running', 'RCW 41.40.010; WAC 415-108-680'],
  SERS: ['in at least one year of any two', 'RCW 41.35.010; WAC 415-110-115'],
  TRS: ['in a school year', 'RCW 41.32.010'],
};

export const SCHEDULE = { hoursPerMonth, monthsPerYear, term };

/** Whether work that reaches 70 hours in so many months a year is eligible in PERS, SERS or TRS. */
export function meetsHoursTest(
  inquiry: Inquiry,
  { system, term: length }: Pick<Position, 'system' | 'term'>,
  months: number,
  what = 'The position',
): boolean {
  const [span, citation] = TESTS[system] ?? ['', ''];
  const eligible =
    months >= LEAST_MONTHS &&
    (system !== 'PERS' || length === 'permanent' || inquiry.ask({ twoConsecutiveYears }).twoConsecutiveYears);
  const finding = eligible ? `is eligible for ${system}: it needs` : `is not eligible for ${system}: it does not need`;
  inquiry.because(
    `${system.toLowerCase()}-hours-${eligible ? 'met' : 'not-met'}`,
    `${what} ${finding} ${LEAST_HOURS} hours or more in at least ${LEAST_MONTHS} months ${span}.`,
    citation,
  );
  return eligible;
}

export function testByHours(inquiry: Inquiry, system: string): Position {
  const schedule = inquiry.ask(SCHEDULE);
  const position = { system, term: schedule.term };
  return {
    ...position,
    eligible: meetsHoursTest(inquiry, position, schedule.hoursPerMonth >= LEAST_HOURS ? schedule.monthsPerYear : 0),
  };
}
