export type ValueType = 'ssn' | 'text' | 'code' | 'amount' | 'date' | 'month' | 'flag' | 'count' | 'adjustment';

interface Term<Type = ValueType> {
  type: Type;
  /** The headings, in lower case and with only letters and digits, under which payroll systems export it. */
  headings?: RegExp;
}

const term = <Type extends ValueType>(type: Type, headings?: string): Term<Type> => ({
  type,
  headings: headings ? new RegExp(`^(?:${headings})$`) : undefined,
});

const [MEMBER, EMPLOYER] = ['(?:ee|emp|employee|member|mbr)', '(?:er|empr|employer)'];
const CONTRIBUTION =
  '(?:ret(?:irement)?|pension|[a-z]{3,5})?(?:contrib(?:ution)?s?|cont|share|ded(?:uction)?|ret(?:irement)?|pension)(?:amt|amount)?';
const PAY = '(?:pay|wages?|earnings|salary|comp(?:ensation)?|amount|amt)';
const HOURS = '(?:hours|hrs)';

export const OVERTIME_HEADINGS = {
  hours: new RegExp(`^(?:ot|overtime)${HOURS}$`),
  compensation: new RegExp(`^(?:ot|overtime)${PAY}?$`),
};

/** Everything that a column can be mapped to. */
export const VOCABULARY = {
  ssn: term('ssn', `${MEMBER}?(?:ssn|ss|socsec|socialsecurity)(?:no|num|number)?`),
  reportingGroup: term('code', 'reportinggroup|rptgroup|agency(?:number|no)'),
  reportingPeriod: term('month', 'report(?:ing)?(?:period|month)'),
  version: term('count', 'version'),

  fullName: term('text', `${MEMBER}?(?:full)?name|employee`),
  firstName: term('text', `${MEMBER}?(?:first|given|f)(?:name)?`),
  middleName: term('text', 'middle(?:name|initial)?|mi'),
  lastName: term('text', `${MEMBER}?(?:last|family|sur|l)(?:name)?`),
  nameExtension: term('text', 'suffix|namesuffix'),
  nameChange: term('flag'),
  gender: term('code', 'gender|sex'),
  birthDate: term('date', 'dob|birthdate|dateofbirth|birthday'),
  addressLine1: term('text', '(?:home|mailing|street)?address(?:line)?1?|street'),
  addressLine2: term('text', 'address(?:line)?2'),
  city: term('text', 'city'),
  state: term('code', 'state|st'),
  zip: term('code', 'zip(?:code)?|postalcode'),
  email: term('text', '(?:home|personal)?email(?:address)?'),
  phone: term('text', '(?:home|cell)?phone(?:number)?'),

  system: term('code', '(?:retirement)?system(?:code)?'),
  plan: term('code', '(?:ret(?:irement)?|pension)?plan(?:code)?'),
  typeCode: term('code', 'typecode|jobclass(?:ification)?(?:code|id)?'),
  beginDate: term('date', '(?:hire|eligibility|eligible|membership|employment)(?:begin|start)?date|dateofhire|hired'),
  endDate: term('date', 'lastday(?:worked|employed)?'),
  terminationDate: term('date', '(?:term(?:ination)?|separation)date|terminated'),
  positionTitle: term('text', '(?:job|position)title'),
  positionId: term('text', 'position(?:id|number|no)'),
  hoursLimitDate: term('date', 'exceeddate'),
  compensationLimitDate: term('date'),
  deferralsSuspendedOn: term('date'),

  leaveType: term('code', 'leavetype'),
  leaveBeginDate: term('date', 'leave(?:begin|start)(?:date)?'),
  leaveEndDate: term('date', 'leaveend(?:date)?'),

  earningPeriod: term('month', 'earnings?(?:period|month)|month(?:earned)?|period'),
  periodBegin: term('date', '(?:pay)?period(?:begin|start|beginning|from)(?:date)?'),
  periodEnd: term('date', '(?:pay)?period(?:end|ending|to)(?:date)?|ppe'),
  paidDate: term('date', '(?:pay|paid|check|payment)date|datepaid|payday'),
  status: term('code', 'statuscode|(?:earnings?|pay)(?:code|type)'),
  hours: term('amount', `(?:reg(?:ular)?|base|total)?${HOURS}(?:worked)?`),
  days: term('amount', 'days(?:worked)?'),
  compensation: term(
    'amount',
    `(?:reg(?:ular)?|base|reportable|pensionable|retirement|gross)${PAY}|gross|compensation|wages|earnings|salary`,
  ),
  memberContribution: term('amount', `${MEMBER}${CONTRIBUTION}`),
  employerContribution: term('amount', `${EMPLOYER}${CONTRIBUTION}`),
  paid: term('flag'),
  adjustment: term('adjustment', 'adjustment(?:code)?'),
  contractMonths: term('count', 'contract(?:months|period(?:code)?)'),
  contractBeginDate: term('date', 'contract(?:period)?(?:begin|start)(?:date)?'),
  contractEndDate: term('date', 'contract(?:period)?end(?:date)?'),
  accrualBeginDate: term('date', 'accrual(?:begin|start)(?:date)?'),
  accrualEndDate: term('date', 'accrualend(?:date)?'),
  leaveAccruedEachMonth: term('amount'),
  hourlyRate: term('amount'),

  amount: term(
    'amount',
    '(?:dcp|457b?|deferral|plan3|definedcontribution)(?:amount|amt|deferral|contribution|ded(?:uction)?)?',
  ),
  employerAmount: term('amount', `${EMPLOYER}(?:match|dcp)`),
  taxed: term('flag', 'roth|taxed'),
  rateOption: term('code', 'rateoption'),
  investmentProgram: term('code', 'investment(?:program|manager)'),

  choice: term('code', 'planchoice'),
  choiceDate: term('date', '(?:plan)?choicedate'),
} satisfies Record<string, Term>;

export type MapField = keyof typeof VOCABULARY;
export const MAP_FIELDS = Object.keys(VOCABULARY) as MapField[];

/** As headings are compared. */
export const foldHeading = (heading: string): string =>
  heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');
