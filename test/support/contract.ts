import Ajv, { type ValidateFunction } from 'ajv';
import addFormats from 'ajv-formats';
import { readFileSync } from 'node:fs';

export const DOCUMENT = JSON.parse(readFileSync('openapi/openapi.json', 'utf8'));

export const OPERATIONS = Object.entries<any>(DOCUMENT.paths).flatMap(([path, methods]) =>
  Object.entries<any>(methods).map(([method, operation]) => ({
    ...{ id: operation.operationId as string, path, method: method.toUpperCase(), operation },
    pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`),
  })),
);

/** As JSON Schema, and closed, so that a field which the document does not list is a fault too. */
function strict({ $ref, allOf, nullable, properties, items, example, ...rest }: any): object {
  const schema = $ref
    ? { $ref: $ref.split('/').at(-1) }
    : allOf
      ? strict(allOf[0])
      : {
          ...rest,
          ...(items && { items: strict(items) }),
          ...(properties && {
            additionalProperties: false,
            properties: Object.fromEntries(Object.entries(properties).map(([name, each]) => [name, strict(each)])),
          }),
        };
  return nullable ? { anyOf: [{ type: 'null' }, schema] } : schema;
}

const ajv = addFormats(new Ajv({ strict: false, validateSchema: false, inlineRefs: false, code: { optimize: false } }));
for (const [name, schema] of Object.entries(DOCUMENT.components.schemas)) ajv.addSchema(strict(schema), name);

/** Throws unless the answer is one that the API's document promises for that request. */
export function checkAgainstDocument(method: string, url: string, status: number, type: string, body: unknown) {
  const fitting = OPERATIONS.filter((each) => each.method === method && each.pattern.test(url.replace(/\?.*/, '')));
  const found = fitting.find(({ path }) => !path.includes('{')) ?? fitting[0];
  if (!found) return;
  const { responses } = found.operation;
  const promised = responses[status] ?? (status >= 400 ? responses.default : undefined);
  const content = promised?.content?.[type.replace(/;.*/, '')];
  if (!promised || (promised.content && !content))
    throw new Error(`${found.id} does not promise a ${status} of ${type}`);
  if (!type.includes('json')) return;
  const validate = ajv.getSchema(content.schema.$ref.split('/').at(-1)) as ValidateFunction;
  if (!validate(body))
    throw new Error(
      `${found.id} departs from the document: ${validate.errors!.map(({ instancePath, message, params }) => `${instancePath} ${message} ${JSON.stringify(params)}`).join('; ')}`,
    );
}
