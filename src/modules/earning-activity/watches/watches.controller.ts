import { Body, Controller, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Any, DataSource, type EntityManager } from 'typeorm';
import { type Caller, CurrentCaller, ownedBy } from '../../../common/access/caller';
import { filterBy, Listing, listRows, withinReach } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { IdParam } from '../../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { newId } from '../../../common/ids';
import { groupBy, required } from '../../../common/values/collections';
import { maskSsns } from '../../../common/values/ssn';
import { fullName, Rulebook } from '../../../rulebooks/model';
import { MemberEntity } from '../../member-accounts';
import { offered, OnlyWith } from '../../parameters';
import { NewWatchNoteDto, WATCH_SORTS, WatchDto, WatchQuery, WatchSilenceDto } from './watch.dto';
import { WatchEntity, WatchNoteEntity } from './watch.entity';

@ApiTags('Members')
@OnlyWith('watches')
@Controller('v1/watches')
export class WatchesController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly writes: Writes,
  ) {}

  @Get()
  @Operation({
    id: 'listWatches',
    summary: 'List missing earnings, missing separation dates, long leaves and low hours',
    allow: 'members.read',
    lists: WatchDto,
  })
  list(@CurrentCaller() caller: Caller, @Query() request: WatchQuery): Listing<WatchDto> {
    const rows = filterBy(withinReach(this.dataSource.createQueryBuilder(WatchEntity, 'watch'), caller, request), {
      'watch.kind': request.kind,
      'watch.memberId': request.memberId,
      '(watch.closedOn IS NOT NULL)': request.closed ?? false,
    });
    return listRows(rows, request, {
      sorts: WATCH_SORTS,
      present: (page) => this.present(this.dataSource.manager, caller, page),
    });
  }

  @Post(':id/notes')
  @Operation({
    id: 'addWatchNote',
    summary: 'Give a reason for what a watch has found, or note a discussion',
    description: "After an employer's reason, it is reminded only once a year.",
    allow: 'members.write',
    status: 201,
    returns: WatchDto,
    idempotent: true,
  })
  addNote(@CurrentWrite() write: Write, @IdParam() id: string, @Body() { text }: NewWatchNoteDto): Promise<WatchDto> {
    return this.annotate(write, id, text, write.caller.staff ? {} : { explained: true });
  }

  @Put(':id/silence')
  @Operation({
    id: 'silenceWatch',
    summary: "Turn a watch's notices off or on",
    allow: 'eligibility.decide',
    returns: WatchDto,
  })
  silence(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() { silenced, note }: WatchSilenceDto,
  ): Promise<WatchDto> {
    return this.annotate(write, id, note, { silenced });
  }

  private annotate(write: Write, id: string, text: string, changes: Partial<WatchEntity>): Promise<WatchDto> {
    const { caller } = write;
    return this.writes.run(write, async (tx) => {
      const watch = ownedBy(caller, await tx.findOneBy(WatchEntity, { id }), 'watch');
      await tx.update(WatchEntity, { id }, { id, ...changes });
      await tx.insert(WatchNoteEntity, {
        id: newId(),
        watchId: id,
        text: maskSsns(text),
        author: caller.name,
        byStaff: caller.staff,
      });
      return required((await this.present(tx, caller, [{ ...watch, ...changes }]))[0], 'The watch');
    });
  }

  private async present(db: EntityManager, caller: Caller, watches: WatchEntity[]): Promise<WatchDto[]> {
    const members = await db.findBy(MemberEntity, { id: Any(watches.map(({ memberId }) => memberId)) });
    const names = new Map(members.map((member) => [member.id, fullName(member)]));
    const where = { watchId: Any(watches.map(({ id }) => id)), ...(!caller.staff && { byStaff: false }) };
    const notes = groupBy(
      await db.find(WatchNoteEntity, { where, order: { createdAt: 'ASC' } }),
      ({ watchId }) => watchId,
    );
    return watches.map(({ terms, finding, ...watch }) => ({
      ...watch,
      name: names.get(watch.memberId) ?? '',
      text: offered(this.rulebook, 'watches').describe(watch.kind, finding),
      notes: (notes.get(watch.id) ?? []).map(({ text, author, byStaff, createdAt }) => ({
        text,
        author,
        byStaff,
        createdAt: createdAt.toISOString(),
      })),
    }));
  }
}
