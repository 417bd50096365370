import { type ArgumentMetadata, Param, type PipeTransform } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import { isUUID, validateSync, type ValidationError } from 'class-validator';
import { fieldInvalid, fieldRequired, fieldUnknown } from '../messages/field-messages';
import { inWords, type Message, quote } from '../messages/message';
import { invalidRequest, notFound } from '../messages/problem';
import { maskSsns } from '../values/ssn';
import type { Shape } from './fields';

const MOST_MESSAGES = 200;

function messagesFor(error: ValidationError, parent: string): Message[] {
  const name = error.property;
  const field = maskSsns(/^\d+$/.test(name) ? `${parent}[${name}]` : parent ? `${parent}.${name}` : name).slice(0, 200);
  const { expected, whitelistValidation } = error.constraints ?? {};
  if (whitelistValidation) return [fieldUnknown({ field, name: quote(name) })];
  if (expected)
    return [(error.value == null ? fieldRequired : fieldInvalid)({ field, label: inWords(name), expected })];
  return (error.children ?? []).flatMap((child) => messagesFor(child, field));
}

/** Checks a body or query string against its declared fields, and reports every failure at once. */
export class RequestValidation implements PipeTransform {
  transform(value: unknown, { type, metatype }: ArgumentMetadata): unknown {
    if ((type !== 'body' && type !== 'query') || !metatype) return value;
    const request = plainToInstance(metatype as Shape, { ...(value as object | undefined) });
    const errors = validateSync(request, { whitelist: true, forbidNonWhitelisted: true });
    if (errors.length > 0)
      throw invalidRequest(errors.flatMap((error) => messagesFor(error, '')).slice(0, MOST_MESSAGES));
    return request;
  }
}

/** An id in the path. Text that is no UUID names nothing, so it is a 404 like any other unknown id. */
export const IdParam = (name = 'id'): ParameterDecorator =>
  Param(name, {
    transform(value: string): string {
      if (!isUUID(value, 'loose')) throw notFound('resource');
      return value.toLowerCase();
    },
  });

/** A positive whole number in the path. */
export const NumberParam = (name: string): ParameterDecorator =>
  Param(name, {
    transform(value: string): number {
      if (!/^\d{1,9}$/.test(value)) throw notFound('resource');
      return Number(value);
    },
  });
