import { randomUUID } from 'node:crypto';
import type { Client } from '../support/client';
import { OPERATIONS } from '../support/contract';
import { type Employer, useEra } from '../support/era';
import {
  AUDIENCES,
  BODIES,
  EMPLOYER_ROLES,
  OF_OTHER_STATES,
  OPEN_TO_PROSPECTIVE_EMPLOYERS,
  STAFF_ROLES,
} from '../support/operations';
import { everythingOwnedBy, withIds } from '../support/owned';

// The committed document is checked against the served one elsewhere, so a new route joins this walk by itself.
const operations = OPERATIONS.map((each) => ({
  ...each,
  audience: AUDIENCES.find(([, names]) => names.split(' ').includes(each.id))?.[0],
}));

const era = useEra();
const keys = new Map<string, Client>();
let owner: Employer;
let rival: Employer;
let owned: Record<string, string>;
let secrets: string[];

beforeAll(async () => {
  rival = await era.employer();
  for (const role of EMPLOYER_ROLES) keys.set(role, await era.as([role], rival.id));
  for (const role of STAFF_ROLES) keys.set(role, await era.as([role]));

  const made = await everythingOwnedBy(era);
  ({ owner, owned } = made);
  secrets = [
    made.posted.id,
    ...Object.entries(owned).flatMap(([kind, id]) =>
      ['leaves', 'lines', 'members', 'memberships'].includes(kind) ? [] : [id],
    ),
  ];
});

it('every operation is classified, and every classification is of an operation', () => {
  expect(AUDIENCES.flatMap(([, names]) => names.split(' ')).sort()).toEqual(operations.map(({ id }) => id).sort());
});

it.each(operations)('$id admits exactly its audience', async ({ path, method, audience }) => {
  const admitted = [];
  for (const [name, client] of [['anonymous', era.anonymous] as const, ...keys]) {
    // Unknown ids and no body: the request gets past the guard, and no further.
    const { status, body } = await client.request(
      method,
      withIds(path, () => randomUUID()),
    );
    expect(status).toBeLessThan(500);
    if (body.code !== 'unauthenticated' && body.code !== 'forbidden') admitted.push(name);
  }
  expect(admitted.sort()).toEqual(
    (audience === 'public' ? ['anonymous', ...keys.keys()] : audience === 'people' ? [] : [...audience!]).sort(),
  );
});

// Deletions last, and a line before its report, so that the owner's own calls can prove each id real.
const forEmployers = operations
  .filter(({ audience }) => Array.isArray(audience) && audience.includes('admin'))
  .sort((a, b) => Number(a.method === 'DELETE') - Number(b.method === 'DELETE') || b.path.length - a.path.length);

it.each(forEmployers.filter(({ path, method }) => method === 'GET' && !path.includes('{')))(
  "$id shows nothing of another employer's",
  async ({ path }) => {
    for (const answer of [
      await rival.request('GET', path),
      await rival.request('GET', `${path}?employerId=${owner.id}`),
      await rival.request('GET', path, undefined, { 'Employer-Id': owner.id }),
    ]) {
      expect(secrets.filter((secret) => JSON.stringify(answer.body).includes(secret))).toEqual([]);
    }
  },
);

it.each(forEmployers.filter(({ path }) => path.includes('{id}')))(
  "$id gives another employer nothing for the owner's real ids",
  async ({ id, path, method }) => {
    const url = withIds(
      path,
      (kind) => owned[id === 'listRestatement' ? 'restatements' : kind] ?? `no-example-of-${kind}`,
    );
    const body = {
      ...BODIES,
      setReviewDocument: { documentId: owned.documents },
      transferCredit: { toReceivableId: owned.receivables },
    }[id];
    const theirs = await rival.request(method, url, body);
    if (OF_OTHER_STATES.includes(id)) expect(theirs.body.code).toBe('not-in-rulebook');
    else if (OPEN_TO_PROSPECTIVE_EMPLOYERS.includes(id))
      expect(secrets.filter((secret) => JSON.stringify(theirs.body).includes(secret))).toEqual([]);
    else expect(theirs.body).toMatchObject({ status: 404, code: 'not-found' });
    expect((await owner.request(method, url, body, { Prefer: 'wait=30' })).status).not.toBe(404);
  },
);
