import type { Message, MessageTemplate } from '../../common/messages/message';
import { required } from '../../common/values/collections';
import type { CalendarDate, DateRange, Month } from '../../common/values/dates';
import type { Cents } from '../../common/values/decimal';
import type { Account, AccountNeeds, CreditedMonth, Membership } from './account';
import type { Amounts } from './amounts';
import type { Changes } from './changes';
import { type Code, codesOf } from './code';
import type { EligibilityRules, JobTitle, Publication } from './eligibility';
import type { FilePage, FileReader, LayoutChanges } from './file';
import type { ReportingGroup } from './group';
import type { RecordLayout } from './layout';
import type { Line } from './line';
import type { Notice, NoticeTemplate } from './notice';
import type { Figures, Parameters } from './parameters';
import type { PaymentRules } from './payments';
import type { PlanChoiceRules } from './plan-choice';
import type { MemberServiceRules, ReconciliationRules, ReportingRules, SummaryRules } from './processes';
import type { ReportHeading, ReportType, Summary, Totals } from './report';
import type { AccountPart, Relationship, Standing, Viewpoint } from './standing';
import type { WatchRules } from './watch';

export interface EditContext {
  today: CalendarDate;
  source: 'employer' | 'staff' | 'import';
  group: ReportingGroup;
  parameters: Parameters;
  /** Of the report being edited. */
  period?: Month;
  /** The pay period that a regular report must account for, where payroll is reconciled. */
  payPeriod?: DateRange | null;
  /** Names the records that an edit creates. No rule may depend on what it returns. */
  newId: () => string;
}

/** The result of editing one person's lines. */
export interface Outcome {
  messages: Message[];
  /** The numbers of the lines that will post. */
  accepted: number[];
  /** The numbers of the lines kept back to be corrected. */
  held: number[];
  changes: Changes;
  /** To be sent if the changes post. */
  notices: Notice[];
  /** To be sent because the lines were reported at all, even if they are held. */
  alarms: Notice[];
}

export interface ReportFacts {
  period: Month;
  type: ReportType;
  acceptedLines: number;
  /** Null when the report did not come from a file. */
  summary: Summary | null;
  reported: Totals;
  restates: Month | null;
  /** For a report with no lines, the employer contributions of the group's accepted reports. */
  billedBefore: Cents;
}

export interface ReportOutcome {
  /** A rejection here rejects all of the report. */
  messages: Message[];
  /** What is owed for a report that is only a summary, and so posts to nobody's account. */
  charged?: Amounts & { plan: string };
}

/** One of the regular reports that a group owes for a period. */
export interface ReportDue {
  version: number;
  dueDate: CalendarDate;
  /** The last day on which it escapes a late fee, or null if it never bears one. */
  timelyThrough: CalendarDate | null;
  /** For a report that follows the payroll calendar. */
  payday: CalendarDate | null;
}

export interface RetirementSystem extends Code {
  /** Those that lines may be reported under, and those that a person can be a member of. */
  plans: readonly string[];
  memberPlans: readonly string[];
}

/** What is needed to make lines out of ledger entries. */
export interface StatusRules {
  regular: string;
  overtime: string;
  /** The other kinds of pay that a payroll export often has a column for. */
  otherPay: readonly string[];
  /** Such pay is likely to come again next month. */
  recurs(status: string): boolean;
  /** Its entries are the shares of a payment for a longer period. */
  isSpread(status: string): boolean;
  asSent(status: string, group: ReportingGroup): string;
}

/** One state's pension law, as plain functions and data. Abstract so that it can be injected by type. */
export abstract class Rulebook {
  abstract readonly id: string;
  abstract readonly timeZone: string;
  abstract readonly systems: readonly RetirementSystem[];
  abstract readonly employerTypes: readonly Code[];
  abstract readonly rateClasses: readonly Code[];
  abstract readonly limitCodes: readonly Code[];
  /** The figures an installation starts with. Staff maintain them from then on. */
  abstract readonly shipped: Figures & { jobTitles: readonly JobTitle[]; publications: readonly Publication[] };
  abstract readonly messages: readonly MessageTemplate[];
  abstract readonly notices: readonly NoticeTemplate[];
  /** The other codes that lines carry, by the name of their field. */
  abstract readonly codeLists: Readonly<Record<string, readonly Code[]>>;

  abstract readonly visibility: Readonly<Record<AccountPart, readonly Relationship[]>>;

  /** Each process is null where the state does not have it. */
  abstract readonly eligibility: EligibilityRules | null;
  abstract readonly planChoice: PlanChoiceRules | null;
  abstract readonly watches: WatchRules | null;
  abstract readonly summaries: SummaryRules | null;
  abstract readonly reconciliation: ReconciliationRules | null;
  abstract readonly memberServices: MemberServiceRules | null;
  abstract readonly reporting: ReportingRules;
  abstract readonly payments: PaymentRules;
  abstract readonly statuses: StatusRules;
  /** The records of its own file formats, by name. */
  abstract readonly layouts: ReadonlyMap<string, RecordLayout>;
  /** The system whose participants elect what is deducted, if there is one. */
  abstract readonly deferralSystem: string | null;

  abstract standingOf(account: Account, viewpoint: Viewpoint): Standing;

  /** Every month of the membership that has earnings or credit, and why it has the credit that it does. */
  abstract explainCredit(account: Account, membership: Membership, parameters: Parameters): CreditedMonth[];

  /** Undefined if the file is not in one of the rulebook's own formats. */
  abstract openFile(page: FilePage, changes: LayoutChanges): FileReader | undefined;

  /** Which of the account's larger parts `edit` must be given for these lines. */
  abstract needs(lines: readonly Line[], parameters: Parameters): AccountNeeds;

  /** Everything there is to say about one person's lines, given in any order, and the changes they make. */
  abstract edit(account: Account, lines: readonly Line[], context: EditContext): Outcome;

  /** What there is to say about a report as a whole. */
  abstract editReport(report: ReportFacts, context: EditContext): ReportOutcome;

  /** Whether a reporting group owes a report every month. */
  abstract reportsMonthly(group: { system: string; hasEmployees: boolean }): boolean;

  /** The regular reports of a period, never none, when the employer has said to expect this many. Payment is due with each. */
  abstract reportsDue(group: ReportingGroup, period: Month, expected: number): ReportDue[];

  /** The fee for being late on these days, given the pay that the group reported in the last six months. */
  abstract lateFee(
    days: readonly CalendarDate[],
    recent: { compensation: Cents; fees: Cents },
    parameters: Parameters,
  ): Cents;
}

export function dueDateOf(
  rulebook: Rulebook,
  group: ReportingGroup,
  { period, type, version }: Omit<ReportHeading, 'reportingGroup'>,
): CalendarDate {
  const due = rulebook.reportsDue(group, period, version);
  return required((type === 'regular' ? due[version - 1] : undefined) ?? due.at(-1), 'A due date').dueDate;
}

/** Every message and notice that an installation can give: its rulebook's, and the application's own. */
export abstract class Catalogue {
  abstract readonly messages: readonly MessageTemplate[];
  abstract readonly notices: readonly NoticeTemplate[];
}

/** The codes of the rejections that an employer may overrule. */
export const confirmableIn = ({ messages }: Rulebook): string[] =>
  codesOf(messages.filter(({ confirmable }) => confirmable));
