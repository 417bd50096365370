import type { Message } from '../../../common/messages/message';
import type { Cents, Hundredths } from '../../../common/values/decimal';
import type { Code } from '../../../rulebooks/model';
import type { DataMap } from '../definition/definition';
import type { MapContext } from '../reading/map-context';

export const TOPICS = [
  'column',
  'pay-code',
  'plan-code',
  'sheet',
  'titles',
  'repeats',
  'sign',
  'rows-without-person',
  'period-length',
  'name-order',
] as const;

export interface Choice {
  id: string;
  label: string;
  /** What the file's pay, or its hours, would then come to. */
  compensation?: Cents;
  hours?: Hundredths;
  apply(map: DataMap): DataMap;
}

/** Something in a file that its map must decide. It is open until it has an answer. */
export interface Question {
  id: string;
  topic: (typeof TOPICS)[number];
  /** The column, code or sheet. */
  subject: string;
  /** What that adds up to. */
  amount?: number;
  hours?: Hundredths;
  choices: Choice[];
  /** The choice that the map has made. */
  answer?: string;
  /** A choice that is very likely the right one. */
  suggested?: string;
  /** What the sender of the file is told while it is open. */
  message?: Message;
}

/** What the state and the employer's reporting group allow as answers. */
export interface AnswerContext extends MapContext {
  /** As this employer sends them. */
  regular: string;
  overtime: string;
  statuses: readonly Code[];
  system: string;
  plans: readonly string[];
  otherSystems: readonly string[];
  /** The group takes deferrals, and no pay. */
  takesDeferrals: boolean;
  payrollWeeks: number | undefined;
}

export const isOpen = (question: Question): question is Question & { message: Message } =>
  question.message !== undefined;

export const asWarning = (message: Message): Message => ({ ...message, severity: 'warning' });
