import shapes from '../api/generated/shapes.json';
import type { Message } from '../api/types';
import type { FieldSpec } from './field';
import { inWords, plainAmount } from './format';

interface Described {
  description?: string;
  type?: string;
  format?: string;
  pattern?: string;
  nullable?: boolean;
  choices?: string[];
  shape?: string;
  required: boolean;
}

/** A field's path, or that with whatever the API's document cannot say of it. */
export type FieldGiven = string | (Partial<FieldSpec> & { name: string }) | false;

const SHAPES: Record<string, Record<string, Described | undefined> | undefined> = shapes;
const LABELS: Record<string, string> = {
  compensation: 'Pay',
  line1: 'Street address',
  line2: 'Address line 2',
  memberNumber: 'Member ID',
};

function describe(shape: string, name: string): Described | undefined {
  let field: Described | undefined = { shape, required: true };
  for (const part of name.split('.').filter((each) => !/^\d+$/.test(each))) field = SHAPES[field?.shape ?? '']?.[part];
  return field;
}

function typeOf({ type, format, pattern = '' }: Partial<Described> = {}): FieldSpec['type'] {
  if (format === 'date' || format === 'email' || format === 'password') return format;
  if (type === 'boolean') return 'checkbox';
  if (type === 'array') return 'choices';
  if (type === 'integer') return 'number';
  return pattern.startsWith('^-?') ? 'amount' : pattern === '^\\d{4}-\\d{2}$' ? 'month' : 'text';
}

/** Each field's help is its description in the API's document, less any sentence that is for programmers or repeats the label. */
export function specsOf(shape: string, fields: FieldGiven[]): (FieldSpec & { nullable?: boolean })[] {
  return fields
    .filter((field) => field !== false)
    .map((field) => {
      const given = typeof field === 'string' ? { name: field } : field;
      const described = describe(shape, given.name);
      const last = given.name.split('.').at(-1) ?? '';
      const label = LABELS[last] ?? inWords(last);
      return {
        label,
        hint: described?.description
          ?.split(/(?<=\.) /)
          .filter(
            (sentence) =>
              !/`|\b[Nn]ull\b/.test(sentence) &&
              sentence.replace(/^(?:The|Their) |\.$/g, '').toLowerCase() !== label.toLowerCase(),
          )
          .join(' ')
          .replaceAll('unless given', 'if left blank'),
        type: typeOf(described),
        choices: described?.choices?.map((code) => ({ code, meaning: inWords(code) })),
        required: described?.required === true && !given.name.includes('.'),
        nullable: described?.nullable,
        ...given,
      };
    });
}

export const valueAt = (from: unknown, name: string): unknown =>
  name.split('.').reduce((value, part) => (value as Record<string, unknown> | undefined)?.[part], from);

function withValue(into: unknown, [part = '', ...rest]: string[], value: unknown): unknown {
  const copy = (/^\d+$/.test(part) ? [...((into ?? []) as unknown[])] : { ...(into as object | undefined) }) as Record<
    string,
    unknown
  >;
  copy[part] = rest.length > 0 ? withValue(copy[part], rest, value) : value;
  return copy;
}

/** The initial value with what was typed, as the API takes it. A field that was emptied is left out, or null if it can be. */
export function filledIn(initial: unknown, specs: ReturnType<typeof specsOf>, typed: Record<string, unknown>): unknown {
  return specs.reduce((values, { name, type, nullable }) => {
    const value = typed[name];
    if (value === undefined) return values;
    const text = typeof value !== 'string' || type === 'password' ? undefined : value.trim();
    if (text === '' || value === '')
      return valueAt(values, name) === undefined
        ? values
        : withValue(values, name.split('.'), nullable ? null : undefined);
    const read =
      text === undefined
        ? value
        : type === 'amount'
          ? plainAmount(text)
          : type === 'number' && !isNaN(Number(text))
            ? Number(text)
            : text;
    return withValue(values, name.split('.'), read);
  }, initial);
}

/** The field that a message is about. Rules name one by the end of its path. */
export function fieldOf({ field }: Message, specs: FieldSpec[]): string | undefined {
  const path = `.${field?.replace(/\[(\d+)\]/g, '.$1') ?? '?'}`;
  return (specs.find(({ name }) => path.endsWith(`.${name}`)) ?? specs.find(({ name }) => `.${name}`.endsWith(path)))
    ?.name;
}
