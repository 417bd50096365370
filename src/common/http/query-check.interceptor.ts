import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { ROUTE_ARGS_METADATA } from '@nestjs/common/constants';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum';
import type { Request } from 'express';
import type { Observable } from 'rxjs';
import { fieldUnknown } from '../messages/field-messages';
import { quote } from '../messages/message';
import { Problem, refuseIfAny } from '../messages/problem';
import { operationOf } from './operation';

function declaresQuery(context: ExecutionContext): boolean {
  const parameters = Reflect.getMetadata(ROUTE_ARGS_METADATA, context.getClass(), context.getHandler().name) as
    object | undefined;
  return Object.keys(parameters ?? {}).some((key) => key.startsWith(`${RouteParamtypes.QUERY}:`));
}

/** Ignoring `dryRun`, or a misspelling of it, would store what the caller meant only to try. */
export class QueryCheckInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const [{ query }, operation] = [context.switchToHttp().getRequest<Request>(), operationOf(context)];
    const { dryRun, ...others } = query;
    if (!operation?.dryRun && dryRun !== undefined)
      throw new Problem(400, 'dry-run-not-supported', 'This operation has no dry run. Leave dryRun out.');
    // A declared query is checked against its own fields.
    if (!operation?.openQuery && !declaresQuery(context))
      refuseIfAny(
        Object.keys(others).map((name) => fieldUnknown({ field: quote(name).slice(1, -1), name: quote(name) })),
      );
    return next.handle();
  }
}
