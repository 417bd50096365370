import { message } from '../../../common/messages/message';
import { distinct } from '../../../common/values/collections';
import { monthOf, monthsThrough, yearAround } from '../../../common/values/dates';
import {
  type Account,
  type CreditedMonth,
  type Employment,
  type LedgerEntry,
  type Line,
  type Membership,
  Parameters,
  recordCredit,
  Worksheet,
} from '../../model';
import { isEducation, JULY, NON_CONTRIBUTING, SEPTEMBER } from '../codes';
import { contributingJobs } from '../standing/membership-status';
import { isPayTested, monthlyCredit, payFloorIn } from './monthly-credit';
import { fiscalYearCredit, schoolYearCredit } from './yearly-credit';

export const minimumWageMissing = message({
  code: 'minimum-wage-missing',
  severity: 'rejection',
  field: 'earningPeriod',
  text: "An official's service credit goes by the state's minimum wage, and none is on file for {month}.",
  remedy: "The agency's staff must load the limit `minimum-wage`; then submit the report again.",
});

/** These rules have been the law since this date. Earlier service comes in as an opening figure. */
const RULES_BEGAN = '1991-09-01';

/** The month that a plan's year of credit begins with, unless it earns month by month. */
function firstMonthOfYear(
  { system, plan }: { system: string; plan: string },
  jobs: readonly Employment[],
): number | undefined {
  if (system === 'TRS') return plan === '1' ? JULY : SEPTEMBER;
  return system === 'SERS' || (system === 'PERS' && jobs.some(({ employerType }) => isEducation(employerType)))
    ? SEPTEMBER
    : undefined;
}

export const firstMonthsOfCreditYears = (account: Account, lines: readonly Line[]): number[] =>
  account.memberships.flatMap(
    (membership) =>
      firstMonthOfYear(membership, account.employments) ??
      // The job being reported may be their first in education.
      (lines.some(({ kind }) => kind === 'employment') ? SEPTEMBER : []),
  );

/** A line that can change credit although it posts nothing. */
export const bearsOnCredit = (line: Line): boolean =>
  (line.kind === 'employment' && (line.endDate ?? line.employmentId) !== undefined) ||
  (line.kind === 'leave' && line.system === 'LEOFF') ||
  (line.kind === 'membership' && line.facts?.retirementDate !== undefined);

function entriesOf(jobs: readonly Employment[], entries: readonly LedgerEntry[]): LedgerEntry[] {
  return entries.filter(
    ({ kind, plan, periodBegin, employmentId }) =>
      kind === 'earnings' &&
      plan !== NON_CONTRIBUTING &&
      periodBegin >= RULES_BEGAN &&
      jobs.some(({ id }) => id === employmentId),
  );
}

/** Works out afresh each month, or each year, that the given entries fall in. */
function creditAround(
  touching: readonly LedgerEntry[],
  account: Account,
  membership: Membership,
  parameters: Parameters,
): CreditedMonth[] {
  const jobs = contributingJobs(membership, account);
  const touched = distinct(entriesOf(jobs, touching).map(({ periodBegin }) => periodBegin)).sort();
  if (touched.length === 0) return [];
  const [entries, facts, first] = [
    entriesOf(jobs, account.entries),
    { membership, jobs, parameters },
    firstMonthOfYear(membership, jobs),
  ];

  if (first === undefined)
    return distinct(touched.map(monthOf)).map((month) =>
      monthlyCredit(
        month,
        entries.filter(({ periodBegin }) => periodBegin.startsWith(month)),
        facts,
      ),
    );
  return distinct(touched.map((date) => yearAround(date, first).from)).flatMap((from) => {
    const months = monthsThrough(monthOf(from), monthOf(yearAround(from, first).through));
    return first === JULY ? fiscalYearCredit(months, entries) : schoolYearCredit(months, entries, facts);
  });
}

export const explainCredit = (account: Account, membership: Membership, parameters: Parameters): CreditedMonth[] =>
  creditAround(account.entries, account, membership, parameters).filter(
    ({ month, numerator }) =>
      numerator > 0 ||
      account.entries.some(({ system, periodBegin }) => system === membership.system && periodBegin.startsWith(month)),
  );

export function creditService(sheet: Worksheet, newEntries: readonly LedgerEntry[]): void {
  const { account, context, lines } = sheet;
  const touching = lines.some(bearsOnCredit) ? account.entries : newEntries;
  for (const membership of account.memberships)
    recordCredit(sheet, membership, creditAround(touching, account, membership, context.parameters));

  for (const entry of sheet.byEmployer ? newEntries : []) {
    if (entry.compensation <= 0 || entry.periodBegin < RULES_BEGAN || !isPayTested(entry)) continue;
    const month = monthOf(entry.periodBegin);
    sheet.say(
      sheet.lineOf(entry),
      payFloorIn(month, context.parameters) === undefined && minimumWageMissing({ month }),
    );
  }
}
