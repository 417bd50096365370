import { choice, date, number, optional, type Question, rows, words, yesNo } from '../../model/interview';

// Each export's name is its question's id, which clients keep.

export const scope = choice(
  'What do you want to assess?',
  'A position can be assessed before anyone is hired into it.',
  {
    'position-and-person': 'A position, and the person hired into it',
    position: 'A position alone',
    person: 'A person, for a position whose system and eligibility I already know',
  },
);
export const beginDate = date('When does the work begin?', 'The law of this day is applied.');
export const contractor = yesNo(
  'Is the work done by an independent contractor?',
  'Answer no for an employee, including a teacher on a contract. The contractor questionnaire helps to tell them apart.',
);
export const positionId = optional(
  words('What is your own number for the position?', 'You can search for the assessment by it.'),
);
export const jobTitle = choice('What is the job title?', 'Choose by the duties, whatever you call the job.');
export const otherTitle = words('What do you call the job?', 'It is kept with the assessment.');
export const system = choice(
  'Which retirement system does the position belong to?',
  'If you are not sure, assess the position too.',
);
export const positionEligible = yesNo(
  'Is the position eligible?',
  "That is, it meets its system's test of hours and months.",
);

const AS_WORKED = 'The time actually worked must bear the schedule out, so keep timesheets.';
export const hoursPerMonth = number(
  'How many hours a month is the position scheduled to work?',
  `Count only the months in which it works. ${AS_WORKED}`,
  [1, 744],
);
export const monthsPerYear = number(
  'How many months a year is it scheduled to work those hours?',
  `For a school, count from September to August. ${AS_WORKED}`,
  [1, 12],
);
export const term = choice(
  'What is the term of the position?',
  'Answer for the position, and not for the person in it.',
  {
    permanent: 'Permanent',
    project: 'Project: it has a set goal and an end',
    seasonal: 'Seasonal',
    temporary: 'Temporary',
  },
);
export const twoConsecutiveYears = yesNo(
  'Is the work expected to need those hours in two years running?',
  'Count last year if it needed them then.',
);

export const fullyCompensated = yesNo(
  'Is the position fully compensated?',
  'It earns the salary and the benefits of your other officers or firefighters.',
);
export const fullyCommissioned = yesNo(
  'Must the holder be fully commissioned?',
  "They are an officer of a general authority law enforcement agency, empowered to enforce the state's criminal laws.",
);
export const civilServiceExam = yesNo(
  'Must the holder pass a civil service exam?',
  'The exam for deputy sheriff, or its equivalent.',
);
export const newPosition = yesNo(
  'Is it a new position?',
  'The agency reviews the job description of each new LEOFF position.',
);
export const smallCity = yesNo(
  'Did the city or town have fewer than 10,000 people?',
  'Answer for the time of the hire.',
);
export const volunteerReimbursed = yesNo(
  'Are your volunteers reimbursed for expenses?',
  'Such as meals, mileage or lodging.',
);
export const volunteerPaid = yesNo(
  'Do your volunteers receive any pay?',
  'Such as a stipend, shift, drill or training pay, or points that have a value.',
);
export const volunteerOverTwentyPercent = yesNo(
  "Will the position's pay exceed 20% of a firefighter's base pay?",
  'Compare with a paid firefighter in your district or county.',
);
export const psersEmployer = yesNo(
  'Does the law name you as a PSERS employer?',
  'RCW 41.37.010 lists them. You have no PSERS reporting group yet.',
);
export const fullTimePeaceOfficer = yesNo(
  "Is the whole of the job a limited authority peace officer's work?",
  'Answer no if those duties are only part of it.',
);

export const substitute = yesNo(
  'Is it a substitute position?',
  'It covers for absent staff, with no guaranteed hours.',
);
export const certificateRequired = yesNo(
  'Does it require a certificate or permit from the Superintendent of Public Instruction?',
  'It must be valid while the work is done.',
);
export const contractedToTeach = yesNo(
  'Must the holder be contracted to teach?',
  "That is, they hold a teacher's contract.",
);
export const instructional = yesNo(
  'Is the work instructional, administrative or supervisory?',
  'A certificated position that is none of these is classified.',
);
export const herpPosition = yesNo(
  'Does the position qualify for your higher education retirement plan (HERP)?',
  "Your institution's own plan decides this.",
);

export const appointedByGovernor = yesNo(
  'Is the position appointed by the governor?',
  'Directly, and not by a board or a director.',
);
export const confirmedBySenate = yesNo(
  'Is the appointment confirmed by the senate?',
  'Answer yes if confirmation is required but still to come.',
);
export const termStartDate = date("When did the official's current term begin?", 'Or when it will.');
const stretch = { beginDate: date('From', 'The first day.'), endDate: date('To', 'The last day.') };
export const priorTerms = rows(
  'Which earlier terms did they serve with you?',
  'Give none if there were none.',
  stretch,
  [0, 20],
);
export const addressLine1 = words(
  'What is their mailing address?',
  'The street or box. The agency writes to them about their options.',
);
export const city = words('In which city?', 'Of the mailing address.');
export const state = words('In which state?', 'Its two letters.');
export const zip = words('With which ZIP code?', 'Five digits.');
export const phone = words('What is their phone number?', 'Ten digits.');
export const email = optional(words('What is their email address?', 'Without one they are sent letters.'));
export const staysInTrs = yesNo(
  'Have they opted to stay in TRS while in office?',
  'A TRS member who takes state office may.',
);

