import type { Rulebook } from '../model';
import { MESSAGES, NOTICES } from './catalogue';
import { CODE_LISTS } from './code-lists';
import { EMPLOYER_TYPES, SYSTEMS } from './codes';
import { RATE_CLASSES } from './earnings/rate-classes';
import { edit } from './edit';
import { ELIGIBILITY } from './eligibility';
import { JOB_TITLES } from './eligibility/job-titles';
import { PLAN_CHOICE } from './plan-choice';
import { PUBLICATIONS } from './publications';
import { needs } from './needs';
import { MrlReader } from './mrl/reader';
import { CITIES } from './parameters/cities';
import { standingOf } from './standing/standing';
import { VISIBILITY } from './visibility';
import { LIMIT_CODES, LIMITS } from './parameters/limits';
import { RATES } from './parameters/rates';
import { dueDate, editReport, reportsMonthly } from './reports';

export { type MrlRecord, writeMrl } from './mrl/writer';

export const washington: Rulebook = {
  id: 'washington',
  timeZone: 'America/Los_Angeles',
  systems: SYSTEMS,
  employerTypes: EMPLOYER_TYPES,
  rateClasses: RATE_CLASSES,
  limitCodes: LIMIT_CODES,
  shipped: { rates: RATES, limits: LIMITS, cities: CITIES, jobTitles: JOB_TITLES, publications: PUBLICATIONS },
  visibility: VISIBILITY,
  eligibility: ELIGIBILITY,
  planChoice: PLAN_CHOICE,
  standingOf,
  messages: MESSAGES,
  notices: NOTICES,
  codeLists: CODE_LISTS,
  reportsMonthly,
  openFile: () => new MrlReader(),
  needs,
  edit,
  editReport,
  dueDate,
};
