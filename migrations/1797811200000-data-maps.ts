import { SqlMigration } from './sql-migration';

/** The sentence by which a new or changed map restricted its whole employer. */
const MAP_RESTRICTION = `' ?The data map ".{1,41}" is (new|changed), so the agency must approve a test report\\.'`;

const audit = (operation: string, rows: string): string =>
  `CREATE TRIGGER audit_${operation.toLowerCase()} AFTER ${operation} ON employee_links REFERENCING ${rows}
  EXECUTE FUNCTION audit_changes('employee-link', '{sealed_ssn}', '{key,ssn_hash}');`;

/** Employee links, what reading a file found, and approval of each map in place of a restriction on its employer. */
export class DataMaps1797811200000 extends SqlMigration {
  protected readonly sql = `
CREATE TABLE employee_links (
  id uuid NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  key uuid NOT NULL,
  label text NOT NULL,
  left_out_of text NOT NULL,
  ssn_hash uuid,
  sealed_ssn bytea,
  created_by uuid NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  CONSTRAINT employee_links_employer_id_key_left_out_of_key UNIQUE (employer_id, key, left_out_of),
  PRIMARY KEY (id)
);
${audit('INSERT', 'NEW TABLE AS new_rows')}
${audit('UPDATE', 'OLD TABLE AS old_rows NEW TABLE AS new_rows')}
${audit('DELETE', 'OLD TABLE AS old_rows')}

ALTER TABLE report_lines ADD source json;
ALTER TABLE reports ADD reading jsonb;
ALTER TABLE data_maps ADD unapproved_since date;

-- The sentence does not say which version it meant, so every one that could read or has read an open report waits.
UPDATE data_maps m SET unapproved_since = e.restricted_on FROM employers e
 WHERE e.id = m.employer_id AND e.commit_restriction ~ ${MAP_RESTRICTION}
   AND (m.in_use OR EXISTS (
     SELECT FROM report_files f JOIN reports r ON r.file_id = f.id WHERE f.data_map_version_id = m.id AND r.status <> 'accepted'));

UPDATE employers e SET commit_restriction = rest, restricted_on = CASE WHEN rest IS NOT NULL THEN restricted_on END
  FROM (SELECT id, nullif(trim(regexp_replace(commit_restriction, ${MAP_RESTRICTION}, '', 'g')), '') AS rest FROM employers) other
 WHERE other.id = e.id AND e.commit_restriction ~ ${MAP_RESTRICTION};
`;
}
