import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Client } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { timed } from './measure';

const MEMBERS = 100_000;
const EMPLOYERS = 1000;
const ROWS_A_CHUNK = 1000;

const TABLES = `
  DROP SCHEMA IF EXISTS baseline CASCADE;
  CREATE SCHEMA baseline;
  CREATE TABLE baseline.members AS SELECT generate_series(1, ${MEMBERS})::bigint AS id;
  CREATE TABLE baseline.employers AS SELECT generate_series(1, ${EMPLOYERS})::bigint AS id;
  ALTER TABLE baseline.members ADD PRIMARY KEY (id);
  ALTER TABLE baseline.employers ADD PRIMARY KEY (id);
  CREATE TABLE baseline.ledger (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    member_id bigint NOT NULL REFERENCES baseline.members,
    employer_id bigint NOT NULL REFERENCES baseline.employers,
    report_id bigint NOT NULL,
    compensation bigint NOT NULL,
    member_contribution bigint NOT NULL,
    employer_contribution bigint NOT NULL,
    period_begin date NOT NULL,
    period_end date NOT NULL,
    paid_date date NOT NULL,
    plan text NOT NULL,
    status text NOT NULL,
    hours numeric(7, 2) NOT NULL,
    days numeric(5, 2) NOT NULL
  );
  CREATE INDEX ON baseline.ledger (member_id, period_end);
  CREATE INDEX ON baseline.ledger (employer_id, report_id);
  ANALYZE baseline.members, baseline.employers`;

const COPY = `COPY baseline.ledger (member_id, employer_id, report_id, compensation, member_contribution, employer_contribution,
  period_begin, period_end, paid_date, plan, status, hours, days) FROM STDIN`;

function row(index: number): string {
  // A stride that shares no factor with the number of members scatters their ids.
  const [member, employer, pay] = [
    ((index * 61_803) % MEMBERS) + 1,
    (index % EMPLOYERS) + 1,
    300_000 + (index % 400_000),
  ];
  return `${member}\t${employer}\t${employer}\t${pay}\t27976\t29016\t2026-10-01\t2026-10-31\t2026-10-31\tP2\tA1\t176.00\t0.00\n`;
}

/** Seconds to COPY prepared rows into an empty ledger with a key, two more indexes and two foreign keys. */
export async function timeRawCopy(database: Client, rows: number): Promise<number> {
  const chunks = Array.from({ length: rows / ROWS_A_CHUNK }, (_, chunk) =>
    Buffer.from(Array.from({ length: ROWS_A_CHUNK }, (_unused, index) => row(chunk * ROWS_A_CHUNK + index)).join('')),
  );
  await database.query(TABLES);
  await database.query('CHECKPOINT');
  const { seconds } = await timed(() => pipeline(Readable.from(chunks), database.query(copyFrom(COPY))));
  await database.query('DROP SCHEMA baseline CASCADE');
  return seconds;
}
