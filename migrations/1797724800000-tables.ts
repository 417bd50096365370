import { SqlMigration } from './sql-migration';

export class Tables1797724800000 extends SqlMigration {
  protected readonly sql = `
CREATE EXTENSION IF NOT EXISTS btree_gist;

CREATE TABLE data_keys (
  purpose text NOT NULL,
  wrapped_key bytea NOT NULL,
  PRIMARY KEY (purpose)
);

CREATE TABLE file_chunks (
  file_id uuid NOT NULL,
  position integer NOT NULL,
  sealed_bytes bytea NOT NULL,
  PRIMARY KEY (file_id, position)
);

CREATE TABLE rate_windows (
  key text NOT NULL,
  ends_at timestamptz NOT NULL,
  count integer NOT NULL,
  PRIMARY KEY (key)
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
  restricted_on date,
  vendor text,
  service_organization text,
  auto_commit text NOT NULL DEFAULT 'never',
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);

CREATE TABLE reporting_groups (
  id uuid NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  number text NOT NULL,
  system text NOT NULL,
  first_period text NOT NULL,
  last_period text,
  status_vocabulary text NOT NULL,
  contributions_taxed boolean NOT NULL,
  reject_wrong_contributions boolean NOT NULL,
  rate_class text,
  payroll_calendar jsonb,
  CONSTRAINT reporting_groups_number_key UNIQUE (number),
  PRIMARY KEY (id)
);
CREATE INDEX reporting_groups_employer_id_idx ON reporting_groups (employer_id);

CREATE TABLE audit_events (
  sequence bigserial NOT NULL,
  occurred_at timestamptz NOT NULL DEFAULT now(),
  actor_id uuid,
  actor_employer_id uuid,
  request_id text,
  address text,
  action text NOT NULL,
  subject text NOT NULL,
  subject_id uuid,
  employer_id uuid,
  member_id uuid,
  before jsonb,
  after jsonb,
  PRIMARY KEY (sequence)
);
CREATE INDEX audit_events_actor_id_sequence_idx ON audit_events (actor_id, sequence);
CREATE INDEX audit_events_subject_id_idx ON audit_events (subject_id)
  WHERE member_id IS NULL;
CREATE INDEX audit_events_member_id_sequence_idx ON audit_events (member_id, sequence)
  WHERE member_id IS NOT NULL;

CREATE TABLE mail (
  id uuid NOT NULL,
  recipient text NOT NULL,
  subject text NOT NULL,
  sealed_body bytea,
  status text NOT NULL,
  attempts integer NOT NULL DEFAULT '0',
  last_error text,
  created_at timestamptz NOT NULL DEFAULT now(),
  sent_at timestamptz,
  PRIMARY KEY (id)
);
CREATE INDEX mail_status_idx ON mail (status);

CREATE TABLE nightly_runs (
  id uuid NOT NULL,
  job text NOT NULL,
  business_date date NOT NULL,
  status text NOT NULL,
  summary text NOT NULL,
  attempts integer NOT NULL,
  started_at timestamptz NOT NULL,
  finished_at timestamptz NOT NULL,
  CONSTRAINT nightly_runs_job_business_date_key UNIQUE (job, business_date),
  PRIMARY KEY (id)
);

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

CREATE TABLE users (
  id uuid NOT NULL,
  email text NOT NULL,
  name text NOT NULL,
  password_hashes text[] NOT NULL DEFAULT '{}',
  failed_attempts integer NOT NULL DEFAULT '0',
  locked_until timestamptz,
  sealed_totp_secret bytea,
  has_second_factor boolean NOT NULL DEFAULT false,
  totp_last_step bigint NOT NULL DEFAULT '0',
  oidc_issuer text,
  oidc_subject text,
  suspended boolean NOT NULL DEFAULT false,
  created_at timestamptz NOT NULL DEFAULT now(),
  CONSTRAINT users_oidc_issuer_oidc_subject_key UNIQUE (oidc_issuer, oidc_subject),
  CONSTRAINT users_email_key UNIQUE (email),
  PRIMARY KEY (id)
);

CREATE TABLE user_access (
  id uuid NOT NULL,
  user_id uuid NOT NULL REFERENCES users,
  employer_id uuid REFERENCES employers,
  roles text[] NOT NULL,
  invited_name text NOT NULL,
  accepted boolean NOT NULL,
  deactivated boolean NOT NULL,
  CONSTRAINT user_access_user_id_employer_id_key UNIQUE (user_id, employer_id),
  PRIMARY KEY (id)
);
CREATE INDEX user_access_employer_id_idx ON user_access (employer_id);
CREATE UNIQUE INDEX user_access_one_on_staff ON user_access (user_id)
  WHERE employer_id IS NULL;

CREATE TABLE user_links (
  secret_hash bytea NOT NULL,
  user_id uuid NOT NULL REFERENCES users,
  access_id uuid REFERENCES user_access,
  expires_at timestamptz NOT NULL,
  PRIMARY KEY (secret_hash)
);
CREATE INDEX user_links_user_id_idx ON user_links (user_id);

CREATE TABLE sessions (
  id uuid NOT NULL,
  user_id uuid NOT NULL REFERENCES users,
  secret_hash bytea NOT NULL,
  second_factor_shown boolean NOT NULL,
  created_at timestamptz NOT NULL,
  last_seen_at timestamptz NOT NULL,
  CONSTRAINT sessions_secret_hash_key UNIQUE (secret_hash),
  PRIMARY KEY (id)
);
CREATE INDEX sessions_user_id_idx ON sessions (user_id);

CREATE TABLE members (
  id uuid NOT NULL,
  number bigserial NOT NULL,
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
  phones jsonb NOT NULL,
  emails jsonb NOT NULL,
  facts jsonb NOT NULL,
  CONSTRAINT members_ssn_hash_key UNIQUE (ssn_hash),
  PRIMARY KEY (id)
);
CREATE INDEX members_folded_last_name_folded_first_name_idx ON members (folded_last_name, folded_first_name);

CREATE TABLE memberships (
  id uuid NOT NULL,
  member_id uuid NOT NULL REFERENCES members,
  system text NOT NULL,
  plan text NOT NULL,
  began_as text NOT NULL,
  entry_date date NOT NULL,
  plan_choice text,
  plan_choice_date date,
  facts jsonb NOT NULL,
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
  membership_id uuid NOT NULL,
  membership_period_id uuid NOT NULL REFERENCES membership_periods,
  employer_id uuid NOT NULL,
  employer_type text NOT NULL,
  reporting_group_id uuid NOT NULL REFERENCES reporting_groups,
  system text NOT NULL,
  plan text NOT NULL,
  type_code text,
  begin_date date NOT NULL,
  end_date date,
  rate_option text,
  investment_program text,
  details jsonb NOT NULL,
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
  source_id uuid NOT NULL,
  line_number integer NOT NULL,
  part smallint NOT NULL,
  origin text NOT NULL,
  was_held boolean NOT NULL,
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
  excess_compensation_cents bigint NOT NULL,
  particulars jsonb,
  posted_by uuid NOT NULL,
  posted_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (source_id, line_number, part)
);
CREATE INDEX ledger_entries_member_id_period_begin_idx ON ledger_entries (member_id, period_begin);

CREATE TABLE paid_totals (
  member_id uuid NOT NULL,
  year smallint NOT NULL,
  system text NOT NULL,
  plan text NOT NULL,
  compensation_cents bigint NOT NULL,
  excess_compensation_cents bigint NOT NULL,
  employer_contribution_cents bigint NOT NULL,
  defined_contribution_cents bigint NOT NULL,
  PRIMARY KEY (member_id, year, system, plan)
);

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

CREATE TABLE notices (
  id uuid NOT NULL,
  sequence bigserial NOT NULL,
  key text NOT NULL,
  kind text NOT NULL,
  topic text NOT NULL,
  addressee text NOT NULL,
  employer_id uuid,
  member_id uuid,
  report_id uuid,
  subject text NOT NULL,
  body text NOT NULL,
  date date NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  dispatched boolean NOT NULL DEFAULT false,
  CONSTRAINT notices_key_key UNIQUE (key),
  PRIMARY KEY (id)
);
CREATE INDEX notices_undispatched ON notices (sequence)
  WHERE NOT dispatched;
CREATE INDEX notices_member_id_idx ON notices (member_id)
  WHERE member_id IS NOT NULL;
CREATE INDEX notices_employer_id_sequence_idx ON notices (employer_id, sequence);

CREATE TABLE notice_reads (
  reader_id uuid NOT NULL,
  notice_id uuid NOT NULL REFERENCES notices,
  PRIMARY KEY (reader_id, notice_id)
);

CREATE TABLE notice_preferences (
  id uuid NOT NULL REFERENCES users,
  email boolean NOT NULL,
  muted_kinds text[] NOT NULL,
  PRIMARY KEY (id)
);

CREATE TABLE letters (
  id uuid NOT NULL REFERENCES notices,
  member_id uuid NOT NULL,
  address_lines jsonb NOT NULL,
  printed_at timestamptz,
  PRIMARY KEY (id)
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

CREATE TABLE cities (
  id uuid NOT NULL,
  name text NOT NULL,
  folded_name text NOT NULL,
  CONSTRAINT cities_folded_name_key UNIQUE (folded_name),
  PRIMARY KEY (id)
);

CREATE TABLE job_titles (
  id uuid NOT NULL,
  code text NOT NULL,
  name text NOT NULL,
  kind text NOT NULL,
  employer_types text[] NOT NULL,
  employer_names text[] NOT NULL,
  type_code text,
  CONSTRAINT job_titles_code_key UNIQUE (code),
  PRIMARY KEY (id)
);

CREATE TABLE publications (
  id uuid NOT NULL,
  code text NOT NULL,
  title text NOT NULL,
  url text NOT NULL,
  CONSTRAINT publications_code_key UNIQUE (code),
  PRIMARY KEY (id)
);

CREATE TABLE shipped_parameters (
  key text NOT NULL,
  PRIMARY KEY (key)
);

CREATE TABLE type_codes (
  id uuid NOT NULL,
  code text NOT NULL,
  meaning text NOT NULL,
  CONSTRAINT type_codes_code_key UNIQUE (code),
  PRIMARY KEY (id)
);

CREATE TABLE added_codes (
  id uuid NOT NULL,
  list text NOT NULL,
  code text NOT NULL,
  meaning text NOT NULL,
  "like" text NOT NULL,
  CONSTRAINT added_codes_list_code_key UNIQUE (list, code),
  PRIMARY KEY (id)
);

CREATE TABLE data_maps (
  id uuid NOT NULL,
  map_id uuid NOT NULL,
  version integer NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  name text NOT NULL,
  definition jsonb NOT NULL,
  in_use boolean NOT NULL,
  created_by uuid NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  CONSTRAINT data_maps_map_id_version_key UNIQUE (map_id, version),
  PRIMARY KEY (id)
);
CREATE INDEX data_maps_employer_id_idx ON data_maps (employer_id);

CREATE TABLE report_files (
  id uuid NOT NULL,
  name text,
  bytes bigint NOT NULL,
  sheet text,
  data_map_version_id uuid REFERENCES data_maps,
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
  due_date date NOT NULL,
  restates text,
  restated_at bigint,
  file_id uuid REFERENCES report_files,
  content_hash text,
  held_from_report_id uuid REFERENCES reports,
  hold jsonb,
  status text NOT NULL,
  revision integer NOT NULL DEFAULT '1',
  submissions integer NOT NULL DEFAULT '0',
  submitted_by uuid,
  payday date,
  first_line integer,
  expected_reports smallint,
  summary jsonb,
  reported jsonb NOT NULL,
  accepted jsonb,
  message_counts jsonb NOT NULL DEFAULT '{}',
  detail jsonb,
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
  number bigserial NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  reporting_group_id uuid NOT NULL REFERENCES reporting_groups,
  reporting_group text NOT NULL,
  report_id uuid REFERENCES reports,
  occasion text,
  kind text NOT NULL,
  period text NOT NULL,
  amount_cents bigint NOT NULL,
  billed_on date NOT NULL,
  due_date date NOT NULL,
  CONSTRAINT receivables_occasion_key UNIQUE (occasion),
  CONSTRAINT receivables_report_id_key UNIQUE (report_id),
  PRIMARY KEY (id)
);
CREATE INDEX receivables_employer_id_idx ON receivables (employer_id);

CREATE TABLE payments (
  id uuid NOT NULL,
  number bigserial NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  method text NOT NULL,
  reference text,
  status text NOT NULL,
  return_reason text,
  payment_date date NOT NULL,
  date_chosen boolean NOT NULL DEFAULT true,
  amount_cents bigint NOT NULL,
  revision integer NOT NULL,
  entered_by uuid NOT NULL,
  PRIMARY KEY (id)
);
CREATE INDEX payments_employer_id_idx ON payments (employer_id);

CREATE TABLE journal_entries (
  id uuid NOT NULL,
  sequence bigserial NOT NULL,
  receivable_id uuid NOT NULL REFERENCES receivables,
  kind text NOT NULL,
  system text NOT NULL,
  plan text NOT NULL,
  fund text NOT NULL,
  investment_program text,
  amount_cents bigint NOT NULL,
  payment_id uuid REFERENCES payments,
  transfer_id uuid,
  effective_date date NOT NULL,
  posted_on date NOT NULL,
  posted_by uuid NOT NULL,
  posted_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);
CREATE INDEX journal_entries_receivable_id_idx ON journal_entries (receivable_id);
CREATE INDEX journal_entries_payment_id_idx ON journal_entries (payment_id);
CREATE INDEX journal_entries_posted_on_idx ON journal_entries (posted_on);

CREATE TABLE bank_accounts (
  id uuid NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  reporting_groups text[] NOT NULL,
  nickname text,
  account_type text NOT NULL,
  routing_number text NOT NULL,
  bank_name text,
  sealed_number bytea NOT NULL,
  last_digits text NOT NULL,
  holder_name text,
  effective_date date NOT NULL,
  stop_date date,
  status text NOT NULL,
  rejection_reason text,
  prenote_id uuid,
  revision integer NOT NULL,
  PRIMARY KEY (id)
);
CREATE INDEX bank_accounts_employer_id_idx ON bank_accounts (employer_id);

CREATE TABLE bank_account_changes (
  id uuid NOT NULL,
  sequence bigserial NOT NULL,
  bank_account_id uuid NOT NULL,
  action text NOT NULL,
  description text NOT NULL,
  changed_by uuid NOT NULL,
  changed_by_name text NOT NULL,
  changed_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);
CREATE INDEX bank_account_changes_bank_account_id_idx ON bank_account_changes (bank_account_id);

CREATE TABLE banks (
  routing_number text NOT NULL,
  name text NOT NULL,
  replaced_by text,
  PRIMARY KEY (routing_number)
);

CREATE TABLE payment_lines (
  id uuid NOT NULL,
  payment_id uuid NOT NULL REFERENCES payments ON DELETE CASCADE,
  position smallint NOT NULL,
  reporting_group_id uuid NOT NULL REFERENCES reporting_groups,
  reporting_group text NOT NULL,
  period text NOT NULL,
  receivable_id uuid REFERENCES receivables,
  ahead boolean NOT NULL,
  report_id uuid,
  purpose text,
  plan text,
  fund text,
  investment_program text,
  bank_account_id uuid,
  amount_cents bigint NOT NULL,
  pending_cents bigint NOT NULL,
  paid_cents bigint NOT NULL,
  CONSTRAINT payment_lines_never_collected_twice CHECK (pending_cents >= 0 AND paid_cents >= 0 AND pending_cents + paid_cents <= amount_cents),
  PRIMARY KEY (id)
);
CREATE INDEX payment_lines_payment_id_idx ON payment_lines (payment_id);
CREATE INDEX payment_lines_reporting_group_id_idx ON payment_lines (reporting_group_id);
CREATE INDEX payment_lines_receivable_id_idx ON payment_lines (receivable_id);

CREATE TABLE ach_files (
  id uuid NOT NULL,
  sequence bigserial NOT NULL,
  direction text NOT NULL,
  name text NOT NULL,
  date date NOT NULL,
  status text NOT NULL,
  entries integer NOT NULL,
  debits_cents bigint NOT NULL,
  last_error text,
  content_hash text NOT NULL,
  sealed_content bytea NOT NULL,
  CONSTRAINT ach_files_content_hash_key UNIQUE (content_hash),
  PRIMARY KEY (id)
);
CREATE INDEX ach_files_status_idx ON ach_files (status);

CREATE TABLE ach_entries (
  id uuid NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  bank_account_id uuid NOT NULL REFERENCES bank_accounts,
  kind text NOT NULL,
  payment_id uuid REFERENCES payments,
  part integer NOT NULL,
  attempt smallint NOT NULL,
  identification text NOT NULL,
  amount_cents bigint NOT NULL,
  shares jsonb NOT NULL,
  status text NOT NULL,
  effective_date date NOT NULL,
  settles_on date,
  file_id uuid REFERENCES ach_files,
  trace text,
  account_hash uuid,
  return_code text,
  PRIMARY KEY (id)
);
CREATE INDEX ach_entries_bank_account_id_idx ON ach_entries (bank_account_id);
CREATE INDEX ach_entries_payment_id_idx ON ach_entries (payment_id);
CREATE INDEX ach_entries_file_id_idx ON ach_entries (file_id);
CREATE INDEX ach_entries_trace_idx ON ach_entries (trace);
CREATE INDEX ach_entries_under_way ON ach_entries (effective_date)
  WHERE status IN ('queued', 'sent');
CREATE UNIQUE INDEX ach_entries_one_live_attempt ON ach_entries (payment_id, part)
  WHERE status IN ('queued', 'sent', 'settled');

CREATE TABLE ach_collections (
  source text NOT NULL,
  PRIMARY KEY (source)
);

CREATE TABLE ach_exceptions (
  id uuid NOT NULL,
  kind text NOT NULL,
  occasion text NOT NULL,
  file_id uuid REFERENCES ach_files,
  entry_id uuid REFERENCES ach_entries,
  description text NOT NULL,
  resolution text,
  created_at timestamptz NOT NULL DEFAULT now(),
  CONSTRAINT ach_exceptions_occasion_key UNIQUE (occasion),
  PRIMARY KEY (id)
);

CREATE TABLE ach_state (
  id smallint NOT NULL,
  last_trace integer NOT NULL,
  database_identity text NOT NULL,
  paused_because text,
  CONSTRAINT ach_state_has_one_row CHECK (id = 1),
  PRIMARY KEY (id)
);

CREATE TABLE documents (
  id uuid NOT NULL,
  employer_id uuid REFERENCES employers,
  member_id uuid REFERENCES members,
  kind text NOT NULL,
  name text,
  media_type text NOT NULL,
  bytes integer NOT NULL,
  uploaded_by uuid NOT NULL,
  uploaded_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);
CREATE INDEX documents_employer_id_idx ON documents (employer_id);
CREATE INDEX documents_member_id_idx ON documents (member_id);

CREATE TABLE overdue_reports (
  id uuid NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  reporting_group_id uuid NOT NULL REFERENCES reporting_groups,
  reporting_group text NOT NULL,
  period text NOT NULL,
  version smallint NOT NULL,
  due_date date NOT NULL,
  timely_through date,
  CONSTRAINT overdue_reports_reporting_group_id_period_version_key UNIQUE (reporting_group_id, period, version),
  PRIMARY KEY (id)
);

CREATE TABLE failed_attempts (
  employer_id uuid NOT NULL,
  operation text NOT NULL,
  failures integer NOT NULL,
  since date NOT NULL,
  code text NOT NULL,
  PRIMARY KEY (employer_id, operation)
);

CREATE TABLE watches (
  id uuid NOT NULL,
  kind text NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  member_id uuid NOT NULL REFERENCES members,
  employment_id uuid NOT NULL REFERENCES employments,
  terms jsonb NOT NULL,
  finding jsonb NOT NULL,
  noticed_on jsonb NOT NULL,
  explained boolean NOT NULL DEFAULT false,
  silenced boolean NOT NULL DEFAULT false,
  opened_on date NOT NULL,
  closed_on date,
  PRIMARY KEY (id)
);
CREATE INDEX watches_employer_id_idx ON watches (employer_id);
CREATE UNIQUE INDEX watches_one_open_a_job ON watches (employment_id, kind)
  WHERE closed_on IS NULL;

CREATE TABLE watch_notes (
  id uuid NOT NULL,
  watch_id uuid NOT NULL REFERENCES watches,
  text text NOT NULL,
  author text NOT NULL,
  by_staff boolean NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);
CREATE INDEX watch_notes_watch_id_idx ON watch_notes (watch_id);

CREATE TABLE direct_postings (
  id uuid NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);

CREATE TABLE assessments (
  id uuid NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  based_on_id uuid REFERENCES assessments,
  member_id uuid REFERENCES members,
  ssn_hash uuid,
  sealed_ssn bytea,
  folded_first_name text NOT NULL,
  folded_last_name text NOT NULL,
  answered jsonb NOT NULL,
  determination jsonb NOT NULL,
  completed_by uuid NOT NULL,
  completed_by_name text NOT NULL,
  completed_on date NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);
CREATE INDEX assessments_employer_id_idx ON assessments (employer_id);
CREATE INDEX assessments_based_on_id_idx ON assessments (based_on_id);
CREATE INDEX assessments_member_id_idx ON assessments (member_id);
CREATE INDEX assessments_ssn_hash_idx ON assessments (ssn_hash);

CREATE TABLE eligibility_reviews (
  id uuid NOT NULL,
  assessment_id uuid NOT NULL REFERENCES assessments,
  employer_id uuid NOT NULL REFERENCES employers,
  kind text NOT NULL,
  subject text NOT NULL,
  status text NOT NULL,
  document_id uuid REFERENCES documents,
  decided_on date,
  decided_by_name text,
  note text,
  system text,
  plan text,
  type_code text,
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);
CREATE INDEX eligibility_reviews_assessment_id_idx ON eligibility_reviews (assessment_id);
CREATE INDEX eligibility_reviews_employer_id_idx ON eligibility_reviews (employer_id);

CREATE TABLE feedback (
  id uuid NOT NULL,
  employer_id uuid REFERENCES employers,
  author_id uuid NOT NULL,
  author_name text NOT NULL,
  text text NOT NULL,
  page text,
  rating smallint,
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);

CREATE TABLE imports (
  id uuid NOT NULL,
  file_name text NOT NULL,
  started_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);

CREATE TABLE member_notes (
  id uuid NOT NULL,
  member_id uuid NOT NULL REFERENCES members,
  employer_id uuid REFERENCES employers,
  author_name text NOT NULL,
  text text NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);
CREATE INDEX member_notes_member_id_idx ON member_notes (member_id);

CREATE TABLE member_requests (
  id uuid NOT NULL,
  member_id uuid NOT NULL REFERENCES members,
  employer_id uuid REFERENCES employers,
  subject text NOT NULL,
  status text NOT NULL,
  received_on date NOT NULL,
  PRIMARY KEY (id)
);
CREATE INDEX member_requests_member_id_idx ON member_requests (member_id);

CREATE TABLE open_choices (
  membership_id uuid NOT NULL REFERENCES memberships,
  member_id uuid NOT NULL,
  system text NOT NULL,
  kind text NOT NULL,
  start_date date NOT NULL,
  deadline date,
  default_choice text,
  lapsed boolean NOT NULL,
  PRIMARY KEY (membership_id)
);
CREATE INDEX open_choices_member_id_idx ON open_choices (member_id);

CREATE TABLE reminder_stops (
  id uuid NOT NULL,
  member_id uuid NOT NULL REFERENCES members,
  CONSTRAINT reminder_stops_member_id_key UNIQUE (member_id),
  PRIMARY KEY (id)
);

CREATE TABLE member_information_forms (
  id uuid NOT NULL,
  membership_id uuid NOT NULL REFERENCES memberships,
  member_id uuid NOT NULL REFERENCES members,
  employer_id uuid REFERENCES employers,
  document_id uuid NOT NULL REFERENCES documents,
  status text NOT NULL,
  reviewed_on date,
  finding text,
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (id)
);
CREATE INDEX member_information_forms_membership_id_idx ON member_information_forms (membership_id);

CREATE TABLE record_keeper_files (
  id uuid NOT NULL,
  name text NOT NULL,
  records integer NOT NULL,
  sealed_content bytea NOT NULL,
  delivered_at timestamptz,
  last_error text,
  created_at timestamptz NOT NULL DEFAULT now(),
  CONSTRAINT record_keeper_files_name_key UNIQUE (name),
  PRIMARY KEY (id)
);

CREATE TABLE record_keeper_items (
  id uuid NOT NULL,
  sequence bigserial NOT NULL,
  member_id uuid NOT NULL REFERENCES members,
  action text NOT NULL,
  system text NOT NULL,
  choice text,
  choice_date date,
  rate_option text,
  investment_program text,
  transferred_cents bigint NOT NULL,
  file_id uuid REFERENCES record_keeper_files,
  PRIMARY KEY (id)
);
CREATE INDEX record_keeper_items_file_id_idx ON record_keeper_items (file_id);

CREATE TABLE report_lines (
  report_id uuid NOT NULL,
  number integer NOT NULL,
  row integer,
  ssn_hash uuid NOT NULL,
  sealed_ssn bytea NOT NULL,
  ssn_padded boolean NOT NULL,
  instruction json NOT NULL,
  PRIMARY KEY (report_id, number)
);

CREATE TABLE report_messages (
  report_id uuid NOT NULL,
  position integer NOT NULL,
  ssn_hash uuid,
  line integer,
  code text NOT NULL,
  severity text NOT NULL,
  field text,
  text text NOT NULL,
  remedy text NOT NULL,
  PRIMARY KEY (report_id, position)
);
CREATE INDEX report_messages_ssn_hash_idx ON report_messages (ssn_hash)
  WHERE ssn_hash IS NOT NULL;

CREATE TABLE report_held_lines (
  report_id uuid NOT NULL,
  number integer NOT NULL,
  PRIMARY KEY (report_id, number)
);

CREATE TABLE report_adjusted_lines (
  report_id uuid NOT NULL,
  number integer NOT NULL,
  posts json NOT NULL,
  PRIMARY KEY (report_id, number)
);

CREATE TABLE report_progress (
  report_id uuid NOT NULL REFERENCES reports ON DELETE CASCADE,
  revision integer NOT NULL,
  lines_done integer NOT NULL,
  PRIMARY KEY (report_id)
);

CREATE TABLE contribution_summaries (
  id uuid NOT NULL,
  employer_id uuid NOT NULL REFERENCES employers,
  reporting_group_id uuid NOT NULL REFERENCES reporting_groups,
  reporting_group text NOT NULL,
  period text NOT NULL,
  plans jsonb NOT NULL,
  submitted_on date,
  receivable_id uuid REFERENCES receivables,
  payment_id uuid REFERENCES payments,
  report_id uuid,
  PRIMARY KEY (id)
);
CREATE INDEX contribution_summaries_receivable_id_idx ON contribution_summaries (receivable_id);
CREATE INDEX contribution_summaries_report_id_idx ON contribution_summaries (report_id);
CREATE INDEX contribution_summaries_reporting_group_id_period_idx ON contribution_summaries (reporting_group_id, period);

CREATE TABLE file_layouts (
  id uuid NOT NULL,
  record text NOT NULL,
  fields jsonb NOT NULL,
  CONSTRAINT file_layouts_record_key UNIQUE (record),
  PRIMARY KEY (id)
);

CREATE TABLE drop_files (
  key text NOT NULL,
  file_id uuid NOT NULL,
  PRIMARY KEY (key)
);

CREATE TABLE sandbox_clock (
  id boolean NOT NULL,
  today date NOT NULL,
  CONSTRAINT sandbox_clock_has_one_row CHECK (id),
  PRIMARY KEY (id)
);

CREATE TABLE installation (
  id boolean NOT NULL,
  rulebook text NOT NULL,
  sandbox boolean NOT NULL,
  CONSTRAINT installation_has_one_row CHECK (id),
  PRIMARY KEY (id)
);
`;
}
