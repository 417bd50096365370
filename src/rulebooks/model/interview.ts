import { type Message, message, oneOf, quote } from '../../common/messages/message';
import { type CalendarDate, isDate } from '../../common/values/dates';
import { maskSsns, parseSsn } from '../../common/values/ssn';
import type { Code } from './code';

export const answerInvalid = message({
  code: 'answer-invalid',
  severity: 'rejection',
  text: 'The answer to "{question}" is not possible.',
  remedy: 'Answer with {expected}.',
});

export const answersConflict = message({
  code: 'answers-conflict',
  severity: 'rejection',
  text: 'The answer to "{question}" cannot be right: {why}.',
  remedy: 'Correct that answer, or the one it disagrees with.',
});

export const questionUnknown = message({
  code: 'question-unknown',
  severity: 'rejection',
  text: 'There is no question {id}.',
  remedy: 'Use the id that came with the question, or leave the answer out.',
});

export const QUESTION_TYPES = ['yes-no', 'number', 'date', 'text', 'ssn', 'choice', 'choices', 'rows'] as const;

export interface Question<Value = unknown> {
  type: (typeof QUESTION_TYPES)[number];
  text: string;
  help: string;
  optional?: boolean;
  choices?: readonly Code[];
  /** The bounds of a number, or of how many rows there are. */
  range?: readonly [least: number, most: number];
  /** What each row holds. */
  columns?: Questions;
  /** Never set. It carries the answer's type. */
  value?: Value;
}

export type Questions = Readonly<Record<string, Question>>;
export type Answers = Readonly<Record<string, unknown>>;
export type AnswersTo<Asked extends Questions> = {
  [Id in keyof Asked]: Asked[Id] extends Question<infer Value> ? Value : never;
};

export const yesNo = (text: string, help: string): Question<boolean> => ({ type: 'yes-no', text, help });
export const number = (text: string, help: string, range: [number, number]): Question<number> => ({
  type: 'number',
  text,
  help,
  range,
});
export const date = (text: string, help: string): Question<CalendarDate> => ({ type: 'date', text, help });
export const words = (text: string, help: string): Question<string> => ({ type: 'text', text, help });
export const choice = <const Key extends string = string>(
  text: string,
  help: string,
  meanings?: Record<Key, string>,
): Question<Key> => ({
  type: 'choice',
  text,
  help,
  choices: Object.entries<string>(meanings ?? {}).map(([code, meaning]) => ({ code, meaning })),
});
export const rows = <Columns extends Questions>(
  text: string,
  help: string,
  columns: Columns,
  range: [number, number],
): Question<AnswersTo<Columns>[]> => ({ type: 'rows', text, help, columns, range });
export const optional = <Value>(question: Question<Value>): Question<Value | undefined> => ({
  ...question,
  optional: true,
});

const LONGEST_TEXT = 250;
const isAbsent = (given: unknown): boolean => given === undefined || given === null || given === '';
const isRecord = (given: unknown): given is Answers =>
  typeof given === 'object' && given !== null && !Array.isArray(given);

/** The answer in its standard form, or undefined if it is not an answer to this question. */
function read({ type, choices = [], range: [least, most] = [0, 0], columns = {} }: Question, given: unknown): unknown {
  const isChoice = (value: unknown): boolean => choices.some(({ code }) => code === value);
  const text = typeof given === 'string' ? given.trim().normalize() : '';
  switch (type) {
    case 'yes-no':
      return typeof given === 'boolean' ? given : undefined;
    case 'number': {
      const value = /^\d+(\.\d+)?$/.test(text) ? Number(text) : given;
      return typeof value === 'number' && value >= least && value <= most ? value : undefined;
    }
    case 'date':
      return isDate(text) ? text : undefined;
    case 'text':
      return text !== '' && text.length <= LONGEST_TEXT && !/[\p{Cc}\p{Cs}]/u.test(text) ? maskSsns(text) : undefined;
    case 'ssn':
      return parseSsn(text);
    case 'choice':
      return isChoice(given) ? given : undefined;
    case 'choices':
      return Array.isArray(given) && given.length > 0 && given.every(isChoice) ? [...new Set(given)] : undefined;
    case 'rows': {
      if (!Array.isArray(given) || given.length < least || given.length > most || !given.every(isRecord))
        return undefined;
      const cells = given.map((row) =>
        Object.entries(columns).map(([id, column]) => [id, read(column, row[id])] as const),
      );
      return cells.flat().some(([, value]) => value === undefined)
        ? undefined
        : cells.map((row) => Object.fromEntries(row));
    }
  }
}

