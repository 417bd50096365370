import { type ExecutionContext, Injectable } from '@nestjs/common';
import { AuthGuard } from '@nestjs/passport';
import type { Request } from 'express';
import { callerOf } from '../../common/access/caller';
import { grants, PERMISSIONS } from '../../common/access/roles';
import { operationOf } from '../../common/http/operation';
import { oneOf } from '../../common/messages/message';
import { forbidden, Problem } from '../../common/messages/problem';

const unauthenticated = (detail: string): Problem =>
  new Problem(401, 'unauthenticated', detail, [], { 'WWW-Authenticate': 'Bearer' });

/** Guards every route. One that does not say who may call it can be called by nobody. */
@Injectable()
export class AccessGuard extends AuthGuard('bearer') {
  override async canActivate(context: ExecutionContext): Promise<boolean> {
    const allow = operationOf(context)?.allow;
    if (allow === undefined) throw forbidden('This route is closed.');
    if (allow === 'public') return true;

    // Passport would also take a credential from the URL, which proxies log.
    if (!context.switchToHttp().getRequest<Request>().get('Authorization')) {
      throw unauthenticated('Send your credential in the header "Authorization: Bearer …".');
    }
    await super.canActivate(context);
    if (!grants(callerOf(context).roles, allow)) {
      throw forbidden(`This needs the role ${oneOf(PERMISSIONS[allow])}. Ask your administrator.`);
    }
    return true;
  }

  override handleRequest<Caller>(error: Error | null, caller: Caller | false): Caller {
    if (error) throw error;
    if (!caller) throw unauthenticated('The credential is unknown, expired or revoked. Check it, or get a new one.');
    return caller;
  }
}
