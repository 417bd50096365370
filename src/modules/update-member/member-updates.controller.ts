import { Controller, Delete, Patch, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Operation } from '../../common/http/operation';
import { DateParam, IdParam } from '../../common/http/path-params';
import { type Checked, CheckedBody } from '../../common/http/validation';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { NewLeaveDto, ProfileDto } from '../member-accounts';
import { CHANGING_A_MEMBER, type MemberChangeResultDto } from '../member-changes';
import { MemberUpdates } from './member-updates.service';
import { EmploymentChangeDto } from './update.dto';

const UPDATING = { ...CHANGING_A_MEMBER, allow: 'members.write' } as const;

@ApiTags('Members')
@Controller('v1')
export class MemberUpdatesController {
  constructor(
    private readonly updates: MemberUpdates,
    private readonly writes: Writes,
  ) {}

  @Patch('members/:id')
  @Operation({
    ...UPDATING,
    id: 'updateMember',
    summary: "Change a member's profile",
    description:
      'What is left out stays, null clears a part of the name, and a list replaces the one on file. Only a current employer changes an address.',
    example: { lastName: 'Birch', emails: [{ kind: 'home', address: 'maya@example.com' }] },
  })
  updateProfile(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @CheckedBody(ProfileDto) profile: Checked<ProfileDto>,
  ): Promise<MemberChangeResultDto> {
    return this.writes.run(write, (tx) => this.updates.updateProfile(tx, write.caller, id, profile));
  }

  @Patch('employments/:id')
  @Operation({
    ...UPDATING,
    id: 'updateEmployment',
    summary: 'Separate a member, or change their employment',
    example: { endDate: '2026-12-31' },
  })
  updateEmployment(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @CheckedBody(EmploymentChangeDto) change: Checked<EmploymentChangeDto>,
  ): Promise<MemberChangeResultDto> {
    return this.writes.run(write, (tx) => this.updates.updateEmployment(tx, write.caller, id, change));
  }

  @Put('employments/:id/leaves/:beginDate')
  @Operation({
    ...UPDATING,
    id: 'setLeave',
    summary: 'Begin, end or correct a leave',
    description: 'A leave is known by its begin date.',
    example: { type: 'B2' },
  })
  setLeave(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @DateParam('beginDate') beginDate: string,
    @CheckedBody(NewLeaveDto) leave: Checked<NewLeaveDto>,
  ): Promise<MemberChangeResultDto> {
    return this.writes.run(write, (tx) => this.updates.setLeave(tx, write.caller, id, beginDate, leave));
  }

  @Delete('employments/:id/leaves/:beginDate')
  @Operation({ ...UPDATING, id: 'deleteLeave', summary: 'Remove a leave that was reported by mistake' })
  deleteLeave(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @DateParam('beginDate') beginDate: string,
  ): Promise<MemberChangeResultDto> {
    return this.writes.run(write, (tx) => this.updates.setLeave(tx, write.caller, id, beginDate));
  }
}
