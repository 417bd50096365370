import { EARLIEST_DATE, LATEST_DATE } from '../../../common/values/dates';
import { amount } from '../../../common/values/decimal';
import type { Code, Limit } from '../../model';
import { IRS_LIMIT_CODES, IRS_LIMITS } from '../../model/irs-limits';

export const LIMIT_CODES: readonly Code[] = [
  ...IRS_LIMIT_CODES,
  {
    code: 'monthly-hours-warning',
    meaning: 'The hours in one month with one employer above which a report gets a warning',
  },
];

export const LIMITS: readonly Limit[] = [
  ...IRS_LIMITS,
  {
    code: 'monthly-hours-warning',
    value: amount('300'),
    // A check on typing rather than a point of law, so it applies to any earning period.
    effectiveFrom: EARLIEST_DATE,
    knownThrough: LATEST_DATE,
    source: 'http://www.drs.wa.gov/employer/EmployerHandbook/chpt9/edits_errorTypes.htm',
  },
];
