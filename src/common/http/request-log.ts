import type { Request, RequestHandler, Response } from 'express';
import { randomUUID } from 'node:crypto';
import type { Logger } from 'pino';
import { pinoHttp } from 'pino-http';
import type { Caller } from '../access/caller';

/** A client's own id is kept only if it is a UUID, which cannot smuggle anything into the log. */
const CLIENT_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** The route's pattern rather than the URL, which holds whatever a careless client put there. */
export const routeOf = (request: Request): string | null =>
  (request.route as { path?: string } | undefined)?.path ?? null;

function summary(request: Request, response: Response, { responseTime }: { responseTime: number }): object {
  return {
    method: request.method,
    route: routeOf(request),
    status: response.statusCode,
    milliseconds: responseTime,
    callerId: (request.user as Caller | undefined)?.id,
  };
}

/** Logs one line a request, and gives each an id that is also sent back as X-Request-Id. */
export const requestLog = (logger: Logger): RequestHandler =>
  pinoHttp<Request, Response>({
    logger,
    quietReqLogger: true,
    quietResLogger: true,
    customAttributeKeys: { reqId: 'requestId' },
    genReqId(request, response) {
      const given = request.get('X-Request-Id') ?? '';
      const id = CLIENT_ID.test(given) ? given : randomUUID();
      response.setHeader('X-Request-Id', id);
      return id;
    },
    customSuccessObject: summary,
    customErrorObject: (request, response, _error, timing: { responseTime: number }) =>
      summary(request, response, timing),
  });
