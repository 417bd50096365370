import { ApiSchema } from '@nestjs/swagger';
import { BooleanField, DateField, EnumField, IdField, TextField, TimestampField } from '../../common/http/fields';
import { EmployerListQuery, SortField } from '../../common/http/listing';
import { type Addressee, NOTICE_TOPICS, type NoticeTopic, TEAMS } from '../../rulebooks/model';

const ADDRESSEES = ['employer', 'member', ...TEAMS];
const OPTIONAL = { optional: true };

@ApiSchema({ name: 'Notice' })
export class NoticeDto {
  @IdField("The notice's id.")
  id!: string;

  @TextField('The kind of notice. `GET /v1/help?topic=notice` lists them.', 'report-due')
  kind!: string;

  @EnumField('What it is about, which decides the roles that may read it.', 'NoticeTopic', NOTICE_TOPICS)
  topic!: NoticeTopic;

  @EnumField("Whom it went to: the employer, the member, or one of the agency's teams.", 'Addressee', ADDRESSEES)
  addressee!: Addressee;

  @IdField('The employer it concerns.', { nullable: true })
  employerId!: string | null;

  @IdField('The member it concerns.', { nullable: true })
  memberId!: string | null;

  @IdField('The report it concerns.', { nullable: true })
  reportId!: string | null;

  @TextField('Its heading.', 'Your 2026-10 report for group 2210 is due today')
  subject!: string;

  @TextField('Its text, which is plain and never markup.', 'No regular report has been committed for 2026-10.')
  body!: string;

  @DateField('The business date it was given on.')
  date!: string;

  @TimestampField('When it was written.')
  createdAt!: string;

  @BooleanField('You have marked it read.')
  read!: boolean;
}

export const NOTICE_SORTS = { createdAt: 'notice.sequence', kind: 'notice.kind' };

export class NoticeQuery extends EmployerListQuery {
  @SortField('NoticeSort', NOTICE_SORTS)
  sort?: string;

  @EnumField(
    'Whose notices to list, instead of your own inbox. An employer may see those sent to its people on its account.',
    'Addressee',
    ADDRESSEES,
    OPTIONAL,
  )
  addressee?: Addressee;

  @BooleanField('Only those you have, or have not, marked read.', OPTIONAL)
  read?: boolean;

  @TextField('Only this kind.', 'report-due', OPTIONAL)
  kind?: string;

  @EnumField('Only this topic.', 'NoticeTopic', NOTICE_TOPICS, OPTIONAL)
  topic?: NoticeTopic;

  @IdField('Only those about this member.', OPTIONAL)
  memberId?: string;

  @IdField('Only those about this report.', OPTIONAL)
  reportId?: string;

  @DateField('Only from this date on.', OPTIONAL)
  from?: string;

  @DateField('Only through this date.', OPTIONAL)
  through?: string;
}

@ApiSchema({ name: 'ReadState' })
export class ReadStateDto {
  @BooleanField('Whether you have read it.', { example: true })
  read!: boolean;
}

@ApiSchema({
  name: 'NoticePreferences',
  description: 'These decide what is emailed. Every notice still reaches the inbox.',
})
export class NoticePreferencesDto {
  @BooleanField('Email me my notices.', { example: true })
  email!: boolean;

  @TextField('Kinds of notice not to email.', 'report-accepted', { list: true })
  mutedKinds!: string[];
}
