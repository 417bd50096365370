// From the OpenAPI document, writes the example client's types, and the portal's types, routes and help for each field.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { URL } from 'node:url';
import openapiTS, { astToString } from 'openapi-typescript';

const document = JSON.parse(readFileSync(new URL('../openapi/openapi.json', import.meta.url), 'utf8'));
const folder = new URL('../portal/src/api/generated/', import.meta.url);
const write = (name, text) => writeFileSync(new URL(name, folder), text);

const routes = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => [
    operation.operationId,
    { method, path, roles: operation['x-roles'] ?? [] },
  ]),
);

const { schemas } = document.components;
function fieldOf(property) {
  const shape = (property.items ?? property.allOf?.[0] ?? property).$ref?.split('/').at(-1);
  const { description, type, format, pattern, nullable } = property;
  return {
    description,
    type,
    format,
    pattern,
    nullable,
    shape,
    choices: schemas[shape]?.enum,
  };
}
const shapes = Object.entries(schemas).map(([name, { properties = {}, required = [] }]) => [
  name,
  Object.fromEntries(
    Object.entries(properties).map(([key, each]) => [key, { ...fieldOf(each), required: required.includes(key) }]),
  ),
]);

mkdirSync(folder, { recursive: true });
write('routes.json', JSON.stringify(Object.fromEntries(routes)));
write('shapes.json', JSON.stringify(Object.fromEntries(shapes)));
const types = astToString(await openapiTS(document));
for (const name of ['schema.ts', '../../../../examples/client/schema.ts']) write(name, types);
