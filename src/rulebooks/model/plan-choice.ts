import type { CalendarDate, Month } from '../../common/values/dates';
import type { Account, Employment, Membership } from './account';
import type { ChoiceRight, Publication } from './eligibility';
import type { Notice } from './notice';

/** Something that a member has yet to choose in one membership. */
export interface OpenChoice extends ChoiceRight {
  membershipId: string;
  system: string;
  /** When the time to choose began. */
  startDate: CalendarDate;
  /** The code that is entered if they do not. */
  defaultChoice: string | null;
}

export const FORM_STATUSES = ['on-file', 'valid', 'returned'] as const;

/** The member's signed choice, and what the agency made of it. */
export interface ChoiceForm {
  id: string;
  status: (typeof FORM_STATUSES)[number];
  reviewedOn: CalendarDate | null;
  /** What it says if it is valid, or what it lacks if it was returned. */
  finding: string | null;
}

/** Who notices are about, and for. */
export interface Audience {
  memberId: string;
  name: string;
  /** Those that employ them in the membership. */
  employerIds: string[];
  /** Those of them with whom they have chosen no contribution rate. */
  employersWithoutRate: string[];
  publications: readonly Publication[];
}

export interface PlanChoiceRules {
  openChoices(account: Account, today: CalendarDate): OpenChoice[];
  /** The notices that are due on a date. Each has the same occasion for as long as it is due, so it is sent once. */
  reminders(choice: OpenChoice, audience: Audience, today: CalendarDate, form?: ChoiceForm): Notice[];
  formNotices(choice: Pick<OpenChoice, 'system'>, audience: Audience, today: CalendarDate, form: ChoiceForm): Notice[];
  confirmations(membership: Membership, audience: Audience, jobs: readonly Employment[]): Notice[];
  /** Whether the record keeper holds an account for the membership. */
  isInvested(membership: Membership): boolean;
  /** The birth months of those whose contribution rate may be about to rise. */
  rateStepBirthMonths(today: CalendarDate): Month[];
  rateStepNotice(job: Employment, person: { name: string; birthDate: CalendarDate }, today: CalendarDate): Notice[];
}
