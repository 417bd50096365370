import { ageOn } from '../../../common/values/dates';
import type { Account } from '../../model';
import { JBM_TYPE_CODES } from '../codes';
import { FOR_OFFICIALS } from '../publications';
import { type PastMembership, pensionsIn } from './history';
import { type Inquiry, NOT_REPORTABLE, type Position, REFERRED, type Verdict } from './inquiry';
import { cityServiceOf, herpServiceOf } from './other-plans';
import { askForContact } from './person';
import { priorTerms, staysInTrs, termStartDate } from './questions';

export const OFFICIAL = 'official';

const ELECTED: Record<string, string | undefined> = {
  'state-agency': '09',
  county: '10',
  city: '11',
  'first-class-city': '11',
  port: '12',
  'public-utility-district': '13',
  'power-supply-system': '14',
  'fire-district': '15',
  'water-district': '15',
};

/** A judge's depends on the court and on the multiplier program, and no code is known for a chief administrator. */
function typeCodeOf({ kind }: Position, employerType: string): string | null {
  if (kind === 'judge' || kind === 'chief-administrator') return null;
  return (
    { 'governor-appointed': '24', 'governor-appointed-board': '25' }[kind as string] ?? ELECTED[employerType] ?? '16'
  );
}

function refer(inquiry: Inquiry, account: Account, typeCode: string | null, citation: string): Verdict {
  askForContact(inquiry, account);
  const terms = inquiry.ask({ termStartDate, priorTerms });
  const misplaced = terms.priorTerms.some(
    ({ beginDate, endDate }) => endDate < beginDate || endDate > terms.termStartDate,
  );
  inquiry.refuseIf(misplaced, { priorTerms }, 'each must end after it begins, and by the start of the current term');
  cityServiceOf(inquiry, account);
  herpServiceOf(inquiry, account);

  inquiry.publications.push(...FOR_OFFICIALS.map(({ code }) => code));
  inquiry.nextSteps.push(
    'Do not enroll them until the agency has recorded their decision.',
    'The Elected Official Team answers questions at 360-664-7966, at 800-547-6657 extension 47966, and at RSA3@drs.wa.gov.',
  );
  const verdict: Verdict = {
    status: 'referred',
    system: 'PERS',
    typeCode,
    referral: { kind: OFFICIAL, team: 'elected-officials' },
  };
  return inquiry.decide(
    verdict,
    'official',
    'An elected or appointed official is a member only if they opt in, which they do through the agency.',
    citation,
  );
}

/** Refers an official, or follows the decision on their account. One who has opted in comes back as an eligible position. */
export function assessOfficial(
  inquiry: Inquiry,
  position: Position,
  account: Account,
  history: PastMembership[],
): Verdict | { system: string; typeCode: string | null } {
  const citation =
    position.kind === 'chief-administrator' ? 'RCW 41.40.023(17), (18); WAC 415-108-730' : 'RCW 41.40.023(3)';
  const typeCode = position.title?.typeCode ?? typeCodeOf(position, inquiry.employerType);
  const decision = account.member?.facts.officialDecisions?.findLast(
    ({ employerId }) => employerId === inquiry.facts.employer.id,
  );
  // Declining one office or term says nothing of a later one.
  if (!decision || (!decision.optedIn && ageOn(decision.responseDate, inquiry.beginDate) >= 1))
    return refer(inquiry, account, typeCode, citation);
  if (!decision.optedIn && pensionsIn(history).length > 0)
    return inquiry.decide(
      REFERRED,
      'retiree-in-office',
      'The agency must say how to report a retiree who holds office without being a member.',
      'RCW 41.50.139',
    );
  if (!decision.optedIn)
    return inquiry.decide(
      NOT_REPORTABLE,
      'official-opted-out',
      `The official declined membership on ${decision.responseDate}.`,
      citation,
    );

  inquiry.because('official-opted-in', `The official opted into membership on ${decision.responseDate}.`, citation);
  inquiry.officeTaken = {
    approvedOn: decision.responseDate,
    multiplierJudge: JBM_TYPE_CODES.has(decision.typeCode ?? ''),
  };
  const teacher =
    inquiry.employerType === 'state-agency' &&
    history.some(({ system, status }) => system === 'TRS' && (status === 'active' || status === 'inactive'));
  if (!teacher || !inquiry.ask({ staysInTrs }).staysInTrs)
    return { system: 'PERS', typeCode: decision.typeCode ?? typeCode };
  inquiry.because(
    'official-stays-in-trs',
    'A TRS member who stays in TRS while in state office is not eligible for PERS.',
    'RCW 41.32.010(43)(b)(ii)',
  );
  return { system: 'TRS', typeCode: decision.typeCode ?? typeCode };
}