export function expectedOf({ type, choices = [], range: [least, most] = [0, 0], columns = {} }: Question): string {
  const codes = oneOf(choices.map(({ code }) => code));
  const cells = Object.entries(columns).map(([id, column]) => `${id} (${expectedOf(column)})`);
  return {
    'yes-no': 'true or false',
    number: `a number from ${least} to ${most}`,
    date: 'a real date as year-month-day',
    text: `text of up to ${LONGEST_TEXT} printable characters`,
    ssn: 'nine digits, as a string',
    choice: codes,
    choices: `a list of one or more of ${codes}`,
    rows: `a list of ${least} to ${most} objects, each with ${cells.join(' and ')}`,
  }[type];
}

function inPlainWords(question: Question, value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) return value.map((item) => inPlainWords(question, item)).join('; ') || 'None';
  if (isRecord(value))
    return Object.entries(question.columns ?? {})
      .map(([id, column]) => `${column.text} ${inPlainWords(column, value[id])}`)
      .join(', ');
  return question.choices?.find(({ code }) => code === value)?.meaning ?? String(value);
}

export interface Answered {
  id: string;
  question: string;
  value: unknown;
  inWords: string;
  /** Rather than about the position. */
  aboutPerson: boolean;
}

/** Unwinds the rules when they cannot go on without the user. */
class Pause extends Error {
  constructor(
    readonly questions: Questions,
    readonly faults: Message[],
  ) {
    super();
  }
}

export interface Progress<Result> {
  /** What has been asked and answered, in order. An answer that nothing called for is not among them. */
  answered: Answered[];
  /** What to ask next. */
  questions: Questions;
  faults: Message[];
  result: Result | null;
}

/** Lets rules be written straight through, as if each question were answered on the spot. They are rerun for each step. */
export class Interview {
  private readonly answered = new Map<string, Answered>();
  private aboutPerson = false;

  constructor(private readonly given: Answers) {}

  /** The answers to these questions, which are put together. */
  ask<Asked extends Questions>(asked: Asked): AnswersTo<Asked> {
    const [values, open, faults]: [Record<string, unknown>, Record<string, Question>, Message[]] = [{}, {}, []];
    for (const [id, question] of Object.entries(asked)) {
      const value = isAbsent(this.given[id]) ? undefined : read(question, this.given[id]);
      values[id] = value;
      if (value !== undefined)
        this.answered.set(id, {
          id,
          question: question.text,
          value,
          inWords: inPlainWords(question, value),
          aboutPerson: this.answered.get(id)?.aboutPerson ?? this.aboutPerson,
        });
      else if (isAbsent(this.given[id])) open[id] = question;
      else
        faults.push(answerInvalid({ field: `answers.${id}`, question: question.text, expected: expectedOf(question) }));
    }
    if (faults.length > 0 || Object.values(open).some((question) => !question.optional)) throw new Pause(open, faults);
    return values as AnswersTo<Asked>;
  }

  /** The questions from here on are about whoever holds the position. */
  turnToPerson(): void {
    this.aboutPerson = true;
  }

  /** An answer that was volunteered, to a question that the records have already settled. */
  volunteered(id: string): unknown {
    return this.given[id];
  }

  refuse(...faults: Message[]): never {
    throw new Pause({}, faults);
  }

  /** Stops if the answer to the one question given cannot be squared with another. */
  refuseIf(conflicts: boolean, asked: Questions, why: string): void {
    if (conflicts)
      this.refuse(
        ...Object.entries(asked).map(([id, { text }]) =>
          answersConflict({ field: `answers.${id}`, question: text, why }),
        ),
      );
  }

  run<Result>(known: Questions, rules: () => Result): Progress<Result> {
    const strays = Object.keys(this.given).filter((id) => !Object.hasOwn(known, id));
    const unknown = strays.slice(0, 20).map((id) => questionUnknown({ field: 'answers', id: quote(id) }));
    try {
      const result = rules();
      return { answered: [...this.answered.values()], questions: {}, faults: unknown, result };
    } catch (error) {
      if (!(error instanceof Pause)) throw error;
      return {
        answered: [...this.answered.values()],
        questions: error.questions,
        faults: [...unknown, ...error.faults],
        result: null,
      };
    }
  }
}
