import { type ArgumentMetadata, createParamDecorator, type PipeTransform } from '@nestjs/common';
import { ApiBody } from '@nestjs/swagger';
import { plainToInstance } from 'class-transformer';
import { validateSync, type ValidationError } from 'class-validator';
import type { Request } from 'express';
import { fieldInvalid, fieldRequired, fieldUnknown } from '../messages/field-messages';
import { inWords, type Message, quote } from '../messages/message';
import { invalidRequest, refuseIfAny } from '../messages/problem';
import { maskLongNumbers } from '../values/ssn';
import type { Shape } from './fields';
import { isPlainData } from './json-body.interceptor';

const MOST_MESSAGES = 200;

function messagesFor(error: ValidationError, parent: string): Message[] {
  const name = error.property;
  const field = maskLongNumbers(/^\d+$/.test(name) ? `${parent}[${name}]` : parent ? `${parent}.${name}` : name).slice(
    0,
    200,
  );
  const { expected, whitelistValidation } = error.constraints ?? {};
  if (whitelistValidation) return [fieldUnknown({ field, name: quote(name) })];
  if (expected)
    return [(error.value == null ? fieldRequired : fieldInvalid)({ field, label: inWords(name), expected })];
  return (error.children ?? []).flatMap((child) => messagesFor(child, field));
}

/** What could be read of a request, and what is wrong with the rest. */
export interface Checked<Fields> {
  value: Partial<Fields>;
  faults: Message[];
}

function check(shape: Shape, given: unknown): Checked<object> {
  const value = plainToInstance(shape, { ...(given as object | undefined) });
  const errors = validateSync(value, { whitelist: true, forbidNonWhitelisted: true });
  for (const { property } of errors) Reflect.deleteProperty(value, property);
  return { value, faults: errors.flatMap((error) => messagesFor(error, '')).slice(0, MOST_MESSAGES) };
}

/** Checks a body or query string against its declared fields, and reports every failure at once. */
export class RequestValidation implements PipeTransform {
  transform(given: unknown, { type, metatype }: ArgumentMetadata): unknown {
    if ((type !== 'body' && type !== 'query') || !metatype) return given;
    const { value, faults } = check(metatype as Shape, given);
    refuseIfAny(faults);
    return value;
  }
}

/** A body whose faults are handed to the handler, to be reported together with those that its rules find. */
export const CheckedBody = (shape: Shape): ParameterDecorator =>
  createParamDecorator(
    (_data: unknown, context) => check(shape, context.switchToHttp().getRequest<Request>().body),
    [
      (target, name) =>
        ApiBody({ type: shape })(target, name ?? '', Object.getOwnPropertyDescriptor(target, name ?? '') ?? {}),
    ],
  )();

/** A form field that holds an object as JSON. */
export function checkedJson<Fields extends object>(shape: new () => Fields, field: string, text: string): Fields {
  let given: unknown;
  try {
    given = JSON.parse(text);
  } catch {
    given = null;
  }
  if (typeof given !== 'object' || given === null || Array.isArray(given) || !isPlainData(given))
    throw invalidRequest([fieldInvalid({ field, label: inWords(field), expected: 'an object, as JSON' })]);
  const { value, faults } = check(shape, given);
  refuseIfAny(faults);
  return value as Fields;
}
