import { inWords, isRejection, message } from '../../common/messages/message';
import { applyRate, type Cents, formatAmount, formatRate, negate, type Rate } from '../../common/values/decimal';
import type { Employment, LedgerEntry, Member } from './account';
import { netOf } from './amounts';
import { applyProfile } from './apply-profile';
import { notEnrolled } from './common-messages';
import { isSameData } from './facts';
import { isTheSamePerson } from './identity';
import { applyJob, jobAsOf } from './jobs';
import type { EarningsLine, RecordFacts } from './line';
import type { PlanRates } from './processes';
import type { Name } from './profile';
import { reversedBy } from './reversals';
import { Worksheet } from './worksheet';

export const memberNumberDiffers = message({
  code: 'member-number-differs',
  severity: 'rejection',
  field: 'memberNumber',
  text: 'The Member ID is not that of the person with this SSN.',
  remedy: 'Check both against your download of Member IDs. Leave it blank for someone new.',
});

export const contributionWrong = message({
  code: 'contribution-wrong',
  severity: 'rejection',
  text: 'The {label} is {sent}, but should be {due}: {reason}.',
  remedy: 'Correct the contribution, or the pay.',
});

/** Most records repeat what is on file, and those need no editing. */
export function isNews(
  { name = {}, gender, birthDate, addresses = [] }: NonNullable<RecordFacts['person']>,
  member: Member,
): boolean {
  for (const part in name) if (name[part as keyof Name] !== member[part as keyof Name]) return true;
  if ((gender ?? member.gender) !== member.gender || (birthDate ?? member.birthDate) !== member.birthDate) return true;
  return !addresses.every((address) => member.addresses.some((old) => isSameData(old, address)));
}

/** Applies the person that a record carries, and the job if it is a new one. Returns the job that its pay is for. */
export function jobOfRecord(sheet: Worksheet, line: EarningsLine, memberPlan: string): Employment | undefined {
  const { number, origin, confirmed, system, plan, typeCode, person, job: { beginDate } = {}, memberNumber } = line;
  const { member } = sheet.account;
  if (!sheet.say(line, Boolean(memberNumber) && memberNumber !== member?.number && memberNumberDiffers()))
    return undefined;
  const said = sheet.messages.length;
  const isHire = beginDate !== undefined && !sheet.employmentsHere(system).some((job) => job.beginDate === beginDate);
  if (person && (isHire || !member || isNews(person, member))) {
    const profile = { ...person, kind: 'profile', number, origin, confirmed } as const;
    if (sheet.say(line, member ? isTheSamePerson(profile, member, sheet.employmentsHere().length > 0) : undefined))
      applyProfile(sheet, profile);
  }
  if (sheet.messages.slice(said).some(isRejection)) return undefined;
  if (isHire)
    applyJob(
      sheet,
      { kind: 'employment', number, origin, system, plan, typeCode, beginDate, endDate: line.job?.endDate },
      memberPlan,
    );
  if (sheet.messages.slice(said).some(isRejection)) return undefined;
  const job = jobAsOf(sheet, system, beginDate ?? line.periodEnd);
  sheet.say(line, !job && notEnrolled({ system }));
  return job;
}

/**
 * A contribution that was sent posts as it is if it is within a cent. One that was left out is computed. A reversal
 * takes back what posted, whatever the rates have become.
 */
export function contributionsOn(
  sheet: Worksheet,
  line: EarningsLine,
  rates: PlanRates,
): Pick<LedgerEntry, 'memberContribution' | 'employerContribution' | 'memberRate' | 'employerRate'> {
  const reversed = line.compensation < 0 ? reversedBy(line, entriesLike(sheet, line)) : [];
  const [memberRate, employerRate] = [
    reversed[0]?.memberRate ?? rates.member,
    reversed[0]?.employerRate ?? rates.employer,
  ];
  const checked = (field: 'memberContribution' | 'employerContribution', by: Rate): Cents => {
    const due = reversed.length > 0 ? negate(netOf(reversed)[field]) : applyRate(line.compensation, by);
    const sent = line[field] ?? due;
    if (Math.abs(sent - due) > Number(by > 0 && line.compensation !== 0))
      sheet.say(
        line,
        contributionWrong({
          field,
          label: inWords(field),
          sent: formatAmount(sent),
          due: formatAmount(due),
          reason:
            reversed.length > 0 ? 'that is what posted' : `${formatAmount(line.compensation)} × ${formatRate(by)}`,
        }),
      );
    return reversed.length > 0 ? due : sent;
  };
  return {
    memberContribution: checked('memberContribution', memberRate),
    employerContribution: checked('employerContribution', employerRate),
    memberRate,
    employerRate,
  };
}

/** This employer's entries for the same pay period, kind of pay and plan. */
export const entriesLike = (
  sheet: Worksheet,
  { system, periodBegin, periodEnd, status, plan }: EarningsLine,
): LedgerEntry[] =>
  sheet
    .entriesHere(system)
    .filter(
      (entry) =>
        entry.periodBegin === periodBegin &&
        entry.periodEnd === periodEnd &&
        entry.status === status &&
        entry.plan === (plan || entry.plan),
    );
