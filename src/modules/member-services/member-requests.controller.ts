import { Body, Controller, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import type { Transaction } from '../../common/database/sql';
import { Listing, ListQuery, listRows } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { newId } from '../../common/ids';
import { fieldInvalid } from '../../common/messages/field-messages';
import { found, invalidRequest } from '../../common/messages/problem';
import { maskSsns } from '../../common/values/ssn';
import { fullName, notice } from '../../rulebooks/model';
import { MemberEntity } from '../member-accounts';
import { Notices } from '../notifications';
import { OnlyWith } from '../parameters';
import { MemberRequestEntity } from './member-request.entity';
import { DeathNoticeDto, MemberRequestDto, NewMemberRequestDto, RequestProgressDto } from './member-services.dto';
import { activeSql } from './roster.service';

export const deathNoticeReceived = notice({
  kind: 'death-notice',
  topic: 'members',
  subject: 'An employer reports the death of {name}',
  body: 'The date given is {deathDate}. Record it on the account once the certificate has come.',
});

const present = ({ employerId, ...request }: MemberRequestEntity): MemberRequestDto => request;

@ApiTags('Member services')
@OnlyWith('memberServices')
@Controller('v1')
export class MemberRequestsController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly notices: Notices,
    private readonly writes: Writes,
    private readonly clock: Clock,
  ) {}

  @Post('members/:id/death-notice')
  @Operation({
    id: 'sendDeathNotice',
    summary: "Tell the agency of an active member's death",
    description: 'The certificate must still be sent.',
    allow: 'members.write',
    status: 201,
    returns: MemberRequestDto,
    idempotent: true,
  })
  tellDeath(
    @CurrentWrite() write: Write,
    @IdParam() memberId: string,
    @Body() { deathDate }: DeathNoticeDto,
  ): Promise<MemberRequestDto> {
    const [{ employerId }, today] = [write.caller, this.clock.today()];
    if (deathDate > today)
      throw invalidRequest([
        fieldInvalid({ field: 'deathDate', label: 'date of death', expected: 'today or an earlier date' }),
      ]);
    return this.writes.run(write, async (tx) => {
      const active = tx
        .createQueryBuilder(MemberEntity, 'member')
        .where(`member.id = :memberId AND ${activeSql('member.id')}`, { memberId, employerId, today: deathDate });
      const name = fullName(found(await active.getOne(), 'active member'));
      await this.notices.send(tx, [
        deathNoticeReceived({ to: 'retirement-services', memberId, occasion: deathDate }, { name, deathDate }),
      ]);
      return this.open(tx, { memberId, employerId, subject: `Death notice, ${deathDate}` });
    });
  }

  @Get('member-requests')
  @Operation({
    id: 'listMemberRequests',
    summary: "Follow members' requests",
    description: "An employer sees its active members', and those that it sent.",
    allow: 'members.read',
    lists: MemberRequestDto,
  })
  requests(@CurrentCaller() { employerId }: Caller, @Query() request: ListQuery): Listing<MemberRequestDto> {
    const rows = this.dataSource.createQueryBuilder(MemberRequestEntity, 'request');
    if (employerId)
      rows.where(`(request.employerId = :employerId OR ${activeSql('request.member_id')})`, {
        employerId,
        today: this.clock.today(),
      });
    return listRows(rows, request, {
      sorts: { receivedOn: 'request.receivedOn' },
      defaultSort: '-receivedOn',
      present: (page) => page.map(present),
    });
  }

  @Post('member-requests')
  @Operation({
    id: 'logMemberRequest',
    summary: "Log a member's request",
    allow: 'agency-records.write',
    status: 201,
    returns: MemberRequestDto,
    idempotent: true,
  })
  log(@CurrentWrite() write: Write, @Body() { memberId, subject }: NewMemberRequestDto): Promise<MemberRequestDto> {
    return this.writes.run(write, async (tx) => {
      found(await tx.findOneBy(MemberEntity, { id: memberId }), 'member');
      return this.open(tx, { memberId, employerId: null, subject: maskSsns(subject) });
    });
  }

  @Patch('member-requests/:id')
  @Operation({
    id: 'updateMemberRequest',
    summary: 'Say where a request stands',
    allow: 'agency-records.write',
    returns: MemberRequestDto,
  })
  progress(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() { status }: RequestProgressDto,
  ): Promise<MemberRequestDto> {
    return this.writes.run(write, async (tx) =>
      present(
        await tx.save(MemberRequestEntity, {
          ...found(await tx.findOneBy(MemberRequestEntity, { id }), 'request'),
          status,
        }),
      ),
    );
  }

  private async open(
    tx: Transaction,
    request: Pick<MemberRequestEntity, 'memberId' | 'employerId' | 'subject'>,
  ): Promise<MemberRequestDto> {
    return present(
      await tx.save(MemberRequestEntity, {
        ...request,
        id: newId(),
        status: 'received' as const,
        receivedOn: this.clock.today(),
      }),
    );
  }
}
