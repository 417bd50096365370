import { SqlMigration } from './sql-migration';

export class Tables1797724800000 extends SqlMigration {
  protected readonly sql = `
CREATE EXTENSION IF NOT EXISTS btree_gist;

CREATE TABLE data_keys (
  purpose text NOT NULL,
  wrapped_key bytea NOT NULL,
  PRIMARY KEY (purpose)
);

CREATE TABLE idempotency_keys (
  key_hash uuid NOT NULL,
  request_hash uuid NOT NULL,
  sealed_result bytea,
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (key_hash)
);
CREATE INDEX idempotency_keys_created_at_idx ON idempotency_keys (created_at);

CREATE TABLE job_workers (
  id text NOT NULL,
  seen_at timestamptz NOT NULL,
  PRIMARY KEY (id)
);

CREATE TABLE employers (
  id uuid NOT NULL,
  name text NOT NULL,
  type text NOT NULL,
  commit_restriction text,
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);

CREATE TABLE reporting_groups (
  id uuid NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  number text NOT NULL,
  system text NOT NULL,
  status_vocabulary text NOT NULL,
  contributions_taxed boolean NOT NULL,
  reject_wrong_contributions boolean NOT NULL,
  CONSTRAINT reporting_groups_number_key UNIQUE (number),
  PRIMARY KEY (id)
);
CREATE INDEX reporting_groups_employer_id_idx ON reporting_groups (employer_id);

CREATE TABLE api_keys (
  id uuid NOT NULL,
  name text NOT NULL,
  employer_id uuid REFERENCES employers,
  roles text[] NOT NULL,
  secret_hash bytea NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  expires_at timestamptz,
  revoked_at timestamptz,
  CONSTRAINT api_keys_secret_hash_key UNIQUE (secret_hash),
  PRIMARY KEY (id)
);

CREATE TABLE members (
  id uuid NOT NULL,
  ssn_hash uuid NOT NULL,
  ssn_last_four_hash uuid NOT NULL,
  sealed_ssn bytea NOT NULL,
  first_name text NOT NULL,
  middle_name text NOT NULL,
  last_name text NOT NULL,
  name_extension text NOT NULL,
  name_title text NOT NULL,
  name_suffix text NOT NULL,
  folded_first_name text NOT NULL,
  folded_last_name text NOT NULL,
  gender text NOT NULL,
  birth_date date NOT NULL,
  addresses jsonb NOT NULL,
  CONSTRAINT members_ssn_hash_key UNIQUE (ssn_hash),
  PRIMARY KEY (id)
);
CREATE INDEX members_folded_last_name_folded_first_name_idx ON members (folded_last_name, folded_first_name);

CREATE TABLE memberships (
  id uuid NOT NULL,
  member_id uuid NOT NULL REFERENCES members,
  system text NOT NULL,
  plan text NOT NULL,
  entry_date date NOT NULL,
  plan_choice text,
  plan_choice_date date,
  PRIMARY KEY (id)
);
CREATE INDEX memberships_member_id_idx ON memberships (member_id);

CREATE TABLE membership_periods (
  id uuid NOT NULL,
  member_id uuid NOT NULL,
  membership_id uuid NOT NULL REFERENCES memberships,
  begin_date date NOT NULL,
  end_date date,
  PRIMARY KEY (id)
);
CREATE INDEX membership_periods_member_id_idx ON membership_periods (member_id);

CREATE TABLE employments (
  id uuid NOT NULL,
  member_id uuid NOT NULL,
  membership_period_id uuid NOT NULL REFERENCES membership_periods,
  employer_id uuid NOT NULL,
  reporting_group_id uuid NOT NULL REFERENCES reporting_groups,
  system text NOT NULL,
  plan text NOT NULL,
  type_code text,
  begin_date date NOT NULL,
  end_date date,
  rate_option text,
  investment_program text,
  PRIMARY KEY (id)
);
CREATE INDEX employments_member_id_idx ON employments (member_id);
CREATE INDEX employments_employer_id_idx ON employments (employer_id);

CREATE TABLE ledger_entries (
  id uuid NOT NULL,
  sequence bigserial NOT NULL,
  member_id uuid NOT NULL,
  employment_id uuid NOT NULL,
  employer_id uuid NOT NULL,
  report_id uuid NOT NULL,
  line_number integer NOT NULL,
  part smallint NOT NULL,
  origin text NOT NULL,
  kind text NOT NULL,
  system text NOT NULL,
  plan text NOT NULL,
  type_code text,
  status text,
  period_begin date NOT NULL,
  period_end date NOT NULL,
  paid_date date NOT NULL,
  hours_hundredths bigint NOT NULL,
  days_hundredths bigint NOT NULL,
  compensation_cents bigint NOT NULL,
  member_contribution_cents bigint NOT NULL,
  employer_contribution_cents bigint NOT NULL,
  defined_contribution_cents bigint NOT NULL,
  member_rate_millionths integer,
  employer_rate_millionths integer,
  taxed boolean NOT NULL,
  discrepancy boolean NOT NULL,
  posted_by uuid NOT NULL,
  posted_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (report_id, line_number, part)
);
CREATE INDEX ledger_entries_member_id_period_begin_idx ON ledger_entries (member_id, period_begin);

CREATE TABLE person_locks (
  ssn_hash uuid NOT NULL,
  PRIMARY KEY (ssn_hash)
);

CREATE TABLE service_credits (
  member_id uuid NOT NULL,
  month text NOT NULL,
  membership_id uuid NOT NULL,
  numerator integer NOT NULL,
  denominator integer NOT NULL,
  PRIMARY KEY (member_id, month, membership_id)
);

CREATE TABLE contribution_rates (
  id uuid NOT NULL,
  effective_from date NOT NULL,
  known_through date NOT NULL,
  source text NOT NULL,
  system text NOT NULL,
  plan text NOT NULL,
  rate_class text NOT NULL,
  member_rate_millionths integer,
  employer_rate_millionths integer,
  state_rate_millionths integer,
  CONSTRAINT contribution_rates_no_overlap
    EXCLUDE USING gist (system WITH =, plan WITH =, rate_class WITH =, daterange(effective_from, known_through, '[]') WITH &&),
  PRIMARY KEY (id)
);

CREATE TABLE limits (
  id uuid NOT NULL,
  effective_from date NOT NULL,
  known_through date NOT NULL,
  source text NOT NULL,
  code text NOT NULL,
  value_hundredths bigint NOT NULL,
  CONSTRAINT limits_no_overlap
    EXCLUDE USING gist (code WITH =, daterange(effective_from, known_through, '[]') WITH &&),
  PRIMARY KEY (id)
);

CREATE TABLE shipped_parameters (
  key text NOT NULL,
  PRIMARY KEY (key)
);

CREATE TABLE report_files (
  id uuid NOT NULL,
  name text,
  bytes bigint NOT NULL,
  uploaded_by uuid NOT NULL,
  uploaded_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);

CREATE TABLE reports (
  id uuid NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  reporting_group_id uuid NOT NULL REFERENCES reporting_groups,
  reporting_group text NOT NULL,
  period text NOT NULL,
  type text NOT NULL,
  version smallint NOT NULL,
  file_id uuid REFERENCES report_files,
  content_hash text,
  held_from_report_id uuid REFERENCES reports,
  status text NOT NULL,
  revision integer NOT NULL DEFAULT '1',
  summary jsonb,
  reported jsonb NOT NULL,
  accepted jsonb,
  message_counts jsonb NOT NULL DEFAULT '{}',
  outcome_hash text,
  receivable_id uuid,
  created_by uuid NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  committed_by uuid,
  committed_on date,
  PRIMARY KEY (id)
);
CREATE INDEX reports_file_id_idx ON reports (file_id);
CREATE INDEX reports_held_from_report_id_idx ON reports (held_from_report_id);
CREATE UNIQUE INDEX reports_one_correction_a_content ON reports (reporting_group_id, period, content_hash)
  WHERE status <> 'rejected';
CREATE UNIQUE INDEX reports_one_regular_a_version ON reports (reporting_group_id, period, version)
  WHERE type = 'regular' AND status <> 'rejected';
CREATE INDEX reports_employer_id_period_idx ON reports (employer_id, period);

CREATE TABLE receivables (
  id uuid NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  reporting_group_id uuid NOT NULL REFERENCES reporting_groups,
  reporting_group text NOT NULL,
  report_id uuid NOT NULL REFERENCES reports,
  kind text NOT NULL,
  period text NOT NULL,
  amount_cents bigint NOT NULL,
  billed_on date NOT NULL,
  due_date date NOT NULL,
  CONSTRAINT receivables_report_id_key UNIQUE (report_id),
  PRIMARY KEY (id)
);
CREATE INDEX receivables_employer_id_idx ON receivables (employer_id);

CREATE TABLE journal_entries (
  id uuid NOT NULL,
  receivable_id uuid NOT NULL REFERENCES receivables,
  kind text NOT NULL,
  system text NOT NULL,
  plan text NOT NULL,
  fund text NOT NULL,
  amount_cents bigint NOT NULL,
  effective_date date NOT NULL,
  posted_by uuid NOT NULL,
  posted_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);
CREATE INDEX journal_entries_receivable_id_idx ON journal_entries (receivable_id);

CREATE TABLE report_progress (
  report_id uuid NOT NULL REFERENCES reports ON DELETE CASCADE,
  revision integer NOT NULL,
  lines_done integer NOT NULL,
  PRIMARY KEY (report_id)
);

CREATE TABLE report_lines (
  report_id uuid NOT NULL,
  number integer NOT NULL,
  ssn_hash uuid NOT NULL,
  sealed_ssn bytea NOT NULL,
  ssn_padded boolean NOT NULL,
  instruction json NOT NULL,
  PRIMARY KEY (report_id, number)
);

CREATE TABLE report_messages (
  report_id uuid NOT NULL,
  position integer NOT NULL,
  line integer,
  code text NOT NULL,
  severity text NOT NULL,
  field text,
  text text NOT NULL,
  remedy text NOT NULL,
  PRIMARY KEY (report_id, position)
);

CREATE TABLE report_held_lines (
  report_id uuid NOT NULL,
  number integer NOT NULL,
  PRIMARY KEY (report_id, number)
);

CREATE TABLE report_file_chunks (
  file_id uuid NOT NULL REFERENCES report_files ON DELETE CASCADE,
  position integer NOT NULL,
  sealed_bytes bytea NOT NULL,
  PRIMARY KEY (file_id, position)
);

CREATE TABLE installation (
  id boolean NOT NULL,
  rulebook text NOT NULL,
  sandbox boolean NOT NULL,
  sandbox_today date,
  CONSTRAINT installation_has_one_row CHECK (id),
  PRIMARY KEY (id)
);
`;
}
