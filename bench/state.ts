import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Client } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { DemoProcess } from '../scripts/demo-process';
import { SCHEMA } from '../src/app/schema';
import { ApiClient } from '../src/cli/api-client';
import { Keyring } from '../src/common/crypto/keyring';
import { SsnVault } from '../src/common/crypto/ssn-vault';
import { createDataSource } from '../src/common/database/data-source';
import { newId } from '../src/common/ids';
import { foldName } from '../src/common/text/fold';
import { readKeyFile } from '../src/config/settings-from';
import { addEmployer } from './agency';
import { personNumbered, type Workforce } from './payroll';

export const [MEMBERS, EMPLOYERS] = [1_000_000, 1400];
/** One employer reports for half of them. The next has enough for a 100,000-line file, and the third for 200 lines. */
export const LARGEST: Workforce = { group: '1000', firstPerson: 0, people: 500_000 };
export const LARGE: Workforce = { group: '1001', firstPerson: 500_000, people: 50_000 };
export const SMALL: Workforce = { group: '1002', firstPerson: 550_000, people: 100 };
const AT_WORK = SMALL.firstPerson + SMALL.people;

function* memberRows(ssns: SsnVault): Generator<string> {
  for (let first = 0; first < MEMBERS; first += 1000) {
    yield Array.from({ length: 1000 }, (_, index) => {
      const { ssn, firstName, lastName, birthDate } = personNumbered(first + index);
      const { ssnHash, sealedSsn } = ssns.protect(ssn);
      const names = [firstName, '', lastName, '', '', '', foldName(firstName), foldName(lastName)];
      const address = JSON.stringify([
        { kind: 'mailing', line1: `${first + index} Example St`, city: 'Olympia', state: 'WA', zip: '98501' },
      ]);
      return `${[newId(), first + index, ssnHash, ssns.hashLastFour(ssn.slice(-4)), `\\\\x${sealedSsn.toString('hex')}`, ...names, 'X', birthDate, address, '[]', '[]', '{}'].join('\t')}\n`;
    }).join('');
  }
}

const groupSql = [LARGEST, LARGE, SMALL]
  .map(({ group, firstPerson, people }) => `WHEN m.number < ${firstPerson + people} THEN ${group}`)
  .join(' ');

/** Writes a state's members straight to the database, as enrolling them would take a quarter of an hour. The rest have left their jobs. */
export async function populate(era: DemoProcess, database: Client, dataDir: string): Promise<Map<string, ApiClient>> {
  const staff = new ApiClient(era.url, era.staffKey);
  const employers = new Map<string, ApiClient>();
  for (let group = 1000; group < 1000 + EMPLOYERS; group++)
    employers.set(String(group), await addEmployer(staff, String(group)));

  const dataSource = await createDataSource(era.databaseUrl, SCHEMA, 1).initialize();
  const ssns = new SsnVault(await Keyring.open(dataSource.manager, readKeyFile(join(dataDir, 'master.key'))));
  await dataSource.destroy();
  await database.query('SET session_replication_role = replica');
  await pipeline(
    memberRows(ssns),
    database.query(
      copyFrom(
        `COPY members (id, number, ssn_hash, ssn_last_four_hash, sealed_ssn, first_name, middle_name, last_name, name_extension, name_title,
       name_suffix, folded_first_name, folded_last_name, gender, birth_date, addresses, phones, emails, facts) FROM STDIN`,
      ),
    ),
  );
  // A person's membership, period and employment take the person's id.
  await database.query(`
    UPDATE reporting_groups SET first_period = '2026-08';
    INSERT INTO person_locks SELECT ssn_hash FROM members WHERE number < ${AT_WORK} ORDER BY 1;
    INSERT INTO memberships (id, member_id, system, plan, began_as, entry_date, facts)
    SELECT id, id, 'PERS', CASE number % 5 WHEN 0 THEN '3' ELSE '2' END, 'member', '2025-07-01', '{}' FROM members;
    INSERT INTO membership_periods (id, member_id, membership_id, begin_date) SELECT id, id, id, '2025-07-01' FROM members;
    INSERT INTO employments (id, member_id, membership_id, membership_period_id, employer_id, employer_type, reporting_group_id, system, plan,
                             type_code, begin_date, end_date, rate_option, investment_program, details)
    SELECT m.id, m.id, m.id, m.id, g.employer_id, 'state-agency', g.id, 'PERS', CASE m.number % 5 WHEN 0 THEN '3' ELSE '2' END, '05', '2025-07-01',
           CASE WHEN m.number >= ${AT_WORK} THEN date '2026-06-30' END, CASE m.number % 5 WHEN 0 THEN 'A' END, CASE m.number % 5 WHEN 0 THEN 'WSIB' END, '{}'
      FROM members m JOIN reporting_groups g ON g.number = (CASE ${groupSql} ELSE 1003 + m.number % ${EMPLOYERS - 3} END)::text;
    RESET session_replication_role`);
  await database.query('VACUUM ANALYZE');
  return employers;
}
