import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { Request, Response } from 'express';
import { STATUS_CODES } from 'node:http';
import { sqlStateOf } from '../database/sql';
import { Problem } from '../messages/problem';
import type { ProblemDto } from './problem.dto';

/** Classes of PostgreSQL error that pass: a lost connection, a deadlock, a lack of resources, a shutdown. */
const PASSING_STATES = /^(08|40|53|57)/;
const LOST_CONNECTION =
  /ECONNREFUSED|ECONNRESET|EPIPE|Connection terminated|timeout exceeded when trying to connect|not queryable|already released/;

function problemFor(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof HttpException && error.getStatus() === 404) {
    return new Problem(404, 'no-such-route', 'No route has this method and path. The routes are listed at /docs.');
  }
  if (error instanceof URIError || (error instanceof HttpException && error.getStatus() === 400)) {
    return new Problem(400, 'malformed-request', 'The URL cannot be decoded. Check its percent signs.');
  }
  if (PASSING_STATES.test(sqlStateOf(error) ?? '') || (error instanceof Error && LOST_CONNECTION.test(error.message))) {
    return new Problem(503, 'unavailable', 'The database is busy or restarting. Try again shortly.', [], {
      'Retry-After': '5',
    });
  }
  return new Problem(500, 'internal-error', 'The fault is ours. If it happens again, give the agency the request id.');
}

/** Gives every failure one shape, and keeps the details of our own faults in the log. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<Request>();
    const response = host.switchToHttp().getResponse<Response>();
    const { status, code, message, messages, headers } = problemFor(error);
    if (status >= 500) request.log.error({ error }, 'A request failed');
    // Part of a list has gone out, and only a broken connection can tell the client that it is incomplete.
    if (response.headersSent) return void response.destroy();

    const body: ProblemDto = {
      type: `urn:era:problem:${code}`,
      title: STATUS_CODES[status] ?? 'Error',
      status,
      code,
      detail: message,
      requestId: request.id as string,
      messages,
    };
    response.status(status).set(headers).type('application/problem+json').json(body);
    // A client that is still sending cannot read the answer until the rest of its body has been taken.
    request.resume();
  }
}
