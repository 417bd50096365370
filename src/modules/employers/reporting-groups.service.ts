import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { type Caller, ownedBy } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import { selectList } from '../../common/database/bulk';
import { query, type Transaction, violates } from '../../common/database/sql';
import { newId } from '../../common/ids';
import { datesOutOfOrder, fieldInvalid, unlessOneOf } from '../../common/messages/field-messages';
import { type Message, message, quote } from '../../common/messages/message';
import { conflict, forbidden, invalidRequest, refuseIfAny } from '../../common/messages/problem';
import { required } from '../../common/values/collections';
import { type Month, monthOf } from '../../common/values/dates';
import { codesOf, type ReportingGroup, Rulebook, USUAL_SETTINGS } from '../../rulebooks/model';
import type { NewReportingGroupDto, ReportingGroupDto, ReportingSettingsDto } from './employer.dto';
import { ReportingGroupEntity } from './employer.entity';

export const groupNumberTaken = message({
  code: 'reporting-group-number-taken',
  severity: 'rejection',
  text: 'Reporting group {number} already exists.',
  remedy: 'Choose another number.',
});

export const groupUnknown = message({
  code: 'reporting-group-unknown',
  severity: 'rejection',
  field: 'reportingGroup',
  text: 'Reporting group {group} is not one of yours.',
  remedy: 'Check the number, and that you are signed in for the right employer.',
});

/** These decide what an employer is billed and when it is late. */
const SET_BY_STAFF = ['contributionsTaxed', 'rateClass', 'firstPeriod', 'lastPeriod'] as const;

const periodsInOrder = (
  { firstPeriod: begin, lastPeriod: end }: Pick<ReportingGroupEntity, 'firstPeriod' | 'lastPeriod'>,
  place = '',
): Message[] => (end !== null && end < begin ? [datesOutOfOrder({ field: `${place}lastPeriod`, begin, end })] : []);

@Injectable()
export class ReportingGroups {
  constructor(
    private readonly rulebook: Rulebook,
    private readonly clock: Clock,
  ) {}

  faultsIn(group: NewReportingGroupDto, place = ''): Message[] {
    return [
      ...unlessOneOf(`${place}system`, group.system, codesOf(this.rulebook.systems)),
      ...this.faultsInSettings(group, place),
    ];
  }

  private faultsInSettings({ rateClass, payrollCalendar }: ReportingSettingsDto, place = ''): Message[] {
    const { everyWeeks, knownPayday, daysOfMonth = [] } = payrollCalendar ?? {};
    const whole = daysOfMonth.length > 0 ? !everyWeeks && !knownPayday : everyWeeks && knownPayday;
    const expected = 'everyWeeks with knownPayday, or daysOfMonth alone';
    return [
      ...(rateClass ? unlessOneOf(`${place}rateClass`, rateClass, codesOf(this.rulebook.rateClasses)) : []),
      ...(payrollCalendar && !whole
        ? [fieldInvalid({ field: `${place}payrollCalendar`, label: 'payroll calendar', expected })]
        : []),
    ];
  }

  async add(tx: Transaction, employerId: string, given: NewReportingGroupDto, place = ''): Promise<ReportingGroupDto> {
    const group = {
      id: newId(),
      employerId,
      ...USUAL_SETTINGS,
      firstPeriod: monthOf(this.clock.today()),
      lastPeriod: null,
      ...given,
    };
    refuseIfAny(periodsInOrder(group, place));
    await tx.insert(ReportingGroupEntity, group).catch((error: unknown) => {
      if (!violates(error, 'reporting_groups_number_key')) throw error;
      const taken = groupNumberTaken({ field: `${place}number`, number: group.number });
      throw conflict(taken.code, `${taken.text} ${taken.remedy}`, [taken]);
    });
    return group;
  }

  async configure(
    tx: Transaction,
    caller: Caller,
    id: string,
    settings: ReportingSettingsDto,
  ): Promise<ReportingGroupDto> {
    const stored = await tx.findOne(ReportingGroupEntity, { where: { id }, lock: { mode: 'for_no_key_update' } });
    const group = { ...ownedBy(caller, stored, 'reporting group'), ...settings };
    const overstep = caller.staff ? undefined : SET_BY_STAFF.find((field) => group[field] !== stored?.[field]);
    if (overstep) throw forbidden(`Only the agency can change ${overstep}. Ask its staff.`);
    refuseIfAny([...this.faultsInSettings(settings), ...periodsInOrder(group)]);
    await tx.update(ReportingGroupEntity, { id }, group);
    return group;
  }

  /** The groups of these numbers that the caller may report for. */
  numbered(db: EntityManager, caller: Caller, numbers: string[]): Promise<ReportingGroup[]> {
    return this.where(db, 'g.number = ANY($1) AND ($2::uuid IS NULL OR g.employer_id = $2)', [
      numbers,
      caller.employerId,
    ]);
  }

  ofEmployer(db: EntityManager, employerId: string): Promise<ReportingGroup[]> {
    return this.where(db, 'g.employer_id = $1', [employerId]);
  }

  /** The group of this number, or a 422 if it is not the caller's. */
  async named(db: EntityManager, caller: Caller, number: string): Promise<ReportingGroup> {
    const [group] = await this.numbered(db, caller, [number.toUpperCase()]);
    if (!group) throw invalidRequest([groupUnknown({ group: quote(number) })]);
    return group;
  }

  /** Those that owe reports for a period. */
  openIn(db: EntityManager, period: Month, employerId?: string): Promise<ReportingGroup[]> {
    return this.where(
      db,
      'g.first_period <= $1 AND $1 <= coalesce(g.last_period, $1) AND g.employer_id = coalesce($2, g.employer_id)',
      [period, employerId],
    );
  }

  all(db: EntityManager): Promise<ReportingGroup[]> {
    return this.where(db, 'true', []);
  }

  async withId(db: EntityManager, id: string): Promise<ReportingGroup> {
    const [group] = await this.where(db, 'g.id = $1', [id]);
    return required(group, 'The reporting group');
  }

  private where(db: EntityManager, condition: string, parameters: unknown[]): Promise<ReportingGroup[]> {
    return query(
      db,
      `SELECT ${selectList(db, ReportingGroupEntity, 'g')}, e.type AS "employerType"
         FROM reporting_groups g JOIN employers e ON e.id = g.employer_id
        WHERE ${condition}`,
      parameters,
    );
  }
}
