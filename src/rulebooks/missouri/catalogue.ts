import { templatesIn } from '../../common/messages/message';
import { noticesIn } from '../model';
import * as agencyFacts from '../model/agency-facts';
import * as applyProfile from '../model/apply-profile';
import * as commonLines from '../model/common-lines';
import * as commonMessages from '../model/common-messages';
import { EXPORT_RULES } from '../model/exports/catalogue';
import * as identity from '../model/identity';
import * as jobs from '../model/jobs';
import * as layout from '../model/layout';
import * as likelyDuplicate from '../model/likely-duplicate';
import * as paddedSsn from '../model/padded-ssn';
import * as pastEarnings from '../model/past-earnings';
import * as payrollRecord from '../model/payroll-record';
import * as edit from './edit';
import * as leave from './leave';
import * as reconciliation from './reconciliation';
import * as terminations from './terminations';

/** Messages and notices are defined beside the rules that give them, and gathered here. */
const RULES = [
  agencyFacts,
  applyProfile,
  commonLines,
  commonMessages,
  ...EXPORT_RULES,
  identity,
  jobs,
  layout,
  likelyDuplicate,
  paddedSsn,
  pastEarnings,
  payrollRecord,
  edit,
  leave,
  reconciliation,
  terminations,
];

export const MESSAGES = templatesIn(...RULES);
export const NOTICES = noticesIn(...RULES);
