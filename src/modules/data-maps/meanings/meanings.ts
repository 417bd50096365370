import { plainLetters } from '../../../common/text/fold';
import type { Reason } from '../definition/definition';

// What the words of a heading or a pay code suggest. They are only a start: the proposal tests them against the values.

export type Kind =
  | 'identifier'
  | 'year-to-date'
  | 'rate'
  | 'net-pay'
  | 'tax'
  | 'deduction'
  | 'deferral'
  | 'not-pay'
  | 'not-reportable'
  | 'member-contribution'
  | 'employer-contribution'
  /** It does not say whose. */
  | 'contribution'
  | 'reportable'
  | 'gross'
  | 'regular'
  | 'leave'
  | 'overtime'
  /** Whether it is reportable, and as what, is for the employer to say. */
  | 'other-pay'
  /** Either a rate or what was paid. */
  | 'salary'
  /** Pay or hours, with no word on which. */
  | 'plain'
  | 'unknown';

export type Unit = 'money' | 'hours' | 'days';

export interface Meaning {
  kind: Kind;
  unit: Unit | undefined;
}

/** In lower case, with single spaces between words and between letters and digits. */
export const wordsOf = (text: string): string =>
  plainLetters(text.replace(/([a-z])([A-Z])/g, '$1 $2'))
    .replace(/\bo[/.]t\b/g, 'ot')
    .replaceAll('#', ' number ')
    .replaceAll('%', ' pct ')
    .replaceAll('$', ' amount ')
    .replace(/(?<=[a-z])(?=\d)|(?<=\d)(?=[a-z])/g, ' ')
    .replace(/[^a-z0-9]+/g, ' ')
    .trim();

const PENSION = /retire|pension|\b(ret|drs|pers|psers|sers|trs|leoff|wsprs|tsers|lgers|mosers|msep)\b|\bplan [123]\b/;
const CONTRIBUTION = /contrib|\b(cont|contr|share|ded|deduct\w*|withh\w*|wh|match)\b/;
const WAGES = /wage|salary|gross|earn|\b(pay|comp|compensation|base|subject|subj|hours|hrs)\b/;
const EMPLOYER = /employer|company|\b(er|empr|co|city|district|agency|match)\b/;
const MEMBER = /employee|member|\b(ee|emp|mbr|ded|deduct\w*|withh\w*)\b|\b(plan|pers|sers|trs) 3\b/;
const OVERTIME = /over ?time|double ?time|time and a half|\b(ot|ovt|ovtm|dt)\b|^ot(pay|hrs|hours|amt)/;
const LEAVE =
  /vacation|holiday|\b(vac|sick|sck|hol|pto|leave|personal|jury|float\w*)\b|time off|bereave|\bcomp (time|used|taken)/;
const GROSS = /gross|\b(total|tot)\b|^total/;

