import { type Message, message } from '../../common/messages/message';
import type { AssessedHire } from '../eligibility';
import type { NewEnrollmentDto } from './enrollment.dto';

export const differsFromAssessment = message({
  code: 'differs-from-assessment',
  severity: 'rejection',
  text: 'The assessment is for {expected}.',
  remedy: 'Leave this out, or save a new assessment based on that one.',
});

/** An enrollment filled in from its assessment, and whatever in it contradicts the assessment. */
export function prefilled(
  given: NewEnrollmentDto,
  hire: AssessedHire,
  ssn: string,
): { enrollment: NewEnrollmentDto; faults: Message[] } {
  const { plan, typeCode, determination } = hire;
  const { position, person, choiceRight } = determination;
  const { name: { firstName, lastName } = {}, ...profile } = person ?? {};
  const stated = Object.fromEntries(Object.entries<unknown>({ ...given }).filter(([, value]) => value !== undefined));
  const enrollment = {
    ...{ ...profile, firstName, lastName, ssn, plan, typeCode: typeCode ?? undefined, beginDate: position.beginDate },
    ...stated,
    position: {
      positionTitle: given.position?.positionTitle ?? position.name.slice(0, 100),
      positionId: given.position?.positionId ?? position.positionId?.slice(0, 50),
      discoveryDate: given.position?.discoveryDate,
      herpChoice: given.position?.herpChoice,
      herpPositionType: given.position?.herpPositionType,
    },
  };

  const choseAnotherPlan = choiceRight !== null && given.planChoice !== undefined;
  const faults = [
    enrollment.ssn !== ssn && differsFromAssessment({ field: 'ssn', expected: 'another person' }),
    enrollment.plan !== plan && !choseAnotherPlan && differsFromAssessment({ field: 'plan', expected: `plan ${plan}` }),
  ];
  return { enrollment, faults: faults.filter((fault) => fault !== false) };
}
