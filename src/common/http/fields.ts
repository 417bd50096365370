import { ApiProperty } from '@nestjs/swagger';
import { Transform, Type } from 'class-transformer';
import { isUUID, ValidateBy, ValidateIf, ValidateNested } from 'class-validator';
import { oneOf } from '../messages/message';
import { isDate, isMonth } from '../values/dates';
import { parseAmount, parseRate } from '../values/decimal';
import { isEmailAddress } from '../values/email';
import { parseSsn } from '../values/ssn';

// Each decorator here declares a field once, for validation, the OpenAPI document and CSV columns alike.

export type Shape = new () => object;

export interface FieldOptions {
  /** May be left out. */
  optional?: boolean;
  /** May be null. */
  nullable?: boolean;
  /** Is an array of this kind of value. */
  list?: boolean;
  example?: unknown;
}

interface Kind {
  schema: Record<string, unknown>;
  /** Completes the sentence "Send …". */
  expected: string;
  accepts: (value: unknown) => boolean;
  /** Tidies a value before it is checked, such as a number that arrived as text in a query string. */
  tidy?: (value: unknown) => unknown;
  shape?: Shape;
}

const MOST_ITEMS = 200;
const declared = new Map<object, { name: string; shape: Shape | undefined }[]>();

/** The paths of a shape's fields, inherited ones first, with nested objects spelled out: `reported.lines`. */
export function columnsOf(shape: Shape): string[] {
  const parent = Object.getPrototypeOf(shape) as Shape;
  const own = (declared.get(shape) ?? []).flatMap(({ name, shape: nested }) =>
    nested ? columnsOf(nested).map((path) => `${name}.${path}`) : [name],
  );
  return [...new Set([...(parent.name ? columnsOf(parent) : []), ...own])];
}

function field(kind: Kind, description: string, options: FieldOptions): PropertyDecorator {
  const { optional = false, nullable = false, list = false } = options;
  const example = options.example ?? (list && 'example' in kind.schema ? [kind.schema.example] : kind.schema.example);
  const documentation = {
    ...kind.schema,
    description,
    example,
    required: !optional,
    isArray: list,
    ...(nullable && { nullable }),
  };
  const validate = (value: unknown): boolean =>
    list ? Array.isArray(value) && value.length <= MOST_ITEMS && value.every(kind.accepts) : kind.accepts(value);
  const expected = list ? `a list of up to ${MOST_ITEMS} items, each ${kind.expected}` : kind.expected;

  const decorators = [
    ApiProperty(documentation),
    ValidateIf((_body, value) => !(optional && value === undefined) && !(nullable && value === null)),
    ValidateBy({ name: 'expected', validator: { validate, defaultMessage: () => expected } }),
  ];
  const { tidy, shape } = kind;
  if (tidy) decorators.push(Transform(({ value }) => (Array.isArray(value) ? value.map(tidy) : tidy(value))));
  if (shape)
    decorators.push(
      ValidateNested(),
      Type(() => shape),
    );

  return (target, name) => {
    const fields = declared.get(target.constructor) ?? [];
    declared.set(target.constructor, [...fields, { name: String(name), shape: list ? undefined : shape }]);
    for (const decorate of decorators) decorate(target, name);
  };
}

const textThat = (test: (text: string) => boolean) => (value: unknown) => typeof value === 'string' && test(value);
const trimmed = (value: unknown): unknown => (typeof value === 'string' ? value.trim().normalize() : value);

const simple =
  (kind: Kind) =>
  (description: string, options: FieldOptions = {}): PropertyDecorator =>
    field(kind, description, options);

interface TextOptions extends FieldOptions {
  maxLength?: number;
  /** Allows line breaks. */
  multiline?: boolean;
  format?: { pattern: RegExp; expected: string };
}

export function TextField(description: string, example: string, options: TextOptions = {}): PropertyDecorator {
  const { maxLength, multiline = false, format } = options;
  const unprintable = multiline ? /[^\P{Cc}\t\r\n]|\p{Cs}/u : /[\p{Cc}\p{Cs}]/u;
  const longest = maxLength ?? 500;
  const kind: Kind = {
    schema: { type: String, example, maxLength, pattern: format?.pattern.source },
    expected: format?.expected ?? `text of 1 to ${longest} printable characters`,
    accepts: textThat(
      (text) =>
        text !== '' && text.length <= longest && !unprintable.test(text) && (format?.pattern.test(text) ?? true),
    ),
    tidy: trimmed,
  };
  return field(kind, description, options);
}

