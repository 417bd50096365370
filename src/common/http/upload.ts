import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import busboy from 'busboy';
import type { Request } from 'express';
import { once } from 'node:events';
import { PassThrough, type Readable } from 'node:stream';
import { Problem } from '../messages/problem';
import { maskLongNumbers } from '../values/ssn';

export interface Upload {
  name: string | null;
  /** The form's other fields, which are all known once the content has been read. */
  fields: Map<string, string>;
  /** The bytes as they arrive. Reading them throws once they pass the limit. */
  content: AsyncIterable<Buffer>;
}

const MEGABYTE = 1024 * 1024;
const MULTIPART_OVERHEAD_BYTES = 64 * 1024;

export const UploadBody = (description: string, fields: Record<string, string> = {}): MethodDecorator =>
  applyDecorators(
    ApiConsumes('multipart/form-data'),
    ApiBody({
      description: `${description} It may also be sent as the whole body, with any other content type.`,
      schema: {
        type: 'object',
        required: ['file'],
        properties: {
          file: { type: 'string', format: 'binary', description },
          ...Object.fromEntries(
            Object.entries(fields).map(([name, meaning]) => [name, { type: 'string', description: meaning }]),
          ),
        },
      },
    }),
  );

export const fileTooLarge = (megabytes: number): Problem =>
  new Problem(
    413,
    'file-too-large',
    `The file is larger than ${megabytes} MB, and nothing was stored. Make it smaller, or send it in parts.`,
  );

const malformed = (): Problem =>
  new Problem(
    400,
    'malformed-upload',
    'The upload broke off, or is not one file in a form field named "file". Send it again.',
  );

async function* limited(
  source: Readable,
  megabytes: number,
  afterwards: Promise<unknown>,
  request: Request,
): AsyncGenerator<Buffer> {
  let bytes = 0;
  try {
    for await (const chunk of source as AsyncIterable<Buffer>) {
      if ((bytes += chunk.length) > megabytes * MEGABYTE) throw fileTooLarge(megabytes);
      yield chunk;
    }
    await afterwards;
  } catch (error) {
    throw error instanceof Problem ? error : malformed();
  } finally {
    request.unpipe();
  }
}

/** Piping, rather than reading the request itself, leaves the connection open for a refusal to be sent on. */
function feed<Target extends NodeJS.WritableStream & { destroy(error: Error): void }>(
  request: Request,
  target: Target,
): Target {
  const breakOff = (): void => {
    if (!request.complete) target.destroy(malformed());
  };
  target.on('error', () => undefined);
  if (request.destroyed) breakOff();
  return request.on('close', breakOff).pipe(target);
}

export const tidyFileName = (name: string): string | null =>
  maskLongNumbers(name)
    .replace(/[\p{Cc}\p{Cs}]/gu, '')
    .slice(0, 200) || null;

async function fileInForm(request: Request, megabytes: number): Promise<Upload> {
  const form = feed(
    request,
    busboy({
      headers: request.headers,
      defParamCharset: 'utf8',
      limits: { files: 1, fields: 10, fieldSize: 64 * 1024 },
    }),
  );
  // Taking the first of two files would silently lose the second.
  form.on('filesLimit', () => form.destroy(malformed()));
  form.on('file', (_field, file) => file.on('error', () => undefined));
  const fields = new Map<string, string>();
  form.on('field', (key, value) => value !== '' && fields.set(key, value));
  const closed = once(form, 'close');
  const [field, file, info] = (await Promise.race([once(form, 'file'), closed])) as [
    string?,
    Readable?,
    { filename?: string }?,
  ];
  if (field !== 'file' || !file) throw malformed();
  return { name: tidyFileName(info?.filename ?? ''), fields, content: limited(file, megabytes, closed, request) };
}

/** The file in a request, whether it is the whole body or the form field `file`. Nothing is held in memory. */
export async function uploadIn(request: Request, megabytes: number): Promise<Upload> {
  const isForm = typeof request.is('multipart/form-data') === 'string';
  if (Number(request.get('Content-Length') ?? 0) > megabytes * MEGABYTE + (isForm ? MULTIPART_OVERHEAD_BYTES : 0)) {
    throw fileTooLarge(megabytes);
  }
  if (!isForm)
    return {
      name: null,
      fields: new Map(),
      content: limited(feed(request, new PassThrough()), megabytes, Promise.resolve(), request),
    };
  return fileInForm(request, megabytes).catch(() => {
    request.unpipe();
    throw malformed();
  });
}