/** The first that matches decides. */
const KINDS: [Kind, RegExp][] = [
  [
    'year-to-date',
    /[yq]td|\b[yq] t d\b|(year|yr|quarter|qtr|life|fiscal) to date|cumulative|\b(cum|cal|fy|cy)\b|\b(this|last|prior|calendar|fiscal) (year|yr)/,
  ],
  [
    'other-pay',
    /mtd|month to date|retro|back ?pay|\badj|paid family|\bwa\b.* leave|cash ?out|pay ?out|buy ?(out|back)|sell ?back|\bpayoff/,
  ],
  [
    'year-to-date',
    /\bto date|\bprior\b|previous|\blast (month|period|check)|balance|\bbal\b|accru|availab|remaining|\b(comp|leave|vac\w*|sick|pto)\b.*\bearned/,
  ],
  ['identifier', /\b(number|no|num|nbr|id|code|cd|type|date|dt|zip|phone|ssn)$/],
  [
    'rate',
    /\brate\b|rate$|annual(?! leave)|yearly|\bper (hour|hr|annum|year|day)|\b(pct|fte)\b|percent|\b(standard|std|scheduled|budget\w*|contract)\b/,
  ],
  ['net-pay', /\bnet\b|^net|take home|direct dep|\b(check|chk|deposit) (amount|amt)/],
  ['deferral', /\b457|\bdcp\b|\bdef(erred)? ?comp|deferral/],
  [
    'not-reportable',
    /\bnon ?(report|pension|retire|pers|elig|cover)|not report|ineligible|mileage|\bmiles?\b|reimb|per diem|travel|expense|\bunif|clothing|\b(boots?|meals?)\b/,
  ],
  [
    'tax',
    /\btax(es|able)?\b(?<!(pre|before|after|post) tax)|fica|medicare|oasdi|\bsoc(ial)? sec|\b(fit|fwt|fitw|sit|swt|ss|futa|suta|sui|sdi|pfml|fed|federal|fmli)\b|wa cares|\bl i\b|wage base|unemploy/,
  ],
  [
    'deduction',
    /insur|\b(ins|hsa|fsa|dues|life|ltd|veba|aflac|401|403|roth|cost|costs)\b|(medical|health)(?! leave)|dental|vision|garnish|child sup|benefit|\bloan|charit|united way/,
  ],
];

const KINDS_OF_PAY: [Kind, RegExp][] = [
  ['deduction', /deduct|\bdeds?\b|withh/],
  ['not-pay', /unpaid|\b(lwop|unpd)\b|without pay/],
  [
    'other-pay',
    /severance|bonus|stipend|allow|\bdiff|premium|\bprem\b|stand ?by|on ?call|call ?(back|out)|longev|incentive|\b(other|oth|addl|additional|misc|tips?|extra|dock\w*|incl\w*|excl\w*|less|without)\b|supplement|commission|lump|award|fringe|imputed/,
  ],
  [
    'other-pay',
    /correct|recover|repay|overpay|advance|donat|forfeit|conver|terminat|separat|third party|\b(unused|sold|gift|out|term|cr|n|no|not|po|co|buy|bank\w*)\b(?! of\b)/,
  ],
  ['overtime', OVERTIME],
  ['leave', LEAVE],
  ['salary', /\b(base|monthly|biweekly|weekly) salary|^(hourly|wage|hourly wage|base)$/],
  ['regular', /regular|\b(reg|base|straight|normal)\b|^reg(pay|hrs|hours|amt|earn)/],
  ['reportable', /reportable|eligible|covered|creditable|\bplan (hours|hrs|wages|comp)/],
  ['gross', GROSS],
];

/** Words that say nothing of the kind of pay. With any other, as in "Hazard Pay", the kind is not known. */
const PLAIN_WORDS =
  /\b(wages?|earn\w*|pay|paid|payroll|amount|amt|compensation|hours?|hrs?|hourly|qty|quantity|units|days|work(ed)?|actual|current|cur|curr|this|period|month(ly)?|line|check|employee|no|number|of|for|the|and|\d+|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(t|uary|ruary|ch|il|e|y|ust|tember|ober|ember)?)\b/g;
const SALARY = /\b(salary|salaried|salaries|sal)\b/;

function plainKindOf(words: string): Kind {
  const rest = words.replace(PLAIN_WORDS, '').trim();
  if (rest === '') return unitOf(words) || /hourly|worked/.test(words) ? 'plain' : 'unknown';
  return rest.replace(SALARY, '').trim() === '' ? 'salary' : 'unknown';
}

const WORDS_OF_LEAVE_TAKEN =
  /^(annual|used?|usage|taken|time|duty|military|admin\w*|medical|family|parental|state|exempt|regular|legal|observed|total|comp|compensatory|salar\w*|accrued|city|county|district|school|lv|tkn|usd|day|off|ft|pt|wa|to|s)$/;

