import { SqlMigration } from './sql-migration';

const APPEND_ONLY = ['ledger_entries', 'journal_entries', 'imports', 'direct_postings', 'assessments'];

const appendOnly = (table: string): string =>
  `CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ${table} EXECUTE FUNCTION refuse_change();`;

/**
 * The ledger's references are checked once a statement, where foreign keys would run a query for every row. The
 * rows referred to cannot be deleted, which is the other half of what a foreign key promises.
 */
export class AppendOnly1797724800001 extends SqlMigration {
  protected readonly sql = `
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on % is refused: a correction is a new entry', TG_OP, TG_TABLE_NAME
    USING ERRCODE = 'restrict_violation';
END $$;

${APPEND_ONLY.map(appendOnly).join('\n')}

CREATE FUNCTION check_ledger_references() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM (SELECT DISTINCT source_id FROM added) a
     WHERE (SELECT id FROM reports WHERE id = a.source_id UNION ALL SELECT id FROM imports WHERE id = a.source_id
            UNION ALL SELECT id FROM direct_postings WHERE id = a.source_id) IS NULL
  ) OR EXISTS (
    SELECT FROM (SELECT DISTINCT employment_id, member_id, employer_id FROM added) a
     WHERE (SELECT member_id = a.member_id AND employer_id = a.employer_id FROM employments WHERE id = a.employment_id)
           IS NOT TRUE
  ) THEN
    RAISE EXCEPTION 'a ledger entry must name its source, and an employment of its own member and employer'
      USING ERRCODE = 'foreign_key_violation';
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER check_references AFTER INSERT ON ledger_entries REFERENCING NEW TABLE AS added
  EXECUTE FUNCTION check_ledger_references();
CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON employments EXECUTE FUNCTION refuse_change();
CREATE TRIGGER kept_once_accepted BEFORE DELETE ON reports FOR EACH ROW WHEN (OLD.status = 'accepted')
  EXECUTE FUNCTION refuse_change();
`;
}
