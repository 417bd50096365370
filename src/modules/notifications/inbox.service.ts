import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, In, type SelectQueryBuilder } from 'typeorm';
import type { Caller } from '../../common/access/caller';
import type { Transaction } from '../../common/database/sql';
import { filterBy, type Listing, listRows } from '../../common/http/listing';
import { found } from '../../common/messages/problem';
import { required } from '../../common/values/collections';
import { type Addressee, TEAMS } from '../../rulebooks/model';
import { NOTICE_SORTS, type NoticeDto, type NoticeQuery } from './notice.dto';
import { NoticeEntity, NoticeReadEntity } from './notice.entity';
import { teamsOf, topicsOpenTo } from './readers';

/** What was sent to a member for all their employers alike, while they worked for this one. */
const TO_AN_EMPLOYEE = `notice.addressee = 'member' AND notice.employerId IS NULL 
  AND EXISTS (SELECT FROM employments WHERE member_id = notice.memberId AND employer_id = :own AND begin_date <= notice.date AND coalesce(end_date >= notice.date, true))`;

/** Staff acting for an employer see its inbox. An auditor is on no team, and sees those of all. */
function ownInbox({ employerId, roles }: Caller): readonly Addressee[] {
  if (employerId !== null) return ['employer'];
  return roles.includes('auditor') ? TEAMS : teamsOf(roles);
}

@Injectable()
export class Inbox {
  constructor(private readonly dataSource: DataSource) {}

  list(caller: Caller, request: NoticeQuery): Listing<NoticeDto> {
    const db = this.dataSource.manager;
    const rows = filterBy(this.visibleTo(db, caller, request), {
      'notice.kind': request.kind,
      'notice.topic': request.topic,
      'notice.memberId': request.memberId,
      'notice.reportId': request.reportId,
      'EXISTS (SELECT FROM notice_reads WHERE reader_id = :readerId AND notice_id = notice.id)': request.read,
    }).andWhere('notice.addressee = ANY(:addressees)', {
      addressees: request.addressee ? [request.addressee] : ownInbox(caller),
      readerId: caller.id,
    });
    if (request.from) rows.andWhere('notice.date >= :from', { from: request.from });
    if (request.through) rows.andWhere('notice.date <= :through', { through: request.through });
    return listRows(rows, request, {
      sorts: NOTICE_SORTS,
      defaultSort: '-createdAt',
      unique: 'notice.sequence',
      present: (page) => this.present(db, caller, page),
    });
  }

  async get(caller: Caller, id: string, db = this.dataSource.manager): Promise<NoticeDto> {
    const notice = found(await this.visibleTo(db, caller, {}).andWhere('notice.id = :id', { id }).getOne(), 'notice');
    return required((await this.present(db, caller, [notice]))[0], 'The notice');
  }

  async mark(tx: Transaction, caller: Caller, noticeId: string, read: boolean): Promise<NoticeDto> {
    const notice = await this.get(caller, noticeId, tx);
    const mark = { readerId: caller.id, noticeId };
    if (read) await tx.createQueryBuilder().insert().into(NoticeReadEntity).values(mark).orIgnore().execute();
    else await tx.delete(NoticeReadEntity, mark);
    return { ...notice, read };
  }

  /** What the agency says among itself about an employer is never the employer's to read. */
  private visibleTo(
    db: EntityManager,
    caller: Caller,
    request: { employerId?: string },
  ): SelectQueryBuilder<NoticeEntity> {
    const notices = filterBy(db.createQueryBuilder(NoticeEntity, 'notice'), {
      'notice.employerId': request.employerId,
    });
    if (caller.employerId)
      notices.andWhere(`(notice.employerId = :own OR ${TO_AN_EMPLOYEE})`, { own: caller.employerId });
    return notices.andWhere(
      `(notice.addressee = ANY(:teams) OR notice.topic = ANY(:topics) AND (:staff OR notice.addressee IN ('employer', 'member')))`,
      { teams: teamsOf(caller.roles), topics: topicsOpenTo(caller.roles), staff: caller.staff },
    );
  }

  private async present(db: EntityManager, caller: Caller, notices: NoticeEntity[]): Promise<NoticeDto[]> {
    const reads = await db.findBy(NoticeReadEntity, { readerId: caller.id, noticeId: In(notices.map(({ id }) => id)) });
    const read = new Set(reads.map(({ noticeId }) => noticeId));
    return notices.map(({ sequence, key, dispatched, ...notice }) => ({
      ...notice,
      createdAt: notice.createdAt.toISOString(),
      read: read.has(notice.id),
    }));
  }
}
