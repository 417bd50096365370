import { Agent, request } from 'node:http';
import type { DemoProcess } from '../scripts/demo-process';
import { ApiClient } from '../src/cli/api-client';
import { IssuedApiKeyDto } from '../src/modules/auth';
import { verdict } from './measure';
import { personNumbered } from './payroll';
import { MEMBERS } from './state';

const [CONNECTIONS, SECONDS] = [32, 8];

type Call = [method: string, path: string, body?: object];

/** Node's own client, since `fetch` would take a good part of a core from the server. */
function send(url: string, agent: Agent, key: string, [method, path, body]: Call): Promise<void> {
  return new Promise((resolve, reject) => {
    const headers = { Authorization: `Bearer ${key}`, ...(body && { 'Content-Type': 'application/json' }) };
    request(url + path, { method, agent, headers }, (response) => {
      let text = '';
      response.on('data', (part: Buffer) => (text += part.toString()));
      response.on('end', () =>
        text.startsWith('{"data":[{') ? resolve() : reject(new Error(`Nothing was found: ${text}`)),
      );
    })
      .on('error', reject)
      .end(body && JSON.stringify(body));
  });
}

async function perSecond(url: string, keys: string[], callFor: (person: number) => Call): Promise<number> {
  const [agent, end] = [new Agent({ keepAlive: true }), performance.now() + SECONDS * 1000];
  let count = 0;
  await Promise.all(
    keys.map(async (key) => {
      while (performance.now() < end) await send(url, agent, key, callFor((count++ * 61_803) % MEMBERS));
    }),
  );
  agent.destroy();
  return Math.round(count / SECONDS);
}

export async function timeSearches({ url }: DemoProcess, employer: ApiClient): Promise<void> {
  const keys: string[] = [];
  while (keys.length < CONNECTIONS)
    keys.push(
      (await employer.call<IssuedApiKeyDto>('POST', '/v1/api-keys', { body: { name: 'Search', roles: ['hr'] } }))
        .secret,
    );
  const oneQuery = (): Call => ['GET', '/v1/type-codes?limit=1'];
  await perSecond(url, keys, oneQuery);
  const baseline = await perSecond(url, keys, oneQuery);
  for (const [by, fields] of Object.entries({ SSN: ['ssn'], name: ['firstName', 'lastName'] } as const)) {
    const rate = await perSecond(url, keys, (person) => [
      'POST',
      '/v1/members/search',
      Object.fromEntries(fields.map((field) => [field, personNumbered(person)[field]])),
    ]);
    console.log(`Search by ${by}: ${rate} a second; a one-query route ${baseline}`);
    verdict(`Search by ${by}, against that route`, (100 * rate) / baseline, 40, '%', 'least');
  }
}
