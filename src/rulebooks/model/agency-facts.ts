import { datesOutOfOrder, fieldInvalid } from '../../common/messages/field-messages';
import { message } from '../../common/messages/message';
import { compareText } from '../../common/values/collections';
import type { Member } from './account';
import { isSameData, type MemberFacts, patched } from './facts';
import type { MemberFactsLine } from './line';
import { isCurrent } from './standing';
import type { Findings, Worksheet } from './worksheet';

// Facts that the agency's other systems own. They are recorded as given, once they make sense.

export const memberUnknown = message({
  code: 'member-unknown',
  severity: 'rejection',
  field: 'ssn',
  text: 'Nobody with this SSN is on file.',
  remedy: 'Correct the SSN, or add the person first.',
});

export const inOrder = (field: string, begin: string | undefined, end: string | undefined): Findings =>
  begin !== undefined && end !== undefined && end < begin && datesOutOfOrder({ field, begin, end });

function faultsIn(facts: MemberFacts, { birthDate }: Member, today: string): Findings[] {
  const { deathDate, firstClassCityHistory = [], herpHistory = [], deferralElections = [], earningsTies = [] } = facts;
  const oneFigure = { label: 'election', expected: 'either an amount of zero or more, or a rate' };
  return [
    deathDate !== undefined &&
      (deathDate < birthDate || deathDate > today) &&
      fieldInvalid({ field: 'deathDate', label: 'date of death', expected: 'a date from birth to today' }),
    ...firstClassCityHistory.map(({ beginDate, endDate }, index) =>
      inOrder(`firstClassCityHistory[${index}].endDate`, beginDate, endDate),
    ),
    ...herpHistory.map(({ beginDate, endDate }, index) => inOrder(`herpHistory[${index}].endDate`, beginDate, endDate)),
    ...earningsTies.map(({ firstPeriod, lastPeriod }, index) =>
      inOrder(`earningsTies[${index}].lastPeriod`, firstPeriod, lastPeriod),
    ),
    ...deferralElections.map(
      ({ amount, rate }, index) =>
        ((amount === undefined) === (rate === undefined) || (amount ?? 0) < 0) &&
        fieldInvalid({ field: `deferralElections[${index}].amount`, ...oneFigure }),
    ),
  ];
}

/** Items are told apart by their kind and their first date, so that sending one again replaces it. */
function withItems({ add = {} }: MemberFactsLine, facts: MemberFacts): MemberFacts {
  const keyOf = (item: object): string => {
    const { kind, city, employerName, employerId, beginDate, effectiveDate, firstPeriod, responseDate } =
      item as Record<string, string | undefined>;
    return `${beginDate ?? effectiveDate ?? firstPeriod ?? responseDate ?? ''} ${kind ?? city ?? employerName ?? employerId ?? ''}`;
  };
  const lists = Object.entries<object[]>(add).map(([name, items]) => {
    const kept = ((facts[name as keyof typeof add] ?? []) as object[]).filter(
      (old) => !items.some((item) => keyOf(item) === keyOf(old)),
    );
    return [name, [...kept, ...items].sort((a, b) => compareText(keyOf(a), keyOf(b)))];
  });
  return patched(facts, Object.fromEntries(lists) as MemberFacts);
}

export function applyMemberFacts(sheet: Worksheet, line: MemberFactsLine): void {
  const { member } = sheet.account;
  if (!member) return sheet.sayUnlessRejected(line, memberUnknown());
  const facts = withItems(line, patched(member.facts, line.facts));
  if (!sheet.sayAll(line, faultsIn(facts, member, sheet.context.today)) || facts === member.facts) return;
  sheet.putMember({ ...member, facts });

  // A new election ends a suspension: the participant has said what they now want deferred.
  const elections = (facts.deferralElections ?? []).filter(
    (election) => !member.facts.deferralElections?.some((old) => isSameData(old, election)),
  );
  for (const job of sheet.account.employments) {
    const since = job.details.deferralsSuspendedOn;
    if (since && elections.some(({ effectiveDate }) => effectiveDate >= since && isCurrent(job, effectiveDate))) {
      sheet.putEmployment({ ...job, details: patched(job.details, { deferralsSuspendedOn: null }) });
    }
  }
}
