import type { Answers, Determination, EligibilityRules, InterviewFacts, PositionFinding } from '../../model';
import { isSavingsProgram } from '../codes';
import { concurrently } from './concurrent';
import { historyOf, pensionsIn } from './history';
import { eligibleAnyway, reportIneligible } from './ineligible-positions';
import { Inquiry, type Position, REFERRED, type Verdict } from './inquiry';
import { assessMembership } from './membership';
import { assessOfficial } from './officials';
import { identify } from './person';
import { assessPosition, contractPosition, statedPosition } from './position';
import * as questions from './questions';
import { assessRetiree } from './working-retirees';

function assessPerson(inquiry: Inquiry, given: Position): Verdict {
  const account = identify(inquiry);
  const history = historyOf(account, inquiry.beginDate);
  const office = given.official ? assessOfficial(inquiry, given, account, history) : undefined;
  if (office && 'status' in office) return office;
  let position = office ? { ...given, system: office.system, eligible: true } : given;
  if (position.eligible === null) return REFERRED;

  const isEmployee = position.kind !== 'contractor' && !position.volunteer;
  const retired = pensionsIn(history).length > 0;
  const beside = isEmployee && !retired && !office ? concurrently(inquiry, position, account) : undefined;
  if (typeof beside === 'object') return beside;
  position = {
    ...position,
    system: beside ?? position.system,
    eligible: position.eligible || (isEmployee && eligibleAnyway(inquiry, position)),
  };

  const asRetiree = retired ? assessRetiree(inquiry, position, account, history) : undefined;
  const verdict =
    asRetiree ??
    (position.eligible ? assessMembership(inquiry, position, account, history) : reportIneligible(inquiry, position));
  const open = account.employments.find(
    (job) =>
      job.employerId === inquiry.facts.employer.id &&
      !isSavingsProgram(job.system) &&
      job.beginDate < inquiry.beginDate &&
      job.endDate === null,
  );
  if (open && verdict.status === 'reportable')
    inquiry.nextSteps.push(`First report an end date for their ${open.system} employment with you.`);
  return office && !asRetiree && verdict.status === 'reportable' ? { ...verdict, typeCode: office.typeCode } : verdict;
}

function closingSteps(
  { facts }: Inquiry,
  position: Position,
  { status, system, plan, referral }: Verdict,
): (string | false)[] {
  const reportedIn =
    status === 'reportable' ? system : status === 'position-only' && position.eligible && position.system;
  return [
    typeof reportedIn === 'string' &&
      !facts.employer.systems.includes(reportedIn) &&
      `You do not report to ${reportedIn} yet. Ask the agency's employer support team to enroll you in it.`,
    status === 'reportable' && `Report them in ${system ?? ''} plan ${plan ?? ''}.`,
    status === 'position-only' &&
      (position.eligible === true || position.kind === 'contractor') &&
      'Assess the person too, once you know who it is.',
    status === 'not-reportable' && 'Do not enroll them.',
    status === 'referred' &&
      referral?.kind === 'referral' &&
      'Save this assessment, which asks the agency to decide. Do not enroll them until it has.',
    position.eligible === false && 'Review the position and its holder every year, in case either becomes eligible.',
  ];
}

export const interview: EligibilityRules['interview'] = (answers: Answers, facts: InterviewFacts) => {
  const inquiry = new Inquiry(answers, facts);
  const found: { position: PositionFinding | null } = { position: null };
  const progress = inquiry.run(questions, (): Determination => {
    const { scope, beginDate, contractor, positionId } = questions;
    const opening = inquiry.ask({ scope, beginDate, contractor, positionId });
    inquiry.beginDate = opening.beginDate;
    const position = opening.contractor
      ? contractPosition(inquiry)
      : opening.scope === 'person'
        ? statedPosition(inquiry)
        : assessPosition(inquiry);
    const { title, name, system, eligible } = position;
    found.position = {
      jobTitle: title?.code ?? null,
      name,
      positionId: opening.positionId ?? null,
      beginDate: opening.beginDate,
      system,
      eligible,
    };

    // An office is referred with its holder, so it is never assessed alone.
    const alone = opening.scope === 'position' && !position.official;
    const verdict = alone
      ? eligible === null
        ? REFERRED
        : { status: 'position-only' as const }
      : assessPerson(inquiry, position);
    const { person, reasons, documents, publications, memberPublications } = inquiry;
    const nextSteps = [
      ...closingSteps(inquiry, position, verdict).filter((step) => step !== false),
      ...inquiry.nextSteps,
    ];
    const findings = {
      position: found.position,
      person,
      reasons,
      nextSteps,
      documents,
      publications,
      memberPublications,
    };
    return { system: null, plan: null, typeCode: null, choiceRight: null, referral: null, ...verdict, ...findings };
  });
  return { ...progress, ...found };
};
