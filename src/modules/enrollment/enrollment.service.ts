import { Injectable } from '@nestjs/common';
import type { Caller } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import { SsnVault } from '../../common/crypto/ssn-vault';
import type { Transaction } from '../../common/database/sql';
import type { Checked } from '../../common/http/validation';
import { fieldInvalid, fieldRequired } from '../../common/messages/field-messages';
import { inWords, type Message, quote } from '../../common/messages/message';
import { mapNullable, required } from '../../common/values/collections';
import { type Instruction, type ReportingGroup, THE_AGENCY } from '../../rulebooks/model';
import { type AssessedHire, assessedHire } from '../eligibility';
import { groupUnknown, ReportingGroups } from '../employers';
import { profileInstruction } from '../member-accounts';
import { MemberChanges, presentChange } from '../member-changes';
import type { EnrollmentDto, NewEnrollmentDto } from './enrollment.dto';
import { prefilled } from './from-assessment';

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

  async enroll(tx: Transaction, caller: Caller, request: Checked<NewEnrollmentDto>): Promise<EnrollmentDto> {
    const { assessmentId } = request.value;
    const hire = assessmentId ? await assessedHire(tx, caller, assessmentId) : undefined;
    const filled = hire && prefilled(request.value, hire, this.ssns.reveal(hire.ssn.sealedSsn));
    const given = filled?.enrollment ?? request.value;
    const { group, faults: groupFaults } = await this.groupFor(tx, caller, given.reportingGroup, hire);
    const found = [...request.faults, ...(filled?.faults ?? []), ...groupFaults];
    const missing = [
      ...(['ssn', 'plan', 'beginDate'] as const).filter((field) => given[field] === undefined),
      ...(group ? [] : ['reportingGroup']),
    ]
      .filter((field) => !found.some((fault) => fault.field === field))
      .map((field) => fieldRequired({ field, label: inWords(field), expected: 'it, or an assessmentId' }));
    const result = await this.changes.apply(tx, {
      caller,
      // Without a group the request is refused, and the profile is checked by itself, apart from anyone's account.
      person: group ? mapNullable(given.ssn, (ssn) => this.ssns.protect(ssn)) : null,
      group: group ?? null,
      instructions: [profileInstruction(given), ...(group ? hireOf(given, group, this.clock.today()) : [])],
      faults: [...found, ...missing],
      confirmed: given.confirm,
    });
    const { employerId, system } = group ?? THE_AGENCY;
    const job = result.account.employments.find(
      (each) => each.employerId === employerId && each.system === system && each.beginDate === given.beginDate,
    );
    return { ...presentChange(result), employmentId: required(job, 'The employment').id };
  }

  /** The group that was named, or else the employer's only one in the assessment's system. */
  private async groupFor(
    tx: Transaction,
    caller: Caller,
    number: string | undefined,
    hire?: AssessedHire,
  ): Promise<{ group?: ReportingGroup; faults: Message[] }> {
    const [named] = number === undefined ? [] : await this.groups.numbered(tx, caller, [number.toUpperCase()]);
    if (number !== undefined && !named) return { faults: [groupUnknown({ group: quote(number) })] };
    if (!hire) return { group: named, faults: [] };

    const fitting = (await this.groups.ofEmployer(tx, hire.employerId)).filter(
      ({ id, system }) => system === hire.system && id === (named?.id ?? id),
    );
    if (fitting.length === 1) return { group: fitting[0], faults: [] };
    const expected = `the number of one of your ${hire.system} reporting groups. If you have none, ask the agency for one`;
    return {
      faults: [(named ? fieldInvalid : fieldRequired)({ field: 'reportingGroup', label: 'reporting group', expected })],
    };
  }
}
