import { ApiSchema } from '@nestjs/swagger';
import { EnumField, IdField, IntegerField, RecordField, TextField, TimestampField } from '../../common/http/fields';
import { EmployerListQuery, SortField } from '../../common/http/listing';
import { AUDIT_ACTIONS, type AuditAction } from './audit-event.entity';

const MAYBE = { nullable: true };
const OPTIONAL = { optional: true };

@ApiSchema({ name: 'AuditEvent' })
export class AuditEventDto {
  @IntegerField('Its place in the trail.', 1042)
  sequence!: number;

  @TimestampField('When it happened.')
  occurredAt!: string;

  @IdField(
    'The user or API key that did it. Null for a nightly job, an unknown caller, or a change made directly in the database.',
    MAYBE,
  )
  actorId!: string | null;

  @TextField('The name of that user or key.', 'Dana Example', MAYBE)
  actorName!: string | null;

  @IdField('The employer they were acting for.', MAYBE)
  actorEmployerId!: string | null;

  @TextField('The request, as the log knows it.', '6f1c1f0e-3d0b-4f55-8d5e-0a4c9a7b2e13', MAYBE)
  requestId!: string | null;

  @TextField('The network address it came from.', '192.0.2.10', MAYBE)
  address!: string | null;

  @EnumField('What was done. `found` is a member returned by a search.', 'AuditAction', AUDIT_ACTIONS, {
    example: 'changed',
  })
  action!: AuditAction;

  @TextField('The kind of thing it was done to.', 'member')
  subject!: string;

  @IdField("That thing's id.", MAYBE)
  subjectId!: string | null;

  @IdField('The employer that the thing belongs to.', MAYBE)
  employerId!: string | null;

  @IdField('The member it concerns.', MAYBE)
  memberId!: string | null;

  @RecordField('The stored values that were replaced or deleted. Secrets read "(hidden)".', {
    ...MAYBE,
    example: { lastName: 'Alder' },
  })
  before!: object | null;

  @RecordField('The new values, or the details of an event that changed nothing.', {
    ...MAYBE,
    example: { lastName: 'Birch' },
  })
  after!: object | null;
}

export const AUDIT_SORTS = { occurredAt: 'event.sequence' };

export class AuditQuery extends EmployerListQuery {
  @SortField('AuditEventSort', AUDIT_SORTS)
  sort?: string;

  @IdField('Only what this user or key did.', OPTIONAL)
  actorId?: string;

  @IdField('Only what concerns this member.', OPTIONAL)
  memberId?: string;

  @EnumField('Only this action.', 'AuditAction', AUDIT_ACTIONS, OPTIONAL)
  action?: AuditAction;

  @TextField('Only this kind of thing.', 'member', OPTIONAL)
  subject?: string;

  @IdField('Only this thing.', OPTIONAL)
  subjectId?: string;

  @TimestampField('Only from this moment on.', OPTIONAL)
  occurredFrom?: string;

  @TimestampField('Only before this moment.', OPTIONAL)
  occurredBefore?: string;
}
