import { ApiSchema } from '@nestjs/swagger';
import { EnumField, IdField, MonthField, RecordField, TextField, TimestampField } from '../../../common/http/fields';
import { MessageDto } from '../../../common/http/problem.dto';

@ApiSchema({ name: 'NewNote' })
export class NewNoteDto {
  @TextField('The note. Anything shaped like an SSN is masked.', 'Asked about buying back service.', {
    maxLength: 5000,
    multiline: true,
  })
  text!: string;
}

@ApiSchema({ name: 'Note' })
export class NoteDto extends NewNoteDto {
  @IdField("The note's id.")
  id!: string;

  @IdField("The employer whose note it is, or null for the agency's own.", { nullable: true })
  employerId!: string | null;

  @TextField('Who wrote it.', 'Dana Example')
  authorName!: string;

  @TimestampField('When.')
  createdAt!: string;
}

@ApiSchema({ name: 'MemberMessage' })
export class MemberMessageDto extends MessageDto {
  @IdField('The report it was given on.')
  reportId!: string;

  @MonthField("That report's period.")
  period!: string;
}

export const HISTORY_SUBJECTS = ['member', 'membership', 'membership-period', 'employment'] as const;

@ApiSchema({ name: 'MemberHistoryEntry' })
export class HistoryEntryDto {
  @TimestampField('When the change was made.')
  occurredAt!: string;

  @TextField('Who made it. An employer sees the names of its own people only.', 'Dana Example')
  changedBy!: string;

  @EnumField('The kind of record.', 'HistorySubject', HISTORY_SUBJECTS)
  subject!: string;

  @IdField("The record's id.")
  subjectId!: string | null;

  @RecordField('The values that were replaced, or null for a new record.', {
    nullable: true,
    example: { lastName: 'Alder' },
  })
  before!: object | null;

  @RecordField('The new values.', { example: { lastName: 'Birch' } })
  after!: object | null;
}
