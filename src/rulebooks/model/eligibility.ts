import { foldName } from '../../common/text/fold';
import type { CalendarDate } from '../../common/values/dates';
import type { Account } from './account';
import type { Answers, Progress } from './interview';
import type { AgencyInstruction, ProfileInstruction } from './line';
import type { Team } from './notice';
import type { Parameters } from './parameters';
import type { Code } from './code';

export interface JobTitle {
  code: string;
  name: string;
  /** Which of the rulebook's position tests it takes. */
  kind: string;
  employerTypes: string[];
  /** It is also offered to an employer, of any type, whose name holds one of these. */
  employerNames: string[];
  /** Replaces the type code that the rules would give a member. */
  typeCode: string | null;
}

export const isOfferedTo = (
  { employerTypes, employerNames }: JobTitle,
  employer: { name: string; type: string },
): boolean =>
  employerTypes.includes(employer.type) ||
  employerNames.some((name) => foldName(employer.name).includes(foldName(name)));

export interface InterviewFacts {
  today: CalendarDate;
  parameters: Parameters;
  /** `systems` are those that it has a reporting group for. */
  employer: { id: string; name: string; type: string; systems: readonly string[] };
  jobTitles: readonly JobTitle[];
  /** Whole, and empty for someone who is not on file. Null until the person has been looked up. */
  account: Account | null;
}

export interface Reason {
  rule: string;
  text: string;
  citation: string;
}

export const DETERMINATION_STATUSES = ['reportable', 'not-reportable', 'referred', 'position-only'] as const;
export const CHOICE_RIGHTS = ['plan-2-or-3', 'january-transfer', 'rate-option', 'herp-or-plan-3'] as const;

export interface ChoiceRight {
  kind: (typeof CHOICE_RIGHTS)[number];
  deadline: CalendarDate | null;
}

export interface RequiredDocument extends Code {
  /** The agency must see it. Otherwise the employer keeps it. */
  reviewed: boolean;
  /** If the agency declines it, the determination no longer holds. */
  decisive?: boolean;
}

export interface PositionFinding {
  jobTitle: string | null;
  name: string;
  positionId: string | null;
  beginDate: CalendarDate;
  system: string;
  /** Null when that is for the agency to say. */
  eligible: boolean | null;
}

/** How a person is to be reported. */
export interface Placement {
  system: string | null;
  plan: string | null;
  typeCode: string | null;
}

export interface Determination extends Placement {
  status: (typeof DETERMINATION_STATUSES)[number];
  position: PositionFinding;
  /** What the interview learned of them. Null when it was about a position alone. */
  person: Omit<ProfileInstruction, 'kind'> | null;
  choiceRight: ChoiceRight | null;
  referral: { kind: string; team: Team } | null;
  reasons: Reason[];
  nextSteps: string[];
  documents: RequiredDocument[];
  /** By code. */
  publications: string[];
  /** Those that are sent to the member. */
  memberPublications: string[];
}

export interface ReviewDecision extends Placement {
  kind: string;
  employerId: string;
  approved: boolean;
  date: CalendarDate;
}

export interface EligibilityRules {
  positionKinds: readonly Code[];
  /** `position` is known before the interview ends. */
  interview(answers: Answers, facts: InterviewFacts): Progress<Determination> & { position: PositionFinding | null };
  /** What the agency's decision on a referral or a document puts on the person's account, and asks of the employer. */
  afterReview(decision: ReviewDecision): { instructions: AgencyInstruction[]; consequence: string };
}

/** Something of the agency's to read or fill in. Staff maintain its address. */
export interface Publication {
  code: string;
  title: string;
  url: string;
}
