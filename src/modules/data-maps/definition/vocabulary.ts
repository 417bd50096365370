import { foldHeading } from '../../../common/text/headings';
import type { Instruction } from '../../../rulebooks/model';

export type ValueType = 'ssn' | 'text' | 'code' | 'amount' | 'date' | 'month' | 'flag' | 'count' | 'adjustment';

interface Term<Type = ValueType> {
  type: Type;
  /** The headings, in lower case and with only letters and digits, under which payroll systems export it. Amounts have none: they are told by their meanings. */
  headings?: RegExp;
}

const term = <Type extends ValueType>(type: Type, headings?: string): Term<Type> => ({
  type,
  headings: headings ? new RegExp(`^(?:${headings})$`) : undefined,
});

const MEMBER = '(?:ee|emp|employee|member|mbr|worker|staff)';

/** Everything that a column can be mapped to. */
export const VOCABULARY = {
  ssn: term('ssn', `${MEMBER}?(?:ssn|ss|socsec|socialsecurity)(?:no|num|nbr|number|taxid)?|nationalid|taxid`),
  reportingGroup: term('code', 'reportinggroup|rptgroup|agency(?:number|no)'),
  reportingPeriod: term('month', 'report(?:ing)?(?:period|month)'),
  version: term('count', 'version'),

  fullName: term('text', `${MEMBER}?(?:full)?name|employee|worker|payee|sourcename`),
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
  beginDate: term(
    'date',
    '(?:(?:original|orig|last|latest|re)?hire|eligibility|eligible|membership|employment)(?:begin|start)?(?:date|dt)|dateofhire|(?:date)?hired',
  ),
  endDate: term('date', 'lastday(?:worked|employed)?'),
  terminationDate: term('date', '(?:term(?:ination)?|separation)(?:date|dt)|(?:date)?terminated'),
  positionTitle: term('text', '(?:job|position)title'),
  positionId: term('text', 'position(?:id|number|no)'),
  hoursLimitDate: term('date', 'exceeddate'),
  compensationLimitDate: term('date'),
  deferralsSuspendedOn: term('date'),

  leaveType: term('code', 'leavetype'),
  leaveBeginDate: term('date', 'leave(?:begin|start)(?:date)?'),
  leaveEndDate: term('date', 'leaveend(?:date)?'),

  earningPeriod: term('month', 'earnings?(?:period|month)|month(?:earned)?|period'),
  periodBegin: term('date', '(?:pay)?period(?:begin|start|beginning|from)(?:date|dt)?|pp(?:begin|start)(?:date)?'),
  periodEnd: term(
    'date',
    '(?:pay)?period(?:end|ending|ended|to)(?:date|dt)?|ppe(?:nd)?(?:date)?|(?:pay|week)end(?:ing)?(?:date)?',
  ),
  paidDate: term('date', '(?:pay|paid|check|chk|payment|paycheck|warrant)(?:date|dt)|datepaid|paidon|payday'),
  status: term('code'),
  hours: term('amount'),
  days: term('amount'),
  compensation: term('amount'),
  memberContribution: term('amount'),
  employerContribution: term('amount'),
  paid: term('flag'),
  adjustment: term('adjustment', 'adjustment(?:code)?'),
  contractMonths: term('count', 'contract(?:months|period(?:code)?)'),
  contractBeginDate: term('date', 'contract(?:period)?(?:begin|start)(?:date)?'),
  contractEndDate: term('date', 'contract(?:period)?end(?:date)?'),
  accrualBeginDate: term('date', 'accrual(?:begin|start)(?:date)?'),
  accrualEndDate: term('date', 'accrualend(?:date)?'),
  leaveAccruedEachMonth: term('amount'),
  hourlyRate: term('amount'),

  amount: term('amount'),
  employerAmount: term('amount'),
  taxed: term('flag', 'roth|taxed'),
  rateOption: term('code', 'rateoption'),
  investmentProgram: term('code', 'investment(?:program|manager)'),

  choice: term('code', 'planchoice'),
  choiceDate: term('date', '(?:plan)?choicedate'),
} satisfies Record<string, Term>;

export type MapField = keyof typeof VOCABULARY;
export const MAP_FIELDS = Object.keys(VOCABULARY) as MapField[];

/** The fields that only one kind of line needs. */
const OF_ONE_KIND: Partial<Record<Instruction['kind'], MapField[]>> = {
  profile: [
    'fullName',
    'firstName',
    'middleName',
    'lastName',
    'nameExtension',
    'nameChange',
    'gender',
    'birthDate',
    'addressLine1',
    'addressLine2',
    'city',
    'state',
    'zip',
    'email',
    'phone',
  ],
  employment: [
    'beginDate',
    'endDate',
    'terminationDate',
    'positionTitle',
    'positionId',
    'hoursLimitDate',
    'compensationLimitDate',
    'deferralsSuspendedOn',
  ],
  leave: ['leaveType', 'leaveBeginDate', 'leaveEndDate'],
  contribution: ['amount', 'employerAmount', 'taxed', 'rateOption', 'investmentProgram'],
  'plan-choice': ['choice', 'choiceDate'],
};

export const isNeededBy = (kinds: readonly Instruction['kind'][], field: MapField): boolean =>
  Object.entries(OF_ONE_KIND).every(([kind, own]) => !own.includes(field) || kinds.some((each) => each === kind));

export const NAME_FIELDS: readonly MapField[] = ['lastName', 'firstName', 'middleName', 'fullName'];

export const fieldHeaded = (heading: string): MapField | undefined =>
  MAP_FIELDS.find((field) => VOCABULARY[field].headings?.test(foldHeading(heading)));
