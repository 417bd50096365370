import type { RecordLayout, Rulebook } from '../model';
import { MESSAGES, NOTICES } from './catalogue';
import { CODE_LISTS } from './code-lists';
import { EMPLOYER_TYPES, isSavingsProgram, SYSTEMS } from './codes';
import { explainCredit } from './credit/service-credit';
import { lateFee, reportsDue, reportsMonthly } from './due-dates';
import { isSpread } from './earnings/lump-sums';
import { RATE_CLASSES } from './earnings/rate-classes';
import { asSent, recurs } from './earnings/status-codes';
import { edit } from './edit';
import { ELIGIBILITY } from './eligibility';
import { JOB_TITLES } from './eligibility/job-titles';
import { MRL } from './mrl/layout';
import { MrlReader } from './mrl/reader';
import { needs } from './needs';
import { CITIES } from './parameters/cities';
import { LIMIT_CODES, LIMITS } from './parameters/limits';
import { RATES } from './parameters/rates';
import { PAYMENTS } from './payments';
import { PLAN_CHOICE } from './plan-choice';
import { PUBLICATIONS } from './publications';
import { editReport } from './reports';
import { standingOf } from './standing/standing';
import { TYPE_CODES } from './type-codes';
import { VISIBILITY } from './visibility';
import { WATCHES } from './watches';

export { type MrlRecord, writeMrl } from './mrl/writer';

export const washington: Rulebook = {
  id: 'washington',
  timeZone: 'America/Los_Angeles',
  systems: SYSTEMS,
  employerTypes: EMPLOYER_TYPES,
  rateClasses: RATE_CLASSES,
  limitCodes: LIMIT_CODES,
  shipped: {
    rates: RATES,
    limits: LIMITS,
    cities: CITIES,
    typeCodes: TYPE_CODES,
    jobTitles: JOB_TITLES,
    publications: PUBLICATIONS,
  },
  visibility: VISIBILITY,
  eligibility: ELIGIBILITY,
  planChoice: PLAN_CHOICE,
  watches: WATCHES,
  summaries: null,
  reconciliation: null,
  memberServices: null,
  reporting: {
    linesAreWholeRecords: false,
    extensibleLists: [],
    linesHaveHours: true,
    hoursCountIn: (system) => !isSavingsProgram(system) && system !== 'HERP',
    reportsByMonthEarned: true,
    membersSetTheirAmount: (system, plan) => plan === '3' || isSavingsProgram(system),
    hasEmployersOwnRates: false,
    lastDayFor: (date) => date,
  },
  payments: PAYMENTS,
  deferralSystem: 'DCP',
  standingOf,
  explainCredit,
  statuses: { regular: 'A1', overtime: 'A2', otherPay: ['A3', 'M1'], recurs, isSpread, asSent },
  messages: MESSAGES,
  notices: NOTICES,
  codeLists: CODE_LISTS,
  reportsMonthly,
  layouts: new Map(Object.entries<RecordLayout>(MRL)),
  openFile: (page, changes) => MrlReader.open(page, changes),
  needs,
  edit,
  editReport,
  reportsDue,
  lateFee,
};
