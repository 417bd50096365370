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

const faults = [
  ...problems.map(({ ruleId, message, location }) => `${ruleId}: ${message} (${location[0].pointer})`),
  ...diffs
    .filter(({ type }) => type === 'breaking')
    .map(({ action, path }) => `Breaks released clients: ${action} ${path.join(' ')}`),
];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
