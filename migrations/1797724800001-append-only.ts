import { SqlMigration } from './sql-migration';

const APPEND_ONLY = ['ledger_entries', 'journal_entries'];

export class AppendOnly1797724800001 extends SqlMigration {
  protected readonly sql = `
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is append-only: a correction is a new entry', TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END $$;

${APPEND_ONLY.map(
  (table) => `CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ${table} EXECUTE FUNCTION refuse_change();`,
).join('\n')}
`;
}
