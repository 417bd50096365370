import { HIDDEN, type RecordLayout, Rulebook } from '../model';
import { plainStanding } from '../model/plain-standing';
import { MESSAGES, NOTICES } from './catalogue';
import { EMPLOYER_TYPES, PAY_TYPES, PLANS, SYSTEMS } from './codes';
import { edit } from './edit';
import { LIMIT_CODES, LIMITS, RATES } from './figures';
import { MEMBER_SERVICES } from './member-services';
import { reportsDue, SUMMARIES } from './money';
import { needs } from './needs';
import { OrbitReader } from './orbit-file';
import { ORBIT } from './orbit-layout';
import { explainCredit } from './service-credit';
import { editReport } from './tolerance';

export type { OrbitRecord } from './orbit-layout';
export { writeOrbit } from './orbit-writer';

export const northCarolina: Rulebook = {
  id: 'north-carolina',
  timeZone: 'America/New_York',
  systems: SYSTEMS,
  employerTypes: EMPLOYER_TYPES,
  rateClasses: [
    { code: 'standard', meaning: 'Every employer without a rate of its own, whose class is its agency number' },
  ],
  limitCodes: LIMIT_CODES,
  shipped: { rates: RATES, limits: LIMITS, cities: [], typeCodes: [], jobTitles: [], publications: [] },
  messages: MESSAGES,
  notices: NOTICES,
  codeLists: { plan: PLANS, status: PAY_TYPES },
  visibility: {
    ...HIDDEN,
    account: ['current'],
    ssn: ['current'],
    contact: ['current'],
    notes: ['current'],
    messages: ['current'],
    history: ['current'],
  },
  eligibility: null,
  planChoice: null,
  watches: null,
  summaries: SUMMARIES,
  reconciliation: null,
  memberServices: MEMBER_SERVICES,
  reporting: {
    linesAreWholeRecords: true,
    extensibleLists: ['plan', 'status'],
    linesHaveHours: false,
    hoursCountIn: () => false,
    reportsByMonthEarned: false,
    membersSetTheirAmount: () => false,
    hasEmployersOwnRates: true,
    lastDayFor: (date) => date,
  },
  payments: { debitsImmediately: true, investmentPrograms: () => [], interest: null },
  statuses: {
    regular: 'REG',
    overtime: 'OVERTIME',
    otherPay: ['BONUS', 'ANNLONG', 'ANNLEAVE', 'SUMMERPAY'],
    recurs: (status) => ['REG', 'LEAVEPAY', 'WORKCOMP'].includes(status),
    isSpread: () => false,
    asSent: (status) => status,
  },
  layouts: new Map(Object.entries<RecordLayout>(ORBIT)),
  deferralSystem: null,
  standingOf: (account, viewpoint) =>
    plainStanding(account, viewpoint, (own, membership) => explainCredit(own, membership, viewpoint.parameters)),
  explainCredit,
  openFile: (page, changes) => OrbitReader.open(page, changes),
  needs,
  edit,
  editReport,
  reportsMonthly: () => true,
  reportsDue,
  lateFee: () => 0,
};