/** Leave may also be sold, given away or paid by an insurer, so a word that is not known is a question. A short one may lead, as a code. */
const isLeaveTaken = (words: string): boolean =>
  words
    .replace(PLAIN_WORDS, '')
    .split(' ')
    .filter(Boolean)
    .every((word, index) => (index === 0 && word.length <= 3) || LEAVE.test(word) || WORDS_OF_LEAVE_TAKEN.test(word));

function unitOf(words: string): Unit | undefined {
  if (/\b(pay|earnings|wages)$/.test(words)) return 'money';
  if (/hours|hrs|\b(hr|hour|qty|quantity|units)\b/.test(words)) return 'hours';
  if (/\bdays\b/.test(words)) return 'days';
  return /pay|paid|wage|earn|salar|gross|amount|amt|compensation/.test(words) ? 'money' : undefined;
}

const PAID_FOR = /\b(time|worked|overtime|ot|hours|hrs|opt|lieu|appointment|pay|wages|earnings|stipend)\b/;
const SURELY_NOT_PAY = /reimb|mileage|\bnon|not report|ineligible|deduct/;

function kindOf(words: string): Kind {
  const matching = (kinds: [Kind, RegExp][]): Kind | undefined => kinds.find(([, pattern]) => pattern.test(words))?.[0];
  const notPay = matching(KINDS);
  // Travel time and pay in place of a health plan are pay, whatever else their names have.
  if ((notPay === 'not-reportable' || notPay === 'deduction') && PAID_FOR.test(words) && !SURELY_NOT_PAY.test(words))
    return 'other-pay';
  if (notPay) return notPay;
  const isContribution = /contrib|\b(ee|er|employee|employer|member) (cont|share|match)/.test(words);
  if (isContribution || (PENSION.test(words) && (CONTRIBUTION.test(words) || !WAGES.test(words))))
    return EMPLOYER.test(words) ? 'employer-contribution' : MEMBER.test(words) ? 'member-contribution' : 'contribution';
  const kind = matching(KINDS_OF_PAY) ?? plainKindOf(words);
  if (kind === 'leave' && !isLeaveTaken(words)) return 'other-pay';
  return PENSION.test(words) && ['gross', 'salary', 'plain', 'unknown'].includes(kind) ? 'reportable' : kind;
}

export function meaningOf(heading: string): Meaning {
  const words = wordsOf(heading);
  return { kind: kindOf(words), unit: unitOf(words) };
}

/** A pay code's name often ends in a word that would make a heading a rate or an identifier. */
export const kindOfCode = (code: string): Kind =>
  kindOf(
    wordsOf(code)
      .replace(/\b(rate|code|type|number)\b/g, '')
      .replace(/ +/g, ' ')
      .trim(),
  );

export const mentionsEmployer = (heading: string): boolean => EMPLOYER.test(wordsOf(heading));
export const mentionsPension = (heading: string): boolean => PENSION.test(wordsOf(heading));

const COUNTS_OR_LABELS =
  /\b(number|no|num|id|code|year|age|step|grade|range|dept|department|fund|account|acct|gl|org|object|project|program|routing|batch|seq|line|row|location|loc|division|unit|class|group|record|period|month|week|check|chk|voucher|warrant|exemptions|dependents|plan|tier|status|position|job|emp|employee|company|agency|employer|run|page)\b/;

/** Its numbers name or count something, and are no amounts. */
export function isLabelColumn(heading: string, hasFractions: boolean): boolean {
  const { kind, unit } = meaningOf(heading);
  return (
    kind === 'identifier' || (kind === 'unknown' && !unit && !hasFractions && COUNTS_OR_LABELS.test(wordsOf(heading)))
  );
}

/** The kinds that are never pay, whatever their values. */
export const NEVER_PAY: Partial<Record<Kind, Reason>> = {
  'year-to-date': 'year-to-date',
  rate: 'rate',
  'net-pay': 'net-pay',
  tax: 'tax',
  deduction: 'deduction',
};

const CODE_HEADING =
  /^(?:(?:pay|payroll|earn|earning|earnings|wage|hours|income|item|trans|transaction|element|line|comp|compensation|status) (?:\d )?)?(?:code|cd|type|item|component|element|category|description|desc|descr|id|name)(?: (?:name|description|desc))?$|^(?:doe|earning|det)$/;

