import { type CalendarDate, earlier } from '../../../common/values/dates';
import type { Member, Membership, MembershipPeriod, Worksheet } from '../../model';
import { NON_CONTRIBUTING } from '../codes';

interface Hire {
  system: string;
  plan: string;
  beginDate: CalendarDate;
}

function membershipAfter(sheet: Worksheet, member: Member, { system, plan, beginDate }: Hire): Membership {
  const existing = sheet.membershipIn(system);
  if (!existing) {
    return {
      id: sheet.context.newId(),
      memberId: member.id,
      system,
      plan,
      entryDate: beginDate,
      planChoice: null,
      planChoiceDate: null,
    };
  }
  if (plan === NON_CONTRIBUTING) return existing;
  // A substitute is only a potential member, and enters a plan with their first eligible job.
  if (existing.plan === NON_CONTRIBUTING) return { ...existing, plan, entryDate: beginDate };
  return beginDate < existing.entryDate ? { ...existing, entryDate: beginDate } : existing;
}

/** Gives a new employment the membership and the membership period it belongs to, creating only what is lacking. */
export function joinMembership(sheet: Worksheet, member: Member, hire: Hire): MembershipPeriod {
  const membership = membershipAfter(sheet, member, hire);
  sheet.putMembership(membership);

  const open = sheet.account.periods.find((period) => period.membershipId === membership.id && period.endDate === null);
  if (open && open.beginDate <= hire.beginDate) return open;
  const period = open
    ? { ...open, beginDate: earlier(open.beginDate, hire.beginDate) }
    : {
        id: sheet.context.newId(),
        memberId: member.id,
        membershipId: membership.id,
        beginDate: hire.beginDate,
        endDate: null,
      };
  sheet.putPeriod(period);
  return period;
}
