import { addDays, monthsAfter } from '../../../common/values/dates';
import type { Account } from '../../model';
import type { PastMembership } from './history';
import type { Inquiry, Position } from './inquiry';
import { absenceExcused, awayOverSixMonths, policeOrFireChief } from './questions';

const STANDARDS_BEGAN = '1971-08-01';

function awayTooLong(inquiry: Inquiry, { id }: PastMembership, { employments }: Account): boolean {
  const ends = employments
    .filter((job) => job.membershipId === id && job.beginDate < inquiry.beginDate)
    .map(({ endDate }) => endDate ?? inquiry.beginDate);
  const left = ends.sort().at(-1);
  if (left === undefined) return inquiry.ask({ awayOverSixMonths }).awayOverSixMonths;
  return monthsAfter(addDays(left, 1), 6) < inquiry.beginDate;
}

/** A LEOFF 1 member who comes back after a long absence must be examined. */
export function requireExamination(
  inquiry: Inquiry,
  position: Position,
  membership: PastMembership,
  account: Account,
): void {
  const exempt =
    membership.entryDate < STANDARDS_BEGAN || membership.status === 'retired' || position.kind === 'sheriff';
  if (exempt || !awayTooLong(inquiry, membership, account)) return;
  const answers = inquiry.ask({ absenceExcused, policeOrFireChief });
  if (answers.absenceExcused || answers.policeOrFireChief) return;

  inquiry.because(
    'medical-standards',
    'After more than six months away, a LEOFF 1 member must meet the minimum medical and health standards.',
    'RCW 41.26.045; WAC 415-104-245',
  );
  inquiry.documents.push({
    code: 'medical-report',
    meaning: 'An examination report by a physician or surgeon whom the local disability board appoints',
    reviewed: true,
    decisive: true,
  });
  inquiry.nextSteps.push('Report them in LEOFF 1 until the agency has reviewed the examination report.');
}
