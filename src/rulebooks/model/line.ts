import type { Message } from '../../common/messages/message';
import type { CalendarDate, DateRange, Month } from '../../common/values/dates';
import type { Cents, Hundredths } from '../../common/values/decimal';
import type { Amounts } from './amounts';
import type { EmploymentDetails, Leave, MemberFacts, MembershipFacts, Patch } from './facts';
import type { CashOut, Contract } from './particulars';
import type { Address, Email, Name, Phone } from './profile';

/** Who the person is. What is left out stays as it is. */
export interface ProfileInstruction {
  kind: 'profile';
  name?: Partial<Name>;
  gender?: string;
  birthDate?: CalendarDate;
  addresses?: Address[];
  phones?: Phone[];
  emails?: Email[];
  /** A list that is given is the whole list, rather than a change to the items of its kinds. */
  replaceContacts?: boolean;
  /** The name only identifies the person, and must not replace the one on file. */
  keepName?: boolean;
}

/** An employment begins, ends, or both. */
export interface EmploymentInstruction {
  kind: 'employment';
  system: string;
  /** Empty for whichever plan an employment on file is in. */
  plan: string;
  typeCode?: string;
  /** Names the employment, so that its begin date can be corrected. */
  employmentId?: string;
  beginDate?: CalendarDate;
  /** Null reopens it. */
  endDate?: CalendarDate | null;
  details?: Patch<Omit<EmploymentDetails, 'leaves'>>;
}

export interface LeaveInstruction extends Omit<Leave, 'type'> {
  kind: 'leave';
  system: string;
  employmentId?: string;
  type?: string;
  /** Removes a leave that was reported by mistake. */
  cancel?: boolean;
}

export const ADJUSTMENTS = ['PRIOR', 'RETRO'] as const;

/** Where one record says all there is to say of a person, what it carries beside their pay. */
export interface RecordFacts extends Contract {
  person?: Omit<ProfileInstruction, 'kind'>;
  /** The first and last days employed. */
  job?: { beginDate?: CalendarDate; endDate?: CalendarDate };
  memberNumber?: number;
  /** It corrects a period that has posted, or reports one that never did. */
  adjustment?: (typeof ADJUSTMENTS)[number];
  /** The day that a waiting period ends. */
  eligibilityDate?: CalendarDate;
  vacationHours?: Hundredths;
}

/** Pay for a period, which may be a month or a pay period. Negative amounts take back earlier ones. */
export interface EarningsInstruction extends CashOut, RecordFacts {
  kind: 'earnings';
  system: string;
  /** Empty for whichever plan the employment is in. */
  plan: string;
  typeCode?: string;
  periodBegin: CalendarDate;
  periodEnd: CalendarDate;
  paidDate: CalendarDate;
  status: string;
  hours: Hundredths;
  days: Hundredths;
  compensation: Cents;
  /** A contribution that is left out is computed. */
  memberContribution?: Cents;
  employerContribution?: Cents;
  /** During a duty disability, whether this was really paid. */
  paid?: boolean;
  /** The contract or military discharge that supports it. */
  documentId?: string;
}

/** Money for the member's own investment account: a defined contribution or a deferral. */
export interface ContributionInstruction {
  kind: 'contribution';
  system: string;
  paidDate: CalendarDate;
  /** Left out, it is computed from the member's rate option. */
  amount?: Cents;
  employerAmount?: Cents;
  taxed?: boolean;
  investmentProgram?: string;
  rateOption?: string;
}

export interface PlanChoiceInstruction {
  kind: 'plan-choice';
  system: string;
  date: CalendarDate;
  choice: string;
}

export interface MemberFactsInstruction {
  kind: 'member-facts';
  facts?: Patch<MemberFacts>;
  /** Items to put in their lists, leaving the rest of each list as it is. */
  add?: Omit<MemberFacts, 'deathDate' | 'beneficiaryDesignatedOn'>;
}

/** The membership named, or else the person's in that system, which is created if they have none. */
export interface MembershipInstruction {
  kind: 'membership';
  membershipId?: string;
  system: string;
  plan?: string;
  legalOrderPayee?: boolean;
  entryDate?: CalendarDate;
  planChoice?: string | null;
  planChoiceDate?: CalendarDate | null;
  facts?: Patch<MembershipFacts>;
}

export interface PastEarningsInstruction extends Pick<
  EarningsInstruction,
  'system' | 'periodBegin' | 'periodEnd' | 'paidDate'
> {
  kind: 'past-earnings';
  plan?: string;
  /** Left out for a defined contribution or deferral alone. */
  status?: string;
  amounts: Amounts;
  /** Of the member's contribution, what has since moved to their investment account. */
  transferred: Cents;
  /** Where the ledger's sequence stood when this run of the import began. */
  since: number;
}

/** What only the agency may say. */
export type AgencyInstruction = MemberFactsInstruction | MembershipInstruction | PastEarningsInstruction;

/** One typed instruction from an employer about one person. It holds no SSN. */
export type Instruction =
  | ProfileInstruction
  | EmploymentInstruction
  | LeaveInstruction
  | EarningsInstruction
  | ContributionInstruction
  | PlanChoiceInstruction;

export const LINE_KINDS = [
  'profile',
  'employment',
  'leave',
  'earnings',
  'contribution',
  'plan-choice',
] as const satisfies Instruction['kind'][];

/** The type of the report that a line first came on, if it came on one. */
export type Origin = 'regular' | 'correction' | 'feed' | 'import' | 'direct';

/** What a row of an employer's own export says beside its instruction. */
export interface LineSource {
  /** Given when more than one sheet is read. */
  sheet?: string;
  /** The person's name, as it was written. */
  name?: string;
  /** The date paid, when the row gives one. */
  paidDate?: CalendarDate;
  /** The whole pay period, when the line is one month's share of it. */
  payPeriod?: DateRange;
  /** Tells one of a person's jobs from another. Given when the map reads hire or termination dates. */
  job?: string;
  /** The row has a place for a termination date, and none in it. */
  goesOn?: true;
  /** The line is a member's contribution that had a row of its own. */
  withheld?: true;
  /** What reading the row left in doubt. */
  doubts?: Message[];
}

/** An instruction in its place in a report. */
export type Line<Of extends Instruction | AgencyInstruction = Instruction | AgencyInstruction> = Of & {
  number: number;
  origin: Origin;
  /** For a line on a draft of held lines, where the ledger's sequence stood when it was first held. */
  heldAt?: number;
  /** The codes of the rejections that the employer has overruled. */
  confirmed?: readonly string[];
  /** The SSN came too short, and was given leading zeros on a guess that has yet to be confirmed. */
  ssnPadded?: boolean;
  source?: LineSource;
  /** The line says what this earning period should have been, rather than what to add to it. */
  restates?: Month;
  /** Where the ledger's sequence stood when that was said. */
  restatedAt?: number;
};

export type ProfileLine = Line<ProfileInstruction>;
export type EmploymentLine = Line<EmploymentInstruction>;
export type EarningsLine = Line<EarningsInstruction>;
export type ContributionLine = Line<ContributionInstruction>;
export type PlanChoiceLine = Line<PlanChoiceInstruction>;
export type LeaveLine = Line<LeaveInstruction>;
export type MemberFactsLine = Line<MemberFactsInstruction>;
export type MembershipLine = Line<MembershipInstruction>;
export type PastEarningsLine = Line<PastEarningsInstruction>;
