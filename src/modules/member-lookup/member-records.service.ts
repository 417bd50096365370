import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../common/access/caller';
import { query, type Transaction } from '../../common/database/sql';
import { filterBy, listItems, type Listing, type ListQuery, listRows, withinReach } from '../../common/http/listing';
import { newId } from '../../common/ids';
import { found, notFound } from '../../common/messages/problem';
import { mapNullable } from '../../common/values/collections';
import { maskSsns } from '../../common/values/ssn';
import { NO_NAME } from '../../rulebooks/model';
import { type AuditEventDto, AuditTrail } from '../audit';
import { EmploymentEntity, MemberEntity } from '../member-accounts';
import { HISTORY_SUBJECTS, type HistoryEntryDto, type MemberMessageDto, type NoteDto } from './dto/record.dto';
import { MemberNoteEntity } from './member-note.entity';
import { Sights } from './sights.service';

const presentNote = ({ memberId, ...note }: MemberNoteEntity): NoteDto => ({
  ...note,
  createdAt: note.createdAt.toISOString(),
});

/** What an employer may see of changes to records that are not its own. The agency's facts are not among them. */
const OPEN_FIELDS = [
  ...Object.keys(NO_NAME),
  'gender',
  'birthDate',
  'addresses',
  'phones',
  'emails',
  'system',
  'plan',
  'planChoice',
  'planChoiceDate',
];

function asSeenBy(employerId: string | null, event: AuditEventDto): HistoryEntryDto[] {
  const { occurredAt, subject, subjectId, actorName, actorEmployerId } = event;
  const whole = employerId === null || event.employerId === employerId;
  const shown = (values: object): object =>
    whole ? values : Object.fromEntries(Object.entries(values).filter(([field]) => OPEN_FIELDS.includes(field)));
  const [before, after] = [mapNullable(event.before, shown), mapNullable(event.after, shown)];
  const stranger = actorEmployerId === null ? 'The agency' : 'Another employer';
  const changedBy = employerId === null || actorEmployerId === employerId ? (actorName ?? 'The agency') : stranger;
  return Object.keys(after ?? {}).length === 0 ? [] : [{ occurredAt, changedBy, subject, subjectId, before, after }];
}

/** What has been said about a member and done to them: notes, edit messages and history. */
@Injectable()
export class MemberRecords {
  constructor(
    private readonly dataSource: DataSource,
    private readonly sights: Sights,
    private readonly trail: AuditTrail,
  ) {}

  async notes(caller: Caller, memberId: string, request: ListQuery): Promise<Listing<NoteDto>> {
    if (!(await this.sights.lookAt(caller, memberId, 'notes')).sees('notes')) return listItems([], request);
    const rows = filterBy(withinReach(this.dataSource.createQueryBuilder(MemberNoteEntity, 'note'), caller, {}), {
      'note.memberId': memberId,
    });
    return listRows(rows, request, {
      sorts: { createdAt: 'note.createdAt' },
      defaultSort: '-createdAt',
      present: (page) => page.map(presentNote),
    });
  }

  async addNote(
    tx: Transaction,
    { employerId, name: authorName }: Caller,
    memberId: string,
    text: string,
  ): Promise<NoteDto> {
    found(await tx.findOneBy(MemberEntity, { id: memberId }), 'member');
    if (employerId !== null && !(await tx.existsBy(EmploymentEntity, { memberId, employerId })))
      throw notFound('member among your people');
    const id = newId();
    await tx.insert(MemberNoteEntity, { id, memberId, employerId, authorName, text: maskSsns(text) });
    return presentNote(await tx.findOneByOrFail(MemberNoteEntity, { id }));
  }

  async messages(caller: Caller, memberId: string, request: ListQuery): Promise<Listing<MemberMessageDto>> {
    const { member, sees } = await this.sights.lookAt(caller, memberId, 'messages');
    if (!sees('messages')) return listItems([], request);
    const messages = await query<MemberMessageDto>(
      this.dataSource.manager,
      `SELECT m.code, m.severity, m.line, m.field, m.text, m.remedy, r.id AS "reportId", r.period
         FROM report_messages m JOIN reports r ON r.id = m.report_id
        WHERE m.ssn_hash = $1 AND ($2::uuid IS NULL OR r.employer_id = $2) ORDER BY r.created_at DESC, m.position`,
      [member.ssnHash, caller.employerId],
    );
    return listItems(messages, request);
  }

  async history(caller: Caller, memberId: string, request: ListQuery): Promise<Listing<HistoryEntryDto>> {
    if (!(await this.sights.lookAt(caller, memberId, 'history')).sees('history')) return listItems([], request);
    const { employerId } = caller;
    const events = await filterBy(this.trail.events(), { 'event.memberId': memberId })
      .andWhere(`event.action IN ('created', 'changed') AND event.subject = ANY(:subjects)`, {
        subjects: HISTORY_SUBJECTS,
      })
      .orderBy('event.sequence', 'DESC')
      .getMany();
    const open = events.filter((event) => employerId === null || (event.employerId ?? employerId) === employerId);
    return listItems(
      (await this.trail.present(open)).flatMap((event) => asSeenBy(employerId, event)),
      request,
    );
  }
}
