import { Body, Controller, Get, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import type { Listing } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { refuseIfAny } from '../../common/messages/problem';
import {
  CommitRestrictionDto,
  EmployerDto,
  EmployerQuery,
  NewCommitRestrictionDto,
  NewEmployerDto,
  NewReportingGroupDto,
  ReportingGroupDto,
  ReportingProfileDto,
  ReportingSettingsDto,
} from './employer.dto';
import { Employers } from './employers.service';
import { ReportingGroups } from './reporting-groups.service';

const NUMBER_TAKEN = { 409: 'A reporting group with that number exists.' };

@ApiTags('Employers')
@Controller('v1')
export class EmployersController {
  constructor(
    private readonly employers: Employers,
    private readonly groups: ReportingGroups,
    private readonly writes: Writes,
  ) {}

  @Post('employers')
  @Operation({
    id: 'createEmployer',
    summary: 'Create an employer',
    description: 'It starts restricted: it can send and check reports, but not commit them.',
    allow: 'employers.manage',
    status: 201,
    returns: EmployerDto,
    idempotent: true,
    dryRun: true,
    problems: NUMBER_TAKEN,
  })
  create(@CurrentWrite() write: Write, @Body() employer: NewEmployerDto): Promise<EmployerDto> {
    return this.writes.run(write, (tx) => this.employers.create(tx, write.caller, employer));
  }

  @Get('employers')
  @Operation({ id: 'listEmployers', summary: 'List employers', allow: 'signed-in', lists: EmployerDto })
  list(@CurrentCaller() caller: Caller, @Query() request: EmployerQuery): Listing<EmployerDto> {
    return this.employers.list(caller, request);
  }

  @Get('employers/:id')
  @Operation({ id: 'getEmployer', summary: 'Get an employer', allow: 'signed-in', returns: EmployerDto })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<EmployerDto> {
    return this.employers.get(caller, id);
  }

  @Patch('employers/:id/reporting-profile')
  @Operation({
    id: 'updateReportingProfile',
    summary: "Change an employer's vendor, service organization or auto-commit preference",
    description: 'A change of either of the first two stops it committing until the agency has approved a test report.',
    allow: 'reporting-settings.manage',
    returns: EmployerDto,
    example: { autoCommit: 'no-messages' },
  })
  changeProfile(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() given: ReportingProfileDto,
  ): Promise<EmployerDto> {
    return this.writes.run(write, (tx) => this.employers.changeProfile(tx, write.caller, id, given));
  }

  @Put('employers/:id/commit-restriction')
  @Operation({
    id: 'setCommitRestriction',
    summary: 'Allow or stop committing',
    description: 'Allowing it also approves every data map that the employer has saved.',
    allow: 'employers.manage',
    returns: CommitRestrictionDto,
  })
  restrict(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() restriction: NewCommitRestrictionDto,
  ): Promise<CommitRestrictionDto> {
    return this.writes.run(write, (tx) => this.employers.restrict(tx, write.caller, id, restriction));
  }

  @Post('employers/:id/reporting-groups')
  @Operation({
    id: 'createReportingGroup',
    summary: 'Add a reporting group',
    allow: 'employers.manage',
    status: 201,
    returns: ReportingGroupDto,
    idempotent: true,
    problems: NUMBER_TAKEN,
  })
  addGroup(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() group: NewReportingGroupDto,
  ): Promise<ReportingGroupDto> {
    return this.writes.run(write, async (tx) => {
      await this.employers.find(tx, write.caller, id);
      refuseIfAny(this.groups.faultsIn(group));
      return this.groups.add(tx, id, group);
    });
  }

  @Patch('reporting-groups/:id')
  @Operation({
    id: 'updateReportingGroup',
    summary: "Change a reporting group's settings",
    allow: 'reporting-settings.manage',
    returns: ReportingGroupDto,
  })
  configureGroup(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() settings: ReportingSettingsDto,
  ): Promise<ReportingGroupDto> {
    return this.writes.run(write, (tx) => this.groups.configure(tx, write.caller, id, settings));
  }
}
