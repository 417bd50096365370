import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import { SsnVault } from '../../common/crypto/ssn-vault';
import { distinct } from '../../common/values/collections';
import { addDays } from '../../common/values/dates';
import { codesOf, type ReportingGroup, Rulebook } from '../../rulebooks/model';
import { ReportingGroups } from '../employers';
import { employeesOf, lastMonthsPay } from '../member-accounts';
import { loadParameters } from '../parameters';
import type { UploadQuery } from '../report-processing';
import { type Evidence, possibleSsnsIn } from './proposing/evidence';
import type { Sample } from './proposing/sample';
import type { AnswerContext } from './questions/question';
import { NOBODY } from './reading/people';

/** A sample may be this many days old, and its contributions figured at the rates of its day. */
const DAYS_BACK_FOR_RATES = [0, 60, 180, 365];

export interface EmployerContext extends AnswerContext {
  employerId: string | null;
  /** The one that was named, or else the employer's first that takes pay. */
  group: ReportingGroup | undefined;
}

/** Gathers what the agency knows of an employer, for reading its file or proposing a map. */
@Injectable()
export class MapContextService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly groups: ReportingGroups,
    private readonly ssns: SsnVault,
    private readonly clock: Clock,
  ) {}

  /** Staff say whose file it is by acting for the employer, or by naming the group. Its directory is empty. */
  async contextOf(caller: Caller, { reportingGroup, period, type, version }: UploadQuery): Promise<EmployerContext> {
    const db = this.dataSource.manager;
    const { rulebook } = this;
    const named = reportingGroup ? await this.groups.named(db, caller, reportingGroup) : undefined;
    const employerId = named?.employerId ?? caller.employerId;
    const groups = employerId ? await this.groups.ofEmployer(db, employerId) : [];
    const group = named ?? groups.find(({ system }) => system !== rulebook.deferralSystem) ?? groups[0];
    const system = rulebook.systems.find(({ code }) => code === group?.system) ?? rulebook.systems[0];
    const asSent = (status: string): string => (group ? rulebook.statuses.asSent(status, group) : status);
    return {
      employerId,
      group,
      groups,
      reportingGroup: named?.number,
      period,
      type,
      version,
      today: this.clock.today(),
      rulebook,
      directory: NOBODY,
      regular: asSent(rulebook.statuses.regular),
      overtime: asSent(rulebook.statuses.overtime),
      statuses: rulebook.codeLists.status ?? [],
      system: system?.code ?? '',
      plans: system?.plans ?? [],
      otherSystems: codesOf(rulebook.systems).filter((code) => code !== system?.code),
      takesDeferrals: system?.code === rulebook.deferralSystem,
      payrollWeeks: group?.payrollCalendar?.everyWeeks,
    };
  }

  async evidenceFor(sample: Sample, { employerId, group, system, plans, today }: EmployerContext): Promise<Evidence> {
    const db = this.dataSource.manager;
    const parameters = await loadParameters(db);
    const classes = distinct(['standard', group?.rateClass ?? [], group?.number ?? []].flat());
    const rates = plans.flatMap((plan) =>
      classes.flatMap((rateClass) =>
        DAYS_BACK_FOR_RATES.flatMap(
          (days) => parameters.rateOn({ system, plan, rateClass }, addDays(today, -days)) ?? [],
        ),
      ),
    );
    const ssnOfHash = new Map(possibleSsnsIn(sample).map((ssn) => [this.ssns.hash(ssn), ssn]));
    const found = employerId ? await employeesOf(db, employerId, { ssnHashes: [...ssnOfHash.keys()] }) : [];
    const lastPay = employerId
      ? await lastMonthsPay(
          db,
          employerId,
          found.map(({ memberId }) => memberId),
        )
      : undefined;
    return {
      employees: new Map(
        found.map((each) => [
          ssnOfHash.get(each.ssnHash) ?? '',
          { ...each, lastPay: lastPay?.get(each.memberId) ?? null },
        ]),
      ),
      memberRates: distinct(rates.map(({ memberRate }) => memberRate ?? 0).filter(Boolean)),
      employerRates: distinct(rates.map(({ employerRate }) => employerRate ?? 0).filter(Boolean)),
    };
  }
}