/** A heading under which payroll systems give the kind of pay of each row. */
export const isCodeHeading = (heading: string): boolean =>
  CODE_HEADING.test(wordsOf(heading)) && !/^(id|name)$/.test(wordsOf(heading));

const ABOUT_THE_JOB =
  /\b(dept|department|fund|account|acct|gl|org|project|program|location|loc|division|unit|job|position|title|employee|emp|employment|worker|basis|frequency|method|payment|check|chk|voucher|name|address|city|state|plan|union|notes?|memo|comments?|center|class|group|school|site|grant|supervisor|batch|status|void\w*|num|number|no|reason)\b/;

/** A column that describes the person, the job or the check, whose values may look like pay codes and are not. */
export const isAboutTheJob = (heading: string): boolean =>
  !isCodeHeading(heading) && ABOUT_THE_JOB.test(wordsOf(heading));

/** A kind that only a pay code would have. */
export const isKnownCode = (code: string): boolean => !['unknown', 'identifier'].includes(kindOfCode(code));

export const isRegularCode = (code: string): boolean =>
  ['regular', 'leave', 'salary', 'plain'].includes(kindOfCode(code));

/** It names pay that would be wrong as regular pay. */
export const isUnusualPay = (code: string): boolean =>
  ['other-pay', 'overtime', 'not-reportable', 'not-pay'].includes(kindOfCode(code));

const OF_THE_PAYMENT = /\b(type|kind|reason|memo|notes?|comments?|transaction|description)\b/;
const OF_THE_PERSON = /\b(dept|department|fund|account|project|program|job|position|employee|emp|employment|term\w*)\b/;
const SAYS_IF_REPORTABLE = /reportable|eligib|covered|creditable|subject|\bmember\b/;

/** A column that is no list of pay codes, and yet sets some rows apart: "Check Type", or "Pensionable" with an N. */
export function setsRowsApart(heading: string, values: readonly string[]): boolean {
  const words = wordsOf(heading);
  const isNo = (value: string): boolean =>
    /^(n|no|false|none|non\b.*|not\b.*|ineligible|exempt|excluded)$/i.test(value);
  if (values.some(isNo)) return PENSION.test(words) || (SAYS_IF_REPORTABLE.test(words) && !matchesTaxOrBenefit(words));
  return OF_THE_PAYMENT.test(words) && !OF_THE_PERSON.test(words) && values.some(isUnusualPay);
}

const matchesTaxOrBenefit = (words: string): boolean =>
  ['tax', 'deduction', 'overtime'].includes(kindOf(words)) || words.includes('union');

/** Whether a column says what kind of pay each row is. `codes` are its distinct values. */
export function holdsPayCodes(heading: string, codes: readonly string[]): boolean {
  if (codes.length === 0 || isAboutTheJob(heading)) return false;
  const known = codes.filter(isKnownCode).length;
  // A bare "Type" or "Description" with one value that means nothing to us is about something else, such as "Paycheck".
  if (isCodeHeading(heading)) return known > 0 || codes.length > 1 || wordsOf(heading).includes(' ');
  return known * 2 >= codes.length && codes.some(isRegularCode);
}

const OF_THE_STATES_PLAN =
  /\b(457|b|dcp|drs|state|wa|deferred|def|comp|compensation|deferrals?|roth|pre|post|after|tax|ee|er|employee|employer|match|amount|amt|ded|deduction|contrib\w*|plan|\d+)\b/g;

/** An employer may also offer another provider's 457 plan, whose name is then in the heading or the code. */
export const isStateDeferral = (name: string): boolean => wordsOf(name).replace(OF_THE_STATES_PLAN, '').trim() === '';

export const namesTheStatesPlan = (name: string): boolean => /\b(dcp|drs|state|wa)\b/.test(wordsOf(name));
