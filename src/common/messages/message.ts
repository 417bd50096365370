import { maskLongNumbers } from '../values/ssn';

export const SEVERITIES = ['confirmation', 'warning', 'changed', 'rejection', 'special-condition'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Something the system has to say about its input: what it found, and what to do about it. */
export interface Message {
  code: string;
  severity: Severity;
  /** The line of the file or report, or null when the message is about the whole. */
  line: number | null;
  field: string | null;
  text: string;
  remedy: string;
  /** Where in a row of an employer's own file. */
  sheet?: string;
  column?: string;
  heading?: string;
}

/** A message as the catalogue shows it, with `{placeholders}` unfilled. */
export interface MessageTemplate<Text extends string = string, Remedy extends string = string> {
  code: string;
  severity: Severity;
  field?: string;
  /** A rejection that the employer may overrule, by confirming that the line is right. */
  confirmable?: true;
  /** It is given once in a report, on one of the lines that it is true of. */
  once?: true;
  text: Text;
  remedy: Remedy;
}

export type Placeholders<Text extends string> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

interface Place {
  line?: number | null;
  field?: string | null;
}

type Arguments<Names extends string> = [Names] extends [never]
  ? [place?: Place]
  : [values: Record<Names, string | number> & Place];

export type MessageDefinition<Names extends string> = ((...values: Arguments<Names>) => Message) & {
  template: MessageTemplate;
};

export const fill = (text: string, values: Record<string, unknown>): string =>
  text.replace(/\{(\w+)\}/g, (_all, name: string) => String(values[name]));

/** Defines a message. The compiler holds each use to the `{placeholders}` in its text and remedy. */
export function message<const Text extends string, const Remedy extends string>(
  template: MessageTemplate<Text, Remedy>,
): MessageDefinition<Placeholders<Text> | Placeholders<Remedy>> {
  const create = (given?: Place): Message => {
    const values: Place & Record<string, unknown> = { ...given };
    return {
      code: template.code,
      severity: template.severity,
      line: values.line ?? null,
      field: values.field ?? template.field ?? null,
      text: fill(template.text, values),
      remedy: fill(template.remedy, values),
    };
  };
  return Object.assign(create, { template });
}

/** The templates of every message that the given modules export. */
export const templatesIn = (...modules: object[]): MessageTemplate[] =>
  modules
    .flatMap((exported): unknown[] => Object.values(exported))
    .flatMap((value) =>
      typeof value === 'function' && 'template' in value ? [value.template as MessageTemplate] : [],
    );

export const isRejection = ({ severity }: Pick<Message, 'severity'>): boolean => severity === 'rejection';

const LONGEST_QUOTE = 40;

/** A user's value, made safe to repeat in a message: short, printable and free of SSNs. */
export function quote(value: string): string {
  const printable = maskLongNumbers(value.slice(0, LONGEST_QUOTE * 2)).replace(/[\p{Cc}\p{Cs}]/gu, '?');
  return `"${printable.length > LONGEST_QUOTE ? `${[...printable].slice(0, LONGEST_QUOTE).join('')}…` : printable}"`;
}

/** "A, B or C". */
export const oneOf = (choices: readonly string[]): string =>
  choices.length < 2 ? choices.join('') : `${choices.slice(0, -1).join(', ')} or ${choices.at(-1) ?? ''}`;

/** `birthDate` becomes "birth date". */
export const inWords = (name: string): string =>
  name
    .replace(/[A-Z]|\d+/g, (start) => ` ${start.toLowerCase()}`)
    .replace(/\b(ssn|zip)\b/g, (initials) => initials.toUpperCase());
