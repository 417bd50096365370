import { BusinessCalendar, MONDAY, nearestWeekday, nthWeekday, THURSDAY } from '../../common/values/business-days';
import { addDays } from '../../common/values/dates';

const FIRST_JUNETEENTH = 2022;

/** The state's legal holidays (RCW 1.16.050). */
export const STATE_CALENDAR = new BusinessCalendar((year) => {
  const thanksgiving = nthWeekday(year, 11, 4, THURSDAY);
  const fixed = ['01-01', ...(year >= FIRST_JUNETEENTH ? ['06-19'] : []), '07-04', '11-11', '12-25'];
  return [
    ...fixed.map((day) => nearestWeekday(`${year}-${day}`)),
    ...[
      nthWeekday(year, 1, 3, MONDAY),
      nthWeekday(year, 2, 3, MONDAY),
      nthWeekday(year, 5, -1, MONDAY),
      nthWeekday(year, 9, 1, MONDAY),
    ],
    ...[thanksgiving, addDays(thanksgiving, 1)],
  ];
});
