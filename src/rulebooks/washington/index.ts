import type { Rulebook } from '../model';
import { CATALOGUE } from './catalogue';
import { EMPLOYER_TYPES, SYSTEMS } from './codes';
import { RATE_CLASSES } from './earnings/rate-classes';
import { edit } from './edit';
import { needs } from './needs';
import { MrlReader } from './mrl/reader';
import { LIMIT_CODES, LIMITS } from './parameters/limits';
import { RATES } from './parameters/rates';
import { dueDate, editReport } from './reports';

export { type MrlRecord, writeMrl } from './mrl/writer';

export const washington: Rulebook = {
  id: 'washington',
  timeZone: 'America/Los_Angeles',
  systems: SYSTEMS,
  employerTypes: EMPLOYER_TYPES,
  rateClasses: RATE_CLASSES,
  limitCodes: LIMIT_CODES,
  shipped: { rates: RATES, limits: LIMITS },
  messages: CATALOGUE,
  openFile: () => new MrlReader(),
  needs,
  edit,
  editReport,
  dueDate,
};
