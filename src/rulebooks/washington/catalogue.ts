import { templatesIn } from '../../common/messages/message';
import { noticesIn } from '../model';
import * as heldLines from '../model/held-lines';
import * as layout from '../model/layout';
import * as paddedSsn from '../model/padded-ssn';
import * as summaryTotals from '../model/summary-totals';
import * as balances from './earnings/balances';
import * as contributions from './earnings/contributions';
import * as definedContributions from './earnings/defined-contributions';
import * as earnings from './earnings/earnings';
import * as employment from './enrollment/employment';
import * as enrolledFirst from './enrollment/enrolled-first';
import * as identity from './enrollment/identity';
import * as profile from './enrollment/profile';
import * as reader from './mrl/reader';
import * as planChoice from './plan-choice/plan-choice';
import * as reports from './reports';
import * as systemAndPlan from './system-and-plan';

/** Messages and notices are defined beside the rules that give them, and gathered here. */
const RULES = [
  heldLines,
  layout,
  paddedSsn,
  summaryTotals,
  balances,
  contributions,
  definedContributions,
  earnings,
  employment,
  enrolledFirst,
  identity,
  profile,
  reader,
  planChoice,
  reports,
  systemAndPlan,
];

export const MESSAGES = templatesIn(...RULES);
export const NOTICES = noticesIn(...RULES);
