import { required } from '../../../common/values/collections';
import type { Account } from '../../model';
import { isHigherEducation, isSchool, NON_CONTRIBUTING } from '../codes';
import { earliestReturn } from '../enrollment/retirees';
import { retireeGuidesFor } from '../publications';
import { barredFromWork, underEarlyRetirementRules } from './early-retirees';
import { estoppelFrom } from './estoppel';
import { type PastMembership, pensionsIn } from './history';
import { type Inquiry, NOT_REPORTABLE, type Position, REFERRED, type Verdict } from './inquiry';
import { electsMembership, paidDirectly, pendingCase, proTemporeHours } from './questions';
import { ELIGIBLE, INELIGIBLE, isAdministrative, limitHours, RETURN_TO_WORK } from './retiree-hours';

const REPORTING = 'RCW 41.50.139';
const EARLY_RETIREMENT: Record<string, string | undefined> = {
  PERS: 'RCW 41.40.630(3); RCW 41.40.820(3)',
  SERS: 'RCW 41.35.420(3); RCW 41.35.680(3)',
  TRS: 'RCW 41.32.765(3); RCW 41.32.875(3)',
};
const PRO_TEMPORE_HOURS = 810;

const asRetiree = ({ system }: Position, typeCode: string): Verdict => ({
  status: 'reportable',
  system,
  plan: NON_CONTRIBUTING,
  typeCode,
});

function stopPension(inquiry: Inquiry, { system }: PastMembership): void {
  const text =
    'They retired under the 2008 early retirement factors and are under 65, so their pension stops from this month until they leave or turn 65.';
  inquiry.because('early-retiree-pension-stops', text, EARLY_RETIREMENT[system] ?? REPORTING);
}

/** Contractors and volunteers are reported only under the rules for the 2008 factors. */
function outsideEmployment(inquiry: Inquiry, position: Position, pension: PastMembership, barred: boolean): Verdict {
  const reported = position.volunteer
    ? underEarlyRetirementRules(pension, inquiry.beginDate)
    : barred && inquiry.ask({ paidDirectly }).paidDirectly;
  const citation = EARLY_RETIREMENT[pension.system] ?? REPORTING;
  if (!reported)
    return inquiry.decide(
      NOT_REPORTABLE,
      'retiree-not-employed',
      'This work does not affect their pension, and is not reported.',
      citation,
    );
  if (barred) stopPension(inquiry, pension);
  return inquiry.decide(
    asRetiree(position, INELIGIBLE),
    'early-retiree-reported',
    'Someone who retired under the 2008 factors is reported for this work as a retiree in an ineligible position.',
    citation,
  );
}

/** The school jobs that were opened to early retirees before the bar was repealed. */
function sparedByASchool(inquiry: Inquiry, position: Position, { system }: PastMembership): boolean {
  const { beginDate } = inquiry;
  if (!isSchool(inquiry.employerType) || system === 'PERS') return false;
  const substituteTeacher = position.substitute === true && position.system === 'TRS' && system === 'TRS';
  return (
    (substituteTeacher && beginDate >= '2016-06-10' && beginDate <= '2020-07-31') ||
    (beginDate >= '2019-05-08' && !isAdministrative(inquiry, position))
  );
}

function judgeReturns(inquiry: Inquiry, position: Position, { facts }: PastMembership): void {
  const overHours = (): boolean =>
    inquiry.ask({ proTemporeHours }).proTemporeHours > PRO_TEMPORE_HOURS &&
    !((facts.retirementDate ?? '') < '1990-06-07' && inquiry.ask({ pendingCase }).pendingCase);
  const [rule, effect] =
    position.eligible === true || overHours()
      ? ['judge-pension-stops', 'stops']
      : ['judge-pension-continues', 'goes on'];
  const text = `Their judicial pension ${effect}: it is suspended in an eligible position, or beyond ${PRO_TEMPORE_HOURS} hours a year as a judge pro tempore.`;
  inquiry.because(rule, text, 'RCW 2.10.155; WAC 415-100-190');
}

