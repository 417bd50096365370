import { required } from '../../../common/values/collections';
import { isOfferedTo } from '../../model';
import { isHigherEducation, isSchool, isTrsEmployer, SYSTEMS } from '../codes';
import { testCertificated, testClassified, testHigherEducation } from './education';
import { testByHours } from './hours-test';
import type { Inquiry, Position } from './inquiry';
import type { PositionKind } from './job-titles';
import { testFirefighter, testOfficer, testPsers, testTrooper, testVolunteer } from './public-safety';
import { appointedByGovernor, confirmedBySenate, jobTitle, otherTitle, positionEligible, system } from './questions';

type Test = (inquiry: Inquiry, kind: PositionKind) => Position;

const byHours: Test = (inquiry) => testByHours(inquiry, 'PERS');
const official: Test = () => ({ system: 'PERS', eligible: null, official: true });
const byLaw =
  (into: string, ...reason: Parameters<Inquiry['because']>): Test =>
  (inquiry) => {
    inquiry.because(...reason);
    return { system: into, eligible: true };
  };

const testAppointee: Test = (inquiry, kind) => {
  const answers = inquiry.ask({ appointedByGovernor, confirmedBySenate });
  if (answers.appointedByGovernor && answers.confirmedBySenate) return official(inquiry, kind);
  inquiry.because(
    'not-an-official',
    'A position that is not both appointed by the governor and confirmed by the senate follows the ordinary rules.',
    'RCW 41.40.023(3)',
  );
  return byHours(inquiry, kind);
};

const TESTS: Record<PositionKind, Test> = {
  general: byHours,
  other: byHours,
  firefighter: testFirefighter,
  emt: testFirefighter,
  'volunteer-firefighter': testVolunteer,
  officer: testOfficer,
  'deputy-sheriff': testOfficer,
  sheriff: testOfficer,
  'port-or-campus-officer': testOfficer,
  'public-safety-officer': testOfficer,
  psers: testPsers,
  'psers-peace-officer': testPsers,
  'psers-nursing': testPsers,
  'psers-telecommunicator': testPsers,
  'psers-civil-commitment': testPsers,
  trooper: testTrooper,
  cadet: byLaw(
    'PERS',
    'cadet',
    'A cadet is in PERS until commissioned. Cadet time can later move to WSPRS from Plan 1 or 2, but not from Plan 3.',
    'WAC 415-108-727',
  ),
  'patrol-chief': byLaw(
    'WSPRS',
    'patrol-chief',
    'The chief of the State Patrol must be in WSPRS, unless an exception applies to the person.',
    'RCW 43.43.139',
  ),
  'fire-protection-director': byLaw(
    'PERS',
    'fire-protection-director',
    'The state director of fire protection is in PERS, unless they stay in LEOFF 2.',
    'RCW 41.40.023(22)',
  ),
  teacher: testCertificated,
  'school-administrator': testCertificated,
  classified: testClassified,
  faculty: testHigherEducation,
  professional: testHigherEducation,
  elected: official,
  judge: official,
  'governor-appointed': testAppointee,
  'governor-appointed-board': testAppointee,
  'chief-administrator': official,
};

type Named = Position & { name: string };

export function assessPosition(inquiry: Inquiry): Named {
  const { jobTitles, employer } = inquiry.facts;
  const offered = jobTitles.filter((each) => isOfferedTo(each, employer));
  const answer = inquiry.ask({
    jobTitle: { ...jobTitle, choices: offered.map(({ code, name }) => ({ code, meaning: name })) },
  });
  const title = required(
    offered.find(({ code }) => code === answer.jobTitle),
    'The job title',
  );
  const kind = title.kind as PositionKind;
  const name = kind === 'other' ? inquiry.ask({ otherTitle }).otherTitle : title.name;
  return { ...TESTS[kind](inquiry, kind), kind, title, name };
}

export function contractPosition(inquiry: Inquiry): Named {
  inquiry.because(
    'contractor',
    'An independent contractor is not eligible for membership, but one who retired early may have to be reported.',
    'WAC 415-02-110',
  );
  inquiry.publications.push('contractor-questionnaire');
  return {
    system: isSchool(inquiry.employerType) ? 'SERS' : 'PERS',
    eligible: false,
    kind: 'contractor',
    name: 'Independent contractor',
  };
}

function systemsOpenTo(employerType: string): string[] {
  if (isSchool(employerType)) return ['SERS', 'TRS'];
  if (employerType === 'state-agency') return ['PERS', 'PSERS', 'LEOFF', 'WSPRS'];
  if (isTrsEmployer(employerType)) return ['PERS', 'TRS', ...(isHigherEducation(employerType) ? ['LEOFF'] : [])];
  return ['PERS', 'PSERS', 'LEOFF'];
}

/** For an employer that has already settled the position, and takes that on itself. */
export function statedPosition(inquiry: Inquiry): Named {
  const choices = SYSTEMS.filter(({ code }) => systemsOpenTo(inquiry.employerType).includes(code)).map(
    ({ code, meaning }) => ({ code, meaning }),
  );
  const answers = inquiry.ask({ system: { ...system, choices }, positionEligible });
  const hasIneligiblePositions = ['PERS', 'SERS', 'TRS'].includes(answers.system);
  inquiry.refuseIf(
    !answers.positionEligible && !hasIneligiblePositions,
    { positionEligible },
    `${answers.system} has no ineligible positions, and one that fails its test belongs to PERS`,
  );
  inquiry.because(
    'position-as-stated',
    `You stated that this is an ${answers.positionEligible ? '' : 'in'}eligible ${answers.system} position.`,
    'WAC 415-108-690',
  );
  return { system: answers.system, eligible: answers.positionEligible, name: `${answers.system} position` };
}
