import { type CalendarDate, type DateRange, LATEST_DATE, type Month } from '../../common/values/dates';
import type { Rate } from '../../common/values/decimal';
import type { Fraction } from '../../common/values/fraction';
import type { Amounts } from './amounts';
import type { EmploymentDetails, MemberFacts, MembershipFacts } from './facts';
import type { Origin } from './line';
import type { Profile } from './profile';

export interface Member extends Profile {
  id: string;
  facts: MemberFacts;
}

/** A person's standing in one retirement system. */
export interface Membership {
  id: string;
  memberId: string;
  system: string;
  plan: string;
  /** A substitute's or retiree's place in a system is only potential. A payee's account holds a share of someone else's pension. */
  beganAs: 'member' | 'potential-member' | 'legal-order-payee';
  entryDate: CalendarDate;
  planChoice: string | null;
  planChoiceDate: CalendarDate | null;
  facts: MembershipFacts;
}

/** An unbroken stretch of a membership. Withdrawing or retiring ends one, and coming back begins another. */
export interface MembershipPeriod {
  id: string;
  memberId: string;
  membershipId: string;
  beginDate: CalendarDate;
  endDate: CalendarDate | null;
}

export interface Employment {
  id: string;
  memberId: string;
  membershipId: string;
  membershipPeriodId: string;
  employerId: string;
  reportingGroupId: string;
  system: string;
  /** The plan that this job is reported under, which for a retiree or a substitute is not the membership's. */
  plan: string;
  typeCode: string | null;
  beginDate: CalendarDate;
  /** The last day employed. */
  endDate: CalendarDate | null;
  rateOption: string | null;
  investmentProgram: string | null;
  details: EmploymentDetails;
}

export const ENTRY_KINDS = ['earnings', 'contribution', 'transfer'] as const;

/** What a line posted. It is never changed: a correction is another entry. */
export interface LedgerEntry extends Amounts {
  id: string;
  memberId: string;
  employmentId: string;
  employerId: string;
  lineNumber: number;
  /** Counts the entries of a line that makes several. */
  part: number;
  /** The order of posting. Null until it has posted. */
  sequence: number | null;
  origin: Origin;
  wasHeld: boolean;
  kind: (typeof ENTRY_KINDS)[number];
  system: string;
  plan: string;
  typeCode: string | null;
  status: string | null;
  periodBegin: CalendarDate;
  periodEnd: CalendarDate;
  paidDate: CalendarDate;
  memberRate: Rate | null;
  employerRate: Rate | null;
  /** The member's money was taxed before it was contributed. */
  taxed: boolean;
  /** The contributions are as the employer sent them, and not what the rates give. */
  discrepancy: boolean;
}

/** The months of service earned in one calendar month, across all employers. */
export interface ServiceCredit extends Fraction {
  memberId: string;
  membershipId: string;
  month: Month;
}

/** Most lines are a month's pay for someone long enrolled, and reading no more than they need halves their cost. */
export interface AccountNeeds {
  /** The profile and the membership periods. */
  enrollment: boolean;
  /** The ledger entries and service credit of the earning periods that begin in these dates. */
  history: DateRange | null;
  /** All their service credit, if they belong to any system but this one. */
  serviceOutside?: string;
}

/** What the rules need to know about one person, across all employers. */
export interface Account {
  /** Null for someone the agency has never heard of, and when enrollment was not asked for. */
  member: Member | null;
  memberships: Membership[];
  periods: MembershipPeriod[];
  employments: Employment[];
  /** In the order posted. */
  entries: LedgerEntry[];
  credits: ServiceCredit[];
  /** For a new person: one of this employer's people has their name and birth date, and nearly their SSN. */
  resemblesAnEmployee: boolean;
}

export const emptyAccount = (): Account => ({
  member: null,
  memberships: [],
  periods: [],
  employments: [],
  entries: [],
  credits: [],
  resemblesAnEmployee: false,
});

export const spanOf = (dates: { beginDate: CalendarDate; endDate: CalendarDate | null }): DateRange => ({
  from: dates.beginDate,
  through: dates.endDate ?? LATEST_DATE,
});
