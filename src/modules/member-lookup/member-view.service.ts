import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Caller, reaches } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import { compareText, mapNullable, required } from '../../common/values/collections';
import { LATEST_DATE } from '../../common/values/dates';
import { formatAmount, formatRate } from '../../common/values/decimal';
import { formatFraction } from '../../common/values/fraction';
import {
  type DeferralStanding,
  type Employment,
  type LimitStanding,
  type MembershipStanding,
  Rulebook,
  WHOLE_ACCOUNT,
} from '../../rulebooks/model';
import { loadAccounts } from '../member-accounts';
import { loadParameters } from '../parameters';
import type { EmploymentDto, MemberDto, MembershipDto, YearlyLimitDto } from './dto/member.dto';
import { type Sight, Sights } from './sights.service';

function presentMembership(
  { membership, status, savings, months, monthsHere, contributionTotal, retirementEligibility }: MembershipStanding,
  { relationship, sees }: Sight,
): MembershipDto {
  const { id, system, plan, entryDate, planChoice, planChoiceDate } = membership;
  const { openingService, openingServiceNetOf, ...facts } = membership.facts;
  const {
    retirementDate = null,
    earlyRetirementChoice = null,
    earlyRetirementChoiceDate = null,
    retirementAppliedOn = null,
    disabilityApprovedOn = null,
  } = facts;
  // An application and an approval are news only until the retirement that they lead to.
  const pending = <T>(value: T): T | null => (status === 'retired' ? null : value);
  return {
    ...{
      id,
      system,
      plan,
      status,
      planChoice,
      planChoiceDate,
      retirementDate,
      serviceCreditMonths: formatFraction(months),
    },
    ...((!savings || sees('deferralDates')) && { entryDate }),
    ...(relationship !== 'prospective' && { ownServiceCreditMonths: formatFraction(monthsHere) }),
    ...(contributionTotal !== undefined && { contributionTotal: formatAmount(contributionTotal) }),
    ...(sees('earlyRetirement') && { earlyRetirementChoice, earlyRetirementChoiceDate }),
    ...(sees('retirementEligibility') && { retirementEligibility }),
    ...(sees('retirementApplication') && { retirementAppliedOn: pending(retirementAppliedOn) }),
    ...(sees('disabilityApproval') && { disabilityApprovedOn: pending(disabilityApprovedOn) }),
    ...(relationship === 'staff' && { ...facts, openingServiceMonths: mapNullable(openingService, formatAmount) }),
  };
}

const presentEmployment = ({
  memberId,
  membershipPeriodId,
  employerType,
  reportingGroupId,
  details: { lookBack, ...details },
  ...job
}: Employment): EmploymentDto => ({ ...job, ...details, leaves: details.leaves ?? [] });

const presentLimit = ({ year, limit, level, used }: LimitStanding): YearlyLimitDto => ({
  year,
  limit: formatAmount(limit),
  level,
  used: formatAmount(used),
});

function presentDeferrals(
  { monthlyAmount, rate, limit, separationDate }: DeferralStanding,
  { member, sees }: Sight,
): MemberDto['deferrals'] {
  const elections = (member.facts.deferralElections ?? []).map((election) => ({
    ...election,
    amount: mapNullable(election.amount, formatAmount) ?? undefined,
    rate: mapNullable(election.rate, formatRate) ?? undefined,
  }));
  return {
    monthlyAmount: formatAmount(monthlyAmount),
    rate: formatRate(rate),
    yearToDate: mapNullable(limit, presentLimit),
    separationDate,
    ...(sees('deferralDates') && { elections }),
  };
}

@Injectable()
export class MemberView {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly sights: Sights,
    private readonly clock: Clock,
  ) {}

  async get(caller: Caller, memberId: string): Promise<MemberDto> {
    const db = this.dataSource.manager;
    const sight = await this.sights.lookAt(caller, memberId, 'account');
    const { sees, relationship, member } = sight;
    const { ssnHash, gender, addresses, phones, emails, facts } = member;
    const [loaded] = await loadAccounts(db, [{ ssnHash, needs: WHOLE_ACCOUNT }]);
    const account = required(loaded, 'The account');
    const standing = this.rulebook.standingOf(account, {
      today: this.clock.today(),
      parameters: await loadParameters(db),
      employerId: caller.employerId,
    });

    // The year's pay includes other employers', so an employer is told it only when it must act on it.
    const showsPay = relationship === 'staff' || standing.compensation?.level !== 'within';
    const compensationLimit = mapNullable(standing.compensation, (limit) => ({
      ...presentLimit(limit),
      ...(!showsPay && { used: null }),
    }));
    return {
      ...this.sights.identify(sight),
      deathDate: facts.deathDate ?? null,
      ...(sees('contact') && { gender, addresses, phones, emails }),
      alerts: standing.alerts,
      memberships: standing.memberships
        .filter(({ status }) => status !== 'retired' || sees('retiredMemberships'))
        .map((each) => presentMembership(each, sight))
        .sort((a, b) => compareText((a.entryDate ?? LATEST_DATE) + a.system, (b.entryDate ?? LATEST_DATE) + b.system)),
      employments: account.employments
        .filter((job) => reaches(caller, job.employerId))
        .map(presentEmployment)
        .sort((a, b) => compareText(a.beginDate + a.system, b.beginDate + b.system)),
      ...(sees('otherPlans') && {
        firstClassCityHistory: facts.firstClassCityHistory ?? [],
        herpHistory: facts.herpHistory ?? [],
      }),
      ...(sees('limits') && { compensationLimit }),
      ...(sees('retireeHours') && { retireeHours: mapNullable(standing.retireeHours, presentLimit) }),
      ...(sees('deferrals') && {
        deferrals: mapNullable(standing.deferrals, (deferrals) => presentDeferrals(deferrals, sight)),
      }),
    };
  }
}
