import type { CookieOptions, Request, Response } from 'express';
import { Settings } from '../../../config/settings';

const COOKIE = 'era_session';

/**
 * A browser asks for its cookie to be used by sending `Era-Credential: cookie`. Another site can send that header
 * only after a CORS preflight, which is never granted. `Sec-Fetch-Site` and SameSite each say the same again.
 */
export const usesCookie = (request: Request): boolean =>
  request.get('Era-Credential') === 'cookie' && (request.get('Sec-Fetch-Site') ?? 'same-origin') === 'same-origin';

export const cookieIn = (request: Request, name: string): string | undefined =>
  new RegExp(`(?:^|; *)${name}=([\\w-]+)`).exec(request.get('Cookie') ?? '')?.[1];

export const sessionCookieIn = (request: Request): string | undefined =>
  usesCookie(request) ? cookieIn(request, COOKIE) : undefined;

/** With no token, it is removed. */
export function setSessionCookie(response: Response, { publicUrl }: Settings, token: string | null): void {
  const options: CookieOptions = {
    httpOnly: true,
    sameSite: 'strict',
    secure: publicUrl.startsWith('https:'),
    path: '/v1',
  };
  if (token === null) response.clearCookie(COOKIE, options);
  else response.cookie(COOKIE, token, options);
}
