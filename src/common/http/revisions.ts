import { createParamDecorator } from '@nestjs/common';
import type { Request } from 'express';
import { Problem } from '../messages/problem';

export const etagOf = (revision: number): string => `"${revision}"`;

/** Throws unless the revision is one that the caller's If-Match names. With no such header, any will do. */
export type Precondition = (revision: number) => void;

export const IfMatch = createParamDecorator((_data: unknown, context): Precondition => {
  const header = context.switchToHttp().getRequest<Request>().get('If-Match') ?? '*';
  // A proxy that compresses responses marks their tags weak; the revision inside is still exact.
  const tags = header.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  return (revision) => {
    if (tags.includes('*') || tags.includes(etagOf(revision))) return;
    throw new Problem(412, 'stale-revision', 'It has changed since you read it. Get it again, review it and retry.');
  };
});
