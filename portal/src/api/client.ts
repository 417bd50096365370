import createClient from 'openapi-fetch';
import routes from './generated/routes.json';
import type { Answer, Given, Message, OperationId, Schemas } from './types';

/** The API refused, or could not be reached. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly code: string,
    readonly messages: Message[] = [],
  ) {
    super(message);
  }
}

/** Set by the signed-in part of the portal. */
export const connection: {
  employerId: string | null;
  /** Resolves once an expired sign-in has been renewed. */
  renew: (() => Promise<void>) | null;
} = { employerId: null, renew: null };

export const WAIT = { Prefer: 'wait=3' };
const SIGNING_IN: OperationId[] = ['signIn', 'getSession', 'signOut', 'verifySecondFactor', 'setUpSecondFactor'];

// The generated types check each caller of `call`, so this one place can treat all routes alike.
const { request } = createClient() as unknown as {
  request: (
    method: string,
    path: string,
    init: object,
  ) => Promise<{ data?: unknown; error?: Partial<Schemas['Problem']>; response: Response }>;
};

export const rolesFor = (id: OperationId): string[] => routes[id].roles;

async function send<Id extends OperationId>(id: Id, given: Given<Id>, parseAs: 'json' | 'blob'): Promise<unknown> {
  const { path, query, body, headers } = given;
  const { employerId, renew } = connection;
  const { data, error, response } = await request(routes[id].method.toUpperCase(), routes[id].path, {
    params: { path, query },
    body,
    parseAs,
    headers: { 'Era-Credential': 'cookie', 'Employer-Id': employerId, ...headers },
  }).catch(() => {
    throw new Refusal('The agency cannot be reached. Check your connection, and try again.', 'unreachable');
  });
  if (response.ok) return data;
  if (response.status === 401 && renew && !SIGNING_IN.includes(id)) return renew().then(() => send(id, given, parseAs));
  throw new Refusal(
    error?.detail ?? 'The agency did not answer. Try again shortly.',
    error?.code ?? 'unavailable',
    error?.messages,
  );
}

/** Calls an operation by its id in the OpenAPI document. If the sign-in has expired, it waits for a new one. */
export const call = <Id extends OperationId>(id: Id, given: Given<Id> = {}): Promise<Answer<Id>> =>
  send(id, given, 'json') as Promise<Answer<Id>>;

export async function download<Id extends OperationId>(id: Id, given: Given<Id>, name: string): Promise<void> {
  const href = URL.createObjectURL((await send(id, given, 'blob')) as Blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function formWith(file: File, fields: Record<string, string> = {}): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  form.set('file', file);
  return form;
}
