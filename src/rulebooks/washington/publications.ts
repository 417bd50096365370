import type { Publication } from '../model';

// Each publication's own address was not found, so each starts at a general page of the agency's.
const MEMBERSHIP = 'https://www.drs.wa.gov/employer/ch2/';
const WORKING_RETIREES = 'https://drs.wa.gov/life/retired/rrtw';

const at = (url: string, titles: Record<string, string>): Publication[] =>
  Object.entries(titles).map(([code, title]) => ({ code, title, url }));

export const FOR_OFFICIALS = at(MEMBERSHIP, {
  'officials-leoff-1': 'LEOFF Plan 1 Rules for State Elected Officials and Full-time Local Officials',
  'officials-leoff-2': 'LEOFF Plan 2 Rules for State Elected Officials',
  'officials-pers-1-appointed': 'PERS Plan 1 Rules for Governor-Appointed Officials',
  'officials-pers-1': 'PERS Plan 1 Rules for State Elected Officials',
  'officials-pers-2-3-appointed': 'PERS Plan 2 & 3 Rules for Governor-Appointed Officials',
  'officials-pers-2-3': 'PERS Plan 2 & 3 Rules for State Elected Officials',
  'officials-psers': 'PSERS Membership Rules for State Elected/Appointed Officials',
  'officials-sers-local': 'SERS Membership Rules for Local Officials',
  'officials-sers': 'SERS Membership Rules for State Elected Officials',
  'officials-trs-1': 'TRS Plan 1 Rules for State Elected Officials',
  'officials-trs-2-3': 'TRS Plan 2 and Plan 3 Rules for State Elected Officials',
  'officials-wsprs': 'WSPRS Rules for State Elected Officials',
});

const RETIREE_GUIDES: Record<string, string[]> = {
  'LEOFF 1': ['LEOFF 1'],
  'LEOFF 2': ['LEOFF 2'],
  'PERS 1': ['PERS 1'],
  'PERS and SERS 2 and 3': ['PERS 2', 'PERS 3', 'SERS 2', 'SERS 3'],
  'PSERS 2': ['PSERS 2'],
  'TRS 1': ['TRS 1'],
  'TRS 2 and 3': ['TRS 2', 'TRS 3'],
  WSPRS: ['WSPRS 1', 'WSPRS 2'],
};
const guideCode = (name: string): string => `working-retiree-${name.toLowerCase().replace(/ (and )?/g, '-')}`;

export const retireeGuidesFor = ({ system, plan }: { system: string; plan: string }): string[] =>
  Object.entries(RETIREE_GUIDES).flatMap(([name, plans]) =>
    plans.includes(`${system} ${plan}`) ? [guideCode(name)] : [],
  );

const PLAN_CHOICE = 'https://www.drs.wa.gov/';
const handbookCode = (system: string, plan: string): string => `handbook-${system.toLowerCase()}-${plan}`;
const HANDBOOKS = ['PERS', 'SERS', 'TRS'].flatMap((system) =>
  ['2', '3'].map((plan) => ({
    code: handbookCode(system, plan),
    title: `${system} Plan ${plan} Handbook`,
    url: PLAN_CHOICE,
  })),
);

const FOR_CHOOSING = at(PLAN_CHOICE, {
  'plan-choice-book': 'Plan Choice Book, with the Member Information and Beneficiary forms',
  'getting-to-know-plan-3': 'Getting to Know Plan 3',
  'plan-3-investment-guide': 'Plan 3 Investment Guide',
  'financial-modeling': 'Financial modeling software',
  'plan-3-seminars': 'Plan 3 education seminars',
  webinars: 'Webinars',
});

export const choicePublicationsFor = (system: string): string[] => [
  handbookCode(system, '2'),
  handbookCode(system, '3'),
  ...FOR_CHOOSING.map(({ code }) => code),
];

export const PUBLICATIONS: readonly Publication[] = [
  ...at(MEMBERSHIP, { 'contractor-questionnaire': 'Independent Contractor Status Questionnaire' }),
  ...FOR_OFFICIALS,
  ...HANDBOOKS,
  ...FOR_CHOOSING,
  ...Object.keys(RETIREE_GUIDES).map((name) => ({
    code: guideCode(name),
    title: `Thinking About Working After Retirement: ${name}`,
    url: WORKING_RETIREES,
  })),
];
