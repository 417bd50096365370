import { ageOn, type CalendarDate } from '../../../common/values/dates';
import type { Membership } from '../../model';

/** From this day, retirees under the 2008 factors work on the same terms as others (SHB 1056 of 2023). */
const REPEALED = '2024-01-01';

export const underEarlyRetirementRules = ({ facts }: Membership, on: CalendarDate): boolean =>
  facts.earlyRetirementChoice === '2008-factors' && on < REPEALED;

/** Whether any work for a covered employer stops their pension. */
export const barredFromWork = (pension: Membership, birthDate: CalendarDate, on: CalendarDate): boolean =>
  underEarlyRetirementRules(pension, on) && ageOn(birthDate, on) < 65;
