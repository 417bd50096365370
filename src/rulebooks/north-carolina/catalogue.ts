import { templatesIn } from '../../common/messages/message';
import { noticesIn } from '../model';
import * as agencyFacts from '../model/agency-facts';
import * as applyProfile from '../model/apply-profile';
import * as commonLines from '../model/common-lines';
import * as commonMessages from '../model/common-messages';
import { EXPORT_RULES } from '../model/exports/catalogue';
import * as heldLines from '../model/held-lines';
import * as identity from '../model/identity';
import * as jobs from '../model/jobs';
import * as layout from '../model/layout';
import * as likelyDuplicate from '../model/likely-duplicate';
import * as paddedSsn from '../model/padded-ssn';
import * as pastEarnings from '../model/past-earnings';
import * as payrollRecord from '../model/payroll-record';
import * as memberServices from './member-services';
import * as optionalPlan from './optional-plan';
import * as orbitFile from './orbit-file';
import * as payPeriods from './pay-periods';
import * as recordRules from './record-rules';
import * as retirees from './retirees';
import * as tolerance from './tolerance';

/** Messages and notices are defined beside the rules that give them, and gathered here. */
const RULES = [
  agencyFacts,
  applyProfile,
  commonLines,
  commonMessages,
  ...EXPORT_RULES,
  heldLines,
  identity,
  jobs,
  layout,
  likelyDuplicate,
  paddedSsn,
  pastEarnings,
  payrollRecord,
  memberServices,
  optionalPlan,
  orbitFile,
  payPeriods,
  recordRules,
  retirees,
  tolerance,
];

export const MESSAGES = templatesIn(...RULES);
export const NOTICES = noticesIn(...RULES);
