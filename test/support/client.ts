import { setTimeout as sleep } from 'node:timers/promises';
import { checkAgainstDocument } from './contract';

export interface Answer {
  status: number;
  headers: Headers;
  body: any;
}

export const WAIT = { Prefer: 'wait=60' };

/** Calls the API over HTTP, as an outside program would. */
export class Client {
  constructor(
    readonly url: string,
    readonly key?: string,
    readonly headers: Record<string, string> = {},
  ) {}

  /** Any answer, refusals included. */
  async request(method: string, path: string, body?: any, headers: Record<string, string> = {}): Promise<Answer> {
    const raw = body === undefined || typeof body === 'string' || Buffer.isBuffer(body) || body instanceof FormData;
    const response = await fetch(this.url + path, {
      method,
      redirect: 'manual',
      body: raw ? body : JSON.stringify(body),
      headers: {
        ...(this.key && { Authorization: `Bearer ${this.key}` }),
        ...(!raw && { 'Content-Type': 'application/json' }),
        ...this.headers,
        ...headers,
      },
    });
    const type = response.headers.get('Content-Type') ?? '';
    const bytes = Buffer.from(await response.arrayBuffer());
    const content = type.includes('json')
      ? JSON.parse(bytes.toString())
      : type.startsWith('text/')
        ? bytes.toString()
        : bytes;
    checkAgainstDocument(method, path, response.status, type, content);
    return { status: response.status, headers: response.headers, body: content };
  }

  /** The body of an answer that must be a success. */
  async ok(method: string, path: string, body?: any, headers?: Record<string, string>) {
    const answer = await this.request(method, path, body, headers);
    if (answer.status >= 300) throw new Error(`${method} ${path}: ${answer.status} ${JSON.stringify(answer.body)}`);
    return answer.body;
  }

  get = (path: string) => this.ok('GET', path);
  post = (path: string, body?: any) => this.ok('POST', path, body, WAIT);
  put = (path: string, body?: any) => this.ok('PUT', path, body);
  patch = (path: string, body?: any) => this.ok('PATCH', path, body);
  list = async (path: string): Promise<any[]> =>
    (await this.get(`${path}${path.includes('?') ? '&' : '?'}limit=1000`)).data;

  upload = (file: string | Buffer | FormData, headers = {}) =>
    this.request('POST', '/v1/report-files', file, { ...WAIT, ...headers });
  /** The first report of a file, edited. */
  send = async (file: string | Buffer) => (await this.post('/v1/report-files', file)).reports[0];
  commit = (report: { id: string }) => this.post(`/v1/reports/${report.id}/commit`);
  sendAndCommit = async (file: string | Buffer) => this.commit(await this.send(file));

  /** A report's messages other than confirmations, as `[line, code]`. */
  async findings(report: { id: string }) {
    const messages = await this.list(`/v1/reports/${report.id}/messages`);
    return messages.filter(({ severity }) => severity !== 'confirmation').map(({ line, code }) => [line, code]);
  }

  async member(ssn: string) {
    const [match] = (await this.post('/v1/members/search', { ssn })).data;
    return match && this.get(`/v1/members/${match.id}`);
  }

  earnings = async (ssn: string) => this.list(`/v1/members/${(await this.member(ssn)).id}/earnings`);
  credit = async (ssn: string) => (await this.member(ssn)).memberships[0].serviceCreditMonths;
}

/** Waits for something that background work will bring about. */
export async function eventually<T>(look: () => Promise<T> | T, seconds = 45): Promise<T> {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    try {
      return await look();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}

/** An answer as text, less the parts in which any few digits can turn up by chance. */
export const withoutIdsOrTimes = (answer: unknown) =>
  JSON.stringify(answer).replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|T\d\d:\d\d:[\d.]+Z/g, '');
