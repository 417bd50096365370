import type { Page } from '../common/http/listing';
import type { ProblemDto } from '../common/http/problem.dto';
import { OperatorError } from '../common/messages/problem';

/** The server understood the request and refused it. */
export class Refusal extends OperatorError {
  constructor(readonly problem: ProblemDto) {
    super(problem.detail);
  }
}

interface Call {
  body?: object;
  headers?: Record<string, string>;
}

/** Just enough of a client for the command line, the demo and the benchmark. */
export class ApiClient {
  constructor(
    readonly url: string,
    private readonly key: string,
  ) {}

  async call<T>(method: string, path: string, { body, headers }: Call = {}): Promise<T> {
    const isJson = body !== undefined && !(body instanceof FormData) && !(body instanceof Blob);
    const response = await fetch(this.url.replace(/\/+$/, '') + path, {
      method,
      headers: {
        Authorization: `Bearer ${this.key}`,
        ...(isJson && { 'Content-Type': 'application/json' }),
        ...headers,
      },
      body: isJson ? JSON.stringify(body) : body,
    }).catch((error: unknown) => {
      const { code = 'no answer' } = ((error as Error).cause ?? {}) as NodeJS.ErrnoException;
      throw new OperatorError(
        `${this.url} cannot be reached (${code}). Check the address, and that the server is running.`,
      );
    });
    if (response.status === 204) return undefined as T;
    if (!response.headers.get('Content-Type')?.includes('json')) {
      throw new OperatorError(
        `${this.url} answered with status ${response.status}, and not as this API does. Check the address.`,
      );
    }
    if (!response.ok) throw new Refusal((await response.json()) as ProblemDto);
    return (await response.json()) as T;
  }

  async *list<T>(path: string): AsyncGenerator<T> {
    const first = `${path}${path.includes('?') ? '&' : '?'}limit=1000`;
    for (let next: string | null = first; next !== null;) {
      const { data, nextCursor }: Page<T> = await this.call('GET', next);
      yield* data;
      next = nextCursor && `${first}&cursor=${nextCursor}`;
    }
  }
}
