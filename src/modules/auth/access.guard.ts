import { type ExecutionContext, Injectable } from '@nestjs/common';
import { AuthGuard } from '@nestjs/passport';
import { isUUID } from 'class-validator';
import type { Request } from 'express';
import { DataSource } from 'typeorm';
import { type Caller, reaches, requestOf } from '../../common/access/caller';
import { grants, PERMISSIONS } from '../../common/access/roles';
import { isPermission, operationOf, type OperationSpec } from '../../common/http/operation';
import { RateLimiter } from '../../common/http/rate-limiter';
import { oneOf } from '../../common/messages/message';
import { forbidden, notFound, Problem } from '../../common/messages/problem';
import { Settings } from '../../config/settings';
import { recordEvent } from '../audit';
import { EmployerEntity } from '../employers';
import type { Credential } from './bearer.strategy';
import { actingFor, asThemselves, type Session } from './sessions/session';
import { sessionCookieIn } from './sessions/session-cookie';

const unauthenticated = (detail: string): Problem =>
  new Problem(401, 'unauthenticated', detail, [], { 'WWW-Authenticate': 'Bearer' });

function callerFor(credential: Credential, { allow }: OperationSpec, header: string | undefined): Caller {
  const employerId = header === '' ? undefined : header?.toLowerCase();
  if (employerId !== undefined && !isUUID(employerId, 'loose'))
    throw new Problem(400, 'malformed-request', "Employer-Id must be an employer's id.");

  if (!('nextStep' in credential)) {
    if (!isPermission(allow)) throw forbidden('This is for a signed-in person, and not for an API key.');
    if (employerId !== undefined && !reaches(credential, employerId)) throw notFound('employer for this key');
    return { ...credential, employerId: employerId ?? credential.employerId };
  }
  if (credential.nextStep !== 'none' && allow !== 'signing-in') {
    const remedy =
      credential.nextStep === 'verify-second-factor'
        ? 'Verify a code from your second factor'
        : 'The agency requires a second factor. Set one up';
    throw new Problem(403, 'second-factor-required', `${remedy} to finish signing in.`);
  }
  return isPermission(allow) ? actingFor(credential, employerId) : asThemselves(credential);
}

/** Guards every route. One that does not say who may call it can be called by nobody. */
@Injectable()
export class AccessGuard extends AuthGuard('bearer') {
  constructor(
    private readonly dataSource: DataSource,
    private readonly limiter: RateLimiter,
    private readonly settings: Settings,
  ) {
    super();
  }

  override async canActivate(context: ExecutionContext): Promise<boolean> {
    const operation = operationOf(context);
    if (!operation) throw forbidden('This route is closed.');
    const request = context.switchToHttp().getRequest<Request & { signedIn?: Session }>();
    const { allow, limit } = operation;
    if (limit === 'sign-in')
      await this.limiter.enforce(`sign-in ${request.ip ?? ''}`, this.settings.signInRateLimit, 'attempts');
    if (allow === 'public') return true;

    const cookie = sessionCookieIn(request);
    if (cookie) request.headers.authorization ??= `Bearer ${cookie}`;
    // Passport would also take a credential from the URL, which proxies log.
    if (!request.get('Authorization'))
      throw unauthenticated('Send your credential in the header "Authorization: Bearer …".');
    await super.canActivate(context);
    const credential = request.user as Credential;
    if ('nextStep' in credential) request.signedIn = credential;
    const caller = (request.user = {
      ...callerFor(credential, operation, request.get('Employer-Id')),
      request: requestOf(request),
    });

    if (
      caller.staff &&
      caller.employerId &&
      !(await this.dataSource.manager.existsBy(EmployerEntity, { id: caller.employerId }))
    )
      throw notFound('employer');

    await this.limiter.enforce(`requests ${caller.id}`, this.settings.rateLimit, 'requests');
    if (limit === 'search')
      await this.limiter.enforce(`searches ${caller.id}`, this.settings.searchRateLimit, 'searches');
    if (!isPermission(allow) || grants(caller.roles, allow)) return true;
    await recordEvent(this.dataSource.manager, caller, {
      action: 'denied',
      subject: 'operation',
      details: { operation: operation.id },
    });
    throw forbidden(`This needs the role ${oneOf(PERMISSIONS[allow])}. Ask your administrator.`);
  }

  override handleRequest<Result>(error: Error | null, credential: Result | false): Result {
    if (error) throw error;
    if (!credential)
      throw unauthenticated('The credential is unknown, expired or revoked. Sign in again, or get a new key.');
    return credential;
  }
}
