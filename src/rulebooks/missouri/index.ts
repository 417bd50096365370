import { addDays, lastDayOf } from '../../common/values/dates';
import { HIDDEN, Rulebook } from '../model';
import { restatingRefused } from '../model/common-lines';
import { plainStanding } from '../model/plain-standing';
import { MESSAGES, NOTICES } from './catalogue';
import {
  EMPLOYER_TYPES,
  lastDayFor,
  LEAVE_TYPES,
  PAY_TYPES,
  RATES,
  REGULAR_PAY,
  STATE_PAYROLL,
  SYSTEMS,
} from './codes';
import { edit } from './edit';
import { PhoenixReader } from './files';
import { needs } from './needs';
import { RECONCILIATION } from './reconciliation';
import { explainCredit } from './service-credit';

const EMPLOYED = ['past', 'current'] as const;

/** No due dates are published, so these are ours: ten days after each half month on the state payroll, and otherwise after the month. */
const reportsDue: Rulebook['reportsDue'] = ({ employerType }, period) =>
  [...(employerType === STATE_PAYROLL ? [`${period}-15`] : []), lastDayOf(period)].map((day, index) => ({
    version: index + 1,
    dueDate: addDays(day, 10),
    timelyThrough: null,
    payday: null,
  }));

export const missouri: Rulebook = {
  id: 'missouri',
  timeZone: 'America/Chicago',
  systems: SYSTEMS,
  employerTypes: EMPLOYER_TYPES,
  rateClasses: [{ code: 'standard', meaning: 'Every employer' }],
  limitCodes: [],
  shipped: { rates: RATES, limits: [], cities: [], typeCodes: [], jobTitles: [], publications: [] },
  messages: MESSAGES,
  notices: NOTICES,
  codeLists: { status: PAY_TYPES, leaveType: LEAVE_TYPES },
  visibility: {
    ...HIDDEN,
    account: EMPLOYED,
    retiredMemberships: EMPLOYED,
    ssn: ['current'],
    contact: EMPLOYED,
    notes: EMPLOYED,
    messages: EMPLOYED,
    history: EMPLOYED,
  },
  eligibility: null,
  planChoice: null,
  watches: null,
  summaries: null,
  reconciliation: RECONCILIATION,
  memberServices: null,
  reporting: {
    linesAreWholeRecords: false,
    extensibleLists: [],
    linesHaveHours: false,
    hoursCountIn: () => false,
    reportsByMonthEarned: false,
    membersSetTheirAmount: () => false,
    hasEmployersOwnRates: false,
    lastDayFor,
  },
  payments: { debitsImmediately: false, investmentPrograms: () => [], interest: null },
  statuses: {
    regular: REGULAR_PAY,
    overtime: REGULAR_PAY,
    otherPay: ['PAYOUT'],
    recurs: (status) => status === REGULAR_PAY,
    isSpread: () => false,
    asSent: (status) => status,
  },
  layouts: new Map(),
  deferralSystem: null,
  standingOf: (account, viewpoint) => plainStanding(account, viewpoint, explainCredit),
  explainCredit,
  openFile: (page) => PhoenixReader.open(page),
  needs,
  edit,
  editReport: (report) => ({ messages: restatingRefused(report, 'a correction report with the difference instead') }),
  reportsMonthly: ({ hasEmployees }) => hasEmployees,
  reportsDue,
  lateFee: () => 0,
};
