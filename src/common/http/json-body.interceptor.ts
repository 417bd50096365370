import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { json, type Request, type Response } from 'express';
import type { Observable } from 'rxjs';
import { Problem } from '../messages/problem';
import { operationOf } from './operation';

const LARGEST_BODY_BYTES = 1024 * 1024;
const parseJson = json({ limit: LARGEST_BODY_BYTES, inflate: false });

const DEEPEST_NESTING = 12;

/** Serializing and transforming both recurse without limit, and class-transformer trusts a value's `constructor`. */
export const isPlainData = (value: unknown, depth = 0): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (depth < DEEPEST_NESTING &&
    !Object.hasOwn(value, 'constructor') &&
    Object.values(value).every((inner) => isPlainData(inner, depth + 1)));

const hasBody = ({ headers }: Request): boolean =>
  headers['transfer-encoding'] !== undefined || Number(headers['content-length'] ?? 0) > 0;

const notJson = (): Problem =>
  new Problem(
    415,
    'unsupported-media-type',
    'Send the body as uncompressed UTF-8 with Content-Type: application/json.',
  );

function problemFor(error: unknown): Problem {
  const { status } = error as { status?: number };
  if (status === 413)
    return new Problem(413, 'body-too-large', 'The body is larger than 1 MB. Send less in one request.');
  return status === 415
    ? notJson()
    : new Problem(400, 'malformed-request', 'The body is not valid JSON. Check its quotes and commas.');
}

/** Reads JSON bodies only after the caller has been admitted, and leaves uploads for their handlers to stream. */
export class JsonBodyInterceptor implements NestInterceptor {
  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const request = context.switchToHttp().getRequest<Request>();
    const operation = operationOf(context);
    if (!operation?.upload && hasBody(request)) {
      if (!request.is('application/json')) throw notJson();
      await new Promise<void>((resolve, reject) => {
        parseJson(request, context.switchToHttp().getResponse<Response>(), (error?: unknown) =>
          error ? reject(problemFor(error)) : resolve(),
        );
      });
    }
    if (Array.isArray(request.body) || !isPlainData(request.body) || !isPlainData(request.query)) {
      throw new Problem(400, 'malformed-request', 'Send one JSON object, with the fields that the API document lists.');
    }
    return next.handle();
  }
}
