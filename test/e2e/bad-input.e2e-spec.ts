import { brokenGuarantees } from '../support/bank';
import type { Client } from '../support/client';
import { DOCUMENT, OPERATIONS } from '../support/contract';
import { type Employer, useEra } from '../support/era';
import { everythingOwnedBy, withIds } from '../support/owned';

// Each operation's request is built from the document's examples, and then spoiled. EVERY_FIELD=1 spoils each field of a
// body by itself as well, as is always done for a query.

const nested = (depth: number): unknown => (depth === 0 ? 1 : { a: [nested(depth - 1)] });
const OF_THE_WRONG_TYPE = [null, 'a\0b\ud800', 1e308, [[]], nested(40)];

/** Values that pass, or nearly pass, the field's own check, and so reach the rules and the database. */
function extremesFor({ type, format, pattern = '', enum: codes, maximum = 2 ** 31 - 1 }: any): unknown[] {
  if (codes) return [codes.at(-1), codes[1], 'constructor'];
  if (format === 'date') return ['1900-01-01', '2199-12-31', '2026-02-30'];
  if (format === 'date-time') return ['1900-01-01T00:00:00+23:59', '2199-12-31T24:00:00Z', '2026-01-01T25:61:00Z'];
  if (format === 'uuid') return ['00000000-0000-0000-0000-000000000000', owned.members, owned.reports];
  if (pattern.startsWith('^-?')) return ['999999999.99', '-999999999.99', '0'];
  if (pattern === '^\\d{4}-\\d{2}$') return ['1900-01', '2199-12', '2026-13'];
  if (type === 'integer') return [maximum, 0, 2 ** 53];
  return type === 'boolean'
    ? [true, false, true]
    : type === 'string'
      ? ["';--%_\\", '__proto__', '𝒳']
      : [{ a: nested(3) }, {}, { toString: 1 }];
}

const resolved = (schema: any): any =>
  schema.$ref
    ? DOCUMENT.components.schemas[schema.$ref.split('/').at(-1)]
    : schema.allOf
      ? resolved(schema.allOf[0])
      : schema;

/** The value of a schema, with each leaf from `leaf`. */
function valueOf(given: any, path: string, leaf: (schema: any, path: string, example: unknown) => unknown): unknown {
  const schema = resolved(given);
  if (schema.items) return [valueOf({ example: given.example?.[0], ...schema.items }, path, leaf)];
  if (!schema.properties) return leaf(schema, path, given.example ?? schema.example);
  return Object.fromEntries(
    Object.entries(schema.properties).map(([name, each]) => [name, valueOf(each, `${path}.${name}`, leaf)]),
  );
}

function* spoiled(
  schema: any,
  working?: Record<string, unknown>,
  singly = Boolean(process.env.EVERY_FIELD),
): Generator {
  const isFreeText = (leaf: any) => leaf.type === 'string' && !leaf.format && !leaf.pattern && !leaf.enum;
  const usual = (name: string, example: unknown) => (name.endsWith('.reportingGroup') ? owner.group : example);
  // An example that works has only some of the fields, and the others would get the request refused before its rules.
  const trimmed = (value: any) =>
    working ? Object.fromEntries(Object.keys(working).map((name) => [name, value[name]])) : value;
  for (const bad of OF_THE_WRONG_TYPE) yield valueOf(schema, '', () => bad);
  for (const nth of [0, 1, 2])
    yield trimmed(
      valueOf(schema, '', (leaf, name, example) =>
        isFreeText(leaf) && nth < 2 ? usual(name, example) : extremesFor(leaf)[nth],
      ),
    );
  if (!singly) return;
  const names: string[] = [];
  valueOf(schema, '', (_leaf, name) => names.push(name));
  for (const chosen of names)
    for (const nth of [0, 1, 2]) {
      const value: any = valueOf(schema, '', (leaf, name, example) =>
        name === chosen ? extremesFor(leaf)[nth] : usual(name, example),
      );
      const top = chosen.split('.')[1]!;
      yield {
        ...Object.fromEntries((resolved(schema).required ?? []).map((name: string) => [name, value[name]])),
        ...(working && trimmed(value)),
        [top]: value[top],
      };
    }
}

