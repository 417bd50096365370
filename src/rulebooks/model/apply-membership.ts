import { fieldInvalid, fieldRequired, unlessOneOf } from '../../common/messages/field-messages';
import { compareText } from '../../common/values/collections';
import { earlier } from '../../common/values/dates';
import type { Member, Membership } from './account';
import { inOrder, memberUnknown } from './agency-facts';
import { isSameData, type MembershipFacts, patched } from './facts';
import type { MembershipLine } from './line';
import type { RetirementSystem } from './rulebook';
import type { Findings, Worksheet } from './worksheet';

const LONGEST_CAREER_IN_MONTHS = 900;

function factsAfter({ facts: given = {} }: MembershipLine, before: MembershipFacts = {}): MembershipFacts {
  const facts = patched(before, given);
  const withdrew = facts.withdrawalDate !== undefined && facts.withdrawalDate !== before.withdrawalDate;
  return patched(facts, {
    // The withdrawal that was pending has happened.
    ...(withdrew && given.withdrawalPending === undefined && { withdrawalPending: null }),
    ...(facts.openingService !== before.openingService && { openingServiceNetOf: facts.withdrawalDate ?? null }),
  });
}

function membershipFaults({ entryDate, facts }: Membership, { birthDate }: Member, today: string): Findings[] {
  const { retirementDate, withdrawalDate, earlyRetirementChoice, retiredForDisability, openingService = 0 } = facts;
  const needsRetirement = (earlyRetirementChoice !== undefined || retiredForDisability === true) && !retirementDate;
  return [
    inOrder('retirementDate', entryDate, retirementDate),
    inOrder('withdrawalDate', entryDate, withdrawalDate),
    needsRetirement &&
      fieldRequired({
        field: 'retirementDate',
        label: 'retirement date',
        expected: 'it along with the kind of retirement',
      }),
    entryDate <= birthDate &&
      fieldInvalid({ field: 'entryDate', label: 'entry date', expected: 'a date after their birth' }),
    (withdrawalDate ?? '') > today &&
      fieldInvalid({
        field: 'withdrawalDate',
        label: 'withdrawal date',
        expected: 'today or an earlier day. Until then it is pending',
      }),
    (openingService < 0 || openingService > LONGEST_CAREER_IN_MONTHS * 100) &&
      fieldInvalid({
        field: 'openingServiceMonths',
        label: 'opening service',
        expected: `from 0 to ${LONGEST_CAREER_IN_MONTHS} months`,
      }),
  ];
}

/** Retiring or withdrawing ends the period it falls in, and taking that back reopens it. */
function alignPeriods(sheet: Worksheet, membership: Membership, before: Membership | undefined): void {
  const { id: membershipId, memberId, entryDate, facts } = membership;
  const periods = sheet.account.periods.filter((period) => period.membershipId === membershipId);
  const latest = periods.sort((a, b) => compareText(a.beginDate, b.beginDate)).at(-1) ?? {
    id: sheet.context.newId(),
    memberId,
    membershipId,
    beginDate: entryDate,
    endDate: null,
  };
  const beginDate = periods.length <= 1 && entryDate !== before?.entryDate ? entryDate : latest.beginDate;
  const endDate =
    [facts.retirementDate, facts.withdrawalDate].filter((date) => date !== undefined && date > beginDate).sort()[0] ??
    null;
  if (periods.length === 0 || beginDate !== latest.beginDate || endDate !== latest.endDate)
    sheet.putPeriod({ ...latest, beginDate, endDate });
}

/** Creates the membership that the line describes, or brings the one on file into line with it. */
export function applyMembership(
  sheet: Worksheet,
  line: MembershipLine,
  systems: readonly RetirementSystem[],
  planChoices: string[],
): void {
  const { member, memberships } = sheet.account;
  if (!member) return sheet.sayUnlessRejected(line, memberUnknown());
  const { membershipId, system, legalOrderPayee = false } = line;
  const alike = memberships.filter(
    (each) => each.system === system && (each.beganAs === 'legal-order-payee') === legalOrderPayee,
  );
  const inSystem =
    alike.find((each) => each.entryDate === line.entryDate) ??
    (legalOrderPayee ? alike[0] : sheet.membershipIn(system));
  const before = membershipId ? memberships.find(({ id }) => id === membershipId) : inSystem;
  const {
    plan = before?.plan ?? '',
    entryDate = before?.entryDate,
    planChoice = before?.planChoice ?? null,
    planChoiceDate = before?.planChoiceDate ?? null,
  } = line;

  const plans = systems.find(({ code }) => code === system)?.memberPlans;
  const named = sheet.sayAll(line, [
    plans
      ? unlessOneOf('plan', plan, plans)
      : unlessOneOf(
          'system',
          system,
          systems.map(({ code }) => code),
        ),
    planChoice !== null && unlessOneOf('planChoice', planChoice, planChoices),
    !entryDate && fieldRequired({ field: 'entryDate', label: 'entry date', expected: 'the day the membership began' }),
  ]);
  if (!named || !entryDate) return;
  // The membership is at least as old as its jobs, and a job that is reported late has already made it so.
  const jobs = sheet.account.employments.filter((job) => job.membershipId === before?.id && plans?.includes(job.plan));
  const entered = jobs.map(({ beginDate }) => beginDate).reduce(earlier, entryDate);

  const { id = sheet.context.newId(), beganAs = legalOrderPayee ? 'legal-order-payee' : 'member' } = before ?? {};
  const membership = {
    id,
    memberId: member.id,
    system,
    plan,
    beganAs,
    entryDate: entered,
    planChoice,
    planChoiceDate,
    facts: factsAfter(line, before?.facts),
  };
  if (!sheet.sayAll(line, membershipFaults(membership, member, sheet.context.today)) || isSameData(membership, before))
    return;
  sheet.putMembership(membership);
  alignPeriods(sheet, membership, before);
  for (const job of sheet.account.employments) {
    if (job.membershipId === id && job.plan === before?.plan && job.plan !== plan)
      sheet.putEmployment({ ...job, plan });
  }
}
