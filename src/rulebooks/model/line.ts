import type { CalendarDate } from '../../common/values/dates';
import type { Cents, Hundredths } from '../../common/values/decimal';
import type { Address, Name } from './profile';

/** Who the person is. What is left out stays as it is. */
export interface ProfileInstruction {
  kind: 'profile';
  name?: Name;
  gender?: string;
  birthDate?: CalendarDate;
  addresses?: Address[];
  /** The name only identifies the person, and must not replace the one on file. */
  keepName?: boolean;
}

/** An employment begins, ends, or both. */
export interface EmploymentInstruction {
  kind: 'employment';
  system: string;
  plan: string;
  typeCode?: string;
  beginDate?: CalendarDate;
  endDate?: CalendarDate;
}

/** Pay for a period, which may be a month or a pay period. Negative amounts take back earlier ones. */
export interface EarningsInstruction {
  kind: 'earnings';
  system: string;
  plan: string;
  typeCode?: string;
  periodBegin: CalendarDate;
  periodEnd: CalendarDate;
  paidDate: CalendarDate;
  status: string;
  hours: Hundredths;
  days: Hundredths;
  compensation: Cents;
  memberContribution: Cents;
  employerContribution: Cents;
}

/** Money for the member's own investment account: a defined contribution or a deferral. */
export interface ContributionInstruction {
  kind: 'contribution';
  system: string;
  paidDate: CalendarDate;
  amount: Cents;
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

/** One typed instruction about one person. It holds no SSN. */
export type Instruction =
  ProfileInstruction | EmploymentInstruction | EarningsInstruction | ContributionInstruction | PlanChoiceInstruction;

export const LINE_KINDS = [
  'profile',
  'employment',
  'earnings',
  'contribution',
  'plan-choice',
] as const satisfies Instruction['kind'][];

/** The type of the report that a line first came on. */
export type Origin = 'regular' | 'correction';

/** An instruction in its place in a report. */
export type Line<Of extends Instruction = Instruction> = Of & {
  number: number;
  origin: Origin;
  /** For a line on a draft of held lines, where the ledger's sequence stood when it was first held. */
  heldAt?: number;
  /** The codes of the rejections that the employer has overruled. */
  confirmed?: readonly string[];
  /** The SSN came too short, and was given leading zeros on a guess that has yet to be confirmed. */
  ssnPadded?: boolean;
};

export type ProfileLine = Line<ProfileInstruction>;
export type EmploymentLine = Line<EmploymentInstruction>;
export type EarningsLine = Line<EarningsInstruction>;
export type ContributionLine = Line<ContributionInstruction>;
export type PlanChoiceLine = Line<PlanChoiceInstruction>;
