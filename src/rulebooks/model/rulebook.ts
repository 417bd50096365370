import type { Message, MessageTemplate } from '../../common/messages/message';
import type { CalendarDate, Month } from '../../common/values/dates';
import type { Account, AccountNeeds } from './account';
import type { Changes } from './changes';
import { type Code, codesOf } from './code';
import type { PlanChoiceRules } from './plan-choice';
import type { EligibilityRules, JobTitle, Publication } from './eligibility';
import type { Instruction, Line } from './line';
import type { NoticeTemplate } from './notice';
import type { ContributionRate, Limit, Parameters } from './parameters';
import type { ReportHeading, Summary, Totals } from './report';
import type { AccountPart, Relationship, Standing, Viewpoint } from './standing';

export const STATUS_VOCABULARIES = ['standard', 'payroll'] as const;

/** How one reporting group's reports are to be read. */
export interface ReportingSettings {
  statusVocabulary: (typeof STATUS_VOCABULARIES)[number];
  contributionsTaxed: boolean;
  rejectWrongContributions: boolean;
}

/** The reporting group that lines came from. */
export interface ReportingGroup extends ReportingSettings {
  id: string;
  number: string;
  system: string;
  employerId: string;
  employerType: string;
}

/** Stands for the group when the agency itself speaks. It has no employees and reports to no system. */
export const THE_AGENCY: ReportingGroup = {
  id: '',
  number: '',
  system: '',
  employerId: '',
  employerType: '',
  statusVocabulary: 'standard',
  contributionsTaxed: false,
  rejectWrongContributions: false,
};

export interface EditContext {
  today: CalendarDate;
  source: 'employer' | 'staff' | 'import';
  group: ReportingGroup;
  parameters: Parameters;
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
}

export interface ReportFacts {
  period: Month;
  /** Null when the report did not come from a file. */
  summary: Summary | null;
  reported: Totals;
  today: CalendarDate;
}

export type FileRecord =
  | { heading: ReportHeading; summary: Summary }
  | { heading: ReportHeading; ssn: string; ssnPadded: boolean; instruction: Instruction };

/** Reads one file, a line at a time. */
export interface FileReader {
  /** The line's record, or what is wrong with it; a blank or a comment has nothing wrong. Throws `UnreadableFile`. */
  read(text: string, line: number): FileRecord | Message[];
  /** What is wrong with the file as a whole, now that its reporting groups are known. */
  finish(groups: readonly ReportingGroup[]): Message[];
}

export interface RetirementSystem extends Code {
  /** Those that lines may be reported under, and those that a person can be a member of. */
  plans: readonly string[];
  memberPlans: readonly string[];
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
  abstract readonly shipped: {
    rates: readonly ContributionRate[];
    limits: readonly Limit[];
    cities: readonly string[];
    jobTitles: readonly JobTitle[];
    publications: readonly Publication[];
  };
  abstract readonly messages: readonly MessageTemplate[];
  abstract readonly notices: readonly NoticeTemplate[];
  /** The other codes that lines carry, by the name of their field. */
  abstract readonly codeLists: Readonly<Record<string, readonly Code[]>>;

  abstract readonly visibility: Readonly<Record<AccountPart, readonly Relationship[]>>;

  abstract readonly eligibility: EligibilityRules;

  abstract readonly planChoice: PlanChoiceRules;

  abstract standingOf(account: Account, viewpoint: Viewpoint): Standing;

  abstract openFile(): FileReader;

  /** Which of the account's larger parts `edit` must be given for these lines. */
  abstract needs(lines: readonly Line[]): AccountNeeds;

  /** Everything there is to say about one person's lines, given in any order, and the changes they make. */
  abstract edit(account: Account, lines: readonly Line[], context: EditContext): Outcome;

  /** What there is to say about a report as a whole. A rejection here rejects all of it. */
  abstract editReport(report: ReportFacts): Message[];

  /** Whether a reporting group owes a report every month. */
  abstract reportsMonthly(group: { system: string; hasEmployees: boolean }): boolean;

  /** When the report for a period, and its payment, are due. */
  abstract dueDate(period: Month): CalendarDate;
}

/** Every message and notice that an installation can give: its rulebook's, and the application's own. */
export abstract class Catalogue {
  abstract readonly messages: readonly MessageTemplate[];
  abstract readonly notices: readonly NoticeTemplate[];
}

/** The codes of the rejections that an employer may overrule. */
export const confirmableIn = ({ messages }: Rulebook): string[] =>
  codesOf(messages.filter(({ confirmable }) => confirmable));
