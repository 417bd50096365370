import type { Account, Employment } from '../../model';
import { isTrsEmployer } from '../codes';
import { jobsHeldOn } from './history';
import { type Inquiry, NOT_REPORTABLE, type Position, REFERRED, type Verdict } from './inquiry';
import { keepsCurrentJob } from './questions';

const WITH_TRS: Record<string, string | undefined> = {
  PERS: 'WAC 415-108-728; WAC 415-112-155',
  SERS: 'WAC 415-110-728; WAC 415-112-156',
};

const DEFINITIONS: Record<string, string | undefined> = {
  PERS: 'WAC 415-108-700',
  SERS: 'RCW 41.35.010',
  TRS: 'RCW 41.32.010',
  PSERS: 'RCW 41.37.010',
  LEOFF: 'RCW 41.26.030',
  WSPRS: 'RCW 43.43.120',
};

/** A job that the person keeps, and what it makes of the new one: a verdict, another system, or only something to know. */
type Rule = (inquiry: Inquiry) => Verdict | string | undefined;

const addTo =
  ({ system, plan, typeCode }: Employment, rule: string, citation: string): Rule =>
  (inquiry) => {
    inquiry.nextSteps.push(
      `Add this position's hours and pay to those that you already report in ${system}. Do not enroll them again.`,
    );
    return inquiry.decide(
      { status: 'reportable', system, plan, typeCode },
      rule,
      `They hold an eligible ${system} job with you, so both jobs are reported in ${system}.`,
      citation,
    );
  };

const noting =
  (rule: string, text: string, citation: string, result?: Verdict | string): Rule =>
  (inquiry) => {
    inquiry.because(rule, text, citation);
    return result;
  };

function besideIneligible({ system }: Position, job: Employment, here: boolean): Rule | undefined {
  if (!here) return undefined;
  if (job.system === 'LEOFF')
    return noting(
      'beside-leoff',
      'Only the LEOFF job is reported, and not an ineligible job beside it.',
      'WAC 415-104-301',
      NOT_REPORTABLE,
    );
  if (job.system === 'PSERS') return addTo(job, 'both-in-psers', 'RCW 41.37.020');
  if (!['PERS', 'SERS', 'TRS'].includes(job.system)) return undefined;
  return addTo(
    job,
    'both-jobs-together',
    WITH_TRS[job.system === 'TRS' ? system : system === 'TRS' ? job.system : ''] ?? DEFINITIONS[job.system] ?? '',
  );
}

function besideEligible({ system }: Position, job: Employment, here: boolean, employerType: string): Rule | undefined {
  const pair = [system, job.system].sort().join(' ');
  if (pair === 'PERS TRS' || pair === 'SERS TRS') {
    const citation = WITH_TRS[pair.slice(0, 4)] ?? '';
    const bothTrsEmployers = isTrsEmployer(employerType) && (here || isTrsEmployer(job.employerType));
    if (!bothTrsEmployers)
      return noting(
        'member-elects-system',
        'With a TRS job and a PERS job for a different kind of employer, the member elects a system through the agency.',
        citation,
        REFERRED,
      );
    return here && job.system === 'TRS'
      ? addTo(job, 'both-in-trs', citation)
      : noting(
          'both-in-trs',
          `An eligible TRS job and a ${pair.slice(0, 4)} job held together are both reported in TRS.`,
          citation,
          'TRS',
        );
  }
  if (pair === 'PERS SERS')
    return noting(
      'pers-and-sers',
      'PERS and SERS jobs held together are each reported in their own system.',
      'WAC 415-113-200',
    );
  if (pair === 'PERS PSERS' && job.plan !== '1') {
    if (!here)
      return noting(
        'psers-and-pers-apart',
        'The other employer goes on reporting its own job in its own system, and the agency combines the two at retirement.',
        'RCW 41.37.020',
      );
    return system === 'PERS'
      ? addTo(job, 'both-in-psers', 'RCW 41.37.020')
      : noting(
          'both-in-psers',
          'A PERS job held beside a PSERS job with one employer is reported in PSERS too.',
          'RCW 41.37.020',
        );
  }
  if (pair === 'LEOFF PERS' && here)
    return noting(
      'leoff-and-eligible-pers',
      'The agency must say how to report eligible LEOFF and PERS jobs with one employer.',
      'WAC 415-108-700',
      REFERRED,
    );
  return here && system === job.system ? addTo(job, 'both-jobs-together', DEFINITIONS[system] ?? '') : undefined;
}

/** Applies the rules for two jobs at once. A string is the system that the new job must be reported in. */
export function concurrently(inquiry: Inquiry, position: Position, account: Account): Verdict | string | undefined {
  const isHere = ({ employerId }: Employment): boolean => employerId === inquiry.facts.employer.id;
  const jobs = jobsHeldOn(account, inquiry.beginDate).sort((a, b) => Number(isHere(b)) - Number(isHere(a)));
  const [rule] = jobs.flatMap(
    (job) =>
      (position.eligible
        ? besideEligible(position, job, isHere(job), inquiry.employerType)
        : besideIneligible(position, job, isHere(job))) ?? [],
  );
  return rule && inquiry.ask({ keepsCurrentJob }).keepsCurrentJob ? rule(inquiry) : undefined;
}
