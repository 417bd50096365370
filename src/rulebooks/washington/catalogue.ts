import { templatesIn } from '../../common/messages/message';
import { noticesIn } from '../model';
import * as agencyFacts from '../model/agency-facts';
import * as applyProfile from '../model/apply-profile';
import * as commonMessages from '../model/common-messages';
import { EXPORT_RULES } from '../model/exports/catalogue';
import * as heldLines from '../model/held-lines';
import * as identity from '../model/identity';
import * as interview from '../model/interview';
import * as layout from '../model/layout';
import * as likelyDuplicate from '../model/likely-duplicate';
import * as paddedSsn from '../model/padded-ssn';
import * as pastEarnings from '../model/past-earnings';
import * as summaryTotals from '../model/summary-totals';
import * as serviceCredit from './credit/service-credit';
import * as balances from './earnings/balances';
import * as contributions from './earnings/contributions';
import * as corrections from './earnings/corrections';
import * as definedContributions from './earnings/defined-contributions';
import * as earnings from './earnings/earnings';
import * as lumpSums from './earnings/lump-sums';
import * as statusEdits from './earnings/status-edits';
import * as substitutes from './earnings/substitutes';
import * as enrollmentChecks from './eligibility/enrollment-checks';
import * as person from './eligibility/person';
import * as employment from './enrollment/employment';
import * as employmentDates from './enrollment/employment-dates';
import * as employmentDetails from './enrollment/employment-details';
import * as leave from './enrollment/leave';
import * as localProfile from './enrollment/local-profile';
import * as membership from './enrollment/membership';
import * as retirees from './enrollment/retirees';
import * as compensationLimit from './limits/compensation-limit';
import * as deferralLimit from './limits/deferral-limit';
import * as workingRetirees from './limits/working-retirees';
import * as reader from './mrl/reader';
import * as choiceNotices from './plan-choice/choice-notices';
import * as planChoice from './plan-choice/plan-choice';
import * as reports from './reports';
import * as systemAndPlan from './system-and-plan';
import * as typeCodes from './type-codes';
import * as watchNotices from './watches/watch-notices';

/** Messages and notices are defined beside the rules that give them, and gathered here. */
const RULES = [
  agencyFacts,
  applyProfile,
  commonMessages,
  ...EXPORT_RULES,
  heldLines,
  identity,
  interview,
  layout,
  likelyDuplicate,
  paddedSsn,
  pastEarnings,
  summaryTotals,
  serviceCredit,
  balances,
  contributions,
  corrections,
  definedContributions,
  earnings,
  lumpSums,
  statusEdits,
  substitutes,
  enrollmentChecks,
  person,
  employment,
  employmentDates,
  employmentDetails,
  leave,
  localProfile,
  membership,
  retirees,
  compensationLimit,
  deferralLimit,
  workingRetirees,
  reader,
  choiceNotices,
  planChoice,
  reports,
  systemAndPlan,
  typeCodes,
  watchNotices,
];

export const MESSAGES = templatesIn(...RULES);
export const NOTICES = noticesIn(...RULES);
