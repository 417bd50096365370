import { ALL_DATES, type CalendarDate, type DateRange, LATEST_DATE, type Month } from '../../common/values/dates';
import type { Cents, Rate } from '../../common/values/decimal';
import type { Fraction } from '../../common/values/fraction';
import type { Amounts } from './amounts';
import type { EmploymentDetails, MemberFacts, MembershipFacts } from './facts';
import type { Origin } from './line';
import type { Particulars } from './particulars';
import type { Profile } from './profile';

export interface Member extends Profile {
  id: string;
  /** Given when they are first stored. */
  number?: number;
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
  employerType: string;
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
  /** The part of the pay that is above the year's limit, and so bears no member contribution. */
  excessCompensation: Cents;
  particulars: Particulars | null;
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
  /** Of those, only the periods that end on this day or later. */
  lastingUntil?: CalendarDate;
  /** Every month's service credit, whatever the history. */
  allService?: boolean;
  /** The yearly totals from this year on. */
  paidSince?: number;
  /** What is needed after all, given the memberships, the employments and those totals. */
  refine?: (outline: Account) => AccountNeeds;
}

export const WHOLE_ACCOUNT: AccountNeeds = { enrollment: true, history: ALL_DATES, paidSince: 0 };

/** What the rules need to know about one person, across all employers. */
export interface Account {
  /** Null for someone unknown; and, unless enrollment was asked for, for someone with no facts on file. */
  member: Member | null;
  /** Present when a line names them, so that the two can be compared. */
  name?: Pick<Profile, 'firstName' | 'middleName' | 'lastName'>;
  /** Of the names that their lines give, those that are another of the employer's people. */
  namesOfOthers?: string[];
  memberships: Membership[];
  periods: MembershipPeriod[];
  employments: Employment[];
  /** In the order posted. */
  entries: LedgerEntry[];
  credits: ServiceCredit[];
  /** As they stood before any line now being edited. */
  paid: PaidInYear[];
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
  paid: [],
  resemblesAnEmployee: false,
});

export const spanOf = (dates: { beginDate: CalendarDate; endDate: CalendarDate | null }): DateRange => ({
  from: dates.beginDate,
  through: dates.endDate ?? LATEST_DATE,
});

/** A running total of one plan's entries by the year they were paid, with all employers. The yearly limits go by these. */
export interface PaidInYear {
  year: number;
  system: string;
  plan: string;
  compensation: Cents;
  excessCompensation: Cents;
  employerContribution: Cents;
  definedContribution: Cents;
}

/** One month's service credit, and the rule that gave it. */
export interface CreditedMonth extends Fraction {
  month: Month;
  rule: string;
  explain(): string;
}
