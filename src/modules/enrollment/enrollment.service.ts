import { Injectable } from '@nestjs/common';
import type { Caller } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import { SsnVault } from '../../common/crypto/ssn-vault';
import type { Transaction } from '../../common/database/sql';
import type { Checked } from '../../common/http/validation';
import { quote } from '../../common/messages/message';
import { mapNullable, required } from '../../common/values/collections';
import { type Instruction, type ReportingGroup, THE_AGENCY } from '../../rulebooks/model';
import { groupUnknown, ReportingGroups } from '../employers';
import { profileInstruction } from '../member-accounts';
import { MemberChanges, presentChange } from '../member-changes';
import type { EnrollmentDto, NewEnrollmentDto } from './enrollment.dto';

/** The lines that a file would carry for the same hire. */
function hireOf(given: Partial<NewEnrollmentDto>, { system }: ReportingGroup, today: string): Instruction[] {
  const {
    plan = '',
    typeCode,
    beginDate,
    endDate,
    position,
    planChoice: choice,
    planChoiceDate,
    rateOption,
    investmentProgram,
  } = given;
  const hire: Instruction[] = [{ kind: 'employment', system, plan, typeCode, beginDate, endDate, details: position }];
  if (choice) hire.push({ kind: 'plan-choice', system, choice, date: planChoiceDate ?? beginDate ?? today });
  if (rateOption ?? investmentProgram)
    hire.push({ kind: 'contribution', system, paidDate: beginDate ?? today, amount: 0, rateOption, investmentProgram });
  return hire;
}

@Injectable()
export class Enrollments {
  constructor(
    private readonly groups: ReportingGroups,
    private readonly changes: MemberChanges,
    private readonly ssns: SsnVault,
    private readonly clock: Clock,
  ) {}

  async enroll(
    tx: Transaction,
    caller: Caller,
    { value: given, faults }: Checked<NewEnrollmentDto>,
  ): Promise<EnrollmentDto> {
    const number = given.reportingGroup;
    const [group] = number === undefined ? [] : await this.groups.numbered(tx, caller, [number.toUpperCase()]);
    const result = await this.changes.apply(tx, {
      caller,
      // Without a group the request is refused, and the profile is checked by itself, apart from anyone's account.
      person: group ? mapNullable(given.ssn, (ssn) => this.ssns.protect(ssn)) : null,
      group: group ?? null,
      instructions: [profileInstruction(given), ...(group ? hireOf(given, group, this.clock.today()) : [])],
      faults: [...faults, ...(number !== undefined && !group ? [groupUnknown({ group: quote(number) })] : [])],
      confirmed: given.confirm,
    });
    const { employerId, system } = group ?? THE_AGENCY;
    const job = result.account.employments.find(
      (each) => each.employerId === employerId && each.system === system && each.beginDate === given.beginDate,
    );
    return { ...presentChange(result), employmentId: required(job, 'The employment').id };
  }
}
