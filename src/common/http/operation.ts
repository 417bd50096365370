import { applyDecorators, type ExecutionContext, HttpCode, SetMetadata } from '@nestjs/common';
import {
  ApiBearerAuth,
  ApiExtension,
  ApiExtraModels,
  ApiHeader,
  ApiOperation,
  ApiQuery,
  ApiResponse,
  ApiSchema,
  getSchemaPath,
} from '@nestjs/swagger';
import { type Permission, PERMISSIONS } from '../access/roles';
import { ObjectField, type Shape, TextField } from './fields';
import { ProblemDto } from './problem.dto';

const AUDIENCES = {
  public: 'Needs no credential.',
  user: 'For a signed-in person, and not for an API key.',
  'signing-in': 'For a signed-in person, even one whose second factor is still to come.',
};

export const isPermission = (allow: OperationSpec['allow']): allow is Permission => !(allow in AUDIENCES);

export interface OperationSpec {
  id: string;
  summary: string;
  description?: string;
  /**
   * A permission; or `public`, for anyone; or `user`, for a person managing their own sign-in, whatever their
   * roles; or `signing-in`, for such a person even before their second factor.
   */
  allow: Permission | keyof typeof AUDIENCES;
  /** A stricter limit on how often it may be called. */
  limit?: 'sign-in' | 'search';
  /** It answers with a file of these media types. */
  downloads?: readonly string[];
  /** When it answers 303 instead. */
  redirects?: string;
  /** 200 unless given. */
  status?: 200 | 201 | 202 | 204 | 302;
  returns?: Shape;
  /** The handler returns a `Listing` of these, which is sent as a page of JSON or as CSV. */
  lists?: Shape;
  /** What each status means for this operation, beyond the refusals that every operation shares. */
  problems?: Record<number, string>;
  /** A request body that works as it stands, for when the examples of all its fields together would not. */
  example?: object;
  /** Honours Idempotency-Key. */
  idempotent?: boolean;
  /** Honours `?dryRun=true`. */
  dryRun?: boolean;
  /** Honours If-Match. */
  conditional?: boolean;
  /** Starts background work: answers 202, or waits for it as the Prefer header asks. */
  longRunning?: boolean;
  /** The handler reads the body itself. */
  upload?: boolean;
  /** Its query is another party's, and is not checked against a list of fields. */
  openQuery?: boolean;
}

const OPERATION = Symbol('operation');
export const REQUEST_EXAMPLE = 'x-request-example';

export const operationOf = (context: ExecutionContext): OperationSpec | undefined =>
  Reflect.getMetadata(OPERATION, context.getHandler()) as OperationSpec | undefined;

const pages = new Map<Shape, Shape>();

function pageOf(item: Shape): Shape {
  @ApiSchema({ name: `${getSchemaPath(item).split('/').at(-1) ?? ''}List` })
  class Page {
    @ObjectField('One page of the list.', item, { list: true })
    data!: object[];

    @TextField('Send this as `cursor` to get the next page. Null on the last page.', 'WyJpZCIsIjQyIl0', {
      nullable: true,
    })
    nextCursor!: string | null;
  }
  if (!pages.has(item)) pages.set(item, Page);
  return pages.get(item) ?? Page;
}

function successes({
  status = 200,
  summary,
  returns,
  lists,
  longRunning,
  dryRun,
  downloads,
}: OperationSpec): MethodDecorator[] {
  if (downloads) {
    const content = Object.fromEntries(
      downloads.map((type) => [type, { schema: { type: 'string', format: 'binary' } }]),
    );
    return [ApiResponse({ status, description: 'The file.', content })];
  }
  if (lists) {
    const content = {
      'application/json': { schema: { $ref: getSchemaPath(pageOf(lists)) } },
      'text/csv': { schema: { type: 'string' } },
    };
    const description = 'A page of the list. With `Accept: text/csv`, the whole list.';
    return [ApiExtraModels(pageOf(lists)), ApiResponse({ status, description, content })];
  }
  const answer = (code: number, description: string): MethodDecorator =>
    ApiResponse({ status: code, description, type: returns });
  return [
    answer(status, longRunning ? 'The work has finished.' : `${summary}: done.`),
    ...(longRunning ? [answer(202, 'The work is under way. Get the resource again to follow it.')] : []),
    ...(dryRun && status !== 200 ? [answer(200, 'What would happen. Nothing was stored.')] : []),
  ];
}

function refusals({ allow, problems, conditional }: OperationSpec): MethodDecorator[] {
  const meanings: Record<string, string> = {
    ...(allow !== 'public' && {
      401: 'The credential is missing or not valid.',
      403: "The caller's roles do not allow this.",
    }),
    ...(conditional && { 412: 'It has changed since the ETag in If-Match was read.' }),
    ...problems,
    default: 'Any other refusal or failure, such as 404 for an unknown id or 422 for invalid fields.',
  };
  const content = { 'application/problem+json': { schema: { $ref: getSchemaPath(ProblemDto) } } };
  return Object.entries(meanings).map(([status, description]) =>
    ApiResponse({ status: status === 'default' ? status : Number(status), description, content }),
  );
}

function conventions(spec: OperationSpec): MethodDecorator[] {
  const header = (name: string, description: string, fallback?: string): MethodDecorator =>
    ApiHeader({ name, description, required: false, schema: { type: 'string', example: fallback } });
  return [
    isPermission(spec.allow) &&
      header('Employer-Id', 'The employer to act for. A user who serves several must send it, and staff may.'),
    spec.idempotent &&
      header(
        'Idempotency-Key',
        'Any unique text. A retry with the same key gets the first answer and creates nothing more.',
      ),
    spec.conditional &&
      header('If-Match', 'The ETag last read. The request is refused if the resource has changed since.'),
    spec.longRunning &&
      header(
        'Prefer',
        '`wait=N` holds the answer for up to N seconds (300 at most) while the work finishes.',
        'wait=30',
      ),
    spec.dryRun &&
      ApiQuery({ name: 'dryRun', type: Boolean, required: false, description: 'Check the request and store nothing.' }),
  ].filter((decorator) => typeof decorator === 'function');
}

/** Declares a route's contract: who may call it, what it answers and which conventions it honours. */
export function Operation(spec: OperationSpec): MethodDecorator {
  const { allow } = spec;
  const roles = isPermission(allow) ? PERMISSIONS[allow] : [];
  const audience = isPermission(allow)
    ? `Roles: ${allow === 'signed-in' ? 'all' : roles.join(', ')}.`
    : AUDIENCES[allow];
  return applyDecorators(
    SetMetadata(OPERATION, spec),
    HttpCode(spec.status ?? 200),
    ApiOperation({
      operationId: spec.id,
      summary: spec.summary,
      description: spec.description ? `${spec.description}\n\n${audience}` : audience,
      ...(spec.allow === 'public' && { security: [] }),
    }),
    ...(spec.allow === 'public' ? [] : [ApiBearerAuth(), ApiExtension('x-roles', roles)]),
    ...(spec.example ? [ApiExtension(REQUEST_EXAMPLE, spec.example)] : []),
    ApiExtraModels(ProblemDto),
    ...successes(spec),
    ...(spec.redirects ? [ApiResponse({ status: 303, description: spec.redirects, type: spec.returns })] : []),
    ...refusals(spec),
    ...conventions(spec),
  );
}
