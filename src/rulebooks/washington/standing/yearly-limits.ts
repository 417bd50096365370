import { type CalendarDate, yearOf } from '../../../common/values/dates';
import { sumOf } from '../../../common/values/decimal';
import {
  type Account,
  DEFERRAL_KINDS,
  type DeferralStanding,
  type LimitStanding,
  type Member,
  netOf,
  type Viewpoint,
} from '../../model';
import { isSavingsProgram, NON_CONTRIBUTING } from '../codes';
import { enteredOn, isRetired } from './membership-status';

const GRANDFATHERED_BEFORE = '1996-01-01';
const CATCH_UP_AGE = 50;

/** Exactly the limit is still within it. */
function standing(
  year: number,
  limit: number,
  used: number,
  [warning, approaching] = [limit * 80, limit * 90],
): LimitStanding {
  const level =
    used > limit
      ? 'exceeded'
      : used * 100 >= approaching
        ? 'approaching'
        : used * 100 >= warning
          ? 'warning'
          : 'within';
  return { year, limit, used, level };
}

/** Members from before 1996, in a state system or a first class city's, have no compensation limit (WAC 415-02-752). */
export function compensationStanding(
  account: Account,
  member: Member,
  { today, parameters }: Viewpoint,
): LimitStanding | null {
  const pensions = account.memberships.filter(({ system }) => !isSavingsProgram(system));
  const entries = [
    ...pensions.map((each) => enteredOn(each, account)),
    ...(member.facts.firstClassCityHistory ?? []).map(({ beginDate }) => beginDate),
  ];
  const limit = parameters.yearlyLimit('compensation-limit', yearOf(today));
  if (limit === undefined || entries.some((date) => date !== undefined && date < GRANDFATHERED_BEFORE)) return null;
  const paid = account.entries.filter(
    (entry) => entry.plan !== NON_CONTRIBUTING && yearOf(entry.paidDate) === yearOf(today),
  );
  return standing(yearOf(today), limit, netOf(paid).compensation);
}

/** Type 99 is a retiree in an ineligible position, whose hours do not count. */
export function retireeHoursStanding(
  { memberships, entries }: Account,
  { today, parameters }: Viewpoint,
): LimitStanding | null {
  const pensions = memberships.filter((each) => isRetired(each, today) && !isSavingsProgram(each.system));
  if (pensions.length === 0) return null;
  // A TRS 1 retiree's year runs from July.
  const fiscal = pensions.some(({ system, plan }) => system === 'TRS' && plan === '1');
  const year = yearOf(today) - Number(fiscal && today.slice(5) < '07-01');
  const [from, until] = fiscal ? [`${year}-07-01`, `${year + 1}-07-01`] : [`${year}-01-01`, `${year + 1}-01-01`];
  const retiredOn = pensions.map(({ facts }) => facts.retirementDate ?? '').sort()[0] ?? '';
  const worked = entries.filter(
    ({ plan, typeCode, periodBegin, periodEnd }) =>
      plan === NON_CONTRIBUTING &&
      typeCode !== '99' &&
      periodBegin >= from &&
      periodBegin < until &&
      periodEnd >= retiredOn,
  );

  const exceptions = worked.map(
    ({ typeCode }) => parameters.limitOn(`retiree-hours-type-${typeCode ?? ''}`, today) ?? 0,
  );
  const limit = Math.max(parameters.limitOn('retiree-hours', today) ?? 0, ...exceptions);
  const warnAbove = parameters.limitOn('retiree-hours-warning', today) ?? limit;
  return standing(year, limit, netOf(worked).hours, [(warnAbove + 1) * 100, limit * 90]);
}

export function deferralStanding(
  { memberships, employments, entries }: Account,
  member: Member,
  { today, parameters }: Viewpoint,
): DeferralStanding | null {
  const elections = member.facts.deferralElections ?? [];
  if (elections.length === 0 && !memberships.some(({ system }) => system === 'DCP')) return null;
  const inForce = DEFERRAL_KINDS.flatMap(
    (kind) =>
      elections
        .filter((each) => each.kind === kind && each.effectiveDate <= today)
        .sort((a, b) => (a.effectiveDate < b.effectiveDate ? 1 : -1))[0] ?? [],
  );

  const year = yearOf(today);
  const base = parameters.yearlyLimit('deferral-limit', year);
  const catchUp =
    year - yearOf(member.birthDate) >= CATCH_UP_AGE ? (parameters.yearlyLimit('catch-up-age-50', year) ?? 0) : 0;
  const deferred = netOf(entries.filter((entry) => entry.system === 'DCP' && yearOf(entry.paidDate) === year));
  const ends = employments.filter(({ system }) => system === 'DCP').map(({ endDate }): CalendarDate | null => endDate);
  return {
    monthlyAmount: sumOf(inForce, ({ amount = 0 }) => amount),
    rate: sumOf(inForce, ({ rate = 0 }) => rate),
    limit:
      base === undefined
        ? null
        : standing(year, base + catchUp, deferred.definedContribution + deferred.employerContribution),
    separationDate: ends.includes(null) ? null : (ends.sort().at(-1) ?? null),
  };
}
