import { compareText } from '../../common/values/collections';
import type { CalendarDate, Month } from '../../common/values/dates';
import type { Cents, Hundredths, Rate } from '../../common/values/decimal';

// Most people have few or none of these, so each record keeps its own together, and leaves out what does not apply.

export const FIRST_CLASS_CITIES = ['Seattle', 'Spokane', 'Tacoma'] as const;
export const HERP_POSITION_TYPES = ['faculty', 'professional'] as const;
export const DEFERRAL_KINDS = ['pre-tax', 'roth'] as const;
export const EARNINGS_TIES = ['optional-bill', 'mandatory-bill', 'audit'] as const;
export const EARLY_RETIREMENT_CHOICES = ['2008-factors', '3-percent'] as const;
export const HERP_CHOICES = ['herp', 'drs-plan'] as const;

interface Stretch {
  beginDate: CalendarDate;
  endDate?: CalendarDate;
}

export interface CityService extends Stretch {
  city: (typeof FIRST_CLASS_CITIES)[number];
  retirementDate?: CalendarDate;
}

export interface HerpService extends Stretch {
  employerName: string;
  positionType: (typeof HERP_POSITION_TYPES)[number];
}

/** A monthly amount or a share of pay, from a date until the next election of its kind. */
export interface DeferralElection {
  effectiveDate: CalendarDate;
  kind: (typeof DEFERRAL_KINDS)[number];
  amount?: Cents;
  rate?: Rate;
}

/** Months whose earnings a bill or an audit relies on. */
export interface EarningsTie {
  kind: (typeof EARNINGS_TIES)[number];
  firstPeriod: Month;
  lastPeriod: Month;
}

/** Whether an elected or appointed official chose to be a member while in office with an employer. */
export interface OfficialDecision {
  employerId: string;
  optedIn: boolean;
  responseDate: CalendarDate;
  typeCode?: string;
}

/** What the agency's other systems know of a person. */
export interface MemberFacts {
  deathDate?: CalendarDate;
  beneficiaryDesignatedOn?: CalendarDate;
  firstClassCityHistory?: CityService[];
  herpHistory?: HerpService[];
  deferralElections?: DeferralElection[];
  earningsTies?: EarningsTie[];
  officialDecisions?: OfficialDecision[];
}

/** What they know of one membership. */
export interface MembershipFacts {
  /** Service from before the ledger begins, in hundredths of a month. */
  openingService?: Hundredths;
  /** The withdrawal on record when that figure was given, which it already allows for. A later one forfeits it. */
  openingServiceNetOf?: CalendarDate;
  retirementAppliedOn?: CalendarDate;
  retirementDate?: CalendarDate;
  retiredForDisability?: boolean;
  earlyRetirementChoice?: (typeof EARLY_RETIREMENT_CHOICES)[number];
  earlyRetirementChoiceDate?: CalendarDate;
  returnedToMembershipOn?: CalendarDate;
  disabilityApprovedOn?: CalendarDate;
  withdrawalPending?: boolean;
  /** Of the latest withdrawal. */
  withdrawalDate?: CalendarDate;
  convertedToSers?: boolean;
  /** From then on, they cannot rejoin this plan. */
  medicalStandardsFailedOn?: CalendarDate;
}

export interface Leave extends Stretch {
  type: string;
  /** For a duty disability, whether earnings and contributions went on. */
  paid?: boolean;
  /** An authorized leave that is a disciplinary suspension. */
  suspension?: boolean;
}

/** What an employer has said of a job beyond its dates and plan. */
export interface EmploymentDetails {
  positionTitle?: string;
  positionId?: string;
  herpChoice?: (typeof HERP_CHOICES)[number];
  herpPositionType?: (typeof HERP_POSITION_TYPES)[number];
  leaves?: Leave[];
  /** When it was found that the job had been eligible, which is then the start of the time to choose a plan. */
  discoveryDate?: CalendarDate;
  deferralsSuspendedOn?: CalendarDate;
  /** Whether, and when, pay will pass this year's compensation limit. */
  compensationLimitExceeded?: boolean;
  compensationLimitDate?: CalendarDate;
  /** When a working retiree passed the year's limit on hours. */
  hoursLimitDate?: CalendarDate;
  /** Why the rules must read more of this job's ledger than the months being reported. */
  lookBack?: { longPeriods?: boolean; contractsThrough?: CalendarDate };
}

/** What is left out stays, and null clears. */
export type Patch<Facts> = { [Name in keyof Facts]?: Facts[Name] | null };

/** The same value, however its keys are ordered and whatever is merely undefined. PostgreSQL keeps neither. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const [left, right] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  for (const key in left) if (!isSameData(left[key], right[key])) return false;
  for (const key in right) if (right[key] !== undefined && !(key in left)) return false;
  return true;
}

/** The very same object when nothing changes. */
export function patched<Facts extends object>(facts: Facts, patch: Patch<Facts> = {}): Facts {
  const given = Object.entries<unknown>(patch).filter(([, value]) => value !== undefined);
  const result = Object.fromEntries(
    Object.entries({ ...facts, ...Object.fromEntries(given) }).filter(([, value]) => value !== null),
  ) as Facts;
  return isSameData(result, facts) ? facts : result;
}

/** The latest election of each kind that has taken effect. */
export const electionsInForce = ({ deferralElections = [] }: MemberFacts, on: CalendarDate): DeferralElection[] =>
  DEFERRAL_KINDS.flatMap(
    (kind) =>
      deferralElections
        .filter((each) => each.kind === kind && each.effectiveDate <= on)
        .sort((a, b) => compareText(a.effectiveDate, b.effectiveDate))
        .at(-1) ?? [],
  );
