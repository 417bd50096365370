import type { Message } from '../../common/messages/message';
import type { CalendarDate, DateRange } from '../../common/values/dates';
import type { Cents, Rate } from '../../common/values/decimal';
import type { Employment } from './account';
import type { ReportingGroup } from './group';
import type { Instruction } from './line';
import type { Notice, NoticeAbout } from './notice';
import type { AddedCode, Parameters } from './parameters';

export interface ReportingRules {
  /** A keyed line is a whole record: it is refused if it is wrong, and is carried forward whole, in order of SSN. */
  linesAreWholeRecords: boolean;
  /** The lists that staff may add codes to. */
  extensibleLists: readonly AddedCode['list'][];
  /** A rate whose class is a reporting group's number is that group's own. */
  hasEmployersOwnRates: boolean;
  linesHaveHours: boolean;
  /** Whether a system's service credit goes by the time reported. */
  hoursCountIn(system: string): boolean;
  /** Pay is reported for the month in which it was earned, so a pay period that spans two must be divided. */
  reportsByMonthEarned: boolean;
  /** Whether the members of a plan choose what they contribute, which then cannot be computed from their pay. */
  membersSetTheirAmount(system: string, plan: string): boolean;
  /** The last day employed, given what the state's employers call the termination date. */
  lastDayFor: (terminationDate: CalendarDate) => CalendarDate;
}

/** What one plan comes to, on a report or on the summary of one. */
export interface PlanTotals {
  plan: string;
  compensation: Cents;
  memberContributions: Cents;
  employerContributions: Cents;
}

export interface PlanRates {
  member: Rate;
  employer: Rate;
}

/** The employer sums up each report by plan. The summary is billed and drafted, and the report posts once that is paid. */
export interface SummaryRules {
  ratesOn(
    plan: string,
    date: CalendarDate,
    context: { group: ReportingGroup; parameters: Parameters },
  ): PlanRates | undefined;
  /** The fee on contributions that were due on one day and came on another. */
  feeFor(
    contributions: Cents,
    dueDate: CalendarDate,
    cameOn: CalendarDate,
    parameters: Parameters,
  ): { amount: Cents; dueDate: CalendarDate } | null;
}

export const RESOLUTIONS = ['set-termination-date', 'enter-leave', 'add-pay', 'move-wages'] as const;

export interface Resolution {
  action: (typeof RESOLUTIONS)[number];
  /** As the state's employers mean it. */
  terminationDate?: CalendarDate | null;
  leaveBeginDate?: CalendarDate;
  leaveEndDate?: CalendarDate;
  compensation?: Cents;
}

/** Payroll is compared with who is employed, and nothing posts while any rejection stands. */
export interface ReconciliationRules {
  /** By the code of its message, what probably lies behind each discrepancy, the likeliest first. */
  causes: ReadonlyMap<string, readonly { action: Resolution['action']; cause: string }[]>;
  /** What there is to say of a job with no pay for the period. */
  unpaid(job: Employment, name: string, payPeriod: DateRange): Message | undefined;
  /** One person's lines as they must be after a resolution, or what is wrong with it. */
  resolve(
    resolution: Resolution,
    facts: { job: Employment; lines: readonly Instruction[]; payPeriod: DateRange; paidDate: CalendarDate },
  ): { lines: Instruction[] } | { faults: Message[] };
}

/** What the agency does for members whom it enrolls from payroll, with no form. */
export interface MemberServiceRules {
  welcome(about: NoticeAbout, member: { name: string; memberNumber: string }): Notice;
  beneficiaryReminderDays: number;
  beneficiaryReminder(about: NoticeAbout, member: { name: string; memberNumber: string }): Notice;
  /** The choice that an election of the optional plan enters. */
  optionalPlanChoice: string;
}

export const formatMemberNumber = (number: number): string => String(number).padStart(9, '0');
