import { Body, Controller, Get, Patch, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import type { Listing } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { unlessOneOf } from '../../common/messages/field-messages';
import { refuseIfAny } from '../../common/messages/problem';
import { Catalogue } from '../../rulebooks/model';
import { Inbox } from './inbox.service';
import { NoticeDto, NoticePreferencesDto, NoticeQuery, ReadStateDto } from './notice.dto';
import { NoticePreferencesEntity } from './notice.entity';

@ApiTags('Notices')
@Controller('v1')
export class NoticesController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly inbox: Inbox,
    private readonly catalogue: Catalogue,
    private readonly writes: Writes,
  ) {}

  @Get('notices')
  @Operation({
    id: 'listNotices',
    summary: 'List notices',
    description:
      "The caller's inbox, newest first: its employer's, or for staff those of their teams. Notices are never deleted.",
    allow: 'signed-in',
    lists: NoticeDto,
  })
  list(@CurrentCaller() caller: Caller, @Query() request: NoticeQuery): Listing<NoticeDto> {
    return this.inbox.list(caller, request);
  }

  @Get('notices/:id')
  @Operation({ id: 'getNotice', summary: 'Get a notice', allow: 'signed-in', returns: NoticeDto })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<NoticeDto> {
    return this.inbox.get(caller, id);
  }

  @Patch('notices/:id')
  @Operation({
    id: 'markNotice',
    summary: 'Mark a notice read or unread',
    description: 'For you alone.',
    allow: 'signed-in',
    returns: NoticeDto,
  })
  mark(@CurrentWrite() write: Write, @IdParam() id: string, @Body() { read }: ReadStateDto): Promise<NoticeDto> {
    return this.writes.run(write, (tx) => this.inbox.mark(tx, write.caller, id, read));
  }

  @Get('me/notice-preferences')
  @Operation({
    id: 'getNoticePreferences',
    summary: 'Get your email preferences',
    allow: 'user',
    returns: NoticePreferencesDto,
  })
  async preferences(@CurrentCaller() { id }: Caller): Promise<NoticePreferencesDto> {
    const { email = true, mutedKinds = [] } =
      (await this.dataSource.manager.findOneBy(NoticePreferencesEntity, { id })) ?? {};
    return { email, mutedKinds };
  }

  @Put('me/notice-preferences')
  @Operation({
    id: 'setNoticePreferences',
    summary: 'Set your email preferences',
    allow: 'user',
    returns: NoticePreferencesDto,
  })
  async setPreferences(
    @CurrentWrite() write: Write,
    @Body() preferences: NoticePreferencesDto,
  ): Promise<NoticePreferencesDto> {
    const kinds = this.catalogue.notices.map(({ kind }) => kind);
    refuseIfAny(preferences.mutedKinds.flatMap((kind) => unlessOneOf('mutedKinds', kind, kinds)).slice(0, 1));
    await this.writes.run(write, (tx) =>
      tx.upsert(NoticePreferencesEntity, { id: write.caller.id, ...preferences }, ['id']),
    );
    return preferences;
  }
}
