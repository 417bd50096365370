import { addMonths, earlier, firstDayOf, LATEST_DATE, monthOf } from '../../common/values/dates';
import { type AccountNeeds, type Line, WHOLE_ACCOUNT } from '../model';

export function needs(lines: readonly Line[]): AccountNeeds {
  const pay = lines.filter((line) => line.kind === 'earnings');
  if (lines.every((line) => line.origin === 'feed' && line.kind === 'employment' && !line.endDate))
    return { enrollment: true, history: null };
  if (pay.length < lines.length) return WHOLE_ACCOUNT;
  const from = firstDayOf(addMonths(monthOf(pay.map(({ periodBegin }) => periodBegin).reduce(earlier)), -1));
  return { enrollment: true, history: { from, through: LATEST_DATE } };
}