let owner: Employer;
let owned: Record<string, string>;

describe.each([
  ['washington', /./],
  ['north-carolina', /summar|roster|member-requests|death|election|added-codes|waiver/],
  ['missouri', /discrepancies|resolutions/],
])('under %s', (rulebook, paths) => {
  const era = useEra({ rulebook });
  let person: Client;

  beforeAll(async () => {
    if (rulebook === 'washington') ({ owner, owned } = await everythingOwnedBy(era));
    else {
      const [system, plan, type] =
        rulebook === 'missouri' ? ['MOSERS', 'MSEP', 'other'] : ['TSERS', 'STG', 'university'];
      owner = await era.employer({ type, system });
      const hire = {
        ssn: '900300001',
        firstName: 'Ada',
        lastName: 'Fern',
        gender: 'F',
        birthDate: '1980-01-01',
        beginDate: '2024-09-01',
      };
      const { memberId, employmentId } = await owner.post('/v1/enrollments', {
        ...hire,
        reportingGroup: owner.group,
        plan,
      });
      owned = {
        members: memberId,
        employments: employmentId,
        reports: (await owner.post('/v1/reports', { reportingGroup: owner.group, period: '2024-09' })).id,
      };
    }
    person = await era.user(['admin'], owner.id);
  });

  // Whatever ends a resource, a session or the day comes last.
  const isLast = ({ method, id }: (typeof OPERATIONS)[number]) =>
    Number(method === 'DELETE' || /Clock|commit|stop|deactivate/.test(id));
  it.each(OPERATIONS.filter(({ path }) => paths.test(path)).sort((a, b) => isLast(a) - isLast(b)))(
    '$id never fails with a 500',
    async ({ id, path, method, operation }) => {
      const roles: string[] = operation['x-roles'] ?? [];
      const client = roles.includes('admin') ? owner : roles.length > 0 ? era.staff : person;
      const url = withIds(path, (kind) => owned[kind] ?? owned.members!);
      const { schema, example } = operation.requestBody?.content['application/json'] ?? {};
      const query = {
        properties: Object.fromEntries(
          (operation.parameters ?? [])
            .filter((each: any) => each.in === 'query' && each.name !== 'cursor')
            .map((each: any) => [each.name, each.schema]),
        ),
      };
      const search = (values: any) =>
        new URLSearchParams(
          Object.entries(values).map(
            ([name, value]) =>
              [name, typeof value === 'string' ? value : JSON.stringify(value ?? null)] as [string, string],
          ),
        );
      const hasQuery = !schema && Object.keys(query.properties).length > 0;
      const requests: [url: string, body?: unknown][] = [
        ...(schema
          ? [...spoiled(schema, example)]
              .filter((body: any) => id !== 'advanceSandboxClock' || body.today !== '2199-12-31')
              .map((body): [string, unknown] => [url, body])
          : []),
        ...(hasQuery
          ? [...spoiled(query, undefined, true)].map((values): [string] => [`${url}?${search(values).toString()}`])
          : []),
        [withIds(path, () => '%00%ff'), method === 'GET' ? undefined : '\0'],
        [url, method === 'GET' ? undefined : Buffer.from([0x50, 0x4b, 3, 4, 0, 0xff])],
      ];
      const failed = [];
      for (const [address, body] of requests)
        if ((await client.request(method, address, body)).status === 500)
          failed.push(
            `${address} ${JSON.stringify(body)} ${era.logs.findLast((line) => line.includes('A request failed'))?.slice(0, 400)}`,
          );
      expect(failed).toEqual([]);
    },
  );

  it('leaves no job failing, and every guarantee whole', async () => {
    await era.idle();
    expect([era.logs.filter((line) => line.includes('job failed')), await brokenGuarantees(era)]).toEqual([[], []]);
  });
});
