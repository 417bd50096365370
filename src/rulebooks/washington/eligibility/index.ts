import type { EligibilityRules } from '../../model';
import { interview } from './interview';
import { POSITION_KINDS } from './job-titles';
import { OFFICIAL } from './officials';

const afterReview: EligibilityRules['afterReview'] = ({ kind, approved, date, employerId, typeCode }) => {
  if (kind === OFFICIAL) {
    const decision = { employerId, optedIn: approved, responseDate: date, typeCode: typeCode ?? undefined };
    return {
      instructions: [{ kind: 'member-facts', add: { officialDecisions: [decision] } }],
      consequence: approved
        ? 'The official has opted into membership, and you may now enroll them.'
        : 'The official has declined membership. Do not enroll them.',
    };
  }
  if (kind === 'medical-report' && !approved) {
    return {
      instructions: [{ kind: 'membership', system: 'LEOFF', facts: { medicalStandardsFailedOn: date } }],
      consequence: 'They do not meet the medical standards. End their LEOFF 1 employment, and enroll them in LEOFF 2.',
    };
  }
  if (kind === 'job-description')
    return { instructions: [], consequence: `The position is ${approved ? '' : 'not '}eligible for LEOFF.` };
  return { instructions: [], consequence: '' };
};

export const ELIGIBILITY: EligibilityRules = {
  positionKinds: Object.entries(POSITION_KINDS).map(([code, meaning]) => ({ code, meaning })),
  interview,
  afterReview,
};