export function EnumField(
  description: string,
  name: string,
  values: readonly string[],
  options: FieldOptions = {},
): PropertyDecorator {
  const schema = { enum: [...values], enumName: name, example: values[0] };
  return field(
    { schema, expected: oneOf(values), accepts: textThat((text) => values.includes(text)) },
    description,
    options,
  );
}

/** For a vocabulary that will grow. A generated client would throw on a new value of a closed enum. */
export function OpenEnumField(
  description: string,
  values: readonly string[],
  options: FieldOptions = {},
): PropertyDecorator {
  const schema = { type: String, 'x-extensible-enum': [...values], example: values[0] };
  const accepts = textThat((text) => values.includes(text));
  return field({ schema, expected: oneOf(values), accepts }, description, options);
}

export function IntegerField(
  description: string,
  example: number,
  options: FieldOptions & { min?: number; max?: number } = {},
): PropertyDecorator {
  const { min = 0, max = 2 ** 31 - 1 } = options;
  const kind: Kind = {
    schema: { type: 'integer', example, minimum: options.min, maximum: options.max },
    expected: `a whole number from ${min} to ${max}`,
    accepts: (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
    tidy: (value) => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value),
  };
  return field(kind, description, options);
}

export function ObjectField(description: string, shape: Shape, options: FieldOptions = {}): PropertyDecorator {
  const accepts = (value: unknown): boolean => value instanceof shape;
  return field({ schema: { type: shape }, expected: 'an object', accepts, shape }, description, options);
}

export const BooleanField = simple({
  schema: { type: Boolean, example: false },
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
  tidy: (value) => (value === 'true' || value === 'false' ? value === 'true' : value),
});

export const IdField = simple({
  schema: { type: String, format: 'uuid', example: '019a5c1e-7b52-7c3d-9f10-4e8a2b6c0d71' },
  expected: 'an id, which is a UUID',
  accepts: (value) => isUUID(value, 'loose'),
  tidy: (value) => (typeof value === 'string' ? value.toLowerCase() : value),
});

export const DateField = simple({
  schema: { type: String, format: 'date', example: '2026-10-31' },
  expected: 'a real date as year-month-day, such as "2026-10-31"',
  accepts: textThat(isDate),
});

export const MonthField = simple({
  schema: { type: String, pattern: '^\\d{4}-\\d{2}$', example: '2026-10' },
  expected: 'a month as year-month, such as "2026-10"',
  accepts: textThat(isMonth),
});

export const TimestampField = simple({
  schema: { type: String, format: 'date-time', example: '2026-11-05T17:30:00.000Z' },
  expected: 'a date and time with its zone, such as "2026-11-05T17:30:00Z"',
  accepts: textThat(
    (text) =>
      isDate(text.slice(0, 10)) && /^.{10}T[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(text) && !Number.isNaN(Date.parse(text)),
  ),
});

export const AmountField = simple({
  schema: { type: String, pattern: '^-?\\d+(\\.\\d{1,2})?$', example: '5200.00' },
  expected: 'a decimal string with at most nine digits before the point and two after, such as "5200.00"',
  accepts: textThat((text) => /^-?\d{1,9}(\.\d+)?$/.test(text) && parseAmount(text) !== undefined),
});

export const RateField = simple({
  schema: { type: String, pattern: '^0(\\.\\d{1,6})?$', example: '0.0538' },
  expected: 'a decimal string below 1 with at most six places, such as "0.0538" for 5.38%',
  accepts: textThat((text) => /^0(\.\d+)?$/.test(text) && parseRate(text) !== undefined),
});

export const EmailField = simple({
  schema: { type: String, format: 'email', example: 'dana@example.com' },
  expected: 'one email address, of at most 250 characters',
  accepts: textThat(isEmailAddress),
  tidy: (value) => (typeof value === 'string' ? value.trim().toLowerCase() : value),
});

/** Taken exactly as typed, spaces and all. */
export const SecretField = simple({
  schema: { type: String, format: 'password', example: 'Correct-horse-42' },
  expected: 'text of 1 to 256 characters',
  accepts: textThat((text) => text.length > 0 && text.length <= 256),
});

/** An object whose fields depend on what it describes. Whoever takes one in must check them. */
export const RecordField = simple({
  schema: { type: Object, additionalProperties: true, example: {} },
  expected: 'an object',
  accepts: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
});

export const SsnField = simple({
  schema: { type: String, example: '900200001' },
  expected: 'nine digits as a string, with or without dashes',
  accepts: textThat((text) => parseSsn(text) === text),
  tidy: (value) => (typeof value === 'string' ? (parseSsn(value) ?? value) : value),
});
