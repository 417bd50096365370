import type { Message } from './message';

/** A request that is refused, for a reason the caller can act on. HTTP shows it as RFC 9457 problem details. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    readonly messages: readonly Message[] = [],
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(detail);
  }
}

/** Also the answer for another employer's resource, so that an id reveals nothing. */
export const notFound = (what: string): Problem =>
  new Problem(404, 'not-found', `There is no such ${what}. Check the id.`);

export const conflict = (code: string, detail: string, messages: Message[] = []): Problem =>
  new Problem(409, code, detail, messages);

export const invalidRequest = (messages: Message[]): Problem =>
  new Problem(422, 'invalid-request', 'The request has errors, and nothing was stored. See its messages.', messages);

export function found<T>(value: T | null | undefined, what: string): T {
  if (value == null) throw notFound(what);
  return value;
}

/** A failure that the person running a command can mend. It is printed as one sentence, without a stack. */
export class OperatorError extends Error {}

export function refuseIfAny(messages: Message[]): void {
  if (messages.length > 0) throw invalidRequest(messages);
}

export const forbidden = (detail: string): Problem => new Problem(403, 'forbidden', detail);
