import { Readable } from 'node:stream';
import { type CallHandler, type ExecutionContext, type NestInterceptor, StreamableFile } from '@nestjs/common';
import type { Request, Response } from 'express';
import { mergeMap, type Observable } from 'rxjs';
import { toCsv } from '../text/delimited';
import { columnsOf } from './fields';
import { LARGEST_LIMIT, Listing, type Page } from './listing';
import { operationOf } from './operation';

function cell(item: unknown, path: string): unknown {
  const value = path.split('.').reduce((inner, key) => (inner as Record<string, unknown> | null)?.[key], item);
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : value;
}

async function* csvOf(listing: Listing<unknown>, first: Page<unknown>, columns: string[]): AsyncGenerator<string> {
  // The byte-order mark is how Excel knows that the text is UTF-8.
  yield `\uFEFF${toCsv([columns])}`;
  for (let page = first; ; page = await listing.fetch(page.nextCursor, LARGEST_LIMIT)) {
    yield toCsv(page.data.map((item) => columns.map((column) => cell(item, column))));
    if (page.nextCursor === null) return;
  }
}

/** Sends a `Listing` as one page of JSON, or all of it as CSV. */
export class ListingInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const shape = operationOf(context)?.lists;
    if (!shape) return next.handle();
    const request = context.switchToHttp().getRequest<Request>();
    const response = context.switchToHttp().getResponse<Response>().vary('Accept');

    return (next.handle() as Observable<Listing<unknown>>).pipe(
      mergeMap(async (listing) => {
        if (request.accepts('json', 'csv') !== 'csv') return listing.firstPage();
        const first = await listing.fetch(listing.request.cursor, LARGEST_LIMIT);
        const rows = Readable.from(csvOf(listing, first, columnsOf(shape)));
        response.on('close', () => rows.destroy());
        return new StreamableFile(rows, { type: 'text/csv; charset=utf-8', disposition: 'attachment' }).setErrorHandler(
          (error) => {
            request.log.error({ error }, 'A list could not be finished');
            response.destroy();
          },
        );
      }),
    );
  }
}
