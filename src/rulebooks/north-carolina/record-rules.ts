import { datesOutOfOrder, fieldInvalid, fieldRequired, unlessOneOf } from '../../common/messages/field-messages';
import { message } from '../../common/messages/message';
import { LATEST_DATE, yearOf } from '../../common/values/dates';
import { formatAmount, sumOf } from '../../common/values/decimal';
import { codesOf, type EarningsLine, type Edit, paidWith } from '../model';
import { PAY_TYPES, planOf, WHOLE_YEAR } from './codes';
import type { RecordFactsInHand } from './pay-periods';

export const planOfAnotherSystem = message({
  code: 'wrong-system',
  severity: 'rejection',
  field: 'plan',
  text: 'Plan code {plan} belongs to {system}, and this agency number reports to {own}.',
  remedy: 'Send those members in a submission of their own, under the agency number for {system}.',
});

export const terminalPayRefused = message({
  code: 'terminal-pay-refused',
  severity: 'rejection',
  field: 'status',
  text: 'Severance, buyouts and other terminal payments do not count toward retirement.',
  remedy: 'Delete the record. Vacation paid at termination is ANNLEAVE.',
});

export const carriesNoAmounts = message({
  code: 'carries-no-amounts',
  severity: 'rejection',
  field: 'compensation',
  text: 'A record of {code} carries no salary or contribution.',
  remedy: 'Report zero, and any pay on a record of its own.',
});

export const payOutsideEmployment = message({
  code: 'outside-employment',
  severity: 'rejection',
  field: 'status',
  text: '{status} does not fit their retirement-eligible employment, which {dates}.',
  remedy: 'Correct the pay type, the pay period, or the employment or termination date.',
});

export const waitingPeriodOver = message({
  code: 'waiting-period-over',
  severity: 'warning',
  field: 'plan',
  text: 'They became eligible on {date}, and are still reported as waiting.',
  remedy: 'Report them under their own plan code, with contributions.',
});

export const overYearlyLimit = message({
  code: 'pay-over-compensation-limit',
  severity: 'rejection',
  field: 'compensation',
  text: "This takes the year's pay {over} above the limit of {limit}.",
  remedy: 'Report that much on a second record under {max}, with no contributions.',
});

export const yearlyLimitNotReached = message({
  code: 'compensation-limit-not-reached',
  severity: 'rejection',
  field: 'plan',
  text: 'Their pay in {year} has not reached the limit of {limit}.',
  remedy: 'Report it under their usual plan code, with contributions. Each January starts afresh.',
});

type Rule = Edit<EarningsLine, RecordFactsInHand>;

const HIGHER_LIMIT_BEFORE = '1996-01-01';
const SHORTEST_CONTRACT = 9;
const PAY_TYPE_CODES = codesOf(PAY_TYPES);

const payTypeFits: Rule = (line, { job: { beginDate, endDate }, plan, payType }) => {
  const { status, compensation, periodBegin, periodEnd, adjustment } = line;
  if (status === 'TERMPAY') return terminalPayRefused();
  const isMarker = payType === 'LEAVEPAY' || payType === 'WORKCOMP';
  const hasLeft = endDate !== null && endDate < periodBegin;
  const misplaced =
    periodEnd < beginDate || (payType === 'ANNLEAVE' ? endDate === null : hasLeft && (isMarker || payType === 'REG'));
  return [
    ...unlessOneOf('status', payType, PAY_TYPE_CODES),
    (isMarker || plan.role === 'disability') &&
      compensation !== 0 &&
      carriesNoAmounts({ code: isMarker ? status : line.plan }),
    misplaced &&
      !(adjustment === 'PRIOR' && compensation < 0) &&
      payOutsideEmployment({
        status,
        dates: `began on ${beginDate} and ${endDate ? `ended on ${endDate}` : 'has not ended'}`,
      }),
  ];
};

const contractIsWhole: Rule = ({ contractMonths = WHOLE_YEAR, contractBeginDate: begin, contractEndDate: end }) => [
  (contractMonths < SHORTEST_CONTRACT || contractMonths > WHOLE_YEAR) &&
    fieldInvalid({ field: 'contractMonths', label: 'contract period', expected: '09, 10, 11 or 12' }),
  contractMonths < WHOLE_YEAR &&
    !(begin && end) &&
    fieldRequired({
      field: begin ? 'contractEndDate' : 'contractBeginDate',
      label: 'contract date',
      expected: 'both dates of a contract of 9 to 11 months',
    }),
  begin !== undefined && end !== undefined && end < begin && datesOutOfOrder({ field: 'contractEndDate', begin, end }),
];

/** The agency's list is not published, so until staff load it any three digits will do. */
const jobIsClassified: Rule = ({ typeCode }, { job, sheet: { context } }) => {
  const [code, about] = [
    typeCode ?? job.typeCode,
    { field: 'typeCode', label: 'job classification', expected: "one of the agency's three-digit codes" },
  ];
  if (code === null) return fieldRequired(about);
  return (
    !(context.parameters.hasTypeCodes ? context.parameters.knowsTypeCode(code) : /^\d{3}$/.test(code)) &&
    fieldInvalid(about)
  );
};

const waitingIsLocal: Rule = ({ eligibilityDate: date, periodBegin, system }, { plan }) =>
  date !== undefined && [
    system !== 'LGERS' &&
      fieldInvalid({
        field: 'eligibilityDate',
        label: 'eligibility date',
        expected: 'spaces: only a local employer has a waiting period',
      }),
    plan.role === 'waiting' && date <= periodBegin && waitingPeriodOver({ date }),
  ];

const withinYearlyLimit: Rule = ({ compensation, paidDate, system }, { plan, sheet }) => {
  const [max, year, { parameters }] = [
    plan.role === 'over-limit' ? plan.code : plan.max,
    yearOf(paidDate),
    sheet.context,
  ];
  if (!max || compensation <= 0) return undefined;
  const joinedEarly = (sheet.membershipIn(system)?.entryDate ?? LATEST_DATE) < HIGHER_LIMIT_BEFORE;
  const cents = parameters.yearlyLimit(joinedEarly ? 'compensation-limit-before-1996' : 'compensation-limit', year);
  if (cents === undefined) return undefined;
  const paid = sumOf(paidWith(sheet.account.paid, sheet.newEntries), (each) =>
    each.year === year && planOf(each.plan, parameters)?.max === max ? each.compensation : 0,
  );
  if (plan.role === 'over-limit') return paid < cents && yearlyLimitNotReached({ year, limit: formatAmount(cents) });
  return (
    paid + compensation > cents &&
    overYearlyLimit({
      max,
      limit: formatAmount(cents),
      over: formatAmount(Math.min(compensation, paid + compensation - cents)),
    })
  );
};

export const RECORD_RULES = [payTypeFits, contractIsWhole, jobIsClassified, waitingIsLocal, withinYearlyLimit];
