import { sumOf } from '../../../common/values/decimal';
import { isSchool, NON_CONTRIBUTING } from '../codes';
import { LEAST_HOURS, meetsHoursTest } from './hours-test';
import { type Inquiry, NOT_REPORTABLE, type Position, type Verdict } from './inquiry';
import { combinedAtSameTime, combinedPositions, combinedSchedules, mayReturnToEligibleJob, term } from './questions';

/** The months a year in which the positions or people, taken together, reach 70 hours. */
function combinedMonths(inquiry: Inquiry): number {
  const { combinedSchedules: schedules, combinedAtSameTime: atOnce } = inquiry.ask({
    combinedSchedules,
    combinedAtSameTime,
  });
  if (atOnce) {
    const hoursIn = (month: number): number =>
      sumOf(schedules, (each) => (each.monthsPerYear >= month ? Math.round(each.hoursPerMonth * 100) : 0));
    return Array.from({ length: 12 }, (_, index) => hoursIn(index + 1)).filter((hours) => hours >= LEAST_HOURS * 100)
      .length;
  }
  inquiry.refuseIf(
    sumOf(schedules, (each) => each.monthsPerYear) > 12,
    { combinedAtSameTime },
    'one after another, they would take more than twelve months',
  );
  return sumOf(schedules, (each) => (each.hoursPerMonth >= LEAST_HOURS ? each.monthsPerYear : 0));
}

/** Whether the person's own circumstances make them eligible in a position that is not. */
export function eligibleAnyway(inquiry: Inquiry, position: Position): boolean {
  if (position.substitute) return false;
  const length = position.term ?? inquiry.ask({ term }).term;
  if (length === 'project') {
    const mayReturn = inquiry.ask({ mayReturnToEligibleJob }).mayReturnToEligibleJob;
    const finding = mayReturn
      ? 'They may return to a permanent eligible position, so they stay eligible during the project.'
      : 'They have no eligible position to return to after the project.';
    inquiry.because(mayReturn ? 'project-with-return' : 'project-without-return', finding, 'WAC 415-108-680(2)');
    return mayReturn;
  }
  return (
    inquiry.ask({ combinedPositions }).combinedPositions &&
    meetsHoursTest(inquiry, { system: position.system, term: length }, combinedMonths(inquiry), 'The combined work')
  );
}

/** For someone who is neither eligible nor retired. */
export function reportIneligible(inquiry: Inquiry, { system, kind }: Position): Verdict {
  if (!isSchool(inquiry.employerType) || kind === 'contractor') return NOT_REPORTABLE;
  const text = `A school reports a substitute, and anyone else in an ineligible position, under ${system} plan 0 with no contributions.`;
  return inquiry.decide(
    { status: 'reportable', system, plan: NON_CONTRIBUTING },
    'reported-as-substitute',
    text,
    system === 'TRS' ? 'RCW 41.32.010' : 'WAC 415-110-010',
  );
}