function undecidable(position: Position, pensions: PastMembership[]): string | false {
  if (pensions.length > 1) return 'someone who has retired from more than one system';
  // An employer is not told of a disability.
  if (pensions.some(({ facts }) => facts.retiredForDisability)) return 'this retiree';
  if (position.system === 'WSPRS') return 'a retiree who joins the State Patrol';
  return (
    position.system === 'LEOFF' && pensions[0]?.system !== 'LEOFF' && "another system's retiree in a LEOFF position"
  );
}

function offerMembership(inquiry: Inquiry, { system }: Position, history: PastMembership[]): void {
  const estoppel = estoppelFrom(system, history, [], inquiry.beginDate);
  if (estoppel?.certain) inquiry.because(estoppel.rule, estoppel.text, estoppel.citation);
  else
    inquiry.nextSteps.push(
      `Tell them that they may be able to join ${system} as a member instead, and should contact the agency if they want to.`,
    );
}

function keepBreak(inquiry: Inquiry, { system, facts: { retirementDate = '' } }: PastMembership): void {
  const earliest = earliestReturn(retirementDate);
  if (inquiry.beginDate >= earliest) return;
  inquiry.because(
    'break-too-short',
    'A retiree must be away from work for 30 days, in any position.',
    RETURN_TO_WORK[system] ?? REPORTING,
  );
  inquiry.nextSteps.push(`Do not let them start before ${earliest}, or their pension will be reduced.`);
}

/** How a retiree's work is reported. Undefined means that they become a member again, and are placed like any other. */
export function assessRetiree(
  inquiry: Inquiry,
  position: Position,
  account: Account,
  history: PastMembership[],
): Verdict | undefined {
  const pensions = pensionsIn(history);
  const pension = required(
    pensions.find((each) => underEarlyRetirementRules(each, inquiry.beginDate)) ?? pensions[0],
    'A pension',
  );
  const barred = barredFromWork(pension, required(account.member, 'The retiree').birthDate, inquiry.beginDate);
  const employed = position.kind !== 'contractor' && !position.volunteer;
  const outside = employed ? undefined : outsideEmployment(inquiry, position, pension, barred);
  if (outside?.status === 'not-reportable') return outside;

  inquiry.memberPublications.push(...pensions.flatMap(retireeGuidesFor));
  keepBreak(inquiry, pension);
  if (outside) return outside;
  if (pension.system === 'JRS') judgeReturns(inquiry, position, pension);
  const unknown = undecidable(position, pensions);
  if (unknown)
    return inquiry.decide(REFERRED, 'retiree-referred', `The agency must say how to report ${unknown}.`, REPORTING);

  if (position.system === 'LEOFF') {
    inquiry.because(
      'leoff-retiree-rejoins',
      'A LEOFF retiree in a LEOFF position is a member again, and their pension is suspended.',
      pension.plan === '1' ? 'RCW 41.26.100' : 'RCW 41.26.500',
    );
    return undefined;
  }
  const mayElect = position.eligible === true && pension.system === 'LEOFF' && pension.plan === '2';
  if (mayElect && inquiry.ask({ electsMembership }).electsMembership) {
    inquiry.because(
      'leoff-2-retiree-joins',
      `They elect to join ${position.system}, so their LEOFF 2 pension is suspended.`,
      'RCW 41.26.500',
    );
    inquiry.documents.push({
      code: 'retiree-reemployment-form',
      meaning: 'The Plan 2 Retiree Re-Employment form',
      reviewed: true,
    });
    return undefined;
  }

  inquiry.because(
    'working-retiree',
    `A ${pension.system} retiree is reported under plan 0 of the position's system, with no contributions.`,
    REPORTING,
  );
  if (isHigherEducation(inquiry.employerType))
    inquiry.because('herp-barred', "A retiree may not join the institution's own plan.", 'RCW 28B.10.400(2)');
  const spared = barred && sparedByASchool(inquiry, position, pension);
  if (barred && !spared) stopPension(inquiry, pension);
  if (!position.eligible) return asRetiree(position, INELIGIBLE);

  if (!mayElect) offerMembership(inquiry, position, history);
  if (barred && !spared) return asRetiree(position, ELIGIBLE);
  const typeCode = limitHours(inquiry, position, pension);
  // Early retirees in those school jobs had a code of their own from February 2020 until the repeal.
  return asRetiree(position, spared && inquiry.beginDate >= '2020-02-01' ? '96' : typeCode);
}
