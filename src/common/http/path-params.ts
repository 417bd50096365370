import { Param } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { notFound } from '../messages/problem';
import { isDate } from '../values/dates';

/** Text in the path that is not of the right form names nothing, so it is a 404 like any other unknown id. */
const pathParam = (name: string, read: (text: string) => string | number | false): ParameterDecorator =>
  Param(name, {
    transform(text: string): string | number {
      const value = read(text);
      if (value === false) throw notFound('resource');
      return value;
    },
  });

export const IdParam = (name = 'id'): ParameterDecorator =>
  pathParam(name, (text) => isUUID(text, 'loose') && text.toLowerCase());
export const NumberParam = (name: string): ParameterDecorator =>
  pathParam(name, (text) => /^\d{1,9}$/.test(text) && Number(text));
export const DateParam = (name: string): ParameterDecorator => pathParam(name, (text) => isDate(text) && text);
