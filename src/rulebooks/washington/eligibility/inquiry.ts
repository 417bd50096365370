import type { CalendarDate } from '../../../common/values/dates';
import type { Answers, Determination, InterviewFacts, JobTitle, Reason, RequiredDocument } from '../../model';
import { Interview } from '../../model/interview';
import type { PositionKind } from './job-titles';

/** What the position's own test found. */
export interface Position {
  system: string;
  /** Null when the rules cannot say. */
  eligible: boolean | null;
  kind?: PositionKind | 'contractor';
  title?: JobTitle;
  term?: string;
  substitute?: boolean;
  volunteer?: boolean;
  /** The holder may choose the institution's own plan. */
  herp?: boolean;
  /** The holder chooses whether to be a member. */
  official?: boolean;
}

export type Verdict = Pick<Determination, 'status'> &
  Partial<Pick<Determination, 'system' | 'plan' | 'typeCode' | 'choiceRight' | 'referral'>>;

export const NOT_REPORTABLE: Verdict = { status: 'not-reportable' };
export const REFERRED: Verdict = { status: 'referred', referral: { kind: 'referral', team: 'employer-support' } };

/** An interview, and what it has found so far. */
export class Inquiry extends Interview {
  /** Set by the first answers. */
  beginDate: CalendarDate = '';
  person: Determination['person'] = null;
  /** Set for an official who has opted in. */
  officeTaken?: { approvedOn: CalendarDate; multiplierJudge: boolean };
  readonly reasons: Reason[] = [];
  readonly nextSteps: string[] = [];
  readonly documents: RequiredDocument[] = [];
  readonly publications: string[] = [];
  readonly memberPublications: string[] = [];

  constructor(
    answers: Answers,
    readonly facts: InterviewFacts,
  ) {
    super(answers);
  }

  get employerType(): string {
    return this.facts.employer.type;
  }

  because(rule: string, text: string, citation: string): void {
    this.reasons.push({ rule, text, citation });
  }

  /** Gives the reason that settles the case, and the verdict with it. */
  decide(verdict: Verdict, rule: string, text: string, citation: string): Verdict {
    this.because(rule, text, citation);
    return verdict;
  }
}
