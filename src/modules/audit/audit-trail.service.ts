import { Injectable } from '@nestjs/common';
import { DataSource, type SelectQueryBuilder } from 'typeorm';
import { type Caller, SYSTEM } from '../../common/access/caller';
import { query } from '../../common/database/sql';
import { filterBy, type Listing, listRows } from '../../common/http/listing';
import { distinct, mapNullable } from '../../common/values/collections';
import { AuditEventEntity } from './audit-event.entity';
import { AUDIT_SORTS, type AuditEventDto, type AuditQuery } from './audit.dto';

const camelCased = (columns: object): object =>
  Object.fromEntries(
    Object.entries(columns).map(([name, value]) => [
      name.replace(/_(\w)/g, (_all, letter: string) => letter.toUpperCase()),
      value,
    ]),
  );

@Injectable()
export class AuditTrail {
  constructor(private readonly dataSource: DataSource) {}

  events(): SelectQueryBuilder<AuditEventEntity> {
    return this.dataSource.createQueryBuilder(AuditEventEntity, 'event');
  }

  search(caller: Caller, request: AuditQuery): Listing<AuditEventDto> {
    const rows = filterBy(this.events(), {
      'event.actorId': request.actorId,
      'event.memberId': request.memberId,
      'event.action': request.action,
      'event.subject': request.subject,
      'event.subjectId': request.subjectId,
    });
    const employerId = request.employerId ?? caller.employerId;
    if (employerId) rows.andWhere(':employerId IN (event.employerId, event.actorEmployerId)', { employerId });
    if (request.occurredFrom) rows.andWhere('event.occurredAt >= :from', { from: new Date(request.occurredFrom) });
    if (request.occurredBefore)
      rows.andWhere('event.occurredAt < :before', { before: new Date(request.occurredBefore) });
    return listRows(rows, request, {
      sorts: AUDIT_SORTS,
      defaultSort: '-occurredAt',
      unique: 'event.sequence',
      present: (page) => this.present(page),
    });
  }

  async present(events: AuditEventEntity[]): Promise<AuditEventDto[]> {
    const names = await this.namesOf(events.flatMap(({ actorId }) => actorId ?? []));
    return events.map((event) => ({
      ...event,
      occurredAt: event.occurredAt.toISOString(),
      actorName: names.get(event.actorId ?? '') ?? null,
      before: mapNullable(event.before, camelCased),
      after: mapNullable(event.after, camelCased),
    }));
  }

  /** Users and keys are never deleted, so every id in the trail keeps its name. */
  async namesOf(actorIds: string[]): Promise<Map<string, string>> {
    const actors = await query<{ id: string; name: string }>(
      this.dataSource.manager,
      'SELECT id, name FROM users WHERE id = ANY($1) UNION ALL SELECT id, name FROM api_keys WHERE id = ANY($1)',
      [distinct(actorIds)],
    );
    return new Map([SYSTEM, ...actors].map(({ id, name }) => [id, name]));
  }
}
