import type { JobTitle } from '../../model';

export const POSITION_KINDS = {
  general: 'Tested for PERS',
  other: 'Tested for PERS, under a title that the employer gives',
  firefighter: 'Tested for LEOFF as a firefighter',
  emt: 'Tested for LEOFF as an emergency medical technician',
  'volunteer-firefighter': 'A volunteer, unless paid too much to be one',
  officer: 'Tested for LEOFF as a law enforcement officer',
  'deputy-sheriff': 'An officer who must pass a civil service exam',
  sheriff: 'An officer who is elected',
  'port-or-campus-officer': 'An officer, in LEOFF if hired from 1994',
  'public-safety-officer': 'An officer, whom a small city could put in LEOFF from 1993',
  psers: 'Tested for PSERS',
  'psers-peace-officer': 'Tested for PSERS, if the duties are full time',
  'psers-nursing': 'Tested for PSERS from 2019',
  'psers-telecommunicator': 'Tested for PSERS from June 2024',
  'psers-civil-commitment': 'Tested for PSERS from June 2025',
  trooper: 'Tested for WSPRS',
  cadet: 'In PERS until commissioned',
  'patrol-chief': 'In WSPRS by law',
  'fire-protection-director': 'In PERS, or by choice in LEOFF 2',
  teacher: 'Tested for TRS',
  'school-administrator': 'Tested for TRS if certificated',
  classified: 'Tested for SERS',
  faculty: 'In a HERP or TRS',
  professional: 'In a HERP or PERS',
  elected: 'An elected official, who chooses whether to join',
  judge: "An elected official, whose type code the agency's staff give",
  'governor-appointed': 'An official if appointed by the governor and confirmed',
  'governor-appointed-board': 'The same, on a board or commission',
  'chief-administrator': 'A local chief administrator, who chooses whether to join',
} as const;
export type PositionKind = keyof typeof POSITION_KINDS;

const LOCAL_PSERS = ['city', 'first-class-city', 'county', 'county-subdivision'];
const LOCAL = [...LOCAL_PSERS, 'interlocal-entity'];
const FIRE = [...LOCAL, 'fire-district'];
const STATE = ['state-agency'];
const SCHOOLS = ['school-district', 'educational-service-district'];
const HIGHER_EDUCATION = ['college', 'university'];
const ALL_BUT_SCHOOLS = [
  ...FIRE,
  ...STATE,
  ...HIGHER_EDUCATION,
  'port',
  'public-utility-district',
  'state-education-agency',
  'union',
  'power-supply-system',
  'water-district',
];

/** The one interlocal entity with PSERS positions, and the one port whose commissioners may join (RCW 53.12.260). */
const [SCORE, TACOMA] = [['South Correctional Entity'], ['Port of Tacoma']];

const titles = (
  kind: PositionKind,
  employerTypes: string[],
  names: string[] | Record<string, string>,
  employerNames: string[] = [],
): JobTitle[] =>
  (Array.isArray(names)
    ? names.map((name) => [name.toLowerCase().replace(/\W+/g, '-'), name] as const)
    : Object.entries(names)
  ).map(([code, name]) => ({ code, name, kind, employerTypes, employerNames, typeCode: null }));