export const ssn: Question<string> = {
  type: 'ssn',
  text: "What is the person's SSN?",
  help: 'Their account is looked up, and answers what it can.',
};
export const lastName = words('What is their last name?', 'Or their only name. Nobody with this SSN is on file.');
export const firstName = optional(words('What is their first name?', 'Leave it out if they have one name.'));
export const birthDate = date('When were they born?', 'It is needed to open their account.');
export const gender = choice('What is their gender?', 'It is needed to open their account.', {
  F: 'Female',
  M: 'Male',
  X: 'X',
});

export const firstClassCity = choice(
  "Have they ever been a member of Seattle's, Spokane's or Tacoma's own retirement system?",
  'Ask them. If they have been in several, give the one they retired from.',
  {
    no: 'No',
    Seattle: 'Seattle',
    Spokane: 'Spokane',
    Tacoma: 'Tacoma',
  },
);
export const cityBeginDate = date('When did that employment begin?', "With the city's system.");
export const cityEndDate = optional(date('When did it end?', 'Leave it out if it has not.'));
export const cityRetired = yesNo("Have they retired from the city's system?", 'For service or for disability.');
export const cityRetirementDate = date('When did they retire from it?', 'The first day of retirement.');
export const coveredByCitySystem = yesNo(
  "Is this job covered by your city's own retirement system?",
  'Most jobs with Seattle, Spokane and Tacoma are.',
);
export const herpMember = yesNo(
  'Have they ever been in a higher education retirement plan in Washington?',
  'At your institution or another.',
);
export const herpEmployer = words('At which college or university?', 'The latest, if there were several.');
export const herpPositionType = choice('In which kind of position?', 'At that institution.', {
  faculty: 'Faculty',
  professional: 'Professional',
});
export const herpBeginDate = date('When did that position begin?', 'At that institution.');
export const herpEndDate = optional(date('When did that position end?', 'Leave it out if it has not.'));
export const herpChoice = choice(
  'Which plan have they chosen?',
  'They have 30 days from their hire, and are in the HERP if they do not choose.',
  {
    herp: "The institution's HERP",
    'drs-plan': "The state's plan",
    undecided: 'They have not chosen yet',
  },
);

export const exceptions: Question<string[]> = {
  type: 'choices',
  text: 'Do any of these exceptions apply to the person?',
  help: 'The position is eligible, but someone who meets an exception cannot be a member. Read each, and choose none if that is so.',
};

export const mayReturnToEligibleJob = yesNo(
  'Have they the right to return to a permanent eligible position when the project ends?',
  'One that they left for the project.',
);
export const combinedPositions = yesNo(
  'Does the person work in more than one of your positions, or does more than one person work in this one?',
  'Hours that are too few apart may be enough together.',
);
export const combinedSchedules = rows(
  'What are the hours and months of each position or person, this one included?',
  'Give one row for each.',
  {
    hoursPerMonth: { ...hoursPerMonth, text: 'Hours a month' },
    monthsPerYear: { ...monthsPerYear, text: 'Months a year' },
  },
  [2, 10],
);
export const combinedAtSameTime = yesNo('Are they worked in the same months?', 'Answer no if one follows another.');
export const keepsCurrentJob = yesNo(
  'Will they go on working in the job in which they are now an active member?',
  'Answer no if they are leaving it for this one, or if it is this one.',
);

export const staysInLeoff = yesNo(
  'Do they choose to stay in LEOFF 2?',
  'A former member who becomes director of fire protection may, instead of joining PERS.',
);
export const awayOverSixMonths = yesNo(
  'Have they been out of LEOFF service for more than six months?',
  'Their account does not show when they left.',
);
export const absenceExcused = yesNo(
  'Was that time a disability leave, a retirement or an authorized leave of absence?',
  'Those do not call for a new examination.',
);
export const policeOrFireChief = yesNo(
  'Are they being appointed police chief or fire chief?',
  'A chief need not meet the medical standards.',
);

export const paidDirectly = yesNo(
  'Do you pay the contractor directly?',
  'Answer no if their pay comes from another employer, such as an agency.',
);
export const electsMembership = yesNo(
  'Do they elect to become an active member?',
  'Their LEOFF 2 pension is suspended if they do. Otherwise they stay a retiree.',
);
export const administrative = yesNo(
  'Is the job administrative?',
  'Such as a superintendent, a principal, or anyone who evaluates staff.',
);
export const secondClassDistrict = yesNo(
  'Is it superintendent or in-school administrator of a second-class district?',
  'A second-class district has fewer than 2,000 students.',
);
export const nurse = yesNo(
  'Is the job that of a licensed nurse, and not administrative?',
  'Retirees in such jobs may work more hours.',
);
export const proTemporeHours = number(
  'How many hours will they serve this year as a judge pro tempore?',
  'Answer 0 if none.',
  [0, 8784],
);
export const pendingCase = yesNo(
  'Is that service on a case that was pending before them, in which they had made discretionary rulings?',
  'It applies to a superior court judge.',
);
