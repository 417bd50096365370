// Lints the OpenAPI document with Redocly's rules, and fails on a change that would break a client of the released one.
import { readFileSync, writeFileSync } from 'node:fs';
import { createConfig, lintFromString } from '@redocly/openapi-core';
import { apiCompare } from 'api-smart-diff';

const [current = 'openapi/openapi.json', RELEASED] = [
  process.argv.slice(2).find((each) => !each.startsWith('--')),
  'openapi/released.json',
];
const source = readFileSync(current, 'utf8');
if (process.argv.includes('--release')) writeFileSync(RELEASED, `${JSON.stringify(JSON.parse(source))}\n`);

// Every operation's refusals are under `default`, and the start of single sign-on can only redirect.
const rules = { 'operation-4xx-response': 'off', 'operation-2xx-response': 'off' };
const problems = await lintFromString({ source, config: await createConfig({ extends: ['recommended'], rules }) });
const { diffs } = apiCompare(JSON.parse(readFileSync(RELEASED, 'utf8')), JSON.parse(source));

/** The names of the schemas that a request can hold. */
function schemasSent({ paths, components }) {
  const names = new Set();
  const follow = (part) => {
    for (const [, name] of JSON.stringify(part ?? {}).matchAll(/#\/components\/schemas\/(\w+)/g))
      if (!names.has(name) && names.add(name)) follow(components.schemas[name]);
  };
  for (const { requestBody } of Object.values(paths).flatMap(Object.values)) follow(requestBody);
  return names;
}

// The comparison does not know that a schema which is only ever an answer may gain a field that is always there.
const sent = schemasSent(JSON.parse(source));
const addsToAnAnswer = ({ action, path }) =>
  action === 'add' && path[1] === 'schemas' && !sent.has(path[2]) && ['properties', 'required'].includes(path.at(-2));

const faults = [
  ...problems.map(({ ruleId, message, location }) => `${ruleId}: ${message} (${location[0].pointer})`),
  ...diffs
    .filter((diff) => diff.type === 'breaking' && !addsToAnAnswer(diff))
    .map(({ action, path }) => `Breaks released clients: ${action} ${path.join(' ')}`),
];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