export const JOB_TITLES: readonly JobTitle[] = [
  ...titles('firefighter', FIRE, {
    firefighter: 'Firefighter',
    'fire-supervisor': 'Supervisor of firefighters or EMTs',
  }),
  ...titles('emt', FIRE, ['EMT']),
  ...titles('volunteer-firefighter', FIRE, ['Volunteer firefighter']),
  ...titles('officer', LOCAL, [
    'City police officer',
    'Town marshal',
    'Deputy marshal',
    'Undersheriff',
    'Chief criminal deputy',
    'Chief civil deputy',
    'Jail superintendent',
    'Inspector',
    'Administrative assistant',
    'Administrative secretary',
  ]),
  ...titles('deputy-sheriff', LOCAL, ['Deputy sheriff']),
  ...titles('sheriff', LOCAL, ['Sheriff', 'County sheriff']),
  ...titles('public-safety-officer', LOCAL, ['Director of public safety']),
  ...titles('public-safety-officer', [...LOCAL, ...STATE], ['Commissioned public safety officer']),
  ...titles('port-or-campus-officer', ['port'], {
    'port-officer': 'Port district general authority law enforcement officer',
  }),
  ...titles('port-or-campus-officer', HIGHER_EDUCATION, {
    'campus-officer': 'University or college law enforcement officer',
  }),
  ...titles('officer', STATE, { 'fish-and-wildlife-officer': 'Fish and wildlife enforcement officer' }),

  ...titles(
    'psers-peace-officer',
    [...LOCAL_PSERS, ...STATE],
    { 'limited-authority-officer': 'Limited authority peace officer' },
    SCORE,
  ),
  ...titles(
    'psers',
    [...LOCAL_PSERS, ...STATE],
    {
      'criminal-justice-officer':
        'Trained in criminal justice, with authority to arrest, investigate, enforce criminal laws and carry a firearm',
      'custody-officer': 'Mainly responsible for the custody and security of people in prison or on probation',
      'psers-supervisor': 'Mainly responsible for supervising PSERS positions',
    },
    SCORE,
  ),
  ...titles(
    'psers-nursing',
    [...LOCAL_PSERS, ...STATE],
    { 'institution-nurse': 'Nursing or custody staff in a state institution or in corrections' },
    SCORE,
  ),
  ...titles('psers-telecommunicator', [...FIRE, ...STATE], { telecommunicator: '911 public safety telecommunicator' }),
  ...titles('psers-civil-commitment', STATE, {
    'civil-commitment-staff':
      'Staff at a site for the civilly committed, or those found not guilty by reason of insanity',
  }),

  ...titles('cadet', STATE, ['WSP cadet']),
  ...titles('trooper', STATE, ['WSP trooper']),
  ...titles('patrol-chief', STATE, { 'wsp-chief': 'Chief of the Washington State Patrol' }),
  ...titles('fire-protection-director', STATE, { 'fire-protection-director': 'State director of fire protection' }),

  ...titles('teacher', [...SCHOOLS, 'state-education-agency'], ['Teacher']),
  ...titles('school-administrator', [...SCHOOLS, 'state-education-agency'], ['School administrator']),
  ...titles('classified', SCHOOLS, { classified: 'Noncertificated school position' }),
  ...titles('faculty', HIGHER_EDUCATION, ['Faculty']),
  ...titles('professional', HIGHER_EDUCATION, ['Professional']),

  ...titles('elected', LOCAL, [
    'Assessor',
    'Coroner',
    'Council member',
    'Court clerk',
    'Mayor',
    'Medical examiner',
    'Prosecuting attorney',
  ]),
  ...titles('elected', [...LOCAL, ...STATE], ['Auditor', 'Superintendent', 'Treasurer']),
  ...titles('elected', [...LOCAL, ...STATE], ['Commissioner'], TACOMA),
  ...titles('elected', STATE, ['Attorney general', 'Governor', 'Lieutenant governor', 'Representative', 'Senator']),
  ...titles('judge', LOCAL, ['Judge']),
  ...titles('judge', STATE, ['Justice']),
  ...titles('governor-appointed', STATE, {
    director: 'Director',
    secretary: 'Secretary',
    'governor-chief-of-staff': "Governor's chief of staff",
  }),
  ...titles('governor-appointed-board', STATE, ['Board member']),
  ...titles('chief-administrator', LOCAL, {
    'city-manager': 'City manager, or chief administrative officer of a city or town',
    'county-administrator': 'Chief administrative officer of a county',
  }),
  ...titles('chief-administrator', ['port'], {
    'port-administrator': 'Chief administrative officer of a port district',
  }),
  ...titles('chief-administrator', ['public-utility-district'], {
    'utility-administrator': 'Chief administrative officer of a public utility district',
  }),

  ...titles('other', ALL_BUT_SCHOOLS, ['Other']),
];
