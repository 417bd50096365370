import { Body, Controller, Patch, Post, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { type Checked, CheckedBody } from '../../common/http/validation';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { MemberFactsDto } from '../member-accounts';
import { CHANGING_A_MEMBER, type MemberChangeResultDto } from '../member-changes';
import { AgencyRecords } from './agency-records.service';
import { MembershipChangeDto, NewMemberDto, NewMembershipDto, SsnCorrectionDto } from './update.dto';

const RECORDING = { ...CHANGING_A_MEMBER, allow: 'agency-records.write' } as const;

@ApiTags('Agency records')
@Controller('v1')
export class AgencyRecordsController {
  constructor(
    private readonly records: AgencyRecords,
    private readonly writes: Writes,
  ) {}

  @Post('members')
  @Operation({
    ...RECORDING,
    id: 'createMember',
    summary: 'Add a person who has no employer',
    description: 'Such as a retiree or a legal-order payee.',
    status: 201,
    idempotent: true,
    example: { ssn: '900200007', firstName: 'Ida', lastName: 'Fir', gender: 'F', birthDate: '1958-01-30' },
  })
  addPerson(
    @CurrentWrite() write: Write,
    @CheckedBody(NewMemberDto) member: Checked<NewMemberDto>,
  ): Promise<MemberChangeResultDto> {
    return this.writes.run(write, (tx) => this.records.addPerson(tx, write.caller, member));
  }

  @Put('members/:id/ssn')
  @Operation({
    id: 'correctSsn',
    summary: "Correct a member's SSN",
    description: 'The account and its history stay. Lines under the old number no longer find them.',
    allow: 'agency-records.write',
    status: 204,
    problems: { 409: 'Another member has that number.' },
  })
  correctSsn(@CurrentWrite() write: Write, @IdParam() id: string, @Body() { ssn }: SsnCorrectionDto): Promise<void> {
    return this.writes.run(write, (tx) => this.records.correctSsn(tx, id, ssn));
  }

  @Patch('members/:id/facts')
  @Operation({
    ...RECORDING,
    id: 'setMemberFacts',
    summary: 'Record a death, deferral elections, or service in other plans',
    example: { deathDate: '2026-10-12' },
  })
  setFacts(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @CheckedBody(MemberFactsDto) facts: Checked<MemberFactsDto>,
  ): Promise<MemberChangeResultDto> {
    return this.writes.run(write, (tx) => this.records.setFacts(tx, write.caller, id, facts));
  }

  @Post('members/:id/memberships')
  @Operation({
    ...RECORDING,
    id: 'recordMembership',
    summary: 'Record a membership from before this system',
    description: 'If the person is already in that system, their membership is brought into line.',
    idempotent: true,
    example: { system: 'TRS', plan: '2', entryDate: '1995-09-01', openingServiceMonths: '120.00' },
  })
  addMembership(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @CheckedBody(NewMembershipDto) membership: Checked<NewMembershipDto>,
  ): Promise<MemberChangeResultDto> {
    return this.writes.run(write, (tx) => this.records.addMembership(tx, write.caller, id, membership));
  }

  @Patch('memberships/:id')
  @Operation({
    ...RECORDING,
    id: 'updateMembership',
    summary: 'Record a retirement, withdrawal, disability or earlier service',
    example: { retirementDate: '2026-11-01' },
  })
  changeMembership(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @CheckedBody(MembershipChangeDto) change: Checked<MembershipChangeDto>,
  ): Promise<MemberChangeResultDto> {
    return this.writes.run(write, (tx) => this.records.changeMembership(tx, write.caller, id, change));
  }
}
