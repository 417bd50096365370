import { Injectable } from '@nestjs/common';
import { type Caller, ownedBy } from '../../common/access/caller';
import type { Transaction } from '../../common/database/sql';
import type { Checked } from '../../common/http/validation';
import type { Message } from '../../common/messages/message';
import { found } from '../../common/messages/problem';
import type { CalendarDate } from '../../common/values/dates';
import type { Employment, Instruction } from '../../rulebooks/model';
import { ReportingGroups } from '../employers';
import {
  EmploymentEntity,
  MemberEntity,
  type NewLeaveDto,
  type ProfileDto,
  profileInstruction,
} from '../member-accounts';
import { type MemberChangeResultDto, MemberChanges, presentChange } from '../member-changes';
import type { EmploymentChangeDto } from './update.dto';

/** What an employer changes about its own people, one call at a time. */
@Injectable()
export class MemberUpdates {
  constructor(
    private readonly changes: MemberChanges,
    private readonly groups: ReportingGroups,
  ) {}

  /** Staff who act for no employer are not held to an employer's limits. */
  async updateProfile(
    tx: Transaction,
    caller: Caller,
    memberId: string,
    { value, faults }: Checked<ProfileDto>,
  ): Promise<MemberChangeResultDto> {
    const { employerId } = caller;
    const person = found(await tx.findOneBy(MemberEntity, { id: memberId }), 'member');
    const job =
      employerId === null
        ? null
        : found(await tx.findOneBy(EmploymentEntity, { memberId, employerId }), 'member among your people');
    const group = job && (await this.groups.withId(tx, job.reportingGroupId));
    const instructions = [{ ...profileInstruction(value), replaceContacts: true }];
    return presentChange(await this.changes.apply(tx, { caller, person, group, instructions, faults }));
  }

  updateEmployment(
    tx: Transaction,
    caller: Caller,
    id: string,
    { value, faults }: Checked<EmploymentChangeDto>,
  ): Promise<MemberChangeResultDto> {
    const { beginDate, endDate, plan: corrected, typeCode, investmentProgram, confirm: confirmed, ...details } = value;
    return this.changeJob(tx, caller, id, { faults, confirmed }, ({ system, plan, beginDate: began }) => [
      { kind: 'employment', employmentId: id, system, plan: corrected ?? plan, beginDate, endDate, typeCode, details },
      ...(investmentProgram
        ? [{ kind: 'contribution', system, paidDate: beginDate ?? began, amount: 0, investmentProgram } as const]
        : []),
    ]);
  }

  /** With no leave given, removes the one that began on that date. */
  setLeave(
    tx: Transaction,
    caller: Caller,
    employmentId: string,
    beginDate: CalendarDate,
    leave?: Checked<NewLeaveDto>,
  ): Promise<MemberChangeResultDto> {
    return this.changeJob(tx, caller, employmentId, { faults: leave?.faults }, ({ system, details }) => {
      const onFile = details.leaves?.find((each) => each.beginDate === beginDate);
      if (!leave) found(onFile, 'leave');
      // Closing a leave needs only its end date.
      return [
        {
          kind: 'leave',
          employmentId,
          system,
          beginDate,
          type: onFile?.type,
          paid: onFile?.paid,
          suspension: onFile?.suspension,
          ...leave?.value,
          cancel: !leave,
        },
      ];
    });
  }

  private async changeJob(
    tx: Transaction,
    caller: Caller,
    id: string,
    request: { faults?: Message[]; confirmed?: string[] },
    instructionsFor: (job: Employment) => Instruction[],
  ): Promise<MemberChangeResultDto> {
    const job = ownedBy(caller, await tx.findOneBy(EmploymentEntity, { id }), 'employment');
    return presentChange(
      await this.changes.applyToJob(tx, job, { caller, instructions: instructionsFor(job), ...request }),
    );
  }
}
