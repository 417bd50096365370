import { type Message, message } from '../../../common/messages/message';
import { compareText } from '../../../common/values/collections';
import { addDays, type CalendarDate, daysBetween, overlaps } from '../../../common/values/dates';
import { type Employment, spanOf } from '../account';
import type { EmploymentLine, Line } from '../line';

// A payroll system's hire and termination dates are those of a job, or of a whole career. The agency's employment is
// the unbroken time with one employer, so those dates change it only when they are news.

export const otherJobGoesOn = message({
  code: 'other-job-goes-on',
  severity: 'warning',
  field: 'endDate',
  text: 'One row ends a job on {endDate}, but another row has this person still working, so it is not a separation.',
  remedy: 'Nothing, if they have another job with you. If they have left, report the end of their employment.',
});

export const hiredWhileEmployed = message({
  code: 'hired-while-employed',
  severity: 'warning',
  field: 'beginDate',
  text: 'The row has them hired on {hired}, but their employment from {began} was still open, and goes on.',
  remedy:
    'Nothing, if it is a second job or a transfer. If they left and came back, report the end of that employment.',
});

/** A hire date older than this has been seen in earlier files, and is not remarked on again. */
const DAYS_A_HIRE_IS_NEWS = 45;

export interface JobFacts {
  /** With this employer. */
  jobs: readonly Employment[];
  today: CalendarDate;
  /** Whether work in one plan can carry on an employment in the other. An empty plan is any. */
  plansAgree(a: string, b: string): boolean;
}

const isExportedJob = (line: Line): line is EmploymentLine =>
  line.kind === 'employment' && line.source?.job !== undefined;

/** Another row shows them at work after this end: in another job with no break, or on a check that is no earlier. */
function worksOn(line: EmploymentLine, endDate: CalendarDate, lines: readonly Line[], facts: JobFacts): boolean {
  const { job, paidDate = '' } = line.source ?? {};
  const jobs = lines.filter(isExportedJob);
  const carriesOn = (other: EmploymentLine): boolean =>
    (other.beginDate ?? '') <= addDays(endDate, 1) && facts.plansAgree(line.plan, other.plan);
  if (jobs.some((other) => (other.endDate ?? '') > endDate && carriesOn(other))) return true;
  return lines.some(
    ({ source }) =>
      source?.goesOn &&
      (source.job !== job || (source.paidDate ?? '') >= paidDate) &&
      jobs.filter((other) => other.source?.goesOn && other.source.job === source.job).every(carriesOn),
  );
}

/** The employment that a hire date is no news to: it was under way then, or it is the one that a career led to. */
function knownTo(
  line: EmploymentLine,
  beginDate: CalendarDate,
  jobs: readonly Pick<Employment, 'plan' | 'beginDate' | 'endDate'>[],
  facts: JobFacts,
): Pick<Employment, 'beginDate'> | undefined {
  const span = spanOf({ beginDate, endDate: line.endDate ?? null });
  return jobs.find((job) => facts.plansAgree(line.plan, job.plan) && overlaps(spanOf(job), span));
}

/** The lines, less the dates that must not begin or end an employment, and what there is to say of that. */
export function withJobsMerged(given: readonly Line[], facts: JobFacts): { lines: Line[]; messages: Message[] } {
  const messages: Message[] = [];
  const merged = new Map<Line, Line>();
  const hires: Pick<Employment, 'system' | 'plan' | 'beginDate' | 'endDate'>[] = [];
  const exported = given.filter(isExportedJob).sort((a, b) => compareText(a.beginDate ?? '', b.beginDate ?? ''));
  // A job that ends in this file is over before a later row's hire date is compared with it.
  const jobs = facts.jobs.map((job) => ({ ...job }));

  for (const line of exported) {
    const { number, system, plan } = line;
    let { beginDate, endDate } = line;
    const own = [...jobs, ...hires].filter((job) => job.system === system);
    // The end of an earlier spell, which a rehired person's record still carries.
    const isStale = own.length > 0 && own.every((job) => job.beginDate > (endDate ?? job.beginDate));
    if (endDate && isStale && plan === '') beginDate = endDate = undefined;

    if (endDate && !own.some((job) => job.endDate === endDate) && worksOn(line, endDate, given, facts)) {
      const ending = endDate;
      if (!exported.some((other) => (other.endDate ?? '') > ending))
        messages.push(otherJobGoesOn({ line: number, endDate }));
      endDate = undefined;
    }
    const same = own.find((job) => job.beginDate === beginDate);
    const known = beginDate && knownTo(line, beginDate, own, facts);
    // An original hire date may also be that of an earlier employment, while the end date is the latest one's.
    const meant = endDate
      ? own
          .filter((job) => job.beginDate <= endDate)
          .sort(byBeginning)
          .at(-1)
      : undefined;
    if (beginDate && known && (!same || (meant && meant !== same))) {
      const isRecent = daysBetween(beginDate, facts.today) <= DAYS_A_HIRE_IS_NEWS;
      if (isRecent && known.beginDate < beginDate && messages.length === 0)
        messages.push(hiredWhileEmployed({ line: number, hired: beginDate, began: known.beginDate }));
      beginDate = undefined;
    }
    if (beginDate && !same) hires.push({ system, plan, beginDate, endDate: endDate ?? null });
    else if (endDate && meant) meant.endDate = endDate;
    merged.set(line, { ...line, beginDate, endDate });
  }
  return { lines: given.map((line) => merged.get(line) ?? line), messages };
}

const byBeginning = (a: Pick<Employment, 'beginDate'>, b: Pick<Employment, 'beginDate'>): number =>
  compareText(a.beginDate, b.beginDate);
