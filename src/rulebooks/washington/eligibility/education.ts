import { isSchool } from '../codes';
import { testByHours } from './hours-test';
import type { Inquiry, Position } from './inquiry';
import type { PositionKind } from './job-titles';
import { certificateRequired, contractedToTeach, herpPosition, instructional, substitute } from './questions';

function testSchoolJob(inquiry: Inquiry, system: string): Position {
  if (!isSchool(inquiry.employerType) || !inquiry.ask({ substitute }).substitute) return testByHours(inquiry, system);
  inquiry.because(
    'substitute-position',
    `A substitute position is not eligible for ${system}.`,
    system === 'TRS' ? 'RCW 41.32.010' : 'WAC 415-110-010',
  );
  return { system, eligible: false, substitute: true };
}

export const testClassified = (inquiry: Inquiry): Position =>
  testSchoolJob(inquiry, isSchool(inquiry.employerType) ? 'SERS' : 'PERS');

export function testCertificated(inquiry: Inquiry, kind: PositionKind): Position {
  const teaches = (): boolean =>
    (kind === 'teacher' && inquiry.ask({ contractedToTeach }).contractedToTeach) ||
    inquiry.ask({ instructional }).instructional;
  if (inquiry.ask({ certificateRequired }).certificateRequired && teaches()) return testSchoolJob(inquiry, 'TRS');
  inquiry.because(
    'not-a-teacher',
    'TRS covers only certificated work that is teaching, administration or supervision.',
    'RCW 41.32.010',
  );
  return testClassified(inquiry);
}

export function testHigherEducation(inquiry: Inquiry, kind: PositionKind): Position {
  const system = kind === 'faculty' ? 'TRS' : 'PERS';
  if (inquiry.ask({ herpPosition }).herpPosition) {
    inquiry.because(
      'herp-position',
      `The holder of this position chooses between the institution's own plan and ${system}.`,
      'RCW 28B.10.400',
    );
    return { system, eligible: true, herp: true };
  }
  const position = testByHours(inquiry, 'PERS');
  if (kind !== 'faculty' || !position.eligible) return position;
  inquiry.because(
    'faculty-outside-herp',
    'The agency must say whether a faculty position outside the HERP belongs in PERS or in TRS.',
    'RCW 41.32.010',
  );
  return { ...position, eligible: null };
}
